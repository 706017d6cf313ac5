#include "io/tables/scope-column-roles.h"

#include <glib/gi18n.h>
#include <math.h>

#include "io/cells/scope-boolean-cell.h"
#include "io/cells/scope-heading.h"
#include "io/cells/scope-number-cell.h"
#include "io/tables/scope-row-names.h"

int
scope_marks_parse (ScopeMarks marks, const char *cell)
{
  ScopeBooleanCell tick;
  double number;

  /* Most cells of a matrix are 0 or 1, which mean the same by all marks. */
  if ((cell[0] == '0' || cell[0] == '1') && cell[1] == '\0')
    return cell[0] - '0';
  if (scope_cell_is_missing (cell))
    return 0;

  if (marks == SCOPE_MARKS_TICKS || marks == SCOPE_MARKS_TICKS_OR_COUNTS)
    {
      tick = marks == SCOPE_MARKS_TICKS ? scope_boolean_cell_parse (cell)
                                        : scope_boolean_cell_parse_count (cell);
      return tick == SCOPE_BOOLEAN_CELL_OTHER ? SCOPE_NO_MARK : tick == SCOPE_BOOLEAN_CELL_YES;
    }

  number = scope_cell_to_number (cell);
  if (marks == SCOPE_MARKS_SIGNS)
    return number == 0 || fabs (number) == 1 ? (int) number : SCOPE_NO_MARK;
  if (!isnan (number))
    return number > 0;
  return marks == SCOPE_MARKS_COUNTS ? SCOPE_NO_MARK : 1;
}

static void
clear_mark_column (gpointer column)
{
  g_free (((ScopeMarkColumn *) column)->name);
}

GArray *
scope_mark_columns_new (void)
{
  GArray *columns = g_array_new (FALSE, FALSE, sizeof (ScopeMarkColumn));

  g_array_set_clear_func (columns, clear_mark_column);
  return columns;
}

static guint
find_part (const ScopeTableRegion *region, const char *patterns)
{
  guint column = scope_heading_find_any (region, patterns);

  if (column == SCOPE_NONE && patterns != NULL && strstr (patterns, SCOPE_RECIPE_ROW_NAMES) != NULL)
    return scope_row_names_find (region);
  return column;
}

static gboolean
is_taken (const ScopeColumnRoles *self, const ScopeTableRegion *region, guint column)
{
  const char *heading = scope_table_region_get_heading (region, column);

  for (guint part = 0; part < SCOPE_N_COLUMN_PARTS; part++)
    if (self->columns[part] == column)
      return TRUE;
  for (char **other = self->recipe->other_columns; *other != NULL; other++)
    if (scope_heading_match (*other, heading) != NULL)
      return TRUE;
  return FALSE;
}

static void
mark_column (ScopeColumnRoles *self, guint column, char *name)
{
  g_array_append_vals (self->marked, &(ScopeMarkColumn){ column, name, self->recipe->marks }, 1);
}

/* Marks all the columns that fit a pattern, and returns whether there are any. */
static gboolean
mark_matching (ScopeColumnRoles *self, const ScopeTableRegion *region, const char *pattern)
{
  guint n_before = self->marked->len;
  guint only;

  if (!g_str_has_suffix (pattern, "*"))
    {
      only = scope_heading_find (region, pattern);
      if (only != SCOPE_NONE)
        mark_column (self, only, scope_table_region_dup_name (region, only));
      return only != SCOPE_NONE;
    }

  for (guint c = 0; c < region->n_columns; c++)
    {
      const char *name = scope_heading_match (pattern, scope_table_region_get_heading (region, c));

      if (name != NULL && !is_taken (self, region, c))
        mark_column (self, c, g_strdup (name));
    }

  return self->marked->len > n_before;
}

