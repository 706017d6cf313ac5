#include "io/tables/scope-read-recipe.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/util/scope-format.h"
#include "io/cells/scope-condition.h"
#include "io/cells/scope-element-count.h"
#include "io/cells/scope-heading.h"
#include "io/cells/scope-number-cell.h"
#include "io/tables/scope-column-roles.h"
#include "io/tables/scope-comparison-table.h"
#include "io/tables/scope-recipe-sheets.h"
#include "io/tables/scope-row-names.h"
#include "io/tables/scope-sparse-table.h"
#include "io/tables/scope-wide-table.h"

#define MOST_LISTED 40

static gboolean
has_text (const ScopeSource *source, const char *option)
{
  const char *text = scope_settings_get_string (source->options, option);

  return text != NULL && *text != '\0';
}

static gboolean
has_chosen_columns (const ScopeSource *source)
{
  return scope_settings_get_strv (source->options, "set-columns") != NULL ||
         has_text (source, "split-elements") || has_text (source, "split-sets");
}

/* A user who says how the sets lie in a table gets no recipe unless they name one. */
static gboolean
wants_recipe (const ScopeSource *source)
{
  if (scope_import_options_are_plain (source->options))
    return FALSE;
  if (scope_import_options_get_recipe (source->options) != NULL)
    return TRUE;
  return scope_settings_get_int (source->options, "shape") == SCOPE_FORMAT_AUTO &&
         !scope_settings_get_int (source->options, "counts") && !has_text (source, "set-column") &&
         scope_settings_get_strv (source->options, "set-columns") == NULL;
}

static gboolean
refuse_unknown_recipe (const ScopeRecipeList *recipes,
                       const ScopeSource *source,
                       const char *id,
                       GError **error)
{
  g_autoptr (GPtrArray) ids = g_ptr_array_new ();
  g_autofree char *list = NULL;

  for (guint i = 0; i < recipes->faults->len; i++)
    {
      g_autofree char *file_name = g_strconcat ("/", id, SCOPE_RECIPE_EXTENSION, NULL);

      if (strstr (recipes->faults->pdata[i], file_name) != NULL)
        return scope_reading_fail (source->reading, 0, error, SCOPE_ERROR_SETTING, "%s",
                                   (const char *) recipes->faults->pdata[i]);
    }

  for (guint i = 0; i < recipes->items->len; i++)
    g_ptr_array_add (ids, (gpointer) ((const ScopeRecipe *) recipes->items->pdata[i])->id);
  list = scope_format_list (ids, MOST_LISTED);
  return scope_reading_fail (source->reading, 0, error, SCOPE_ERROR_SETTING,
                             _ ("there is no recipe “%s”. The recipes are %s."), id, list);
}

gboolean
scope_prepare_recipe (ScopeSource *source, GError **error)
{
  const char *id = scope_import_options_get_recipe (source->options);

  if (!wants_recipe (source))
    return TRUE;

  source->recipes = scope_recipe_list_new (source->saved_recipe);
  if (id != NULL && scope_recipe_list_find (source->recipes, id) == NULL)
    return refuse_unknown_recipe (source->recipes, source, id, error);

  if (source->workbook != NULL && source->reading->hints.sheets->len > 1 &&
      !has_text (source, "sheet") && !scope_recipe_search_sheets (source, error))
    return FALSE;

  for (guint i = 0; i < source->recipes->faults->len; i++)
    scope_diagnostics_take (source->reading->diagnostics, SCOPE_SEVERITY_WARNING,
                            g_strdup (source->recipes->faults->pdata[i]));
  return TRUE;
}

ScopeScore
scope_probe_recipe (const ScopeSource *source)
{
  const ScopeRecipe *recipe = source->recipes != NULL ? scope_recipe_match_find (source).recipe
                                                      : NULL;

  if (recipe != NULL)
    return recipe->folded_headings->len > 0 ? SCOPE_SCORE_CERTAIN : SCOPE_SCORE_STRONG;
  return scope_import_options_get_recipe (source->options) != NULL ? SCOPE_SCORE_CERTAIN
                                                                   : SCOPE_SCORE_NONE;
}

char *
scope_dup_fitting_recipe (const ScopeSource *source)
{
  const ScopeRecipe *recipe = scope_recipe_match_find (source).recipe;

  return recipe != NULL ? g_strdup (recipe->title) : NULL;
}

