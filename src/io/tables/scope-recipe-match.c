/* A recipe is known by its headings, which are looked for in each of the first lines, cut at each
 * separator. A sample of the rows below must then look as the recipe says. */

#include "io/tables/scope-recipe-match.h"

#include <math.h>

#include "io/cells/scope-heading.h"
#include "io/cells/scope-number-cell.h"
#include "io/cells/scope-table-sample.h"
#include "io/scope-text.h"
#include "io/tables/scope-column-roles.h"
#include "io/tables/scope-row-names.h"
#include "io/tables/scope-wide-table.h"

#define MOST_TITLE_LINES 12
#define MOST_BLIND_TITLE_LINES 2
#define MOST_OTHER_COLUMNS 4
#define MOST_COMMENT_LINES 500
#define LONGEST_HEADER_BYTES (256 << 10)
#define LONGEST_TITLE_BYTES 2000
#define SAMPLED_ROWS 200
#define CONTRAST "\\w ?- ?[A-Za-z(]|\\w[ _.]?vs[ _.]?\\w|^\\(Intercept\\)$"

typedef struct
{
  const ScopeRecipeList *recipes;
  const ScopeRecipe *only;
  const ScopeSource *source;
  ScopeRecipeMatch best;
  int best_rank;
} Search;

/* The length of the # that starts a header, as in "#query", with any spaces after it; or 0. */
static gsize
measure_hash (const char *line)
{
  return *line == '#' ? strspn (line, "# ") : 0;
}

/* R writes no heading over its row names. But a last column may lack its heading too. */
static gboolean
header_is_short (const ScopeRecipe *recipe, ScopeTableRegion region)
{
  guint n_rows = MIN (region.n_rows, SAMPLED_ROWS);
  guint width = scope_table_get_width (region.table, 0);
  guint p = scope_heading_find_any (&region, recipe->columns[SCOPE_COLUMN_P]);
  gboolean starts_named = scope_heading_find_any (&region,
                                                  recipe->columns[SCOPE_COLUMN_ELEMENTS]) == 0;
  guint n_wider = 0;

  starts_named |= scope_row_names_have_heading (&region, 0);

  if (*scope_table_get (region.table, 0, 0) == '\0')
    return FALSE;

  for (guint row = 0; row < n_rows; row++)
    {
      const char *first = scope_table_region_get (&region, row, 0);
      const char *shifted_p = p != SCOPE_NONE ? scope_table_region_get (&region, row, p + 1) : "";
      double number = scope_cell_to_number (shifted_p);

      if (!scope_cell_is_missing (shifted_p) && !(number >= 0 && number <= 1))
        return FALSE;
      if (scope_cell_is_measurement (first))
        return FALSE;
      if (starts_named && !scope_cell_is_whole_number (first) &&
          !g_str_equal (first, scope_table_region_get (&region, row, 1)))
        return FALSE;
      n_wider += scope_table_region_get_width (&region, row) == width + 1;
    }

  return 4 * n_wider > n_rows;
}

static ScopeTableRegion
find_region (const ScopeRecipe *recipe, const ScopeTable *table)
{
  ScopeTableRegion region = {
    .table = table,
    .header_row = recipe->has_header ? 0 : SCOPE_NONE,
    .first_row = recipe->has_header ? 1 : 0,
    .header_is_sure = TRUE,
  };

  region.n_rows = table->rows->len - region.first_row;
  for (guint row = 0; row < table->rows->len; row++)
    region.n_columns = MAX (region.n_columns, scope_table_get_width (table, row));
  region.header_shift = recipe->has_header && header_is_short (recipe, region);
  return region;
}

/* Nine in ten of the filled cells must pass, and a stray line of headings need not. */
static gboolean
cells_pass (const ScopeCellTest *test, const ScopeTableRegion *region)
{
  guint column = scope_heading_find_any (region, test->column);
  guint n_passed = 0;
  guint n_failed = 0;

  for (guint row = 0; row < region->n_rows; row++)
    {
      const char *cell = scope_table_region_get (region, row, column);

      if (scope_cell_is_missing (cell) || g_str_equal (cell, "-"))
        continue;
      if (g_regex_match (test->regex, cell, 0, NULL))
        n_passed++;
      else
        n_failed++;
    }

  return n_passed > n_failed && n_failed <= 1 + n_passed / 9;
}

