#pragma once

#include "core/util/scope-format.h"
#include "figure/scope-figure.h"

/* How a figure of sets writes the size of an intersection. A percentage is of the union of the sets
 * that it shows, or of the universe. */

typedef enum
{
  SCOPE_NUMBERS_COUNTS,
  SCOPE_NUMBERS_PERCENTAGES,
  SCOPE_NUMBERS_BOTH,
} ScopeNumbers;

/* For a table of settings to include: "numbers" and "percent-of". */
extern const ScopeSetting scope_number_settings[];

/* Likewise "rest", the switch that shows the elements in no set. */
extern const ScopeSetting scope_rest_settings[];

/* For a kind's `uses_setting`: the base of percentages is a choice only beside a universe. */
gboolean scope_numbers_use_setting (const char *setting, const ScopeDataset *dataset);

ScopeNumbers scope_figure_get_numbers (ScopeFigure *figure);

/* A size as a percentage; and as the settings ask, such as "12 (3.4%)". */
ScopeNumber scope_figure_format_share (ScopeFigure *figure, const ScopeSets *shown, double size);
ScopeNumber scope_figure_format_number (ScopeFigure *figure, const ScopeSets *shown, double size);

/* Adds the share to a tooltip, under a label that names its base. */
void scope_figure_describe_share (ScopeFigure *figure,
                                  const ScopeSets *shown,
                                  double size,
                                  ScopeInfoList *info);

/* If the figure has percentages, a note says what they are of. */
void scope_figure_note_percentages (ScopeFigure *figure, const ScopeSets *shown);

/* How many elements are in none of the shown sets: of the universe, or failing that of the inputs.
 * A note says which. NAN if there is no universe and the inputs name no others. */
double scope_figure_count_rest (ScopeFigure *figure, const ScopeSets *shown);

/* Fills in the tooltip of those elements. */
void scope_describe_rest (double size, ScopeInfoList *info);

/* Lists those elements, if their names are known. */
void scope_figure_list_rest (ScopeFigure *figure, const ScopeSets *shown, ScopeMembers *members);
