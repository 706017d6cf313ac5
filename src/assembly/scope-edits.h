#pragma once

#include "core/sets/scope-sets.h"
#include "core/util/scope-diagnostics.h"

typedef enum
{
  SCOPE_EDIT_RENAME,
  SCOPE_EDIT_COLOR,
  SCOPE_EDIT_UNION,
  SCOPE_EDIT_INTERSECTION,
  SCOPE_EDIT_DIFFERENCE,
  SCOPE_N_EDIT_KINDS,
} ScopeEditKind;

/* A change that the user has made to the sets. It names them by key, so it outlasts a reload. */
typedef struct
{
  ScopeEditKind kind;
  char *set;
  char *other; /* the second set of a combination; otherwise NULL */
  char *value; /* the new name, the colour, or the key and first name of the combination */
} ScopeEdit;

/* The edits of a document are a GArray of ScopeEdit, which owns their texts. */
GArray *scope_edits_new (void);
GArray *scope_edits_copy (const GArray *self);
gboolean scope_edits_equal (const GArray *self, const GArray *other);

/* Copies the texts. A name or a colour replaces the earlier one of that set. */
void scope_edits_add (GArray *self, const ScopeEdit *edit);

/* Adds an edit as the command line spells it: "A=Liver", "A=#336699", or with any kind of
 * combination "A & B". One that makes no sense is kept, and gets a warning when it is applied. */
void scope_edits_add_spelled (GArray *self, ScopeEditKind kind, const char *text);

/* Removes the edits of a set, and the combinations that were made of it. */
void scope_edits_forget_set (GArray *self, const char *key);

/* Changes sets that are not yet shared. An edit that does not fit, because a file has changed, must
 * not keep the others from being made, so it only adds a warning. */
void scope_edits_apply (const GArray *self, ScopeSets *sets, ScopeDiagnostics *diagnostics);

/* The word for a kind in documents; and SCOPE_N_EDIT_KINDS for a word that is unknown or NULL. */
const char *scope_edit_kind_get_word (ScopeEditKind kind);
ScopeEditKind scope_edit_kind_for_word (const char *word);

/* " ∪ ", " ∩ " or " − ", for the name of a combination. */
const char *scope_edit_kind_get_sign (ScopeEditKind kind);
