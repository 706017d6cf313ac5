#include "document/assembly/scope-join.h"

#include <glib/gi18n.h>

#include "core/data/scope-intervals.h"
#include "core/util/scope-format.h"
#include "document/assembly/scope-id-checks.h"
#include "document/assembly/scope-interpret.h"
#include "document/assembly/scope-sample-groups.h"
#include "document/assembly/scope-set-checks.h"
#include "io/table/scope-kept-table.h"

static void
clear_part (gpointer data)
{
  ScopeJoinPart *part = data;

  scope_input_free (part->input);
  g_clear_pointer (&part->result, scope_reading_unref);
  g_clear_error (&part->error);
}

G_GNUC_PRINTF (3, 4)
static void
leave_out (ScopeJoinPart *part, ScopeErrorCode code, const char *format, ...)
{
  g_autofree char *message = NULL;
  va_list args;

  va_start (args, format);
  message = g_strdup_vprintf (format, args);
  va_end (args);

  scope_reading_fail (part->input->reading, 0, &part->error, code, "%s", message);
  g_clear_pointer (&part->result, scope_reading_unref);
  part->gives_sets = FALSE;
}

static gboolean
has_content (const ScopeInput *input, ScopeRole role)
{
  const ScopeReading *reading = input->reading;

  return scope_input_get_role (input) == role && reading != NULL &&
         (reading->sets != NULL || reading->annotations != NULL || reading->ontology != NULL ||
          reading->table != NULL || reading->intervals != NULL);
}

/* Annotations give the sets if nothing else does, and failing them an ontology may. */
static ScopeRole
choose_source_of_sets (const GPtrArray *inputs)
{
  ScopeRole role = SCOPE_ROLE_ONTOLOGY;

  for (guint i = 0; i < inputs->len; i++)
    {
      if (has_content (inputs->pdata[i], SCOPE_ROLE_SETS))
        return SCOPE_ROLE_SETS;
      if (has_content (inputs->pdata[i], SCOPE_ROLE_ANNOTATIONS))
        role = SCOPE_ROLE_ANNOTATIONS;
    }

  return role;
}

/* `task` has all that does not depend on the part. */
static void
interpret (ScopeJoinPart *part, ScopeInterpretation task, ScopeRole source_of_sets)
{
  ScopeReading *reading = part->input->reading;
  gboolean (*function) (const ScopeInterpretation *, ScopeReading *, GError **) = NULL;

  task.reading = reading;
  task.role = scope_input_get_role (part->input);
  task.options = part->input->options;
  task.wants_sets = task.role == source_of_sets ||
                    (reading->ontology != NULL &&
                     scope_settings_get_int (task.options, "shape") != SCOPE_FORMAT_AUTO);

  if (reading->ontology != NULL && reading->ontology != task.ontology &&
      task.role != SCOPE_ROLE_SETS)
    {
      leave_out (part, SCOPE_ERROR_SETTING, _ ("only one ontology can be used at a time"));
      return;
    }

  if (task.role == SCOPE_ROLE_GROUPS)
    function = NULL;
  else if (reading->table != NULL && !reading->takes_conditions)
    function = scope_interpret_scores;
  else if (reading->table != NULL && (reading->table->roles != NULL ||
                                      scope_settings_get_strv (task.options, "where") != NULL))
    function = scope_interpret_table;
  else if (reading->annotations != NULL && task.wants_sets)
    function = scope_interpret_annotations;
  else if (reading->ontology != NULL && task.wants_sets)
    function = scope_interpret_ontology;

  part->result = function != NULL ? scope_reading_new (reading->name) : scope_reading_ref (reading);
  if (function != NULL && !function (&task, part->result, &part->error))
    {
      g_clear_pointer (&part->result, scope_reading_unref);
      return;
    }

  part->gives_sets = part->result->sets != NULL;
  if (part->gives_sets && scope_sets_get_count (part->result->sets) == 0)
    leave_out (part, SCOPE_ERROR_EMPTY, _ ("the file has no sets"));
  else if (part->gives_sets && function != NULL)
    scope_sets_finish (part->result->sets);
}

/* Importance comes last, as it may follow the rows of a table of scores. */
static void
interpret_all (ScopeJoin *self, const GPtrArray *inputs, ScopeProgress *progress)
{
  const ScopeReading *ontology = scope_input_list_get_ontology (inputs);
  g_autoptr (GArray) term_order = g_array_new (FALSE, FALSE, sizeof (guint));
  ScopeInterpretation task = { .ontology = ontology != NULL ? ontology->ontology : NULL,
                               .term_order = term_order,
                               .progress = progress };
  ScopeRole source_of_sets = choose_source_of_sets (inputs);

  for (ScopeRole role = 0; role < SCOPE_N_ROLES; role++)
    for (guint i = 0; i < self->parts->len; i++)
      {
        ScopeJoinPart *part = scope_join_get_part (self, i);

        if (part->input->reading != NULL && scope_input_get_role (part->input) == role)
          interpret (part, task, source_of_sets);
      }
}

