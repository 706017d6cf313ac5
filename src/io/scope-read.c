#include "io/scope-read.h"

#include <glib/gi18n.h>

#include "io/ontology/scope-read-ontology.h"
#include "io/scope-read-predictions.h"
#include "io/scope-text.h"
#include "io/sets/scope-read-sets.h"
#include "io/tables/scope-kept-table.h"
#include "io/tables/scope-read-joined-values.h"
#include "io/tables/scope-read-recipe.h"
#include "io/tables/scope-read-table.h"
#include "io/tables/scope-recipe-list.h"

#define NOTICE_REACH_BYTES 2048
#define FIRST_LINES_BYTES 8192
#define FENCE "```"

/* A comment near the top that begins “notice:”. Its line is emptied, as it is no data. */
static void
take_notice (ScopeSource *source)
{
  g_autoptr (GRegex) regex = g_regex_new ("^ *(?:[#!] ?notice: *(.+)|<!-- notice: *(.+) -->)$",
                                          G_REGEX_MULTILINE | G_REGEX_RAW, 0, NULL);
  g_autofree char *top = g_strndup (source->text->str, NOTICE_REACH_BYTES);
  g_autoptr (GMatchInfo) match = NULL;
  g_autofree char *notice = NULL;
  int start;
  int end;

  if (!g_regex_match (regex, top, 0, &match))
    return;

  notice = g_match_info_fetch (match, g_match_info_get_match_count (match) - 1);
  source->reading->notice = g_utf8_make_valid (notice, -1);
  g_match_info_fetch_pos (match, 0, &start, &end);
  if (end < NOTICE_REACH_BYTES)
    g_string_erase (source->text, start, end - start);
}

/* Text that was copied from a chat or a README may stand between fences of Markdown. Only the first
 * block is kept, on the lines where it was. */
static void
take_fenced_block (ScopeSource *source)
{
  GString *text = source->text;
  const char *fence = g_str_has_prefix (text->str, FENCE)
                          ? text->str
                          : g_strstr_len (text->str, NOTICE_REACH_BYTES, "\n" FENCE);
  const char *start = fence != NULL ? strchr (fence + 1, '\n') : NULL;
  const char *end = start != NULL ? strstr (start, "\n" FENCE) : NULL;
  guint line;

  if (end == NULL || end == start || source->workbook != NULL || scope_looks_like_ontology (source))
    return;

  line = scope_text_count_lines (text->str, start);
  if (fence > text->str || end[strspn (end, FENCE " \n")] != '\0')
    scope_diagnostics_warn (source->reading->diagnostics, line,
                            _ ("only this block of Markdown was read"));
  source->reading->diagnostics->unsure |= strstr (end + 1, "\n" FENCE) != NULL;

  g_string_truncate (text, end + 1 - text->str);
  memset (text->str, '\n', line - 1);
  g_string_erase (text, line - 1, start - text->str - (line - 1));
}

static ScopeScore
probe_ontology (const ScopeSource *source)
{
  return scope_looks_like_ontology (source) ? SCOPE_SCORE_CERTAIN : SCOPE_SCORE_NONE;
}

static gboolean
read_scores (ScopeSource *source, GError **error)
{
  return scope_keep_table (source, SCOPE_TABLE_OF_NUMBERS, error);
}

static gboolean
read_table_of_names (ScopeSource *source, GError **error)
{
  return scope_keep_table (source, SCOPE_TABLE_OF_NAMES, error);
}

/* FASTA and FASTQ. */
static ScopeScore
probe_sequences (const ScopeSource *source)
{
  g_autofree char *start = NULL;

  if ((*source->text->str != '>' && *source->text->str != '@') ||
      scope_import_options_choose_columns (source->options))
    return SCOPE_SCORE_NONE;

  start = g_strndup (source->text->str, FIRST_LINES_BYTES);
  return g_regex_match_simple ("^(>.*\\n[A-Za-z*-]{20,}|@.*\\n[A-Za-z]+\\n\\+)", start, G_REGEX_RAW,
                               0)
             ? SCOPE_SCORE_STRONG
             : SCOPE_SCORE_NONE;
}

static gboolean
refuse_sequences (ScopeSource *source, GError **error)
{
  return scope_reading_fail (
      source->reading, 1, error, SCOPE_ERROR_SYNTAX,
      _ ("the file holds sequences, and no sets. To compare their names, save those as a list."));
}

