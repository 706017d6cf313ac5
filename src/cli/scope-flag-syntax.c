#include "cli/scope-flag-syntax.h"

#include <glib/gi18n.h>

#include "core/util/scope-color-name.h"
#include "core/util/scope-error.h"
#include "document/assembly/scope-edits.h"
#include "figure/export/scope-export.h"

static gboolean
is_combination (const char *text)
{
  g_autoptr (GArray) edits = scope_edits_new ();

  scope_edits_add_spelled (edits, SCOPE_EDIT_UNION, text);
  return *g_array_index (edits, ScopeEdit, 0).other != '\0';
}

static gboolean
is_renaming (const char *text)
{
  const char *sign = strchr (text, '=');

  return sign != NULL && sign[1] != '\0';
}

/* The name of the set may hold an equals sign too. */
static gboolean
is_coloring (const char *text)
{
  const char *sign = strrchr (text, '=');
  guint32 color;

  return sign != NULL && scope_color_parse (sign + 1, &color);
}

/* A language tag or the name of a locale starts with at most three letters. */
static gboolean
is_language (const char *text)
{
  return g_regex_match_simple ("^([a-z]{1,3}([-_.@].*)?)?$", text, G_REGEX_CASELESS, 0);
}

gboolean
scope_flag_check_syntax (const char *flag, const char *text, GError **error)
{
  static const struct
  {
    const char *flag;
    gboolean (*is_valid) (const char *text);
    const char *form;
  } forms[] = {
    { "combine", is_combination, "'A | B', 'A & B', 'A - B'" },
    { "rename", is_renaming, N_ ("OLD=NEW") },
    { "color", is_coloring, N_ ("SET=#RRGGBB") },
    { "language", is_language, "en, fr-CA" },
  };
  ScopeRect area;

  if (g_str_equal (flag, "area"))
    return scope_export_parse_area (text, &area, error);

  for (guint i = 0; i < G_N_ELEMENTS (forms); i++)
    if (g_str_equal (flag, forms[i].flag) && !forms[i].is_valid (text))
      {
        g_set_error (error, SCOPE_ERROR, SCOPE_ERROR_SETTING, _ ("“%s” is not of the form %s"),
                     text, _ (forms[i].form));
        return FALSE;
      }

  return TRUE;
}