/* The runs that intervals make depend on all the inputs that have any. */
static void
merge_intervals (ScopeJoin *self)
{
  g_autoptr (GArray) files = g_array_new (FALSE, FALSE, sizeof (ScopeIntervalFile));
  g_autoptr (GPtrArray) parts = g_ptr_array_new ();
  g_autoptr (GPtrArray) families = NULL;
  gsize n_chromosomes = 0;

  for (guint i = 0; i < self->parts->len; i++)
    {
      ScopeJoinPart *part = scope_join_get_part (self, i);
      const ScopeReading *reading = part->result;

      if (reading == NULL || reading->intervals == NULL)
        continue;

      n_chromosomes += scope_names_get_count (reading->chromosomes);
      if (n_chromosomes > SCOPE_MAX_CHROMOSOMES)
        {
          leave_out (part, SCOPE_ERROR_LIMIT, _ ("there are more than %s chromosomes"),
                     scope_format_size (SCOPE_MAX_CHROMOSOMES).text);
          continue;
        }

      g_array_append_vals (files, &(ScopeIntervalFile){ reading->intervals, reading->chromosomes },
                           1);
      g_ptr_array_add (parts, part);
    }

  families = scope_intervals_merge ((gpointer) files->data, files->len);
  for (guint i = 0; i < parts->len; i++)
    {
      ScopeJoinPart *part = parts->pdata[i];

      scope_reading_unref (part->result);
      part->result = scope_reading_new (part->input->reading->name);
      part->result->sets = scope_sets_ref (families->pdata[i]);
      part->result->layout = N_ ("from merged intervals");
      part->result->is_one_list = TRUE;
      part->gives_sets = TRUE;
      scope_sets_finish (part->result->sets);
    }
}

static void
merge_groups (ScopeJoin *self)
{
  for (guint i = 0; i < self->parts->len; i++)
    if (has_content (scope_join_get_part (self, i)->input, SCOPE_ROLE_GROUPS))
      scope_join_merge_groups (self, scope_join_get_part (self, i));
}

/* Sizes of regions name no elements, so nothing can be said of their overlap with other sets. */
static void
leave_out_sizes (ScopeJoin *self)
{
  gboolean has_others = FALSE;

  for (guint i = 0; i < self->parts->len; i++)
    if (scope_join_get_part (self, i)->gives_sets)
      has_others |= scope_sets_have_members (scope_join_get_part (self, i)->result->sets);

  for (guint i = 0; i < self->parts->len; i++)
    {
      ScopeJoinPart *part = scope_join_get_part (self, i);

      if (!part->gives_sets || scope_sets_have_members (part->result->sets))
        continue;
      if (has_others)
        leave_out (part, SCOPE_ERROR_SETTING,
                   _ ("sizes of regions name no members, and so cannot be joined with other sets"));
      has_others = TRUE;
    }
}

/* Of ScopeJoinPart: those that give sets, less any that would take them past the limits. */
static GPtrArray *
list_givers (ScopeJoin *self)
{
  GPtrArray *givers = g_ptr_array_new ();
  gsize n_sets = 0;

  for (guint i = 0; i < self->parts->len; i++)
    {
      ScopeJoinPart *part = scope_join_get_part (self, i);

      if (part->gives_sets && n_sets + scope_sets_get_count (part->result->sets) > SCOPE_MAX_SETS)
        leave_out (part, SCOPE_ERROR_LIMIT, _ ("with this file there are more than %s sets"),
                   scope_format_size (SCOPE_MAX_SETS).text);

      if (part->gives_sets)
        {
          n_sets += scope_sets_get_count (part->result->sets);
          g_ptr_array_add (givers, part);
        }
    }

  return givers;
}

static gboolean
any_asks_for (const GPtrArray *givers, const char *option)
{
  for (guint i = 0; i < givers->len; i++)
    if (scope_settings_get_int (((const ScopeJoinPart *) givers->pdata[i])->input->options, option))
      return TRUE;
  return FALSE;
}

static gboolean
are_all_intervals (const GPtrArray *givers)
{
  for (guint i = 0; i < givers->len; i++)
    if (((const ScopeJoinPart *) givers->pdata[i])->input->reading->intervals == NULL)
      return FALSE;
  return TRUE;
}

/* Takes in a part's elements, and returns the number that each has then. */
static guint *
merge_elements (ScopeNames *joined, const ScopeNames *part, gboolean ignores_versions)
{
  guint n = scope_names_get_count (part);
  guint *numbers;

  if (joined == part)
    return scope_indices_new (n);
  if (!ignores_versions)
    return scope_names_merge (joined, part);

  numbers = g_new (guint, n + 1);
  for (guint e = 0; e < n; e++)
    {
      const char *id = scope_names_get (part, e);
      gsize length = scope_id_measure_unversioned (id);
      g_autofree char *stem = length > 0 ? g_strndup (id, length) : NULL;

      /* A name that was made up for one row stays apart from any other. */
      if (scope_names_find (part, id) != e)
        numbers[e] = scope_names_append (joined, id);
      else
        numbers[e] = scope_names_intern (joined, stem != NULL ? stem : id);
    }

  return numbers;
}

