#include "app/dialogs/scope-import-dialog.h"

#include <glib/gi18n.h>

#include "app/dialogs/scope-dialogs.h"
#include "app/dialogs/scope-import-rows.h"
#include "app/widgets/scope-messages.h"
#include "app/widgets/scope-setting-row.h"
#include "assembly/scope-assemble.h"
#include "config.h"
#include "core/platform/scope-file.h"
#include "core/util/scope-format.h"
#include "document/scope-job.h"
#include "io/tables/scope-recipe-save.h"

#define PREVIEW_SETS 12
#define PREVIEW_MEMBERS 12
#define PREVIEW_CHARS 22
#define PREVIEW_WARNINGS 3

struct _ScopeImportDialog
{
  AdwWindow parent_instance;

  AdwWindowTitle *heading;
  AdwBin *choices;
  GtkLabel *reading;
  GtkLabel *warnings;
  GtkWidget *advice_button;
  AdwBin *preview;
  GtkWidget *confirm_button;

  GtkCheckButton *for_all;
  GtkWidget *recipe_button;
  GtkEditable *recipe_title;
  AdwToastOverlay *toasts;

  ScopeInput *input;
  ScopeInput *ontology; /* that goes with it, or NULL */
  ScopeSettings *options;
  GPtrArray *remedy; /* that the button tries, or NULL */
  ScopeJob *job;
  char *signature; /* what the rows were made for */
};

G_DEFINE_FINAL_TYPE (ScopeImportDialog, scope_import_dialog, ADW_TYPE_WINDOW)

/* Rows are made anew only if they would differ, so that the focus stays. */
static void
show_choices (ScopeImportDialog *self)
{
  g_autofree char *signature = scope_import_rows_dup_signature (self->input);
  const ScopeReading *attempt = self->input->attempt;

  if (self->signature != NULL && ((attempt->error != NULL && attempt->hints.headings->len == 0) ||
                                  g_str_equal (signature, self->signature)))
    return;

  adw_bin_set_child (self->choices, scope_import_rows_new (self->input, self->options));
  SCOPE_SWAP (char *, self->signature, signature);
}

static void
add_cell (GtkGrid *grid, guint column, guint row, const char *text, const char *css_class)
{
  gtk_grid_attach (grid,
                   g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "ellipsize",
                                 PANGO_ELLIPSIZE_END, "width-chars",
                                 (int) MIN (g_utf8_strlen (text, -1), PREVIEW_CHARS),
                                 "max-width-chars", PREVIEW_CHARS, "css-classes",
                                 (const char *[]){ css_class, NULL }, NULL),
                   (int) column, (int) row, 1, 1);
}

static GtkWidget *
new_preview (const ScopeSets *sets)
{
  GtkGrid *grid = g_object_new (GTK_TYPE_GRID, "column-spacing", 18, "row-spacing", 4, NULL);

  for (guint s = 0; s < MIN (scope_sets_get_count (sets), PREVIEW_SETS); s++)
    {
      const ScopeSet *set = scope_sets_get (sets, s);

      add_cell (grid, s, 0, set->name, "heading");
      add_cell (grid, s, 1, scope_format_size (set->size).text, "dim-label");
      for (guint i = 0;
           scope_sets_have_members (sets) && i < MIN (set->members->len, PREVIEW_MEMBERS); i++)
        add_cell (grid, s, i + 2,
                  scope_names_get (scope_sets_get_elements (sets),
                                   g_array_index (set->members, guint, i)),
                  NULL);
    }

  return GTK_WIDGET (grid);
}

typedef struct
{
  ScopeInput *input; /* with its reading */
  ScopeDataset *dataset;
} Preview;

static void
preview_free (gpointer data)
{
  Preview *preview = data;

  scope_input_free (preview->input);
  scope_dataset_unref (preview->dataset);
  g_free (preview);
}

static gpointer
make_preview (gpointer data, ScopeProgress *progress, GError **error)
{
  GPtrArray *inputs = data;
  ScopeInput *input = inputs->pdata[0];
  g_autoptr (GArray) edits = scope_edits_new ();
  g_autoptr (ScopeJoin) join = NULL;

  if (input->attempt == NULL)
    {
      g_autoptr (ScopeReading) attempt = scope_input_read (input, FALSE, progress);

      scope_input_set_attempt (input, attempt);
    }

  join = scope_join_new (inputs, progress, error);
  if (join == NULL)
    return NULL;
  return g_memdup2 (&(Preview){ scope_input_copy (input), scope_assemble (join, inputs, edits) },
                    sizeof (Preview));
}

