/* Gathers the columns of numbers from all inputs and from the evaluation, and gives each column and
 * each model a name of its own. */

#include "assembly/scope-assemble.h"

#include "core/data/scope-p-values.h"
#include "core/platform/scope-file.h"

#define MOST_DETAIL 6

static ScopeTermColumn *
column_at (const ScopeDataset *dataset, guint index)
{
  return &g_array_index (dataset->columns, ScopeTermColumn, index);
}

/* The input's name after so many of its folders, as in "a/scores". */
static char *
dup_origin (const ScopeInput *input, guint n_folders)
{
  g_autofree char *stem = scope_input_dup_stem (input);
  g_autoptr (GFile) file = input->uri != NULL ? g_file_new_for_uri (input->uri) : NULL;
  GString *origin = g_string_new (stem);

  for (guint i = 0; file != NULL && i < n_folders && g_file_has_parent (file, NULL); i++)
    {
      g_autoptr (GFile) child = file;
      g_autofree char *name = NULL;

      file = g_file_get_parent (child);
      name = scope_file_dup_name (file);
      g_string_prepend (g_string_prepend_c (origin, '/'), name);
    }

  return g_string_free (origin, FALSE);
}

typedef struct
{
  const ScopeInput *input; /* NULL for what is computed from several */
  const char *heading;     /* NULL for an input's only column */
} Origin;

/* The higher the detail, the more of where the column comes from is in its name. */
static char *
make_name (const Origin *origin, guint detail)
{
  g_autofree char *input = NULL;

  if (origin->heading == NULL)
    return dup_origin (origin->input, detail);
  if (detail == 0 || origin->input == NULL)
    return g_strdup (origin->heading);

  input = dup_origin (origin->input, detail - 1);
  return g_strdup_printf ("%s (%s)", origin->heading, input);
}

/* From each name to how many times it occurs. */
static GHashTable *
count_names (const GPtrArray *names)
{
  GHashTable *counts = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (guint i = 0; i < names->len; i++)
    g_hash_table_insert (counts, g_strdup (names->pdata[i]),
                         GUINT_TO_POINTER (
                             GPOINTER_TO_UINT (g_hash_table_lookup (counts, names->pdata[i])) + 1));
  return counts;
}

static gboolean
is_unique (GHashTable *counts, const char *name)
{
  return GPOINTER_TO_UINT (g_hash_table_lookup (counts, name)) == 1;
}

static void
replace_name (GPtrArray *names, guint index, char *name)
{
  g_free (names->pdata[index]);
  names->pdata[index] = name;
}

/* Those that come from one place, with one heading, can only be numbered. */
static void
number_twins (GPtrArray *names, const GArray *origins)
{
  g_autoptr (GHashTable) counts = count_names (names);
  g_autoptr (GHashTable) taken = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint i = 0; i < names->len; i++)
    if (is_unique (counts, names->pdata[i]))
      g_hash_table_add (taken, names->pdata[i]);

  for (guint i = 0; i < names->len; i++)
    {
      g_autofree char *plain = NULL;

      if (is_unique (counts, names->pdata[i]))
        continue;

      plain = make_name (&g_array_index (origins, Origin, i), 0);
      replace_name (names, i, g_strdup (plain));
      for (guint n = 2; g_hash_table_contains (taken, names->pdata[i]); n++)
        replace_name (names, i, g_strdup_printf ("%s#%u", plain, n));
      g_hash_table_add (taken, names->pdata[i]);
    }
}

/* Of char *: a name for each origin, of which no two are equal. */
static GPtrArray *
tell_apart (const GArray *origins)
{
  GPtrArray *names = g_ptr_array_new_with_free_func (g_free);

  for (guint i = 0; i < origins->len; i++)
    g_ptr_array_add (names, make_name (&g_array_index (origins, Origin, i), 0));

  for (guint detail = 1; detail <= MOST_DETAIL; detail++)
    {
      g_autoptr (GHashTable) counts = count_names (names);

      for (guint i = 0; i < names->len; i++)
        if (!is_unique (counts, names->pdata[i]))
          replace_name (names, i, make_name (&g_array_index (origins, Origin, i), detail));
    }

  number_twins (names, origins);
  return names;
}

/* An input that was given as importance wins over a column that is only headed so. The others stay,
 * as plain columns. */
