#pragma once

#include "cli/scope-flags.h"
#include "document/scope-document.h"

/* A command line after it has been parsed. */
typedef struct
{
  char *help; /* if it was asked for; then nothing else is set */

  const ScopeKind *kind; /* NULL for "info", and for "export" until the data is read */
  gboolean exports;      /* whichever figure the document has in front, or suits the data */
  char **outputs;        /* or NULL */
  gboolean json;

  ScopeDocument *document; /* with all the flags applied, but for those of the figure */

  /*< private >*/
  ScopeFlags *flags;
  GStrv figure_operands;
} ScopeCliOptions;

/* The arguments start with the command. A wrong call fails with a G_OPTION_ERROR. */
ScopeCliOptions *scope_cli_options_new (char **arguments, GError **error);
void scope_cli_options_free (ScopeCliOptions *self);

/* Takes into memory the inputs that can be read only once, so that they can be read again. */
gboolean scope_cli_options_hold_pipes (ScopeCliOptions *self, GError **error);

/* The settings of the figure: the document's as far as they fit the dataset, and then the flags. So
 * the name of a set that is not there is a mistake only in a flag. */
ScopeSettings *scope_cli_options_dup_settings (const ScopeCliOptions *self,
                                               const ScopeDataset *dataset);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeCliOptions, scope_cli_options_free)
