#include "io/scope-read-predictions.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"
#include "io/scope-text.h"

#define FIRST_LINES_BYTES 4096

/* In so much, the first protein's lines have ended, even if it is given every term of GO. */
#define PROBED_BYTES (4 << 20)

#define LONGEST_QUICK_DECIMAL 15
#define LINES_A_STEP 16384

#define WORDS_FOR_PROTEINS "protein|proteinid|target|targetid|entry|entryid|accession|query"
#define WORDS_FOR_SCORES "score|scores|confidence|conf|probability|prob|prediction|pred"

enum
{
  PROTEIN,
  TERM,
  SCORE,
  N_FIELDS,
};

/* Cuts a text up in place, line by line. */
typedef struct
{
  char *cursor;
  char separator; /* besides white space; or NUL */
  guint line;
  char *fields[N_FIELDS]; /* further ones are ignored */
  guint n_fields;
} Lines;

static gboolean
is_comment (const char *line)
{
  return *line == '#' || *line == '!';
}

/* A table that has neither tabs nor spaces in its first line of data was saved as CSV. */
static Lines
begin_lines (char *text)
{
  const char *start = text;
  Lines lines = { text };
  gsize length;

  while (*start == '\n' || is_comment (start))
    start += MAX (strcspn (start, "\n"), 1);

  length = strcspn (start, "\n");
  if (strcspn (start, "\t ") >= length && strcspn (start, ",;") < length)
    lines.separator = memchr (start, ';', length) != NULL ? ';' : ',';
  return lines;
}

static inline gboolean
ends_field (const Lines *self, char character)
{
  return (guchar) character <= ' ' || character == self->separator;
}

static void
split_fields (Lines *self, char *text)
{
  for (self->n_fields = 0; self->n_fields < N_FIELDS;)
    {
      char *start;

      while (*text != '\0' && ends_field (self, *text))
        text++;
      if (*text == '\0')
        return;

      start = text;
      while (!ends_field (self, *text))
        text++;
      if (*text != '\0')
        *text++ = '\0';
      self->fields[self->n_fields++] = *start == '"' ? scope_text_unquote (start) : start;
    }
}

/* Goes to the next line that is neither blank nor a comment. FALSE at the end. */
static gboolean
next_line (Lines *self)
{
  while (*self->cursor != '\0')
    {
      self->line++;
      split_fields (self, scope_text_take_line (&self->cursor));
      if (self->n_fields > 0 && !is_comment (self->fields[0]))
        return TRUE;
    }

  return FALSE;
}

/* A whole number divided by a power of ten is the nearest double to the decimal, as long as both
 * are exact (Clinger 1990). Nearly every score is that short. */
static gboolean
parse_score (const char *text, double *score)
{
  guint64 digits = 0;
  guint64 unit = 0;
  guint length = 0;

  for (; length <= LONGEST_QUICK_DECIMAL; length++)
    if (g_ascii_isdigit (text[length]))
      {
        digits = 10 * digits + (text[length] - '0');
        unit *= 10;
      }
    else if (text[length] == '.' && unit == 0)
      {
        unit = 1;
      }
    else
      {
        break;
      }

  if (length > LONGEST_QUICK_DECIMAL || text[length] != '\0' || unit < 10)
    return scope_text_to_number (text, score);

  *score = (double) digits / (double) unit;
  return TRUE;
}

static gboolean
has_score (const Lines *lines, double *score)
{
  return lines->n_fields == N_FIELDS && parse_score (lines->fields[SCORE], score);
}

/* Such as GO:0008150. */
static gboolean
is_spelled_as_term (const char *word)
{
  const char *colon = strchr (word, ':');

  return colon != NULL && g_ascii_isalpha (*word) && g_ascii_isdigit (colon[1]);
}

/* A line of CAFA's header or footer, which may have numbers too. */
static gboolean
has_keyword (const Lines *lines)
{
  static const char *const keywords[] = { "AUTHOR", "MODEL", "KEYWORDS", "ACCURACY", "END", NULL };

  return (lines->n_fields <= TERM || !is_spelled_as_term (lines->fields[TERM])) &&
         g_strv_contains (keywords, lines->fields[0]);
}

/* A heading is told from a term by its lack of digits. */
static gboolean
is_header (const Lines *lines)
{
  return lines->n_fields > TERM && strpbrk (lines->fields[TERM], "0123456789:") == NULL;
}

