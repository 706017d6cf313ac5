#include "core/sets/scope-intersections.h"

#include <stdlib.h>
#include <string.h>

/* A combination of sets, as a shorter combination and one later set. Node 0 is
 * the empty combination. */
typedef struct
{
  guint parent;
  guint set;
  guint newest_child; /* 0 if it has none */
} Node;

static Node *
node_at (GArray *nodes, guint node)
{
  return &g_array_index (nodes, Node, node);
}

static GArray *
refine (const ScopeSets *sets, guint *node_of)
{
  GArray *nodes = g_array_new (FALSE, FALSE, sizeof (Node));
  Node root = { .set = SCOPE_NONE };

  g_array_append_val (nodes, root);

  for (guint s = 0; s < scope_sets_get_count (sets); s++)
    {
      const GArray *members = scope_sets_get (sets, s)->members;
      guint first_new = nodes->len;

      for (guint i = 0; i < members->len; i++)
        {
          guint *node = &node_of[g_array_index (members, guint, i)];

          if (node_at (nodes, *node)->newest_child < first_new)
            {
              Node child = { .parent = *node, .set = s };

              node_at (nodes, *node)->newest_child = nodes->len;
              g_array_append_val (nodes, child);
            }
          *node = node_at (nodes, *node)->newest_child;
        }
    }

  return nodes;
}

static guint
count_sets (GArray *nodes, guint node)
{
  guint degree = 0;

  for (; node != 0; node = node_at (nodes, node)->parent)
    degree++;
  return degree;
}

/* Makes an item, with its sets and with room for its members, of each node that
 * has elements. Turns `tally` from the node's number of elements into its item. */
static void
lay_out_items (ScopeIntersections *self, GArray *nodes, guint *tally)
{
  gsize n_sets = 0;
  gsize n_members = 0;
  guint n_items = 0;

  for (guint node = 1; node < nodes->len; node++)
    if (tally[node] > 0)
      {
        n_items++;
        n_sets += count_sets (nodes, node);
        n_members += tally[node];
      }

  self->items = g_new0 (ScopeIntersection, n_items + 1);
  self->set_store = g_new (guint, n_sets + 1);
  self->member_store = g_new (guint, n_members + 1);
  n_sets = n_members = 0;

  for (guint node = 1; node < nodes->len; node++)
    {
      ScopeIntersection *item = &self->items[self->n_items];

      if (tally[node] == 0)
        continue;

      item->degree = count_sets (nodes, node);
      item->sets = self->set_store + n_sets;
      item->members = self->member_store + n_members;
      for (guint at = node, i = item->degree; at != 0; at = node_at (nodes, at)->parent)
        item->sets[--i] = node_at (nodes, at)->set;

      n_sets += item->degree;
      n_members += tally[node];
      tally[node] = self->n_items++;
    }
}

int
scope_intersection_compare (gconstpointer left, gconstpointer right)
{
  const ScopeIntersection *a = left;
  const ScopeIntersection *b = right;

  if (a->size != b->size)
    return SCOPE_COMPARE (b->size, a->size);
  if (a->degree != b->degree)
    return SCOPE_COMPARE (a->degree, b->degree);

  for (guint i = 0; i < a->degree; i++)
    if (a->sets[i] != b->sets[i])
      return SCOPE_COMPARE (a->sets[i], b->sets[i]);
  return 0;
}

ScopeIntersections *
scope_intersections_new (const ScopeSets *sets)
{
  guint n_elements = scope_names_get_count (scope_sets_get_elements (sets));
  g_autofree guint *node_of = g_new0 (guint, n_elements);
  g_autoptr (GArray) nodes = refine (sets, node_of);
  g_autofree guint *tally = g_new0 (guint, nodes->len);
  ScopeIntersections *self = g_atomic_rc_box_new0 (ScopeIntersections);

  for (guint e = 0; e < n_elements; e++)
    tally[node_of[e]]++;

  lay_out_items (self, nodes, tally);

  for (guint e = 0; e < n_elements; e++)
    if (node_of[e] != 0)
      {
        ScopeIntersection *item = &self->items[tally[node_of[e]]];

        item->size += scope_sets_get_weight (sets, e);
        if (scope_sets_have_members (sets))
          item->members[item->n_members++] = e;
      }

  qsort (self->items, self->n_items, sizeof *self->items, scope_intersection_compare);
  return self;
}

ScopeIntersections *
scope_intersections_ref (ScopeIntersections *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_intersections (gpointer data)
{
  ScopeIntersections *self = data;

  g_free (self->items);
  g_free (self->set_store);
  g_free (self->member_store);
}

void
scope_intersections_unref (ScopeIntersections *self)
{
  g_atomic_rc_box_release_full (self, clear_intersections);
}

guint
scope_intersections_find (const ScopeIntersections *self, const GArray *sets)
{
  g_return_val_if_fail (self != NULL && sets != NULL, SCOPE_NONE);

  for (guint i = 0; i < self->n_items; i++)
    if (self->items[i].degree == sets->len &&
        memcmp (self->items[i].sets, sets->data, sets->len * sizeof (guint)) == 0)
      return i;
  return SCOPE_NONE;
}

static void
free_own_sets (gpointer item)
{
  g_free (((ScopeIntersection *) item)->sets);
}

GArray *
scope_intersection_array_new (void)
{
  GArray *array = g_array_new (FALSE, FALSE, sizeof (ScopeIntersection));

  g_array_set_clear_func (array, free_own_sets);
  return array;
}

GPtrArray *
scope_intersection_list_members (const ScopeIntersection *intersection, const ScopeSets *sets)
{
  g_return_val_if_fail (intersection != NULL && sets != NULL, NULL);

  return scope_names_list (scope_sets_get_elements (sets), intersection->members,
                           intersection->n_members);
}

ScopeMask
scope_intersection_get_mask (const ScopeIntersection *intersection)
{
  ScopeMask mask = 0;

  for (guint i = 0; i < intersection->degree; i++)
    mask |= scope_mask_bit (intersection->sets[i]);
  return mask;
}

static int
compare_classes (gconstpointer a, gconstpointer b, gpointer classes)
{
  return scope_indices_compare ((guint *) classes + *(const guint *) a,
                                (guint *) classes + *(const guint *) b);
}

void
scope_intersections_split (ScopeIntersections *self, const guint *classes)
{
  GArray *parts;

  g_return_if_fail (self != NULL);

  parts = g_array_new (FALSE, FALSE, sizeof (ScopeIntersection));
  for (const ScopeIntersection *item = self->items; item < self->items + self->n_items; item++)
    {
      ScopeIntersection part = { item->sets, item->degree, item->members };

      g_qsort_with_data (item->members, (int) item->n_members, sizeof (guint), compare_classes,
                         (gpointer) classes);

      for (guint i = 0; i < item->n_members; i++)
        {
          part.size = ++part.n_members;
          if (i + 1 < item->n_members && classes[item->members[i + 1]] == classes[item->members[i]])
            continue;

          g_array_append_val (parts, part);
          part.members += part.n_members;
          part.n_members = 0;
        }
    }

  g_free (self->items);
  self->n_items = parts->len;
  self->items = (gpointer) g_array_free (parts, FALSE);
}
