#pragma once

#include "document/scope-import.h"
#include "figure/scope-kinds.h"

#define SCOPE_DOCUMENT_EXTENSION ".setscope"

/* All that a user has chosen: where the data is and how it is read, the settings of
 * every figure, and which figure is in front. A window edits one in place. */
typedef struct
{
  ScopeSettings *import;
  gboolean confirmed;    /* the user has seen how the data is read */
  GPtrArray *settings;   /* one of each type that the kinds have, in their order */
  const ScopeKind *kind; /* NULL for whichever suits the data best */

  ScopeSelection *selection; /* or NULL */

  GFile *file;           /* where it is kept, or NULL */
  GHashTable *checksums; /* from a source's URI to its SHA-256, when the document was saved */
} ScopeDocument;

ScopeDocument *scope_document_new (void);
ScopeDocument *scope_document_copy (const ScopeDocument *self);
void scope_document_free (ScopeDocument *self);

/* Kinds with the same type of settings share them. */
ScopeSettings *scope_document_get_settings (const ScopeDocument *self, const ScopeKind *kind);

/* Both are about the import and the settings, but for those that follow the selection. */
gboolean scope_document_equal (const ScopeDocument *self, const ScopeDocument *other);
void scope_document_assign (ScopeDocument *self, const ScopeDocument *other);

/* scope-document-sources.c */

/* NULL if the file cannot be read. */
char *scope_uri_dup_checksum (const char *uri, ScopeProgress *progress);

/* The URI of the first source that is not there, or of the first that has changed since the
 * document was saved; or NULL. */
char *scope_document_find_missing (const ScopeDocument *self);
char *scope_document_find_changed (const ScopeDocument *self, ScopeProgress *progress);

void scope_document_relocate (ScopeDocument *self, const char *uri, GFile *file);

/* Reads the data, with a warning if a source has changed. Then `changed`, if given, is its URI. */
ScopeDataset *scope_document_load_data (const ScopeDocument *self,
                                        char **changed,
                                        ScopeProgress *progress,
                                        GError **error);

/* scope-document-json.c */

gboolean scope_file_is_document (GFile *file);
ScopeDocument *scope_document_read (GFile *file, GError **error);

/* Paths in it are relative to `file`, which is not read. */
ScopeDocument *scope_document_parse (GFile *file, const char *text, gsize length, GError **error);
gboolean scope_document_write (const ScopeDocument *self, GFile *file, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeDocument, scope_document_free)
