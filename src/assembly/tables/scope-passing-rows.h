#pragma once

#include "assembly/scope-interpretation.h"
#include "io/tables/scope-column-roles.h"

/* The rows of a kept table that pass the cut-offs, and what is made of them. Nothing here reads a
 * file, or changes the table. */
typedef struct
{
  /* Of guint, rising. Where rows give members, those of both directions are here whichever is
   * asked for, as a name's direction depends on all of its rows. */
  GArray *rows;

  guint n_passed; /* how many of them go the way that is asked for */
  guint n_tested; /* how many rows could have passed */
  char *cut_offs; /* "padj < 0.05", or NULL if there are none */

  /* Of ScopeCondition: the user's or the recipe's, and those of them that are on a column that
   * names the comparisons. */
  GArray *conditions;
  GArray *picks;
} ScopePassingRows;

/* Follows the import options, or else the recipe. O(rows). */
ScopePassingRows *scope_passing_rows_new (const ScopeKeptTable *table,
                                          ScopeSettings *options,
                                          ScopeDiagnostics *diagnostics,
                                          GError **error);

/* All the rows of a plain table, whatever the options. */
ScopePassingRows *scope_passing_rows_new_all (const ScopeKeptTable *table);
void scope_passing_rows_free (ScopePassingRows *self);

/* A row's fold change as a logarithm to base 2, or NAN. */
double scope_kept_table_get_log2_fold (const ScopeKeptTable *table, guint row);

/* The direction of a row by its fold change. */
ScopeDirection scope_kept_table_get_direction (const ScopeKeptTable *table, guint row);

/* Lists the elements of a row, as scope_cell_split() does. */
void scope_kept_table_list_elements (const ScopeKeptTable *table,
                                     guint row,
                                     GString *scratch,
                                     GPtrArray *names);

/* scope-table-sets.c: fills in empty sets, which the caller finishes, and clears even after a
 * failure. */
gboolean scope_kept_table_make_sets (const ScopeKeptTable *table,
                                     const ScopePassingRows *rows,
                                     ScopeSettings *options,
                                     ScopeProgress *progress,
                                     ScopeInputSets *result,
                                     ScopeDiagnostics *diagnostics,
                                     GError **error);

/* scope-tested-genes.c: what a reading has as its `tested`. Those of the conditions that choose
 * genes before any test, such as "baseMean > 10", apply. Without conditions, it warns of names that
 * are on several rows of one comparison. */
ScopeTestedGenes *scope_kept_table_list_tested (const ScopeKeptTable *table,
                                                const GArray *conditions,
                                                ScopeDiagnostics *diagnostics);

/* scope-table-annotations.c: with NULL, of all the rows. */
ScopeAnnotations *scope_kept_table_make_annotations (const ScopeKeptTable *table,
                                                     const ScopePassingRows *rows);

/* scope-table-terms.c, for the results of enrichment. */

/* Whether any row lists genes. */
gboolean scope_kept_table_lists_genes (const ScopeKeptTable *table);

/* The id of the term on a row, or NULL. */
char *scope_kept_table_dup_term (const ScopeKeptTable *table, guint row);

/* Gives the result columns of the terms' p-values, if the ontology has any of the terms. */
void scope_kept_table_make_columns (const ScopeKeptTable *table,
                                    const ScopePassingRows *rows,
                                    const ScopeOntology *ontology,
                                    ScopeInterpretation *result);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopePassingRows, scope_passing_rows_free)
