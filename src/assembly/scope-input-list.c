#include "assembly/scope-input-list.h"

#include "assembly/scope-evaluation-roles.h"
#include "assembly/scope-sample-groups.h"
#include "core/platform/scope-file.h"
#include "core/util/scope-parallel.h"
#include "io/scope-text.h"

GPtrArray *
scope_input_list_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) scope_input_free);
}

GPtrArray *
scope_input_list_copy (const GPtrArray *self)
{
  GPtrArray *copy = scope_input_list_new ();

  for (guint i = 0; i < self->len; i++)
    g_ptr_array_add (copy, scope_input_copy (self->pdata[i]));
  return copy;
}

void
scope_input_list_take (GPtrArray *self, ScopeInput *input)
{
  input->id = 1;
  for (guint i = 0; i < self->len; i++)
    input->id = MAX (input->id, ((const ScopeInput *) self->pdata[i])->id + 1);
  g_ptr_array_add (self, input);
}

ScopeInput *
scope_input_list_find (const GPtrArray *self, guint id)
{
  for (guint i = 0; i < self->len; i++)
    if (((const ScopeInput *) self->pdata[i])->id == id)
      return self->pdata[i];
  return NULL;
}

GHashTable *
scope_input_list_dup_file_ids (const GPtrArray *self)
{
  GHashTable *ids = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (guint i = 0; i < self->len; i++)
    {
      const ScopeInput *input = self->pdata[i];
      g_autoptr (GFile) file = input->uri != NULL ? g_file_new_for_uri (input->uri) : NULL;

      if (file != NULL)
        g_hash_table_add (ids, scope_file_dup_id (file));
    }

  return ids;
}

const ScopeReading *
scope_input_list_get_ontology (const GPtrArray *self)
{
  for (guint i = 0; i < self->len; i++)
    {
      const ScopeInput *input = self->pdata[i];

      if (input->reading != NULL && input->reading->ontology != NULL)
        return input->reading;
    }

  return NULL;
}

int
scope_input_list_get_shared_option (const GPtrArray *self, const char *option)
{
  int value = 0;

  for (guint i = 0; i < self->len; i++)
    value = MAX (value,
                 scope_settings_get_int (((const ScopeInput *) self->pdata[i])->options, option));
  return value;
}

gboolean
scope_input_list_is_pending (const GPtrArray *self)
{
  for (guint i = 0; i < self->len; i++)
    if (((const ScopeInput *) self->pdata[i])->attempt == NULL)
      return TRUE;
  return FALSE;
}

/* How many of a file's first lines hold what. */
typedef struct
{
  guint n_lines;
  guint n_numbered; /* a number */
  guint n_bare;     /* nothing else */
  guint n_scored;   /* a number, and a term or what is spelled like one */
} LineCounts;

static gboolean
is_term (const ScopeOntology *ontology, const char *word)
{
  const char *colon = strchr (word, ':');

  return scope_ontology_find (ontology, word) != SCOPE_NONE ||
         (colon != NULL && colon[1] != '\0' && colon[1 + strspn (colon + 1, "0123456789")] == '\0');
}

static LineCounts
count_lines (const char *text, const ScopeOntology *ontology)
{
  g_auto (GStrv) lines = g_strsplit (text, "\n", -1);
  LineCounts counts = { 0 };

  for (char **line = lines; *line != NULL; line++)
    {
      g_auto (GStrv) words = g_strsplit_set (*line, " \t,;\"", -1);
      gboolean has_number = FALSE;
      gboolean has_text = FALSE;
      gboolean has_term = FALSE;

      for (char **word = words; *word != NULL && **line != '#'; word++)
        {
          double number;
          gboolean is_number = scope_text_to_number (*word, &number);

          has_number |= is_number;
          has_text |= !is_number && **word != '\0';
          has_term |= !is_number && **word != '\0' && is_term (ontology, *word);
        }

      counts.n_lines += has_number || has_text;
      counts.n_numbered += has_number;
      counts.n_bare += has_number && !has_text;
      counts.n_scored += has_number && has_term;
    }

  return counts;
}

gboolean
scope_input_list_has_role (const GPtrArray *self, ScopeRole role)
{
  for (guint i = 0; i < self->len; i++)
    if (scope_input_get_role (self->pdata[i]) == role)
      return TRUE;
  return FALSE;
}

