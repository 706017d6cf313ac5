/* The terms that are kept and found, as rows. */

#include "figure/kinds/terms/scope-term-figure.h"

#include <glib/gi18n.h>

/* The columns of numbers follow, in the order of their values. */
enum
{
  COLUMN_ID,
  COLUMN_NAME,
  COLUMN_LAYER,
  COLUMN_FIRST_VALUE,
};

struct _ScopeTermTable
{
  ScopeTermFigure parent_instance;
};

static void tabular_init (ScopeTabularInterface *iface);

G_DEFINE_FINAL_TYPE_WITH_CODE (ScopeTermTable,
                               scope_term_table,
                               SCOPE_TYPE_TERM_FIGURE,
                               G_IMPLEMENT_INTERFACE (SCOPE_TYPE_TABULAR, tabular_init))

static GArray *
list_columns (ScopeTabular *tabular)
{
  const ScopeTerms *terms = scope_term_figure_get_terms (tabular);
  const ScopeColumn first[] = { { COLUMN_ID, _ ("Id") },
                                { COLUMN_NAME, _ ("Name"), .expands = TRUE },
                                { COLUMN_LAYER, _ ("Layer"), .numeric = TRUE } };
  GArray *columns = g_array_append_vals (g_array_new (FALSE, FALSE, sizeof *first), first,
                                         terms->shown.n_models == 0 ? 3 : 2);

  for (guint value = 0; value < scope_terms_count_values (terms); value++)
    if (scope_terms_get_value_name (terms, value) != NULL)
      g_array_append_vals (columns,
                           &(ScopeColumn){ COLUMN_FIRST_VALUE + value,
                                           scope_terms_get_value_name (terms, value),
                                           .numeric = TRUE },
                           1);
  return columns;
}

static guint
count_rows (ScopeTabular *tabular)
{
  return scope_term_figure_get_terms (tabular)->rows->len;
}

static double
get_number (ScopeTabular *tabular, guint row, guint column)
{
  const ScopeTerms *terms = scope_term_figure_get_terms (tabular);
  guint node = g_array_index (terms->rows, guint, row);

  return column == COLUMN_LAYER ? terms->layers[node]
                                : scope_terms_get_value (terms, node, column - COLUMN_FIRST_VALUE);
}

static char *
dup_text (ScopeTabular *tabular, guint row, guint column)
{
  const ScopeTerms *terms = scope_term_figure_get_terms (tabular);
  const ScopeEntity *term = scope_terms_get (terms, g_array_index (terms->rows, guint, row));

  return g_strdup (column == COLUMN_ID ? scope_iri_get_local_name (term->id) : term->name);
}

static void
tabular_init (ScopeTabularInterface *iface)
{
  iface->list_columns = list_columns;
  iface->count_rows = count_rows;
  iface->get_number = get_number;
  iface->dup_text = dup_text;
}

static void
write_json (ScopeFigure *figure, JsonObject *report)
{
  const ScopeTerms *terms = scope_term_figure_get_terms (figure);
  JsonArray *entries = scope_json_add_array (report, "terms");

  for (guint row = 0; row < terms->rows->len; row++)
    scope_terms_write_json (terms, g_array_index (terms->rows, guint, row),
                            scope_json_append_object (entries));
}

static void
write_caption (ScopeFigure *figure, GString *caption)
{
  guint n_rows = scope_term_figure_get_terms (figure)->rows->len;

  g_string_append_printf (caption,
                          ngettext ("A table of %s ontology term.", "A table of %s ontology terms.",
                                    n_rows),
                          scope_format_size (n_rows).text);
}

static void
scope_term_table_class_init (ScopeTermTableClass *klass)
{
  SCOPE_FIGURE_CLASS (klass)->write_json = write_json;
  SCOPE_FIGURE_CLASS (klass)->write_caption = write_caption;
  SCOPE_TERM_FIGURE_CLASS (klass)->lists_matches_only = TRUE;
}

static void
scope_term_table_init (ScopeTermTable *self)
{
}
