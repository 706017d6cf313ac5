/* Tells the three shapes of table apart. A matrix has columns of marks. In a long
 * table names repeat down a column; in one column a set they hardly do. */

#include "io/tables/scope-table-guess.h"

#include <glib/gi18n.h>

#include "io/cells/scope-boolean-cell.h"
#include "io/cells/scope-heading.h"
#include "io/scope-text.h"
#include "io/tables/scope-plain-roles.h"
#include "io/tables/scope-table-doubts.h"

#define SAMPLED_CELLS 200000
#define SAMPLED_ROWS 5000

/* Words such as "ensembl_gene_id", "HGNC symbol" and "up_genes", which no id or symbol is. */
#define HEADING_OF_IDS                                                                             \
  "^\\D*(gene|symbol|ensembl|entrez|uniprot|refseq|accession|probe|transcript|identifier|protein|" \
  "\\bids?\\b|_ids?$)\\D*$"
#define PLAIN_WORDS "^\\D*( |[a-z]{5})\\D*$"

typedef struct
{
  guint n_filled;
  guint n_distinct;
  guint n_numbers;
  guint n_marks[SCOPE_BOOLEAN_CELL_YES + 1];
  gboolean has_gaps;
  gboolean mixes_letters;
  gboolean holds_heading;
} Profile;

typedef struct
{
  const ScopeSource *source;
  ScopeTableRegion *region;
  guint n_rows; /* sampled */
  Profile *profiles;
  ScopeBooleanCell (*parse_mark) (const char *cell);
  guint element_column; /* or SCOPE_NONE, as is the next */
  guint set_column;
} Guess;

static GHashTable *
collect_values (const Guess *guess, guint column)
{
  GHashTable *values = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint row = 0; row < guess->n_rows; row++)
    g_hash_table_add (values, (gpointer) scope_table_region_get (guess->region, row, column));
  g_hash_table_remove (values, "");
  return values;
}

/* Whether its single letters are not all from one way to write yes and no. */
static gboolean
mixes_letters (GHashTable *values)
{
  static const char *const spellings[] = { "xn", "yn", "tf" };
  g_autoptr (GString) letters = g_string_new (NULL);
  GHashTableIter iter;
  const char *value;

  g_hash_table_iter_init (&iter, values);
  while (g_hash_table_iter_next (&iter, (gpointer *) &value, NULL))
    if (g_ascii_isalpha (value[0]) && value[1] == '\0')
      g_string_append_c (letters, g_ascii_tolower (value[0]));

  for (guint i = 0; i < G_N_ELEMENTS (spellings); i++)
    if (strspn (letters->str, spellings[i]) == letters->len)
      return FALSE;
  return TRUE;
}

static Profile
profile_column (const Guess *guess, guint column)
{
  g_autoptr (GHashTable) values = collect_values (guess, column);
  ScopeBooleanCell heading = scope_boolean_cell_parse (
      scope_table_region_get_heading (guess->region, column));
  Profile profile = {
    .n_distinct = g_hash_table_size (values),
    .mixes_letters = mixes_letters (values),
    .holds_heading = g_hash_table_contains (values,
                                            scope_table_region_get_heading (guess->region, column)),
  };

  for (guint row = 0; row < guess->n_rows; row++)
    {
      const char *cell = scope_table_region_get (guess->region, row, column);
      double number;

      if (*cell == '\0')
        continue;

      profile.has_gaps |= profile.n_filled < row;
      profile.n_filled++;
      profile.n_marks[guess->parse_mark (cell)]++;
      profile.n_numbers += scope_text_to_number (cell, &number);
    }

  /* A matrix need not have a header. */
  if (heading == SCOPE_BOOLEAN_CELL_YES || heading == SCOPE_BOOLEAN_CELL_NO)
    profile.n_marks[heading]++;
  return profile;
}

static gboolean
holds_marks (const Profile *profile)
{
  return profile->n_marks[SCOPE_BOOLEAN_CELL_OTHER] == 0;
}

/* A set whose one member is called "1" or "x", or whose members are F and Y, holds marks too, but
 * is no sign of a matrix. */
