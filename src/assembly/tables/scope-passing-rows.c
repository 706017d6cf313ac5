#include "assembly/tables/scope-passing-rows.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/util/scope-format.h"
#include "io/cells/scope-condition.h"
#include "io/cells/scope-heading.h"
#include "io/cells/scope-number-cell.h"
#include "io/cells/scope-split-cell.h"
#include "io/tables/scope-comparison-table.h"

#define MOST_LISTED_VALUES 5

typedef struct
{
  GArray *conditions;
  double max_p;             /* 0 for none */
  double min_fold;          /* in log2; 0 for none */
  ScopeDirection direction; /* the only one that is kept, if any */
} CutOffs;

double
scope_kept_table_get_log2_fold (const ScopeKeptTable *table, guint row)
{
  const char *cell = scope_table_region_get (&table->region, row,
                                             table->roles->columns[SCOPE_COLUMN_FOLD]);

  return scope_cell_to_number (cell) / table->roles->fold_per_log2;
}

ScopeDirection
scope_kept_table_get_direction (const ScopeKeptTable *table, guint row)
{
  double fold = scope_kept_table_get_log2_fold (table, row);

  if (fold > 0)
    return SCOPE_DIRECTION_UP;
  return fold < 0 ? SCOPE_DIRECTION_DOWN : SCOPE_DIRECTION_NONE;
}

void
scope_kept_table_list_elements (const ScopeKeptTable *table,
                                guint row,
                                GString *scratch,
                                GPtrArray *names)
{
  const ScopeColumnRoles *roles = table->roles;
  const char *cell = scope_table_region_get (&table->region, row,
                                             roles->columns[SCOPE_COLUMN_ELEMENTS]);

  /* Cuffdiff and Affymetrix write dashes for a gene that has no symbol. */
  if (*cell == '-' && roles->recipe->kind == SCOPE_RECIPE_EXPRESSION &&
      cell[strspn (cell, "-")] == '\0')
    cell = "";
  scope_cell_split (cell, roles->element_splitter, scratch, names);
}

/* The user's conditions replace the recipe's cut-off. */
static gboolean
find_cut_offs (CutOffs *self,
               const ScopeKeptTable *table,
               ScopeSettings *options,
               const ScopeDiagnostics *diagnostics,
               GError **error)
{
  const ScopeColumnRoles *roles = table->roles;
  const char *const *where = scope_settings_get_strv (options, "where");

  if (roles->p_values != NULL)
    self->max_p = scope_settings_get_double (options, "max-p");
  if (roles->p_values != NULL && self->max_p == 0 && where == NULL)
    self->max_p = roles->recipe->max_p;
  if (roles->columns[SCOPE_COLUMN_FOLD] != SCOPE_NONE)
    {
      self->min_fold = scope_settings_get_double (options, "min-fold");
      self->direction = scope_settings_get_int (options, "direction");
    }

  for (const char *const *text = where != NULL ? where : (const char *const *) roles->recipe->where;
       *text != NULL; text++)
    if (!scope_conditions_add (self->conditions, *text, &table->region, diagnostics, error))
      return FALSE;

  for (guint i = 0; roles->p_values != NULL && i < self->conditions->len; i++)
    {
      ScopeCondition *condition = &g_array_index (self->conditions, ScopeCondition, i);
      ScopeColumnPart part = scope_column_roles_get_p_part (roles);

      if (part != SCOPE_COLUMN_LOG_P && condition->column == roles->columns[part])
        condition->numbers = roles->p_values;
    }

  return TRUE;
}

/* A cut-off of 1 keeps every row that was tested. */
static gboolean
passes (const CutOffs *self, const ScopeKeptTable *table, guint row)
{
  if (self->max_p > 0 &&
      !(table->roles->p_values[row] < (self->max_p < 1 ? self->max_p : INFINITY)))
    return FALSE;
  if (self->min_fold > 0 && !(fabs (scope_kept_table_get_log2_fold (table, row)) > self->min_fold))
    return FALSE;
  return scope_conditions_hold (self->conditions, &table->region, row);
}

static char *
spell_max_p (const ScopeKeptTable *table, double max_p)
{
  ScopeColumnPart part = scope_column_roles_get_p_part (table->roles);
  g_autofree char *p = part == SCOPE_COLUMN_LOG_P
                           ? g_strdup ("q")
                           : scope_table_region_dup_name (&table->region,
                                                          table->roles->columns[part]);

  return g_strdup_printf ("%s %s %s", p, max_p < 1 ? "<" : "≤", scope_format_size (max_p).text);
}

