#include "figure/scope-kinds.h"

#include <glib/gi18n.h>

#include "figure/boxes/scope-boxes.h"
#include "figure/boxes/scope-list-figure.h"
#include "figure/boxes/scope-rainbio.h"
#include "figure/euler/scope-euler.h"
#include "figure/scope-intersection-table.h"
#include "figure/scope-set-settings.h"
#include "figure/terms/scope-term-figure.h"

/* Up to here each element can have a column that is still easy to follow. */
#define FEW_ELEMENTS 40

/* An ontology with more is not there just to hold a comparison. */
#define FEW_TERMS 60

static gboolean
has_sets (const ScopeDataset *dataset)
{
  return dataset->sets != NULL;
}

static gboolean
has_members (const ScopeDataset *dataset)
{
  return has_sets (dataset) && scope_sets_have_members (dataset->sets);
}

static gboolean
has_terms (const ScopeDataset *dataset)
{
  return dataset->ontology != NULL && (dataset->ontology->n_terms > 0 || !has_sets (dataset));
}

static gboolean
has_scores (const ScopeDataset *dataset)
{
  return scope_dataset_count_scores (dataset) > 0;
}

static gboolean
has_attributes (const ScopeDataset *dataset)
{
  return dataset->attributes != NULL;
}

static gboolean
grid_uses_setting (const char *setting, const ScopeDataset *dataset)
{
  if (g_str_equal (setting, "important"))
    return scope_attributes_have_grades (dataset->attributes);
  if (g_str_equal (setting, "element"))
    return has_attributes (dataset);
  return g_strv_contains ((const char *[]){ "columns", "palette", NULL }, setting);
}

static gboolean
compare_uses_setting (const char *setting, const ScopeDataset *dataset)
{
  return g_strv_contains ((const char *[]){ "first", "second", NULL }, setting) ||
         (grid_uses_setting (setting, dataset) && !g_str_equal (setting, "element"));
}

static gboolean
boxes_uses_setting (const char *setting, const ScopeDataset *dataset)
{
  if (g_str_equal (setting, "together"))
    return scope_attributes_have_groups (dataset->attributes);
  return g_strv_contains ((const char *[]){ "order", "lines", NULL }, setting) ||
         grid_uses_setting (setting, dataset);
}

static gboolean
dag_uses_setting (const char *setting, const ScopeDataset *dataset)
{
  return g_str_equal (setting, "paint") ? scope_dataset_count_scores (dataset) >= 2
                                        : !g_str_equal (setting, "plots");
}

static gboolean
terms_uses_setting (const char *setting, const ScopeDataset *dataset)
{
  return !g_str_equal (setting, "paint") && !g_str_equal (setting, "plots");
}

static gboolean
plots_uses_setting (const char *setting, const ScopeDataset *dataset)
{
  return g_str_equal (setting, "plots") ? scope_dataset_get_importance (dataset) != NULL
                                        : dag_uses_setting (setting, dataset);
}

