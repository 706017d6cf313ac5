#include "cli/scope-cli-options.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <stdio.h>

#include "cli/scope-help.h"
#include "core/platform/scope-file.h"
#include "core/platform/scope-process.h"
#include "document/scope-import.h"
#include "figure/export/scope-export.h"
#include "io/scope-source.h"

#define CHUNK_BYTES 65536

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
is_stdin (const ScopeInput *input)
{
  return g_strcmp0 (input->uri, SCOPE_STDIN_URI) == 0;
}

static guint
count_stdin (const ScopeDocument *document)
{
  guint count = 0;

  for (guint i = 0; i < document->inputs->len; i++)
    count += is_stdin (document->inputs->pdata[i]);
  return count;
}

static gboolean
check_outputs (const ScopeCliOptions *self, GError **error)
{
  g_autoptr (GFile) redirected = scope_process_dup_standard_input ();

  for (char **output = self->outputs; output != NULL && *output != NULL; output++)
    {
      g_autoptr (GFile) file = g_file_new_for_commandline_arg (*output);
      g_autofree char *name = g_filename_display_name (*output);

      if (scope_export_format_for_name (*output) == SCOPE_EXPORT_UNKNOWN)
        return refuse (error, _ ("“%s” must end in .png, .svg, .pdf or .tsv"), name);
      if (!scope_document_check_output (self->document, file, NULL) ||
          (self->document->file != NULL && scope_file_is_same (file, self->document->file)) ||
          (count_stdin (self->document) > 0 && scope_file_is_same (file, redirected)))
        return refuse (error, _ ("“%s” is the input, and would be overwritten"), name);
    }

  return TRUE;
}

/* Makes the input hold what the stream gives, in place of naming a file. */
static gboolean
hold_stream (ScopeInput *input, FILE *stream, const char *name, GError **error)
{
  g_autoptr (GString) bytes = g_string_new (NULL);
  g_autofree char *chunk = g_malloc (CHUNK_BYTES);

  while (!feof (stream) && !ferror (stream) && bytes->len <= SCOPE_MAX_INPUT_BYTES)
    g_string_append_len (bytes, chunk, (gssize) fread (chunk, 1, CHUNK_BYTES, stream));

  if (ferror (stream))
    g_set_error (error, G_IO_ERROR, G_IO_ERROR_FAILED, _ ("%s: %s"), name, g_strerror (errno));
  else if (bytes->len > SCOPE_MAX_INPUT_BYTES)
    g_set_error (error, G_IO_ERROR, G_IO_ERROR_FAILED, _ ("%s: %s"), name,
                 _ ("the file holds more than 1 GiB"));
  else
    {
      g_clear_pointer (&input->uri, g_free);
      if (input->name == NULL)
        input->name = g_strdup (name);
      input->bytes = g_string_free_to_bytes (g_steal_pointer (&bytes));
      return TRUE;
    }

  return FALSE;
}

/* One that cannot be opened is left for the reader to complain of. */
static gboolean
hold_if_pipe (ScopeInput *input, GError **error)
{
  g_autoptr (GFile) file = input->uri != NULL ? g_file_new_for_uri (input->uri) : NULL;
  g_autofree char *name = NULL;
  FILE *stream;
  gboolean is_held;

  if (file == NULL ||
      g_file_query_file_type (file, G_FILE_QUERY_INFO_NONE, NULL) != G_FILE_TYPE_SPECIAL)
    return TRUE;

  stream = fopen (g_file_peek_path (file), "rbe");
  if (stream == NULL)
    return TRUE;

  name = scope_file_dup_name (file);
  is_held = hold_stream (input, stream, name, error);
  (void) fclose (stream);
  return is_held;
}

gboolean
scope_cli_options_hold_pipes (ScopeCliOptions *self, GError **error)
{
  for (guint i = 0; i < self->document->inputs->len; i++)
    if (!hold_if_pipe (self->document->inputs->pdata[i], error))
      return FALSE;
  return TRUE;
}

