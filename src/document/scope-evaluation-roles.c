#include "document/scope-evaluation-roles.h"

#include "io/scope-read-predictions.h"

#define WORDS_FOR_TRUTH "truth|groundtruth|gt|gold|benchmark|test"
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

/* Predictions are read as such at once, as reading them as a table takes many times the memory.
 * Without an ontology they are read again, as any other table. */
static void
follow_ontology (ScopeInput *input, gboolean has_ontology)
{
  if (!is_open (input))
    return;

  if (has_ontology || input->attempt->predictions != NULL)
    scope_input_set_lacks_ontology (input, !has_ontology);
  if (input->attempt == NULL)
    g_clear_pointer (&input->reading, scope_reading_unref);
}

/* What an input whose role is open would be in an evaluation, or SCOPE_ROLE_AUTO. */
static ScopeRole
guess_role (const ScopeInput *input, const ScopeOntology *ontology)
{
  const ScopeReading *attempt = input->attempt;

  if (!is_open (input))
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

/* A file of pairs whose name says that it is the truth, or else the first; or NULL. */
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
      if (first == NULL)
        first = input;
    }

  return first;
}

void
scope_settle_evaluation_roles (GPtrArray *inputs)
{
  const ScopeReading *ontology = scope_input_list_get_ontology (inputs);
  ScopeInput *truth;

  for (guint i = 0; i < inputs->len; i++)
    follow_ontology (inputs->pdata[i], ontology != NULL);
  if (ontology == NULL || (!scope_input_list_has_role (inputs, SCOPE_ROLE_PREDICTIONS) &&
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