static void
mark_by_recipe (ScopeColumnRoles *self, const ScopeTableRegion *region)
{
  const ScopeRecipe *recipe = self->recipe;

  self->marks_elements = recipe->element_columns[0] != NULL;
  for (char **item = self->marks_elements ? recipe->element_columns : recipe->set_columns;
       *item != NULL && self->marked->len <= region->n_columns; item++)
    {
      g_auto (GStrv) choices = g_strsplit (*item, "|", -1);

      for (char **choice = choices; *choice != NULL; choice++)
        if (mark_matching (self, region, *choice))
          break;
    }
}

static gboolean
mark_by_hand (ScopeColumnRoles *self,
              const ScopeTableRegion *region,
              const ScopeSource *source,
              GError **error)
{
  for (const char *const *name = scope_settings_get_strv (source->options, "set-columns");
       *name != NULL; name++)
    {
      guint column = g_str_has_suffix (*name, "*")
                         ? SCOPE_NONE
                         : scope_table_region_match_column (region, *name);

      if (column != SCOPE_NONE)
        mark_column (self, column, scope_table_region_dup_name (region, column));
      else if (!mark_matching (self, region, *name))
        return scope_table_region_refuse_column (region, source->reading->diagnostics, *name,
                                                 error);
    }

  return TRUE;
}

/* Goes by rows, so that the work follows the cells however ragged the table is. Returns, for each
 * column, the first row that holds no such mark, or SCOPE_NONE. */
static guint *
find_odd_rows (const ScopeColumnRoles *self, const ScopeTableRegion *region, ScopeMarks marks)
{
  g_autofree gboolean *is_open = g_new0 (gboolean, region->n_columns);
  g_autofree const char **letters = g_new0 (const char *, region->n_columns);
  guint *odd_rows = g_new (guint, region->n_columns);

  for (guint c = 0; c < region->n_columns; c++)
    odd_rows[c] = SCOPE_NONE;
  for (guint i = 0; i < self->marked->len; i++)
    is_open[g_array_index (self->marked, ScopeMarkColumn, i).column] = TRUE;

  for (guint row = 0; row < region->n_rows; row++)
    for (guint c = 0; c < MIN (scope_table_region_get_width (region, row), region->n_columns); c++)
      {
        const char *cell = scope_table_region_get (region, row, c);

        if (is_open[c] && (scope_marks_parse (marks, cell) == SCOPE_NO_MARK ||
                           scope_boolean_cell_is_other_letter (cell, &letters[c])))
          {
            odd_rows[c] = row;
            is_open[c] = FALSE;
          }
      }

  return odd_rows;
}

/* A column with other content than marks gives a set for each value if the marks are automatic, and
 * is otherwise left out. */
static void
settle_marks (ScopeColumnRoles *self,
              const ScopeTableRegion *region,
              const ScopeSource *source,
              ScopeMarks marks)
{
  ScopeMarks automatic = scope_settings_get_int (source->options, "counts") ? SCOPE_MARKS_COUNTS
                                                                            : SCOPE_MARKS_TICKS;
  ScopeMarks tried = marks == SCOPE_MARKS_AUTO ? automatic : marks;
  g_autofree guint *odd_rows = tried != SCOPE_MARKS_FILLED && tried != SCOPE_MARKS_VALUES
                                   ? find_odd_rows (self, region, tried)
                                   : NULL;
  g_auto (ScopeWarningGroup) others = { 0 };
  guint n_kept = 0;

  for (guint i = 0; i < self->marked->len; i++)
    {
      ScopeMarkColumn *column = &g_array_index (self->marked, ScopeMarkColumn, i);
      guint row = odd_rows != NULL ? odd_rows[column->column] : SCOPE_NONE;

      column->marks = row == SCOPE_NONE ? tried : SCOPE_MARKS_VALUES;
      if (row != SCOPE_NONE && marks != SCOPE_MARKS_AUTO)
        {
          scope_warning_group_add (&others, 0, _ ("%s (“%s” on line %u)"), column->name,
                                   scope_table_region_get (region, row, column->column),
                                   scope_table_region_get_line (region, row));
          continue;
        }

      SCOPE_SWAP (ScopeMarkColumn, *column, g_array_index (self->marked, ScopeMarkColumn, n_kept));
      n_kept++;
    }

  g_array_set_size (self->marked, n_kept);
  scope_diagnostics_warn_of (source->reading->diagnostics, &others,
                             _ ("columns that are not used"));
}

