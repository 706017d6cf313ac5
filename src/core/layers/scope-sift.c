/* Sifting (Matuszewski, Schönfeld and Molitor 1999): a point slides along its layer,
 * and stays where it had the fewest crossings. The slide ends once it is well above
 * its best. Of equal places the furthest is taken, in a direction that changes, so
 * that long links can drift a point at a time. Layers two apart are independent. */

#include "core/layers/scope-layered-graph.h"

#include <stdlib.h>
#include <string.h>

#include "core/util/scope-parallel.h"

#define SLACK 8
#define SLACK_PER_LINK 4
#define LONGEST_SLIDE 4000
#define NO_END (-1)

/* A point with the places of its neighbours, which do not move meanwhile. */
typedef struct
{
  int ends[2]; /* one each way: the only one, or NO_END, or -2 - the offset of a list */
  guint point;
} Item;

typedef struct
{
  Item *items;
  int n;
  GArray *lists; /* of int: each a count, then that many places, rising */
  gint64 work;
} Row;

/* Some rising places. */
typedef struct
{
  const int *places;
  int n;
} Ends;

static inline Ends
get_ends (const Row *row, const Item *item, guint way)
{
  const int *list;

  if (item->ends[way] >= NO_END)
    return (Ends){ &item->ends[way], item->ends[way] != NO_END };

  list = &g_array_index (row->lists, int, -2 - item->ends[way]);
  return (Ends){ list + 1, list[0] };
}

static int
pack_ends (Row *row,
           const ScopeLayerOrder *order,
           const ScopeLayeredGraph *layered,
           guint point,
           guint way)
{
  const guint *neighbours = layered->neighbours[way] + layered->starts[way][point];
  guint n = layered->starts[way][point + 1] - layered->starts[way][point];
  guint offset = row->lists->len;
  guint *list;

  if (n <= 1)
    return n == 1 ? (int) order->places[neighbours[0]] : NO_END;

  list = &g_array_index (g_array_set_size (row->lists, offset + n + 1), guint, offset);
  list[0] = n;
  for (guint i = 0; i < n; i++)
    list[i + 1] = order->places[neighbours[i]];
  qsort (list + 1, n, sizeof *list, scope_indices_compare);
  return -2 - (int) offset;
}

static inline int
count_below (Ends ends, int place)
{
  const int *low = ends.places;

  for (int n = ends.n; n > 1; n -= n / 2)
    low += low[n / 2 - 1] < place ? n / 2 : 0;
  return (int) (low - ends.places) + (*low < place);
}

/* The crossings gained if the first point passes from the left of the second to its right. */
static inline gint64
compare_ends (Ends mine, Ends theirs)
{
  gboolean swapped = theirs.n > mine.n;
  Ends many = swapped ? theirs : mine;
  Ends few = swapped ? mine : theirs;
  gint64 gain = 0;

  for (int i = 0; i < few.n; i++)
    if (few.places[i] < many.places[0] || few.places[i] > many.places[many.n - 1])
      gain += few.places[i] < many.places[0] ? -many.n : many.n;
    else
      gain += count_below (many, few.places[i]) + count_below (many, few.places[i] + 1) - many.n;

  return swapped ? -gain : gain;
}

static inline gint64
pass (const Row *row, const Item *mine, const Item *theirs)
{
  gint64 gain = 0;

  for (guint way = 0; way < 2; way++)
    if ((mine->ends[way] | theirs->ends[way]) >= 0)
      gain += SCOPE_COMPARE (theirs->ends[way], mine->ends[way]);
    else if (mine->ends[way] != NO_END && theirs->ends[way] != NO_END)
      gain += compare_ends (get_ends (row, mine, way), get_ends (row, theirs, way));

  return gain;
}

static void
sift (Row *row, int from, int first_step)
{
  Item item = row->items[from];
  gint64 slack = SLACK + SLACK_PER_LINK *
                             (gint64) (get_ends (row, &item, 0).n + get_ends (row, &item, 1).n);
  gint64 least = 0;
  int best = from;

  for (int turn = 0, step = first_step; turn < 2; turn++, step = -step)
    {
      gint64 gain = 0;
      int at = from + step;

      for (; at >= 0 && at < row->n && gain <= least + slack && abs (at - from) <= LONGEST_SLIDE;
           at += step)
        {
          gain += step * pass (row, &item, &row->items[at]);
          best = gain < least + (turn == 0) ? at : best;
          least = MIN (least, gain);
        }

      row->work += abs (at - from);
    }

  if (best > from)
    memmove (row->items + from, row->items + from + 1, (best - from) * sizeof item);
  else
    memmove (row->items + best + 1, row->items + best, (from - best) * sizeof item);
  row->items[best] = item;
}

typedef struct
{
  ScopeLayerOrder *order;
  const ScopeLayeredGraph *layered;
  guint round;
  guint parity;
  gint64 *work; /* of each layer */
} Pass;

static void
sift_layer (guint index, gpointer data)
{
  const Pass *turn = data;
  guint layer = 2 * index + turn->parity;
  guint *points = turn->order->points + turn->layered->layer_starts[layer];
  int n = (int) scope_layered_graph_get_width (turn->layered, layer);
  g_autofree Item *items = n > 1 ? g_new (Item, n) : NULL;
  g_autoptr (GArray) lists = n > 1 ? g_array_new (FALSE, FALSE, sizeof (int)) : NULL;
  Row row = { items, n, lists, 20 * (gint64) n };
  gboolean leftward = (turn->round & 1) != 0;

  if (n <= 1)
    return;

  for (int i = 0; i < n; i++)
    {
      items[i].point = points[i];
      for (guint way = 0; way < 2; way++)
        items[i].ends[way] = pack_ends (&row, turn->order, turn->layered, points[i], way);
    }

  /* Each point in its old order. It has been pushed only a little way since. */
  for (int i = 0, at = 0; i < n; i++)
    {
      guint point = points[leftward ? n - 1 - i : i];

      at = leftward ? n - 1 - i : i;
      for (int offset = 1; at < 0 || at >= n || items[at].point != point; offset++)
        at += offset % 2 == 1 ? offset : -offset;
      sift (&row, at, (turn->round & 2) != 0 ? 1 : -1);
    }

  for (int i = 0; i < n; i++)
    {
      points[i] = items[i].point;
      turn->order->places[points[i]] = i;
    }

  turn->work[layer] = row.work;
}

gint64
scope_layer_order_sift (ScopeLayerOrder *self,
                        const ScopeLayeredGraph *layered,
                        guint round,
                        gboolean in_parallel)
{
  g_autofree gint64 *works = g_new0 (gint64, layered->n_layers);
  Pass turn = { self, layered, round, 0, works };
  gint64 work = 0;

  for (; turn.parity < 2; turn.parity++)
    {
      guint n = (layered->n_layers + 1 - turn.parity) / 2;

      if (in_parallel)
        scope_parallel_for (n, sift_layer, &turn);
      for (guint i = 0; !in_parallel && i < n; i++)
        sift_layer (i, &turn);
    }

  for (guint layer = 0; layer < layered->n_layers; layer++)
    work += works[layer] + 1;
  return work;
}
