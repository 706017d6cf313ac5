#include <errno.h>
#include <glib/gi18n.h>

#include "assembly/scope-assemble.h"
#include "cli/scope-cli-options.h"
#include "cli/scope-help.h"
#include "cli/scope-info.h"
#include "cli/scope-terminal.h"
#include "config.h"
#include "core/platform/scope-i18n.h"
#include "core/util/scope-error.h"
#include "figure/export/scope-export.h"

enum
{
  STATUS_SUCCESS,
  STATUS_FAILURE,
  STATUS_WRONG_CALL,
};

/* What one pass over the inputs is for. */
typedef struct
{
  char **outputs; /* or NULL */
  gboolean json;
  gboolean warns;
} Pass;

static void
tell (const Pass *pass, const ScopeDiagnostics *diagnostics)
{
  g_autoptr (GPtrArray) texts = scope_diagnostics_spell (diagnostics);

  for (guint i = 0; pass->warns && i < texts->len; i++)
    scope_terminal_say (stderr,
                        scope_diagnostics_get (diagnostics, i)->severity == SCOPE_SEVERITY_NOTE
                            ? _ ("Note: %s")
                            : _ ("Warning: %s"),
                        (const char *) texts->pdata[i]);
}

static void
print_taking_json (JsonObject *report)
{
  g_autoptr (JsonObject) owned = report;
  g_autofree char *text = scope_json_to_string (owned, FALSE);

  (void) puts (text);
}

static void
print_taking_text (char *text)
{
  scope_terminal_say (stdout, "%s", text);
  g_free (text);
}

static gboolean
write_output (ScopeSettings *export, ScopeFigure *figure, const char *output, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_commandline_arg (output);
  g_autofree char *name = g_filename_display_name (output);
  g_autofree char *note = NULL;
  g_autofree char *warning = NULL;

  if (!scope_export_to_file (export, figure, file, NULL, error))
    return FALSE;

  note = scope_export_dup_height_note (export, scope_figure_get_scene (figure),
                                       scope_export_format_for_name (output));
  if (note != NULL)
    {
      warning = g_strdup_printf (_ ("%s: %s"), name, note);
      scope_terminal_say (stderr, _ ("Warning: %s"), warning);
    }

  return TRUE;
}

static gboolean
run_figure (const ScopeCliOptions *options, const Pass *pass, ScopeDataset *dataset, GError **error)
{
  g_autoptr (ScopeSettings) settings = scope_cli_options_dup_settings (options, dataset);
  ScopePage page = scope_export_get_page (options->document->export);
  g_autoptr (ScopeFigure) figure = scope_figure_new_on_page (options->kind->get_figure_type (),
                                                             dataset, settings, &page, NULL, NULL,
                                                             error);

  if (figure == NULL)
    {
      g_prefix_error (error, "%s: ", dataset->name);
      return FALSE;
    }

  tell (pass, scope_figure_get_notes (figure));

  for (char **output = pass->outputs; output != NULL && *output != NULL; output++)
    if (!write_output (options->document->export, figure, *output, error))
      return FALSE;

  if (pass->json)
    {
      print_taking_json (scope_figure_to_json (figure));
    }
  else if (pass->outputs == NULL)
    {
      g_autoptr (ScopeInfoList) info = scope_figure_summarize (figure);

      print_taking_text (scope_info_list_to_string (info));
    }

  return TRUE;
}

