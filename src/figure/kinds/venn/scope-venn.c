#include "figure/kinds/venn/scope-venn.h"

#include <glib/gi18n.h>

#include "core/util/scope-error.h"
#include "figure/diagram/scope-diagram.h"
#include "figure/kinds/venn/scope-venn-curves.h"

/* In sizes of the diagram: how closely the middle of a region is sought. */
#define TOLERANCE 5e-4

typedef struct
{
  ScopeShownSets shown;
  ScopeDiagram *diagram;
} Result;

struct _ScopeVenn
{
  ScopeSetFigure parent_instance;

  Result *result;
};

G_DEFINE_FINAL_TYPE (ScopeVenn, scope_venn, SCOPE_TYPE_SET_FIGURE)

static const ScopeDiagram *
get_diagram (ScopeFigure *figure)
{
  return SCOPE_VENN (figure)->result->diagram;
}

static ScopeSets *
choose_sets (ScopeFigure *figure, GError **error)
{
  g_autoptr (GError) refusal = NULL;
  g_autoptr (ScopeSets) shown = scope_figure_select_sets (figure, &refusal);

  if (g_error_matches (refusal, SCOPE_ERROR, SCOPE_ERROR_LIMIT) ||
      (shown != NULL && scope_sets_get_count (shown) < 2))
    {
      g_set_error_literal (
          error, SCOPE_ERROR, SCOPE_ERROR_LIMIT,
          _ ("A Venn diagram has from two to six sets. Choose that many, or use UpSet."));
      return NULL;
    }
  if (shown == NULL)
    {
      g_propagate_error (error, g_steal_pointer (&refusal));
      return NULL;
    }

  if (scope_sets_get_count (scope_figure_get_dataset (figure)->sets) > SCOPE_VENN_MOST_SETS &&
      scope_settings_get_strv (scope_figure_get_settings (figure), "show") == NULL)
    {
      scope_figure_warn (
          figure, _ ("A Venn diagram has at most six sets. Choose which, or see all in UpSet."));
      scope_figure_suggest (figure, "upset");
    }

  return g_steal_pointer (&shown);
}

/* Those that have members come first, as the intersections do. */
static void
list_regions (ScopeDiagram *diagram)
{
  guint n_sets = scope_sets_get_count (diagram->sets);
  g_autoptr (GPtrArray) polygons = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  g_autofree ScopeRegionOutline **outlines = NULL;

  for (guint s = 0; s < n_sets; s++)
    g_ptr_array_add (polygons, scope_curve_list_points (&diagram->curves[s]));
  outlines = scope_region_outlines_of_polygons ((GArray **) polygons->pdata, n_sets, TOLERANCE);

  for (guint i = 0; i < diagram->intersections->n_items; i++)
    {
      const ScopeIntersection *item = &diagram->intersections->items[i];
      ScopeDiagramRegion region = { scope_intersection_get_mask (item), item->size,
                                    .intersection = item };

      region.outline = g_steal_pointer (&outlines[region.sets]);
      g_array_append_val (diagram->regions, region);
    }

  for (ScopeMask sets = 1; sets < scope_mask_bit (n_sets); sets++)
    if (outlines[sets] != NULL)
      g_array_append_vals (diagram->regions,
                           &(ScopeDiagramRegion){ sets, .outline = outlines[sets] }, 1);
}

static gboolean
lay_out (ScopeFigure *figure, ScopeProgress *progress, GError **error)
{
  Result *self = SCOPE_VENN (figure)->result;
  ScopeSettings *settings = scope_figure_get_settings (figure);
  g_autoptr (ScopeSets) sets = choose_sets (figure, error);

  if (sets == NULL)
    return FALSE;

  scope_progress_begin (progress, _ ("Finding intersections"));
  self->diagram = scope_diagram_new (figure, sets);
  scope_figure_keep (figure,
                     scope_venn_make_curves (scope_sets_get_count (sets), self->diagram->curves),
                     g_ptr_array_unref);
  self->diagram->view = scope_diagram_get_bounds (self->diagram);
  self->diagram->writes_zeros = scope_settings_get_int (settings, "zeros");
  self->diagram->shades_by_size = scope_settings_get_int (settings, "fill");
  list_regions (self->diagram);
  return TRUE;
}

