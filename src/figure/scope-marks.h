#pragma once

#include "figure/scope-figure.h"

/* A part of a figure that holds some of a selected term's genes. */
typedef struct
{
  guint id;         /* 0 for the genes that are in no part */
  GPtrArray *names; /* borrowed from the figure's dataset */
} ScopeMark;

/* Of ScopeMark, the fullest first. NULL unless the selection, which may be NULL, has members and
 * the figure is of sets. O(members × the sets' memberships). */
GArray *scope_figure_find_marks (ScopeFigure *self, const ScopeSelection *selection);

/* The term, and how its genes are spread. */
ScopeInfoList *
scope_marks_describe (const GArray *marks, ScopeFigure *figure, const ScopeSelection *selection);

/* A group for each part. */
ScopeMembers *scope_marks_list_members (const GArray *marks, ScopeFigure *figure);
