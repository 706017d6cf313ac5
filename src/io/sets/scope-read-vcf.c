/* The Variant Call Format, as one set of the variants that pass its filters. Each alternative
 * allele is an element, "CHROM:POS:REF:ALT", and a symbolic one such as <DEL> has its extent after
 * that. Genotypes are not looked at. */

#include "io/sets/scope-read-sets.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"
#include "io/cells/scope-number-cell.h"
#include "io/scope-text.h"

/* The name of a variant repeats its reference for each alternative. */
#define MOST_ALLELES 1000
#define MOST_GROWTH 20

enum
{
  CHROMOSOME,
  POSITION,
  ID,
  REFERENCE,
  ALTERNATIVES,
  QUALITY,
  FILTER,
  INFO,
  N_NEEDED_FIELDS,
};

typedef struct
{
  ScopeSource *source;
  GString *name;
  char separator;
  guint n_records;
  guint n_passed;
  gsize n_bytes; /* in all names so far */
} Parser;

ScopeScore
scope_probe_vcf (const ScopeSource *source)
{
  const char *text = source->text->str + strspn (source->text->str, " \n\"");

  while (g_str_has_prefix (text, "##") && !g_str_has_prefix (text, "##fileformat=VCF"))
    {
      text += strcspn (text, "\n");
      text += strspn (text, "\n\"");
    }

  if (g_str_has_prefix (text, "##fileformat=VCF") ||
      g_str_has_prefix (text, "#CHROM\tPOS\tID\tREF\tALT"))
    return SCOPE_SCORE_CERTAIN;
  return SCOPE_SCORE_NONE;
}

/* A spreadsheet puts quotes around a field that has a comma. */
static char *
take_field (char **cursor, char separator)
{
  char *start = *cursor + strspn (*cursor, " ");
  char *closing = *start == '"' ? strchr (start + 1, '"') : NULL;
  char *end = closing != NULL ? closing : start;

  end += strcspn (end, (const char[]){ separator, '\0' });
  *cursor = end + (*end != '\0');
  return scope_text_unquote (scope_text_trim (start, end));
}

/* These say that the position is like the reference, or with * that it lies under a deletion, which
 * has a record of its own. */
static gboolean
is_no_variant (const char *allele)
{
  return g_strv_contains ((const char *[]){ "", ".", "*", "<NON_REF>", "<*>", "<X>", NULL },
                          allele);
}

/* Bases may be written in either case. What stands in brackets is a name, and keeps its own. */
static void
append_allele (GString *name, const char *allele)
{
  gboolean is_in_mate = FALSE;
  gboolean is_in_id = FALSE;

  for (; *allele != '\0'; allele++)
    {
      if (*allele == '[' || *allele == ']')
        is_in_mate = !is_in_mate;
      else if (*allele == '<' || *allele == '>')
        is_in_id = *allele == '<';
      g_string_append_c (name, is_in_mate || is_in_id ? *allele : g_ascii_toupper (*allele));
    }
}

/* The key ends in its equals sign. Returns "" if the record does not have it. */
static char *
dup_info (const char *info, const char *key)
{
  while (*info != '\0' && !g_str_has_prefix (info, key))
    {
      info += strcspn (info, ";");
      info += *info == ';';
    }

  info += *info != '\0' ? strlen (key) : 0;
  return g_strndup (info, strcspn (info, ";"));
}

/* It is cut short, as each allele repeats it. The cut may fall within a letter. */
static char *
dup_far_end (const char *chromosome, const char *position)
{
  g_autofree char *cut = g_strdup_printf (":%.100s:%.20s", chromosome, position);

  return g_utf8_make_valid (cut, -1);
}

/* Returns, for each allele, what tells it from others of its symbol at that position: its length,
 * by SVLEN or else by END; or the far end of a translocation; or "". */
static GStrv
list_extents (char **fields, guint n_alleles)
{
  g_autofree char *end = dup_info (fields[INFO], "END=");
  g_autofree char *far_chromosome = dup_info (fields[INFO], "CHR2=");
  g_autofree char *far_position = dup_info (fields[INFO], "POS2=");
  g_autofree char *all_lengths = dup_info (fields[INFO], "SVLEN=");
  g_auto (GStrv) lengths = g_strsplit (all_lengths, ",", MOST_ALLELES);
  guint n_lengths = g_strv_length (lengths);
  guint64 first = g_ascii_strtoull (fields[POSITION], NULL, 10);
  guint64 last = g_ascii_strtoull (end, NULL, 10);
  GStrv extents = g_new0 (char *, n_alleles + 1);

  for (guint i = 0; i < n_alleles; i++)
    {
      const char *given = n_lengths > 0 ? lengths[MIN (i, n_lengths - 1)] : "";
      guint64 length = g_ascii_strtoull (given + (*given == '-'), NULL, 10);

      if (length == 0 && last > first)
        length = last - first;

      if (*far_chromosome != '\0' && !g_str_equal (far_chromosome, fields[CHROMOSOME]))
        extents[i] = dup_far_end (far_chromosome, *far_position != '\0' ? far_position : end);
      else
        extents[i] = length > 0 ? g_strdup_printf (":%" G_GUINT64_FORMAT, length) : g_strdup ("");
    }

  return extents;
}

