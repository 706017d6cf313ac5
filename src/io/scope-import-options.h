#pragma once

#include "core/sets/scope-identity.h"
#include "core/util/scope-settings.h"

typedef enum
{
  SCOPE_FORMAT_AUTO,
  SCOPE_FORMAT_COLUMNS,
  SCOPE_FORMAT_LONG,
  SCOPE_FORMAT_MATRIX,
  SCOPE_FORMAT_LIST,
  SCOPE_FORMAT_WORDS, /* a list as people paste it, with any separator */
  SCOPE_FORMAT_GMT,
  SCOPE_FORMAT_IVENN,
  SCOPE_FORMAT_AREAS,
  SCOPE_FORMAT_GAF,
  SCOPE_FORMAT_CLASSES,    /* of an ontology's individuals */
  SCOPE_FORMAT_PROPERTIES, /* in an ontology */
  SCOPE_FORMAT_GMX,
  SCOPE_FORMAT_GRP,
  SCOPE_FORMAT_JSON,
  SCOPE_FORMAT_BED,
  SCOPE_FORMAT_VCF,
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

/* The user's choices on how one input is read. Whatever is left alone is guessed. */
#define SCOPE_TYPE_IMPORT_OPTIONS (scope_import_options_get_type ())
G_DECLARE_DERIVABLE_TYPE (ScopeImportOptions,
                          scope_import_options,
                          SCOPE,
                          IMPORT_OPTIONS,
                          ScopeSettings)

struct _ScopeImportOptionsClass
{
  ScopeSettingsClass parent_class;
};

ScopeSettings *scope_import_options_new (void);

/* With this for its recipe, an input is read as in a document of version 1: by the plain readers
 * alone, and with no doubt about what comes of that. */
#define SCOPE_NO_RECIPE "none"

gboolean scope_import_options_are_plain (ScopeSettings *self);

/* Whether the user has said anything about where a table's sets are. */
gboolean scope_import_options_choose_columns (ScopeSettings *self);

/* The id of the recipe that is asked for, or NULL if none is. */
const char *scope_import_options_get_recipe (ScopeSettings *self);

/* Which names these options take as one element. */
ScopeIdentity scope_import_options_get_identity (ScopeSettings *self);
