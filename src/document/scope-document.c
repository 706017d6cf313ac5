#include "document/scope-document.h"

#include <glib/gi18n.h>

#include "core/platform/scope-file.h"
#include "figure/export/scope-export.h"
#include "figure/scope-set-settings.h"

ScopeDocument *
scope_document_new (void)
{
  ScopeDocument *self = g_new0 (ScopeDocument, 1);

  self->inputs = scope_input_list_new ();
  self->edits = scope_edits_new ();
  self->panels = scope_panel_list_new ();
  self->export = scope_export_new ();
  return self;
}

ScopeDocument *
scope_document_copy (const ScopeDocument *self)
{
  ScopeDocument *copy = scope_document_new ();

  g_return_val_if_fail (self != NULL, NULL);

  scope_document_assign (copy, self);
  scope_settings_assign (copy->export, self->export);
  copy->kind = self->kind;
  copy->selection = scope_selection_copy (self->selection);
  g_set_object (&copy->file, self->file);
  copy->file_checksum = g_strdup (self->file_checksum);
  return copy;
}

void
scope_document_free (ScopeDocument *self)
{
  g_ptr_array_unref (self->inputs);
  g_array_unref (self->edits);
  g_ptr_array_unref (self->panels);
  g_object_unref (self->export);
  g_clear_pointer (&self->selection, scope_selection_free);
  g_clear_object (&self->file);
  g_free (self->file_checksum);
  g_free (self);
}

ScopeSettings *
scope_document_get_settings (const ScopeDocument *self, const ScopeKind *kind)
{
  g_return_val_if_fail (self != NULL && kind != NULL, NULL);

  return scope_panel_list_get_working (self->panels, kind)->settings;
}

typedef gboolean (*InputTest) (const ScopeInput *input, const ScopeInput *other);

/* The test, which may be NULL, is for inputs that the user has made the same of. */
static gboolean
have_same_inputs_and_edits (const ScopeDocument *self, const ScopeDocument *other, InputTest test)
{
  if (self->inputs->len != other->inputs->len || !scope_edits_equal (self->edits, other->edits))
    return FALSE;

  for (guint i = 0; i < self->inputs->len; i++)
    if (!scope_input_equal (self->inputs->pdata[i], other->inputs->pdata[i]) ||
        (test != NULL && !test (self->inputs->pdata[i], other->inputs->pdata[i])))
      return FALSE;
  return TRUE;
}

/* Reloading a file that has not changed is no change. */
static gboolean
have_same_content (const ScopeInput *input, const ScopeInput *other)
{
  if (input->uri == NULL || input->request == other->request)
    return TRUE;
  return input->attempt != NULL && other->attempt != NULL &&
         (input->attempt->error == NULL) == (other->attempt->error == NULL) &&
         g_strcmp0 (scope_input_get_checksum (input), scope_input_get_checksum (other)) == 0;
}

static gboolean
have_same_reading (const ScopeInput *input, const ScopeInput *other)
{
  return input->attempt == other->attempt && input->reading == other->reading &&
         input->keys == other->keys &&
         scope_input_has_changed (input) == scope_input_has_changed (other);
}

gboolean
scope_document_equal (const ScopeDocument *self, const ScopeDocument *other)
{
  return scope_panel_list_equal (self->panels, other->panels) &&
         have_same_inputs_and_edits (self, other, have_same_content);
}

gboolean
scope_document_has_same_work (const ScopeDocument *self, const ScopeDocument *other)
{
  return scope_panel_list_has_same_work (self->panels, other->panels) &&
         have_same_inputs_and_edits (self, other, NULL);
}

gboolean
scope_document_has_same_data (const ScopeDocument *self, const ScopeDocument *other)
{
  return have_same_inputs_and_edits (self, other, have_same_reading);
}

void
scope_document_assign (ScopeDocument *self, const ScopeDocument *other)
{
  g_ptr_array_unref (self->inputs);
  self->inputs = scope_input_list_copy (other->inputs);
  g_array_unref (self->edits);
  self->edits = scope_edits_copy (other->edits);
  scope_panel_list_assign (self->panels, other->panels);
}

void
scope_document_deliver (ScopeDocument *self, gconstpointer request, ScopeReading *attempt)
{
  for (guint i = 0; i < self->inputs->len; i++)
    {
      ScopeInput *input = self->inputs->pdata[i];

      if (input->request == request && input->attempt == NULL)
        scope_input_set_attempt (input, attempt);
    }
}

