#pragma once

#include "core/sets/scope-intersections.h"

typedef struct
{
  char *label;
  char *value;
} ScopeFact;

/* Plain text for a tooltip, a panel or the terminal: a title and labelled values. */
typedef struct
{
  char *title;   /* or NULL */
  GArray *items; /* of ScopeFact */
} ScopeFacts;

ScopeFacts *scope_facts_new (void);
void scope_facts_free (ScopeFacts *self);

void scope_facts_add (ScopeFacts *self, const char *label, const char *format, ...)
    G_GNUC_PRINTF (3, 4);
void scope_facts_add_size (ScopeFacts *self, const char *label, double size);

/* Names as many of the strings as a tooltip has room for. */
void scope_facts_add_list (ScopeFacts *self, const char *label, const GPtrArray *strings);

/* The numbers of sets, elements and intersections. */
void scope_facts_add_totals (ScopeFacts *self,
                             const ScopeSets *sets,
                             const ScopeIntersections *intersections);

/* One line for the title, and one for each fact. */
char *scope_facts_to_string (const ScopeFacts *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeFacts, scope_facts_free)
