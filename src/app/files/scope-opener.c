#include "app/files/scope-opener.h"

#include <glib/gi18n.h>

#include "app/dialogs/scope-dialogs.h"
#include "app/widgets/scope-toast.h"
#include "config.h"
#include "core/platform/scope-file.h"
#include "core/util/scope-format.h"
#include "io/sets/scope-read-sets.h"

#define N_FIRST_LISTS 3

static const struct
{
  const char *name;
  const char *file;
  ScopeRole role;
} example_extras[] = {
  { "dna-metabolism.obo", "dna-scores.tsv", SCOPE_ROLE_SCORES },
  { "dna-metabolism.obo", "dna-importance.tsv", SCOPE_ROLE_IMPORTANCE },
  { "histones.gaf", "histones.obo", SCOPE_ROLE_ONTOLOGY },
  { "myoblasts/myoblasts.gmt", "myoblasts/tested.txt", SCOPE_ROLE_BACKGROUND },
  { "myoblasts/myoblasts.gmt", "myoblasts/processes.gaf.gz", SCOPE_ROLE_ANNOTATIONS },
  { "myoblasts/myoblasts.gmt", "myoblasts/go.obo.gz", SCOPE_ROLE_ONTOLOGY },
  { "predictors/truth.tsv", "predictors/go.obo", SCOPE_ROLE_ONTOLOGY },
  { "predictors/truth.tsv", "predictors/earlier.tsv", SCOPE_ROLE_ANNOTATIONS },
  { "predictors/truth.tsv", "predictors/Pfam.tsv", SCOPE_ROLE_PREDICTIONS },
  { "predictors/truth.tsv", "predictors/PROSITE.tsv", SCOPE_ROLE_PREDICTIONS },
  { "predictors/truth.tsv", "predictors/Symbol.tsv", SCOPE_ROLE_PREDICTIONS },
};

struct _ScopeOpener
{
  GObject parent_instance;

  GtkWindow *window; /* a weak pointer, as a paste may outlast it */
  AdwToastOverlay *toasts;
  ScopeLoader *loader;
};

G_DEFINE_FINAL_TYPE (ScopeOpener, scope_opener, G_TYPE_OBJECT)

static ScopeInput *
new_file_input (GFile *file)
{
  g_autofree char *uri = g_file_get_uri (file);

  return scope_input_new_for_uri (uri);
}

/* Of GFile: the same, with each folder replaced by its files. */
static GPtrArray *
expand_folders (GFile *const *files, guint n_files)
{
  GPtrArray *expanded = g_ptr_array_new_with_free_func (g_object_unref);

  for (guint i = 0; i < n_files; i++)
    g_ptr_array_extend_and_steal (expanded, scope_file_expand (files[i]));
  return expanded;
}

void
scope_opener_open_files (ScopeOpener *self, GFile *const *files, guint n_files)
{
  g_autoptr (GPtrArray) expanded = NULL;
  g_autoptr (ScopeDocument) document = NULL;
  g_autoptr (GHashTable) ids = NULL;
  gboolean is_taken;

  g_return_if_fail (SCOPE_IS_OPENER (self));

  expanded = expand_folders (files, n_files);
  document = scope_document_new ();
  ids = scope_input_list_dup_file_ids (document->inputs);
  for (guint i = 0; i < expanded->len; i++)
    if (!scope_file_is_document (expanded->pdata[i]) &&
        g_hash_table_add (ids, scope_file_dup_id (expanded->pdata[i])))
      scope_input_list_take (document->inputs, new_file_input (expanded->pdata[i]));
  for (guint i = 0; document->inputs->len > 1 && i < document->inputs->len; i++)
    scope_input_set_option (document->inputs->pdata[i], "among-others", TRUE, NULL);

  is_taken = document->inputs->len > 0;
  if (is_taken)
    scope_loader_load_document (self->loader, document);

  for (guint i = 0; i < expanded->len; i++)
    if (scope_file_is_document (expanded->pdata[i]))
      {
        ScopeLoader *loader = scope_loader_find (gtk_window_get_application (self->window),
                                                 expanded->pdata[i]);

        if (loader == NULL)
          loader = is_taken ? scope_loader_create_window (self->loader) : self->loader;
        is_taken |= loader == self->loader;
        scope_loader_load_file (loader, expanded->pdata[i]);
      }
}