static const ScopeKind kinds[] = {
  { "rainbio", N_ ("RainBio"), N_ ("Sets as columns, intersections as boxes in proportion"),
    "scope-rainbio-symbolic", scope_rainbio_get_type, scope_rainbio_settings_get_type, has_sets,
    N_ ("Each column is a set. Each box holds the elements that are in exactly the sets that it "
        "covers, and its height shows how many.\n\nBlue boxes lie in one set, and red ones in all. "
        "A thin thread joins the pieces of a box across a column that it skips. Small "
        "intersections may be counted in larger boxes; a darker bar then shows the part that is in "
        "no other set.") },
  { "boxes", N_ ("Boxes"), N_ ("Rainbow boxes: elements as columns, sets as boxes"),
    "scope-boxes-symbolic", scope_boxes_get_type, scope_boxes_settings_get_type, has_members,
    N_ ("Each column is a thing to compare, and each box is something that the columns above it "
        "have in common.\n\nRead down a column for all that one thing has. Read along a box for "
        "who shares it. The most widely shared boxes lie at the bottom. A thin thread crosses a "
        "column that does not belong to the box, and hatching marks one that belongs only in "
        "part."),
    boxes_uses_setting },
  { "compare", N_ ("Compare"), N_ ("Two columns: what only each has, and what they share"),
    "scope-compare-symbolic", scope_comparison_get_type, scope_boxes_settings_get_type, has_members,
    N_ ("At the top left is what only the first has, and at the top right what only the second "
        "has. What they share is below, with a word on each where they differ in degree."),
    compare_uses_setting },
  { "grid", N_ ("Grid"), N_ ("Properties by group, with a mark in each column that has them"),
    "scope-grid-symbolic", scope_grid_figure_get_type, scope_boxes_settings_get_type,
    has_attributes,
    N_ ("Each row is a property, and a mark shows each column that has it. A longer mark is a more "
        "frequent effect. Tick columns at the left to see one, two or all."),
    grid_uses_setting },
  { "euler", N_ ("Euler"), N_ ("Sets as ellipses, with areas in proportion"),
    "scope-euler-symbolic", scope_euler_get_type, scope_euler_settings_get_type, has_sets,
    N_ ("Each ellipse is a set, and the area of each overlap shows how many elements lie in "
        "exactly those sets.\n\nEllipses cannot draw every case exactly. The numbers are always "
        "the true ones, and regions that are missing or should not be there are named. Click an "
        "outline to move, resize or turn its ellipse.") },
  { "table", N_ ("Table"), N_ ("All exclusive intersections, with their sizes"),
    "scope-table-symbolic", scope_intersection_table_get_type, scope_set_settings_get_type,
    has_sets },
  { "dag", N_ ("Graph"), N_ ("An ontology’s terms in layers, painted with scores"),
    "scope-dag-symbolic", scope_dag_get_type, scope_term_settings_get_type, has_terms,
    N_ ("Each box is a term, with lines up to its more general parents. The darker a box, the "
        "higher its score. With two models, the upper half is the first and the lower half the "
        "second.\n\nScroll to zoom, or with Shift to zoom only across. Drag with Shift to zoom to "
        "an area. Click a term to mark its ancestors and descendants."),
    dag_uses_setting },
  { "terms", N_ ("Terms"), N_ ("An ontology’s terms and their scores, as a table"),
    "scope-table-symbolic", scope_term_table_get_type, scope_term_settings_get_type, has_terms,
    NULL, terms_uses_setting },
  { "plots", N_ ("Plots"), N_ ("Scores against importance, and by layer"), "scope-plots-symbolic",
    scope_term_plots_get_type, scope_term_settings_get_type, has_scores,
    N_ ("In the first plot each point is a term, placed by its importance and its score, and the "
        "line is their smoothed trend. Click the legend to hide a series.\n\nIn the second, each "
        "box spans the middle half of the scores in one layer of the graph, with a line at the "
        "median. Points beyond the whiskers are outliers."),
    plots_uses_setting },
  { NULL },
};

const ScopeKind *
scope_kinds_get_all (void)
{
  return kinds;
}

const ScopeKind *
scope_kinds_find (const char *name)
{
  for (const ScopeKind *kind = kinds; kind->name != NULL; kind++)
    if (g_str_equal (kind->name, name))
      return kind;
  return NULL;
}

const ScopeKind *
scope_kinds_choose (const ScopeDataset *dataset)
{
  double n_elements = has_sets (dataset) ? scope_sets_get_union_size (dataset->sets) : 0;
  gboolean few_elements = has_sets (dataset) && n_elements <= FEW_ELEMENTS &&
                          n_elements <= 2 * scope_sets_get_count (dataset->sets);

  if (has_terms (dataset) && (!dataset->has_own_sets || has_scores (dataset)) &&
      (dataset->attributes == NULL || scope_dataset_count_scores (dataset) > 0 ||
       (dataset->ontology->n_terms > FEW_TERMS && dataset->ontology->qualifiers->len == 0)))
    return scope_kinds_find ("dag");
  if (has_attributes (dataset) && (dataset->is_annotation || n_elements <= FEW_ELEMENTS))
    return scope_kinds_find ("boxes");

  if (!has_members (dataset))
    return scope_kinds_find ("euler");
  return scope_kinds_find (few_elements ? "boxes" : "rainbio");
}
