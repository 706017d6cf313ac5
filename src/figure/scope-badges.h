#pragma once

#include "figure/scope-figure.h"

/* A part of a figure that holds some of a selected term's genes. */
typedef struct
{
  guint id;         /* 0 for the genes that are in no part */
  GPtrArray *names; /* borrowed from the figure's dataset */
} ScopeBadge;

/* Of ScopeBadge, the fullest first. NULL unless the selection, which may be NULL, has members and
 * the figure is of sets. O(members × the sets' memberships). */
GArray *scope_figure_find_badges (ScopeFigure *self, const ScopeSelection *selection);

/* The term, and how its genes are spread. */
ScopeInfoList *
scope_badges_describe (const GArray *badges, ScopeFigure *figure, const ScopeSelection *selection);

/* A group for each part. */
ScopeMembers *scope_badges_list_members (const GArray *badges, ScopeFigure *figure);