/* The word "space" stands for one, which would be easy to miss. */
static char *
dup_splitter (const ScopeSource *source, const char *option, const char *usual)
{
  const char *chosen = scope_settings_get_string (source->options, option);
  GString *splitter;

  if (chosen == NULL || *chosen == '\0')
    chosen = usual;
  if (chosen == NULL)
    return NULL;

  splitter = g_string_new (chosen);
  g_string_replace (splitter, "space", " ", 0);
  g_string_replace (splitter, "tab", "\t", 0);
  return g_string_free (splitter, FALSE);
}

static double
find_fold_base (const ScopeColumnRoles *self, const ScopeTableRegion *region)
{
  for (guint i = 0; i < self->recipe->fold_bases->len; i++)
    {
      const ScopeFoldBase *base = &g_array_index (self->recipe->fold_bases, ScopeFoldBase, i);

      if (base->column == NULL ||
          scope_heading_find_any (region, base->column) == self->columns[SCOPE_COLUMN_FOLD])
        return base->base;
    }

  return 2;
}

static gboolean
follow_option (ScopeColumnRoles *self,
               const ScopeTableRegion *region,
               const ScopeSource *source,
               ScopeColumnPart part,
               GError **error)
{
  guint column;

  if (!scope_table_region_pick_column (region, source,
                                       part == SCOPE_COLUMN_SETS ? "set-column" : "element-column",
                                       &column, error))
    return FALSE;
  if (column != SCOPE_NONE)
    self->columns[part] = column;
  return TRUE;
}

static gboolean
check_columns (const ScopeColumnRoles *self,
               const ScopeTableRegion *region,
               const ScopeSource *source,
               GError **error)
{
  const ScopeRecipe *recipe = self->recipe;
  guint line = scope_table_get_line (region->table, 0);
  gboolean has_sets = self->columns[SCOPE_COLUMN_SETS] != SCOPE_NONE;

  if ((self->element_splitter != NULL && !g_str_is_ascii (self->element_splitter)) ||
      (self->set_splitter != NULL && !g_str_is_ascii (self->set_splitter)))
    return scope_reading_fail (
        source->reading, 0, error, SCOPE_ERROR_SETTING,
        _ ("cells can be split only at ASCII characters, such as “;” or “|”"));

  if (self->columns[SCOPE_COLUMN_ELEMENTS] == SCOPE_NONE && !self->marks_elements &&
      recipe->kind != SCOPE_RECIPE_ENRICHMENT)
    return scope_reading_fail (
        source->reading, line, error, SCOPE_ERROR_SETTING,
        _ ("%s: no column names the rows. If one does, choose it with --element-column."),
        recipe->title);

  if ((!has_sets && (recipe->kind == SCOPE_RECIPE_ENRICHMENT || self->marks_elements)) ||
      (self->marked->len == 0 && self->marks_elements) ||
      (!has_sets && self->marked->len == 0 && recipe->set_columns[0] != NULL &&
       recipe->kind != SCOPE_RECIPE_ANNOTATIONS))
    return scope_reading_fail (
        source->reading, line, error, SCOPE_ERROR_SETTING,
        _ ("%s: the columns that give the sets are missing. Choose them with --set-columns."),
        recipe->title);
  return TRUE;
}

ScopeColumnRoles *
scope_column_roles_new_blank (ScopeRecipe *recipe)
{
  ScopeColumnRoles *self = g_new0 (ScopeColumnRoles, 1);

  self->recipe = scope_recipe_ref (recipe);
  self->marked = scope_mark_columns_new ();
  for (guint part = 0; part < SCOPE_N_COLUMN_PARTS; part++)
    self->columns[part] = SCOPE_NONE;
  for (guint attribute = 0; attribute < SCOPE_N_ATTRIBUTES; attribute++)
    self->attributes[attribute] = SCOPE_NONE;
  return self;
}