/* Scores have terms and numbers, and bare numbers can follow them. A table of numbers that makes no
 * sets can be nothing else. */
static gboolean
holds_scores (const GPtrArray *self, const ScopeInput *input, const ScopeOntology *ontology)
{
  const ScopeReading *attempt = input->attempt;
  LineCounts counts;

  if (attempt->first_lines == NULL || (attempt->error == NULL && attempt->sets == NULL) ||
      g_strcmp0 (attempt->read_as, "gmt") == 0)
    return FALSE;

  counts = count_lines (attempt->first_lines, ontology);
  if (2 * counts.n_bare > counts.n_lines)
    return scope_input_list_has_role (self, SCOPE_ROLE_SCORES);
  return counts.n_lines > 0 &&
         (3 * counts.n_scored >= counts.n_lines ||
          (attempt->error != NULL && 2 * counts.n_numbered >= counts.n_lines));
}

/* Groups name, down one column, the samples that another input has as its sets. */
static gboolean
holds_groups (const GPtrArray *self, const ScopeInput *input)
{
  const ScopeReading *attempt = input->attempt;

  if (input->role != SCOPE_ROLE_AUTO || attempt == NULL || attempt->first_lines == NULL ||
      attempt->role > SCOPE_ROLE_SETS || scope_import_options_are_plain (input->options))
    return FALSE;

  /* In a square matrix the rows are named as the columns are. */
  if (attempt->samples != NULL && scope_text_names_samples (attempt->first_lines, attempt->samples))
    return FALSE;

  for (guint i = 0; i < self->len; i++)
    {
      const ScopeInput *other = self->pdata[i];

      if (other != input && other->reading != NULL && other->reading->samples != NULL &&
          scope_text_names_samples (attempt->first_lines, other->reading->samples))
        return TRUE;
    }

  return FALSE;
}

void
scope_input_list_settle_roles (GPtrArray *self)
{
  const ScopeReading *ontology = scope_input_list_get_ontology (self);
  g_autoptr (ScopeSettings) no_options = scope_import_options_new ();

  scope_settle_evaluation_roles (self);

  for (guint i = 0; ontology != NULL && i < self->len; i++)
    {
      ScopeInput *input = self->pdata[i];

      if (input->role != SCOPE_ROLE_AUTO || input->attempt == NULL ||
          !holds_scores (self, input, ontology->ontology))
        continue;

      /* Its options were chosen for sets, or for the ontology. */
      scope_input_set_options (input, no_options);
      scope_input_set_role (input, SCOPE_ROLE_SCORES);
      g_clear_pointer (&input->reading, scope_reading_unref);
    }

  for (guint i = 0; i < self->len; i++)
    {
      ScopeInput *input = self->pdata[i];

      if (holds_groups (self, input))
        {
          scope_input_set_role (input, SCOPE_ROLE_GROUPS);
          g_clear_pointer (&input->reading, scope_reading_unref);
        }
    }

  /* Annotations stay beside other sets, for enrichment, unless they were given as more sets. */
  for (guint i = 0; i < self->len; i++)
    {
      ScopeInput *input = self->pdata[i];

      if (input->role == SCOPE_ROLE_AUTO &&
          scope_input_get_role (input) == SCOPE_ROLE_ANNOTATIONS &&
          scope_input_list_has_role (self, SCOPE_ROLE_SETS) && input->prefers_sets)
        input->role = SCOPE_ROLE_SETS;
    }
}

typedef struct
{
  GPtrArray *inputs;
  ScopeProgress *progress;
} Batch;

static void
read_if_pending (guint index, gpointer data)
{
  const Batch *batch = data;
  ScopeInput *input = batch->inputs->pdata[index];
  g_autoptr (ScopeReading) attempt = NULL;

  if (input->attempt != NULL)
    return;

  attempt = scope_input_read (input, input->saved_checksum != NULL, batch->progress);
  scope_input_set_attempt (input, attempt);
}

void
scope_input_list_read (GPtrArray *self, ScopeProgress *progress)
{
  do
    {
      scope_parallel_for (self->len, read_if_pending, &(Batch){ self, progress });
      scope_input_list_settle_roles (self);
    }
  while (scope_input_list_is_pending (self));
}