/* That of the first doubt which has one, or NULL. */
static GPtrArray *
find_remedy (const ScopeDiagnostics *diagnostics)
{
  for (guint i = 0; i < diagnostics->items->len; i++)
    if (scope_diagnostics_get (diagnostics, i)->severity == SCOPE_SEVERITY_DOUBT &&
        scope_diagnostics_get (diagnostics, i)->remedy->len > 0)
      return scope_diagnostics_get (diagnostics, i)->remedy;
  return NULL;
}

static void
show_remedy (ScopeImportDialog *self, GPtrArray *remedy)
{
  g_autofree char *title = remedy != NULL ? scope_remedy_dup_title (remedy) : NULL;

  g_clear_pointer (&self->remedy, g_ptr_array_unref);
  self->remedy = remedy != NULL ? g_ptr_array_ref (remedy) : NULL;
  gtk_widget_set_tooltip_text (self->advice_button, title);
  gtk_widget_set_visible (self->advice_button, remedy != NULL && remedy->len > 0);
}

static void
on_previewed (gpointer owner, gpointer result, const GError *error)
{
  ScopeImportDialog *self = owner;
  const Preview *preview = result;
  const ScopeDatasetInput *outcome = &g_array_index (preview->dataset->inputs, ScopeDatasetInput,
                                                     0);
  const ScopeDiagnostics *warnings = preview->dataset->diagnostics;
  gboolean failed = outcome->error != NULL;
  g_autoptr (GString) trouble = g_string_new (failed ? outcome->error->message : NULL);

  /* Options that are applied after the reading can then be tried without reading again. */
  scope_input_free (self->input);
  self->input = scope_input_copy (preview->input);

  for (guint i = 0; !failed && i < MIN (warnings->items->len, PREVIEW_WARNINGS); i++)
    g_string_append_printf (trouble, "%s%s", i > 0 ? "\n" : "",
                            scope_diagnostics_get (warnings, i)->text);

  gtk_label_set_text (self->reading, failed ? _ ("The File Cannot Be Read") : outcome->description);
  scope_label_set_message (self->warnings, trouble->str);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->warnings), gtk_label_get_text (self->warnings));
  gtk_widget_set_visible (GTK_WIDGET (self->warnings), trouble->len > 0);
  if (failed && self->input->attempt->error != NULL)
    show_remedy (self, self->input->attempt->diagnostics->remedy);
  else
    show_remedy (self, find_remedy (failed ? self->input->attempt->diagnostics : warnings));
  gtk_widget_set_sensitive (self->confirm_button, !failed);
  gtk_widget_set_sensitive (self->recipe_button, TRUE);
  adw_bin_set_child (self->preview,
                     !failed && outcome->n_sets > 0 ? new_preview (preview->dataset->sets) : NULL);
  gtk_widget_set_visible (self->recipe_button,
                          !failed && scope_recipe_can_save (self->input->reading));
  show_choices (self);
}

static void
update (ScopeImportDialog *self)
{
  static const ScopeJobType previewing = { make_preview, on_previewed,
                                           (GDestroyNotify) g_ptr_array_unref, preview_free };
  GPtrArray *inputs = scope_input_list_new ();

  scope_input_set_options (self->input, self->options);
  g_ptr_array_add (inputs, scope_input_copy (self->input));
  if (self->ontology != NULL)
    g_ptr_array_add (inputs, scope_input_copy (self->ontology));

  gtk_label_set_text (self->reading, _ ("Reading…"));
  gtk_widget_set_visible (self->advice_button, FALSE);
  gtk_widget_set_sensitive (self->recipe_button, FALSE);
  scope_job_start (&self->job, &previewing, self, inputs);
}

static void
on_advice_clicked (ScopeImportDialog *self)
{
  const GPtrArray *advice = self->remedy;
  g_autoptr (ScopeSettings) options = scope_settings_copy (self->options);

  for (guint i = 0; i < advice->len; i += 2)
    scope_settings_parse (options,
                          g_object_class_find_property (G_OBJECT_GET_CLASS (options),
                                                        advice->pdata[i]),
                          advice->pdata[i + 1], NULL);

  /* The rows are made anew, as a column may now be named by its number. */
  g_clear_pointer (&self->signature, g_free);
  scope_settings_assign (self->options, options);
}

static void
on_recipe_named (ScopeImportDialog *self)
{
  g_autofree char *title = g_strstrip (g_strdup (gtk_editable_get_text (self->recipe_title)));
  g_autofree char *markup =
      g_markup_printf_escaped (_ ("Tables like this one will be read as “%s”"), title);
  g_autoptr (GError) error = NULL;

  if (*title == '\0')
    return;

  gtk_menu_button_popdown (GTK_MENU_BUTTON (self->recipe_button));
  if (scope_recipe_save (title, self->input->reading, self->options, &error))
    adw_toast_overlay_add_toast (self->toasts, adw_toast_new (markup));
  else
    scope_show_error (GTK_WIDGET (self), _ ("Nothing Was Saved"), error);
}

