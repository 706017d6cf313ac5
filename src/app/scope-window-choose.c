/* Ticks and selections, which carry over from one figure to the others. */

#include "app/scope-window-private.h"

#include <glib/gi18n.h>

#include "figure/scope-set-settings.h"

/* A flag for each set, or NULL if the view is not of sets. */
static gboolean *
choose_shown (ScopeView *view)
{
  g_autoptr (ScopeSettings) settings = scope_view_dup_fitting_settings (view);

  return SCOPE_IS_SET_SETTINGS (settings)
             ? scope_set_settings_choose (settings, scope_view_get_dataset (view)->sets, NULL)
             : NULL;
}

/* Figures differ in how many sets they can take, so a change of ticks carries
 * over only to those that were showing the same sets. */
void
scope_window_on_sets_chosen (ScopeWindow *self, const gboolean *chosen)
{
  const ScopeSets *sets = self->dataset->sets;
  ScopeSettings *current = scope_view_get_settings (scope_window_get_view (self));
  g_autofree gboolean *before = choose_shown (scope_window_get_view (self));

  for (guint i = 0; i < self->all_views->len; i++)
    {
      ScopeSettings *settings = scope_view_get_settings (self->all_views->pdata[i]);
      g_autofree gboolean *shown = choose_shown (self->all_views->pdata[i]);

      if (settings == current ||
          (before != NULL && shown != NULL &&
           memcmp (shown, before, scope_sets_get_count (sets) * sizeof *shown) == 0))
        scope_set_settings_list (settings, "show", sets, chosen);
    }
}

void
scope_window_on_columns_chosen (ScopeWindow *self, const gboolean *chosen)
{
  ScopeView *view = scope_window_get_view (self);

  scope_set_settings_list (scope_view_get_settings (view),
                           scope_view_get_kind (view)->element_list->setting,
                           scope_set_list_get_sets (self->column_list), chosen);
}

void
scope_window_select (ScopeWindow *self, const ScopeSelection *selection)
{
  for (guint i = 0; i < self->all_views->len; i++)
    scope_view_set_selection (self->all_views->pdata[i], selection);
}

void
scope_window_on_picked (ScopeWindow *self, ScopeView *view)
{
  for (guint i = 0; i < self->all_views->len; i++)
    if (self->all_views->pdata[i] != view)
      scope_view_set_selection (self->all_views->pdata[i], scope_view_get_selection (view));
}

/* The very name; or else the first that is it in another letter case, or that holds it. */
static guint
find_name (const ScopeNames *names, const char *text)
{
  g_autofree char *folded = g_utf8_casefold (text, -1);
  guint found = scope_names_find (names, text);

  for (guint i = 0; found == SCOPE_NONE && i < scope_names_get_count (names); i++)
    if (g_ascii_strcasecmp (scope_names_get (names, i), text) == 0)
      found = i;
  for (guint i = 0; found == SCOPE_NONE && i < scope_names_get_count (names); i++)
    if (scope_name_matches (scope_names_get (names, i), folded))
      found = i;
  return found;
}

void
scope_window_find_element (ScopeWindow *self)
{
  g_autofree char *text = g_strstrip (g_strdup (gtk_editable_get_text (self->finder)));
  const ScopeNames *names = scope_sets_get_elements (self->dataset->sets);
  guint element = *text != '\0' ? find_name (names, text) : SCOPE_NONE;
  g_autoptr (ScopeSelection) selection =
      element != SCOPE_NONE
          ? scope_selection_new (SCOPE_SELECTION_ELEMENT,
                                 (const char *[]){ scope_names_get (names, element), NULL })
          : NULL;

  scope_window_select (self, selection);
  scope_inspector_show_selection (self->inspector, scope_window_get_view (self));

  if (selection != NULL)
    gtk_editable_set_text (self->finder, scope_names_get (names, element));
  if (selection != NULL && scope_view_get_part (scope_window_get_view (self)) == 0)
    scope_window_toast (self, _ ("“%s” is in nothing that this figure shows"),
                        scope_names_get (names, element));
  else if (selection == NULL && *text != '\0')
    scope_window_toast (self, _ ("No element is called “%s”"), text);
}