/* In a table of presence each row is another element. If they repeat, it is a long table. */
static gboolean
rows_differ (const ScopeTableRegion *region, guint column)
{
  g_autoptr (GHashTable) names = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint row = 0; row < region->n_rows; row++)
    g_hash_table_add (names, (gpointer) scope_table_region_get (region, row, column));
  return 10 * g_hash_table_size (names) >= 8 * region->n_rows;
}

/* The first may come long after the sample. */
static gboolean
has_minus_one (const char *text)
{
  for (const char *at = strstr (text, "-1"); at != NULL; at = strstr (at + 2, "-1"))
    {
      const char *end = at[2] == '.' ? at + 3 + strspn (at + 3, "0") : at + 2;

      if (at > text && strchr ("\t,; \"", at[-1]) != NULL && strchr ("\t,; \"\n", *end) != NULL)
        return TRUE;
    }

  return FALSE;
}

/* A column of only 1 and -1, such as a strand, is no contrast. */
static gboolean
is_column_of_signs (const ScopeTableRegion *region, guint column)
{
  const char *heading = scope_table_region_get_heading (region, column);
  guint n_filled = 0;
  guint n_changed = 0;
  gboolean goes_down = FALSE;

  for (guint row = 0; row < region->n_rows; row++)
    {
      const char *cell = scope_table_region_get (region, row, column);
      int sign = scope_marks_parse (SCOPE_MARKS_SIGNS, cell);

      if (sign == SCOPE_NO_MARK)
        return FALSE;
      n_filled += *cell != '\0';
      n_changed += sign != 0;
      goes_down |= sign < 0;
    }

  return *heading != '\0' && isnan (scope_cell_to_number (heading)) &&
         2 * n_filled > region->n_rows &&
         !(goes_down && n_changed == region->n_rows && n_changed > 3);
}

static gboolean
has_numbers (const ScopeTableRegion *region, guint column)
{
  for (guint row = 0; row < region->n_rows; row++)
    if (!isnan (scope_cell_to_number (scope_table_region_get (region, row, column))))
      return TRUE;
  return FALSE;
}

/* R leaves the row names without a heading, and contrasts are named as "B-A" or "BvsA". */
static gboolean
is_headed_by_contrasts (const ScopeTableRegion *region)
{
  for (guint c = 1; c < region->n_columns; c++)
    if (!g_regex_match_simple (CONTRAST, scope_table_region_get_heading (region, c), G_REGEX_RAW,
                               0))
      return FALSE;
  return *scope_table_region_get_heading (region, 0) == '\0';
}

/* Beside the signs there may be the names of the rows, their numbers, and a few columns of text. */
static gboolean
holds_signs (const ScopeTableRegion *region, const char *text, gboolean is_asked_for)
{
  guint n_others = 0;
  guint names;

  for (guint c = 0; c < region->n_columns && n_others <= MOST_OTHER_COLUMNS; c++)
    n_others += !is_column_of_signs (region, c);
  if (n_others == region->n_columns || n_others > MOST_OTHER_COLUMNS)
    return FALSE;
  if (!is_asked_for && !has_minus_one (text) && !is_headed_by_contrasts (region))
    return FALSE;

  names = scope_row_names_find (region);
  for (guint c = 1; c < region->n_columns; c++)
    if (c != names && !is_column_of_signs (region, c) && has_numbers (region, c))
      return FALSE;
  return names != SCOPE_NONE && !is_column_of_signs (region, names) && rows_differ (region, names);
}

/* Whether the first row has at least two marks. */
static gboolean
starts_with_marks (ScopeMarks marks, const ScopeTableRegion *region)
{
  guint n_marks = 0;

  for (guint c = 1; c < region->n_columns && region->n_rows > 0; c++)
    n_marks += scope_marks_parse (marks, scope_table_region_get (region, 0, c)) != SCOPE_NO_MARK;
  return n_marks >= 2;
}