static gboolean
shows_matrix (const Profile *profile)
{
  return holds_marks (profile) && !profile->mixes_letters &&
         (profile->n_marks[SCOPE_BOOLEAN_CELL_NO] > 0 ||
          profile->n_marks[SCOPE_BOOLEAN_CELL_YES] > 1 ||
          (profile->n_marks[SCOPE_BOOLEAN_CELL_YES] > 0 && profile->has_gaps));
}

/* The share of cells that repeat an earlier one. R pads short columns with NA. */
static double
repetition (const Profile *profile)
{
  guint n_padding = MAX (profile->n_marks[SCOPE_BOOLEAN_CELL_MISSING], 1) - 1;

  return profile->n_filled == 0
             ? 0
             : 1 - MIN (1, profile->n_distinct / (double) (profile->n_filled - n_padding));
}

static guint
find_column (const ScopeTableRegion *region, const char *words, const char *vague_words)
{
  guint column = scope_table_region_find_column (region, words);

  return column != SCOPE_NONE ? column : scope_table_region_find_column (region, vague_words);
}

/* Names come before numbers, such as an index or a year. */
static guint
find_row_names (const Guess *guess)
{
  guint numbers = SCOPE_NONE;

  for (guint c = 0; c < guess->region->n_columns; c++)
    {
      const Profile *profile = &guess->profiles[c];

      if (holds_marks (profile) || (c > 0 && repetition (profile) > 0.1))
        continue;
      if (c == 0 || profile->n_numbers < profile->n_filled)
        return c;
      numbers = MIN (numbers, c);
    }

  return numbers;
}

static gboolean
is_matrix (const Guess *guess, gboolean has_long_header)
{
  guint names = has_long_header
                    ? find_column (guess->region, SCOPE_ELEMENT_WORDS, SCOPE_VAGUE_ELEMENT_WORDS)
                    : find_row_names (guess);
  guint sets = has_long_header ? find_column (guess->region, SCOPE_SET_WORDS, SCOPE_VAGUE_SET_WORDS)
                               : 1;
  guint n_showing = 0;

  for (guint c = 0; c < guess->region->n_columns; c++)
    n_showing += shows_matrix (&guess->profiles[c]);

  /* A long table can have columns of yes and no, beside its two of names. */
  if (guess->region->n_columns >= n_showing + 2 && n_showing <= 2 &&
      !holds_marks (&guess->profiles[sets]))
    if (names != SCOPE_NONE &&
        (repetition (&guess->profiles[names]) > 0.2 || (has_long_header && n_showing < 2)))
      return FALSE;

  return n_showing > 0;
}

static gboolean
share_values (const Guess *guess)
{
  g_autoptr (GHashTable) values = collect_values (guess, 0);

  for (guint row = 0; row < guess->n_rows; row++)
    if (g_hash_table_contains (values, scope_table_region_get (guess->region, row, 1)))
      return TRUE;
  return FALSE;
}

static gboolean
is_long (const Guess *guess)
{
  const Profile *first = &guess->profiles[0];
  const Profile *second = &guess->profiles[1];
  double repeats = MAX (repetition (first), repetition (second));

  if (MIN (first->n_filled, second->n_filled) < 0.9 * guess->n_rows)
    return FALSE;
  return share_values (guess) ? repeats > 0.6 : repeats >= 0.25;
}

/* Such a heading is told from a member by the rows below, of which hardly any is like it. */
static gboolean
has_heading_of_ids (const Guess *guess, guint column)
{
  g_autoptr (GRegex) regex = g_regex_new (HEADING_OF_IDS, G_REGEX_CASELESS | G_REGEX_RAW, 0, NULL);
  const char *heading = scope_table_region_get_heading (guess->region, column);
  guint n_rows = MIN (guess->n_rows, 100);
  guint n_alike = 0;

  if (scope_import_options_are_plain (guess->source->options) || strlen (heading) > 60 ||
      !g_regex_match (regex, heading, 0, NULL))
    return FALSE;

  for (guint row = 0; row < n_rows; row++)
    {
      g_autofree char *cell = g_strndup (scope_table_region_get (guess->region, row, column), 60);

      n_alike += g_regex_match (regex, cell, 0, NULL) ||
                 g_regex_match_simple (PLAIN_WORDS, cell, G_REGEX_RAW, 0);
    }

  return 5 * n_alike < n_rows;
}

