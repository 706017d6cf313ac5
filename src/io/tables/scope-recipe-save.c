#include "io/tables/scope-recipe-save.h"

#include <glib/gi18n.h>

#include "core/platform/scope-file.h"
#include "io/cells/scope-condition.h"
#include "io/cells/scope-heading.h"
#include "io/tables/scope-column-roles.h"
#include "io/tables/scope-recipe-list.h"

#define GROUP SCOPE_RECIPE_GROUP
#define LONGEST_ID 60

/* Beside those that it uses, a recipe asks for so many headings, lest it fit other tables. */
#define FURTHER_HEADINGS 4

typedef struct
{
  GKeyFile *keys;
  const ScopeTableRegion *region;
  gboolean *is_needed; /* for each column */
  gboolean is_open; /* it takes columns by a pattern, and so their headings may differ next time */
} Outline;

gboolean
scope_recipe_can_save (const ScopeReading *reading)
{
  return reading != NULL && reading->filters.takes_conditions && reading->table != NULL &&
         reading->table->region.header_row != SCOPE_NONE;
}

/* Returns NULL if nothing in the heading would count in a comparison. */
static char *
dup_heading (const Outline *outline, guint column)
{
  const char *heading = scope_table_region_get_heading (outline->region, column);
  g_autofree char *folded = scope_heading_dup_folded (heading);

  return *folded != '\0' ? g_strstrip (g_strdelimit (g_strdup (heading), "|*@", ' ')) : NULL;
}

static char *
dup_pattern (Outline *outline, guint column)
{
  char *heading = dup_heading (outline, column);

  outline->is_needed[column] = TRUE;
  return heading != NULL ? heading : g_strdup_printf ("@%u", column + 1);
}

static void
set_column (Outline *outline, ScopeColumnPart part, guint column)
{
  g_autofree char *pattern = column != SCOPE_NONE ? dup_pattern (outline, column) : NULL;

  if (pattern != NULL)
    g_key_file_set_string (outline->keys, GROUP, scope_column_part_get_key (part), pattern);
}

static void
set_list (Outline *outline, const char *key, const char *const *items)
{
  g_key_file_set_string_list (outline->keys, GROUP, key, items, g_strv_length ((GStrv) items));
}

static void
set_splitter (Outline *outline, const char *key, const char *splitter)
{
  g_autoptr (GString) text = g_string_new (splitter);

  g_string_replace (text, " ", "space", 0);
  g_string_replace (text, "\t", "tab", 0);
  if (text->len > 0)
    g_key_file_set_string (outline->keys, GROUP, key, text->str);
}

static void
set_chosen_columns (Outline *outline, const char *const *chosen, gboolean are_counts)
{
  g_autoptr (GPtrArray) patterns = g_ptr_array_new_null_terminated (1, g_free, TRUE);

  for (; *chosen != NULL; chosen++)
    {
      guint column = g_str_has_suffix (*chosen, "*")
                         ? SCOPE_NONE
                         : scope_table_region_match_column (outline->region, *chosen);

      outline->is_open |= column == SCOPE_NONE;
      g_ptr_array_add (patterns,
                       column != SCOPE_NONE ? dup_pattern (outline, column) : g_strdup (*chosen));
    }

  set_list (outline, "SetColumns", (const char *const *) patterns->pdata);
  g_key_file_set_string (outline->keys, GROUP, "Marks",
                         scope_marks_get_word (are_counts ? SCOPE_MARKS_COUNTS : SCOPE_MARKS_AUTO));
}

