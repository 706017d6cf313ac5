#include "figure/scope-kind.h"

#include <glib/gi18n.h>

const ScopeKindGroup scope_overlaps_group = { "overlaps", N_ ("Overlaps"), "scope-euler-symbolic" };
const ScopeKindGroup scope_lists_group = { "lists", N_ ("Lists"), "scope-table-symbolic" };

void
scope_controls_forget_missing_options (const ScopeControl *controls,
                                       ScopeSettings *settings,
                                       const ScopeDataset *dataset)
{
  for (const ScopeControl *control = controls; control->setting != NULL; control++)
    if (control->type == SCOPE_CONTROL_OPTIONS &&
        scope_settings_get_string (settings, control->setting) != NULL)
      {
        g_autoptr (GPtrArray) options = control->list_options (dataset, settings);

        scope_settings_keep_option (settings, control->setting, options);
      }
}

guint
scope_kind_rate_any_sets (const ScopeDataset *dataset)
{
  return dataset->sets != NULL ? SCOPE_RATING_POSSIBLE : 0;
}

guint
scope_kind_rate_several_sets (const ScopeDataset *dataset)
{
  return dataset->sets != NULL && scope_sets_get_count (dataset->sets) > 1 ? SCOPE_RATING_POSSIBLE
                                                                           : 0;
}

gboolean
scope_kind_suits (const ScopeKind *self, const ScopeDataset *dataset)
{
  g_return_val_if_fail (self != NULL, FALSE);
  g_return_val_if_fail (dataset != NULL, FALSE);

  return self->rate (dataset) > 0;
}

gboolean
scope_kind_uses_setting (const ScopeKind *self, const char *setting, const ScopeDataset *dataset)
{
  g_return_val_if_fail (self != NULL, FALSE);

  return self->uses_setting == NULL || self->uses_setting (setting, dataset);
}

const ScopeControl *
scope_kind_find_control (const ScopeKind *self, const char *setting)
{
  g_return_val_if_fail (self != NULL, NULL);

  for (const ScopeControl *control = self->settings->controls;
       control != NULL && control->setting != NULL; control++)
    if (g_str_equal (control->setting, setting))
      return control;
  return NULL;
}

const ScopeFigureAction *
scope_kind_find_action (const ScopeKind *self, const char *name)
{
  g_return_val_if_fail (self != NULL, NULL);

  for (const ScopeFigureAction *action = self->actions; action != NULL && action->name != NULL;
       action++)
    if (g_str_equal (action->name, name))
      return action;
  return NULL;
}

ScopeSettings *
scope_kind_dup_fitting_settings (const ScopeKind *self,
                                 ScopeSettings *settings,
                                 const ScopeDataset *dataset)
{
  ScopeSettings *copy;

  g_return_val_if_fail (self != NULL, NULL);
  g_return_val_if_fail (SCOPE_IS_SETTINGS (settings), NULL);
  g_return_val_if_fail (dataset != NULL, NULL);

  copy = scope_settings_copy (settings);
  if (scope_kind_suits (self, dataset))
    self->settings->forget_missing (copy, dataset);
  return copy;
}