static gboolean
run_pass (ScopeCliOptions *options, const Pass *pass, GError **error)
{
  g_autoptr (GPtrArray) inputs = scope_input_list_copy (options->document->inputs);
  g_autoptr (ScopeDataset) dataset = NULL;

  if (options->exports || (options->kind != NULL && !options->kind->is_table))
    scope_typesetter_prepare ();
  dataset = scope_read_and_assemble (inputs, options->document->edits, NULL, error);
  if (dataset == NULL)
    return FALSE;

  tell (pass, dataset->diagnostics);
  if (options->exports)
    options->kind = options->document->kind != NULL ? options->document->kind
                                                    : scope_kinds_choose (dataset);

  if (options->kind != NULL && !scope_kind_suits (options->kind, dataset))
    {
      g_set_error (error, SCOPE_ERROR, SCOPE_ERROR_SETTING,
                   _ ("“%s” does not suit what was read, which is %s. Try “%s”."),
                   options->kind->name, dataset->description, scope_kinds_choose (dataset)->name);
      g_prefix_error (error, "%s: ", dataset->name);
      return FALSE;
    }
  if (options->kind != NULL)
    return run_figure (options, pass, dataset, error);

  if (pass->json)
    print_taking_json (scope_info_to_json (dataset));
  else
    print_taking_text (scope_info_to_string (dataset));
  return TRUE;
}

static GStrv
list_outputs (const ScopeCliOptions *options, gboolean tables)
{
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();

  for (char **output = options->outputs; output != NULL && *output != NULL; output++)
    if ((scope_export_format_for_name (*output) == SCOPE_EXPORT_TSV) == tables)
      g_strv_builder_add (builder, *output);
  return g_strv_builder_end (builder);
}

/* Pictures are in the user's language, while JSON and a TSV beside it are the same in all. Names
 * and notes get their words as they are made, from the reading onwards, so where the two differ
 * each needs its own pass. */
static gboolean
run (ScopeCliOptions *options, GError **error)
{
  g_auto (GStrv) pictures = list_outputs (options, FALSE);
  g_auto (GStrv) tables = list_outputs (options, TRUE);
  Pass pass = { options->outputs, options->json, .warns = TRUE };

  if (options->json && pictures[0] != NULL && scope_i18n_is_on ())
    {
      if (!scope_cli_options_hold_pipes (options, error) ||
          !run_pass (options, &(Pass){ pictures, .warns = TRUE }, error))
        return FALSE;
      pass = (Pass){ tables, .json = TRUE };
    }

  if (options->json)
    scope_i18n_turn_off ();
  return run_pass (options, &pass, error);
}

static int
dispatch (char **arguments)
{
  g_autofree char *usage = scope_help_dup_usage ();
  g_autoptr (ScopeCliOptions) options = NULL;
  g_autoptr (GError) error = NULL;

  if (arguments[0] == NULL)
    {
      scope_terminal_say (stderr, "%s", usage);
      return STATUS_WRONG_CALL;
    }

  if (g_str_equal (arguments[0], "--help") || g_str_equal (arguments[0], "-h") ||
      g_str_equal (arguments[0], "--version"))
    {
      scope_terminal_say (stdout, "%s",
                          g_str_equal (arguments[0], "--version") ? "setscope-cli " PACKAGE_VERSION
                                                                  : usage);
      return STATUS_SUCCESS;
    }

  options = scope_cli_options_new (arguments, &error);
  if (options != NULL && options->help != NULL)
    {
      scope_terminal_say (stdout, "%s", options->help);
      return STATUS_SUCCESS;
    }

  if (options != NULL && run (options, &error))
    return STATUS_SUCCESS;

  scope_terminal_say (stderr, "setscope-cli: %s", error->message);
  if (error->domain != G_OPTION_ERROR)
    return STATUS_FAILURE;

  scope_terminal_say (stderr, "%s", _ ("Try “setscope-cli --help”."));
  return STATUS_WRONG_CALL;
}

int
main (int argc, char **argv)
{
  int status;

  /* Files are local. Looking for GVfs would cost more than most commands do. */
  g_setenv ("GIO_USE_VFS", "local", FALSE);
  g_set_prgname ("setscope-cli");
  scope_i18n_init ();

  status = dispatch (argv + MIN (argc, 1));

  if (fflush (stdout) != 0 || ferror (stdout))
    {
      scope_terminal_say (stderr, _ ("setscope-cli: cannot write the output: %s"),
                          g_strerror (errno));
      return STATUS_FAILURE;
    }

  return status;
}