static gboolean
sample_fits (const Search *search,
             const ScopeRecipe *recipe,
             const ScopeTableSample *sample,
             const char *text)
{
  ScopeTableRegion region = find_region (recipe, sample->table);
  guint elements = scope_heading_find_any (&region, recipe->columns[SCOPE_COLUMN_ELEMENTS]);
  const char *first_p = scope_table_get (sample->table, 0,
                                         scope_heading_find_any (&region,
                                                                 recipe->columns[SCOPE_COLUMN_P]));

  if (recipe->most_columns > 0 && region.n_columns > (guint) recipe->most_columns)
    return FALSE;

  /* A table without a header has no word above its p-values. */
  if (!recipe->has_header && isnan (scope_cell_to_number (first_p)) &&
      !scope_cell_is_missing (first_p))
    return FALSE;

  for (guint i = 0; i < recipe->cell_tests->len; i++)
    if (!cells_pass (&g_array_index (recipe->cell_tests, ScopeCellTest, i), &region))
      return FALSE;

  if (recipe->is_wide)
    return scope_wide_table_fits (recipe, &region);
  if (recipe->marks == SCOPE_MARKS_SIGNS && recipe->headings[0] == NULL)
    return holds_signs (&region, text, search->only != NULL);
  if (recipe->kind != SCOPE_RECIPE_PRESENCE || elements == SCOPE_NONE)
    return TRUE;

  /* One heading says little, unless it is among the first and the cells agree. */
  if (g_strv_length (recipe->headings) == 1 &&
      (elements > 1 || !starts_with_marks (recipe->marks, &region)))
    return FALSE;
  return region.n_columns > 2 && rows_differ (&region, elements);
}

static void
consider (Search *search, guint index, const char *line, char separator)
{
  ScopeRecipe *recipe = search->recipes->items->pdata[index];
  int rank = 100 * recipe->priority + (int) MIN (g_strv_length (recipe->headings), 99);

  if (!recipe->is_built_in)
    rank += 100000;

  if (search->best.recipe == NULL || rank > search->best_rank)
    {
      search->best = (ScopeRecipeMatch){ recipe, NULL, line - search->source->text->str,
                                         separator };
      search->best_rank = rank;
    }
  else if (rank == search->best_rank && recipe != search->best.recipe)
    {
      search->best.rival = recipe;
    }
}

/* The set of the folded cells of a line. */
static GHashTable *
collect_cells (const char *line, gsize length, char separator)
{
  GHashTable *cells = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autofree char *copy = g_strndup (line, MIN (length, LONGEST_HEADER_BYTES));
  gboolean in_quotes = FALSE;
  char *start = copy;

  for (char *at = copy;; at++)
    {
      gboolean is_last = *at == '\0';

      in_quotes ^= *at == '"';
      if (!is_last && (*at != separator || in_quotes))
        continue;

      *at = '\0';
      g_hash_table_add (cells, scope_heading_dup_folded (start + strspn (start, " \"")));
      start = at + 1;
      if (is_last)
        return cells;
    }
}

static gboolean
starts_with (gpointer cell, gpointer value, gpointer pattern)
{
  gsize length = strlen (pattern) - 1;

  return strncmp (cell, pattern, length) == 0 && ((const char *) cell)[length] != '\0';
}

static gboolean
starts_or_ends_with (gpointer cell, gpointer value, gpointer part)
{
  return g_str_has_prefix (cell, part) || g_str_has_suffix (cell, part);
}

static gboolean
has_heading (GHashTable *cells, const ScopeRecipe *recipe, char *choice)
{
  if (recipe->is_wide)
    return g_hash_table_size (cells) <= SCOPE_WIDE_TABLE_MOST_COLUMNS &&
           g_hash_table_find (cells, starts_or_ends_with, choice) != NULL;
  if (g_str_has_suffix (choice, "*"))
    return g_hash_table_find (cells, starts_with, choice) != NULL;
  return *choice != '\0' && g_hash_table_contains (cells, choice);
}

static gboolean
has_headings (GHashTable *cells, const ScopeRecipe *recipe)
{
  const GPtrArray *headings = recipe->folded_headings;

  for (guint i = 0; i < headings->len; i++)
    {
      gboolean is_there = FALSE;

      for (char **choice = headings->pdata[i]; *choice != NULL && !is_there; choice++)
        is_there = has_heading (cells, recipe, *choice);
      if (!is_there)
        return FALSE;
    }

  return TRUE;
}

/* `depth` is the number of titles above the line. Recipes without headings are tried only near the
 * top, and never where it is G_MAXUINT. */
