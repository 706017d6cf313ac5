#pragma once

#include "assembly/scope-edits.h"
#include "assembly/scope-input-list.h"
#include "document/scope-panel.h"

#define SCOPE_DOCUMENT_EXTENSION ".setscope"

/* All that a user has chosen. A copy costs little, as it shares the readings and the texts. */
typedef struct
{
  GPtrArray *inputs; /* of ScopeInput */
  GArray *edits;     /* of ScopeEdit */
  GPtrArray *panels; /* of ScopePanel */

  /* These are saved, but are no steps of undo. */
  ScopeSettings *export;
  const ScopeKind *kind;     /* in front; NULL for whichever suits the data best */
  ScopeSelection *selection; /* or NULL */

  GFile *file;         /* where it is kept, or NULL */
  char *file_checksum; /* of that as it was read or last saved; NULL if unknown */
} ScopeDocument;

ScopeDocument *scope_document_new (void);
ScopeDocument *scope_document_copy (const ScopeDocument *self);
void scope_document_free (ScopeDocument *self);

/* Those of the working panel that can be drawn as this kind; borrowed. */
ScopeSettings *scope_document_get_settings (const ScopeDocument *self, const ScopeKind *kind);

/* These two are about what undo covers: the inputs with the data that they gave, the edits, and the
 * panels but for settings that follow the selection. Assigning keeps the settings' objects. */
gboolean scope_document_equal (const ScopeDocument *self, const ScopeDocument *other);
void scope_document_assign (ScopeDocument *self, const ScopeDocument *other);

/* Whether two have the same inputs, edits, kept panels and work done by hand. They may differ in
 * what is quickly made again, which is the other settings and the data. */
gboolean scope_document_has_same_work (const ScopeDocument *self, const ScopeDocument *other);

/* Whether assembling either would give the same dataset. */
gboolean scope_document_has_same_data (const ScopeDocument *self, const ScopeDocument *other);

/* Gives a reading to the input that waits for it, if there is one. */
void scope_document_deliver (ScopeDocument *self, gconstpointer request, ScopeReading *attempt);

/* Has each input remember the keys that its sets got in a dataset of this document, and shows the
 * sets that are new. */
void scope_document_learn_keys (ScopeDocument *self, const ScopeDataset *dataset);

/* Adds an edit, and shows the set that it makes, if any. */
void scope_document_add_edit (ScopeDocument *self, const ScopeEdit *edit);

/* Removes an input with the edits of its sets, so that a later set of the same name starts afresh.
 */
void scope_document_remove_input (ScopeDocument *self, guint id);

/* What the names of the files that are made from it start with. */
char *scope_document_dup_stem (const ScopeDocument *self);

/* Whether its file may hold what another window or program has saved since it was read or saved. */
gboolean scope_document_is_outdated (const ScopeDocument *self);

/* Fails if writing to the file would destroy an input. */
gboolean scope_document_check_output (const ScopeDocument *self, GFile *file, GError **error);

/* scope-document-read.c. docs/documents.md describes the format. */

gboolean scope_file_is_document (GFile *file);

/* Reads a document, but none of its inputs. */
ScopeDocument *scope_document_read (GFile *file, GError **error);

/* The result's file and its checksum are those of the document that it is an autosave of, or NULL.
 */
ScopeDocument *scope_document_read_autosave (GFile *file, GError **error);

/* Paths in the text are relative to `file`, which is not read. */
ScopeDocument *scope_document_parse (GFile *file, const char *text, gsize length, GError **error);

/* scope-document-write.c */

gboolean scope_document_write (const ScopeDocument *self, GFile *file, GError **error);
gboolean scope_document_write_autosave (const ScopeDocument *self, GFile *file, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeDocument, scope_document_free)
