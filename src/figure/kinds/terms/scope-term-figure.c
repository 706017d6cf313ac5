#include "figure/kinds/terms/scope-term-figure.h"

#include <glib/gi18n.h>

#include "core/data/scope-p-values.h"
#include "figure/kinds/terms/scope-term-choice.h"
#include "figure/kinds/terms/scope-term-models.h"

/* A p-value of 0 stands at 0.001 or beyond, even if none of the others is significant. */
#define LEAST_VANISHING_SIGNIFICANCE 3

G_DEFINE_ABSTRACT_TYPE (ScopeTermFigure, scope_term_figure, SCOPE_TYPE_FIGURE)

const ScopeTerms *
scope_term_figure_get_terms (gpointer self)
{
  return scope_figure_get_result (self);
}

guint
scope_terms_count_values (const ScopeTerms *self)
{
  return SCOPE_N_VALUES + self->dataset->columns->len;
}

/* NULL for the difference, and for a value that is not there. */
static const ScopeTermColumn *
get_column (const ScopeTerms *self, guint value)
{
  if (value >= SCOPE_N_VALUES)
    return &g_array_index (self->dataset->columns, ScopeTermColumn, value - SCOPE_N_VALUES);
  if (value == SCOPE_VALUE_IMPORTANCE)
    return self->shown.importance;
  return value < SCOPE_MAX_MODELS ? self->shown.models[value] : NULL;
}

const char *
scope_terms_get_value_name (const ScopeTerms *self, guint value)
{
  const ScopeTermColumn *column = get_column (self, value);

  if (value == SCOPE_VALUE_DIFFERENCE)
    return self->shown.n_models == 2 ? _ ("Difference") : NULL;
  if (column == NULL)
    return NULL;
  if (value == SCOPE_VALUE_IMPORTANCE)
    return _ ("Importance");

  for (guint earlier = 0; value >= SCOPE_N_VALUES && earlier < SCOPE_N_VALUES; earlier++)
    if (get_column (self, earlier) == column)
      return NULL;
  return column->name;
}

double
scope_terms_get_value (const ScopeTerms *self, guint node, guint value)
{
  guint term = self->subgraph->terms[node];

  if (value == SCOPE_VALUE_DIFFERENCE)
    return scope_term_column_get (self->shown.models[0], term) -
           scope_term_column_get (self->shown.models[1], term);
  return scope_term_column_get (get_column (self, value), term);
}

ScopeNumber
scope_terms_format_value (const ScopeTerms *self, guint node, guint value)
{
  const ScopeTermColumn *column = get_column (self, value);
  double number = scope_terms_get_value (self, node, value);
  ScopeNumber text = scope_format_size (number);

  if (column != NULL && scope_term_column_is_at_bound (column, number))
    g_snprintf (text.text, sizeof text.text, "< %.40s", scope_format_size (column->bound).text);
  return text;
}

/* A p-value that was too small to be written goes as far as any other of the terms', and at least
 * as far as its bound. */
static void
find_greatest_significance (ScopeTerms *self)
{
  self->greatest_significance = 0;

  for (guint model = 0; model < self->shown.n_models; model++)
    for (guint node = 0; self->shown.are_p_values[model] && node < self->subgraph->graph->n_nodes;
         node++)
      {
        double p = scope_terms_get_value (self, node, model);

        if (p > 0)
          self->greatest_significance = fmax (self->greatest_significance, -log10 (p));
      }
}

double
scope_terms_get_level (const ScopeTerms *self, guint node, guint value)
{
  double levels[SCOPE_MAX_MODELS];

  if (value > SCOPE_VALUE_DIFFERENCE)
    return scope_terms_get_value (self, node, value);

  for (guint model = 0; model < SCOPE_MAX_MODELS; model++)
    {
      levels[model] = scope_shown_columns_get_merit (&self->shown, model,
                                                     self->subgraph->terms[node]);
      if (isinf (levels[model]))
        levels[model] = fmax (self->greatest_significance, LEAST_VANISHING_SIGNIFICANCE);
    }

  if (value != SCOPE_VALUE_DIFFERENCE)
    return levels[value];
  return scope_shown_columns_are_comparable (&self->shown) ? levels[0] - levels[1] : NAN;
}

void
scope_terms_measure (const ScopeTerms *self, guint value, double *low, double *high)
{
  for (guint node = 0; node < self->subgraph->graph->n_nodes; node++)
    {
      *low = fmin (*low, scope_terms_get_level (self, node, value));
      *high = fmax (*high, scope_terms_get_level (self, node, value));
    }
}

