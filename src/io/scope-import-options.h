#pragma once

#include "core/util/scope-settings.h"

typedef enum
{
  SCOPE_FORMAT_AUTO,
  SCOPE_FORMAT_COLUMNS,
  SCOPE_FORMAT_LONG,
  SCOPE_FORMAT_MATRIX,
  SCOPE_FORMAT_LIST,
  SCOPE_FORMAT_GMT,
  SCOPE_FORMAT_IVENN,
  SCOPE_FORMAT_AREAS,
  SCOPE_FORMAT_GAF,
  SCOPE_FORMAT_CLASSES,    /* of an ontology's individuals */
  SCOPE_FORMAT_PROPERTIES, /* in an ontology */
} ScopeFormat;

/* The "header" setting is otherwise a number of rows. */
#define SCOPE_HEADER_AUTO (-1)

typedef enum
{
  SCOPE_ENCODING_AUTO,
  SCOPE_ENCODING_UTF8,
  SCOPE_ENCODING_UTF16,
  SCOPE_ENCODING_1252,
  SCOPE_ENCODING_MAC,
} ScopeEncoding;

/* All that decides a reading: its files or its typed text, and the user's choices on
 * how to read them. Whatever is left alone is guessed. */
#define SCOPE_TYPE_IMPORT (scope_import_get_type ())
G_DECLARE_FINAL_TYPE (ScopeImport, scope_import, SCOPE, IMPORT, ScopeSettings)

ScopeSettings *scope_import_new (void);

void scope_import_add_file (ScopeSettings *self, GFile *file);

/* The main file first. That is an ontology if there is one among them, by its name. */
GStrv scope_import_dup_files (ScopeSettings *self);

gboolean scope_name_is_ontology (const char *name);
gboolean scope_name_is_table (const char *name);

/* Whether these make one reading: plain lists, or an ontology with its scores or annotations. */
gboolean scope_files_belong_together (GFile *const *files, guint n_files);