/* It starts as the recipe that read the table, which may be a blank one. */
static void
follow_roles (Outline *outline, const ScopeColumnRoles *roles, ScopeSettings *options)
{
  g_autofree char *data = g_key_file_to_data (roles->recipe->keys, NULL, NULL);
  const char *const *chosen = scope_settings_get_strv (options, "set-columns");

  g_key_file_load_from_data (outline->keys, data, strlen (data), G_KEY_FILE_NONE, NULL);
  g_key_file_remove_key (outline->keys, GROUP, "Tool", NULL);
  g_key_file_remove_key (outline->keys, GROUP, "Priority", NULL);

  set_column (outline, SCOPE_COLUMN_ELEMENTS, roles->columns[SCOPE_COLUMN_ELEMENTS]);
  if (!scope_table_region_is_part_column (outline->region, roles->columns[SCOPE_COLUMN_SETS]))
    set_column (outline, SCOPE_COLUMN_SETS, roles->columns[SCOPE_COLUMN_SETS]);
  set_splitter (outline, "SplitElements", roles->element_splitter);
  set_splitter (outline, "SplitSets", roles->set_splitter);
  outline->is_open = roles->recipe->headings[0] != NULL || roles->recipe->set_columns[0] != NULL;
  if (chosen != NULL)
    set_chosen_columns (outline, chosen, scope_settings_get_int (options, "counts"));
  if (roles->shape != SCOPE_FORMAT_MATRIX)
    return;

  set_list (outline, "SetColumns", (const char *[]){ "*", NULL });
  g_key_file_set_string (outline->keys, GROUP, "Marks",
                         scope_marks_get_word (roles->recipe->marks == SCOPE_MARKS_TICKS
                                                   ? SCOPE_MARKS_TICKS
                                                   : SCOPE_MARKS_COUNTS));
}

static gboolean
set_cut_offs (Outline *outline, const ScopeReading *reading, ScopeSettings *options, GError **error)
{
  const char *const *where = scope_settings_get_strv (options, "where");
  double max_p = reading->filters.has_p_values ? scope_settings_get_double (options, "max-p") : 0;
  double min_fold = reading->filters.has_fold_changes
                        ? scope_settings_get_double (options, "min-fold")
                        : 0;
  g_autoptr (GArray) conditions = scope_conditions_new ();
  g_autoptr (GPtrArray) texts = g_ptr_array_new_null_terminated (1, g_free, TRUE);
  char number[G_ASCII_DTOSTR_BUF_SIZE];

  if (max_p > 0 || where != NULL)
    g_key_file_set_value (outline->keys, GROUP, "MaxP",
                          g_ascii_formatd (number, sizeof number, "%.15g", max_p));
  if (where == NULL)
    where = (const char *const *) reading->table->roles->recipe->where;

  for (; where != NULL && *where != NULL; where++)
    if (!scope_conditions_add (conditions, *where, outline->region, reading->diagnostics, error))
      return FALSE;
  for (guint i = 0; i < conditions->len; i++)
    outline->is_needed[g_array_index (conditions, ScopeCondition, i).column] = TRUE;
  scope_conditions_spell (conditions, outline->region, texts);

  if (min_fold > 0)
    {
      guint fold = reading->table->roles->columns[SCOPE_COLUMN_FOLD];

      min_fold *= reading->table->roles->fold_per_log2;
      outline->is_needed[fold] = TRUE;
      g_ptr_array_add (
          texts,
          g_strdup_printf ("abs(%s) > %s", scope_table_region_get_heading (outline->region, fold),
                           g_ascii_formatd (number, sizeof number, "%.15g", min_fold)));
    }

  if (texts->len > 0)
    set_list (outline, "Where", (const char *const *) texts->pdata);
  return TRUE;
}

static void
set_headings (Outline *outline)
{
  g_auto (GStrv) earlier = g_key_file_get_string_list (outline->keys, GROUP, "Headings", NULL,
                                                       NULL);
  g_autoptr (GPtrArray) headings = g_ptr_array_new_null_terminated (1, g_free, TRUE);
  guint n_further = outline->is_open ? 0 : FURTHER_HEADINGS;

  for (guint i = 0; earlier != NULL && earlier[i] != NULL; i++)
    g_ptr_array_add (headings, g_strdup (earlier[i]));

  if (outline->is_open && earlier == NULL)
    {
      g_auto (GStrv) patterns = g_key_file_get_string_list (outline->keys, GROUP, "SetColumns",
                                                            NULL, NULL);

      for (guint i = 0; patterns != NULL && patterns[i] != NULL; i++)
        if (g_str_has_suffix (patterns[i], "*"))
          g_ptr_array_add (headings, g_strdup (patterns[i]));
      if (patterns == NULL || g_strv_contains ((const char *const *) patterns, "*"))
        n_further = FURTHER_HEADINGS;
    }

  for (guint c = 0; c < outline->region->n_columns; c++)
    {
      g_autofree char *heading = outline->is_needed[c] || n_further > 0 ? dup_heading (outline, c)
                                                                        : NULL;

      if (heading == NULL ||
          g_ptr_array_find_with_equal_func (headings, heading, g_str_equal, NULL))
        continue;
      n_further -= !outline->is_needed[c];
      g_ptr_array_add (headings, g_steal_pointer (&heading));
    }

  if (headings->len > 0)
    set_list (outline, "Headings", (const char *const *) headings->pdata);
}

