#pragma once

#include "core/sets/scope-intersections.h"

typedef struct
{
  char *label;
  char *value;
} ScopeInfoItem;

/* Plain text for a tooltip, a panel or the terminal: a title and labelled values. */
typedef struct
{
  char *title;   /* or NULL */
  GArray *items; /* of ScopeInfoItem */
} ScopeInfoList;

ScopeInfoList *scope_info_list_new (void);
void scope_info_list_free (ScopeInfoList *self);

void scope_info_list_add (ScopeInfoList *self, const char *label, const char *format, ...)
    G_GNUC_PRINTF (3, 4);
void scope_info_list_add_size (ScopeInfoList *self, const char *label, double size);

/* Names as many of the strings as a tooltip has room for. */
void scope_info_list_add_list (ScopeInfoList *self, const char *label, const GPtrArray *strings);

/* The numbers of sets, elements and intersections. */
void scope_info_list_add_totals (ScopeInfoList *self,
                                 const ScopeSets *sets,
                                 const ScopeIntersections *intersections);

/* One line for the title, and one for each fact. */
char *scope_info_list_to_string (const ScopeInfoList *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeInfoList, scope_info_list_free)
