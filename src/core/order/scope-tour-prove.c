/* Depth-first branch and bound on 1-trees (Held and Karp 1971), with the edges
 * that cannot be in a shorter tour struck out at each node (Volgenant and Jonker 1983). */

#include "core/order/scope-one-tree.h"

#define NODE_ROUNDS 60
#define NODE_PATIENCE 6

typedef struct
{
  ScopeOneTree *tree;
  ScopeTour *tour;
  ScopeBudget *budget;
  guint n;
  GArray *trail;     /* of ScopeEdge: those no longer free, to free on the way back */
  guint *n_required; /* at each city */
  guint *n_allowed;
  gint64 *longest; /* for each pair, the longest free edge on the tree's path between them */
} Proof;

static void
change_state (Proof *proof, ScopeEdge edge, ScopeEdgeState state)
{
  ScopeEdgeState old = scope_one_tree_get_state (proof->tree, edge.a, edge.b);
  int required = (state == SCOPE_EDGE_REQUIRED) - (old == SCOPE_EDGE_REQUIRED);
  int forbidden = (state == SCOPE_EDGE_FORBIDDEN) - (old == SCOPE_EDGE_FORBIDDEN);

  proof->tree->states[edge.a * proof->n + edge.b] = (gint8) state;
  proof->tree->states[edge.b * proof->n + edge.a] = (gint8) state;
  proof->tree->n_required += required;
  proof->n_required[edge.a] += required;
  proof->n_required[edge.b] += required;
  proof->n_allowed[edge.a] -= forbidden;
  proof->n_allowed[edge.b] -= forbidden;
}

static gboolean
is_free (const Proof *proof, guint a, guint b)
{
  return a != b && scope_one_tree_get_state (proof->tree, a, b) == SCOPE_EDGE_FREE;
}

static void
fix (Proof *proof, ScopeEdge edge, ScopeEdgeState state)
{
  change_state (proof, edge, state);
  g_array_append_val (proof->trail, edge);
}

static void
free_back_to (Proof *proof, guint mark)
{
  for (guint i = mark; i < proof->trail->len; i++)
    change_state (proof, g_array_index (proof->trail, ScopeEdge, i), SCOPE_EDGE_FREE);
  g_array_set_size (proof->trail, mark);
}

/* A tour has exactly two edges at each city. Returns FALSE if none can. */
static gboolean
propagate (Proof *proof)
{
  guint mark;

  do
    {
      mark = proof->trail->len;

      for (guint a = 0; a < proof->n; a++)
        {
          gboolean full = proof->n_required[a] == 2;

          if (proof->n_required[a] > 2 || proof->n_allowed[a] < 2)
            return FALSE;
          if (full == (proof->n_allowed[a] == 2))
            continue;

          for (guint b = 0; b < proof->n; b++)
            if (is_free (proof, a, b))
              fix (proof, (ScopeEdge){ a, b }, full ? SCOPE_EDGE_FORBIDDEN : SCOPE_EDGE_REQUIRED);
        }
    }
  while (mark < proof->trail->len);

  return TRUE;
}

/* What is saved by taking an edge out of the tree, if it may be. */
static gint64
saving (const Proof *proof, const gint64 *penalties, ScopeEdge edge)
{
  if (!is_free (proof, edge.a, edge.b))
    return G_MININT64 / 4;
  return scope_tour_penalized (proof->tree->cities, penalties, edge.a, edge.b);
}

