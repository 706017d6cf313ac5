#include "core/order/scope-stack.h"

#include <string.h>

#include "core/util/scope-util.h"

#define SEED 1
#define EPSILON 1e-6

/* Work is counted in places looked at. */
#define SHUFFLE_WORK 6000000
#define SHUFFLES_PER_BLOCK 100
#define NESTING_WORK 2000000
#define EXHAUSTIVE_WORK 2000000
#define EXHAUSTIVE_MAX_BLOCKS 100

/* A block is chosen from among this many of those still to fall. */
#define GREEDY_WINDOW 256

typedef struct
{
  ScopeStackedBox *boxes;
  guint n_boxes;
  guint n_places;
  guint *order; /* of falling */
  double *sky;  /* the top of the pile at each place */
  gint64 work;
} Pile;

typedef struct
{
  double height;
  double moment; /* the lower, the tighter the pile */
} Score;

static const ScopeStackedBox *
block_at (const Pile *pile, guint turn)
{
  return &pile->boxes[pile->order[turn]];
}

static double
landing (Pile *pile, const double *sky, const ScopeStackedBox *box)
{
  double y = 0;

  for (guint p = box->first; p <= box->last; p++)
    y = MAX (y, sky[p]);
  pile->work += box->last - box->first + 1;
  return y;
}

static void
cover (double *sky, const ScopeStackedBox *box, double y)
{
  for (guint p = box->first; p <= box->last; p++)
    sky[p] = y + box->height;
}

static Score
drop_all (Pile *pile)
{
  Score score = { 0, 0 };

  memset (pile->sky, 0, pile->n_places * sizeof *pile->sky);

  for (guint turn = 0; turn < pile->n_boxes; turn++)
    {
      ScopeStackedBox *box = &pile->boxes[pile->order[turn]];

      box->y = landing (pile, pile->sky, box);
      cover (pile->sky, box, box->y);
      score.height = MAX (score.height, box->y + box->height);
      score.moment += box->y * box->height * (box->last - box->first + 1);
    }

  return score;
}

static void
move_turn (Pile *pile, guint from, guint to)
{
  guint box = pile->order[from];

  if (from < to)
    memmove (&pile->order[from], &pile->order[from + 1], (to - from) * sizeof box);
  else
    memmove (&pile->order[to + 1], &pile->order[to], (from - to) * sizeof box);
  pile->order[to] = box;
}

static gboolean
same_rank (const Pile *pile, guint turn, guint other)
{
  return other < pile->n_boxes && block_at (pile, turn)->rank == block_at (pile, other)->rank;
}

static int
compare_blocks (gconstpointer left, gconstpointer right, gpointer boxes)
{
  const ScopeStackedBox *a = (ScopeStackedBox *) boxes + *(const guint *) left;
  const ScopeStackedBox *b = (ScopeStackedBox *) boxes + *(const guint *) right;

  if (a->rank != b->rank)
    return SCOPE_COMPARE (b->rank, a->rank);
  if (a->height != b->height)
    return SCOPE_COMPARE (b->height, a->height);
  return SCOPE_COMPARE (a->first, b->first);
}

/* Of its rank, always the block that lands lowest. */
static void
order_greedily (Pile *pile)
{
  scope_indices_sort (pile->order, pile->n_boxes, compare_blocks, pile->boxes);

  for (guint turn = 0; turn < pile->n_boxes; turn++)
    {
      double lowest = G_MAXDOUBLE;
      guint best = turn;

      for (guint t = turn; t < turn + GREEDY_WINDOW && same_rank (pile, turn, t); t++)
        {
          double y = landing (pile, pile->sky, block_at (pile, t));

          if (y < lowest - EPSILON)
            {
              lowest = y;
              best = t;
            }
        }

      move_turn (pile, best, turn);
      cover (pile->sky, block_at (pile, turn), lowest);
    }
}

/* Moves one block at a time within its rank, keeping each move that helps. */
static double
shuffle (Pile *pile)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (SEED);
  Score best = drop_all (pile);

  pile->work = 0;

  for (guint i = 0; i < SHUFFLES_PER_BLOCK * pile->n_boxes && pile->work < SHUFFLE_WORK; i++)
    {
      guint from = scope_random_index (rand, pile->n_boxes);
      int direction = g_rand_boolean (rand) ? 1 : -1;
      guint to = from;
      Score score;

      for (guint n = 1 + scope_random_index (rand, 12);
           n > 0 && same_rank (pile, from, to + direction); n--)
        to += direction;
      if (to == from)
        continue;

      move_turn (pile, from, to);
      score = drop_all (pile);

      if (score.height < best.height - EPSILON ||
          (score.height < best.height + EPSILON && score.moment < best.moment - EPSILON))
        best = score;
      else
        move_turn (pile, to, from);
    }

  return best.height;
}

/* Branch and bound. Row `turn` of each table holds the state before that turn. */
typedef struct
{
  Pile *pile;
  double *skies;
  double *reaches; /* the sky, plus all that is still to fall on the place */
  guint *best_order;
  double best_height;
} Search;