/* A list that is taken from a wider table has a header if words stand over numbers, or if the user
 * has named its column. */
static gboolean
has_table_header (const Guess *guess)
{
  const ScopeTableRegion *region = guess->region;
  const char *named = scope_settings_get_string (guess->source->options, "element-column");
  double number;

  if (region->n_columns < 2 || scope_import_options_are_plain (guess->source->options))
    return FALSE;

  for (guint c = 0; c < region->n_columns; c++)
    if (2 * guess->profiles[c].n_numbers > guess->n_rows &&
        !scope_text_to_number (scope_table_region_get_heading (region, c), &number))
      return TRUE;
  return named != NULL && *named != '\0' && !scope_text_to_number (named, &number);
}

/* One column is named by its first row only in a table, and only if that says more than "gene". */
static gboolean
is_list (const Guess *guess)
{
  const ScopeSource *source = guess->source;
  gboolean is_table = source->sheet != NULL || scope_source_has_extension (source, ".csv") ||
                      scope_source_has_extension (source, ".tsv") ||
                      guess->region->first_column > 0;

  if (guess->region->header_is_sure)
    return guess->region->header_row == SCOPE_NONE;
  return scope_settings_get_int (source->options, "among-others") || !is_table ||
         scope_is_list_heading (scope_table_region_get_heading (guess->region, 0));
}

/* Whether the user has chosen the elements, and the column beside them could give no sets. */
static gboolean
has_only_elements (const Guess *guess)
{
  const Profile *beside = &guess->profiles[guess->element_column == 0 ? 1 : 0];

  return guess->element_column != SCOPE_NONE &&
         !scope_import_options_are_plain (guess->source->options) &&
         find_column (guess->region, SCOPE_SET_WORDS, SCOPE_VAGUE_SET_WORDS) == SCOPE_NONE &&
         repetition (beside) < 0.25 && (guess->region->n_columns > 2 || beside->n_numbers > 0);
}

static ScopeFormat
guess_shape (const Guess *guess)
{
  const ScopeTableRegion *region = guess->region;
  gboolean has_long_header = find_column (region, SCOPE_ELEMENT_WORDS, SCOPE_VAGUE_ELEMENT_WORDS) !=
                                 SCOPE_NONE &&
                             find_column (region, SCOPE_SET_WORDS, SCOPE_VAGUE_SET_WORDS) !=
                                 SCOPE_NONE;

  if (guess->set_column != SCOPE_NONE)
    return SCOPE_FORMAT_LONG;
  if (region->n_columns < 2)
    return is_list (guess) ? SCOPE_FORMAT_LIST : SCOPE_FORMAT_COLUMNS;
  if (is_matrix (guess, has_long_header))
    return SCOPE_FORMAT_MATRIX;
  if (has_only_elements (guess))
    return SCOPE_FORMAT_LIST;
  if (has_long_header || guess->element_column != SCOPE_NONE || is_long (guess))
    return SCOPE_FORMAT_LONG;

  if (MAX (repetition (&guess->profiles[0]), repetition (&guess->profiles[1])) > 0.15 &&
      guess->n_rows > 20)
    scope_diagnostics_doubt (
        guess->source->reading->diagnostics, 0,
        _ ("each column was read as a set, but names repeat in them as in a long table"));
  return SCOPE_FORMAT_COLUMNS;
}

static void
settle_matrix (Guess *guess)
{
  gboolean has_header = FALSE;

  if (guess->element_column == SCOPE_NONE)
    guess->element_column = find_row_names (guess);

  for (guint c = 0; c < guess->region->n_columns; c++)
    if (holds_marks (&guess->profiles[c]))
      has_header |= scope_boolean_cell_parse (scope_table_region_get_heading (guess->region, c)) ==
                    SCOPE_BOOLEAN_CELL_OTHER;

  if (!has_header)
    scope_table_region_drop_header (guess->region);
}

