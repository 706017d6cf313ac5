#include "io/scope-read-predictions.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"
#include "io/scope-pair-lines.h"
#include "io/scope-text.h"

#define FIRST_LINES_BYTES 4096

/* In so much, the first protein's lines have ended, even if it is given every term of GO. */
#define PROBED_BYTES (4 << 20)

#define LINES_A_STEP 16384

#define WORDS_FOR_PROTEINS "protein|proteinid|target|targetid|entry|entryid|accession|query"
#define WORDS_FOR_SCORES "score|scores|confidence|conf|probability|prob|prediction|pred"

/* A line of CAFA's header or footer, which may have numbers too. */
static gboolean
has_keyword (const ScopePairLines *lines)
{
  static const char *const keywords[] = { "AUTHOR", "MODEL", "KEYWORDS", "ACCURACY", "END", NULL };

  return !scope_is_spelled_as_term (lines->term) && g_strv_contains (keywords, lines->first);
}

/* A heading is told from a term by its lack of digits. */
static gboolean
is_header (const ScopePairLines *lines)
{
  return lines->has_digits_in_terms && *lines->term != '\0' &&
         strpbrk (lines->term, "0123456789:") == NULL;
}

static gboolean
is_header_of_predictions (const ScopePairLines *lines)
{
  return is_header (lines) && (scope_text_is_one_of (lines->protein, WORDS_FOR_PROTEINS) ||
                               scope_text_is_one_of (lines->score, WORDS_FOR_SCORES));
}

/* Whether all lines are predictions, up to one that gives a second protein a term that another has.
 * A table of scores by term never does that. */
static gboolean
shares_a_term (char *text)
{
  g_autoptr (GHashTable) proteins = g_hash_table_new (g_str_hash, g_str_equal);
  ScopePairLines lines = scope_pair_lines_begin (text);
  double score;

  while (scope_pair_lines_next (&lines))
    {
      const char *earlier;

      if (g_hash_table_size (proteins) == 0 && is_header_of_predictions (&lines))
        continue;
      if (!scope_pair_lines_get_score (&lines, &score) || !scope_is_spelled_as_term (lines.term) ||
          scope_is_spelled_as_term (lines.protein))
        return FALSE;

      earlier = g_hash_table_lookup (proteins, lines.term);
      if (earlier != NULL && !g_str_equal (earlier, lines.protein))
        return TRUE;
      g_hash_table_insert (proteins, (gpointer) lines.term, (gpointer) lines.protein);
    }

  return FALSE;
}

ScopeScore
scope_probe_predictions (const ScopeSource *source)
{
  g_autofree char *top = scope_text_dup_start (source->text, FIRST_LINES_BYTES);
  g_autofree char *start = NULL;

  if (g_regex_match_simple ("\\A\\s*AUTHOR[ \t].*\n\\s*MODEL[ \t]", top, G_REGEX_RAW, 0))
    return SCOPE_SCORE_CERTAIN;
  if (source->is_outside_evaluation || strchr (top, ':') == NULL)
    return SCOPE_SCORE_NONE;

  start = scope_text_dup_start (source->text, PROBED_BYTES);
  return shares_a_term (start) ? SCOPE_SCORE_STRONG : SCOPE_SCORE_NONE;
}

/* Reports progress, and fails if the work is cancelled or the file is past a limit. */
static gboolean
advance (const ScopeSource *source,
         const ScopePairLines *lines,
         const ScopeNames *proteins,
         const ScopeNames *terms,
         GError **error)
{
  if (scope_names_get_count (proteins) > SCOPE_MAX_ELEMENTS)
    return scope_reading_fail (source->reading, lines->line, error, SCOPE_ERROR_LIMIT,
                               _ ("the file has more than %s proteins"),
                               scope_format_size (SCOPE_MAX_ELEMENTS).text);
  if (scope_names_get_count (terms) > SCOPE_MAX_SETS)
    return scope_reading_fail (source->reading, lines->line, error, SCOPE_ERROR_LIMIT,
                               _ ("the file has more than %s terms"),
                               scope_format_size (SCOPE_MAX_SETS).text);
  return scope_source_advance (source, lines->cursor, error);
}

static void
note_line (ScopeWarningGroup *cases, const ScopePairLines *lines)
{
  scope_warning_group_add (cases, lines->line, "%s%s%s%s%s", lines->protein,
                           *lines->term != '\0' ? " " : "", lines->term,
                           *lines->score != '\0' ? " " : "", lines->score);
}