static gboolean
is_header_of_predictions (const Lines *lines)
{
  return lines->n_fields == N_FIELDS && is_header (lines) &&
         (scope_text_is_one_of (lines->fields[PROTEIN], WORDS_FOR_PROTEINS) ||
          scope_text_is_one_of (lines->fields[SCORE], WORDS_FOR_SCORES));
}

/* Whether all lines are predictions, up to one that gives a second protein a term that another has.
 * A table of scores by term never does that. */
static gboolean
shares_a_term (char *text)
{
  g_autoptr (GHashTable) proteins = g_hash_table_new (g_str_hash, g_str_equal);
  Lines lines = begin_lines (text);
  double score;

  while (next_line (&lines))
    {
      const char *earlier;

      if (g_hash_table_size (proteins) == 0 && is_header_of_predictions (&lines))
        continue;
      if (!has_score (&lines, &score) || !is_spelled_as_term (lines.fields[TERM]) ||
          is_spelled_as_term (lines.fields[PROTEIN]))
        return FALSE;

      earlier = g_hash_table_lookup (proteins, lines.fields[TERM]);
      if (earlier != NULL && !g_str_equal (earlier, lines.fields[PROTEIN]))
        return TRUE;
      g_hash_table_insert (proteins, lines.fields[TERM], lines.fields[PROTEIN]);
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
         const Lines *lines,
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
note_line (ScopeWarningGroup *cases, const Lines *lines)
{
  scope_warning_group_add (cases, lines->line, "%s%s%s%s%s", lines->fields[PROTEIN],
                           lines->n_fields > TERM ? " " : "",
                           lines->n_fields > TERM ? lines->fields[TERM] : "",
                           lines->n_fields > SCORE ? " " : "",
                           lines->n_fields > SCORE ? lines->fields[SCORE] : "");
}

static void
describe_predictions (ScopeReading *reading)
{
  guint n_pairs = reading->predictions->n_pairs;
  guint n_proteins = scope_names_get_count (reading->predictions->proteins);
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
  Lines lines = begin_lines (source->text->str);

  reading->predictions = predictions;
  for (guint n_read = 1; next_line (&lines); n_read++)
    {
      double score;

      if (has_score (&lines, &score) && !has_keyword (&lines))
        {
          scope_predictions_add (predictions, lines.fields[PROTEIN], lines.fields[TERM], score,
                                 lines.line);
          if (score < 0 || score > 1)
            note_line (&outside, &lines);
        }
      else if (predictions->n_pairs > 0 && g_str_equal (lines.fields[0], "MODEL"))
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
  scope_reading_warn_of (reading, &broken, _ ("lines without a protein, a term and a score"));
  scope_reading_warn_of (reading, &outside,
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
  Lines lines = begin_lines (source->text->str);

  source->reading->annotations = annotations;
  for (guint n_read = 1; next_line (&lines); n_read++)
    {
      const char *protein = lines.fields[PROTEIN];

      if (lines.n_fields <= TERM)
        {
          note_line (&broken, &lines);
        }
      else if (n_read > 1 || !is_header (&lines))
        {
          annotation.product = scope_annotations_intern_product (annotations, protein, protein, "");
          annotation.term = scope_names_intern (annotations->terms, lines.fields[TERM]);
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

  scope_reading_warn_of (source->reading, &broken, _ ("lines without a protein and a term"));
  return advance (source, &lines, annotations->products, annotations->terms, error);
}

ScopeRole
scope_guess_role_of_pairs (const char *first_lines, const ScopeOntology *ontology)
{
  g_autofree char *text = g_strdup (first_lines);
  Lines lines = begin_lines (text);
  guint n_lines = 0;
  guint n_pairs = 0;
  guint n_scored = 0;
  double score;

  for (; next_line (&lines); n_lines++)
    if (lines.n_fields > TERM && scope_ontology_find (ontology, lines.fields[TERM]) != SCOPE_NONE)
      {
        n_pairs++;
        n_scored += has_score (&lines, &score);
      }

  if (n_pairs == 0 || 2 * n_pairs < n_lines)
    return SCOPE_ROLE_AUTO;
  return 2 * n_scored > n_pairs ? SCOPE_ROLE_PREDICTIONS : SCOPE_ROLE_ANNOTATIONS;
}
