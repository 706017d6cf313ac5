#pragma once

#include "core/data/scope-reading.h"
#include "core/util/scope-progress.h"
#include "io/tables/scope-recipe.h"

/* A file or a text, what it is for, how it is to be read, and what came of that. Copies share all
 * that is large, and what they share never changes. So the fields are for reading: the functions
 * below replace them. */
typedef struct
{
  guint id; /* unique in its document, and kept when it is saved; a later input has a higher one */
  char *name; /* the user's, or NULL for that of the file */
  ScopeRole role;
  ScopeSettings *options;

  char *uri;        /* of a file, or else NULL */
  GBytes *bytes;    /* or else its content, with a NUL after the end */
  gboolean is_text; /* the content is UTF-8 that the user pasted or typed */

  char *saved_checksum; /* of the file as its document knew it, until the user accepts a change */

  ScopeRecipe *saved_recipe; /* the user's own that read it, as its document knew it; or NULL */

  /* Copies that have the same request would be read in the same way. */
  gpointer request;
  ScopeReading *attempt; /* at that request, perhaps failed; NULL while it is yet to be read */
  ScopeReading *reading; /* the last that succeeded, or NULL */

  /* From each set's key within the input to its key in the dataset, for all that it has ever had;
   * or NULL. Straight after opening, it has only those that were saved. */
  GHashTable *keys;
  gboolean knows_all_keys;

  gboolean is_outside_evaluation; /* it looks like predictions, but the others speak against it */
  gboolean prefers_sets;          /* if it has annotations, they join the sets of other inputs */
} ScopeInput;

/* These and the setters copy what they are given. Only the name of a file may be NULL. */
ScopeInput *scope_input_new_for_uri (const char *uri);
ScopeInput *scope_input_new_for_text (const char *name, const char *text);
ScopeInput *scope_input_new_for_data (const char *name, const char *data, gsize length);

/* A list to type or paste into, whatever separates its names. */
ScopeInput *scope_input_new_for_list (const char *name, const char *text);

ScopeInput *scope_input_copy (const ScopeInput *self);
void scope_input_free (ScopeInput *self);

/* Whether the user has made the same of both. What has been read does not count. */
gboolean scope_input_equal (const ScopeInput *self, const ScopeInput *other);

/* The name to show; and that for a set or a column that has none of its own, which lacks the file's
 * extension. */
char *scope_input_dup_name (const ScopeInput *self);
char *scope_input_dup_stem (const ScopeInput *self);

/* NULL unless it is a text. */
const char *scope_input_get_text (const ScopeInput *self);

/* The role that it plays in a dataset, which is SCOPE_ROLE_AUTO only until it has been read. */
ScopeRole scope_input_get_role (const ScopeInput *self);

/* That of the data shown, or else that which was saved; or NULL. */
const char *scope_input_get_checksum (const ScopeInput *self);

/* The user's own recipe that read it, or else that which was saved; or NULL. */
const ScopeRecipe *scope_input_get_own_recipe (const ScopeInput *self);

/* Whether the file was read, and is not as its document knew it. */
gboolean scope_input_has_changed (const ScopeInput *self);

/* Each of these asks for a new reading if it needs one. Until that succeeds, the old one stays. */
void scope_input_set_name (ScopeInput *self, const char *name);
void scope_input_set_role (ScopeInput *self, ScopeRole role);
void scope_input_set_options (ScopeInput *self, ScopeSettings *options);
void scope_input_set_option (ScopeInput *self, const char *name, ...) G_GNUC_NULL_TERMINATED;
void scope_input_set_text (ScopeInput *self, const char *text);
void scope_input_set_uri (ScopeInput *self, const char *uri);
void scope_input_set_outside_evaluation (ScopeInput *self, gboolean is_outside_evaluation);
void scope_input_reload (ScopeInput *self);

/* Reads on any thread, and changes nothing. A failure is a reading too, with its error. The caller
 * owns the reading, and the progress may be NULL. */
ScopeReading *
scope_input_read (const ScopeInput *self, gboolean with_checksum, ScopeProgress *progress);

/* Takes a reference to the attempt. */
void scope_input_set_attempt (ScopeInput *self, ScopeReading *attempt);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeInput, scope_input_free)
