#include "assembly/scope-first-lines.h"

#include "assembly/scope-sample-groups.h"
#include "io/cells/scope-number-cell.h"
#include "io/scope-pair-lines.h"
#include "io/scope-text.h"

static gboolean
is_term (const ScopeOntology *ontology, const char *word)
{
  const char *colon = strchr (word, ':');

  return scope_ontology_find (ontology, word) != SCOPE_NONE ||
         (colon != NULL && colon[1] != '\0' && colon[1 + strspn (colon + 1, "0123456789")] == '\0');
}

ScopeLineCounts
scope_first_lines_count (const char *first_lines, const ScopeOntology *ontology)
{
  g_auto (GStrv) lines = g_strsplit (first_lines, "\n", -1);
  ScopeLineCounts counts = { 0 };

  for (char **line = lines; *line != NULL; line++)
    {
      g_auto (GStrv) words = g_strsplit_set (*line, " \t,;\"", -1);
      gboolean has_number = FALSE;
      gboolean has_text = FALSE;
      gboolean has_term = FALSE;

      for (char **word = words; *word != NULL && **line != '#'; word++)
        {
          double number;
          gboolean is_number = scope_text_to_number (*word, &number);

          has_number |= is_number;
          has_text |= !is_number && **word != '\0';
          has_term |= !is_number && **word != '\0' && is_term (ontology, *word);
        }

      counts.n_lines += has_number || has_text;
      counts.n_numbered += has_number;
      counts.n_bare += has_number && !has_text;
      counts.n_scored += has_number && has_term;
    }

  return counts;
}

ScopeRole
scope_first_lines_get_pair_role (const char *first_lines, const ScopeOntology *ontology)
{
  g_autofree char *text = g_strdup (first_lines);
  ScopePairLines lines = scope_pair_lines_begin (text);
  guint n_lines = 0;
  guint n_pairs = 0;
  guint n_scored = 0;
  double score;

  for (; scope_pair_lines_next (&lines); n_lines++)
    if (scope_ontology_find (ontology, lines.term) != SCOPE_NONE)
      {
        n_pairs++;
        n_scored += scope_pair_lines_get_score (&lines, &score);
      }

  if (n_pairs == 0 || 2 * n_pairs < n_lines)
    return SCOPE_ROLE_AUTO;
  return 2 * n_scored > n_pairs ? SCOPE_ROLE_PREDICTIONS : SCOPE_ROLE_ANNOTATIONS;
}

gboolean
scope_first_lines_name_samples (const char *first_lines, const ScopeNames *samples)
{
  g_auto (GStrv) lines = g_strsplit (first_lines, "\n", -1);
  const char *separators = strpbrk (first_lines, "\t,;") != NULL ? "\t,;" : " ";

  for (guint column = 0; column < SCOPE_SEARCHED_SAMPLE_COLUMNS; column++)
    {
      g_autoptr (ScopeNames) named = scope_names_new ();
      gboolean has_word = FALSE;
      guint n_rows = 0;

      for (char **line = lines; *line != NULL; line++)
        {
          g_auto (GStrv) cells = g_strsplit_set (*line, separators,
                                                 SCOPE_SEARCHED_SAMPLE_COLUMNS + 1);
          guint width = g_strv_length (cells);

          n_rows += width > 0 && **line != '#';
          if (width > MAX (column, 1) && scope_is_sample (samples, cells[column]))
            {
              scope_names_intern (named, cells[column]);
              has_word |= !scope_cell_is_whole_number (cells[column]);
            }
        }

      /* The table may list the samples of a larger study. */
      if (scope_names_get_count (named) > 1 &&
          (2 * scope_names_get_count (named) >= n_rows ||
           (has_word && 2 * scope_names_get_count (named) >= scope_names_get_count (samples))))
        return TRUE;
    }

  return FALSE;
}