/* Flags that make no difference to a command are left out of its help, but are still accepted. */
static gboolean
parse_flags (ScopeCliOptions *self,
             ScopeSettings *import,
             char ***arguments,
             gboolean *wants_help,
             GError **error)
{
  gboolean draws = self->kind != NULL || self->exports;
  g_autoptr (GOptionContext) context = g_option_context_new (NULL);
  const GOptionEntry entries[] = {
    { "output", 'o', 0, G_OPTION_ARG_FILENAME_ARRAY, &self->outputs },
    { "json", 0, 0, G_OPTION_ARG_NONE, &self->json },
    { "help", 'h', 0, G_OPTION_ARG_NONE, wants_help },
    { "help-all", '?', 0, G_OPTION_ARG_NONE, wants_help },
    G_OPTION_ENTRY_NULL,
  };

  g_option_context_set_help_enabled (context, FALSE);
  g_option_context_add_main_entries (context, draws ? entries : entries + 1, NULL);

  if (self->kind != NULL)
    scope_flags_add (self->flags, context,
                     scope_document_get_settings (self->document, self->kind));
  if (draws)
    scope_flags_add (self->flags, context, self->document->export);
  scope_flags_add (self->flags, context, import);

  return g_option_context_parse_strv (context, arguments, error);
}

/* The operands are one document, which replaces the empty one, or files, which go into the import.
 */
static gboolean
take_files (ScopeCliOptions *self,
            ScopeSettings *import,
            char **paths,
            guint n_paths,
            GError **error)
{
  for (guint i = 0; i < n_paths; i++)
    {
      g_autoptr (GFile) file = g_file_new_for_commandline_arg (paths[i]);
      g_autofree char *uri = scope_argument_dup_uri (paths[i]);
      ScopeDocument *document;

      if (!scope_file_is_document (file))
        {
          scope_settings_append (import, "files", uri);
          continue;
        }

      if (n_paths > 1)
        return refuse (error, "%s", _ ("A document cannot be opened with other files"));

      document = scope_document_read (file, error);
      if (document == NULL)
        return FALSE;

      scope_document_free (self->document);
      self->document = document;
    }

  return TRUE;
}

/* Scores and the tables beside sets are read without the flags, and so is an ontology that only
 * goes with other inputs. */
static void
change_saved_inputs (ScopeCliOptions *self, ScopeSettings *import)
{
  const char *language = scope_settings_get_string (import, "language");
  const GPtrArray *inputs = self->document->inputs;
  gboolean has_sets = FALSE;

  for (guint i = 0; i < inputs->len; i++)
    {
      ScopeRole role = ((const ScopeInput *) inputs->pdata[i])->role;

      has_sets |= role != SCOPE_ROLE_ONTOLOGY && role != SCOPE_ROLE_SCORES &&
                  role != SCOPE_ROLE_IMPORTANCE;
    }

  for (guint i = 0; i < inputs->len; i++)
    {
      ScopeInput *input = inputs->pdata[i];
      g_autoptr (ScopeSettings) options = scope_settings_copy (input->options);

      if (input->role == SCOPE_ROLE_SCORES || input->role == SCOPE_ROLE_IMPORTANCE ||
          scope_role_is_beside_sets (input->role))
        continue;

      if (input->role != SCOPE_ROLE_ONTOLOGY || !has_sets)
        scope_flags_apply (self->flags, options, NULL);
      else if (language != NULL)
        g_object_set (options, "language", language, NULL);
      scope_input_set_options (input, options);
    }
}

