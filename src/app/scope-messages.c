#include "app/scope-messages.h"

#include <glib/gi18n.h>

#include "io/scope-import-options.h"

/* A flag, and perhaps a word or something in the quotes of a shell. */
#define FLAG "(?<![^ ])--([a-z][a-z-]*)(?: ('(?:[^'\\n]|'\\\\'')*'|[\\w-]+(?:\\.[\\w-]+)*))?"

/* In a sentence such as “--where can keep them apart”, the word after the flag is no value. A plain
 * one is if it is among the option's choices, or if no sentence goes on after it. */
static gboolean
is_value (GParamSpec *pspec, const char *word, const char *rest)
{
  if (word == NULL || G_IS_PARAM_SPEC_BOOLEAN (pspec))
    return FALSE;
  if (G_IS_PARAM_SPEC_ENUM (pspec))
    return g_enum_get_value_by_nick (G_PARAM_SPEC_ENUM (pspec)->enum_class, word) != NULL;
  return *word == '\'' || g_str_equal (pspec->name, "recipe") || g_str_has_prefix (rest, " --") ||
         strchr ("\n", *rest) != NULL;
}

static gboolean
reword_flag (const GMatchInfo *match, GString *result, gpointer options)
{
  g_autofree char *whole = g_match_info_fetch (match, 0);
  g_autofree char *name = g_match_info_fetch (match, 1);
  g_autofree char *word = g_match_info_get_match_count (match) > 2 ? g_match_info_fetch (match, 2)
                                                                   : NULL;
  GParamSpec *pspec = g_object_class_find_property (options, name);
  g_autofree char *value = NULL;
  const GEnumValue *choice = NULL;
  int end;

  if (pspec == NULL)
    {
      g_string_append (result, whole);
      return FALSE;
    }

  g_match_info_fetch_pos (match, 0, NULL, &end);
  value = is_value (pspec, word, g_match_info_get_string (match) + end)
              ? g_shell_unquote (word, NULL)
              : NULL;
  if (value == NULL)
    {
      g_string_append_printf (result, _ ("“%s”"), _ (g_param_spec_get_nick (pspec)));
      g_string_append (result, whole + strlen ("--") + strlen (name));
      return FALSE;
    }

  if (G_IS_PARAM_SPEC_ENUM (pspec))
    choice = g_enum_get_value_by_nick (G_PARAM_SPEC_ENUM (pspec)->enum_class, value);
  /* Translators: an option, and its value */
  g_string_append_printf (result, _ ("“%s: %s”"), _ (g_param_spec_get_nick (pspec)),
                          choice != NULL ? _ (choice->value_name) : value);
  return FALSE;
}

char *
scope_message_dup_reworded (const char *message)
{
  g_autoptr (GRegex) regex = g_regex_new (FLAG, 0, 0, NULL);
  g_autoptr (GTypeClass) options = g_type_class_ref (SCOPE_TYPE_IMPORT_OPTIONS);
  g_autofree char *valid = g_utf8_make_valid (message, -1);
  char *reworded = g_regex_replace_eval (regex, valid, -1, 0, 0, reword_flag, options, NULL);

  return reworded != NULL ? reworded : g_steal_pointer (&valid);
}

void
scope_label_set_message (GtkLabel *label, const char *message)
{
  g_autofree char *reworded = scope_message_dup_reworded (message);

  gtk_label_set_text (label, reworded);
}