/* A kept panel stays with the sets that were chosen for it. */
static void
show_sets (ScopeDocument *self, const GPtrArray *keys)
{
  for (guint i = 0; keys->len > 0 && i < self->panels->len; i++)
    {
      const ScopePanel *panel = self->panels->pdata[i];

      if (!panel->is_kept && SCOPE_IS_SET_SETTINGS (panel->settings))
        scope_set_settings_show_too (panel->settings, keys);
    }
}

static void
list_new_keys (const ScopeInput *input,
               const ScopeDatasetInput *outcome,
               const ScopeSets *sets,
               GPtrArray *keys)
{
  g_autoptr (GHashTable) known = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GList) old_keys = input->keys != NULL ? g_hash_table_get_values (input->keys) : NULL;

  for (const GList *key = old_keys; key != NULL; key = key->next)
    g_hash_table_add (known, key->data);

  for (guint s = outcome->first_set; s < outcome->first_set + outcome->n_sets; s++)
    if (!g_hash_table_contains (known, scope_sets_get (sets, s)->key))
      g_ptr_array_add (keys, scope_sets_get (sets, s)->key);
}

void
scope_document_learn_keys (ScopeDocument *self, const ScopeDataset *dataset)
{
  g_autoptr (GPtrArray) new_keys = g_ptr_array_new ();

  for (guint i = 0; i < self->inputs->len; i++)
    {
      ScopeInput *input = self->inputs->pdata[i];
      const ScopeDatasetInput *outcome = scope_dataset_find_input (dataset, input->id);

      /* An input's keys only ever grow in number. */
      if (g_hash_table_size (outcome->keys) !=
          (input->keys != NULL ? g_hash_table_size (input->keys) : 0))
        {
          if (input->knows_all_keys)
            list_new_keys (input, outcome, dataset->sets, new_keys);
          g_clear_pointer (&input->keys, g_hash_table_unref);
          input->keys = g_hash_table_ref (outcome->keys);
        }

      input->knows_all_keys |= outcome->error == NULL;
    }

  show_sets (self, new_keys);
}

void
scope_document_add_edit (ScopeDocument *self, const ScopeEdit *edit)
{
  g_autoptr (GPtrArray) new_keys = g_ptr_array_new ();

  scope_edits_add (self->edits, edit);
  if (edit->other != NULL)
    g_ptr_array_add (new_keys, edit->value);
  show_sets (self, new_keys);
}

void
scope_document_remove_input (ScopeDocument *self, guint id)
{
  ScopeInput *input = scope_input_list_find (self->inputs, id);
  g_autoptr (GList) keys = NULL;

  g_return_if_fail (input != NULL);

  keys = input->keys != NULL && self->edits->len > 0 ? g_hash_table_get_values (input->keys) : NULL;
  for (const GList *key = keys; key != NULL; key = key->next)
    scope_edits_forget_set (self->edits, key->data);
  g_ptr_array_remove (self->inputs, input);
}

char *
scope_document_dup_stem (const ScopeDocument *self)
{
  g_autofree char *name = NULL;

  g_return_val_if_fail (self != NULL, NULL);

  if (self->file != NULL)
    {
      name = scope_file_dup_name (self->file);
      return scope_name_dup_stem (name);
    }
  if (self->inputs->len == 0)
    return g_strdup (_ ("Untitled"));
  return g_strdelimit (scope_input_dup_stem (self->inputs->pdata[0]), "/", '-');
}

gboolean
scope_document_is_outdated (const ScopeDocument *self)
{
  g_autofree char *checksum = NULL;

  g_return_val_if_fail (self != NULL, FALSE);

  checksum = self->file != NULL ? scope_file_dup_checksum (self->file, NULL) : NULL;
  return checksum != NULL && g_strcmp0 (checksum, self->file_checksum) != 0;
}

gboolean
scope_document_check_output (const ScopeDocument *self, GFile *file, GError **error)
{
  g_autofree char *name = NULL;
  g_autofree char *id = NULL;
  g_autoptr (GHashTable) input_ids = NULL;

  g_return_val_if_fail (self != NULL && file != NULL, FALSE);

  name = g_file_get_parse_name (file);
  id = scope_file_dup_id (file);
  input_ids = scope_input_list_dup_file_ids (self->inputs);
  if (!g_hash_table_contains (input_ids, id))
    return TRUE;

  g_set_error (error, G_IO_ERROR, G_IO_ERROR_EXISTS,
               _ ("“%s” is the input, and would be overwritten"), name);
  return FALSE;
}
