#include "core/layers/scope-channels.h"

#include <math.h>

/* Two lines that lie on each other mislead, while a crossing only hinders. */
#define OVERLAP_COST 20

typedef struct
{
  double from;
  double low;
  double high;
  gboolean is_waiting;
  double loss; /* by going before all the other waiting bundles, and not after them */
  guint level;
} Bundle;

static gboolean
spans (const Bundle *bundle, double x)
{
  return x > bundle->low && x < bundle->high;
}

/* A line that goes nearly straight over the gap needs no track, and its bundle does not wait for
 * one. */
static Bundle *
gather_bundles (const ScopeChannelLine *lines, guint n_lines, double clearance)
{
  Bundle *bundles = g_new0 (Bundle, n_lines);

  for (guint i = 0; i < n_lines; i++)
    bundles[lines[i].bundle] = (Bundle){ lines[i].from, lines[i].from, lines[i].from };

  for (guint i = 0; i < n_lines; i++)
    {
      Bundle *bundle = &bundles[lines[i].bundle];

      bundle->low = fmin (bundle->low, lines[i].to);
      bundle->high = fmax (bundle->high, lines[i].to);
      bundle->is_waiting = bundle->high - bundle->low >= clearance / 2;
    }

  return bundles;
}

/* What a line's end costs if its bundle's track comes before another's. */
static double
get_end_cost (const ScopeChannelLine *line, const Bundle *later, double clearance)
{
  if (fabs (line->to - later->from) < clearance / 2)
    return OVERLAP_COST;
  return spans (later, line->to) ? 1 : 0;
}

/* Adds to every other waiting bundle's loss, or with a sign of -1 takes away, what is due to one
 * bundle. */
static void
count_losses (const ScopeChannelLine *lines,
              guint n_lines,
              Bundle *bundles,
              guint own,
              double clearance,
              double sign)
{
  for (guint b = 0; b < n_lines; b++)
    if (b != own && bundles[b].is_waiting)
      bundles[b].loss += sign * ((spans (&bundles[b], bundles[own].from) ? 1 : 0) -
                                 (spans (&bundles[own], bundles[b].from) ? 1 : 0));

  for (guint i = 0; i < n_lines; i++)
    {
      if (lines[i].bundle != own)
        bundles[lines[i].bundle].loss += sign * get_end_cost (&lines[i], &bundles[own], clearance);
      for (guint b = 0; lines[i].bundle == own && b < n_lines; b++)
        bundles[b].loss -= sign * get_end_cost (&lines[i], &bundles[b], clearance);
    }
}

/* The waiting bundle of the least loss, or `n` if none waits. */
static guint
find_next (const Bundle *bundles, guint n)
{
  guint best = n;

  for (guint b = 0; b < n; b++)
    if (bundles[b].is_waiting && (best == n || bundles[b].loss < bundles[best].loss))
      best = b;
  return best;
}

guint
scope_channel_assign_tracks (ScopeChannelLine *lines, guint n_lines, double clearance)
{
  g_autofree Bundle *bundles = gather_bundles (lines, n_lines, clearance);
  guint n_levels = 1;

  for (guint b = 0; b < n_lines; b++)
    if (bundles[b].is_waiting)
      count_losses (lines, n_lines, bundles, b, clearance, 1);

  for (guint next = find_next (bundles, n_lines); next < n_lines;
       next = find_next (bundles, n_lines))
    {
      Bundle *own = &bundles[next];

      own->is_waiting = FALSE;
      n_levels = MAX (n_levels, own->level + 1);
      count_losses (lines, n_lines, bundles, next, clearance, -1);

      for (guint b = 0; b < n_lines; b++)
        if (bundles[b].is_waiting && bundles[b].low < own->high + clearance &&
            own->low < bundles[b].high + clearance)
          bundles[b].level = MAX (bundles[b].level, own->level + 1);
    }

  for (guint i = 0; i < n_lines; i++)
    lines[i].track = (bundles[lines[i].bundle].level + 1.25) / (n_levels + 1.5);
  return n_levels;
}
