/* Makes annotations of a table that gives each gene its terms. */

#include "assembly/tables/scope-passing-rows.h"

#include "io/cells/scope-heading.h"
#include "io/cells/scope-split-cell.h"

#define GO_PREFIX "GO:"
#define GO_DIGITS 7

/* The Complex Portal's ids start so. */
#define COMPLEX_PREFIX "CPX-"

typedef struct
{
  const ScopeKeptTable *table;
  ScopeAnnotations *annotations;
  GString *scratch;
  GPtrArray *terms;
  guint species_column;
} Builder;

/* Tools wrap GO ids in many ways, as in "nucleus [GO:0005634]" and "GO:0005515(InterPro)". So they
 * are picked out of the cell, whatever lies between them. */
static void
pick_go_ids (const char *cell, GString *scratch, GPtrArray *terms)
{
  g_ptr_array_set_size (terms, 0);
  g_string_assign (scratch, cell);

  for (char *id = strstr (scratch->str, GO_PREFIX); id != NULL;)
    {
      char *digits = id + strlen (GO_PREFIX);
      char *end = digits + strspn (digits, "0123456789");
      char *next = strstr (end, GO_PREFIX);

      if (end - digits == GO_DIGITS && next != end)
        {
          *end = '\0';
          g_ptr_array_add (terms, id);
        }
      id = next;
    }
}

static void
add_cell (Builder *builder, guint row, guint column)
{
  const ScopeTableRegion *region = &builder->table->region;
  const ScopeColumnRoles *roles = builder->table->roles;
  const char *gene = scope_table_region_get (region, row, roles->columns[SCOPE_COLUMN_ELEMENTS]);
  const char *negation = scope_table_region_get (region, row,
                                                 roles->columns[SCOPE_COLUMN_NEGATION]);
  const char *evidence = scope_table_region_get (region, row,
                                                 roles->columns[SCOPE_COLUMN_EVIDENCE]);
  const char *cell = scope_table_region_get (region, row, column);
  ScopeGeneAnnotation annotation = {
    .line = scope_table_region_get_line (region, row),
    .negated = g_ascii_strncasecmp (negation, "NOT", 3) == 0,
    .is_of_complex = g_str_has_prefix (gene, COMPLEX_PREFIX),
  };

  if (roles->set_splitter != NULL)
    scope_cell_split (cell, roles->set_splitter, builder->scratch, builder->terms);
  else
    pick_go_ids (cell, builder->scratch, builder->terms);
  if (builder->terms->len == 0 || *gene == '\0')
    return;

  annotation.product = scope_annotations_intern_product (builder->annotations, gene, gene, "");
  annotation.evidence = scope_names_intern (builder->annotations->evidence, evidence);
  annotation.species = scope_annotations_intern_species (
      builder->annotations, scope_table_region_get (region, row, builder->species_column));
  for (guint i = 0; i < builder->terms->len; i++)
    {
      annotation.term = scope_names_intern (builder->annotations->terms, builder->terms->pdata[i]);
      g_array_append_val (builder->annotations->items, annotation);
    }
}

ScopeAnnotations *
scope_kept_table_make_annotations (const ScopeKeptTable *table, const ScopePassingRows *rows)
{
  const ScopeColumnRoles *roles = table->roles;
  g_autoptr (GString) scratch = g_string_new (NULL);
  g_autoptr (GPtrArray) terms = g_ptr_array_new ();
  Builder builder = { table, scope_annotations_new (), scratch, terms,
                      scope_heading_find_any (&table->region, SCOPE_SPECIES_HEADINGS) };
  guint n_rows = rows != NULL ? rows->rows->len : table->region.n_rows;

  if (builder.species_column != SCOPE_NONE)
    builder.annotations->species_heading = scope_table_region_dup_name (&table->region,
                                                                        builder.species_column);

  for (guint i = 0; i < n_rows; i++)
    {
      guint row = rows != NULL ? g_array_index (rows->rows, guint, i) : i;

      if (roles->is_left_out[row])
        continue;

      if (roles->columns[SCOPE_COLUMN_SETS] != SCOPE_NONE)
        add_cell (&builder, row, roles->columns[SCOPE_COLUMN_SETS]);
      for (guint c = 0; c < roles->marked->len; c++)
        add_cell (&builder, row, g_array_index (roles->marked, ScopeMarkColumn, c).column);
    }

  return builder.annotations;
}
