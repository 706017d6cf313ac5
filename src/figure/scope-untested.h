#pragma once

#include "figure/scope-figure.h"

/* A gene that one table of differential expression never tested is drawn as if that table had
 * found it unchanged. Figures of sets say how many such genes they hold. */

/* Adds a note, if there are any among the sets that the figure shows. */
void scope_figure_note_untested (ScopeFigure *figure, const ScopeSets *shown);

/* Adds their number to the facts of a part, if it is an overlap that has any. */
void scope_figure_describe_untested (ScopeFigure *figure, guint id, ScopeInfoList *info);