static void
draw (ScopeFigure *figure, ScopeScene *scene)
{
  scope_diagram_draw (get_diagram (figure), figure, scene);
}

static void
describe (ScopeFigure *figure, guint id, ScopeInfoList *info)
{
  scope_diagram_describe (get_diagram (figure), figure, id, info);
}

static gboolean
get_part (ScopeFigure *figure, guint id, ScopePart *part)
{
  return scope_diagram_get_part (get_diagram (figure), id, part);
}

static void
write_curve (const ScopeDiagram *diagram, guint set, JsonObject *entry)
{
  g_autoptr (GArray) points = scope_curve_list_points (&diagram->curves[set]);
  JsonArray *pairs;

  json_object_set_string_member (entry, "name", scope_sets_get (diagram->sets, set)->name);
  scope_json_set_number (entry, "size", scope_sets_get (diagram->sets, set)->size);
  pairs = scope_json_add_array (entry, "points");

  for (guint i = 0; i < points->len; i++)
    {
      JsonArray *pair = json_array_sized_new (2);

      json_array_add_double_element (pair, g_array_index (points, ScopePoint, i).x);
      json_array_add_double_element (pair, g_array_index (points, ScopePoint, i).y);
      json_array_add_array_element (pairs, pair);
    }
}

static void
write_json (ScopeFigure *figure, JsonObject *report)
{
  const ScopeDiagram *diagram = get_diagram (figure);
  JsonArray *curves = scope_json_add_array (report, "curves");

  for (guint s = 0; s < scope_sets_get_count (diagram->sets); s++)
    write_curve (diagram, s, scope_json_append_object (curves));

  scope_figure_add_json_rows (figure, report, "regions");
  if (!isnan (diagram->rest))
    scope_json_set_number (report, "in_no_set", diagram->rest);
}

enum
{
  FIELD_X,
  FIELD_Y,
};

static ScopeDatum
get_datum (gpointer diagram, guint row, guint field)
{
  ScopePoint pole = scope_diagram_get_region (diagram, row)->outline->pole;

  return scope_datum_number (field == FIELD_X ? pole.x : pole.y);
}

static void
list_rows (ScopeFigure *figure, ScopeRows *rows)
{
  static const ScopeColumn columns[] = {
    { FIELD_X, "x", .only = SCOPE_ROWS_JSON },
    { FIELD_Y, "y", .only = SCOPE_ROWS_JSON },
  };
  ScopeDiagram *diagram = SCOPE_VENN (figure)->result->diagram;

  scope_set_figure_add_columns (figure, rows);
  scope_diagram_add_rows (diagram, rows);
  scope_rows_add_columns (rows, columns, G_N_ELEMENTS (columns), get_datum, diagram);
}

static void
write_caption (ScopeFigure *figure, GString *caption)
{
  const ScopeSets *sets = get_diagram (figure)->sets;

  g_string_append_printf (caption, _ ("Venn diagram; sets: %s, elements: %s."),
                          scope_format_size (scope_sets_get_count (sets)).text,
                          scope_format_size (scope_sets_get_union_size (sets)).text);
  g_string_append_printf (caption, " %s",
                          _ ("Each region has the elements that lie in exactly those sets. Areas "
                             "are not in proportion."));
  if (scope_sets_get_count (sets) == SCOPE_VENN_MOST_SETS)
    g_string_append_printf (caption, " %s",
                            _ ("The curves follow the construction of Edwards (1989)."));
  if (get_diagram (figure)->directions != NULL &&
      scope_settings_get_int (scope_figure_get_settings (figure), "directions"))
    g_string_append_printf (caption, " %s",
                            _ ("↑ up in all of a region’s sets, ↓ down in all, ↕ mixed."));
}

static void
scope_venn_class_init (ScopeVennClass *klass)
{
  ScopeFigureClass *figure_class = SCOPE_FIGURE_CLASS (klass);

  scope_figure_class_bind_result (figure_class, ScopeVenn, result);
  figure_class->lay_out = lay_out;
  figure_class->draw = draw;
  figure_class->write_caption = write_caption;
  figure_class->describe = describe;
  SCOPE_SET_FIGURE_CLASS (klass)->get_part = get_part;
  figure_class->write_json = write_json;
  figure_class->list_rows = list_rows;
}

static void
scope_venn_init (ScopeVenn *self)
{
}