static void
try_turn (Search *search, guint turn, double last_y)
{
  Pile *pile = search->pile;
  gsize n = pile->n_places;
  double *sky = search->skies + turn * n;
  double *reach = search->reaches + turn * n;
  gboolean opens_rank;
  double bound = 0;

  for (guint p = 0; p < n; p++)
    bound = MAX (bound, reach[p]);
  pile->work += (gint64) n;

  if (bound > search->best_height - EPSILON)
    return;

  if (turn == pile->n_boxes)
    {
      search->best_height = bound;
      memcpy (search->best_order, pile->order, turn * sizeof *pile->order);
      return;
    }

  opens_rank = turn == 0 || !same_rank (pile, turn, turn - 1);

  for (guint t = turn; same_rank (pile, turn, t) && pile->work < EXHAUSTIVE_WORK; t++)
    {
      const ScopeStackedBox *box = block_at (pile, t);
      double y = landing (pile, sky, box);

      /* Any pile can be built with each rank falling from the bottom up. */
      if (!opens_rank &&
          (y < last_y || (y == last_y && box->first < block_at (pile, turn - 1)->first)))
        continue;

      memcpy (sky + n, sky, n * sizeof *sky);
      memcpy (reach + n, reach, n * sizeof *reach);
      cover (sky + n, box, y);
      for (guint p = box->first; p <= box->last; p++)
        reach[n + p] += y - sky[p];

      move_turn (pile, t, turn);
      try_turn (search, turn + 1, y);
      move_turn (pile, turn, t);
    }
}

static void
search_exhaustively (Pile *pile, double height)
{
  gsize n_cells = ((gsize) pile->n_boxes + 1) * pile->n_places;
  gsize order_bytes = pile->n_boxes * sizeof *pile->order;
  g_autofree double *skies = g_new0 (double, n_cells);
  g_autofree double *reaches = g_new0 (double, n_cells);
  g_autofree guint *best_order = g_memdup2 (pile->order, order_bytes);
  Search search = { pile, skies, reaches, best_order, height };

  for (guint b = 0; b < pile->n_boxes; b++)
    for (guint p = pile->boxes[b].first; p <= pile->boxes[b].last; p++)
      reaches[p] += pile->boxes[b].height;

  pile->work = 0;
  try_turn (&search, 0, 0);
  memcpy (pile->order, best_order, order_bytes);
}

double
scope_stack_boxes (ScopeStackedBox *boxes, guint n_boxes, guint n_places)
{
  g_autofree guint *order = scope_indices_new (n_boxes);
  g_autofree double *sky = g_new0 (double, n_places);
  Pile pile = { boxes, n_boxes, n_places, order, sky, 0 };
  double height;

  if (n_boxes == 0)
    return 0;

  order_greedily (&pile);
  height = shuffle (&pile);
  if (n_boxes <= EXHAUSTIVE_MAX_BLOCKS)
    search_exhaustively (&pile, height);

  return drop_all (&pile).height;
}

double
scope_stack_boxes_roughly (ScopeStackedBox *boxes, guint n_boxes, guint n_places)
{
  g_autofree guint *order = scope_indices_new (n_boxes);
  g_autofree double *sky = g_new0 (double, n_places);
  Pile pile = { boxes, n_boxes, n_places, order, sky, 0 };

  order_greedily (&pile);
  return drop_all (&pile).height;
}

static int
compare_undersides (gconstpointer left, gconstpointer right, gpointer data)
{
  const ScopeStackedBox *boxes = data;

  return SCOPE_COMPARE (boxes[*(const guint *) left].y, boxes[*(const guint *) right].y);
}

static guint *
list_from_floor (ScopeStackedBox *boxes, guint n_boxes)
{
  guint *order = scope_indices_new (n_boxes);

  scope_indices_sort (order, n_boxes, compare_undersides, boxes);
  return order;
}

double
scope_stack_again (ScopeStackedBox *boxes, guint n_boxes, guint n_places)
{
  g_autofree guint *order = list_from_floor (boxes, n_boxes);
  g_autofree double *sky = g_new0 (double, n_places);
  Pile pile = { boxes, n_boxes, n_places, order, sky, 0 };

  return drop_all (&pile).height;
}

static gboolean
is_nested (const Pile *pile, const guint *outers, guint box)
{
  const ScopeStackedBox *outer = outers[box] != SCOPE_NONE ? &pile->boxes[outers[box]] : NULL;

  return outer != NULL && ABS (outer->y + outer->height - pile->boxes[box].y) < EPSILON;
}

static guint
count_nested (const Pile *pile, const guint *outers)
{
  guint count = 0;

  for (guint box = 0; box < pile->n_boxes; box++)
    count += is_nested (pile, outers, box);
  return count;
}

static guint
find_turn (const Pile *pile, guint box)
{
  guint turn = 0;

  while (pile->order[turn] != box)
    turn++;
  return turn;
}

/* Keeps a move if it nests more boxes and leaves the pile no higher than this. */
static gboolean
try_nesting (Pile *pile, const guint *outers, guint from, guint to, double height)
{
  guint n_nested = count_nested (pile, outers);

  move_turn (pile, from, to);
  if (drop_all (pile).height < height + EPSILON && count_nested (pile, outers) > n_nested)
    return TRUE;

  move_turn (pile, to, from);
  drop_all (pile);
  return FALSE;
}

double
scope_stack_nest (ScopeStackedBox *boxes, guint n_boxes, guint n_places, const guint *outers)
{
  g_autofree guint *order = list_from_floor (boxes, n_boxes);
  g_autofree double *sky = g_new0 (double, n_places);
  Pile pile = { boxes, n_boxes, n_places, order, sky, 0 };
  double height = drop_all (&pile).height;

  for (gboolean moved = TRUE; moved;)
    {
      moved = FALSE;

      for (guint box = 0; box < n_boxes && pile.work < NESTING_WORK; box++)
        {
          guint inner;
          guint outer;

          if (outers[box] == SCOPE_NONE || is_nested (&pile, outers, box))
            continue;

          /* Either the outer box rises to just under the inner one, or the inner one sinks onto it.
           */
          inner = find_turn (&pile, box);
          outer = find_turn (&pile, outers[box]);
          if (outer < inner)
            moved |= try_nesting (&pile, outers, outer, inner - 1, height) ||
                     try_nesting (&pile, outers, inner, outer + 1, height);
        }
    }

  return drop_all (&pile).height;
}
