/* Area specifications: a region and its size on each line. Edeap's are "A B 3" and
 * eulerr's "A&B,3". */

#include "io/sets/scope-read-sets.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "core/util/scope-format.h"
#include "io/scope-text.h"

#define MOST_REGIONS 20000
#define MOST_LONE_SIZES 8
#define SNIFFED_BYTES 30000
#define LARGEST_SIZE 1e15
#define SMALLEST_SIZE 1e-15

typedef struct
{
  ScopeMask sets;
  double size;
  guint line;
} Region;

typedef struct
{
  GPtrArray *labels; /* borrowed from the line */
  const char *size;
} Entry;

/* Where the size begins, after a separator that is not a decimal comma. */
static char *
find_last_separator (char *line)
{
  char *last = line + strlen (line);

  while (last > line && strchr (" \t;,=", *--last) == NULL)
    continue;

  if (*last == ',' && last > line && g_ascii_isdigit (last[-1]) && g_ascii_isdigit (last[1]))
    {
      char *before = last - 1;

      while (before > line && g_ascii_isdigit (*before))
        before--;
      before -= before > line && *before == '-';
      if (strchr ("\t;=\"", *before) != NULL || (*before == ' ' && strchr (line, '&') == NULL))
        return *before == '"' && before > line ? before - 1 : before;
    }

  return last;
}

/* Names may hold spaces, unless spaces are all that the line has between its cells. */
static void
split_entry (char *line, Entry *entry)
{
  char *separator = find_last_separator (line);
  const char *between = *separator == ' ' ? " " : "\t";
  gsize length;

  entry->size = scope_text_unquote (separator + (separator > line));
  line = separator > line ? scope_text_trim (line, separator) : line + strlen (line);
  length = strlen (line);

  if (length > 0 && strchr (",;=", line[length - 1]) != NULL)
    {
      line = scope_text_trim (line, line + length - 1);
      between = "\t";
    }

  line = strchr (line, '\t') == NULL ? scope_text_unquote (line) : line;
  between = strchr (line, '&') != NULL && strchr (line, '\t') == NULL ? "&" : between;
  g_ptr_array_set_size (entry->labels, 0);

  for (char *end; *line != '\0'; line = end)
    {
      char *stop = line + strcspn (line, between);
      const char *label;

      end = stop + (*stop != '\0');
      label = scope_text_unquote (scope_text_trim (line, stop));
      if (*label != '\0')
        g_ptr_array_add (entry->labels, (gpointer) label);
    }
}

/* Skips empty lines and comments. */
static gboolean
take_entry (char **cursor, guint *line_number, Entry *entry)
{
  for (char *line; (line = scope_text_take_line (cursor)) != NULL;)
    {
      gsize length = strlen (line);

      ++*line_number;
      while (length > 0 && strchr (",;\t ", line[length - 1]) != NULL)
        length--;

      line = scope_text_trim (line, line + length);
      if (*line != '\0' && *line != '#' && !g_str_has_prefix (line, "sep="))
        {
          split_entry (line, entry);
          return TRUE;
        }
    }

  return FALSE;
}

typedef struct
{
  guint n_lines;
  guint n_sized;
  guint n_marks;      /* sizes of 0 or 1 */
  guint n_table_like; /* with more cells of their own, or with numbers for labels */
  guint n_combined;
  guint n_headers;
  gboolean has_ampersand;
  gboolean ragged;
} Survey;

static Survey
survey_text (char *text, ScopeNames *labels, ScopeNames *regions)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new ();
  Survey survey = { .has_ampersand = strchr (text, '&') != NULL };
  Entry entry = { names, NULL };
  guint n_before = 0;
  guint line = 0;
  double number;

  while (take_entry (&text, &line, &entry))
    {
      g_autofree char *region = scope_format_join (names, "\n");

      survey.n_lines++;
      if (names->len == 0 || !scope_text_to_number (entry.size, &number))
        {
          survey.n_headers += survey.n_sized == 0;
          continue;
        }

      survey.n_sized++;
      survey.n_marks += number == 0 || number == 1;
      survey.n_combined += names->len > 1;
      survey.n_table_like += strpbrk (region, ",;") != NULL ||
                             scope_text_to_number (names->pdata[names->len - 1], &number);
      survey.ragged |= n_before > 0 && n_before != names->len;
      n_before = names->len;

      scope_names_intern (regions, region);
      for (guint i = 0; i < names->len; i++)
        scope_names_intern (labels, names->pdata[i]);
    }

  return survey;
}