gboolean
scope_term_figure_shows_differences (gpointer self)
{
  return scope_shown_columns_are_comparable (&scope_term_figure_get_terms (self)->shown) &&
         scope_settings_get_int (scope_figure_get_settings (self), "paint") ==
             SCOPE_PAINT_DIFFERENCES;
}

gboolean
scope_term_figure_shows_winners (gpointer self)
{
  return scope_terms_have_rivals (scope_figure_get_result (self)) &&
         scope_settings_get_int (scope_figure_get_settings (self), "paint") == SCOPE_PAINT_WINNERS;
}

gboolean *
scope_terms_flag_kin (const ScopeTerms *self, guint node, ScopeWay way)
{
  gboolean *flags = g_new0 (gboolean, self->subgraph->graph->n_nodes);

  flags[node] = TRUE;
  scope_digraph_spread (self->subgraph->graph, way, G_MAXUINT, flags);
  return flags;
}

static void
find_rows (gpointer self)
{
  ScopeTerms *terms = scope_figure_get_result (self);

  terms->dataset = scope_figure_get_dataset (self);
  terms->layers = scope_figure_keep (self, scope_digraph_rank (terms->subgraph->graph), g_free);
  terms->rows = scope_figure_keep (self, g_array_new (FALSE, FALSE, sizeof (guint)), g_array_unref);
  terms->labels = scope_figure_keep (self, g_string_chunk_new (4096), g_string_chunk_free);
  find_greatest_significance (terms);

  for (guint node = 0; node < terms->subgraph->graph->n_nodes; node++)
    if (terms->matches == NULL || terms->matches[node] ||
        !SCOPE_TERM_FIGURE_GET_CLASS (self)->lists_matches_only)
      g_array_append_val (terms->rows, node);
}

static gboolean
lay_out (ScopeFigure *figure, ScopeProgress *progress, GError **error)
{
  ScopeTerms *terms = scope_figure_get_result (figure);
  const ScopeDataset *dataset = scope_figure_get_dataset (figure);
  ScopeSettings *settings = scope_figure_get_settings (figure);
  const ScopeTerms *previous =
      scope_figure_get_previous_result (figure, scope_terms_get_choice_settings ());
  double max_p;
  guint n_kept;

  scope_progress_begin (progress, _ ("Choosing terms"));
  if (!scope_shown_columns_choose (&terms->shown, dataset, settings, error))
    return FALSE;
  terms->subgraph = previous != NULL ? scope_subgraph_ref (previous->subgraph)
                                     : scope_terms_choose (dataset, &terms->shown, settings, error);
  scope_figure_keep (figure, terms->subgraph, scope_subgraph_unref);
  if (terms->subgraph == NULL || !scope_terms_search (dataset, &terms->shown, terms->subgraph,
                                                      settings, &terms->matches, error))
    return FALSE;

  scope_figure_keep (figure, terms->matches, g_free);
  find_rows (figure);
  n_kept = terms->subgraph->graph->n_nodes;

  max_p = scope_terms_get_usual_max_p (dataset, &terms->shown, settings);
  if (max_p > 0 && max_p < 1)
    /* Translators: two numbers, a heading such as "FDR", and a p-value */
    scope_figure_add_note (
        figure, _ ("Showing %s of the %s terms: those with %s < %s, and their ancestors."),
        scope_format_size (n_kept).text, scope_format_size (dataset->ontology->n_terms).text,
        terms->shown.models[0]->name, scope_format_size (max_p).text);
  else if (n_kept < dataset->ontology->n_terms)
    scope_figure_add_note (figure, _ ("Showing %s of the %s terms."),
                           scope_format_size (n_kept).text,
                           scope_format_size (dataset->ontology->n_terms).text);
  if (terms->subgraph->n_cut > 0)
    scope_figure_add_note (figure,
                           ngettext ("%s edge is left out to break a cycle.",
                                     "%s edges are left out to break cycles.",
                                     terms->subgraph->n_cut),
                           scope_format_size (terms->subgraph->n_cut).text);
  if (scope_dataset_count_scores (dataset) > MAX (terms->shown.n_models, SCOPE_MAX_MODELS) &&
      !SCOPE_TERM_FIGURE_GET_CLASS (figure)->lists_matches_only &&
      !scope_term_figure_shows_winners (figure))
    scope_figure_warn (figure, _ ("Showing %u of the %u columns of numbers."),
                       terms->shown.n_models, scope_dataset_count_scores (dataset));
  return TRUE;
}