static void
choose_importance (ScopeDataset *dataset, const GArray *origins)
{
  guint best = SCOPE_NONE;
  gboolean best_was_given = FALSE;

  for (guint c = 0; c < dataset->columns->len; c++)
    {
      const ScopeInput *input = g_array_index (origins, Origin, c).input;
      gboolean was_given = input != NULL && scope_input_get_role (input) == SCOPE_ROLE_IMPORTANCE;

      if (column_at (dataset, c)->is_importance &&
          (best == SCOPE_NONE || (was_given && !best_was_given)))
        {
          best = c;
          best_was_given = was_given;
        }
    }

  for (guint c = 0; c < dataset->columns->len; c++)
    {
      column_at (dataset, c)->is_spare |= column_at (dataset, c)->is_importance && c != best;
      column_at (dataset, c)->is_importance = c == best;
    }
}

/* The name is that of the file if the column is its only one. No heading makes p-values of numbers
 * that cannot be any. */
static gboolean
has_p_values (const ScopeTermColumn *column, const ScopeOntology *ontology)
{
  gboolean is_said = column->is_p_value || scope_heading_names_p_values (column->name) ||
                     scope_term_column_has_vanishing_bound (column);

  return is_said && !column->is_importance &&
         scope_term_column_has_probabilities (column, ontology);
}

static void
name_models (ScopeDataset *dataset, const ScopeJoin *join, const GPtrArray *inputs)
{
  g_autoptr (GArray) origins = g_array_new (FALSE, FALSE, sizeof (Origin));

  for (guint i = 0; i < inputs->len; i++)
    {
      const ScopeJoinPart *part = scope_join_get_part (join, i);

      if (part->result != NULL && part->input->reading->payload.kind == SCOPE_PAYLOAD_PREDICTIONS)
        g_array_append_vals (origins, &(Origin){ inputs->pdata[i] }, 1);
    }

  if (dataset->evaluation->has_naive_model)
    g_array_append_vals (origins, &(Origin){ NULL, "Naive" }, 1);
  g_ptr_array_extend_and_steal (dataset->model_names, tell_apart (origins));
}

/* Takes the column's name. */
static void
add_computed_column (ScopeDataset *dataset, GArray *origins, ScopeTermColumn column)
{
  g_array_append_val (dataset->columns, column);
  g_array_append_vals (origins, &(Origin){ NULL, column.name }, 1);
}

/* The Naive model has none, as it gives all proteins one score. The names are not translated, as
 * documents and scripts use them. */
static void
add_evaluation_columns (ScopeDataset *dataset, GArray *origins)
{
  const ScopeEvaluation *evaluation = dataset->evaluation;
  guint n_models = scope_evaluation_count_given_models (evaluation);

  for (guint i = 0; i < 2 * n_models; i++)
    {
      gboolean is_auc = i < n_models;
      guint m = is_auc ? i : i - n_models;
      const char *measure = is_auc ? "AUC" : "F1";

      add_computed_column (dataset, origins,
                           (ScopeTermColumn){
                               g_strdup_printf ("%s (%s)", measure,
                                                (const char *) dataset->model_names->pdata[m]),
                               is_auc ? evaluation->models[m].auc : evaluation->models[m].f1,
                               .is_spare = !is_auc, .measure = measure, .model = m });
    }

  add_computed_column (dataset, origins,
                       (ScopeTermColumn){ g_strdup ("Positives"), evaluation->positives_column,
                                          .is_spare = TRUE });
  if (evaluation->accretion_source != SCOPE_ACCRETION_GIVEN)
    add_computed_column (dataset, origins,
                         (ScopeTermColumn){ g_strdup ("IA"), evaluation->weights,
                                            .is_importance = TRUE });
}

void
scope_assemble_columns (ScopeDataset *dataset, const ScopeJoin *join, const GPtrArray *inputs)
{
  g_autoptr (GArray) origins = g_array_new (FALSE, FALSE, sizeof (Origin));
  g_autoptr (GPtrArray) names = NULL;

  if (dataset->evaluation != NULL)
    {
      name_models (dataset, join, inputs);
      add_evaluation_columns (dataset, origins);
    }

  for (guint i = 0; i < inputs->len; i++)
    {
      const ScopeInterpretation *result = scope_join_get_part (join, i)->result;

      for (guint c = 0; result != NULL && c < result->columns->len; c++)
        {
          ScopeTermColumn column = g_array_index (result->columns, ScopeTermColumn, c);
          Origin origin = { inputs->pdata[i], column.name };

          column.name = make_name (&origin, 0);
          column.is_p_value = has_p_values (&column, dataset->ontology);
          g_array_append_val (dataset->columns, column);
          g_array_append_val (origins, origin);
        }
    }

  names = tell_apart (origins);
  for (guint c = 0; c < names->len; c++)
    SCOPE_SWAP (gpointer, column_at (dataset, c)->name, names->pdata[c]);
  choose_importance (dataset, origins);
}
