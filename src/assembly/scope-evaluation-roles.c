#include "assembly/scope-evaluation-roles.h"

#include "io/scope-read-predictions.h"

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
guess_role (const ScopeInput *input, const ScopeOntology *ontology)
{
  const ScopeReading *attempt = input->attempt;

  if (!is_open (input) || input->is_outside_evaluation)
    return SCOPE_ROLE_AUTO;
  if (attempt->role == SCOPE_ROLE_ANNOTATIONS)
    return SCOPE_ROLE_ANNOTATIONS;
  if (attempt->role > SCOPE_ROLE_SETS || attempt->first_lines == NULL)
    return SCOPE_ROLE_AUTO;
  if (is_named (input, WORDS_FOR_ACCRETION) &&
      scope_guess_role_of_pairs (attempt->first_lines, ontology) == SCOPE_ROLE_AUTO)
    return SCOPE_ROLE_IMPORTANCE;
  return scope_guess_role_of_pairs (attempt->first_lines, ontology);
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

      if (guess_role (input, ontology) != SCOPE_ROLE_ANNOTATIONS)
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
      choose_truth (inputs, ontology->ontology) != NULL)
    return TRUE;

  for (guint i = 0; i < inputs->len; i++)
    {
      const ScopeInput *input = inputs->pdata[i];

      if (scope_input_get_role (input) == SCOPE_ROLE_SETS && !input->is_outside_evaluation &&
          guess_role (input, ontology->ontology) == SCOPE_ROLE_AUTO)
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

  if (is_evaluation || input->attempt->predictions != NULL)
    scope_input_set_outside_evaluation (input, !is_evaluation);
  if (input->attempt == NULL)
    g_clear_pointer (&input->reading, scope_reading_unref);
}

void
scope_settle_evaluation_roles (GPtrArray *inputs)
{
  const ScopeReading *ontology = scope_input_list_get_ontology (inputs);
  gboolean is_evaluation = may_be_evaluation (inputs, ontology);
  ScopeInput *truth;

  for (guint i = 0; i < inputs->len; i++)
    reconsider (inputs->pdata[i], is_evaluation);
  if (!is_evaluation || (!scope_input_list_has_role (inputs, SCOPE_ROLE_PREDICTIONS) &&
                         !scope_input_list_has_role (inputs, SCOPE_ROLE_TRUTH)))
    return;

  truth = choose_truth (inputs, ontology->ontology);
  if (truth != NULL && !scope_input_list_has_role (inputs, SCOPE_ROLE_TRUTH))
    assign (truth, SCOPE_ROLE_TRUTH);

  for (guint i = 0; i < inputs->len; i++)
    {
      ScopeInput *input = inputs->pdata[i];
      ScopeRole role = guess_role (input, ontology->ontology);

      if (role != SCOPE_ROLE_AUTO && role != scope_input_get_role (input))
        assign (input, role);
    }
}
