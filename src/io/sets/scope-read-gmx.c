/* Two more formats of GSEA. GMX has a column for each set: its name, a description and its members.
 * GRP is one set, with a name on each line. */

#include "io/sets/scope-read-sets.h"

#include <glib/gi18n.h>

#include "io/cells/scope-boolean-cell.h"
#include "io/cells/scope-number-cell.h"
#include "io/cells/scope-table-sample.h"
#include "io/scope-text.h"
#include "io/tables/scope-plain-roles.h"

static gboolean
is_blank_description (const char *cell)
{
  return g_ascii_strcasecmp (cell, "na") == 0 || g_str_equal (cell, "-666") ||
         g_str_has_prefix (cell, "http");
}

/* Whether the cells from a row on are single words, and no marks or measurements. */
static gboolean
has_symbols_below (const ScopeTable *table, guint first_row)
{
  for (guint row = first_row; row < table->rows->len; row++)
    for (guint c = 0; c < scope_table_get_width (table, row); c++)
      {
        const char *cell = scope_table_get (table, row, c);

        if (strchr (cell, ' ') != NULL ||
            scope_boolean_cell_parse (cell) >= SCOPE_BOOLEAN_CELL_NO ||
            scope_cell_is_measurement (cell))
          return FALSE;
      }

  return TRUE;
}

ScopeScore
scope_probe_gmx (const ScopeSource *source)
{
  g_autoptr (ScopeTableSample) sample = NULL;
  guint n_blank = 0;
  guint n_phrases = 0;
  guint width;

  if (scope_source_has_extension (source, ".gmx"))
    return SCOPE_SCORE_STRONG;
  if (scope_settings_get_int (source->options, "header") != SCOPE_HEADER_AUTO)
    return SCOPE_SCORE_NONE;

  sample = scope_table_sample_new (source, scope_table_skip_lines (source), '\0');
  if (sample == NULL || sample->table->rows->len < 3)
    return SCOPE_SCORE_NONE;

  width = scope_table_get_width (sample->table, 0);
  for (guint c = 0; c < width; c++)
    {
      const char *description = scope_table_get (sample->table, 1, c);

      if (*scope_table_get (sample->table, 0, c) == '\0' ||
          is_blank_description (scope_table_get (sample->table, 2, c)))
        return SCOPE_SCORE_NONE;
      n_blank += is_blank_description (description);
      n_phrases += !is_blank_description (description) && strchr (description, ' ') != NULL;
    }

  if (width < 2 || n_blank + n_phrases < width)
    return SCOPE_SCORE_NONE;
  if (n_phrases == 0)
    return SCOPE_SCORE_LIKELY;

  return sample->table->rows->len > 5 && has_symbols_below (sample->table, 2) ? SCOPE_SCORE_WEAK
                                                                              : SCOPE_SCORE_NONE;
}

gboolean
scope_read_gmx (ScopeSource *source, GError **error)
{
  g_autoptr (ScopeTable) table = scope_table_read (source, SCOPE_TABLE_OF_NAMES, error);
  ScopeTableRegion region = { .table = table, .first_row = 1, .header_is_sure = TRUE };
  ScopeKeptTable *kept;

  if (table == NULL)
    return FALSE;

  /* A row of empty descriptions is not in the table. */
  if (table->rows->len > 1 &&
      (scope_table_get_line (table, 1) == scope_table_get_line (table, 0) + 1 ||
       is_blank_description (scope_table_get (table, 1, 0))))
    region.first_row++;

  region.n_rows = table->rows->len - region.first_row;
  for (guint row = 0; row < table->rows->len; row++)
    region.n_columns = MAX (region.n_columns, scope_table_get_width (table, row));
  if (!scope_table_region_finish (&region, source, error))
    return FALSE;

  source->reading->layout = N_ ("in GMX");
  kept = scope_kept_table_take (source, g_steal_pointer (&table), &region);
  kept->roles = scope_plain_roles_new (SCOPE_FORMAT_COLUMNS, SCOPE_NONE, SCOPE_NONE, &region,
                                       source, error);
  return kept->roles != NULL;
}

ScopeScore
scope_probe_grp (const ScopeSource *source)
{
  return scope_source_has_extension (source, ".grp") ? SCOPE_SCORE_STRONG : SCOPE_SCORE_NONE;
}

gboolean
scope_read_grp (ScopeSource *source, GError **error)
{
  ScopeSets *sets = scope_reading_get_sets (source->reading);
  g_autofree char *stem = scope_source_dup_stem (source);
  guint set = scope_sets_add_set (sets, stem);
  char *cursor = source->text->str;

  source->reading->payload.sets.is_one_list = TRUE;
  for (guint line = 1; *cursor != '\0'; line++)
    {
      char *text = scope_text_take_line (&cursor);
      const char *name = scope_text_unquote (scope_text_trim (text, text + strlen (text)));

      if (*name != '#' && strchr (name, '\t') != NULL)
        return scope_reading_fail (source->reading, line, error, SCOPE_ERROR_SYNTAX,
                                   _ ("a line of GRP has one name, but this one has a tab"));
      if (*name != '#' && *name != '\0')
        scope_sets_add_member (sets, set,
                               scope_names_intern (scope_sets_get_elements (sets), name));
      if (line % 4096 == 0 && !scope_source_advance (source, cursor, error))
        return FALSE;
    }

  return TRUE;
}
