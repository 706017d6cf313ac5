#include "io/tables/scope-plain-roles.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"
#include "io/cells/scope-boolean-cell.h"

#define MOST_LISTED_COLUMNS 20

/* What a column of a matrix holds. */
typedef struct
{
  gboolean is_filled;
  guint odd_line; /* of the first cell that is no mark, or 0 */
  const char *odd_cell;
  guint n_missing;
  guint missing_line; /* of the first */
} Ticks;

/* Goes by rows, so that the work follows the cells however ragged the table is. */
static Ticks *
survey_ticks (const ScopeTableRegion *region, const GArray *rows, ScopeMarks marks)
{
  Ticks *columns = g_new0 (Ticks, region->n_columns);
  ScopeBooleanCell (*parse) (const char *) = marks == SCOPE_MARKS_TICKS
                                                 ? scope_boolean_cell_parse
                                                 : scope_boolean_cell_parse_count;

  for (guint i = 0; i < (rows != NULL ? rows->len : region->n_rows); i++)
    {
      guint row = rows != NULL ? g_array_index (rows, guint, i) : i;
      guint width = MIN (scope_table_region_get_width (region, row), region->n_columns);

      for (guint c = 0; c < width; c++)
        {
          Ticks *column = &columns[c];
          const char *cell = scope_table_region_get (region, row, c);
          ScopeBooleanCell mark;

          if (column->odd_cell != NULL || *cell == '\0')
            continue;

          mark = parse (cell);
          column->is_filled = TRUE;
          if (mark == SCOPE_BOOLEAN_CELL_OTHER)
            {
              column->odd_cell = cell;
              column->odd_line = scope_table_region_get_line (region, row);
            }
          else if (mark == SCOPE_BOOLEAN_CELL_MISSING)
            {
              if (column->n_missing == 0)
                column->missing_line = scope_table_region_get_line (region, row);
              column->n_missing++;
            }
        }
    }

  return columns;
}

static void
warn_of_other_columns (const GPtrArray *others, ScopeDiagnostics *diagnostics)
{
  g_autofree char *list = scope_format_list (others, MOST_LISTED_COLUMNS);

  scope_diagnostics_warn (
      diagnostics, 0,
      ngettext ("this column holds more than 0 and 1, so it is not a set: %s",
                "these columns hold more than 0 and 1, so they are not sets: %s", others->len),
      list);
}

GArray *
scope_plain_roles_find_ticks (const ScopeColumnRoles *self,
                              const ScopeTableRegion *region,
                              const GArray *rows,
                              ScopeDiagnostics *diagnostics)
{
  g_autoptr (GPtrArray) others = g_ptr_array_new_with_free_func (g_free);
  g_autofree Ticks *columns = NULL;
  GArray *marked;
  guint n_missing = 0;
  guint missing_line = G_MAXUINT;

  g_return_val_if_fail (self != NULL && region != NULL && diagnostics != NULL, NULL);

  marked = scope_mark_columns_new ();
  columns = survey_ticks (region, rows, self->recipe->marks);
  for (guint c = 0; c < region->n_columns; c++)
    {
      const Ticks *column = &columns[c];
      g_autofree char *name = scope_table_region_dup_name (region, c);

      if (c == self->columns[SCOPE_COLUMN_ELEMENTS] ||
          (!column->is_filled && *scope_table_region_get_heading (region, c) == '\0'))
        continue;

      if (column->odd_cell != NULL)
        {
          /* Translators: a column's name, then a cell of it */
          g_ptr_array_add (others, g_strdup_printf (_ ("%s (“%s” on line %u)"), name,
                                                    column->odd_cell, column->odd_line));
          continue;
        }

      g_array_append_vals (marked, &(ScopeMarkColumn){ c, g_strdup (name), self->recipe->marks },
                           1);
      n_missing += column->n_missing;
      if (column->n_missing > 0)
        missing_line = MIN (missing_line, column->missing_line);
    }

  if (others->len > 0)
    warn_of_other_columns (others, diagnostics);
  if (n_missing > 0)
    scope_diagnostics_warn (diagnostics, missing_line,
                            ngettext ("%s missing value was read as 0",
                                      "%s missing values were read as 0", n_missing),
                            scope_format_size (n_missing).text);
  return marked;
}