static gboolean
looks_like_areas (const ScopeSource *source, gboolean *is_mere_list)
{
  g_autofree char *text = scope_text_dup_start (source->text, SNIFFED_BYTES);
  g_autoptr (ScopeNames) labels = scope_names_new ();
  g_autoptr (ScopeNames) regions = scope_names_new ();
  Survey survey = survey_text (text, labels, regions);
  guint n_labels = scope_names_get_count (labels);

  *is_mere_list = survey.n_sized > MOST_LONE_SIZES &&
                  (survey.n_combined == 0 || (!survey.ragged && n_labels > survey.n_sized));

  /* Regions do not repeat, and have few sets between them. */
  if (2 * survey.n_sized < survey.n_lines || survey.n_sized == 0 ||
      n_labels > 2 * SCOPE_MASK_BITS || 4 * scope_names_get_count (regions) < 3 * survey.n_sized)
    return FALSE;

  if (survey.has_ampersand && survey.ragged && 2 * survey.n_table_like < survey.n_sized)
    return TRUE;
  if (survey.n_table_like > 0 &&
      (!survey.ragged || n_labels > survey.n_sized || strchr (source->text->str, '\t') != NULL))
    return FALSE;
  return survey.n_headers == 0 &&
         (survey.n_combined > 0 || survey.n_marks < survey.n_sized || survey.n_sized == 1);
}

ScopeScore
scope_probe_areas (const ScopeSource *source)
{
  gboolean is_mere_list;

  if (!looks_like_areas (source, &is_mere_list))
    return SCOPE_SCORE_NONE;
  if (!is_mere_list || scope_import_options_are_plain (source->options))
    return SCOPE_SCORE_LIKELY;

  /* Many lines alike, each with a name of its own, are more often a ranking or another table. */
  if (scope_import_options_choose_columns (source->options) ||
      strstr (source->text->str, "\t-") != NULL)
    return SCOPE_SCORE_NONE;
  return SCOPE_SCORE_WEAK;
}

static gboolean
parse_region (ScopeSource *source,
              const Entry *entry,
              ScopeNames *labels,
              Region *region,
              GError **error)
{
  ScopeReading *reading = source->reading;

  if (!scope_text_to_number (entry->size, &region->size))
    return scope_reading_fail (reading, region->line, error, SCOPE_ERROR_SYNTAX,
                               _ ("the line must end in a size, but “%s” is not a number"),
                               entry->size);
  if (entry->labels->len == 0)
    return scope_reading_fail (reading, region->line, error, SCOPE_ERROR_SYNTAX,
                               _ ("this size has no set before it"));
  if (region->size < 0)
    return scope_reading_fail (reading, region->line, error, SCOPE_ERROR_SYNTAX,
                               _ ("a size cannot be negative"));
  if (region->size > LARGEST_SIZE || (region->size > 0 && region->size < SMALLEST_SIZE))
    return scope_reading_fail (reading, region->line, error, SCOPE_ERROR_LIMIT,
                               _ ("a size must be 0, or from 1e-15 to 1e15"));

  for (guint i = 0; i < entry->labels->len; i++)
    {
      guint set = scope_names_intern (labels, entry->labels->pdata[i]);

      if (set == SCOPE_MASK_BITS)
        return scope_reading_fail (reading, region->line, error, SCOPE_ERROR_LIMIT,
                                   _ ("a list of sizes can have at most %d sets"), SCOPE_MASK_BITS);
      if (set == scope_sets_get_count (scope_reading_get_sets (reading)))
        scope_sets_add_set (scope_reading_get_sets (reading), entry->labels->pdata[i]);
      region->sets |= scope_mask_bit (set);
    }

  return TRUE;
}

static gboolean
add_region (ScopeReading *reading, GArray *regions, Region region, GError **error)
{
  for (guint i = 0; i < regions->len; i++)
    if (g_array_index (regions, Region, i).sets == region.sets)
      return scope_reading_fail (reading, region.line, error, SCOPE_ERROR_SYNTAX,
                                 _ ("this region already has a size, on line %u"),
                                 g_array_index (regions, Region, i).line);

  if (regions->len == MOST_REGIONS)
    return scope_reading_fail (reading, region.line, error, SCOPE_ERROR_LIMIT,
                               _ ("a list of sizes can have at most %s regions"),
                               scope_format_size (MOST_REGIONS).text);

  g_array_append_val (regions, region);
  return TRUE;
}

static int
compare_higher_degree_first (gconstpointer a, gconstpointer b)
{
  return SCOPE_COMPARE (scope_mask_count (((const Region *) b)->sets),
                        scope_mask_count (((const Region *) a)->sets));
}