static void
on_confirm_clicked (ScopeImportDialog *self)
{
  scope_commit_typing (GTK_WIDGET (self));
  g_signal_emit_by_name (self, "confirmed", self->options,
                         gtk_check_button_get_active (self->for_all));
  gtk_window_destroy (GTK_WINDOW (self));
}

static void
scope_import_dialog_dispose (GObject *object)
{
  ScopeImportDialog *self = SCOPE_IMPORT_DIALOG (object);

  scope_job_cancel (&self->job);
  g_clear_object (&self->options);
  g_clear_pointer (&self->remedy, g_ptr_array_unref);
  g_clear_pointer (&self->input, scope_input_free);
  g_clear_pointer (&self->ontology, scope_input_free);
  g_clear_pointer (&self->signature, g_free);

  G_OBJECT_CLASS (scope_import_dialog_parent_class)->dispose (object);
}

static void
scope_import_dialog_class_init (ScopeImportDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = scope_import_dialog_dispose;
  g_signal_new ("confirmed", SCOPE_TYPE_IMPORT_DIALOG, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 2, SCOPE_TYPE_SETTINGS, G_TYPE_BOOLEAN);

  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
  gtk_widget_class_set_template_from_resource (widget_class, SCOPE_UI "import-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, ScopeImportDialog, choices);
  gtk_widget_class_bind_template_child (widget_class, ScopeImportDialog, heading);
  gtk_widget_class_bind_template_child (widget_class, ScopeImportDialog, reading);
  gtk_widget_class_bind_template_child (widget_class, ScopeImportDialog, warnings);
  gtk_widget_class_bind_template_child (widget_class, ScopeImportDialog, advice_button);
  gtk_widget_class_bind_template_child (widget_class, ScopeImportDialog, preview);
  gtk_widget_class_bind_template_child (widget_class, ScopeImportDialog, confirm_button);
  gtk_widget_class_bind_template_child (widget_class, ScopeImportDialog, for_all);
  gtk_widget_class_bind_template_child (widget_class, ScopeImportDialog, recipe_button);
  gtk_widget_class_bind_template_child (widget_class, ScopeImportDialog, recipe_title);
  gtk_widget_class_bind_template_child (widget_class, ScopeImportDialog, toasts);
  gtk_widget_class_bind_template_callback (widget_class, on_advice_clicked);
  gtk_widget_class_bind_template_callback (widget_class, on_recipe_named);
  gtk_widget_class_bind_template_callback (widget_class, on_confirm_clicked);
}

static void
scope_import_dialog_init (ScopeImportDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

static char *
dup_extension (const ScopeInput *input)
{
  g_autofree char *name = g_path_get_basename (input->uri != NULL ? input->uri : "");
  g_autofree char *stem = scope_name_dup_stem (name);

  return g_ascii_strdown (name + strlen (stem), -1);
}

gboolean
scope_import_dialog_are_alike (const ScopeInput *input, const ScopeInput *other)
{
  g_autofree char *extension = dup_extension (input);
  g_autofree char *other_extension = dup_extension (other);
  ScopeRole role = scope_input_get_role (input);
  ScopeRole other_role = scope_input_get_role (other);

  return input->is_text == other->is_text && g_str_equal (extension, other_extension) &&
         (role == other_role || role == SCOPE_ROLE_AUTO || other_role == SCOPE_ROLE_AUTO);
}

GtkWindow *
scope_import_dialog_new (GtkWindow *parent, const GPtrArray *inputs, guint id)
{
  ScopeImportDialog *self = g_object_new (SCOPE_TYPE_IMPORT_DIALOG, "transient-for", parent, NULL);
  const ScopeReading *ontology = scope_input_list_get_ontology (inputs);
  g_autofree char *name = NULL;
  g_autofree char *label = NULL;
  guint n_alike = 0;

  self->input = scope_input_copy (scope_input_list_find (inputs, id));
  self->options = scope_settings_copy (self->input->options);

  for (guint i = 0; i < inputs->len; i++)
    {
      const ScopeInput *other = inputs->pdata[i];

      if (other->id != id && ontology != NULL && other->reading == ontology)
        self->ontology = scope_input_copy (other);
      n_alike += other->id != id && scope_import_dialog_are_alike (self->input, other);
    }

  name = scope_input_dup_name (self->input);
  adw_window_title_set_subtitle (self->heading, name);
  label = g_strdup_printf (ngettext ("Use these options for the %u other input of this kind",
                                     "Use these options for the %u other inputs of this kind",
                                     n_alike),
                           n_alike);
  gtk_check_button_set_label (self->for_all, label);
  gtk_widget_set_visible (GTK_WIDGET (self->for_all), n_alike > 0);

  g_signal_connect_object (self->options, "notify", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  update (self);
  return GTK_WINDOW (self);
}