static gboolean
apply_flags (ScopeCliOptions *self, ScopeSettings *import, GError **error)
{
  g_autoptr (ScopeSettings) trial = self->kind != NULL
                                        ? g_object_new (self->kind->settings->get_type (), NULL)
                                        : NULL;
  g_autoptr (GError) wrong = NULL;

  if ((trial != NULL && !scope_flags_apply (self->flags, trial, &wrong)) ||
      !scope_flags_apply (self->flags, self->document->export, &wrong) ||
      !scope_flags_apply (self->flags, import, &wrong))
    return refuse (error, "%s", wrong->message);

  change_saved_inputs (self, import);
  scope_import_add_main_inputs (import, self->document->inputs);
  for (guint i = 0; self->kind != NULL && self->kind->settings->analysis != NULL &&
                    i < self->document->inputs->len;
       i++)
    ((ScopeInput *) self->document->inputs->pdata[i])->prefers_sets = FALSE;
  scope_import_add_side_inputs (import, self->document->inputs);
  scope_import_add_edits (import, self->document->edits);

  if (count_stdin (self->document) > 1)
    return refuse (error, "%s", _ ("Standard input can be read only once"));
  return TRUE;
}

static gboolean
parse (ScopeCliOptions *self, char **arguments, GError **error)
{
  g_auto (GStrv) words = g_strdupv (arguments);
  g_autoptr (ScopeSettings) import = scope_import_new ();
  gboolean wants_help = FALSE;
  guint n_names;
  char **operands;
  guint n_files;

  self->kind = scope_kinds_find (words[0]);
  self->exports = g_str_equal (words[0], "export");
  if (self->kind == NULL && !self->exports && !g_str_equal (words[0], "info"))
    return refuse (error, _ ("There is no command “%s”"), words[0]);

  if (!parse_flags (self, import, &words, &wants_help, error))
    return FALSE;
  if (wants_help)
    {
      self->help = scope_help_dup_command (words[0], self->kind);
      return TRUE;
    }

  n_names = self->kind != NULL && self->kind->operands != NULL
                ? g_strv_length ((GStrv) self->kind->operands)
                : 0;
  operands = words + (g_strcmp0 (words[1], "--") == 0 ? 2 : 1);
  n_files = g_strv_length (operands);
  if (n_files <= n_names && n_names > 0)
    return refuse (error, _ ("“%s” takes a file, and then %s"), words[0],
                   _ (self->kind->operands_help));
  if (n_files == 0)
    return refuse (error, _ ("“%s” takes a file"), words[0]);

  n_files -= n_names;
  self->figure_operands = g_strdupv (operands + n_files);
  if (!take_files (self, import, operands, n_files, error) || !apply_flags (self, import, error) ||
      !check_outputs (self, error))
    return FALSE;

  for (guint i = 0; i < self->document->inputs->len; i++)
    if (is_stdin (self->document->inputs->pdata[i]))
      return hold_stream (self->document->inputs->pdata[i], stdin, "stdin", error);
  return TRUE;
}

ScopeCliOptions *
scope_cli_options_new (char **arguments, GError **error)
{
  g_autoptr (ScopeCliOptions) self = g_new0 (ScopeCliOptions, 1);

  self->document = scope_document_new ();
  self->flags = scope_flags_new ();
  return parse (self, arguments, error) ? g_steal_pointer (&self) : NULL;
}

void
scope_cli_options_free (ScopeCliOptions *self)
{
  scope_document_free (self->document);
  scope_flags_free (self->flags);
  g_strfreev (self->figure_operands);
  g_strfreev (self->outputs);
  g_free (self->help);
  g_free (self);
}

ScopeSettings *
scope_cli_options_dup_settings (const ScopeCliOptions *self, const ScopeDataset *dataset)
{
  ScopeSettings *settings = scope_kind_dup_fitting_settings (
      self->kind, scope_document_get_settings (self->document, self->kind), dataset);

  if (self->document->file == NULL && self->kind->settings->start_command != NULL)
    self->kind->settings->start_command (settings);

  /* Their values were checked when they were parsed. */
  scope_flags_apply (self->flags, settings, NULL);

  for (guint i = 0; self->figure_operands[i] != NULL; i++)
    {
      g_autofree char *name = g_filename_display_name (self->figure_operands[i]);

      g_object_set (settings, self->kind->operands[i], name, NULL);
    }

  return settings;
}
