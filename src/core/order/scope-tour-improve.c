/* Iterated local search (Martin, Otto and Felten 1991). A move breaks the edge
 * t1–t2, joins t2 to a near city t3 and breaks t3–t4. Closing t4–t1 makes it a
 * 2-opt move. Going on to join t4–t5, break t5–t6 and close t6–t1 moves a stretch
 * of the tour elsewhere, either way round: an Or-opt move of any length. */

#include "core/order/scope-tour.h"

#include <string.h>

#define N_NEAR 8
#define LONGEST_KICKED_STRETCH 30

/* After this many kicks a city without gain, one kick is kept whatever it costs. */
#define PATIENCE_PER_CITY 10

typedef struct
{
  const ScopeColumnDistances *cities;
  const gint64 *penalties;
  ScopeBudget *budget;
  guint n;
  guint n_near;
  guint *near; /* N_NEAR for each city, nearest first */

  guint *cycle;
  guint *place;
  gint64 length; /* in penalty units */
  gboolean backwards;

  guint *pending; /* cities around which something changed */
  guint n_pending;
  gboolean *is_pending;
} Search;

static inline gint64
cost (const Search *search, guint a, guint b)
{
  return scope_tour_penalized (search->cities, search->penalties, a, b);
}

static inline guint
step (const Search *search, guint city, gboolean backwards)
{
  guint place = search->place[city];

  if (backwards)
    return search->cycle[place == 0 ? search->n - 1 : place - 1];
  return search->cycle[place + 1 == search->n ? 0 : place + 1];
}

static inline guint
after (const Search *search, guint city)
{
  return step (search, city, search->backwards);
}

static inline guint
before (const Search *search, guint city)
{
  return step (search, city, !search->backwards);
}

/* Whether the way from `from` to `to`, ends included, passes the city. */
static inline gboolean
passes (const Search *search, guint from, guint city, guint to)
{
  guint a = search->place[search->backwards ? to : from];
  guint b = search->place[city];
  guint c = search->place[search->backwards ? from : to];

  return a <= c ? a <= b && b <= c : a <= b || b <= c;
}

static void
wake (Search *search, guint city)
{
  if (!search->is_pending[city])
    search->pending[search->n_pending++] = city;
  search->is_pending[city] = TRUE;
}

/* Replaces the edges a–b and d–c with b–c and a–d. */
static void
exchange (Search *search, guint a, guint b, guint c, guint d)
{
  guint n = search->n;
  gboolean forwards = step (search, a, FALSE) == b;
  guint low = search->place[forwards ? b : d];
  guint count = (search->place[forwards ? d : b] + n - low) % n + 1;

  /* Turning the rest of the cycle round instead gives the same tour. */
  if (2 * count > n)
    {
      low = (low + count) % n;
      count = n - count;
    }

  for (guint high = (low + count + n - 1) % n; count > 1; count -= 2)
    {
      SCOPE_SWAP (guint, search->cycle[low], search->cycle[high]);
      search->place[search->cycle[low]] = low;
      search->place[search->cycle[high]] = high;
      low = low + 1 == n ? 0 : low + 1;
      high = high == 0 ? n - 1 : high - 1;
    }

  search->length += cost (search, b, c) + cost (search, a, d) - cost (search, a, b) -
                    cost (search, c, d);
  wake (search, a);
  wake (search, b);
  wake (search, c);
  wake (search, d);
}

/* From t1 t2…t5 t6…t3 t4 to t1 t6…t3 t2…t5 t4. */
static void
swap_stretches (Search *search, guint t1, guint t2, guint t3, guint t4, guint t5, guint t6)
{
  exchange (search, t1, t2, t4, t3);
  exchange (search, t1, t3, t5, t6);
  exchange (search, t3, t5, t4, t2);
}

static inline gboolean
closes (const Search *search, guint t1, guint joined, guint broken, gint64 gain)
{
  return gain + cost (search, joined, broken) - cost (search, broken, t1) > 0;
}

/* With t4 before t3, so that a tour could be closed at once. */
static gboolean
try_turning (Search *search, guint t1, guint t2, guint t3, gint64 gain)
{
  guint t4 = before (search, t3);

  if (closes (search, t1, t3, t4, gain))
    {
      exchange (search, t1, t2, t3, t4);
      return TRUE;
    }

  for (guint i = 0; i < search->n_near; i++)
    {
      guint t5 = search->near[t4 * N_NEAR + i];
      gint64 further = gain + cost (search, t3, t4) - cost (search, t4, t5);
      guint t6 = passes (search, t2, t5, t4) ? after (search, t5) : before (search, t5);

      search->budget->left--;
      if (further <= 0)
        break;
      if (t5 == t1 || t6 == t4 || !closes (search, t1, t5, t6, further))
        continue;

      exchange (search, t1, t2, t3, t4);
      exchange (search, t1, t4, t5, t6);
      return TRUE;
    }

  return FALSE;
}

