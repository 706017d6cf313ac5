#include "figure/scope-set-settings.h"

#include <glib/gi18n.h>

#include "core/util/scope-error.h"
#include "core/util/scope-format.h"
#include "figure/scope-untested.h"

/* Of the terms that were found enriched, a figure starts with at most so many. */
#define MOST_SIGNIFICANT 20

G_DEFINE_TYPE (ScopeSetSettings, scope_set_settings, SCOPE_TYPE_SETTINGS)

static const ScopeSetting setting_table[] = {
  { "show", SCOPE_SETTING_LIST, N_ ("Sets"),
    N_ ("Show this set, and only those so named; may be repeated"), N_ ("SET"),
    .flags = SCOPE_SETTING_NO_ROW | SCOPE_SETTING_SETS },
  { "largest", SCOPE_SETTING_INTEGER, N_ ("Largest sets"),
    N_ ("Show this many of the largest sets"), .range = { 0, 1000000 },
    .flags = SCOPE_SETTING_NO_ROW },
  { NULL },
};

static void
scope_set_settings_class_init (ScopeSetSettingsClass *klass)
{
  klass->crowded = klass->first = klass->most = G_MAXUINT;
  scope_settings_class_install (klass, setting_table);
}

static void
scope_set_settings_init (ScopeSetSettings *self)
{
}

gboolean *
scope_set_settings_resolve (ScopeSettings *self,
                            const char *name,
                            const ScopeSets *sets,
                            GError **error)
{
  const char *const *keys = scope_settings_get_strv (self, name);
  g_autoptr (GHashTable) by_key = g_hash_table_new (g_str_hash, g_str_equal);
  g_autofree gboolean *flags = g_new0 (gboolean, scope_sets_get_count (sets));

  /* A set can be called by its name too, unless that is the key of another. */
  for (guint s = scope_sets_get_count (sets); keys != NULL && s-- > 0;)
    g_hash_table_insert (by_key, scope_sets_get (sets, s)->name, &flags[s]);
  for (guint s = 0; keys != NULL && s < scope_sets_get_count (sets); s++)
    g_hash_table_insert (by_key, scope_sets_get (sets, s)->key, &flags[s]);

  for (guint i = 0; keys != NULL && keys[i] != NULL; i++)
    {
      gboolean *flag = g_hash_table_lookup (by_key, keys[i]);

      if (flag == NULL)
        {
          g_set_error (error, SCOPE_ERROR, SCOPE_ERROR_SETTING, _ ("There is no set called “%s”."),
                       keys[i]);
          return NULL;
        }
      *flag = TRUE;
    }

  return g_steal_pointer (&flags);
}

gboolean *
scope_set_settings_choose (ScopeSettings *self, const ScopeSets *sets, GError **error)
{
  const ScopeSetSettingsClass *klass;
  guint n_sets;
  guint n_largest;

  g_return_val_if_fail (SCOPE_IS_SETTINGS (self), NULL);
  g_return_val_if_fail (sets != NULL, NULL);

  klass = SCOPE_SET_SETTINGS_GET_CLASS (self);
  n_sets = scope_sets_get_count (sets);
  n_largest = scope_settings_get_int (self, "largest");
  if (scope_settings_get_strv (self, "show") != NULL)
    return scope_set_settings_resolve (self, "show", sets, error);

  if (n_largest > 0)
    return scope_sets_choose_largest (sets, n_largest);
  if (scope_sets_have_p_values (sets) && n_sets > MIN (klass->crowded, MOST_SIGNIFICANT))
    return scope_sets_choose_significant (sets, MIN (klass->first, MOST_SIGNIFICANT));
  return scope_sets_choose_largest (sets, n_sets > klass->crowded ? klass->first : n_sets);
}

void
scope_set_settings_list (ScopeSettings *self,
                         const char *name,
                         const ScopeSets *sets,
                         const gboolean *chosen)
{
  g_autoptr (GPtrArray) keys = NULL;

  g_return_if_fail (SCOPE_IS_SETTINGS (self));
  g_return_if_fail (sets != NULL);

  keys = g_ptr_array_new ();
  for (guint s = 0; s < scope_sets_get_count (sets); s++)
    if (chosen[s])
      g_ptr_array_add (keys, scope_sets_get (sets, s)->key);

  g_ptr_array_add (keys, NULL);
  g_object_set (self, name, keys->pdata, NULL);
}

static GHashTable *
collect_keys (const ScopeSets *sets)
{
  GHashTable *keys = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint s = 0; s < scope_sets_get_count (sets); s++)
    g_hash_table_add (keys, scope_sets_get (sets, s)->key);
  return keys;
}

void
scope_set_settings_keep_keys (ScopeSettings *self, const char *name, const ScopeSets *sets)
{
  const char *const *keys = scope_settings_get_strv (self, name);
  g_autoptr (GPtrArray) kept = NULL;
  g_autoptr (GHashTable) known = NULL;

  if (keys == NULL || keys[0] == NULL)
    return;

  known = collect_keys (sets);
  kept = g_ptr_array_new_null_terminated (1, NULL, TRUE);
  for (; *keys != NULL; keys++)
    if (g_hash_table_contains (known, *keys))
      g_ptr_array_add (kept, (gpointer) *keys);
  g_object_set (self, name, kept->len > 0 ? kept->pdata : NULL, NULL);
}

