#include "document/scope-document.h"

ScopeDocument *
scope_document_new (void)
{
  ScopeDocument *self = g_new0 (ScopeDocument, 1);

  self->import = scope_import_new ();
  self->settings = g_ptr_array_new_with_free_func (g_object_unref);
  self->checksums = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);

  for (guint k = 0; k < scope_kinds_get_count (); k++)
    if (scope_document_get_settings (self, scope_kinds_get (k)) == NULL)
      g_ptr_array_add (self->settings,
                       g_object_new (scope_kinds_get (k)->settings->get_type (), NULL));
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
  copy->selection = scope_selection_copy (self->selection);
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
  g_clear_pointer (&self->selection, scope_selection_free);
  g_clear_object (&self->file);
  g_hash_table_unref (self->checksums);
  g_free (self);
}

ScopeSettings *
scope_document_get_settings (const ScopeDocument *self, const ScopeKind *kind)
{
  for (guint i = 0; i < self->settings->len; i++)
    if (G_OBJECT_TYPE (self->settings->pdata[i]) == kind->settings->get_type ())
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