static void
describe_predictions (ScopeReading *reading)
{
  guint n_pairs = scope_reading_get_predictions (reading)->n_pairs;
  guint n_proteins = scope_names_get_count (scope_reading_get_predictions (reading)->proteins);
  g_autofree char *pairs = g_strdup_printf (ngettext ("%s score", "%s scores", n_pairs),
                                            scope_format_size (n_pairs).text);

  /* Translators: such as "1,200 scores", and a number */
  reading->description = g_strdup_printf (ngettext ("%s for %s protein", "%s for %s proteins",
                                                    n_proteins),
                                          pairs, scope_format_size (n_proteins).text);
}

gboolean
scope_read_predictions (ScopeSource *source, GError **error)
{
  ScopeReading *reading = source->reading;
  ScopePredictions *predictions = scope_predictions_new ();
  g_auto (ScopeWarningGroup) broken = { 0 };
  g_auto (ScopeWarningGroup) outside = { 0 };
  ScopePairLines lines = scope_pair_lines_begin_anywhere (source->text->str);

  reading->payload = (ScopePayload){ SCOPE_PAYLOAD_PREDICTIONS, .predictions = predictions };
  for (guint n_read = 1; scope_pair_lines_next (&lines); n_read++)
    {
      double score;

      if (scope_pair_lines_get_score (&lines, &score) && !has_keyword (&lines))
        {
          scope_predictions_add (predictions, lines.protein, lines.term, score, lines.line);
          if (score < 0 || score > 1)
            note_line (&outside, &lines);
        }
      else if (predictions->n_pairs > 0 && g_str_equal (lines.first, "MODEL"))
        {
          return scope_reading_fail (
              reading, lines.line, error, SCOPE_ERROR_SYNTAX,
              _ ("a second model begins here. Give each a file of its own."));
        }
      else if (!has_keyword (&lines) && (n_read > 1 || !is_header (&lines)))
        {
          note_line (&broken, &lines);
        }

      if (n_read % LINES_A_STEP == 0 &&
          !advance (source, &lines, predictions->proteins, predictions->terms, error))
        return FALSE;
    }

  if (predictions->n_pairs == 0)
    return scope_reading_fail (reading, broken.line, error, SCOPE_ERROR_SYNTAX,
                               _ ("each line needs a protein, a term and a score"));

  scope_predictions_finish (predictions);
  describe_predictions (reading);
  scope_diagnostics_warn_of (reading->diagnostics, &broken,
                             _ ("lines without a protein, a term and a score"));
  scope_diagnostics_warn_of (reading->diagnostics, &outside,
                             _ ("scores outside 0 to 1, which reach every threshold or none"));
  if (outside.count > predictions->n_pairs / 2 && reading->notice == NULL)
    reading->notice = g_strdup_printf (
        _ ("Most scores of %s lie outside 0 to 1, so its Fmax and Smin mean little."),
        reading->name);
  return advance (source, &lines, predictions->proteins, predictions->terms, error);
}

gboolean
scope_read_truth (ScopeSource *source, GError **error)
{
  ScopeAnnotations *annotations = scope_annotations_new ();
  ScopeGeneAnnotation annotation = { .evidence = scope_names_intern (annotations->evidence, "") };
  g_auto (ScopeWarningGroup) broken = { 0 };
  ScopePairLines lines = scope_pair_lines_begin_anywhere (source->text->str);

  source->reading->payload = (ScopePayload){ SCOPE_PAYLOAD_ANNOTATIONS,
                                             .annotations = annotations };
  for (guint n_read = 1; scope_pair_lines_next (&lines); n_read++)
    {
      const char *protein = lines.protein;

      if (*protein == '\0' || *lines.term == '\0')
        {
          note_line (&broken, &lines);
        }
      else if (n_read > 1 || !is_header (&lines))
        {
          annotation.product = scope_annotations_intern_product (annotations, protein, protein, "");
          annotation.term = scope_names_intern (annotations->terms, lines.term);
          annotation.line = lines.line;
          g_array_append_val (annotations->items, annotation);
        }

      if (n_read % LINES_A_STEP == 0 &&
          !advance (source, &lines, annotations->products, annotations->terms, error))
        return FALSE;
    }

  if (annotations->items->len == 0)
    return scope_reading_fail (source->reading, broken.line, error, SCOPE_ERROR_SYNTAX,
                               _ ("each line needs a protein and a term"));

  scope_diagnostics_warn_of (source->reading->diagnostics, &broken,
                             _ ("lines without a protein and a term"));
  return advance (source, &lines, annotations->products, annotations->terms, error);
}