static void
summarize (ScopeFigure *figure, ScopeInfoList *info)
{
  const ScopeTerms *terms = scope_term_figure_get_terms (figure);
  guint n_scored = 0;
  guint n_matches = 0;

  for (guint node = 0; node < terms->subgraph->graph->n_nodes; node++)
    {
      n_scored += scope_shown_columns_have (&terms->shown, terms->subgraph->terms[node]);
      n_matches += terms->matches != NULL && terms->matches[node];
    }

  scope_info_list_add_size (info, _ ("Terms"), terms->subgraph->graph->n_nodes);
  if (terms->shown.n_models > 0)
    scope_info_list_add_size (info, _ ("With a score"), n_scored);
  if (terms->matches != NULL)
    scope_info_list_add_size (info, _ ("Found"), n_matches);
}

static guint
get_node (ScopeFigure *figure, guint id)
{
  return g_array_index (scope_term_figure_get_terms (figure)->rows, guint, SCOPE_ID_INDEX (id));
}

static void
describe (ScopeFigure *figure, guint id, ScopeInfoList *info)
{
  const ScopeTerms *terms = scope_term_figure_get_terms (figure);
  guint node = get_node (figure, id);
  const ScopeEntity *term = scope_terms_get (terms, node);
  g_autoptr (GPtrArray) synonyms = scope_ontology_list_values (terms->dataset->ontology,
                                                               terms->subgraph->terms[node],
                                                               SCOPE_SYNONYM);

  info->title = g_strdup (term->name);
  scope_info_list_add (info, _ ("Id"), "%s", term->id);
  if (scope_terms_get_winner_name (terms, node) != NULL)
    scope_info_list_add (info, _ ("Best model"), "%s", scope_terms_get_winner_name (terms, node));

  for (guint value = 0; value < scope_terms_count_values (terms); value++)
    {
      double number = scope_terms_get_value (terms, node, value);

      if (scope_terms_get_value_name (terms, value) != NULL)
        scope_info_list_add (info, scope_terms_get_value_name (terms, value), "%s",
                             isnan (number) ? _ ("none")
                                            : scope_terms_format_value (terms, node, value).text);
    }

  scope_info_list_add_size (info, _ ("Layer"), terms->layers[node]);
  if (term->namespace != NULL)
    scope_info_list_add (info, _ ("Namespace"), "%s", term->namespace);
  if (term->definition != NULL)
    scope_info_list_add (info, _ ("Definition"), "%s", term->definition);
  else if (synonyms->len > 0)
    scope_info_list_add_list (info, _ ("Synonyms"), synonyms);
}

static void
list_members (ScopeFigure *figure, guint id, ScopeMembers *members)
{
  const ScopeTerms *terms = scope_term_figure_get_terms (figure);
  g_autoptr (GString) label = g_string_new (NULL);

  if (SCOPE_ID_KIND (id) != SCOPE_TERM)
    return;

  scope_terms_list_outcomes (terms, get_node (figure, id), members);
  for (guint way = 0; way < 2; way++)
    {
      g_autofree gboolean *kin = scope_terms_flag_kin (terms, get_node (figure, id), way);
      GPtrArray *names = scope_members_add_group (members, way == SCOPE_UP ? _ ("Ancestors")
                                                                           : _ ("Descendants"));

      for (guint node = 0; node < terms->subgraph->graph->n_nodes; node++)
        if (kin[node] && node != get_node (figure, id))
          {
            g_string_printf (label, "%s (%s)", scope_terms_get (terms, node)->name,
                             scope_iri_get_local_name (scope_terms_get (terms, node)->id));
            g_ptr_array_add (names, g_string_chunk_insert_const (terms->labels, label->str));
          }
    }
}

static ScopeSelection *
identify (ScopeFigure *figure, guint id)
{
  if (SCOPE_ID_KIND (id) != SCOPE_TERM)
    return NULL;
  return scope_figure_new_selection (
      figure, SCOPE_SELECTION_TERM, NULL,
      &scope_term_figure_get_terms (figure)->subgraph->terms[get_node (figure, id)], 1);
}

static guint
locate (ScopeFigure *figure, const ScopeSelection *selection)
{
  const ScopeTerms *terms = scope_term_figure_get_terms (figure);
  guint term = scope_figure_find_selected (figure, selection, SCOPE_SELECTION_TERM);
  guint node = term != SCOPE_NONE ? scope_subgraph_find (terms->subgraph, term) : SCOPE_NONE;
  guint row;

  return g_array_binary_search (terms->rows, &node, scope_indices_compare, &row)
             ? SCOPE_ID (SCOPE_TERM, row)
             : 0;
}

/* A field for each value follows. */
enum
{
  FIELD_ID,
  FIELD_SHORT_ID,
  FIELD_NAME,
  FIELD_NAMESPACE,
  FIELD_LAYER,
  FIELD_WINNER,
  FIELD_FOUND,
  FIELD_FIRST_VALUE,
};