static void
try_line (Search *search, const char *line, gsize length, char separator, guint depth)
{
  g_autoptr (GHashTable) cells = collect_cells (line, length, separator);
  g_autoptr (ScopeTableSample) sample = NULL;
  int header = scope_settings_get_int (search->source->options, "header");

  for (guint i = 0; i < search->recipes->items->len; i++)
    {
      const ScopeRecipe *recipe = search->recipes->items->pdata[i];
      const GPtrArray *headings = recipe->folded_headings;

      if ((search->only != NULL && recipe != search->only) ||
          (header != SCOPE_HEADER_AUTO && header != recipe->has_header) ||
          (headings->len > 0 ? !has_headings (cells, recipe)
                             : depth > (recipe->has_header ? MOST_BLIND_TITLE_LINES : 0)))
        continue;

      if (sample == NULL)
        sample = scope_table_sample_new (search->source, line + measure_hash (line), separator);
      if (sample == NULL)
        return;
      if (sample_fits (search, recipe, sample, line))
        consider (search, i, line, separator);
    }
}

static void
try_separators (Search *search, const char *line, gsize length, guint depth)
{
  char chosen = (char) scope_settings_get_int (search->source->options, "separator");
  gsize reach = depth == 0 ? strnlen (line, LONGEST_TITLE_BYTES) : 0;

  if (search->source->sheet != NULL)
    chosen = '\t';

  for (const char *separator = "\t;, "; *separator != '\0' && search->best.recipe == NULL;
       separator++)
    {
      /* The words of a title, or of the cells of a table, are no headings. */
      gboolean is_in_cell = *separator != '\t' && memchr (line, '\t', length) != NULL;

      if (chosen != '\0' ? *separator == chosen
                         : !is_in_cell && memchr (line, *separator, MAX (length, reach)) != NULL)
        try_line (search, line, length, *separator, depth);
    }
}

ScopeRecipeMatch
scope_recipe_match_find (const ScopeSource *source)
{
  const char *id = scope_import_options_get_recipe (source->options);
  Search search = { source->recipes,
                    id != NULL ? scope_recipe_list_find (source->recipes, id) : NULL, source };
  const char *line = scope_table_skip_lines (source);
  guint n_comments = 0;
  guint n_titles = 0;

  while (search.best.recipe == NULL && n_titles <= MOST_TITLE_LINES &&
         n_comments <= MOST_COMMENT_LINES)
    {
      gsize length;
      gboolean is_comment;

      line += strspn (line, "\n");
      length = strcspn (line, "\n");
      if (length == 0)
        break;

      is_comment = line[*line == '"'] == '#' || g_str_has_prefix (line, "sep=") ||
                   strspn (line, "\t;, ") == length;
      try_separators (&search, line, length,
                      is_comment || length > LONGEST_HEADER_BYTES ? G_MAXUINT : n_titles);
      if (!is_comment && length > LONGEST_TITLE_BYTES)
        break;

      n_comments += is_comment;
      n_titles += !is_comment;
      line += length;
    }

  return search.best;
}

/* eggNOG-mapper ends its table with such lines. */
static void
drop_last_comments (GString *text, gsize start)
{
  gsize end = text->len;

  while (end > start)
    {
      gsize line = end - 1;

      while (line > start && text->str[line - 1] != '\n')
        line--;
      if (line == start || (text->str[line] != '\n' && !g_str_has_prefix (text->str + line, "##")))
        break;
      end = line;
    }

  g_string_truncate (text, end);
}

ScopeTable *
scope_recipe_match_read_table (const ScopeRecipeMatch *self,
                               ScopeSource *source,
                               ScopeTableRegion *region,
                               GError **error)
{
  const ScopeRecipe *recipe = self->recipe;
  char *line = source->text->str + self->offset;
  g_autoptr (ScopeTable) table = NULL;

  memset (line, ' ', measure_hash (line));
  drop_last_comments (source->text, self->offset);
  table = scope_table_read_with (source, self->separator,
                                 scope_text_count_lines (source->text->str, line) - 1, error);
  if (table == NULL)
    return NULL;

  if (recipe->has_header)
    scope_table_remove_notes (source, table);
  *region = find_region (recipe, table);
  if (!recipe->has_header && recipe->headings[0] != NULL)
    {
      scope_table_insert_header (table, source->text, (const char *const *) recipe->headings);
      region->header_row = 0;
      region->first_row = 1;
    }

  return scope_table_region_finish (region, source, error) ? g_steal_pointer (&table) : NULL;
}