static gboolean
add_alleles (Parser *parser, char **fields, guint line, GError **error)
{
  ScopeReading *reading = parser->source->reading;
  g_auto (GStrv) alleles = g_strsplit (fields[ALTERNATIVES], ",", MOST_ALLELES + 1);
  guint n_alleles = g_strv_length (alleles);
  g_auto (GStrv) extents = NULL;
  gsize length;

  g_string_assign (parser->name, fields[CHROMOSOME]);
  g_string_append (g_string_append_c (parser->name, ':'), fields[POSITION]);
  append_allele (g_string_append_c (parser->name, ':'), fields[REFERENCE]);
  length = g_string_append_c (parser->name, ':')->len;

  parser->n_bytes += length * n_alleles;
  if (n_alleles > MOST_ALLELES || parser->n_bytes / MOST_GROWTH > parser->source->text->len)
    return scope_reading_fail (reading, line, error, SCOPE_ERROR_LIMIT,
                               _ ("this record has too many alleles"));

  for (guint i = 0; i < n_alleles; i++)
    {
      if (is_no_variant (alleles[i]))
        continue;

      append_allele (g_string_truncate (parser->name, length), alleles[i]);
      if (*alleles[i] == '<' && g_str_has_suffix (alleles[i], ">"))
        {
          if (extents == NULL)
            extents = list_extents (fields, n_alleles);
          g_string_append (parser->name, extents[i]);
        }

      scope_sets_add_member (scope_reading_get_sets (reading), 0,
                             scope_names_intern (scope_sets_get_elements (
                                                     scope_reading_get_sets (reading)),
                                                 parser->name->str));
    }

  return TRUE;
}

static gboolean
read_record (Parser *parser, char *text, guint line, GError **error)
{
  ScopeReading *reading = parser->source->reading;
  char *fields[N_NEEDED_FIELDS];

  for (guint i = 0; i < N_NEEDED_FIELDS; i++)
    fields[i] = take_field (&text, parser->separator);

  if (*fields[CHROMOSOME] == '\0' || !scope_cell_is_whole_number (fields[POSITION]) ||
      *fields[REFERENCE] == '\0' || *fields[FILTER] == '\0')
    return scope_reading_fail (reading, line, error, SCOPE_ERROR_SYNTAX,
                               _ ("a record of VCF needs CHROM, a whole number as POS, ID, REF, "
                                  "ALT, QUAL and FILTER, with tabs between them"));

  parser->n_records++;
  if (!g_str_equal (fields[FILTER], "PASS") && !g_str_equal (fields[FILTER], "."))
    return TRUE;

  parser->n_passed++;
  scope_names_intern (reading->chromosomes, fields[CHROMOSOME]);
  return add_alleles (parser, fields, line, error);
}

gboolean
scope_read_vcf (ScopeSource *source, GError **error)
{
  ScopeReading *reading = source->reading;
  g_autofree char *stem = scope_source_dup_stem (source);
  g_autoptr (GString) name = g_string_new (NULL);
  Parser parser = { source, name, '\t' };
  char *cursor = source->text->str;

  reading->payload.sets.is_one_list = TRUE;
  reading->chromosomes = scope_names_new ();
  scope_sets_add_set (scope_reading_get_sets (reading), stem);

  for (guint line = 1; *cursor != '\0'; line++)
    {
      char *text = scope_text_take_line (&cursor);
      const char *start = text + strspn (text, " \t\",;");

      if (g_str_has_prefix (start, "#CHROM") && start[strlen ("#CHROM")] != '\0' &&
          strchr (" ,;", start[strlen ("#CHROM")]) != NULL)
        parser.separator = start[strlen ("#CHROM")];
      if (*start != '#' && *start != '\0' && !read_record (&parser, text, line, error))
        return FALSE;
      if (line % 4096 == 0 && !scope_source_advance (source, cursor, error))
        return FALSE;
    }

  reading->description = g_strdup_printf (ngettext ("VCF: %s of %s record passed its filters",
                                                    "VCF: %s of %s records passed its filters",
                                                    parser.n_records),
                                          scope_format_size (parser.n_passed).text,
                                          scope_format_size (parser.n_records).text);
  return TRUE;
}