/* With t4 after t3, which leaves the loop t2…t3 to be opened at t5. */
static gboolean
try_inserting (Search *search, guint t1, guint t2, guint t3, gint64 gain)
{
  guint t4 = after (search, t3);

  for (guint i = 0; i < search->n_near && t4 != t1; i++)
    {
      guint t5 = search->near[t4 * N_NEAR + i];
      gint64 further = gain + cost (search, t3, t4) - cost (search, t4, t5);

      search->budget->left--;
      if (further <= 0)
        break;
      if (t5 == t3 || !passes (search, t2, t5, t3))
        continue;

      if (closes (search, t1, t5, after (search, t5), further))
        {
          swap_stretches (search, t1, t2, t3, t4, t5, after (search, t5));
          return TRUE;
        }

      if (t5 != t2 && closes (search, t1, t5, before (search, t5), further))
        {
          exchange (search, t1, t2, t5, before (search, t5));
          exchange (search, t2, t5, t4, t3);
          return TRUE;
        }
    }

  return FALSE;
}

static gboolean
try_moves (Search *search, guint t1, gboolean backwards)
{
  guint t2 = step (search, t1, backwards);

  search->backwards = backwards;

  for (guint i = 0; i < search->n_near; i++)
    {
      guint t3 = search->near[t2 * N_NEAR + i];
      gint64 gain = cost (search, t1, t2) - cost (search, t2, t3);

      search->budget->left--;
      if (gain <= 0)
        break;
      if (t3 != after (search, t2) &&
          (try_turning (search, t1, t2, t3, gain) || try_inserting (search, t1, t2, t3, gain)))
        return TRUE;
    }

  return FALSE;
}

static void
descend (Search *search)
{
  while (search->n_pending > 0)
    {
      guint city = search->pending[--search->n_pending];

      search->is_pending[city] = FALSE;
      if (!try_moves (search, city, FALSE))
        try_moves (search, city, TRUE);
    }
}

/* A double bridge: of three stretches in a row, the first and the last change
 * places. No single move undoes it. */
static void
kick (Search *search, GRand *rand)
{
  guint longest = MIN (LONGEST_KICKED_STRETCH, (search->n - 2) / 3);
  guint place = scope_random_index (rand, search->n);
  guint ends[4];
  guint starts[4];

  for (guint i = 0; i < 4; i++)
    {
      ends[i] = search->cycle[place % search->n];
      starts[i] = search->cycle[(place + 1) % search->n];
      place += 1 + scope_random_index (rand, longest);
    }

  swap_stretches (search, ends[0], starts[0], ends[3], starts[3], ends[2], starts[2]);
  swap_stretches (search, ends[3], starts[0], ends[2], starts[3], ends[1], starts[1]);
}

static void
list_near_cities (Search *search)
{
  for (guint a = 0; a < search->n; a++)
    {
      guint *near = &search->near[(gsize) a * N_NEAR];
      guint n_listed = 0;

      for (guint b = 0; b < search->n; b++)
        {
          guint at = n_listed;

          if (b == a)
            continue;

          for (; at > 0 && cost (search, a, b) < cost (search, a, near[at - 1]); at--)
            if (at < search->n_near)
              near[at] = near[at - 1];

          if (at < search->n_near)
            near[at] = b;
          n_listed = MIN (n_listed + 1, search->n_near);
        }
    }
}

static void
go_to (Search *search, const guint *cycle, gint64 length)
{
  memcpy (search->cycle, cycle, search->n * sizeof *cycle);
  for (guint i = 0; i < search->n; i++)
    search->place[cycle[i]] = i;
  search->length = length;
}

static void
iterate (Search *search, ScopeTour *tour, const ScopeLocalSearchOptions *local_search)
{
  g_autofree guint *kept = g_new (guint, search->n);
  gint64 kept_length = G_MAXINT64;
  guint n_idle = 0;

  for (guint i = 0;; i++)
    {
      descend (search);
      n_idle = search->length < kept_length ? 0 : n_idle + 1;

      if (search->length < tour->length * SCOPE_PENALTY_SCALE)
        scope_tour_set_cycle (tour, search->cities, search->cycle);
      if (i == local_search->n_kicks || tour->length <= local_search->good_enough ||
          scope_budget_is_spent (search->budget))
        return;

      if (search->length > kept_length && n_idle < PATIENCE_PER_CITY * search->n)
        {
          go_to (search, kept, kept_length);
        }
      else
        {
          n_idle = search->length > kept_length ? 0 : n_idle;
          memcpy (kept, search->cycle, search->n * sizeof *kept);
          kept_length = search->length;
        }

      search->budget->left -= search->n / 8;
      kick (search, local_search->rand);
    }
}

void
scope_tour_improve (const ScopeColumnDistances *cities,
                    ScopeTour *tour,
                    const ScopeLocalSearchOptions *local_search,
                    ScopeBudget *budget)
{
  guint n = cities->n;
  g_autofree guint *near = g_new0 (guint, (gsize) n * N_NEAR);
  g_autofree guint *cycle = g_new (guint, n);
  g_autofree guint *place = g_new (guint, n);
  g_autofree guint *pending = g_new (guint, n);
  g_autofree gboolean *is_pending = g_new0 (gboolean, n);
  Search search = {
    .cities = cities,
    .penalties = local_search->penalties,
    .budget = budget,
    .n = n,
    .n_near = MIN (N_NEAR, n - 1),
    .near = near,
    .cycle = cycle,
    .place = place,
    .pending = pending,
    .is_pending = is_pending,
  };

  g_return_if_fail (n >= 5);

  if (tour->length <= local_search->good_enough)
    return;

  list_near_cities (&search);
  go_to (&search, tour->path, tour->length * SCOPE_PENALTY_SCALE);
  for (guint city = 0; city < n; city++)
    wake (&search, city);

  iterate (&search, tour, local_search);
}