static void
settle_long (Guess *guess)
{
  guint elements = find_column (guess->region, SCOPE_ELEMENT_WORDS, SCOPE_VAGUE_ELEMENT_WORDS);
  guint sets = find_column (guess->region, SCOPE_SET_WORDS, SCOPE_VAGUE_SET_WORDS);

  if (guess->element_column == SCOPE_NONE && elements != guess->set_column)
    guess->element_column = elements;
  if (guess->set_column == SCOPE_NONE && sets != guess->element_column)
    guess->set_column = sets;

  if (guess->element_column == SCOPE_NONE)
    guess->element_column = guess->set_column == 0 ? 1 : 0;
  if (guess->set_column == SCOPE_NONE)
    guess->set_column = guess->element_column == 0 ? 1 : 0;

  if (elements == SCOPE_NONE && sets == SCOPE_NONE &&
      (guess->profiles[guess->element_column].holds_heading ||
       guess->profiles[guess->set_column].holds_heading))
    scope_table_region_drop_header (guess->region);
}

static void
settle_list (Guess *guess)
{
  const char *heading;

  if (guess->element_column == SCOPE_NONE)
    guess->element_column = 0;

  heading = scope_table_region_get_heading (guess->region, guess->element_column);
  if (has_table_header (guess))
    return;

  if (!scope_is_list_heading (heading) && !has_heading_of_ids (guess, guess->element_column))
    scope_table_region_drop_header (guess->region);
  else if (!guess->region->header_is_sure)
    scope_diagnostics_warn (guess->source->reading->diagnostics,
                            scope_table_get_line (guess->region->table, 0),
                            _ ("“%s” was taken for a header"), heading);
}

/* Such as ENSG00000141510 and ENSG00000136997: the same letters, and then only digits. */
static gboolean
are_alike_ids (const char *a, const char *b)
{
  gsize prefix = strcspn (a, "0123456789");

  return strncmp (a, b, prefix) == 0 && g_ascii_isdigit (b[prefix]) &&
         strspn (a + prefix, "0123456789.") == strlen (a + prefix) &&
         strlen (a + prefix) >= (prefix > 0 ? 5 : 3);
}

static void
settle_columns (const Guess *guess)
{
  const ScopeTableRegion *region = guess->region;
  g_autoptr (GHashTable) headings = g_hash_table_new (g_str_hash, g_str_equal);
  guint line = scope_table_get_line (region->table, 0);
  guint n_ids = 0;
  guint n_members = 0;

  if (region->header_is_sure || guess->n_rows == 0)
    return;

  for (guint c = 0; c < region->n_columns; c++)
    {
      n_ids += are_alike_ids (scope_table_region_get_heading (region, c),
                              scope_table_region_get (region, 0, c));
      n_members += !g_hash_table_add (headings,
                                      (gpointer) scope_table_region_get_heading (region, c));
    }

  g_hash_table_remove (headings, "");
  for (guint row = 0; row < guess->n_rows; row++)
    for (guint c = 0; c < scope_table_region_get_width (region, row); c++)
      n_members += g_hash_table_remove (headings, scope_table_region_get (region, row, c));

  if (n_ids == region->n_columns)
    {
      scope_diagnostics_doubt (guess->source->reading->diagnostics, line,
                               _ ("the first row looks like the others, and was read as members"));
      scope_table_region_drop_header (guess->region);
    }
  else if (2 * n_members >= region->n_columns)
    {
      scope_diagnostics_doubt (
          guess->source->reading->diagnostics, line,
          _ ("the first row was read as the names of the sets, but they look like "
             "members; if they are, set the header to none"));
    }
}

