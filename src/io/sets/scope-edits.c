#include "io/sets/scope-edits.h"

#include <glib/gi18n.h>

#include "core/util/scope-color-name.h"

static const char *const operators[] = { " ∪ ", " ∩ ", " − ", " | ", " & ", " - " };

enum
{
  UNION,
  INTERSECTION,
  DIFFERENCE,
  N_OPERATIONS,
};

static guint
find_set (const ScopeSets *sets, const char *key, gsize length)
{
  for (guint s = 0; s < scope_sets_get_count (sets); s++)
    if (strlen (scope_sets_get (sets, s)->key) == length &&
        strncmp (scope_sets_get (sets, s)->key, key, length) == 0)
      return s;
  return SCOPE_NONE;
}

/* Keys may hold the separator too, so each place where it occurs is tried. Returns
 * the set before it and, in `rest`, what follows. */
static guint
split_at (const ScopeSets *sets,
          const char *text,
          const char *separator,
          gboolean rest_is_set,
          const char **rest)
{
  for (const char *at = strstr (text, separator); at != NULL; at = strstr (at + 1, separator))
    {
      guint set = find_set (sets, text, at - text);

      *rest = at + strlen (separator);
      if (set != SCOPE_NONE &&
          (!rest_is_set || find_set (sets, *rest, strlen (*rest)) != SCOPE_NONE))
        return set;
    }

  return SCOPE_NONE;
}

static void
add_combination (ScopeSets *sets, const char *name, guint first, guint operation, guint second)
{
  g_autofree guint8 *sides = g_new0 (guint8,
                                     scope_names_get_count (scope_sets_get_elements (sets)) + 1);
  guint result = scope_sets_add_set (sets, name);

  for (guint side = 0; side < 2; side++)
    {
      const GArray *members = scope_sets_get (sets, side == 0 ? first : second)->members;

      for (guint i = 0; i < members->len; i++)
        sides[g_array_index (members, guint, i)] |= 1 << side;
    }

  for (guint e = 0; e < scope_names_get_count (scope_sets_get_elements (sets)); e++)
    if (operation == UNION ? sides[e] != 0 : sides[e] == (operation == INTERSECTION ? 3 : 1))
      scope_sets_add_member (sets, result, e);
  scope_sets_finish (sets);
}

static gboolean
combine (ScopeSets *sets, const char *text)
{
  for (guint i = 0; i < G_N_ELEMENTS (operators); i++)
    {
      const char *rest;
      guint first = split_at (sets, text, operators[i], TRUE, &rest);

      if (first != SCOPE_NONE)
        {
          add_combination (sets, text, first, i % N_OPERATIONS,
                           find_set (sets, rest, strlen (rest)));
          return TRUE;
        }
    }

  return FALSE;
}

static gboolean
rename_set (ScopeSets *sets, const char *text)
{
  const char *name;
  guint set = split_at (sets, text, "=", FALSE, &name);

  if (set == SCOPE_NONE || *name == '\0')
    return FALSE;

  scope_sets_rename (sets, set, name);
  return TRUE;
}

static gboolean
recolor (ScopeSets *sets, const char *text)
{
  const char *name;
  guint set = split_at (sets, text, "=", FALSE, &name);
  guint32 color;

  if (set == SCOPE_NONE || !scope_color_parse (name, &color))
    return FALSE;

  scope_sets_set_color (sets, set, color);
  return TRUE;
}

/* An edit that no longer fits, because the file has changed, must not keep the file from opening.
 */
gboolean
scope_edit_sets (ScopeSource *source, GError **error)
{
  static const struct
  {
    const char *setting;
    gboolean (*apply) (ScopeSets *sets, const char *text);
  } edits[] = { { "combine", combine }, { "rename", rename_set }, { "color", recolor } };
  g_auto (ScopeWarningGroup) failed = { 0 };

  for (guint i = 0; i < G_N_ELEMENTS (edits); i++)
    for (const char *const *text = scope_settings_get_strv (source->import, edits[i].setting);
         text != NULL && *text != NULL; text++)
      if (!edits[i].apply (source->reading->sets, *text))
        scope_warning_group_add (&failed, 0, "%s", *text);

  scope_reading_warn_of (source->reading, &failed,
                         _ ("edits that name no set or no colour, and were not made"));
  return scope_source_step (source, 1, error);
}