static void
find_attributes (ScopeColumnRoles *self, const ScopeTableRegion *region, ScopeReading *reading)
{
  g_auto (ScopeWarningGroup) unused = { 0 };

  for (guint c = 0; c < region->n_columns; c++)
    {
      g_autofree char *name = scope_table_region_dup_name (region, c);
      ScopeAttribute attribute = scope_attribute_for_name (name);

      if (c == self->columns[SCOPE_COLUMN_ELEMENTS] || c == self->columns[SCOPE_COLUMN_SETS])
        continue;

      if (attribute == SCOPE_N_ATTRIBUTES || self->attributes[attribute] != SCOPE_NONE)
        {
          scope_warning_group_add (&unused, 0, "%s", name);
          continue;
        }

      self->attributes[attribute] = c;
      self->has_attributes = TRUE;
    }

  scope_diagnostics_warn_of (reading->diagnostics, &unused, _ ("columns that are not used"));
}

/* Returns, for each column, the first row in which it is filled, or SCOPE_NONE. */
static guint *
find_first_rows (const ScopeTableRegion *region)
{
  guint *first_rows = g_new (guint, region->n_columns);
  guint n_open = region->n_columns;

  for (guint c = 0; c < region->n_columns; c++)
    first_rows[c] = SCOPE_NONE;

  for (guint row = 0; row < region->n_rows && n_open > 0; row++)
    for (guint c = 0; c < scope_table_region_get_width (region, row); c++)
      if (*scope_table_region_get (region, row, c) != '\0' && first_rows[c] == SCOPE_NONE)
        {
          first_rows[c] = row;
          n_open--;
        }

  return first_rows;
}

/* A list has one such column, whose set is named after the file. */
static gboolean
mark_members (ScopeColumnRoles *self,
              const ScopeTableRegion *region,
              const ScopeSource *source,
              GError **error)
{
  g_autofree guint *first_rows = find_first_rows (region);
  gboolean is_list = self->shape == SCOPE_FORMAT_LIST;
  guint list = self->columns[SCOPE_COLUMN_ELEMENTS];

  for (guint c = 0; c < region->n_columns; c++)
    {
      gboolean has_heading = *scope_table_region_get_heading (region, c) != '\0';
      ScopeMarkColumn column = { .column = c, .marks = SCOPE_MARKS_MEMBERS };

      if ((!has_heading && first_rows[c] == SCOPE_NONE) || (is_list && c != list))
        continue;

      if (!has_heading && region->header_row != SCOPE_NONE)
        return scope_reading_fail (source->reading,
                                   scope_table_region_get_line (region, first_rows[c]), error,
                                   SCOPE_ERROR_SYNTAX,
                                   _ ("“%s” is in column %u, which has no name in the header"),
                                   scope_table_region_get (region, first_rows[c], c),
                                   region->first_column + c + 1);

      column.name = is_list ? scope_source_dup_stem (source)
                            : scope_table_region_dup_name (region, c);
      g_array_append_val (self->marked, column);
    }

  if (is_list && region->n_columns > 1)
    scope_diagnostics_warn (source->reading->diagnostics, 0,
                            _ ("only column %u was read, as a list"),
                            region->first_column + list + 1);
  return TRUE;
}

ScopeColumnRoles *
scope_plain_roles_new (ScopeFormat shape,
                       guint elements,
                       guint sets,
                       const ScopeTableRegion *region,
                       const ScopeSource *source,
                       GError **error)
{
  g_autoptr (ScopeRecipe) recipe = scope_recipe_new_blank ("plain");
  g_autoptr (ScopeColumnRoles) self = scope_column_roles_new_blank (recipe);

  g_return_val_if_fail (shape != SCOPE_FORMAT_AUTO && region != NULL && source != NULL, NULL);

  self->shape = shape;
  self->columns[SCOPE_COLUMN_ELEMENTS] = elements;
  self->is_left_out = g_new0 (guint8, region->n_rows + 1);

  if (shape == SCOPE_FORMAT_LONG)
    {
      self->columns[SCOPE_COLUMN_SETS] = sets;
      find_attributes (self, region, source->reading);
    }
  else if (shape == SCOPE_FORMAT_MATRIX)
    {
      recipe->marks = scope_settings_get_int (source->options, "counts")
                          ? SCOPE_MARKS_TICKS_OR_COUNTS
                          : SCOPE_MARKS_TICKS;
      g_array_unref (self->marked);
      self->marked = scope_plain_roles_find_ticks (self, region, NULL,
                                                   source->reading->diagnostics);
    }
  else if (!mark_members (self, region, source, error))
    {
      return NULL;
    }

  return g_steal_pointer (&self);
}
