#include "io/tables/scope-recipe-sheets.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"
#include "io/cells/scope-heading.h"
#include "io/cells/scope-table-stack.h"
#include "io/tables/scope-column-roles.h"
#include "io/workbook/scope-workbook.h"

#define MOST_SEARCHED_SHEETS 20

/* Turns to a visible sheet, and looks for its recipe. */
static ScopeRecipeMatch
match_sheet (ScopeSource *source, guint sheet)
{
  if (scope_workbook_sheet_is_hidden (source, sheet) ||
      !scope_workbook_choose_sheet (source, sheet, NULL))
    return (ScopeRecipeMatch){ 0 };
  return scope_recipe_match_find (source);
}

static gboolean
can_stack (const ScopeRecipe *recipe)
{
  return !recipe->is_wide &&
         (recipe->kind == SCOPE_RECIPE_EXPRESSION || recipe->kind == SCOPE_RECIPE_ENRICHMENT);
}

gboolean
scope_recipe_search_sheets (ScopeSource *source, GError **error)
{
  const GPtrArray *names = source->reading->hints.sheets;
  g_autofree char *list = scope_format_list (names, MOST_SEARCHED_SHEETS);
  const ScopeRecipe *first_recipe = NULL;
  gboolean has_others = FALSE;
  guint first = 0;

  for (guint i = 0; i < MIN (names->len, MOST_SEARCHED_SHEETS) && !source->stacks_sheets; i++)
    {
      const ScopeRecipe *recipe = match_sheet (source, i).recipe;

      if (recipe == NULL)
        continue;

      has_others = first_recipe != NULL;
      source->stacks_sheets = recipe == first_recipe && can_stack (recipe);
      if (first_recipe == NULL)
        {
          first_recipe = recipe;
          first = i;
        }
    }

  if (first_recipe == NULL)
    return scope_workbook_choose_default (source, error);
  if (!scope_workbook_choose_sheet (source, first, error))
    return FALSE;

  if (!source->stacks_sheets)
    {
      scope_diagnostics_warn (source->reading->diagnostics, 0,
                              _ ("only the sheet “%s” was read. The sheets are %s."), source->sheet,
                              list);
      source->reading->diagnostics->unsure |= has_others;
    }
  return TRUE;
}

typedef struct
{
  ScopeTableStack *stack;
  GPtrArray *headings;           /* of the first sheet */
  ScopeColumnRoles *roles;       /* likewise */
  ScopeDiagnostics *diagnostics; /* of all the sheets, as choosing one forgets those of the last */
  ScopeWarningGroup passed_over;
} Sheets;

static void
sheets_clear (Sheets *self)
{
  g_clear_pointer (&self->stack, scope_table_stack_free);
  g_clear_pointer (&self->roles, scope_column_roles_free);
  g_ptr_array_unref (self->headings);
  scope_diagnostics_free (self->diagnostics);
  scope_warning_group_clear (&self->passed_over);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Sheets, sheets_clear)

/* A sheet's column for each heading of the first. NULL if it lacks one that plays a part. */
static guint *
find_columns (const Sheets *self, const ScopeTableRegion *region)
{
  g_autoptr (GHashTable) places = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autofree guint *columns = g_new (guint, self->headings->len);

  for (guint c = region->n_columns; c-- > 0;)
    g_hash_table_insert (places,
                         scope_heading_dup_folded (scope_table_region_get_heading (region, c)),
                         GUINT_TO_POINTER (c));

  for (guint c = 0; c < self->headings->len; c++)
    {
      g_autofree char *folded = scope_heading_dup_folded (self->headings->pdata[c]);
      gpointer place;

      if (c < region->n_columns &&
          g_str_equal (scope_table_region_get_heading (region, c), self->headings->pdata[c]))
        columns[c] = c;
      else
        columns[c] = g_hash_table_lookup_extended (places, folded, NULL, &place)
                         ? GPOINTER_TO_UINT (place)
                         : SCOPE_NONE;
    }

  for (guint part = 0; part < SCOPE_N_COLUMN_PARTS; part++)
    if (self->roles->columns[part] != SCOPE_NONE &&
        columns[self->roles->columns[part]] == SCOPE_NONE)
      return NULL;
  return g_steal_pointer (&columns);
}

/* The column whose part the sheets' names will take, if it varies within this sheet. */
static guint
find_subdivision (const Sheets *self, const ScopeTableRegion *region, const guint *columns)
{
  guint own = self->roles->columns[scope_recipe_get_stacked_part (self->roles->recipe)];

  for (guint row = 1; own != SCOPE_NONE && row < region->n_rows; row++)
    if (!g_str_equal (scope_table_region_get (region, row, columns[own]),
                      scope_table_region_get (region, 0, columns[own])))
      return columns[own];
  return SCOPE_NONE;
}

static gboolean
add_sheet (Sheets *self, ScopeSource *source, const ScopeRecipeMatch *match, GError **error)
{
  ScopeTableRegion region;
  g_autoptr (ScopeTable) table = scope_recipe_match_read_table (match, source, &region, error);
  g_autofree guint *columns = NULL;

  if (table == NULL)
    return FALSE;

  if (self->stack == NULL)
    {
      self->roles = scope_column_roles_new (match->recipe, &region, source, error);
      if (self->roles == NULL)
        return FALSE;
      for (guint c = 0; c < region.n_columns; c++)
        g_ptr_array_add (self->headings, g_strdup (scope_table_region_get_heading (&region, c)));
      self->stack = scope_table_stack_new (self->headings);
    }

  columns = find_columns (self, &region);
  if (columns == NULL)
    {
      scope_warning_group_add (&self->passed_over, 0, "%s", source->sheet);
      self->diagnostics->unsure = TRUE;
      return TRUE;
    }

  scope_diagnostics_merge (self->diagnostics, source->reading->diagnostics, 0);
  return scope_table_stack_add (self->stack, source, &region, columns, source->sheet,
                                find_subdivision (self, &region, columns), error);
}

ScopeTable *
scope_recipe_stack_sheets (ScopeRecipe *recipe,
                           ScopeTableRegion *region,
                           ScopeSource *source,
                           GError **error)
{
  ScopeReading *reading = source->reading;
  g_auto (Sheets) self = { .headings = g_ptr_array_new_with_free_func (g_free),
                           .diagnostics = scope_diagnostics_new (reading->name) };

  scope_diagnostics_merge (self.diagnostics, reading->diagnostics, 0);
  for (guint i = 0; i < reading->hints.sheets->len; i++)
    {
      ScopeRecipeMatch match = match_sheet (source, i);

      if (match.recipe == recipe && !add_sheet (&self, source, &match, error))
        return NULL;

      if (match.recipe != recipe && !scope_workbook_sheet_is_hidden (source, i))
        scope_warning_group_add (&self.passed_over, 0, "%s",
                                 (const char *) reading->hints.sheets->pdata[i]);
      self.diagnostics->unsure |= match.recipe != recipe && match.recipe != NULL;
    }

  SCOPE_SWAP (ScopeDiagnostics *, reading->diagnostics, self.diagnostics);
  scope_diagnostics_warn_of (reading->diagnostics, &self.passed_over,
                             _ ("sheets that are not like the others, and were not read"));
  return scope_table_stack_finish (self.stack, source, region);
}
