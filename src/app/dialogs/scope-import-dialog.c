#include "app/dialogs/scope-import-dialog.h"

#include <glib/gi18n.h>

#include "app/widgets/scope-file-row.h"
#include "app/widgets/scope-setting-row.h"
#include "config.h"
#include "core/util/scope-format.h"
#include "document/scope-import.h"
#include "document/scope-job.h"

#define PREVIEW_SETS 12
#define PREVIEW_MEMBERS 12
#define PREVIEW_CHARS 22
#define PREVIEW_WARNINGS 3

struct _ScopeImportDialog
{
  AdwWindow parent_instance;

  AdwBin *choices;
  GtkLabel *reading;
  GtkLabel *warnings;
  AdwBin *preview;
  GtkWidget *confirm_button;

  ScopeSettings *import;
  ScopeJob *job;
  char *offer; /* what the rows were made for */
};

G_DEFINE_FINAL_TYPE (ScopeImportDialog, scope_import_dialog, ADW_TYPE_WINDOW)

static void
add_rows (ScopeImportDialog *self, GtkListBox *list, const char *names)
{
  g_auto (GStrv) settings = scope_format_split (names);

  for (guint i = 0; settings[i] != NULL; i++)
    gtk_list_box_append (list, scope_setting_row_new (self->import, settings[i]));
}

static void
add_options (ScopeImportDialog *self, GtkListBox *list, const char *name, const GPtrArray *options)
{
  const char *value = scope_settings_get_string (self->import, name);

  if (options != NULL && options->len > 1 &&
      (value == NULL ||
       g_ptr_array_find_with_equal_func ((GPtrArray *) options, value, g_str_equal, NULL)))
    gtk_list_box_append (list, scope_setting_row_new_with_options (self->import, name,
                                                                   _ ("Automatic"), options));
  else if (options == NULL || value != NULL)
    add_rows (self, list, name);
}

/* Without a dataset, all that a table could need. */
static GtkWidget *
new_choices (ScopeImportDialog *self, const ScopeDataset *dataset)
{
  GtkListBox *list = scope_setting_list_new ();

  add_rows (self, list, "shape");

  if (dataset != NULL && dataset->is_annotation)
    {
      gtk_list_box_append (list, scope_file_row_new (self->import, "ontology", 0, _ ("Ontology")));
      add_rows (self, list, "inherit,evidence,without-evidence");
    }
  else if (dataset != NULL && dataset->ontology != NULL)
    {
      add_rows (self, list, "inherit,language,encoding");
    }
  else
    {
      add_options (self, list, "sheet", dataset != NULL ? dataset->sheets : NULL);
      add_rows (self, list, "header,skip,separator,encoding");
      add_options (self, list, "element-column", dataset != NULL ? dataset->headings : NULL);
      add_options (self, list, "set-column", dataset != NULL ? dataset->headings : NULL);
      add_rows (self, list, "counts,merge-case");
    }

  return GTK_WIDGET (list);
}

/* Rows are made anew only if they would differ, so that the focus stays. */
static void
show_choices (ScopeImportDialog *self, const ScopeDataset *dataset)
{
  g_autofree char *headings = dataset != NULL ? scope_format_join (dataset->headings, "\t") : NULL;
  g_autofree char *offer = dataset != NULL ? g_strdup_printf ("%d %d %s", dataset->is_annotation,
                                                              dataset->ontology != NULL, headings)
                                           : g_strdup ("");

  if (self->offer != NULL && (dataset == NULL || g_str_equal (offer, self->offer)))
    return;

  adw_bin_set_child (self->choices, new_choices (self, dataset));
  SCOPE_SWAP (char *, self->offer, offer);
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

static gpointer
load (gpointer import, ScopeProgress *progress, GError **error)
{
  return scope_import_load (import, progress, error);
}

static void
on_loaded (gpointer owner, gpointer result, const GError *error)
{
  ScopeImportDialog *self = owner;
  const ScopeDataset *dataset = result;
  g_autoptr (GString) trouble = g_string_new (dataset == NULL ? error->message : NULL);

  for (guint i = 0; dataset != NULL && i < MIN (dataset->warnings->len, PREVIEW_WARNINGS); i++)
    g_string_append_printf (trouble, "%s%s", i > 0 ? "\n" : "",
                            (const char *) dataset->warnings->pdata[i]);

  gtk_label_set_text (self->reading,
                      dataset != NULL ? dataset->description : _ ("The File Cannot Be Read"));
  gtk_label_set_text (self->warnings, trouble->str);
  gtk_widget_set_visible (GTK_WIDGET (self->warnings), trouble->len > 0);
  gtk_widget_set_sensitive (self->confirm_button, dataset != NULL);
  adw_bin_set_child (self->preview,
                     dataset != NULL && dataset->sets != NULL ? new_preview (dataset->sets) : NULL);
  show_choices (self, dataset);
}

static void
update (ScopeImportDialog *self)
{
  static const ScopeJobType loading = { load, on_loaded, g_object_unref,
                                        (GDestroyNotify) scope_dataset_unref };

  gtk_label_set_text (self->reading, _ ("Reading"));
  scope_job_start (&self->job, &loading, self, scope_settings_copy (self->import));
}

static void
on_confirm_clicked (ScopeImportDialog *self)
{
  g_signal_emit_by_name (self, "confirmed", self->import);
  gtk_window_destroy (GTK_WINDOW (self));
}

static void
scope_import_dialog_dispose (GObject *object)
{
  ScopeImportDialog *self = SCOPE_IMPORT_DIALOG (object);

  scope_job_cancel (&self->job);
  g_clear_object (&self->import);
  g_clear_pointer (&self->offer, g_free);

  G_OBJECT_CLASS (scope_import_dialog_parent_class)->dispose (object);
}

static void
scope_import_dialog_class_init (ScopeImportDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = scope_import_dialog_dispose;
  g_signal_new ("confirmed", SCOPE_TYPE_IMPORT_DIALOG, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 1, SCOPE_TYPE_SETTINGS);

  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
  gtk_widget_class_set_template_from_resource (widget_class, SCOPE_UI "import-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, ScopeImportDialog, choices);
  gtk_widget_class_bind_template_child (widget_class, ScopeImportDialog, reading);
  gtk_widget_class_bind_template_child (widget_class, ScopeImportDialog, warnings);
  gtk_widget_class_bind_template_child (widget_class, ScopeImportDialog, preview);
  gtk_widget_class_bind_template_child (widget_class, ScopeImportDialog, confirm_button);
  gtk_widget_class_bind_template_callback (widget_class, on_confirm_clicked);
}

static void
scope_import_dialog_init (ScopeImportDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWindow *
scope_import_dialog_new (GtkWindow *parent, ScopeSettings *import)
{
  ScopeImportDialog *self = g_object_new (SCOPE_TYPE_IMPORT_DIALOG, "transient-for", parent, NULL);

  self->import = scope_settings_copy (import);
  g_signal_connect_object (self->import, "notify", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  update (self);
  return GTK_WINDOW (self);
}
