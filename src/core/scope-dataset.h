#pragma once

#include "core/scope-sets.h"

/* What was read from a file. Once loaded it never changes. */
typedef struct
{
  char *name;          /* the file's, to show */
  char *reading;       /* how it was understood: "5 sets, one a column, 2,010 elements" */
  GPtrArray *warnings; /* of char * */

  ScopeSets *sets;
  char *area_text; /* if the file gave sizes only: its text, to edit */
} ScopeDataset;

ScopeDataset *scope_dataset_new (const char *name);
ScopeDataset *scope_dataset_ref (ScopeDataset *self);
void scope_dataset_unref (ScopeDataset *self);

/* Both put the file's name, and the line unless it is 0, before the message.
 * Failing returns FALSE, for the caller to pass on. */
void scope_dataset_warn (ScopeDataset *self, guint line, const char *format, ...)
    G_GNUC_PRINTF (3, 4);
gboolean scope_dataset_fail (const ScopeDataset *self,
                             guint line,
                             GError **error,
                             int code,
                             const char *format,
                             ...) G_GNUC_PRINTF (5, 6);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeDataset, scope_dataset_unref)
