/* The ways in which data gets into a window. */

#include "app/scope-window-private.h"

#include <glib/gi18n.h>

#include "app/dialogs/scope-import-dialog.h"
#include "app/dialogs/scope-models-dialog.h"
#include "app/scope-dialogs.h"
#include "config.h"
#include "figure/boxes/scope-boxes.h"

static const struct
{
  const char *name;
  const char *setting;
  const char *file;
} example_extras[] = {
  { "dna-metabolism.obo", "scores", "dna-scores.tsv" },
  { "dna-metabolism.obo", "importance", "dna-importance.tsv" },
  { "histones.gaf", "ontology", "histones.obo" },
};

void
scope_window_open (ScopeWindow *self, GFile *file)
{
  g_autoptr (GError) error = NULL;
  gboolean is_document = scope_file_is_document (file);
  g_autoptr (ScopeDocument) document = is_document ? scope_document_read (file, &error)
                                                   : scope_document_new ();

  if (document == NULL)
    {
      scope_show_error (GTK_WIDGET (self), _ ("The File Cannot Be Read"), error);
      return;
    }

  if (!is_document)
    scope_import_add_file (document->import, file);
  scope_window_load (self, document);
}

void
scope_window_open_files (ScopeWindow *self, GFile *const *files, guint n_files)
{
  g_autoptr (ScopeDocument) document = scope_document_new ();

  if (n_files > 1 && scope_files_belong_together (files, n_files))
    {
      for (guint i = 0; i < n_files; i++)
        scope_import_add_file (document->import, files[i]);
      scope_window_load (self, document);
      return;
    }

  for (guint i = 0; i < n_files; i++)
    scope_window_open (i == 0 ? self : scope_window_new_beside (self), files[i]);
}

void
scope_window_ask_files (ScopeWindow *self)
{
  scope_ask_files_to_open (self, _ ("Open File"), (ScopeFilesFunc) scope_window_open_files);
}

static char *
dup_example_uri (const char *name)
{
  return g_strconcat ("resource://" SCOPE_RESOURCES "/examples/", name, NULL);
}

void
scope_window_open_example (ScopeWindow *self, const char *name)
{
  g_autoptr (ScopeDocument) document = scope_document_new ();
  g_autofree char *uri = dup_example_uri (name);

  scope_settings_append (document->import, "files", uri);

  for (guint i = 0; i < G_N_ELEMENTS (example_extras); i++)
    {
      g_autofree char *extra = dup_example_uri (example_extras[i].file);

      if (g_str_equal (example_extras[i].name, name))
        scope_settings_parse (document->import,
                              g_object_class_find_property (G_OBJECT_GET_CLASS (document->import),
                                                            example_extras[i].setting),
                              extra, NULL);
    }

  scope_window_load (self, document);
}

void
scope_window_type_sizes (ScopeWindow *self)
{
  g_autoptr (ScopeDocument) document = scope_document_new ();

  g_object_set (document->import, "text", "A 10\nB 7\nC 4\nA B 3\nB C 2\n", "shape",
                SCOPE_FORMAT_AREAS, NULL);
  scope_window_load (self, document);
}

static void
on_text_pasted (GObject *clipboard, GAsyncResult *result, gpointer data)
{
  g_autoptr (ScopeWindow) self = data;
  g_autofree char *text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);
  g_autoptr (ScopeDocument) document = scope_document_new ();

  if (gtk_window_get_application (GTK_WINDOW (self)) == NULL)
    return;

  g_object_set (document->import, "text", text, "name", _ ("Pasted data"), NULL);
  if (text != NULL)
    scope_window_load (self, document);
  else
    scope_window_toast (self, "%s", _ ("The clipboard holds no text"));
}

void
scope_window_paste (ScopeWindow *self)
{
  gdk_clipboard_read_text_async (gtk_widget_get_clipboard (GTK_WIDGET (self)), NULL, on_text_pasted,
                                 g_object_ref (self));
}

/* New choices for the open data are an edit, which can be undone. */
static void
on_import_confirmed (ScopeWindow *self, ScopeSettings *import)
{
  static const char *const sources[] = { "files", "text", NULL };
  g_autoptr (ScopeDocument) document = scope_document_new ();

  if (self->document != NULL && scope_settings_equal (import, self->document->import, sources))
    {
      scope_settings_assign (self->document->import, import);
      return;
    }

  scope_settings_assign (document->import, import);
  document->confirmed = TRUE;
  scope_window_load (self, document);
}

