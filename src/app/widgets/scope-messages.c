#include "app/widgets/scope-messages.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"
#include "figure/scope-kinds.h"
#include "io/scope-import-options.h"

/* A flag, and perhaps a word or something in the quotes of a shell. */
#define FLAG "(?<![^ ])--([a-z][a-z-]*)(?: ('(?:[^'\\n]|'\\\\'')*'|[\\w-]+(?:\\.[\\w-]+)*))?"

/* The import option or the setting of a figure that has this name and a title; or NULL. Classes of
 * settings are never unloaded. */
static GParamSpec *
find_setting (const char *name)
{
  for (guint k = 0; k <= scope_kinds_get_count (); k++)
    {
      g_autoptr (GTypeClass) klass = g_type_class_ref (
          k == 0 ? SCOPE_TYPE_IMPORT_OPTIONS : scope_kinds_get (k - 1)->settings->get_type ());
      GParamSpec *pspec = g_object_class_find_property (G_OBJECT_CLASS (klass), name);

      if (pspec != NULL && scope_setting_for_property (pspec)->title != NULL)
        return pspec;
    }

  return NULL;
}

/* A value may be the word of a choice. */
static const char *
get_value_title (GParamSpec *pspec, const char *value)
{
  const GEnumValue *choice = G_IS_PARAM_SPEC_ENUM (pspec)
                                 ? g_enum_get_value_by_nick (G_PARAM_SPEC_ENUM (pspec)->enum_class,
                                                             value)
                                 : NULL;

  return choice != NULL ? _ (choice->value_name) : value;
}

char *
scope_remedy_dup_title (const GPtrArray *remedy)
{
  g_autoptr (GPtrArray) titles = g_ptr_array_new_with_free_func (g_free);

  for (guint i = 0; i + 1 < remedy->len; i += 2)
    {
      GParamSpec *pspec = find_setting (remedy->pdata[i]);
      const char *title;

      g_return_val_if_fail (pspec != NULL, NULL);

      title = _ (g_param_spec_get_nick (pspec));
      g_ptr_array_add (titles,
                       G_IS_PARAM_SPEC_BOOLEAN (pspec)
                           ? g_strdup (title)
                           : g_strdup_printf (_ ("%s: %s"), title,
                                              get_value_title (pspec, remedy->pdata[i + 1])));
    }

  return scope_format_join (titles, "; ");
}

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
reword_flag (const GMatchInfo *match, GString *result, gpointer data)
{
  g_autofree char *whole = g_match_info_fetch (match, 0);
  g_autofree char *name = g_match_info_fetch (match, 1);
  g_autofree char *word = g_match_info_get_match_count (match) > 2 ? g_match_info_fetch (match, 2)
                                                                   : NULL;
  GParamSpec *pspec = find_setting (name);
  g_autofree char *value = NULL;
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

  /* Translators: an option, and its value */
  g_string_append_printf (result, _ ("“%s: %s”"), _ (g_param_spec_get_nick (pspec)),
                          get_value_title (pspec, value));
  return FALSE;
}

char *
scope_message_dup_reworded (const char *message)
{
  g_autoptr (GRegex) regex = g_regex_new (FLAG, 0, 0, NULL);
  g_autofree char *valid = g_utf8_make_valid (message, -1);
  char *reworded = g_regex_replace_eval (regex, valid, -1, 0, 0, reword_flag, NULL, NULL);

  return reworded != NULL ? reworded : g_steal_pointer (&valid);
}

void
scope_label_set_message (GtkLabel *label, const char *message)
{
  g_autofree char *reworded = scope_message_dup_reworded (message);

  gtk_label_set_text (label, reworded);
}