static gboolean
make_exclusive (ScopeReading *reading, GArray *regions, GError **error)
{
  g_array_sort (regions, compare_higher_degree_first);

  for (guint i = 0; i < regions->len; i++)
    {
      Region *region = &g_array_index (regions, Region, i);
      double within = 0;

      for (guint j = 0; j < i; j++)
        if (scope_mask_contains (g_array_index (regions, Region, j).sets, region->sets))
          within += g_array_index (regions, Region, j).size;

      if (within > region->size * (1 + 1e-12))
        {
          g_autofree char *name = scope_sets_dup_mask_name (scope_reading_get_sets (reading),
                                                            region->sets);

          return scope_reading_fail (
              reading, region->line, error, SCOPE_ERROR_SYNTAX,
              _ ("%s cannot have a size of %s, as the regions within it add up to %s"), name,
              scope_format_size (region->size).text, scope_format_size (within).text);
        }

      region->size = within < region->size * (1 - 1e-12) ? region->size - within : 0;
    }

  return TRUE;
}

/* Such as 1,200. A point is taken for a thousands' mark only beside semicolons. */
static gboolean
may_be_thousands (const char *size, gboolean has_semicolons)
{
  gsize n_digits = strspn (size, "0123456789");

  return *size != '0' && n_digits >= 1 && n_digits <= 3 && strlen (size) == n_digits + 4 &&
         (size[n_digits] == ',' || (size[n_digits] == '.' && has_semicolons));
}

/* A line that only adds the others up is no set. */
static gboolean
is_total (const Entry *entry, const GArray *regions)
{
  double sum = 0;
  double size;

  if (regions->len < 2 || entry->labels->len != 1 ||
      !scope_text_is_one_of (entry->labels->pdata[0], SCOPE_TOTAL_WORDS))
    return FALSE;

  for (guint i = 0; i < regions->len; i++)
    sum += g_array_index (regions, Region, i).size;
  return scope_text_to_number (entry->size, &size) && fabs (size - sum) <= 1e-9 * sum;
}

/* In typed text, a line that is not understood may be only half finished. It is left out with a
 * warning, so that the other lines still give a figure. */
static gboolean
read_region (ScopeSource *source,
             const Entry *entry,
             ScopeNames *labels,
             GArray *regions,
             guint line,
             GError **error)
{
  ScopeReading *reading = source->reading;
  g_autoptr (GError) trouble = NULL;
  Region region = { .line = line };

  if (parse_region (source, entry, labels, &region, &trouble) &&
      add_region (reading, regions, region, &trouble))
    return TRUE;

  if (!source->is_typed || trouble->code != SCOPE_ERROR_SYNTAX)
    {
      g_propagate_error (error, g_steal_pointer (&trouble));
      return FALSE;
    }

  if (reading->line_error == NULL)
    reading->line_error = g_error_copy (trouble);
  if (reading->notice == NULL)
    reading->notice = g_strdup (
        _ ("Some lines of the sizes are not understood, and are left out."));
  scope_diagnostics_take (reading->diagnostics, SCOPE_SEVERITY_WARNING,
                          g_strdup (trouble->message));
  return TRUE;
}

gboolean
scope_read_areas (ScopeSource *source, GError **error)
{
  g_autoptr (GArray) regions = g_array_new (FALSE, FALSE, sizeof (Region));
  g_autoptr (GPtrArray) names = g_ptr_array_new ();
  g_autoptr (ScopeNames) labels = scope_names_new ();
  ScopeReading *reading = source->reading;
  gboolean may_have_header = strchr (source->text->str, '&') != NULL;
  gboolean has_semicolons = strchr (source->text->str, ';') != NULL;
  g_auto (ScopeWarningGroup) doubtful = { 0 };
  Entry entry = { names, NULL };
  char *cursor = source->text->str;
  guint line = 0;

  reading->area_text = g_strdup (source->text->str);

  for (; take_entry (&cursor, &line, &entry); may_have_header = FALSE)
    {
      if (may_be_thousands (entry.size, has_semicolons))
        scope_warning_group_add (&doubtful, line, "%s", entry.size);

      if (may_have_header && names->len == 1 && strpbrk (entry.size, "0123456789") == NULL)
        scope_diagnostics_warn (reading->diagnostics, line, _ ("this line was taken for a header"));
      else if (is_total (&entry, regions))
        scope_diagnostics_warn (reading->diagnostics, line, _ ("this line was taken for a total"));
      else if (!read_region (source, &entry, labels, regions, line, error))
        return FALSE;
    }

  scope_diagnostics_warn_of (
      reading->diagnostics, &doubtful,
      _ ("sizes read with decimals; if they are thousands, write them with digits only"));
  if (scope_settings_get_int (source->options, "inclusive") &&
      !make_exclusive (reading, regions, error))
    return FALSE;

  for (guint i = 0; i < regions->len; i++)
    scope_sets_add_region (scope_reading_get_sets (reading),
                           g_array_index (regions, Region, i).sets,
                           g_array_index (regions, Region, i).size);
  return TRUE;
}
