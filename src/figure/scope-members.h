#pragma once

#include "core/sets/scope-intersections.h"
#include "figure/export/scope-tsv.h"

typedef struct
{
  char *title;
  GPtrArray *names; /* borrowed from the dataset */
  gboolean is_set;  /* of elements, which may overlap those of other such groups */
} ScopeMemberGroup;

/* What lies behind a part of a figure, in titled groups. The figure must outlive it. */
typedef struct
{
  GArray *groups; /* of ScopeMemberGroup */
} ScopeMembers;

ScopeMembers *scope_members_new (void);
void scope_members_free (ScopeMembers *self);

/* Returns the new group's list of names, to fill. */
GPtrArray *scope_members_add_group (ScopeMembers *self, const char *title);

/* The same, for a group that can be opened as a set. */
GPtrArray *scope_members_add_set (ScopeMembers *self, const char *title);

void scope_members_add_intersection (ScopeMembers *self,
                                     const ScopeSets *sets,
                                     const ScopeIntersection *intersection);

/* Adds each of the intersections that all these sets take part in. They are given rising. */
void scope_members_add_overlap (ScopeMembers *self,
                                const ScopeSets *sets,
                                const ScopeIntersections *intersections,
                                const guint *indices,
                                guint n);

/* Those whose name holds the text, in any letter case. Groups left empty are dropped. */
ScopeMembers *scope_members_filter (const ScopeMembers *self, const char *text);

guint scope_members_get_count (const ScopeMembers *self);

/* The names of all the groups, each once. */
GStrv scope_members_dup_names (const ScopeMembers *self);

/* The names of all the groups, borrowed. */
GPtrArray *scope_members_list_names (const ScopeMembers *self);

/* One name a line, safe to paste into a spreadsheet. */
char *scope_members_to_list (const ScopeMembers *self);

/* A table of member and group. */
GBytes *scope_members_to_table (const ScopeMembers *self);

/* Whether a name holds a text that went through g_utf8_casefold(). */
gboolean scope_name_matches (const char *name, const char *folded);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeMembers, scope_members_free)