/* What is being opened in an empty window can be added to already. NULL if there is neither. */
static ScopeWorkspace *
get_target (ScopeOpener *self)
{
  ScopeWorkspace *shown = scope_loader_get_workspace (self->loader);

  return shown != NULL ? shown : scope_loader_get_incoming (self->loader);
}

/* A document cannot be added, and is opened. */
static void
add_files (ScopeOpener *self, GFile *const *given, guint n_given)
{
  g_autoptr (GPtrArray) expanded = expand_folders (given, n_given);
  GFile *const *files = (GFile **) expanded->pdata;
  guint n_files = expanded->len;
  g_autoptr (GPtrArray) documents = g_ptr_array_new ();
  g_autoptr (GPtrArray) repeated = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GHashTable) ids = NULL;
  ScopeWorkspace *workspace = get_target (self);

  if (workspace == NULL || n_files == 0)
    {
      scope_opener_open_files (self, files, n_files);
      return;
    }

  ids = scope_input_list_dup_file_ids (scope_workspace_get_document (workspace)->inputs);
  scope_workspace_begin_step (workspace);
  for (guint i = 0; i < n_files; i++)
    {
      if (scope_file_is_document (files[i]))
        g_ptr_array_add (documents, files[i]);
      else if (g_hash_table_add (ids, scope_file_dup_id (files[i])))
        scope_workspace_take_input (workspace, new_file_input (files[i]));
      else
        g_ptr_array_add (repeated, scope_file_dup_name (files[i]));
    }
  scope_workspace_end_step (workspace);

  if (repeated->len == 1)
    scope_toast (self->toasts, _ ("“%s” is an input already"), (const char *) repeated->pdata[0]);
  else if (repeated->len > 1)
    scope_toast (self->toasts, _ ("%s of the files are inputs already"),
                 scope_format_size (repeated->len).text);

  scope_opener_open_files (self, (GFile **) documents->pdata, documents->len);
}

void
scope_opener_ask_files (ScopeOpener *self)
{
  g_return_if_fail (SCOPE_IS_OPENER (self));

  scope_ask_files_to_open (self->window, self, _ ("Open File"),
                           (ScopeFilesFunc) scope_opener_open_files);
}

void
scope_opener_ask_files_to_add (ScopeOpener *self)
{
  g_return_if_fail (SCOPE_IS_OPENER (self));

  scope_ask_files_to_open (self->window, self, _ ("Add Files"), (ScopeFilesFunc) add_files);
}

/* A GMT is taken for sets unless it is chosen in this way. */
static void
add_file_as (ScopeOpener *self, GFile *file, ScopeRole role)
{
  ScopeWorkspace *workspace = scope_loader_get_workspace (self->loader);
  ScopeInput *input;

  if (workspace == NULL)
    return;

  input = new_file_input (file);
  scope_input_set_role (input, role);
  scope_workspace_take_input (workspace, input);
}

static void
on_background_chosen (gpointer self, GFile *file)
{
  add_file_as (self, file, SCOPE_ROLE_BACKGROUND);
}

void
scope_opener_ask_background (ScopeOpener *self)
{
  g_return_if_fail (SCOPE_IS_OPENER (self));

  scope_ask_file_to_open (self->window, self, _ ("Choose a Background List"), on_background_chosen);
}

static void
on_annotations_chosen (gpointer self, GFile *file)
{
  add_file_as (self, file, SCOPE_ROLE_ANNOTATIONS);
}

void
scope_opener_ask_annotations (ScopeOpener *self)
{
  g_return_if_fail (SCOPE_IS_OPENER (self));

  scope_ask_file_to_open (self->window, self, _ ("Add Annotations"), on_annotations_chosen);
}

static void
on_models_chosen (gpointer owner, GFile *const *files, guint n_files)
{
  ScopeOpener *self = owner;

  scope_opener_open_files (self, files, n_files);
  if (n_files == 1)
    scope_toast_offer (self->toasts,
                       _ ("Add each model’s scores by term, or predictions and their ground truth"),
                       _ ("Add Files…"), "win.add-files");
}