static gboolean
read_p_values (ScopeColumnRoles *roles,
               const ScopeTableRegion *region,
               ScopeReading *reading,
               GError **error)
{
  ScopeColumnPart part = scope_column_roles_get_p_part (roles);
  g_auto (ScopeWarningGroup) odd = { 0 };
  guint n_good = 0;

  if (part == SCOPE_N_COLUMN_PARTS)
    return TRUE;

  roles->p_values = g_new (double, region->n_rows + 1);
  for (guint row = 0; row < region->n_rows; row++)
    {
      const char *cell = scope_table_region_get (region, row, roles->columns[part]);
      double number = scope_cell_to_number (cell);
      double p = part == SCOPE_COLUMN_LOG_P ? pow (10, number) : number;
      gboolean is_good = p >= 0 && p <= 1 + 1e-6;

      roles->p_values[row] = is_good ? p : NAN;
      n_good += is_good;
      if (!is_good && !scope_cell_is_missing (cell))
        scope_warning_group_add (&odd, scope_table_region_get_line (region, row), "%.30s", cell);
    }

  if (odd.count > n_good && roles->recipe->max_p > 0)
    return scope_reading_fail (reading, odd.line, error, SCOPE_ERROR_SYNTAX,
                               _ ("the column “%s” should hold p-values, but has “%s”"),
                               scope_table_region_get_heading (region, roles->columns[part]),
                               (const char *) odd.examples->pdata[0]);

  scope_diagnostics_warn_of (reading->diagnostics, &odd,
                             _ ("cells that are no p-values, and were taken as missing"));
  return TRUE;
}

static void
warn_of_odd_folds (const ScopeKeptTable *table, ScopeReading *reading)
{
  const ScopeTableRegion *region = &table->region;
  guint column = table->roles->columns[SCOPE_COLUMN_FOLD];
  g_auto (ScopeWarningGroup) odd = { 0 };

  for (guint row = 0; column != SCOPE_NONE && row < region->n_rows; row++)
    {
      const char *cell = scope_table_region_get (region, row, column);

      if (!scope_cell_is_missing (cell) && isnan (scope_cell_to_number (cell)))
        scope_warning_group_add (&odd, scope_table_region_get_line (region, row), "%.30s", cell);
    }

  scope_diagnostics_warn_of (reading->diagnostics, &odd,
                             _ ("cells that are no fold changes, and were taken as missing"));
}

/* Such a condition may be about a column that only some of a tool's tables have. */
static void
leave_out_rows (ScopeColumnRoles *roles,
                const ScopeTableRegion *region,
                const ScopeReading *reading)
{
  roles->is_left_out = g_new0 (guint8, region->n_rows + 1);

  for (char **text = roles->recipe->without; *text != NULL; text++)
    {
      g_autoptr (GArray) conditions = scope_conditions_new ();

      if (scope_conditions_add (conditions, *text, region, reading->diagnostics, NULL))
        for (guint row = 0; row < region->n_rows; row++)
          roles->is_left_out[row] |= scope_conditions_hold (conditions, region, row);
    }
}

gboolean
scope_keep_by_recipe (ScopeSource *source,
                      ScopeRecipe *recipe,
                      ScopeTable *table,
                      const ScopeTableRegion *region,
                      GError **error)
{
  ScopeReading *reading = source->reading;
  ScopeKeptTable *kept = scope_kept_table_take (source, table, region);
  ScopeColumnRoles *roles = scope_column_roles_new (recipe, region, source, error);
  guint elements;

  if (roles == NULL)
    return FALSE;

  kept->roles = roles;
  elements = roles->columns[SCOPE_COLUMN_ELEMENTS];
  if (elements != SCOPE_NONE && !scope_element_count_check (region, elements, source, error))
    return FALSE;

  if (recipe->kind == SCOPE_RECIPE_EXPRESSION && recipe->constant_columns[0] == NULL &&
      recipe->comparison_columns[0] == NULL && roles->columns[SCOPE_COLUMN_SETS] == SCOPE_NONE &&
      roles->marked->len == 0)
    roles->columns[SCOPE_COLUMN_SETS] = scope_row_names_find_parts (region, elements);
  leave_out_rows (roles, region, reading);
  if (!read_p_values (roles, region, reading, error))
    return FALSE;
  warn_of_odd_folds (kept, reading);

  reading->read_as = recipe->id;
  reading->filters.has_p_values = roles->p_values != NULL;
  reading->filters.has_directions = scope_column_roles_have_directions (roles);
  reading->filters.has_fold_changes = roles->columns[SCOPE_COLUMN_FOLD] != SCOPE_NONE;
  reading->filters.takes_conditions = TRUE;
  reading->filters.usual_max_p = recipe->max_p;
  if (roles->marked->len > 0 && recipe->kind != SCOPE_RECIPE_ANNOTATIONS &&
      !reading->filters.has_directions)
    reading->samples = scope_column_roles_list_samples (roles, region);

  if (recipe->kind == SCOPE_RECIPE_EXPRESSION && elements != SCOPE_NONE &&
      !has_text (source, "element-column") && scope_row_names_are_counter (region, elements))
    scope_diagnostics_doubt (reading->diagnostics, scope_table_region_get_line (region, 0),
                             _ ("the rows have numbers but no names, so they may not be the same "
                                "genes in another table"));

  if (recipe->kind != SCOPE_RECIPE_ANNOTATIONS)
    return TRUE;

  reading->role = SCOPE_ROLE_ANNOTATIONS;
  reading->description = g_strdup (recipe->title);
  return TRUE;
}

