#pragma once

#include <glib.h>

/* A line that crosses the gap between two rows. Lines of one bundle start at the same place, and
 * share a track. */
typedef struct
{
  double from;
  double to;
  guint bundle; /* from 0 up, and less than the number of lines */
  double track; /* the result: how far over the gap it runs along the rows, between 0 and 1 */
} ScopeChannelLine;

/* Routes lines by right angles. Bundles whose spans come within the clearance get different tracks,
 * in a greedy order that avoids crossings and, above all, one line running into another. Returns
 * the number of tracks side by side. O(lines²).
 */
guint scope_channel_assign_tracks (ScopeChannelLine *lines, guint n_lines, double clearance);