ScopeColumnRoles *
scope_column_roles_new (ScopeRecipe *recipe,
                        const ScopeTableRegion *region,
                        const ScopeSource *source,
                        GError **error)
{
  g_autoptr (ScopeColumnRoles) self = scope_column_roles_new_blank (recipe);
  gboolean is_by_hand = scope_settings_get_strv (source->options, "set-columns") != NULL;
  ScopeMarks marks = is_by_hand ? SCOPE_MARKS_AUTO : recipe->marks;

  self->element_splitter = dup_splitter (source, "split-elements", recipe->element_splitter);
  self->set_splitter = dup_splitter (source, "split-sets", recipe->set_splitter);

  for (guint part = 0; part < SCOPE_N_COLUMN_PARTS; part++)
    self->columns[part] = find_part (region, recipe->columns[part]);
  self->fold_per_log2 = 1 / log2 (find_fold_base (self, region));
  if (region->is_stacked)
    self->columns[scope_recipe_get_stacked_part (recipe)] = region->n_columns - 1;
  if (!follow_option (self, region, source, SCOPE_COLUMN_ELEMENTS, error) ||
      !follow_option (self, region, source, SCOPE_COLUMN_SETS, error))
    return NULL;

  if (!is_by_hand)
    mark_by_recipe (self, region);
  else if (!mark_by_hand (self, region, source, error))
    return NULL;

  /* The columns of elements are never values, as those would have no set. */
  if (self->marks_elements && (marks == SCOPE_MARKS_AUTO || marks == SCOPE_MARKS_VALUES))
    marks = SCOPE_MARKS_FILLED;
  if (self->marked->len > 0)
    settle_marks (self, region, source,
                  recipe->kind == SCOPE_RECIPE_ANNOTATIONS ? SCOPE_MARKS_VALUES : marks);
  return check_columns (self, region, source, error) ? g_steal_pointer (&self) : NULL;
}

void
scope_column_roles_free (ScopeColumnRoles *self)
{
  scope_recipe_unref (self->recipe);
  g_array_unref (self->marked);
  g_free (self->element_splitter);
  g_free (self->set_splitter);
  g_free (self->p_values);
  g_free (self->is_left_out);
  g_free (self);
}

ScopeNames *
scope_column_roles_list_samples (const ScopeColumnRoles *self, const ScopeTableRegion *region)
{
  ScopeNames *samples;

  g_return_val_if_fail (self != NULL && region != NULL, NULL);

  samples = scope_names_new ();
  for (guint i = 0; i < (self->marks_elements ? region->n_rows : self->marked->len); i++)
    {
      const char *name = self->marks_elements
                             ? scope_table_region_get (region, i, self->columns[SCOPE_COLUMN_SETS])
                             : g_array_index (self->marked, ScopeMarkColumn, i).name;
      g_autofree char *folded = scope_heading_dup_folded (name);

      scope_names_intern (samples, folded);
    }

  return samples;
}

ScopeColumnPart
scope_column_roles_get_p_part (const ScopeColumnRoles *self)
{
  g_return_val_if_fail (self != NULL, SCOPE_N_COLUMN_PARTS);

  for (ScopeColumnPart part = SCOPE_COLUMN_P; part <= SCOPE_COLUMN_RAW_P; part++)
    if (self->columns[part] != SCOPE_NONE)
      return part;
  return SCOPE_N_COLUMN_PARTS;
}

gboolean
scope_column_roles_have_directions (const ScopeColumnRoles *self)
{
  g_return_val_if_fail (self != NULL, FALSE);

  return self->columns[SCOPE_COLUMN_FOLD] != SCOPE_NONE ||
         (self->marked->len > 0 &&
          g_array_index (self->marked, ScopeMarkColumn, 0).marks == SCOPE_MARKS_SIGNS);
}
