#pragma once

#include "core/data/scope-reading.h"
#include "core/util/scope-error.h"
#include "core/util/scope-progress.h"
#include "io/scope-import-options.h"
#include "io/scope-limits.h"

#define SCOPE_MAX_INPUT_BYTES ((gsize) 1 << 30)

typedef struct _ScopeRecipe ScopeRecipe;
typedef struct _ScopeRecipeList ScopeRecipeList;
typedef struct _ScopeWorkbook ScopeWorkbook;

/* What every reader is given. It starts as { 0 }. */
typedef struct
{
  GString *text; /* UTF-8 with \n between lines; readers cut it up in place */
  ScopeSettings *options;
  ScopeProgress *progress;
  ScopeReading *reading; /* to fill */

  ScopeWorkbook *workbook;        /* or NULL; see scope-workbook.h */
  const char *sheet;              /* the name of the workbook's sheet that the text is, or NULL */
  gboolean is_typed;              /* the user may not have finished the text */
  gboolean keeps_accents;         /* as they are written, in one character or two */
  gboolean is_outside_evaluation; /* so names with terms and scores are not predictions */
  ScopeRecipe *saved_recipe;      /* the user's own, as a document kept it; borrowed, or NULL */
  ScopeRecipeList *recipes;       /* once they are needed; or NULL */
  gboolean stacks_sheets;         /* several sheets hold results of one tool */

  /* If the sets are to become annotations: those, so far with only the names that the file gives to
   * their terms. Otherwise NULL. */
  ScopeAnnotations *named_terms;

  gboolean wants_checksum;
  GThread *hashing;
} ScopeSource;

/* Reads, unpacks and decodes. `options` may be NULL. */
gboolean scope_source_open (ScopeSource *self,
                            const char *uri,
                            ScopeSettings *options,
                            ScopeProgress *progress,
                            GError **error);
gboolean scope_source_open_data (ScopeSource *self,
                                 const char *name,
                                 const char *data,
                                 gsize length,
                                 ScopeSettings *options,
                                 GError **error);
void scope_source_clear (ScopeSource *self);

/* A file's checksum, if one is wanted, is computed while it is being read. This waits for it, and
 * gives it to the reading. */
void scope_source_finish_checksum (ScopeSource *self);

/* Whether the file's name, less any .gz, ends in this, in any letter case. */
gboolean scope_source_has_extension (const ScopeSource *self, const char *extension);

/* The file's name without its extensions. */
char *scope_source_dup_stem (const ScopeSource *self);

/* Gives the reading a family of sets to fill, which merges letter case if the options say so. */
void scope_source_begin_sets (ScopeSource *self);

/* Each reports progress, and fails if the work is cancelled or the sets are past their limits. */
gboolean scope_source_step (const ScopeSource *self, double fraction, GError **error);
gboolean scope_source_advance (const ScopeSource *self, const char *position, GError **error);

gboolean scope_source_check_size (const ScopeSource *self, gsize n_bytes, GError **error);

/* GLib aborts when it cannot allocate, so a reader asks before it takes much. These fail unless
 * there is memory for so many more bytes, or for a GString or GArray of so many, which GLib rounds
 * up to a power of two. */
gboolean scope_source_check_memory (const ScopeSource *self, gsize n_bytes, GError **error);
gboolean scope_source_check_array_memory (const ScopeSource *self, gsize length, GError **error);

/* Adds members that come one by one to one of the reading's sets, within the limits. They wait in
 * `batch` until it is full, or until the name is NULL, which ends the set. */
gboolean scope_source_gather_member (const ScopeSource *self,
                                     guint set,
                                     GPtrArray *batch,
                                     const char *name,
                                     GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (ScopeSource, scope_source_clear)