/* An edge enters the tree in place of the longest on the cycle that it closes. */
static void
strike_out_edges (Proof *proof, const gint64 *penalties)
{
  const ScopeOneTree *tree = proof->tree;
  gint64 *longest = proof->longest;
  gsize n = proof->n;
  gint64 at_zero = MAX (saving (proof, penalties, tree->edges[n - 2]),
                        saving (proof, penalties, tree->edges[n - 1]));

  for (gsize city = 0; city < n; city++)
    {
      longest[city * n + city] = G_MININT64 / 4;
      longest[city * n] = at_zero;
    }

  for (guint i = 0; i < n - 2; i++)
    {
      ScopeEdge edge = tree->edges[i];
      gint64 own = saving (proof, penalties, edge);

      for (guint j = 0; j <= i; j++)
        {
          gsize other = j == i ? 1 : tree->edges[j].a;

          longest[edge.a * n + other] = longest[other * n + edge.a] =
              MAX (own, longest[edge.b * n + other]);
        }
    }

  for (guint a = 1; a < n; a++)
    for (guint b = 0; b < a; b++)
      {
        gint64 extra = scope_tour_penalized (tree->cities, penalties, a, b) - longest[a * n + b];

        if (is_free (proof, a, b) &&
            scope_one_tree_round_up (tree->value + extra) >= proof->tour->length)
          fix (proof, (ScopeEdge){ a, b }, SCOPE_EDGE_FORBIDDEN);
      }

  proof->budget->left -= (gint64) (2 * n * n);
}

/* A free edge of the tree at a city with too many: the city with the fewest
 * choices left, and its longest edge. */
static ScopeEdge
choose_edge (const Proof *proof, const gint64 *penalties)
{
  const ScopeOneTree *tree = proof->tree;
  ScopeEdge best = tree->edges[0];
  guint fewest = G_MAXUINT;

  for (guint i = 0; i < 2 * proof->n; i++)
    {
      ScopeEdge edge = tree->edges[i / 2];
      guint city = i % 2 == 0 ? edge.a : edge.b;
      guint n_choices = proof->n_allowed[city];

      if (tree->degrees[city] <= 2 || !is_free (proof, edge.a, edge.b))
        continue;

      if (n_choices < fewest || (n_choices == fewest &&
                                 saving (proof, penalties, edge) > saving (proof, penalties, best)))
        {
          fewest = n_choices;
          best = edge;
        }
    }

  return best;
}

/* Returns a bound on the tours that the edges' states allow. */
static gint64
explore (Proof *proof, const gint64 *inherited)
{
  static const ScopeAscent ascent = { NODE_ROUNDS, NODE_PATIENCE };
  static const ScopeEdgeState branches[] = { SCOPE_EDGE_FORBIDDEN, SCOPE_EDGE_REQUIRED };
  g_autofree gint64 *penalties = g_memdup2 (inherited, proof->n * sizeof *inherited);
  gint64 least = G_MAXINT64;
  ScopeEdge edge;
  gint64 bound;

  if (!propagate (proof))
    return G_MAXINT64;

  bound = scope_one_tree_ascend (proof->tree, proof->tour, penalties, &ascent, proof->budget);
  if (bound >= proof->tour->length || scope_budget_is_spent (proof->budget))
    return bound;

  strike_out_edges (proof, penalties);
  edge = choose_edge (proof, penalties);

  for (guint i = 0; i < G_N_ELEMENTS (branches) && bound < proof->tour->length; i++)
    {
      guint mark = proof->trail->len;
      gint64 below;

      fix (proof, edge, branches[i]);
      below = explore (proof, penalties);
      least = MIN (least, below);
      free_back_to (proof, mark);
    }

  return MAX (bound, least);
}

gint64
scope_tour_prove (const ScopeColumnDistances *cities,
                  ScopeTour *tour,
                  const gint64 *penalties,
                  ScopeBudget *budget)
{
  gsize n = cities->n;
  g_autoptr (ScopeOneTree) tree = scope_one_tree_new (cities);
  g_autoptr (GArray) trail = g_array_new (FALSE, FALSE, sizeof (ScopeEdge));
  g_autofree guint *n_required = g_new0 (guint, n);
  g_autofree guint *n_allowed = g_new (guint, n);
  g_autofree gint64 *longest = g_new0 (gint64, n * n);
  Proof proof = { tree, tour, budget, n, trail, n_required, n_allowed, longest };
  gint64 bound;

  for (guint city = 0; city < n; city++)
    n_allowed[city] = n - 1;

  bound = explore (&proof, penalties);
  return MIN (bound, tour->length);
}