/* Of two readers with one score, the earlier is taken. Those that can be certain come first. */
static const ScopeReader readers[] = {
  { "ontology", N_ ("Ontology"), SCOPE_FORMAT_CLASSES, probe_ontology, scope_read_ontology,
    .role = SCOPE_ROLE_ONTOLOGY, .is_plain = TRUE },
  { "gaf", N_ ("GO annotations"), SCOPE_FORMAT_GAF, scope_probe_gaf, scope_read_gaf,
    .role = SCOPE_ROLE_ANNOTATIONS, .is_plain = TRUE },
  { "predictions", N_ ("Predictions"), .probe = scope_probe_predictions,
    .read = scope_read_predictions, .role = SCOPE_ROLE_PREDICTIONS },
  { "truth", N_ ("Ground truth"), .read = scope_read_truth, .role = SCOPE_ROLE_TRUTH },
  { "scores", N_ ("Scores"), .read = read_scores, .role = SCOPE_ROLE_SCORES, .is_plain = TRUE },
  { "groups", N_ ("Groups"), .read = read_table_of_names, .role = SCOPE_ROLE_GROUPS },
  { "attributes", N_ ("Attributes"), .read = read_table_of_names, .role = SCOPE_ROLE_ATTRIBUTES },
  { "vcf", N_ ("VCF variants"), SCOPE_FORMAT_VCF, scope_probe_vcf, scope_read_vcf, N_ ("in VCF") },
  { "json", N_ ("JSON"), SCOPE_FORMAT_JSON, scope_probe_json, scope_read_json, N_ ("in JSON") },
  { "sequences", N_ ("Sequences"), .probe = probe_sequences, .read = refuse_sequences },
  { "recipe", N_ ("Table"), .probe = scope_probe_recipe, .read = scope_read_recipe,
    .prepare = scope_prepare_recipe },
  { "chosen-columns", N_ ("Table"), .probe = scope_probe_chosen_columns,
    .read = scope_read_chosen_columns, .is_plain = TRUE },
  { "bed", N_ ("BED intervals"), SCOPE_FORMAT_BED, scope_probe_bed, scope_read_bed },
  { "grp", N_ ("GRP"), SCOPE_FORMAT_GRP, scope_probe_grp, scope_read_grp,
    N_ ("from a plain list") },
  { "words", N_ ("List with any separator"), SCOPE_FORMAT_WORDS, NULL, scope_read_words,
    N_ ("from a plain list"), .is_plain = TRUE },
  { "ivenn", N_ ("InteractiVenn"), SCOPE_FORMAT_IVENN, scope_probe_ivenn, scope_read_ivenn,
    N_ ("from InteractiVenn"), .is_plain = TRUE },
  { "gmt", N_ ("GMT"), SCOPE_FORMAT_GMT, scope_probe_gmt, scope_read_gmt, N_ ("in GMT"),
    .is_plain = TRUE },
  { "areas", N_ ("Sizes of regions"), SCOPE_FORMAT_AREAS, scope_probe_areas, scope_read_areas,
    N_ ("as sizes of regions"), .is_plain = TRUE },
  { "gmx", N_ ("GMX"), SCOPE_FORMAT_GMX, scope_probe_gmx, scope_read_gmx },
  { "joined-values", N_ ("Cells with several values"), .probe = scope_probe_joined_values,
    .read = scope_read_joined_values },
  { "table", N_ ("Table"), SCOPE_FORMAT_AUTO, scope_probe_table, scope_read_table,
    .is_plain = TRUE },
};

typedef struct
{
  const ScopeReader *reader;
  const ScopeReader *rival; /* one with the same score, or NULL */
  ScopeScore score;
} Choice;

/* Returns the reader that a role or a shape leaves no choice about, or NULL. */
static const ScopeReader *
find_asked_reader (ScopeRole role, ScopeFormat shape)
{
  if (role == SCOPE_ROLE_IMPORTANCE)
    role = SCOPE_ROLE_SCORES;
  /* Annotations come as GAF, as a table that a recipe knows, or as sets in any format. */
  if (role == SCOPE_ROLE_ANNOTATIONS)
    role = SCOPE_ROLE_SETS;
  if (shape == SCOPE_FORMAT_PROPERTIES)
    shape = SCOPE_FORMAT_CLASSES;

  for (guint i = 0; i < G_N_ELEMENTS (readers); i++)
    if (role > SCOPE_ROLE_SETS ? readers[i].role == role
                               : shape != SCOPE_FORMAT_AUTO && readers[i].shape == shape)
      return &readers[i];
  return NULL;
}

/* A shape that no reader has is one of a table. */
static gboolean
is_candidate (const ScopeReader *reader, const ScopeSource *source)
{
  if (reader->probe == NULL ||
      (!reader->is_plain && scope_import_options_are_plain (source->options)))
    return FALSE;
  return reader->shape == SCOPE_FORMAT_AUTO ||
         scope_settings_get_int (source->options, "shape") == SCOPE_FORMAT_AUTO;
}

static gboolean
choose_by_content (ScopeSource *source, Choice *choice, GError **error)
{
  for (guint i = 0; i < G_N_ELEMENTS (readers) && choice->score < SCOPE_SCORE_STRONG; i++)
    {
      ScopeScore score;

      if (!is_candidate (&readers[i], source))
        continue;
      if (readers[i].prepare != NULL && !readers[i].prepare (source, error))
        return FALSE;

      score = readers[i].probe (source);

      /* A user who has chosen columns means a table, unless the content leaves little doubt. */
      if (!readers[i].is_plain && score < SCOPE_SCORE_STRONG &&
          scope_import_options_choose_columns (source->options))
        continue;

      if (score > choice->score)
        *choice = (Choice){ &readers[i], NULL, score };
      else if (score == choice->score && choice->rival == NULL &&
               readers[i].shape != SCOPE_FORMAT_AUTO)
        choice->rival = &readers[i];
    }

  return TRUE;
}