static gboolean
merge_sets (ScopeReading *joined, const GPtrArray *givers, ScopeProgress *progress, GError **error)
{
  const ScopeSets *first = ((const ScopeJoinPart *) givers->pdata[0])->result->sets;
  gboolean ignores_versions = any_asks_for (givers, "ignore-versions");

  /* Merged intervals have their elements in common already. */
  joined->sets = are_all_intervals (givers)
                     ? scope_sets_new_sharing (scope_sets_get_elements (first))
                     : scope_sets_new ();
  if (!are_all_intervals (givers) && any_asks_for (givers, "merge-case"))
    scope_names_ignore_case (scope_sets_get_elements (joined->sets));

  for (guint i = 0; i < givers->len; i++)
    {
      const ScopeReading *part = ((const ScopeJoinPart *) givers->pdata[i])->result;
      g_autofree guint *elements = merge_elements (scope_sets_get_elements (joined->sets),
                                                   scope_sets_get_elements (part->sets),
                                                   ignores_versions);

      if (part->attributes != NULL && joined->attributes == NULL)
        joined->attributes = scope_attributes_new ();
      if (part->attributes != NULL)
        scope_attributes_merge (joined->attributes, part->attributes,
                                scope_sets_get_count (joined->sets), elements);

      scope_sets_add_family (joined->sets, part->sets, elements);
      if (!scope_progress_update (progress, (i + 1.0) / givers->len, error))
        return FALSE;
    }

  scope_sets_finish (joined->sets);
  return TRUE;
}

static void
check_chromosomes (ScopeReading *joined, const GPtrArray *givers)
{
  g_autoptr (GPtrArray) readings = g_ptr_array_new ();

  for (guint i = 0; i < givers->len; i++)
    {
      ScopeReading *reading = ((const ScopeJoinPart *) givers->pdata[i])->input->reading;

      if (reading->chromosomes != NULL)
        g_ptr_array_add (readings, reading);
    }

  scope_check_chromosomes (readings, joined);
}

static gboolean
join_sets (ScopeJoin *self, ScopeProgress *progress, GError **error)
{
  g_autoptr (GPtrArray) givers = list_givers (self);
  const ScopeReading *first;
  gboolean is_merged;

  if (givers->len == 0)
    return TRUE;

  first = ((const ScopeJoinPart *) givers->pdata[0])->result;
  self->joined = scope_reading_new (givers->len > 1 ? _ ("All inputs") : first->name);
  self->joined->layout = givers->len > 1 ? N_ ("from several inputs") : first->layout;

  is_merged = givers->len > 1 ||
              (any_asks_for (givers, "ignore-versions") && scope_sets_have_members (first->sets));
  if (!is_merged)
    self->joined->sets = scope_sets_ref (first->sets);
  else if (!merge_sets (self->joined, givers, progress, error))
    return FALSE;

  self->attributes = is_merged ? self->joined->attributes : first->attributes;
  if (!are_all_intervals (givers))
    scope_check_sets (self->joined);
  check_chromosomes (self->joined, givers);
  self->joined->has_versions |= any_asks_for (givers, "ignore-versions");
  return TRUE;
}

ScopeJoin *
scope_join_new (const GPtrArray *inputs, ScopeProgress *progress, GError **error)
{
  g_autoptr (ScopeJoin) self = g_atomic_rc_box_new0 (ScopeJoin);

  self->parts = g_array_new (FALSE, FALSE, sizeof (ScopeJoinPart));
  g_array_set_clear_func (self->parts, clear_part);
  for (guint i = 0; i < inputs->len; i++)
    g_array_append_vals (self->parts, &(ScopeJoinPart){ scope_input_copy (inputs->pdata[i]) }, 1);

  scope_progress_begin (progress, _ ("Joining the inputs"));
  interpret_all (self, inputs, progress);
  merge_intervals (self);
  merge_groups (self);
  leave_out_sizes (self);
  if (!scope_progress_check (progress, error) || !join_sets (self, progress, error))
    return NULL;
  return g_steal_pointer (&self);
}

ScopeJoin *
scope_join_ref (ScopeJoin *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_join (gpointer data)
{
  ScopeJoin *self = data;

  g_array_unref (self->parts);
  g_clear_pointer (&self->joined, scope_reading_unref);
}

void
scope_join_unref (ScopeJoin *self)
{
  g_atomic_rc_box_release_full (self, clear_join);
}

gboolean
scope_join_is_of (const ScopeJoin *self, const GPtrArray *inputs)
{
  if (inputs->len != self->parts->len)
    return FALSE;

  for (guint i = 0; i < inputs->len; i++)
    {
      const ScopeInput *old = scope_join_get_part (self, i)->input;
      const ScopeInput *input = inputs->pdata[i];

      if (old->reading != input->reading ||
          scope_input_get_role (old) != scope_input_get_role (input) ||
          !scope_settings_equal (old->options, input->options, NULL))
        return FALSE;
    }

  return TRUE;
}