void
scope_opener_ask_models (ScopeOpener *self)
{
  ScopeWorkspace *workspace;

  g_return_if_fail (SCOPE_IS_OPENER (self));

  workspace = scope_loader_get_workspace (self->loader);
  if (workspace != NULL && scope_workspace_get_dataset (workspace)->ontology != NULL)
    scope_ask_files_to_open (self->window, self, _ ("Add Scores or Predictions"),
                             (ScopeFilesFunc) add_files);
  else
    scope_ask_files_to_open (self->window, self, _ ("Open an Ontology, with Scores or Predictions"),
                             on_models_chosen);
}

static void
add_example (ScopeDocument *document, const char *name, ScopeRole role)
{
  g_autofree char *uri = g_strconcat ("resource://" SCOPE_RESOURCES "/examples/", name, NULL);
  ScopeInput *input = scope_input_new_for_uri (uri);

  scope_input_set_role (input, role);
  scope_input_list_take (document->inputs, input);
}

void
scope_opener_open_example (ScopeOpener *self, const char *name)
{
  g_autoptr (ScopeDocument) document = NULL;

  g_return_if_fail (SCOPE_IS_OPENER (self) && name != NULL);

  document = scope_document_new ();
  add_example (document, name, SCOPE_ROLE_AUTO);
  for (guint i = 0; i < G_N_ELEMENTS (example_extras); i++)
    if (g_str_equal (example_extras[i].name, name))
      add_example (document, example_extras[i].file, example_extras[i].role);
  scope_loader_load_document (self->loader, document);
}

void
scope_opener_type_sizes (ScopeOpener *self)
{
  g_autoptr (ScopeDocument) document = NULL;
  ScopeInput *input;

  g_return_if_fail (SCOPE_IS_OPENER (self));

  document = scope_document_new ();
  input = scope_input_new_for_text (_ ("Untitled"), "A 10\nB 7\nC 4\nA B 3\nB C 2\n");
  scope_input_set_option (input, "shape", SCOPE_FORMAT_AREAS, NULL);
  scope_input_list_take (document->inputs, input);
  scope_loader_load_document (self->loader, document);
}

static gboolean
has_input_called (const GPtrArray *inputs, const char *name)
{
  for (guint i = 0; i < inputs->len; i++)
    if (g_strcmp0 (((const ScopeInput *) inputs->pdata[i])->name, name) == 0)
      return TRUE;
  return FALSE;
}

/* It is numbered after the lists that are there, whatever they are called by now. */
static ScopeInput *
new_list (const GPtrArray *inputs, const char *text)
{
  guint number = 1;

  for (guint i = 0; i < inputs->len; i++)
    number += ((const ScopeInput *) inputs->pdata[i])->is_text;

  for (;; number++)
    {
      g_autofree char *name = g_strdup_printf (_ ("List %u"), number);

      if (!has_input_called (inputs, name))
        return scope_input_new_for_list (name, text);
    }
}

void
scope_opener_compare_lists (ScopeOpener *self)
{
  g_autoptr (ScopeDocument) document = NULL;

  g_return_if_fail (SCOPE_IS_OPENER (self));

  document = scope_document_new ();
  for (guint i = 0; i < N_FIRST_LISTS; i++)
    scope_input_list_take (document->inputs, new_list (document->inputs, ""));
  scope_loader_load_document (self->loader, document);
}

guint
scope_opener_add_list (ScopeOpener *self)
{
  ScopeWorkspace *workspace;

  g_return_val_if_fail (SCOPE_IS_OPENER (self), 0);

  workspace = scope_loader_get_workspace (self->loader);
  return scope_workspace_take_input (workspace,
                                     new_list (scope_workspace_get_document (workspace)->inputs,
                                               ""));
}

/* 0 if no list is waiting to be filled. */
static guint
find_empty_list (const GPtrArray *inputs)
{
  for (guint i = 0; i < inputs->len; i++)
    {
      const ScopeInput *input = inputs->pdata[i];

      if (g_strcmp0 (scope_input_get_text (input), "") == 0 &&
          scope_settings_get_int (input->options, "shape") == SCOPE_FORMAT_WORDS)
        return input->id;
    }

  return 0;
}