static gboolean
choose (ScopeSource *source, ScopeRole role, Choice *choice, GError **error)
{
  const ScopeReader *asked = find_asked_reader (role,
                                                scope_settings_get_int (source->options, "shape"));

  if (asked == NULL)
    return choose_by_content (source, choice, error);

  /* A truth may also be a GAF, or a table that a recipe knows. */
  if (role == SCOPE_ROLE_TRUTH && !choose_by_content (source, choice, error))
    return FALSE;
  if (choice->reader != NULL &&
      (choice->reader->read == scope_read_gaf || choice->reader->read == scope_read_recipe))
    return TRUE;

  *choice = (Choice){ asked, NULL, SCOPE_SCORE_CERTAIN };
  return TRUE;
}

static const char *
get_shape_word (const ScopeSource *source, ScopeFormat shape)
{
  GParamSpec *pspec = g_object_class_find_property (G_OBJECT_GET_CLASS (source->options), "shape");

  return g_enum_get_value (G_PARAM_SPEC_ENUM (pspec)->enum_class, shape)->value_nick;
}

static void
doubt (const ScopeSource *source, const Choice *choice)
{
  if (scope_import_options_are_plain (source->options) || choice->score > SCOPE_SCORE_LIKELY)
    return;

  if (choice->rival != NULL)
    scope_diagnostics_doubt (source->reading->diagnostics, 0,
                             _ ("this was read as “%s”, but could as well be “%s”. Choose with "
                                "--shape %s or --shape %s."),
                             _ (choice->reader->title), _ (choice->rival->title),
                             get_shape_word (source, choice->reader->shape),
                             get_shape_word (source, choice->rival->shape));
  else if (choice->score == SCOPE_SCORE_WEAK)
    scope_diagnostics_doubt (source->reading->diagnostics, 0,
                             _ ("this was read as “%s”, but little shows that it is. Confirm "
                                "with --shape %s, or choose another shape."),
                             _ (choice->reader->title),
                             get_shape_word (source, choice->reader->shape));
}

/* What the content would be read as if the import options allowed more than the plain readers. */
static char *
dup_offer (const ScopeSource *source, const ScopeReader *used)
{
  g_autoptr (ScopeSettings) options = scope_settings_copy (source->options);
  ScopeSource trial = { .text = source->text,
                        .options = options,
                        .reading = source->reading,
                        .sheet = source->sheet,
                        .is_outside_evaluation = TRUE };
  Choice choice = { 0 };
  char *title = NULL;

  g_object_set (options, "recipe", NULL, NULL);
  choose_by_content (&trial, &choice, NULL);
  if (choice.reader != NULL && choice.reader->read == scope_read_recipe)
    title = scope_dup_fitting_recipe (&trial);
  else if (choice.reader != NULL && choice.reader != used &&
           choice.reader->read != refuse_sequences)
    title = g_strdup (_ (choice.reader->title));

  g_clear_pointer (&trial.recipes, scope_recipe_list_free);
  return title;
}

gboolean
scope_read (ScopeSource *source, ScopeRole role, GError **error)
{
  ScopeReading *reading = source->reading;
  Choice choice = { 0 };
  const ScopeReader *reader;

  g_return_val_if_fail (reading != NULL && source->text != NULL && role < SCOPE_N_ROLES, FALSE);

  scope_progress_begin (source->progress, _ ("Reading"));
  if (!scope_import_options_are_plain (source->options))
    take_fenced_block (source);
  take_notice (source);
  if (!choose (source, role, &choice, error))
    return FALSE;

  reader = choice.reader;
  reading->read_as = reader->id;
  reading->role = MAX (reader->role, SCOPE_ROLE_SETS);
  if (reader->is_plain || choice.score <= SCOPE_SCORE_WEAK)
    reading->hints.first_lines = scope_text_dup_start (source->text, FIRST_LINES_BYTES);
  if (scope_import_options_are_plain (source->options) && choice.score < SCOPE_SCORE_CERTAIN)
    reading->hints.offered_recipe = dup_offer (source, reader);
  doubt (source, &choice);

  reading->layout = reader->layout;
  if (reader->layout != NULL)
    scope_source_begin_sets (source);

  /* Sets that stand for terms may come with the names of those. */
  if (reader->layout != NULL && role == SCOPE_ROLE_ANNOTATIONS)
    source->named_terms = scope_annotations_new ();
  if (!reader->read (source, error))
    return FALSE;

  /* An ontology and annotations can give sets too. */
  if (role != SCOPE_ROLE_AUTO)
    reading->role = role;
  return TRUE;
}