/* A fold change is spelled as its column has it, whatever the base. */
static char *
spell (const CutOffs *self, const ScopeKeptTable *table, ScopeSettings *options)
{
  const ScopeColumnRoles *roles = table->roles;
  g_autoptr (GPtrArray) texts = g_ptr_array_new_with_free_func (g_free);
  ScopeDirection direction = scope_settings_get_int (options, "direction");
  double min_fold = self->min_fold * roles->fold_per_log2;
  g_autofree char *fold = roles->columns[SCOPE_COLUMN_FOLD] != SCOPE_NONE
                              ? scope_table_region_dup_name (&table->region,
                                                             roles->columns[SCOPE_COLUMN_FOLD])
                              : g_strdup (_ ("sign"));

  if (self->max_p > 0)
    g_ptr_array_add (texts, spell_max_p (table, self->max_p));
  scope_conditions_spell (self->conditions, &table->region, texts);
  if (direction == SCOPE_DIRECTION_UP && scope_column_roles_have_directions (roles))
    g_ptr_array_add (texts, g_strdup_printf ("%s > %s", fold, scope_format_size (min_fold).text));
  else if (direction == SCOPE_DIRECTION_DOWN && scope_column_roles_have_directions (roles))
    g_ptr_array_add (texts,
                     g_strdup_printf ("%s < %s", fold, scope_format_size (0 - min_fold).text));
  else if (self->min_fold > 0)
    g_ptr_array_add (texts,
                     g_strdup_printf ("abs(%s) > %s", fold, scope_format_size (min_fold).text));
  return scope_conditions_join (texts);
}

/* A file may hold several comparisons or species, which the user may not mean to mix. */
static void
warn_of_mixture (const ScopePassingRows *self,
                 const ScopeTableRegion *region,
                 const char *patterns,
                 ScopeDiagnostics *diagnostics)
{
  guint column = scope_heading_find_any (region, patterns);
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GPtrArray) values = g_ptr_array_new ();
  g_autofree char *list = NULL;

  for (guint i = 0; column != SCOPE_NONE && i < self->rows->len; i++)
    {
      const char *cell = scope_table_region_get (region, g_array_index (self->rows, guint, i),
                                                 column);

      if (g_hash_table_add (seen, (gpointer) cell))
        g_ptr_array_add (values, (gpointer) cell);
    }

  if (values->len < 2)
    return;

  list = scope_format_list (values, MOST_LISTED_VALUES);
  scope_diagnostics_warn (
      diagnostics, 0,
      _ ("rows that differ in “%s” (%s) were read together; --where can keep them apart"),
      scope_table_region_get_heading (region, column), list);
}

static void
warn_of_missing_p (const ScopeKeptTable *table, ScopeDiagnostics *diagnostics)
{
  const ScopeColumnRoles *roles = table->roles;
  ScopeColumnPart part = scope_column_roles_get_p_part (roles);

  if (part == SCOPE_COLUMN_RAW_P)
    scope_diagnostics_doubt (diagnostics, 0,
                             _ ("the table has no adjusted p-values, so the cut-off is on “%s”, "
                                "which lets many rows pass by chance"),
                             scope_table_region_get_heading (&table->region, roles->columns[part]));
  else if (part == SCOPE_N_COLUMN_PARTS)
    scope_diagnostics_doubt (diagnostics, 0,
                             _ ("the table has no adjusted p-values, so every row counts"));
}

/* Whether one of the conditions is the same as that of a text. */
static gboolean
has_condition (const CutOffs *self,
               const ScopeKeptTable *table,
               const char *text,
               const ScopeDiagnostics *diagnostics)
{
  g_autoptr (GArray) wanted = scope_conditions_new ();
  g_autoptr (GPtrArray) texts = g_ptr_array_new_with_free_func (g_free);
  guint first;

  if (!scope_conditions_add (wanted, text, &table->region, diagnostics, NULL))
    return FALSE;

  scope_conditions_spell (self->conditions, &table->region, texts);
  scope_conditions_spell (wanted, &table->region, texts);
  g_ptr_array_find_with_equal_func (texts, texts->pdata[texts->len - 1], g_str_equal, &first);
  return first < self->conditions->len;
}

static void
warn_of_replaced (const char *cut_off,
                  const char *option,
                  const char *value,
                  ScopeDiagnostics *diagnostics)
{
  /* Translators: a condition such as "padj < 0.05" */
  scope_diagnostic_offer (
      scope_diagnostics_warn (diagnostics, 0,
                              _ ("the conditions have replaced the usual cut-off, %s"), cut_off),
      option, value);
}

