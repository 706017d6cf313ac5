/* Knows GMT by its content. Each line has a name of its own, a description and members without
 * gaps, and the lines differ in length as those of a table do not. */

#include "io/sets/scope-read-sets.h"

#include "io/cells/scope-boolean-cell.h"
#include "io/cells/scope-number-cell.h"

#define USUAL_LINES 20
#define SNIFFED_LINES 50
#define SNIFFED_CELLS 300

/* A table of sets by column is seldom this wide and shorter still. */
#define MANY_CELLS 12

typedef struct
{
  GHashTable *names;
  guint n_lines;
  guint n_described; /* lines whose second cell is unlike the members after it */
  guint n_members;
  guint n_odd; /* members that are gaps, marks, measurements, or twice in a line */
  guint first_width;
  guint least_width;
  guint most_width;
} Survey;

static gboolean
is_usual_description (const char *field)
{
  return *field == '\t' || g_str_has_prefix (field, "http") ||
         g_ascii_strncasecmp (field, "na\t", 3) == 0;
}

static gboolean
has_usual_descriptions (const char *line)
{
  for (guint i = 0; i < USUAL_LINES && *line != '\0'; i++)
    {
      gsize name_length = strcspn (line, "\t\n");

      if (name_length == 0 || line[name_length] != '\t' ||
          !is_usual_description (line + name_length + 1))
        return FALSE;

      line += strcspn (line, "\n");
      line += strspn (line, "\n");
    }

  return TRUE;
}

/* Whether the second cell has a kind of character that nearly no member has. */
static gboolean
is_described (char **cells, guint n_cells)
{
  static const char *const kinds[] = { " ", ":", "_", "abcdefghijklmnopqrstuvwxyz",
                                       "ABCDEFGHIJKLMNOPQRSTUVWXYZ" };

  if (*cells[1] == '\0' || g_str_equal (cells[0], cells[1]) ||
      g_ascii_strcasecmp (cells[1], "na") == 0)
    return TRUE;

  for (guint k = 0; k < G_N_ELEMENTS (kinds); k++)
    {
      guint n_alike = 0;

      for (guint c = 2; c < n_cells; c++)
        n_alike += strpbrk (cells[c], kinds[k]) != NULL;
      if (strpbrk (cells[1], kinds[k]) != NULL && 5 * n_alike < n_cells)
        return TRUE;
    }

  return FALSE;
}

/* Returns FALSE if the line cannot be one of GMT. */
static gboolean
survey_line (Survey *survey, const char *line, gsize length)
{
  g_autofree char *copy = g_strchomp (g_strndup (line, length));
  g_auto (GStrv) cells = g_strsplit (copy, "\t", SNIFFED_CELLS + 1);
  g_autoptr (GHashTable) members = g_hash_table_new (g_str_hash, g_str_equal);
  guint n_cells = MIN (g_strv_length (cells), SNIFFED_CELLS);
  guint width = 1;

  if (n_cells < 2 || *cells[0] == '\0' || !g_hash_table_add (survey->names, g_strdup (cells[0])))
    return FALSE;

  for (const char *tab = strchr (copy, '\t'); tab != NULL; tab = strchr (tab + 1, '\t'))
    width++;
  for (guint c = 2; c < n_cells; c++)
    survey->n_odd += scope_boolean_cell_parse (cells[c]) != SCOPE_BOOLEAN_CELL_OTHER ||
                     scope_cell_is_measurement (cells[c]) || !g_hash_table_add (members, cells[c]);

  if (survey->n_lines++ == 0)
    survey->first_width = survey->least_width = width;
  survey->least_width = MIN (survey->least_width, width);
  survey->most_width = MAX (survey->most_width, width);
  survey->n_members += n_cells - 2;
  survey->n_described += is_described (cells, n_cells);
  return TRUE;
}

static ScopeScore
score_shape (const char *line)
{
  g_autoptr (GHashTable) names = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  Survey survey = { names };
  gboolean is_described;
  gboolean is_wide;

  for (line += strspn (line, "\n"); *line != '\0' && survey.n_lines < SNIFFED_LINES;
       line += strspn (line, "\n"))
    {
      gsize length = strcspn (line, "\n");

      if (*line != '#' && !survey_line (&survey, line, length))
        return SCOPE_SCORE_NONE;
      line += length;
    }

  if (survey.most_width < 4 || 10 * survey.n_odd > survey.n_members)
    return SCOPE_SCORE_NONE;

  is_described = survey.n_described == survey.n_lines;
  is_wide = survey.most_width >= MANY_CELLS && survey.most_width > survey.n_lines;

  /* No row of a table is longer than its header, but by the name that R puts before it. */
  if (survey.most_width > survey.first_width + 1)
    return 10 * survey.n_described >= 8 * survey.n_lines ? SCOPE_SCORE_LIKELY : SCOPE_SCORE_WEAK;
  if (is_described && is_wide)
    return SCOPE_SCORE_LIKELY;
  return is_described && survey.least_width < survey.most_width ? SCOPE_SCORE_WEAK
                                                                : SCOPE_SCORE_NONE;
}

ScopeScore
scope_probe_gmt (const ScopeSource *source)
{
  const char *text = source->text->str;

  if (source->sheet == NULL && scope_source_has_extension (source, ".gmt"))
    return strchr (text, '\t') != NULL || strpbrk (text, ",;") == NULL ? SCOPE_SCORE_STRONG
                                                                       : SCOPE_SCORE_NONE;
  if (source->sheet == NULL && has_usual_descriptions (text))
    return SCOPE_SCORE_LIKELY;
  if (scope_import_options_are_plain (source->options) ||
      scope_import_options_choose_columns (source->options))
    return SCOPE_SCORE_NONE;
  return score_shape (text);
}