void
scope_set_settings_forget_missing (ScopeSettings *self, const ScopeDataset *dataset)
{
  g_autoptr (GPtrArray) pspecs = scope_settings_list (self);

  for (guint i = 0; i < pspecs->len; i++)
    {
      const GParamSpec *pspec = pspecs->pdata[i];

      if ((pspec->flags & SCOPE_SETTING_SETS) != 0)
        scope_set_settings_keep_keys (self, pspec->name, dataset->sets);
    }
}

void
scope_set_settings_show_too (ScopeSettings *self, const GPtrArray *keys)
{
  const char *const *shown;
  g_autoptr (GHashTable) seen = NULL;
  g_autoptr (GPtrArray) all = NULL;
  guint room;

  g_return_if_fail (SCOPE_IS_SETTINGS (self));

  shown = scope_settings_get_strv (self, "show");
  seen = g_hash_table_new (g_str_hash, g_str_equal);
  all = g_ptr_array_new_null_terminated (1, NULL, TRUE);
  room = SCOPE_SET_SETTINGS_GET_CLASS (self)->crowded;
  if (shown == NULL || keys->len > room)
    return;

  for (; *shown != NULL; shown++)
    if (g_hash_table_add (seen, (gpointer) *shown))
      g_ptr_array_add (all, (gpointer) *shown);
  for (guint i = 0; i < keys->len && all->len < SCOPE_SET_SETTINGS_GET_CLASS (self)->most; i++)
    if (g_hash_table_add (seen, keys->pdata[i]))
      g_ptr_array_add (all, keys->pdata[i]);
  g_object_set (self, "show", all->pdata, NULL);
}

static gboolean
check_selection (const ScopeSets *shown, guint most, GError **error)
{
  guint n_shown = scope_sets_get_count (shown);

  if (n_shown == 0)
    g_set_error_literal (error, SCOPE_ERROR, SCOPE_ERROR_EMPTY, _ ("No set is chosen."));
  else if (n_shown > most)
    g_set_error (error, SCOPE_ERROR, SCOPE_ERROR_LIMIT,
                 _ ("This figure shows at most %u sets, and %s are chosen."), most,
                 scope_format_size (n_shown).text);
  else if (scope_sets_get_union_size (shown) == 0)
    g_set_error_literal (error, SCOPE_ERROR, SCOPE_ERROR_EMPTY, _ ("The sets have no members."));
  else
    return TRUE;

  return FALSE;
}

static void
note_choice (ScopeFigure *figure, const ScopeSets *shown, const ScopeSets *all)
{
  ScopeSettings *settings = scope_figure_get_settings (figure);
  ScopeNumber n_shown = scope_format_size (scope_sets_get_count (shown));
  ScopeNumber n_all = scope_format_size (scope_sets_get_count (all));

  if (scope_settings_get_strv (settings, "show") != NULL)
    scope_figure_add_note (figure, _ ("Showing %s of the %s sets."), n_shown.text, n_all.text);
  else if (scope_settings_get_int (settings, "largest") == 0 && scope_sets_have_p_values (all))
    scope_figure_add_note (figure, _ ("Showing the %s most significant of the %s sets."),
                           n_shown.text, n_all.text);
  else
    scope_figure_add_note (figure, _ ("Showing the %s largest of the %s sets."), n_shown.text,
                           n_all.text);
}

ScopeSets *
scope_figure_select_sets (ScopeFigure *figure, GError **error)
{
  ScopeSettings *settings = scope_figure_get_settings (figure);
  const ScopeSets *all = scope_figure_get_dataset (figure)->sets;
  g_autofree gboolean *chosen = scope_set_settings_choose (settings, all, error);
  g_autoptr (ScopeSets) shown = chosen != NULL ? scope_sets_select (all, chosen) : NULL;

  if (shown == NULL ||
      !check_selection (shown, SCOPE_SET_SETTINGS_GET_CLASS (settings)->most, error))
    return NULL;

  if (scope_sets_get_count (shown) < scope_sets_get_count (all))
    note_choice (figure, shown, all);
  scope_figure_note_untested (figure, shown);

  return g_steal_pointer (&shown);
}

void
scope_figure_note_empty_sets (ScopeFigure *figure, const ScopeSets *sets)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new ();
  g_autofree char *list = NULL;

  for (guint s = 0; s < scope_sets_get_count (sets); s++)
    if (scope_sets_get (sets, s)->size == 0)
      g_ptr_array_add (names, scope_sets_get (sets, s)->name);

  if (names->len == 0)
    return;

  list = scope_format_list (names, 10);
  scope_figure_add_note (figure, _ ("Empty, and so not drawn: %s."), list);
}