static ScopeDatum
get_datum (gpointer figure, guint row, guint field)
{
  const ScopeTerms *terms = scope_term_figure_get_terms (figure);
  guint node = g_array_index (terms->rows, guint, row);
  const ScopeEntity *term = scope_terms_get (terms, node);

  switch (field)
    {
    case FIELD_ID:
      return scope_datum_text (term->id);
    case FIELD_SHORT_ID:
      return scope_datum_text (scope_iri_get_local_name (term->id));
    case FIELD_NAME:
      return scope_datum_text (term->name);
    case FIELD_NAMESPACE:
      return scope_datum_text (term->namespace);
    case FIELD_LAYER:
      return scope_datum_number (terms->layers[node]);
    case FIELD_WINNER:
      return scope_datum_text (scope_terms_get_winner_name (terms, node));
    case FIELD_FOUND:
      return scope_datum_number (terms->matches[node]);
    default:
      return scope_datum_number (scope_terms_get_value (terms, node, field - FIELD_FIRST_VALUE));
    }
}

/* A sheet has the names of the dataset's columns. JSON has only fixed keys, and those names apart.
 */
static const char *
get_value_key (const ScopeTerms *terms, guint value, ScopeRowsUse use)
{
  static const char *const keys[SCOPE_N_VALUES] = { "first", "second", "difference", "importance" };

  if (use == SCOPE_ROWS_JSON || value == SCOPE_VALUE_DIFFERENCE || value == SCOPE_VALUE_IMPORTANCE)
    return value < SCOPE_N_VALUES ? keys[value] : NULL;
  return scope_terms_get_value_name (terms, value);
}

static void
list_rows (ScopeFigure *figure, ScopeRows *rows)
{
  const ScopeTerms *terms = scope_term_figure_get_terms (figure);
  const ScopeColumn columns[] = {
    { FIELD_ID, "id", NULL, SCOPE_DATUM_TEXT },
    { FIELD_SHORT_ID, NULL, _ ("Id"), SCOPE_DATUM_TEXT },
    { FIELD_NAME, "name", _ ("Name"), SCOPE_DATUM_TEXT, .expands = TRUE },
    { FIELD_NAMESPACE, "namespace", NULL, SCOPE_DATUM_TEXT, SCOPE_ROWS_SHEET },
    { FIELD_LAYER, "layer", terms->shown.n_models == 0 ? _ ("Layer") : NULL },
    { FIELD_WINNER, scope_terms_have_rivals (terms) ? "winner" : NULL, NULL, SCOPE_DATUM_TEXT,
      SCOPE_ROWS_JSON },
    { FIELD_FOUND, terms->matches != NULL ? "found" : NULL, NULL, SCOPE_DATUM_BOOLEAN,
      SCOPE_ROWS_JSON },
  };

  rows->n_rows = terms->rows->len;
  scope_rows_add_columns (rows, columns, G_N_ELEMENTS (columns), get_datum, figure);

  for (guint value = 0; value < scope_terms_count_values (terms); value++)
    {
      ScopeColumn column = { FIELD_FIRST_VALUE + value, get_value_key (terms, value, rows->use),
                             scope_terms_get_value_name (terms, value) };

      if (column.title != NULL)
        scope_rows_add_columns (rows, &column, 1, get_datum, figure);
    }
}

JsonArray *
scope_term_figure_add_json_terms (ScopeFigure *self, JsonObject *report)
{
  const ScopeTerms *terms = scope_term_figure_get_terms (self);
  JsonArray *entries = scope_figure_add_json_rows (self, report, "terms");

  for (guint row = 0; row < terms->rows->len; row++)
    {
      guint node = g_array_index (terms->rows, guint, row);
      JsonObject *columns = json_object_new ();

      for (guint value = SCOPE_N_VALUES; value < scope_terms_count_values (terms); value++)
        if (!isnan (scope_terms_get_value (terms, node, value)))
          scope_json_set_number (columns, get_column (terms, value)->name,
                                 scope_terms_get_value (terms, node, value));
      json_object_set_object_member (json_array_get_object_element (entries, row), "columns",
                                     columns);
    }

  return entries;
}

static void
scope_term_figure_class_init (ScopeTermFigureClass *klass)
{
  ScopeFigureClass *figure_class = SCOPE_FIGURE_CLASS (klass);

  figure_class->result_size = sizeof (ScopeTerms);
  figure_class->lay_out = lay_out;
  figure_class->summarize = summarize;
  figure_class->describe = describe;
  figure_class->list_members = list_members;
  figure_class->identify = identify;
  figure_class->locate = locate;
  figure_class->list_rows = list_rows;
}

static void
scope_term_figure_init (ScopeTermFigure *self)
{
}
