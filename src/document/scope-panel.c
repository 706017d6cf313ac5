#include "document/scope-panel.h"

static ScopePanel *
panel_new (guint id, const ScopeKind *kind, gboolean is_kept)
{
  ScopePanel *self = g_new (ScopePanel, 1);

  *self = (ScopePanel){ id, kind, g_object_new (kind->settings->get_type (), NULL), is_kept };
  return self;
}

static void
panel_free (gpointer data)
{
  ScopePanel *self = data;

  g_object_unref (self->settings);
  g_free (self);
}

static ScopePanel *
find_working (const GPtrArray *panels, const ScopeKind *kind)
{
  for (guint i = 0; i < panels->len; i++)
    {
      ScopePanel *panel = panels->pdata[i];

      if (!panel->is_kept && panel->kind->settings == kind->settings)
        return panel;
    }

  return NULL;
}

GPtrArray *
scope_panel_list_new (void)
{
  GPtrArray *panels = g_ptr_array_new_with_free_func (panel_free);

  for (guint k = 0; k < scope_kinds_get_count (); k++)
    if (find_working (panels, scope_kinds_get (k)) == NULL)
      g_ptr_array_add (panels, panel_new (panels->len + 1, scope_kinds_get (k), FALSE));
  return panels;
}

ScopePanel *
scope_panel_list_add (GPtrArray *panels, const ScopeKind *kind)
{
  guint highest = 0;

  g_return_val_if_fail (panels != NULL && kind != NULL, NULL);

  for (guint i = 0; i < panels->len; i++)
    highest = MAX (highest, ((const ScopePanel *) panels->pdata[i])->id);
  g_ptr_array_add (panels, panel_new (highest + 1, kind, TRUE));
  return panels->pdata[panels->len - 1];
}

ScopePanel *
scope_panel_list_find (const GPtrArray *panels, guint id)
{
  g_return_val_if_fail (panels != NULL, NULL);

  for (guint i = 0; i < panels->len; i++)
    if (((const ScopePanel *) panels->pdata[i])->id == id)
      return panels->pdata[i];
  return NULL;
}

ScopePanel *
scope_panel_list_get_working (const GPtrArray *panels, const ScopeKind *kind)
{
  g_return_val_if_fail (panels != NULL && kind != NULL, NULL);

  return find_working (panels, kind);
}

gboolean
scope_panel_list_has_kept (const GPtrArray *panels)
{
  g_return_val_if_fail (panels != NULL, FALSE);

  for (guint i = 0; i < panels->len; i++)
    if (((const ScopePanel *) panels->pdata[i])->is_kept)
      return TRUE;
  return FALSE;
}

static gboolean
have_same_settings (const ScopePanel *panel, const ScopePanel *other)
{
  return scope_settings_equal_without (panel->settings, other->settings, SCOPE_SETTING_FOLLOWS);
}

static gboolean
have_same_work (const ScopePanel *panel, const ScopePanel *other)
{
  if (panel->is_kept)
    return have_same_settings (panel, other);
  return scope_settings_equal_with (panel->settings, other->settings, SCOPE_SETTING_HANDWORK);
}

static gboolean
all_agree (const GPtrArray *panels,
           const GPtrArray *others,
           gboolean (*agree) (const ScopePanel *panel, const ScopePanel *other))
{
  g_return_val_if_fail (panels != NULL && others != NULL, FALSE);

  if (panels->len != others->len)
    return FALSE;

  for (guint i = 0; i < panels->len; i++)
    {
      const ScopePanel *panel = panels->pdata[i];
      const ScopePanel *other = others->pdata[i];

      if (panel->kind != other->kind || !agree (panel, other))
        return FALSE;
    }

  return TRUE;
}

gboolean
scope_panel_list_equal (const GPtrArray *panels, const GPtrArray *others)
{
  return all_agree (panels, others, have_same_settings);
}

gboolean
scope_panel_list_has_same_work (const GPtrArray *panels, const GPtrArray *others)
{
  return all_agree (panels, others, have_same_work);
}

/* Takes the panel that stands for the other out of the list, if it is at `first` or later; or else
 * makes one. The id of a removed panel may since have gone to one of another kind. */
static ScopePanel *
take_counterpart (GPtrArray *panels, guint first, const ScopePanel *other)
{
  for (guint i = first; i < panels->len; i++)
    {
      const ScopePanel *panel = panels->pdata[i];

      if (panel->id == other->id && panel->kind == other->kind)
        return g_ptr_array_steal_index (panels, i);
    }

  return panel_new (other->id, other->kind, other->is_kept);
}

void
scope_panel_list_assign (GPtrArray *panels, const GPtrArray *others)
{
  g_return_if_fail (panels != NULL && others != NULL);

  for (guint i = 0; i < others->len; i++)
    g_ptr_array_insert (panels, (int) i, take_counterpart (panels, i, others->pdata[i]));
  g_ptr_array_set_size (panels, (int) others->len);

  /* Whoever hears of a changed setting finds the list whole. */
  for (guint i = 0; i < others->len; i++)
    scope_settings_assign (((ScopePanel *) panels->pdata[i])->settings,
                           ((const ScopePanel *) others->pdata[i])->settings);
}
