#pragma once

#include "document/scope-document.h"

/* What the reading and the writing of documents share. Settings go by the names and the words of
 * the command line, and only where they differ from the defaults. */

#define SCOPE_FORMAT_NAME "setscope"

/* The newest version, which is the first with kept panels. A document without any is written as the
 * version before, so that earlier releases can open it. */
#define SCOPE_FORMAT_VERSION 3
#define SCOPE_FORMAT_VERSION_WITHOUT_PANELS 2

/* The word for a kind of selection; NULL past the last. */
const char *scope_selection_kind_get_word (ScopeSelectionKind kind);

JsonObject *scope_json_from_settings (ScopeSettings *settings);

/* Settings that name files are left to the caller. The node may be NULL. */
gboolean scope_json_to_settings (JsonNode *object, ScopeSettings *settings, GError **error);

/* These four accept NULL, and give NULL for whatever is absent or of another type. */
JsonNode *scope_json_get_member (JsonNode *object, const char *name);
JsonArray *scope_json_get_array (JsonNode *node);
const char *scope_json_get_text (JsonNode *node);
GStrv scope_json_dup_texts (JsonNode *node);

/* A document names local files and examples. It never makes us fetch anything. */
gboolean scope_uri_is_local (const char *uri);

/* The URI that a reference in the file `base` stands for; NULL if that is not local. */
char *scope_uri_resolve (GFile *base, const char *reference);

/* An input for {"path": …, "sha256": …} in a document at `base`; NULL if the node is no such thing.
 */
ScopeInput *scope_json_to_file_input (JsonNode *node, GFile *base);

/* Fails, saying that a member has a value that is not understood. */
gboolean scope_json_refuse (GError **error, const char *member);

/* scope-document-version-1.c: makes inputs and edits of the member "import". */
gboolean scope_document_read_version_1 (ScopeDocument *self, JsonNode *node, GError **error);