void
scope_window_ask_import (ScopeWindow *self, ScopeSettings *import)
{
  GtkWindow *dialog = scope_import_dialog_new (GTK_WINDOW (self), import);

  g_signal_connect_object (dialog, "confirmed", G_CALLBACK (on_import_confirmed), self,
                           G_CONNECT_SWAPPED);
  gtk_window_present (dialog);
}

static void
on_models_confirmed (ScopeWindow *self, const ScopeDocument *document)
{
  if (self->document != NULL && scope_settings_equal (document->import, self->document->import,
                                                      (const char *[]){ "files", "text", NULL }))
    scope_document_assign (self->document, document);
  else
    scope_window_load (self, document);
}

void
scope_window_ask_models (ScopeWindow *self)
{
  gboolean has_terms = self->dataset != NULL && self->dataset->ontology != NULL;
  GtkWindow *dialog = scope_models_dialog_new (GTK_WINDOW (self),
                                               has_terms ? self->document : NULL);

  g_signal_connect_object (dialog, "confirmed", G_CALLBACK (on_models_confirmed), self,
                           G_CONNECT_SWAPPED);
  gtk_window_present (dialog);
}

static void
append_cell (GString *table, const char *text, char end)
{
  g_autoptr (GString) cell = g_string_new (text);

  g_string_replace (cell, "\"", "\"\"", 0);
  g_string_append_printf (table, "\"%s\"%c", cell->str, end);
}

/* As a long table of the listed members, with every set that they are in. */
void
scope_window_open_members (ScopeWindow *self)
{
  const ScopeMembers *members = scope_inspector_get_members (self->inspector);
  const ScopeSets *sets = self->dataset->sets;
  g_autoptr (GHashTable) wanted = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GString) table = g_string_new ("element,set\n");
  g_autoptr (ScopeDocument) document = scope_document_new ();

  for (guint g = 0; g < members->groups->len; g++)
    {
      const GPtrArray *names = g_array_index (members->groups, ScopeMemberGroup, g).names;

      for (guint i = 0; i < names->len; i++)
        g_hash_table_add (wanted, names->pdata[i]);
    }

  for (guint s = 0; s < scope_sets_get_count (sets); s++)
    {
      g_autoptr (GPtrArray) names = scope_sets_list_members (sets, s);

      for (guint i = 0; i < names->len; i++)
        if (g_hash_table_contains (wanted, names->pdata[i]))
          {
            append_cell (table, names->pdata[i], ',');
            append_cell (table, scope_sets_get (sets, s)->name, '\n');
          }
    }

  document->kind = scope_kinds_find ("boxes");
  g_object_set (document->import, "text", table->str, "name", _ ("Selected members"), "shape",
                SCOPE_FORMAT_LONG, NULL);
  g_object_set (scope_document_get_settings (document, document->kind), "columns",
                SCOPE_COLUMNS_ELEMENTS, NULL);
  scope_window_load (scope_window_new_beside (self), document);
}

/* On a graph, a table is more scores; on annotations, an ontology has their names. */
static gboolean
add_to_open_data (ScopeWindow *self, GFile *file)
{
  g_autofree char *uri = g_file_get_uri (file);

  if (self->dataset == NULL)
    return FALSE;

  if (self->dataset->is_annotation && scope_name_is_ontology (uri))
    g_object_set (self->document->import, "ontology", uri, NULL);
  else if (self->dataset->sets == NULL && scope_name_is_table (uri))
    scope_settings_append (self->document->import, "scores", uri);
  else
    return FALSE;

  return TRUE;
}

static gboolean
on_drop (ScopeWindow *self, const GValue *value)
{
  g_autoptr (GPtrArray) others = g_ptr_array_new ();

  for (const GSList *file = g_value_get_boxed (value); file != NULL; file = file->next)
    if (!add_to_open_data (self, file->data))
      g_ptr_array_add (others, file->data);

  scope_window_open_files (self, (GFile **) others->pdata, others->len);
  return TRUE;
}

void
scope_window_accept_drops (ScopeWindow *self)
{
  GtkDropTarget *target = gtk_drop_target_new (GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

  g_signal_connect_swapped (target, "drop", G_CALLBACK (on_drop), self);
  gtk_widget_add_controller (GTK_WIDGET (self->pages), GTK_EVENT_CONTROLLER (target));
}
