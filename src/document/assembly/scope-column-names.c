/* Gathers the columns of numbers from all inputs, and gives each a name of its own. */

#include "document/assembly/scope-assemble.h"

#include "core/data/scope-p-values.h"
#include "core/util/scope-file.h"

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
  const ScopeInput *input;
  const char *heading; /* NULL for an input's only column */
} Origin;

/* The higher the detail, the more of where the column comes from is in its name. */
static char *
make_name (const Origin *origin, guint detail)
{
  g_autofree char *input = NULL;

  if (origin->heading == NULL)
    return dup_origin (origin->input, detail);
  if (detail == 0)
    return g_strdup (origin->heading);

  input = dup_origin (origin->input, detail - 1);
  return g_strdup_printf ("%s (%s)", origin->heading, input);
}

/* From each name to how many columns have it. */
static GHashTable *
count_names (const ScopeDataset *dataset)
{
  GHashTable *counts = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (guint c = 0; c < dataset->columns->len; c++)
    {
      const char *name = column_at (dataset, c)->name;

      g_hash_table_insert (counts, g_strdup (name),
                           GUINT_TO_POINTER (GPOINTER_TO_UINT (g_hash_table_lookup (counts, name)) +
                                             1));
    }

  return counts;
}

/* Columns that come from one place, with one heading, can only be numbered. */
static void
number_twins (ScopeDataset *dataset, const GArray *origins)
{
  g_autoptr (GHashTable) counts = count_names (dataset);
  g_autoptr (GHashTable) taken = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint c = 0; c < dataset->columns->len; c++)
    if (GPOINTER_TO_UINT (g_hash_table_lookup (counts, column_at (dataset, c)->name)) == 1)
      g_hash_table_add (taken, column_at (dataset, c)->name);

  for (guint c = 0; c < dataset->columns->len; c++)
    {
      ScopeTermColumn *column = column_at (dataset, c);
      g_autofree char *plain = NULL;

      if (GPOINTER_TO_UINT (g_hash_table_lookup (counts, column->name)) == 1)
        continue;

      plain = make_name (&g_array_index (origins, Origin, c), 0);
      g_free (column->name);
      column->name = g_strdup (plain);
      for (guint n = 2; g_hash_table_contains (taken, column->name); n++)
        {
          g_free (column->name);
          column->name = g_strdup_printf ("%s#%u", plain, n);
        }
      g_hash_table_add (taken, column->name);
    }
}

static void
tell_apart (ScopeDataset *dataset, const GArray *origins)
{
  for (guint detail = 1; detail <= MOST_DETAIL; detail++)
    {
      g_autoptr (GHashTable) counts = count_names (dataset);

      for (guint c = 0; c < dataset->columns->len; c++)
        if (GPOINTER_TO_UINT (g_hash_table_lookup (counts, column_at (dataset, c)->name)) > 1)
          {
            g_free (column_at (dataset, c)->name);
            column_at (dataset, c)->name = make_name (&g_array_index (origins, Origin, c), detail);
          }
    }

  number_twins (dataset, origins);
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
      gboolean was_given = scope_input_get_role (g_array_index (origins, Origin, c).input) ==
                           SCOPE_ROLE_IMPORTANCE;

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

void
scope_assemble_columns (ScopeDataset *dataset, const ScopeJoin *join, const GPtrArray *inputs)
{
  g_autoptr (GArray) origins = g_array_new (FALSE, FALSE, sizeof (Origin));

  for (guint i = 0; i < inputs->len; i++)
    {
      const ScopeReading *result = scope_join_get_part (join, i)->result;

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

  tell_apart (dataset, origins);
  choose_importance (dataset, origins);
}
