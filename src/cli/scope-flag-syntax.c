#include "cli/scope-flag-syntax.h"

#include <glib/gi18n.h>

#include "core/util/scope-error.h"
#include "figure/export/scope-export.h"

/* A language tag or the name of a locale starts with at most three letters. */
static gboolean
is_language (const char *text)
{
  return g_regex_match_simple ("^([a-z]{1,3}([-_.@].*)?)?$", text, G_REGEX_CASELESS, 0);
}

gboolean
scope_flag_check_syntax (const char *flag, const char *text, GError **error)
{
  ScopeRect area;

  if (g_str_equal (flag, "area"))
    return scope_export_parse_area (text, &area, error);

  if (g_str_equal (flag, "language") && !is_language (text))
    {
      g_set_error (error, SCOPE_ERROR, SCOPE_ERROR_SETTING, _ ("“%s” is not of the form %s"), text,
                   "en, fr-CA");
      return FALSE;
    }

  return TRUE;
}