/* Names, and then columns full of numbers, would make nonsense as sets. */
static gboolean
is_table_of_numbers (const Guess *guess)
{
  guint n_numeric = 0;

  for (guint c = 1; c < guess->region->n_columns; c++)
    n_numeric += guess->profiles[c].n_numbers +
                         guess->profiles[c].n_marks[SCOPE_BOOLEAN_CELL_MISSING] >=
                     guess->n_rows &&
                 guess->profiles[c].n_numbers > 0;
  return 2 * n_numeric >= guess->region->n_columns &&
         guess->profiles[0].n_numbers < guess->profiles[0].n_filled &&
         repetition (&guess->profiles[0]) < 0.1;
}

/* With only its column of elements chosen, a long table still has a guessed column of sets. */
static gboolean
is_guessed (ScopeSettings *options, ScopeFormat shape)
{
  const char *sets = scope_settings_get_string (options, "set-column");

  if (scope_import_options_are_plain (options) ||
      scope_settings_get_int (options, "shape") != SCOPE_FORMAT_AUTO ||
      (sets != NULL && *sets != '\0'))
    return FALSE;
  return shape == SCOPE_FORMAT_LONG || !scope_import_options_choose_columns (options);
}

static gboolean
choose_shape (const Guess *guess, ScopeFormat *shape, GError **error)
{
  const ScopeTableRegion *region = guess->region;

  *shape = scope_settings_get_int (guess->source->options, "shape");
  if (*shape == SCOPE_FORMAT_AUTO)
    {
      *shape = guess_shape (guess);
      if (*shape != SCOPE_FORMAT_MATRIX && *shape != SCOPE_FORMAT_LIST &&
          (*shape == SCOPE_FORMAT_COLUMNS || region->n_columns > 2) &&
          guess->set_column == SCOPE_NONE && is_table_of_numbers (guess))
        return scope_refuse_numbers (guess->source, region, error);
    }

  if (*shape == SCOPE_FORMAT_LONG && region->n_columns < 2)
    return scope_reading_fail (guess->source->reading, scope_table_get_line (region->table, 0),
                               error, SCOPE_ERROR_SYNTAX,
                               _ ("a long table needs a column of elements and a column of sets"));
  return TRUE;
}

ScopeColumnRoles *
scope_table_guess_roles (ScopeTableRegion *region, const ScopeSource *source, GError **error)
{
  g_autofree Profile *profiles = g_new (Profile, region->n_columns);
  Guess guess = {
    .source = source,
    .region = region,
    .n_rows = MIN (region->n_rows, CLAMP (SAMPLED_CELLS / region->n_columns, 20, SAMPLED_ROWS)),
    .profiles = profiles,
    .parse_mark = scope_settings_get_int (source->options, "counts")
                      ? scope_boolean_cell_parse_count
                      : scope_boolean_cell_parse,
  };
  ScopeColumnRoles *roles;
  ScopeFormat shape;

  if (!scope_table_region_pick_column (region, source, "element-column", &guess.element_column,
                                       error) ||
      !scope_table_region_pick_column (region, source, "set-column", &guess.set_column, error))
    return NULL;

  for (guint c = 0; c < region->n_columns; c++)
    profiles[c] = profile_column (&guess, c);
  if (!choose_shape (&guess, &shape, error))
    return NULL;

  if (shape == SCOPE_FORMAT_LONG)
    settle_long (&guess);
  else if (shape == SCOPE_FORMAT_MATRIX)
    settle_matrix (&guess);
  else if (shape == SCOPE_FORMAT_LIST)
    settle_list (&guess);
  else
    settle_columns (&guess);

  roles = scope_plain_roles_new (shape,
                                 shape == SCOPE_FORMAT_COLUMNS ? SCOPE_NONE : guess.element_column,
                                 guess.set_column, region, source, error);
  if (roles == NULL)
    return NULL;

  roles->is_guessed = is_guessed (source->options, shape);
  roles->has_clear_headings = shape == SCOPE_FORMAT_LONG &&
                              scope_table_region_find_column (region, SCOPE_ELEMENT_WORDS) !=
                                  SCOPE_NONE &&
                              scope_table_region_find_column (region, SCOPE_SET_WORDS) !=
                                  SCOPE_NONE;
  return roles;
}