static gboolean
refuse_misfit (const ScopeSource *source, GError **error)
{
  const ScopeRecipe *recipe =
      scope_recipe_list_find (source->recipes, scope_import_options_get_recipe (source->options));
  g_autofree char *headings = g_strjoinv (", ", recipe->headings);

  if (recipe->folded_headings->len == 0)
    return scope_reading_fail (source->reading, 0, error, SCOPE_ERROR_SETTING,
                               _ ("the cells are not as the recipe “%s” expects"), recipe->id);
  return scope_reading_fail (source->reading, 0, error, SCOPE_ERROR_SETTING,
                             _ ("the recipe “%s” needs a table with these headings: %s"),
                             recipe->id, headings);
}

static ScopeTable *
read_table (const ScopeRecipeMatch *match,
            ScopeSource *source,
            ScopeTableRegion *region,
            GError **error)
{
  const ScopeRecipe *recipe = match->recipe;
  g_autoptr (ScopeTable) table = source->stacks_sheets
                                     ? scope_recipe_stack_sheets (match->recipe, region, source,
                                                                  error)
                                     : scope_recipe_match_read_table (match, source, region, error);
  guint last_plain;

  if (table == NULL)
    return NULL;

  last_plain = scope_heading_find_any (region, recipe->sparse_after);
  if (last_plain != SCOPE_NONE &&
      !scope_sparse_table_expand (table, region, last_plain + 1, source, error))
    return NULL;

  if (recipe->is_wide)
    return scope_wide_table_stack (recipe, region, source, error);
  if (scope_comparison_table_has_several (recipe, region))
    return scope_comparison_table_stack (recipe, region, source, error);
  return g_steal_pointer (&table);
}

gboolean
scope_read_recipe (ScopeSource *source, GError **error)
{
  ScopeRecipeMatch match = scope_recipe_match_find (source);
  ScopeTableRegion region;
  ScopeTable *table;

  if (match.recipe == NULL)
    return refuse_misfit (source, error);

  table = read_table (&match, source, &region, error);
  if (table == NULL)
    return FALSE;

  if (match.rival != NULL)
    scope_diagnostics_doubt (
        source->reading->diagnostics, 0,
        _ ("the table was read by the recipe “%s”, but --recipe %s fits it as well"),
        match.recipe->id, match.rival->id);

  return scope_keep_by_recipe (source, match.recipe, table, &region, error);
}

ScopeScore
scope_probe_chosen_columns (const ScopeSource *source)
{
  return has_chosen_columns (source) ? SCOPE_SCORE_STRONG : SCOPE_SCORE_NONE;
}

/* Of a table of two columns, the one that the user has not chosen plays the other part. */
static ScopeRecipe *
new_recipe_for (const ScopeSource *source, const ScopeTableRegion *region)
{
  ScopeRecipe *recipe = scope_recipe_new_blank ("chosen-columns");
  gboolean splits_sets = has_text (source, "split-sets");
  guint elements;
  guint sets;

  scope_table_region_pick_column (region, source, "element-column", &elements, NULL);
  scope_table_region_pick_column (region, source, "set-column", &sets, NULL);
  if (scope_settings_get_strv (source->options, "set-columns") != NULL || region->n_columns < 2)
    {
      recipe->columns[SCOPE_COLUMN_ELEMENTS] = g_strdup (
          region->n_columns < 2 ? "@1" : SCOPE_RECIPE_ROW_NAMES);
      return recipe;
    }

  /* The cells that are to be split are taken to be the last. */
  if (elements == SCOPE_NONE)
    elements = (splits_sets && sets != 0) || sets == region->n_columns - 1 ? 0
                                                                           : region->n_columns - 1;
  if (sets == SCOPE_NONE && (splits_sets || !has_text (source, "element-column")))
    sets = elements == region->n_columns - 1 ? 0 : region->n_columns - 1;

  recipe->columns[SCOPE_COLUMN_ELEMENTS] = g_strdup_printf ("@%u", elements + 1);
  if (sets != SCOPE_NONE)
    recipe->columns[SCOPE_COLUMN_SETS] = g_strdup_printf ("@%u", sets + 1);
  return recipe;
}

gboolean
scope_read_chosen_columns (ScopeSource *source, GError **error)
{
  g_autoptr (ScopeTable) table = scope_table_read (source, SCOPE_TABLE_OF_NAMES, error);
  g_autoptr (ScopeRecipe) recipe = NULL;
  ScopeTableRegion region;

  if (table == NULL || !scope_table_region_find (&region, source, table, error))
    return FALSE;

  recipe = new_recipe_for (source, &region);
  return scope_keep_by_recipe (source, recipe, g_steal_pointer (&table), &region, error);
}
