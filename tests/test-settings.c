/* Code calls a setting by its name. These tests read the source, so that a misspelt name fails here
 * even on a path that no other test takes. */

#include "figure/export/scope-export.h"
#include "scope-testing.h"

/* The functions whose next argument after the settings or the inputs is a name. */
#define TAKES_A_NAME                                                                               \
  "\\b(scope_\\w*settings_(?:get_\\w+|toggle|append|keep_\\w+|list|resolve)|scope_upset_get_int|"  \
  "\\w+_shared_option|scope_input_set_option|scope_join_parts_ask_for|any_asks|has_text)"          \
  " \\((?:[^\",;()]|\\((?:[^\";()]|\\([^\";()]*\\))*\\))*,\\s*\"([^\"]*)\""

/* Settings are also set and got as properties, several at a time. */
#define SETS_PROPERTIES                                                                            \
  "\\bg_object_[sg]et \\([^\",;]*(?:settings|options|import|export)[^\",;]*(,[^;]*);"
#define NEXT_PROPERTY                                                                              \
  "\\G,\\s*\"([^\"]*)\",(?:\"[^\"]*\"|[^\",({]|(\\((?:\"[^\"]*\"|[^\"()]|(?2))*\\))|\\{[^}]*\\})*"

static GPtrArray *
list_all_settings (void)
{
  GPtrArray *all = g_ptr_array_new_with_free_func (g_object_unref);

  g_ptr_array_add (all, scope_import_new ());
  g_ptr_array_add (all, g_object_new (SCOPE_TYPE_EXPORT, NULL));
  for (guint k = 0; k < scope_kinds_get_count (); k++)
    g_ptr_array_add (all, g_object_new (scope_kinds_get (k)->settings->get_type (), NULL));
  return all;
}

static gboolean
suits_getter (ScopeSettingType type, const char *function)
{
  if (g_str_has_suffix (function, "_get_double"))
    return type == SCOPE_SETTING_NUMBER;
  if (g_str_has_suffix (function, "_get_string") || g_str_has_suffix (function, "_get_text"))
    return type == SCOPE_SETTING_TEXT;
  if (g_str_has_suffix (function, "_get_strv"))
    return type == SCOPE_SETTING_LIST;
  return !g_str_has_suffix (function, "_get_int") ||
         (type != SCOPE_SETTING_TEXT && type != SCOPE_SETTING_LIST);
}

static gboolean
is_known (const GPtrArray *all, const char *name, const char *function)
{
  for (guint i = 0; i < all->len; i++)
    {
      GParamSpec *pspec = g_object_class_find_property (G_OBJECT_GET_CLASS (all->pdata[i]), name);

      if (pspec != NULL && suits_getter (scope_setting_for_property (pspec)->type, function))
        return TRUE;
    }

  return FALSE;
}

/* Appends the names that no settings have with the right type, and returns how many it looked at.
 */
static guint
check_code (const GPtrArray *all, const char *code, GString *wrong)
{
  g_autoptr (GRegex) one = g_regex_new (TAKES_A_NAME, G_REGEX_RAW, 0, NULL);
  g_autoptr (GRegex) several = g_regex_new (SETS_PROPERTIES, G_REGEX_RAW, 0, NULL);
  g_autoptr (GRegex) next = g_regex_new (NEXT_PROPERTY, G_REGEX_RAW, 0, NULL);
  g_autoptr (GMatchInfo) calls = NULL;
  g_autoptr (GMatchInfo) lists = NULL;
  guint n = 0;

  for (g_regex_match (one, code, 0, &calls); g_match_info_matches (calls);
       g_match_info_next (calls, NULL))
    {
      g_auto (GStrv) parts = g_match_info_fetch_all (calls);

      n++;
      if (!is_known (all, parts[2], parts[1]))
        g_string_append_printf (wrong, "%s ", parts[2]);
    }

  for (g_regex_match (several, code, 0, &lists); g_match_info_matches (lists);
       g_match_info_next (lists, NULL))
    {
      g_autofree char *arguments = g_match_info_fetch (lists, 1);
      g_autoptr (GMatchInfo) pairs = NULL;

      for (g_regex_match (next, arguments, 0, &pairs); g_match_info_matches (pairs);
           g_match_info_next (pairs, NULL))
        {
          g_autofree char *name = g_match_info_fetch (pairs, 1);

          n++;
          if (!is_known (all, name, ""))
            g_string_append_printf (wrong, "%s ", name);
        }
    }

  return n;
}

static guint
check_folder (const GPtrArray *all, const char *folder, GString *wrong)
{
  g_autoptr (GDir) listing = g_dir_open (folder, 0, NULL);
  guint n = 0;

  for (const char *name = g_dir_read_name (listing); name != NULL; name = g_dir_read_name (listing))
    {
      g_autofree char *path = g_build_filename (folder, name, NULL);
      gboolean is_folder = g_file_test (path, G_FILE_TEST_IS_DIR);
      g_autofree char *code = is_folder ? NULL : test_read_file (path);

      n += is_folder ? check_folder (all, path, wrong) : check_code (all, code, wrong);
    }

  return n;
}

static void
test_the_source_names_only_settings_that_exist (void)
{
  g_autoptr (GPtrArray) all = list_all_settings ();
  g_autoptr (GString) wrong = g_string_new (NULL);
  guint n_names = check_folder (all, g_test_get_filename (G_TEST_DIST, "..", "src", NULL), wrong);

  g_test_message ("%u names", n_names);
  g_assert_cmpstr (wrong->str, ==, "");
  g_assert_cmpuint (n_names, >, 200);
}

static void
test_a_misspelt_or_mistyped_name_is_found (void)
{
  g_autoptr (GPtrArray) all = list_all_settings ();
  g_autoptr (GString) wrong = g_string_new (NULL);

  check_code (all,
              "scope_settings_get_int (get (self), \"bars\"); scope_settings_get_int (get (self), "
              "\"barz\");"
              "scope_settings_get_double (settings, \"title\");"
              "g_object_set (settings, \"of\", f (\"a\", 1), \"agianst\", NULL, NULL);",
              wrong);
  g_assert_cmpstr (wrong->str, ==, "barz title agianst ");
}

static void
assert_has (ScopeSettings *settings, const char *name)
{
  g_assert_nonnull (g_object_class_find_property (G_OBJECT_GET_CLASS (settings), name));
}

static void
test_each_kind_names_only_its_own_settings (void)
{
  for (guint k = 0; k < scope_kinds_get_count (); k++)
    {
      const ScopeKind *kind = scope_kinds_get (k);
      g_autoptr (ScopeSettings) settings = g_object_new (kind->settings->get_type (), NULL);

      for (const ScopeControl *control = kind->settings->controls;
           control != NULL && control->setting != NULL; control++)
        assert_has (settings, control->setting);
      for (const char *const *name = kind->operands; name != NULL && *name != NULL; name++)
        assert_has (settings, *name);
      if (kind->element_list != NULL)
        assert_has (settings, kind->element_list->setting);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/settings/the-source-names-only-settings-that-exist",
                   test_the_source_names_only_settings_that_exist);
  g_test_add_func ("/settings/a-misspelt-or-mistyped-name-is-found",
                   test_a_misspelt_or_mistyped_name_is_found);
  g_test_add_func ("/settings/each-kind-names-only-its-own-settings",
                   test_each_kind_names_only_its_own_settings);

  return g_test_run ();
}
