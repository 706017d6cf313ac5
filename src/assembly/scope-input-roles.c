#include "assembly/scope-input-roles.h"

#include "assembly/scope-first-lines.h"

#define WORDS_FOR_TRUTH "truth|groundtruth|gt|gold|benchmark|test"
#define WORDS_FOR_EARLIER "train|training|earlier|known|prior|old"
#define WORDS_FOR_ACCRETION "ia|ic|accretion|importance|weights"

static gboolean
is_named (const ScopeInput *input, const char *words)
{
  g_autofree char *stem = scope_input_dup_stem (input);
  g_autofree char *pattern = g_strdup_printf ("(?<![a-z])(%s)(?![a-z])", words);

  return g_regex_match_simple (pattern, stem, G_REGEX_CASELESS, 0);
}

static gboolean
is_open (const ScopeInput *input)
{
  return input->role == SCOPE_ROLE_AUTO && input->attempt != NULL;
}

static void
assign (ScopeInput *input, ScopeRole role)
{
  scope_input_set_role (input, role);
  g_clear_pointer (&input->reading, scope_reading_unref);
}

/* What an input whose role is open would be in an evaluation, or SCOPE_ROLE_AUTO. */
static ScopeRole
guess_evaluation_role (const ScopeInput *input, const ScopeOntology *ontology)
{
  const ScopeReading *attempt = input->attempt;
  ScopeRole role;

  if (!is_open (input) || input->is_outside_evaluation)
    return SCOPE_ROLE_AUTO;
  if (attempt->role == SCOPE_ROLE_ANNOTATIONS)
    return SCOPE_ROLE_ANNOTATIONS;
  if (attempt->role > SCOPE_ROLE_SETS || attempt->hints.first_lines == NULL)
    return SCOPE_ROLE_AUTO;

  role = scope_first_lines_get_pair_role (attempt->hints.first_lines, ontology);
  return role == SCOPE_ROLE_AUTO && is_named (input, WORDS_FOR_ACCRETION) ? SCOPE_ROLE_IMPORTANCE
                                                                          : role;
}

/* A file of pairs whose name says that it is the truth, or else the first that is not named as
 * earlier annotations, or else the first; or NULL. */
static ScopeInput *
choose_truth (const GPtrArray *inputs, const ScopeOntology *ontology)
{
  ScopeInput *first = NULL;

  for (guint i = 0; i < inputs->len; i++)
    {
      ScopeInput *input = inputs->pdata[i];

      if (guess_evaluation_role (input, ontology) != SCOPE_ROLE_ANNOTATIONS)
        continue;
      if (is_named (input, WORDS_FOR_TRUTH))
        return input;
      if (first == NULL ||
          (is_named (first, WORDS_FOR_EARLIER) && !is_named (input, WORDS_FOR_EARLIER)))
        first = input;
    }

  return first;
}

/* There is no evaluation without an ontology, nor beside sets unless something can be its truth. */
static gboolean
may_be_evaluation (const GPtrArray *inputs, const ScopeReading *ontology)
{
  if (ontology == NULL)
    return FALSE;
  if (scope_input_list_has_role (inputs, SCOPE_ROLE_TRUTH) ||
      choose_truth (inputs, scope_reading_get_ontology (ontology)) != NULL)
    return TRUE;

  for (guint i = 0; i < inputs->len; i++)
    {
      const ScopeInput *input = inputs->pdata[i];

      if (scope_input_get_role (input) == SCOPE_ROLE_SETS && !input->is_outside_evaluation &&
          guess_evaluation_role (input, scope_reading_get_ontology (ontology)) == SCOPE_ROLE_AUTO)
        return FALSE;
    }

  return TRUE;
}

/* Predictions are read as such at once, as reading them as a table takes many times the memory.
 * Outside an evaluation they are read again, as any other table. */
static void
reconsider (ScopeInput *input, gboolean is_evaluation)
{
  if (!is_open (input))
    return;

  if (is_evaluation || input->attempt->payload.kind == SCOPE_PAYLOAD_PREDICTIONS)
    scope_input_set_outside_evaluation (input, !is_evaluation);
  if (input->attempt == NULL)
    g_clear_pointer (&input->reading, scope_reading_unref);
}

/* Finds the predictions beside an ontology, and beside those the truth, the earlier annotations and
 * the information accretion. */