/* Names each of the recipe's cut-offs that the user's conditions neither repeat nor come with. */
static void
warn_of_replaced_cut_offs (const CutOffs *self,
                           const ScopeKeptTable *table,
                           ScopeDiagnostics *diagnostics)
{
  const ScopeRecipe *recipe = table->roles->recipe;

  if (table->roles->p_values != NULL && recipe->max_p > 0 && self->max_p == 0)
    {
      g_autofree char *cut_off = spell_max_p (table, recipe->max_p);
      char number[G_ASCII_DTOSTR_BUF_SIZE];

      if (!has_condition (self, table, cut_off, diagnostics))
        warn_of_replaced (cut_off, "max-p",
                          g_ascii_formatd (number, sizeof number, "%g", recipe->max_p),
                          diagnostics);
    }

  for (char **text = recipe->where; *text != NULL; text++)
    if (!has_condition (self, table, *text, diagnostics))
      warn_of_replaced (*text, "where", *text, diagnostics);
}

static void
find_rows (ScopePassingRows *self, const CutOffs *cut_offs, const ScopeKeptTable *table)
{
  ScopeRecipeKind kind = table->roles->recipe->kind;
  gboolean keeps_both_ways = kind != SCOPE_RECIPE_ENRICHMENT && kind != SCOPE_RECIPE_ANNOTATIONS;

  for (guint row = 0; row < table->region.n_rows; row++)
    {
      gboolean goes_that_way;

      self->n_tested += !table->roles->is_left_out[row];
      if (table->roles->is_left_out[row] || !passes (cut_offs, table, row))
        continue;

      goes_that_way = cut_offs->direction == SCOPE_DIRECTION_NONE ||
                      scope_kept_table_get_direction (table, row) == cut_offs->direction;
      self->n_passed += goes_that_way;
      if (goes_that_way || keeps_both_ways)
        g_array_append_val (self->rows, row);
    }
}

ScopePassingRows *
scope_passing_rows_new (const ScopeKeptTable *table,
                        ScopeSettings *options,
                        ScopeDiagnostics *diagnostics,
                        GError **error)
{
  const ScopeColumnRoles *roles = table->roles;
  g_autoptr (GArray) conditions = scope_conditions_new ();
  CutOffs cut_offs = { conditions };
  ScopePassingRows *self;

  if (!find_cut_offs (&cut_offs, table, options, diagnostics, error))
    return NULL;

  self = g_new0 (ScopePassingRows, 1);
  self->rows = g_array_new (FALSE, FALSE, sizeof (guint));
  self->cut_offs = spell (&cut_offs, table, options);
  find_rows (self, &cut_offs, table);
  self->conditions = g_array_ref (conditions);
  self->picks = g_array_new (FALSE, FALSE, sizeof (ScopeCondition));
  for (guint i = 0; table->region.is_stacked && i < conditions->len; i++)
    if (scope_comparison_table_has_column (roles->recipe, &table->region,
                                           g_array_index (conditions, ScopeCondition, i).column))
      g_array_append_val (self->picks, g_array_index (conditions, ScopeCondition, i));

  for (char **patterns = roles->recipe->constant_columns; *patterns != NULL; patterns++)
    warn_of_mixture (self, &table->region, *patterns, diagnostics);
  if (!scope_table_region_is_part_column (&table->region, roles->columns[SCOPE_COLUMN_SETS]))
    for (char **patterns = roles->recipe->comparison_columns; *patterns != NULL; patterns++)
      warn_of_mixture (self, &table->region, *patterns, diagnostics);
  if (scope_settings_get_strv (options, "where") != NULL)
    warn_of_replaced_cut_offs (&cut_offs, table, diagnostics);
  if (roles->recipe->max_p > 0 && conditions->len == 0)
    warn_of_missing_p (table, diagnostics);
  return self;
}

ScopePassingRows *
scope_passing_rows_new_all (const ScopeKeptTable *table)
{
  ScopePassingRows *self = g_new0 (ScopePassingRows, 1);

  self->conditions = scope_conditions_new ();
  self->picks = scope_conditions_new ();
  self->n_tested = self->n_passed = table->region.n_rows;
  self->rows = g_array_set_size (g_array_new (FALSE, FALSE, sizeof (guint)), self->n_passed);
  for (guint row = 0; row < self->n_passed; row++)
    g_array_index (self->rows, guint, row) = row;
  return self;
}

void
scope_passing_rows_free (ScopePassingRows *self)
{
  g_array_unref (self->rows);
  g_array_unref (self->picks);
  g_array_unref (self->conditions);
  g_free (self->cut_offs);
  g_free (self);
}
