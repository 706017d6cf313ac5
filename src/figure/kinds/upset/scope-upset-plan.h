#pragma once

#include "figure/kinds/upset/scope-upset-private.h"

/* Where the parts of an UpSet plot go on one page. The intersections follow one another *along* the
 * plot, and the sets lie *across* it: upright that is to the right and down, and on its side it is
 * down and to the right. The matrix starts at 0 both ways. Before it, along, come the switches, the
 * names and the sets' bars. Lengths are in points. */
typedef struct
{
  gboolean is_sideways;
  gboolean is_list; /* it is longer than its page, and goes on under its head */
  GArray *bars;     /* of guint, in the order drawn */
  GArray *sets;     /* of guint, in the order drawn */
  GPtrArray *names; /* of GStrv: the lines of each of those sets */

  ScopeFont small_font;
  ScopeFont name_font;
  double bar_pitch;
  double set_pitch;

  double switch_length; /* 0 on paper */
  double name_length;
  double set_bar_length;   /* of the largest set */
  double set_count_length; /* the room for the numbers at the ends of the sets' bars */

  double bar_length;   /* of the longest */
  double count_length; /* the room for the numbers at the ends of the bars */
  gboolean turns_counts;
} ScopeUpsetPlan;

/* The room is what the legend leaves. */
ScopeUpsetPlan *scope_upset_plan_new (ScopeUpset *figure, ScopeScene *scene, ScopePoint room);
void scope_upset_plan_free (ScopeUpsetPlan *self);

/* What is written at the end of a bar. */
ScopeNumber scope_upset_format_count (ScopeUpset *figure, guint bar);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeUpsetPlan, scope_upset_plan_free)