static void
settle_evaluation (GPtrArray *inputs)
{
  const ScopeReading *ontology = scope_input_list_get_ontology (inputs);
  gboolean is_evaluation = may_be_evaluation (inputs, ontology);
  ScopeInput *truth;

  for (guint i = 0; i < inputs->len; i++)
    reconsider (inputs->pdata[i], is_evaluation);
  if (!is_evaluation || (!scope_input_list_has_role (inputs, SCOPE_ROLE_PREDICTIONS) &&
                         !scope_input_list_has_role (inputs, SCOPE_ROLE_TRUTH)))
    return;

  truth = choose_truth (inputs, scope_reading_get_ontology (ontology));
  if (truth != NULL && !scope_input_list_has_role (inputs, SCOPE_ROLE_TRUTH))
    assign (truth, SCOPE_ROLE_TRUTH);

  for (guint i = 0; i < inputs->len; i++)
    {
      ScopeInput *input = inputs->pdata[i];
      ScopeRole role = guess_evaluation_role (input, scope_reading_get_ontology (ontology));

      if (role != SCOPE_ROLE_AUTO && role != scope_input_get_role (input))
        assign (input, role);
    }
}

/* Scores have terms and numbers, and bare numbers can follow them. A table of numbers that makes no
 * sets can be nothing else. */
static gboolean
holds_scores (const GPtrArray *inputs, const ScopeInput *input, const ScopeOntology *ontology)
{
  const ScopeReading *attempt = input->attempt;
  ScopeLineCounts counts;

  if (attempt->hints.first_lines == NULL ||
      (attempt->error == NULL && scope_reading_get_sets (attempt) == NULL) ||
      g_strcmp0 (attempt->read_as, "gmt") == 0)
    return FALSE;

  counts = scope_first_lines_count (attempt->hints.first_lines, ontology);
  if (2 * counts.n_bare > counts.n_lines)
    return scope_input_list_has_role (inputs, SCOPE_ROLE_SCORES);
  return counts.n_lines > 0 &&
         (3 * counts.n_scored >= counts.n_lines ||
          (attempt->error != NULL && 2 * counts.n_numbered >= counts.n_lines));
}

/* Groups name, down one column, the samples that another input has as its sets. */
static gboolean
holds_groups (const GPtrArray *inputs, const ScopeInput *input)
{
  const ScopeReading *attempt = input->attempt;

  if (!is_open (input) || attempt->hints.first_lines == NULL || attempt->role > SCOPE_ROLE_SETS ||
      scope_import_options_are_plain (input->options))
    return FALSE;

  /* In a square matrix the rows are named as the columns are. */
  if (attempt->samples != NULL &&
      scope_first_lines_name_samples (attempt->hints.first_lines, attempt->samples))
    return FALSE;

  for (guint i = 0; i < inputs->len; i++)
    {
      const ScopeInput *other = inputs->pdata[i];

      if (other != input && other->reading != NULL && other->reading->samples != NULL &&
          scope_first_lines_name_samples (attempt->hints.first_lines, other->reading->samples))
        return TRUE;
    }

  return FALSE;
}

static void
settle_scores (GPtrArray *inputs)
{
  const ScopeReading *ontology = scope_input_list_get_ontology (inputs);
  g_autoptr (ScopeSettings) no_options = scope_import_options_new ();

  for (guint i = 0; ontology != NULL && i < inputs->len; i++)
    {
      ScopeInput *input = inputs->pdata[i];

      if (!is_open (input) || !holds_scores (inputs, input, scope_reading_get_ontology (ontology)))
        continue;

      /* Its options were chosen for sets, or for the ontology. */
      scope_input_set_options (input, no_options);
      assign (input, SCOPE_ROLE_SCORES);
    }
}

/* Annotations stay beside other sets, for enrichment, unless they were given as more sets. */
static void
settle_annotations (GPtrArray *inputs)
{
  for (guint i = 0; i < inputs->len; i++)
    {
      ScopeInput *input = inputs->pdata[i];

      if (input->role == SCOPE_ROLE_AUTO &&
          scope_input_get_role (input) == SCOPE_ROLE_ANNOTATIONS &&
          scope_input_list_has_role (inputs, SCOPE_ROLE_SETS) && input->prefers_sets)
        input->role = SCOPE_ROLE_SETS;
    }
}

void
scope_input_list_settle_roles (GPtrArray *self)
{
  g_return_if_fail (self != NULL);

  settle_evaluation (self);
  settle_scores (self);
  for (guint i = 0; i < self->len; i++)
    if (holds_groups (self, self->pdata[i]))
      assign (self->pdata[i], SCOPE_ROLE_GROUPS);
  settle_annotations (self);
}
