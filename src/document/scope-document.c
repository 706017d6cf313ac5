#include "document/scope-document.h"

ScopeDocument *
scope_document_new (void)
{
  ScopeDocument *self = g_new0 (ScopeDocument, 1);

  self->import = scope_import_new ();
  self->settings = g_ptr_array_new_with_free_func (g_object_unref);
  self->checksums = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);

  for (const ScopeKind *kind = scope_kinds_get_all (); kind->name != NULL; kind++)
    if (scope_document_get_settings (self, kind) == NULL)
      g_ptr_array_add (self->settings, g_object_new (kind->get_settings_type (), NULL));
  return self;
}

ScopeDocument *
scope_document_copy (const ScopeDocument *self)
{
  ScopeDocument *copy = scope_document_new ();
  GHashTableIter iter;
  gpointer uri;
  gpointer checksum;

  scope_document_assign (copy, self);
  copy->confirmed = self->confirmed;
  copy->kind = self->kind;
  copy->selection = g_strdupv (self->selection);
  copy->selection_kind = self->selection_kind;
  g_set_object (&copy->file, self->file);

  g_hash_table_iter_init (&iter, self->checksums);
  while (g_hash_table_iter_next (&iter, &uri, &checksum))
    g_hash_table_insert (copy->checksums, g_strdup (uri), g_strdup (checksum));
  return copy;
}

void
scope_document_free (ScopeDocument *self)
{
  g_object_unref (self->import);
  g_ptr_array_unref (self->settings);
  g_strfreev (self->selection);
  g_clear_object (&self->file);
  g_hash_table_unref (self->checksums);
  g_free (self);
}

ScopeSettings *
scope_document_get_settings (const ScopeDocument *self, const ScopeKind *kind)
{
  for (guint i = 0; i < self->settings->len; i++)
    if (G_OBJECT_TYPE (self->settings->pdata[i]) == kind->get_settings_type ())
      return self->settings->pdata[i];
  return NULL;
}

static gboolean
have_same_edits (ScopeSettings *settings, ScopeSettings *other)
{
  g_autoptr (GPtrArray) pspecs = scope_settings_list (settings);

  for (guint i = 0; i < pspecs->len; i++)
    {
      const GParamSpec *pspec = pspecs->pdata[i];

      if ((pspec->flags & SCOPE_SETTING_FOLLOWS) == 0 &&
          !scope_settings_equal (settings, other, (const char *[]){ pspec->name, NULL }))
        return FALSE;
    }

  return TRUE;
}

gboolean
scope_document_equal (const ScopeDocument *self, const ScopeDocument *other)
{
  for (guint i = 0; i < self->settings->len; i++)
    if (!have_same_edits (self->settings->pdata[i], other->settings->pdata[i]))
      return FALSE;
  return have_same_edits (self->import, other->import);
}

void
scope_document_assign (ScopeDocument *self, const ScopeDocument *other)
{
  scope_settings_assign (self->import, other->import);
  for (guint i = 0; i < self->settings->len; i++)
    scope_settings_assign (self->settings->pdata[i], other->settings->pdata[i]);
}

static const char *
get_word (const ScopeDataset *dataset, ScopeSelectionKind kind, guint index)
{
  if (kind == SCOPE_SELECTION_TERM)
    return scope_ontology_get (dataset->ontology, index)->id;
  if (kind == SCOPE_SELECTION_ELEMENT)
    return scope_names_get (scope_sets_get_elements (dataset->sets), index);
  return scope_sets_get (dataset->sets, index)->key;
}

static guint
find_word (const ScopeDataset *dataset, ScopeSelectionKind kind, const char *word)
{
  guint count;

  if (kind == SCOPE_SELECTION_TERM)
    return dataset->ontology != NULL ? scope_ontology_find (dataset->ontology, word) : SCOPE_NONE;
  if (dataset->sets == NULL)
    return SCOPE_NONE;

  count = kind == SCOPE_SELECTION_ELEMENT
              ? scope_names_get_count (scope_sets_get_elements (dataset->sets))
              : scope_sets_get_count (dataset->sets);
  for (guint i = 0; i < count; i++)
    if (g_str_equal (get_word (dataset, kind, i), word))
      return i;
  return SCOPE_NONE;
}

void
scope_document_set_selection (ScopeDocument *self,
                              const ScopeDataset *dataset,
                              const ScopeSelection *subject)
{
  g_clear_pointer (&self->selection, g_strfreev);
  if (subject == NULL)
    return;

  self->selection_kind = subject->kind;
  self->selection = g_new0 (char *, subject->n_indices + 1);
  for (guint i = 0; i < subject->n_indices; i++)
    self->selection[i] = g_strdup (get_word (dataset, subject->kind, subject->indices[i]));
}

ScopeSelection *
scope_document_find_selection (const ScopeDocument *self, const ScopeDataset *dataset)
{
  guint n_words = self->selection != NULL ? g_strv_length (self->selection) : 0;
  g_autofree guint *indices = g_new (guint, n_words);

  for (guint i = 0; i < n_words; i++)
    {
      indices[i] = find_word (dataset, self->selection_kind, self->selection[i]);
      if (indices[i] == SCOPE_NONE)
        return NULL;
    }

  return n_words > 0 ? scope_selection_new (self->selection_kind, indices, n_words) : NULL;
}
