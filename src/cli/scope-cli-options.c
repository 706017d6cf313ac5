#include "cli/scope-cli-options.h"

#include <glib/gi18n.h>

#include "cli/scope-flags.h"
#include "figure/export/scope-export.h"

#define INFO_SUMMARY N_ ("What a file holds, and how it was read")
#define EXPORT_SUMMARY N_ ("The figure of a .setscope document, or the one that a file opens in")

char *
scope_cli_options_dup_usage (void)
{
  GString *usage = g_string_new (_ ("Usage: setscope-cli COMMAND FILE [OPTION…]\n\nCommands:\n"));

  g_string_append_printf (usage, "  %-9s %s\n", "info", _ (INFO_SUMMARY));
  g_string_append_printf (usage, "  %-9s %s\n", "export", _ (EXPORT_SUMMARY));
  for (guint k = 0; k < scope_kinds_get_count (); k++)
    g_string_append_printf (usage, "  %-9s %s\n", scope_kinds_get (k)->name,
                            _ (scope_kinds_get (k)->summary));

  g_string_append (usage, _ ("\n“setscope-cli COMMAND --help” lists a command’s options."));
  return g_string_free (usage, FALSE);
}

G_GNUC_PRINTF (2, 3)
static gboolean
refuse (GError **error, const char *format, ...)
{
  va_list args;

  va_start (args, format);
  g_propagate_error (error,
                     g_error_new_valist (G_OPTION_ERROR, G_OPTION_ERROR_FAILED, format, args));
  va_end (args);
  return FALSE;
}

static gboolean
check_outputs (const ScopeCliOptions *self, GError **error)
{
  g_auto (GStrv) inputs = scope_settings_list_files (self->document->import);

  for (char **output = self->outputs; output != NULL && *output != NULL; output++)
    {
      g_autoptr (GFile) file = g_file_new_for_commandline_arg (*output);
      g_autofree char *uri = g_file_get_uri (file);
      g_autofree char *name = g_filename_display_name (*output);

      if (scope_export_format_for_name (*output) == SCOPE_EXPORT_UNKNOWN)
        return refuse (error, _ ("“%s” must end in .png, .svg, .pdf or .tsv"), name);
      if (g_strv_contains ((const char *const *) inputs, uri))
        return refuse (error, _ ("“%s” is the input, and would be overwritten"), name);
    }

  return TRUE;
}

static gboolean
parse_options (ScopeCliOptions *self, ScopeFlags *flags, char ***arguments, GError **error)
{
  g_autofree char *synopsis = g_strconcat (
      (*arguments)[0], " ",
      g_str_equal ((*arguments)[0], "compare") ? _ ("FILE FIRST SECOND") : _ ("FILE…"), NULL);
  gboolean draws = self->kind != NULL || self->exports;
  g_autoptr (GOptionContext) context = g_option_context_new (synopsis);
  const GOptionEntry entries[] = {
    { "output", 'o', 0, G_OPTION_ARG_FILENAME_ARRAY, &self->outputs,
      N_ ("Write a .png, .svg, .pdf or .tsv; may be repeated"), N_ ("FILE") },
    { "json", 0, 0, G_OPTION_ARG_NONE, &self->json, N_ ("Print the report as JSON"), NULL },
    G_OPTION_ENTRY_NULL,
  };

  g_option_context_set_summary (context, _ (self->kind != NULL ? self->kind->summary
                                            : self->exports    ? EXPORT_SUMMARY
                                                               : INFO_SUMMARY));
  g_option_context_add_main_entries (context, draws ? entries : entries + 1, NULL);

  if (self->kind != NULL)
    scope_flags_add (flags, context, scope_document_get_settings (self->document, self->kind));
  if (draws)
    scope_flags_add (flags, context, self->export);
  scope_flags_add (flags, context, self->document->import);

  return g_option_context_parse_strv (context, arguments, error);
}

/* A document's choices come first, so that flags can change them. */
static gboolean
take_files (ScopeCliOptions *self, char **paths, guint n_paths, GError **error)
{
  for (guint i = 0; i < n_paths; i++)
    {
      g_autoptr (GFile) file = g_file_new_for_commandline_arg (paths[i]);
      g_autoptr (ScopeDocument) read = NULL;

      if (!scope_file_is_document (file))
        {
          scope_import_add_file (self->document->import, file);
          continue;
        }

      if (n_paths > 1)
        return refuse (error, "%s", _ ("A document cannot be opened with other files"));

      read = scope_document_read (file, error);
      if (read == NULL)
        return FALSE;

      scope_document_assign (self->document, read);
      self->document->kind = read->kind;
      SCOPE_SWAP (GHashTable *, self->document->checksums, read->checksums);
    }

  return TRUE;
}

static gboolean
parse (ScopeCliOptions *self, char **arguments, GError **error)
{
  g_auto (GStrv) words = g_strdupv (arguments);
  guint n_names = g_str_equal (words[0], "compare") ? 2 : 0;
  g_autoptr (ScopeFlags) flags = scope_flags_new ();
  g_autoptr (GError) wrong = NULL;
  char **operands;
  guint n_files;

  self->kind = scope_kinds_find (words[0]);
  self->exports = g_str_equal (words[0], "export");
  if (self->kind == NULL && !self->exports && !g_str_equal (words[0], "info"))
    return refuse (error, _ ("There is no command “%s”"), words[0]);

  if (!parse_options (self, flags, &words, error))
    return FALSE;

  operands = words + (g_strcmp0 (words[1], "--") == 0 ? 2 : 1);
  n_files = g_strv_length (operands);
  if (n_files <= n_names)
    return refuse (error,
                   n_names > 0 ? _ ("“%s” takes a file and two names") : _ ("“%s” takes a file"),
                   words[0]);

  n_files -= n_names;
  if (!take_files (self, operands, n_files, error))
    return FALSE;
  if (!scope_flags_apply (flags, &wrong))
    return refuse (error, "%s", wrong->message);

  for (guint i = 0; i < n_names; i++)
    {
      g_autofree char *name = g_filename_display_name (operands[n_files + i]);

      g_object_set (scope_document_get_settings (self->document, self->kind),
                    i == 0 ? "first" : "second", name, NULL);
    }

  return check_outputs (self, error);
}

ScopeCliOptions *
scope_cli_options_new (char **arguments, GError **error)
{
  g_autoptr (ScopeCliOptions) self = g_new0 (ScopeCliOptions, 1);

  self->document = scope_document_new ();
  self->export = scope_export_new ();
  return parse (self, arguments, error) ? g_steal_pointer (&self) : NULL;
}

void
scope_cli_options_free (ScopeCliOptions *self)
{
  scope_document_free (self->document);
  g_object_unref (self->export);
  g_strfreev (self->outputs);
  g_free (self);
}
