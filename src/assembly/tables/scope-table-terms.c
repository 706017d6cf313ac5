/* The terms in the results of enrichment, and their p-values as columns beside an ontology. */

#include "assembly/tables/scope-passing-rows.h"

#include <glib/gi18n.h>
#include <math.h>

#include "io/cells/scope-number-cell.h"

#define DIGITS "0123456789"
#define ID_DIGITS 7

/* A column headed “Genes” with one number in every cell only counts them. */
gboolean
scope_kept_table_lists_genes (const ScopeKeptTable *table)
{
  for (guint row = 0; row < table->region.n_rows; row++)
    {
      const char *cell = scope_table_region_get (&table->region, row,
                                                 table->roles->columns[SCOPE_COLUMN_ELEMENTS]);

      if (!scope_cell_is_missing (cell) && strspn (cell, DIGITS) < strlen (cell))
        return TRUE;
    }

  return FALSE;
}

/* Finds an id of the OBO kind, as in "DNA repair (GO:0006281)" or "GO:0006281~DNA repair". Older
 * exports of STRING write it with a dot. */
static char *
dup_obo_id (const char *text)
{
  for (const char *mark = strpbrk (text, ":."); mark != NULL; mark = strpbrk (mark + 1, ":."))
    {
      const char *start = mark;

      while (start > text && g_ascii_isupper (start[-1]))
        start--;
      if (mark - start >= 2 && strspn (mark + 1, DIGITS) == ID_DIGITS)
        return g_strdup_printf ("%.*s:%.*s", (int) (mark - start), start, ID_DIGITS, mark + 1);
    }

  return NULL;
}

char *
scope_kept_table_dup_term (const ScopeKeptTable *table, guint row)
{
  const guint *columns = table->roles->columns;
  const char *id = scope_table_region_get (&table->region, row, columns[SCOPE_COLUMN_TERM]);
  const char *name = scope_table_region_get (&table->region, row, columns[SCOPE_COLUMN_SETS]);
  char *obo_id = dup_obo_id (*id != '\0' ? id : name);
  gsize length = strcspn (name, "~: ");

  if (obo_id != NULL || *id != '\0')
    return obo_id != NULL ? obo_id : g_strdup (id);

  /* DAVID puts an id before the name, as in "hsa03010:Ribosome". */
  if (length > 0 && (name[length] == '~' || name[length] == ':') &&
      g_ascii_isdigit (name[length - 1]))
    return g_strndup (name, length);
  return NULL;
}

static double *
new_blank_values (const ScopeOntology *ontology)
{
  double *values = g_new (double, ontology->entities->len + 1);

  for (guint e = 0; e < ontology->entities->len; e++)
    values[e] = NAN;
  return values;
}

/* Takes the p-values. */
static void
add_column (const ScopeKeptTable *table, double *p_values, ScopeInterpretation *result)
{
  ScopeColumnPart part = scope_column_roles_get_p_part (table->roles);
  ScopeTermColumn column = { .values = p_values, .is_p_value = TRUE, .is_of_findings = TRUE };

  column.name = part == SCOPE_COLUMN_LOG_P
                    ? g_strdup ("q")
                    : scope_table_region_dup_name (&table->region, table->roles->columns[part]);
  g_array_append_val (result->columns, column);
}

void
scope_kept_table_make_columns (const ScopeKeptTable *table,
                               const ScopePassingRows *rows,
                               const ScopeOntology *ontology,
                               ScopeInterpretation *result)
{
  g_autofree double *p_values = new_blank_values (ontology);
  g_auto (ScopeWarningGroup) unknown = { 0 };
  gboolean has_any = FALSE;

  for (guint i = 0; table->roles->p_values != NULL && i < rows->rows->len; i++)
    {
      guint row = g_array_index (rows->rows, guint, i);
      g_autofree char *id = scope_kept_table_dup_term (table, row);
      guint term = id != NULL ? scope_ontology_find (ontology, id) : SCOPE_NONE;

      if (term == SCOPE_NONE || !scope_entity_is_term (scope_ontology_get (ontology, term)))
        {
          scope_warning_group_add (
              &unknown, scope_table_region_get_line (&table->region, row), "%s",
              id != NULL ? id
                         : scope_table_region_get (&table->region, row,
                                                   table->roles->columns[SCOPE_COLUMN_SETS]));
          continue;
        }

      /* Of a term that is on several rows, the lowest counts. */
      p_values[term] = fmin (p_values[term], table->roles->p_values[row]);
      has_any = TRUE;
    }

  scope_diagnostics_warn_of (result->diagnostics, &unknown,
                             _ ("terms that are not in the ontology"));
  if (has_any)
    add_column (table, g_steal_pointer (&p_values), result);
}