/* An id is the title in small letters and hyphens, with a number if another recipe has that. */
static char *
dup_free_id (const char *title)
{
  g_autoptr (ScopeRecipeList) recipes = scope_recipe_list_new (NULL);
  g_autofree char *folder = scope_recipe_list_dup_folder ();
  g_autofree char *ascii = g_str_to_ascii (title, "C");
  g_autoptr (GString) stem = g_string_new (NULL);

  for (const char *at = ascii; *at != '\0' && stem->len < LONGEST_ID; at++)
    if (g_ascii_isalnum (*at))
      g_string_append_c (stem, g_ascii_tolower (*at));
    else if (stem->len > 0 && g_ascii_isalnum (at[1]))
      g_string_append_c (stem, '-');
  if (stem->len == 0 || g_str_equal (stem->str, SCOPE_NO_RECIPE) || g_str_equal (stem->str, "auto"))
    g_string_assign (stem, "recipe");

  for (guint n = 1;; n++)
    {
      g_autofree char *id = n > 1 ? g_strdup_printf ("%s-%u", stem->str, n) : g_strdup (stem->str);
      g_autofree char *path = g_strconcat (folder, G_DIR_SEPARATOR_S, id, SCOPE_RECIPE_EXTENSION,
                                           NULL);
      const ScopeRecipe *other = scope_recipe_list_find (recipes, id);
      gboolean has_file = g_file_test (path, G_FILE_TEST_EXISTS);

      if (other != NULL ? has_file && g_str_equal (other->title, title) : !has_file)
        return g_steal_pointer (&id);
    }
}

static gboolean
write_file (GKeyFile *keys, const char *title, GError **error)
{
  g_autofree char *id = dup_free_id (title);
  g_autofree char *name = g_strconcat (id, SCOPE_RECIPE_EXTENSION, NULL);
  g_autofree char *folder = scope_recipe_list_dup_folder ();
  g_autofree char *data = g_key_file_to_data (keys, NULL, NULL);
  g_autoptr (GFile) file = g_file_new_build_filename (folder, name, NULL);
  g_autoptr (GBytes) bytes = g_bytes_new (data, strlen (data));
  g_autoptr (ScopeRecipe) check = scope_recipe_parse (id, data, strlen (data), error);

  /* If the folder cannot be made, saving says why. */
  if (check != NULL)
    g_mkdir_with_parents (folder, 0700);
  return check != NULL && scope_save_bytes (file, bytes, error);
}

gboolean
scope_recipe_save (const char *title,
                   const ScopeReading *reading,
                   ScopeSettings *options,
                   GError **error)
{
  g_autoptr (GKeyFile) keys = g_key_file_new ();
  g_autofree char *trimmed = g_strstrip (g_strdup (title));
  g_autofree gboolean *is_needed = NULL;
  Outline outline = { keys };

  g_return_val_if_fail (title != NULL && reading != NULL && options != NULL, FALSE);

  if (!scope_recipe_can_save (reading))
    return scope_reading_fail (
        reading, 0, error, SCOPE_ERROR_SETTING,
        _ ("a recipe can be saved only for a table that has a header and a column of elements"));

  outline.region = &reading->table->region;
  is_needed = g_new0 (gboolean, outline.region->n_columns);
  outline.is_needed = is_needed;
  follow_roles (&outline, reading->table->roles, options);
  if (!set_cut_offs (&outline, reading, options, error))
    return FALSE;

  set_headings (&outline);
  g_key_file_set_string (keys, GROUP, "Title", trimmed);
  return write_file (keys, trimmed, error);
}
