/* BED, and the formats of peaks that begin as it does: a chromosome, a start that counts from 0,
 * and an end that is not included. Which runs the intervals make depends on the other inputs. */

#include "io/sets/scope-read-sets.h"

#include <glib/gi18n.h>

#include "core/data/scope-intervals.h"
#include "core/util/scope-format.h"
#include "io/cells/scope-table-sample.h"
#include "io/scope-text.h"

#define SNIFFED_LINES 100
#define SEPARATORS "\t ,;\""
#define USUAL_CHROMOSOME                                                                           \
  "^((chr|scaffold|contig|chromosome|supercontig|LG|N[CTWZ]_)\\S+|[XYZW]|MT?|[IVX]{1,5}|[23][LR])" \
  "$"
#define HEADER                                                                                     \
  "^\"?(chr|chrom|chromosome|seqnames?)[\"\t ,;]+(chrom)?start[\"\t ,;]+(chrom)?(end|stop)\\b"

typedef struct
{
  const char *chromosome;
  gsize chromosome_length;
  guint64 start;
  guint64 end;
} Fields;

static gboolean
starts_with_word (const char *line, const char *word)
{
  return g_str_has_prefix (line, word) && strchr (" \t\n", line[strlen (word)]) != NULL;
}

static gboolean
holds_no_interval (const char *line)
{
  line += strspn (line, SEPARATORS);
  return *line == '\n' || *line == '\0' || *line == '#' || starts_with_word (line, "track") ||
         starts_with_word (line, "browser");
}

static gboolean
is_header (const char *line)
{
  g_autofree char *start = g_strndup (line, MIN (strcspn (line, "\n"), 100));

  return g_regex_match_simple (HEADER, start, G_REGEX_CASELESS | G_REGEX_RAW, 0);
}

/* R writes 100000 as 1e+05. */
static gboolean
take_position (const char **cursor, guint64 *position)
{
  const char *start = *cursor + strspn (*cursor, SEPARATORS);
  const char *at = start;

  for (*position = 0; g_ascii_isdigit (*at) && *position < SCOPE_MAX_POSITION; at++)
    *position = 10 * *position + (*at - '0');

  if (at > start && (*at == 'e' || *at == 'E' || *at == '.'))
    {
      char *end;
      double number = g_ascii_strtod (start, &end);

      if (number >= (double) SCOPE_MAX_POSITION || number != (double) (guint64) number)
        return FALSE;
      *position = (guint64) number;
      at = end;
    }

  *cursor = at;
  return at > start && *position < SCOPE_MAX_POSITION && strchr (SEPARATORS "\n", *at) != NULL;
}

static gboolean
parse_line (const char *line, Fields *fields)
{
  fields->chromosome = line + strspn (line, " \"");
  fields->chromosome_length = strcspn (fields->chromosome, SEPARATORS "\n");
  line = fields->chromosome + fields->chromosome_length;
  return fields->chromosome_length > 0 && take_position (&line, &fields->start) &&
         take_position (&line, &fields->end);
}

static const char *
skip_line (const char *line)
{
  const char *end = strchr (line, '\n');

  return end != NULL ? end + 1 : line + strlen (line);
}

static gboolean
has_bed_name (const ScopeSource *source)
{
  static const char *const extensions[] = { ".bed", ".narrowPeak", ".broadPeak", ".regionPeak",
                                            ".gappedPeak" };

  for (guint i = 0; i < G_N_ELEMENTS (extensions); i++)
    if (scope_source_has_extension (source, extensions[i]))
      return TRUE;
  return FALSE;
}

/* A table of counts also has a name and two numbers. But its names do not repeat, and its second
 * number is not always the larger. */