static void
add_text (ScopeOpener *self, const char *text)
{
  ScopeWorkspace *workspace = get_target (self);
  g_autoptr (ScopeDocument) fresh = scope_document_new ();
  const GPtrArray *inputs =
      (workspace != NULL ? scope_workspace_get_document (workspace) : fresh)->inputs;
  gboolean is_list = scope_looks_like_words (text);
  ScopeInput *input;

  if (is_list && find_empty_list (inputs) != 0)
    {
      scope_workspace_begin_step (workspace);
      scope_workspace_set_input_text (workspace, find_empty_list (inputs), text);
      scope_workspace_end_step (workspace);
      return;
    }

  input = is_list ? new_list (inputs, text) : scope_input_new_for_text (_ ("Pasted data"), text);
  if (workspace != NULL)
    {
      scope_workspace_take_input (workspace, input);
      return;
    }

  scope_input_list_take (fresh->inputs, input);
  scope_loader_load_unsaved (self->loader, fresh);
}

/* The value holds files or a text. */
static gboolean
add_value (ScopeOpener *self, const GValue *value)
{
  g_autoptr (GPtrArray) files = g_ptr_array_new ();

  if (G_VALUE_HOLDS_STRING (value))
    {
      const char *text = g_value_get_string (value);
      g_autofree char *valid = text != NULL ? g_utf8_make_valid (text, -1) : NULL;

      if (valid == NULL || valid[strspn (valid, " \t\r\n")] == '\0')
        return FALSE;
      add_text (self, valid);
      return TRUE;
    }

  for (const GSList *file = g_value_get_boxed (value); file != NULL; file = file->next)
    g_ptr_array_add (files, file->data);
  add_files (self, (GFile **) files->pdata, files->len);
  return TRUE;
}

static void
on_pasted (GObject *clipboard, GAsyncResult *result, gpointer data)
{
  g_autoptr (ScopeOpener) self = data;
  const GValue *value = gdk_clipboard_read_value_finish (GDK_CLIPBOARD (clipboard), result, NULL);

  if (self->window == NULL || gtk_window_get_application (self->window) == NULL)
    return;
  if (value == NULL || !add_value (self, value))
    scope_toast (self->toasts, "%s", _ ("The clipboard holds no text"));
}

void
scope_opener_paste (ScopeOpener *self)
{
  GdkClipboard *clipboard;
  gboolean has_files;

  g_return_if_fail (SCOPE_IS_OPENER (self));

  clipboard = gtk_widget_get_clipboard (GTK_WIDGET (self->window));
  has_files = gdk_content_formats_contain_gtype (gdk_clipboard_get_formats (clipboard),
                                                 GDK_TYPE_FILE_LIST);
  gdk_clipboard_read_value_async (clipboard, has_files ? GDK_TYPE_FILE_LIST : G_TYPE_STRING,
                                  G_PRIORITY_DEFAULT, NULL, on_pasted, g_object_ref (self));
}

/* Files are taken before the widgets under the pointer see them, as a text box would take their
 * names. */
void
scope_opener_accept_drops (ScopeOpener *self, GtkWidget *widget)
{
  const GType types[] = { GDK_TYPE_FILE_LIST, G_TYPE_STRING };

  g_return_if_fail (SCOPE_IS_OPENER (self) && GTK_IS_WIDGET (widget));

  for (guint i = 0; i < G_N_ELEMENTS (types); i++)
    {
      GtkEventController *target = GTK_EVENT_CONTROLLER (
          gtk_drop_target_new (types[i], GDK_ACTION_COPY));

      gtk_event_controller_set_propagation_phase (target,
                                                  i == 0 ? GTK_PHASE_CAPTURE : GTK_PHASE_BUBBLE);
      g_signal_connect_object (target, "drop", G_CALLBACK (add_value), self, G_CONNECT_SWAPPED);
      gtk_widget_add_controller (widget, target);
    }
}

static void
scope_opener_finalize (GObject *object)
{
  ScopeOpener *self = SCOPE_OPENER (object);

  g_clear_weak_pointer (&self->window);

  G_OBJECT_CLASS (scope_opener_parent_class)->finalize (object);
}

static void
scope_opener_class_init (ScopeOpenerClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = scope_opener_finalize;
}

static void
scope_opener_init (ScopeOpener *self)
{
}

ScopeOpener *
scope_opener_new (GtkWindow *window, AdwToastOverlay *toasts, ScopeLoader *loader)
{
  ScopeOpener *self;

  g_return_val_if_fail (window != NULL && toasts != NULL && loader != NULL, NULL);

  self = g_object_new (SCOPE_TYPE_OPENER, NULL);
  g_set_weak_pointer (&self->window, window);
  self->toasts = toasts;
  self->loader = loader;
  return self;
}
