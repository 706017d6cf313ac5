/* The terms that are kept and found, as rows. */

#include "figure/kinds/terms/scope-term-figure.h"

#include <glib/gi18n.h>

struct _ScopeTermTable
{
  ScopeTermFigure parent_instance;
};

G_DEFINE_FINAL_TYPE (ScopeTermTable, scope_term_table, SCOPE_TYPE_TERM_FIGURE)

static void
write_json (ScopeFigure *figure, JsonObject *report)
{
  scope_term_figure_add_json_terms (figure, report);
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