ScopeScore
scope_probe_bed (const ScopeSource *source)
{
  g_autoptr (GHashTable) chromosomes = g_hash_table_new_full (g_str_hash, g_str_equal, g_free,
                                                              NULL);
  gboolean is_named = has_bed_name (source);
  gboolean has_header = FALSE;
  guint n_unusual = 0;
  guint n_numbered = 0;
  guint64 furthest = 0;
  guint n_faulty = 0;
  guint n = 0;

  /* A set called X with no description and Entrez ids for members also looks like an interval. */
  if (scope_source_has_extension (source, ".gmt"))
    return SCOPE_SCORE_NONE;

  for (const char *line = scope_table_skip_lines (source);
       *line != '\0' && n + n_faulty < SNIFFED_LINES; line = skip_line (line))
    {
      Fields fields;
      char *name;

      if (holds_no_interval (line))
        continue;
      if (!parse_line (line, &fields) && n == 0 && !has_header && is_header (line))
        {
          has_header = TRUE;
          continue;
        }

      /* In a file that is named as BED, one good line shows that the others are at fault. */
      if (!parse_line (line, &fields) || fields.end < fields.start)
        {
          if (!is_named)
            return SCOPE_SCORE_NONE;
          n_faulty++;
          continue;
        }

      name = g_strndup (fields.chromosome, fields.chromosome_length);
      if (g_hash_table_add (chromosomes, g_strdup (name)) &&
          !g_regex_match_simple (USUAL_CHROMOSOME, name, G_REGEX_CASELESS | G_REGEX_RAW, 0))
        n_unusual++;
      n_numbered += g_ascii_string_to_unsigned (name, 10, 1, 99, NULL, NULL) ||
                    g_str_equal (name, "X");
      furthest = MAX (furthest, fields.end);
      g_free (name);
      n++;
    }

  if ((is_named && (n > 0 || n_faulty == 0)) || (n > 0 && !has_header && n_unusual == 0))
    return SCOPE_SCORE_STRONG;
  if (n >= 3 && !has_header && n_numbered == n && furthest > 10000)
    return SCOPE_SCORE_STRONG;

  /* A table with a header need not count from 0. */
  if ((has_header && n > 0) ||
      (n >= 5 && 2 * g_hash_table_size (chromosomes) <= n && furthest > 1000))
    return SCOPE_SCORE_WEAK;
  return SCOPE_SCORE_NONE;
}

static gboolean
add_interval (const ScopeSource *source, Fields *fields, guint line, GError **error)
{
  ScopeReading *reading = source->reading;
  gsize n_before = scope_reading_get_intervals (reading)->len;
  ScopeInterval interval = { .length = MAX (fields->end - fields->start, 1) };
  guint64 chromosome;

  if (fields->end < fields->start)
    return scope_reading_fail (reading, line, error, SCOPE_ERROR_SYNTAX,
                               _ ("this interval ends before it starts"));
  if (fields->end - fields->start > G_MAXUINT32)
    return scope_reading_fail (reading, line, error, SCOPE_ERROR_LIMIT,
                               _ ("this interval is longer than %s bases"),
                               scope_format_size (G_MAXUINT32).text);
  if (!scope_limits_check_element_count (source->reading->diagnostics, n_before + 1, error))
    return FALSE;

  /* The array doubles whenever its length is a power of two. */
  if ((n_before & (n_before - 1)) == 0 &&
      !scope_source_check_memory (source, n_before * sizeof interval, error))
    return FALSE;

  ((char *) fields->chromosome)[fields->chromosome_length] = '\0';
  chromosome = scope_names_intern (reading->chromosomes, fields->chromosome);
  if (chromosome == SCOPE_MAX_CHROMOSOMES)
    return scope_reading_fail (reading, line, error, SCOPE_ERROR_LIMIT,
                               _ ("there are more than %s chromosomes"),
                               scope_format_size (SCOPE_MAX_CHROMOSOMES).text);

  interval.place = chromosome << SCOPE_POSITION_BITS | fields->start;
  g_array_append_val (scope_reading_get_intervals (reading), interval);
  return TRUE;
}

gboolean
scope_read_bed (ScopeSource *source, GError **error)
{
  ScopeReading *reading = source->reading;
  const char *next = scope_table_skip_lines (source);
  guint n;

  reading->payload = (ScopePayload){
    SCOPE_PAYLOAD_INTERVALS, .intervals = g_array_new (FALSE, FALSE, sizeof (ScopeInterval))
  };
  reading->chromosomes = scope_names_new ();

  for (guint line = scope_text_count_lines (source->text->str, next); *next != '\0'; line++)
    {
      const char *text = next;
      Fields fields;

      next = skip_line (text);
      if (line % 4096 == 0 && !scope_source_advance (source, text, error))
        return FALSE;
      if (holds_no_interval (text) ||
          (scope_reading_get_intervals (reading)->len == 0 && is_header (text)))
        continue;

      if (!parse_line (text, &fields))
        return scope_reading_fail (
            reading, line, error, SCOPE_ERROR_SYNTAX,
            _ ("a line of BED needs a chromosome, and then a start and an end as whole numbers"));
      if (!add_interval (source, &fields, line, error))
        return FALSE;
    }

  n = scope_reading_get_intervals (reading)->len;
  reading->description = g_strdup_printf (ngettext ("%s interval", "%s intervals", n),
                                          scope_format_size (n).text);
  return TRUE;
}
