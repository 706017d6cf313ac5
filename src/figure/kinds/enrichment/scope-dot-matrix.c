/* Several studies side by side: a column for each, and a dot where a term is enriched in it. */

#include <glib/gi18n.h>

#include "core/sets/scope-intersections.h"
#include "core/sets/scope-set-expression.h"
#include "core/util/scope-format.h"
#include "figure/kinds/enrichment/scope-dot-rows.h"

#define N_BEST 24
#define MOST_SETS 12
#define MOST_INTERSECTIONS 8
#define LABELS_SHARE 0.62
#define MOST_LEVEL_LINES 4

/* In sizes of the page's smallest type. */
#define NARROWEST_COLUMN 1.9
#define ROOMY_COLUMN 3.2
#define WIDEST_COLUMN 9
#define TALLEST_HEADER 16
#define GAP 0.5

struct _ScopeDotMatrix
{
  ScopeEnrichmentFigure parent_instance;
};

G_DEFINE_FINAL_TYPE (ScopeDotMatrix, scope_dot_matrix, SCOPE_TYPE_ENRICHMENT_FIGURE)

static gboolean
add_sets (ScopeFigure *figure, ScopeFindings *findings, GError **error)
{
  const ScopeSets *sets = findings->dataset->sets;
  g_autofree gboolean *chosen = scope_sets_choose_largest (sets, MOST_SETS);

  for (guint s = 0; s < scope_sets_get_count (sets); s++)
    {
      g_autofree char *expression = chosen[s] ? scope_set_expression_quote (sets, s) : NULL;

      if (chosen[s] && !scope_findings_add_study (findings, expression, NULL, error))
        return FALSE;
    }

  if (scope_sets_get_count (sets) > MOST_SETS)
    scope_figure_add_note (figure, _ ("Showing the %s largest of the %s sets."),
                           scope_format_size (MOST_SETS).text,
                           scope_format_size (scope_sets_get_count (sets)).text);
  return TRUE;
}

static gboolean
add_intersections (ScopeFigure *figure, ScopeFindings *findings, GError **error)
{
  const ScopeSets *sets = findings->dataset->sets;
  g_autoptr (ScopeIntersections) intersections = scope_intersections_new (sets);

  for (guint i = 0; i < MIN (intersections->n_items, MOST_INTERSECTIONS); i++)
    {
      const ScopeIntersection *item = &intersections->items[i];
      g_autofree char *expression = scope_set_expression_write_exclusive (sets, item->sets,
                                                                          item->degree);
      g_autofree char *name = scope_sets_dup_name (sets, item->sets, item->degree);
      /* Translators: the elements that are in some sets, and in no other */
      g_autofree char *only = g_strdup_printf (_ ("%s only"), name);

      if (!scope_findings_add_study (findings, expression,
                                     item->degree < scope_sets_get_count (sets) ? only : name,
                                     error))
        return FALSE;
    }

  if (intersections->n_items > MOST_INTERSECTIONS)
    scope_figure_add_note (figure, _ ("Showing the %s largest of the %s intersections."),
                           scope_format_size (MOST_INTERSECTIONS).text,
                           scope_format_size (intersections->n_items).text);
  return TRUE;
}

static gboolean
add_studies (ScopeEnrichmentFigure *figure, ScopeFindings *findings, GError **error)
{
  if (scope_settings_get_int (findings->settings, "studies") == SCOPE_STUDIES_SETS)
    return add_sets (SCOPE_FIGURE (figure), findings, error);
  return add_intersections (SCOPE_FIGURE (figure), findings, error);
}

typedef struct
{
  ScopeTextStyle style;
  GPtrArray *titles; /* of GStrv */
  double width;      /* of a column */
  double height;
} Headers;

/* The count has no space in it, so that it stays on one line. */
static char *
dup_title (const ScopeStudy *study)
{
  return g_strdup_printf (
      "%s (%s/%s)", study->title,
      scope_format_size (scope_enrichment_count (study->main, SCOPE_GENE_COUNTED)).text,
      scope_format_size (scope_enrichment_count_all (study->main)).text);
}

/* Wraps the titles to a length, each with its count. Returns FALSE if any is cut, or has too many
 * lines. */
static gboolean
wrap_titles (Headers *headers, const ScopeDotRows *rows, double length, guint most_lines)
{
  ScopeTypesetter *typesetter = scope_scene_get_typesetter (rows->scene);
  ScopeFont font = headers->style.font;
  gboolean fits = TRUE;

  g_ptr_array_set_size (headers->titles, 0);
  headers->height = 0;

  for (guint s = 0; s < rows->findings->studies->len; s++)
    {
      g_autofree char *title = dup_title (scope_findings_get_study (rows->findings, s));
      GStrv lines;

      fits &= scope_typesetter_measure_wrapped (typesetter, title, font, 0, most_lines) <= length;
      lines = scope_typesetter_wrap (typesetter, title, font, length, most_lines);
      g_ptr_array_add (headers->titles, lines);

      for (guint i = 0; lines[i] != NULL; i++)
        headers->height = fmax (headers->height,
                                headers->style.upwards
                                    ? scope_typesetter_measure (typesetter, lines[i], font)
                                    : (i + 1) * font.size * SCOPE_LINE_SPACING);
    }

  headers->height += 2 * GAP * font.size;
  return fits;
}

/* Titles are level if the columns can be wide enough for that, and otherwise turned. */
static void
plan_headers (Headers *headers, const ScopeDotRows *rows, double room)
{
  double size = headers->style.font.size;
  double widest = room / rows->findings->studies->len;

  headers->width = fmin (widest, WIDEST_COLUMN * size);
  if (wrap_titles (headers, rows, headers->width - 2 * GAP * size, MOST_LEVEL_LINES))
    return;

  headers->style.upwards = TRUE;
  headers->style.anchor = SCOPE_ANCHOR_START;
  headers->width = fmax (fmin (widest, ROOMY_COLUMN * size), NARROWEST_COLUMN * size);
  wrap_titles (headers, rows, TALLEST_HEADER * size,
               (guint) (headers->width / (size * SCOPE_LINE_SPACING)));
}

static void
draw_header (const Headers *headers, const ScopeDotRows *rows, guint study, double x)
{
  GStrv lines = headers->titles->pdata[study];
  double size = headers->style.font.size;
  double y = -GAP * size -
             (headers->style.upwards ? 0 : g_strv_length (lines) * size * SCOPE_LINE_SPACING / 2);

  scope_scene_add_rect (rows->scene,
                        scope_rect_make (x - headers->width / 2, -headers->height, headers->width,
                                         headers->height),
                        &(ScopeStyle){ SCOPE_ID (SCOPE_ENRICHED_STUDY, study), SCOPE_COLOR_PAPER });
  scope_scene_add_lines (rows->scene, (const char *const *) lines, (ScopePoint){ x, y },
                         &headers->style);
}

static void
draw_column (const ScopeDotRows *rows, guint study, double x)
{
  const ScopeFindings *findings = rows->findings;

  scope_scene_add_line (rows->scene, (ScopePoint){ x, 0 },
                        (ScopePoint){ x, rows->tops[findings->rows->len] },
                        &(ScopeStyle){ .stroke = SCOPE_COLOR_RULE,
                                       .line_width = rows->largest_radius / 10 });

  for (guint row = 0; row < findings->rows->len; row++)
    if (scope_dot_rows_shows (rows, scope_findings_get_result (findings, row, study)))
      scope_dot_rows_draw_dot (rows, scope_findings_get_result (findings, row, study),
                               (ScopePoint){ x, scope_dot_rows_get_middle (rows, row) },
                               SCOPE_ID (SCOPE_ENRICHED_CELL,
                                         row * findings->studies->len + study));
}

static void
draw (ScopeFigure *figure, ScopeScene *scene)
{
  guint n_studies = scope_enrichment_figure_get_findings (figure)->studies->len;
  double size = scope_scene_get_page (scene)->font_size;
  double room = scope_scene_get_room (scene).x;
  double most_width = fmax (fmin (LABELS_SHARE * room, room - n_studies * NARROWEST_COLUMN * size),
                            room / 4);
  g_autoptr (GPtrArray) titles = g_ptr_array_new_with_free_func ((GDestroyNotify) g_strfreev);
  Headers headers = { { { size }, SCOPE_COLOR_INK, SCOPE_ANCHOR_MIDDLE }, titles };
  g_auto (ScopeDotRows) rows = { 0 };

  /* The names decide the columns' width, and the headers then what height is left for the names. */
  scope_dot_rows_init (&rows, figure, scene);
  scope_dot_rows_fit (&rows, most_width, 0);
  plan_headers (&headers, &rows, room - rows.label_width);
  scope_dot_rows_fit (&rows, fmax (room - n_studies * headers.width, rows.label_width),
                      headers.height);

  scope_scene_reserve (scene,
                       scope_rect_make (0, -headers.height, rows.label_width, headers.height));
  for (guint s = 0; s < n_studies; s++)
    draw_header (&headers, &rows, s, rows.label_width + (s + 0.5) * headers.width);
  scope_scene_mark_head (scene);

  scope_dot_rows_draw_labels (&rows, rows.label_width + n_studies * headers.width);
  for (guint s = 0; s < n_studies; s++)
    draw_column (&rows, s, rows.label_width + (s + 0.5) * headers.width);

  scope_scene_mark_foot (scene);
  scope_dot_rows_draw_legend (&rows);
}

static void
describe (ScopeFigure *figure, guint id, ScopeInfoList *info)
{
  SCOPE_FIGURE_CLASS (scope_dot_matrix_parent_class)->describe (figure, id, info);
  if (SCOPE_ID_KIND (id) == SCOPE_ENRICHED_STUDY &&
      scope_figure_get_dataset (figure)->ontology != NULL)
    scope_info_list_add (info, _ ("To compare"), "%s", _ ("click this header, then another"));
}

/* Two headers, one after the other, are compared on the graph. */
static const char *
pair (ScopeFigure *figure, guint first, guint second, ScopeSettings *settings)
{
  const ScopeFindings *findings = scope_enrichment_figure_get_findings (figure);

  if (SCOPE_ID_KIND (first) != SCOPE_ENRICHED_STUDY ||
      SCOPE_ID_KIND (second) != SCOPE_ENRICHED_STUDY || findings->dataset->ontology == NULL)
    return NULL;

  g_object_set (settings, "of",
                scope_findings_get_study (findings, SCOPE_ID_INDEX (first))->expression, "against",
                scope_findings_get_study (findings, SCOPE_ID_INDEX (second))->expression, NULL);
  return scope_enrich_graph_kind.name;
}

static void
write_caption (ScopeFigure *figure, GString *caption)
{
  g_string_append (caption, _ ("Each column is a study, headed by how many of its genes were "
                               "counted. A dot marks a term that is enriched in it; its area shows "
                               "how many genes have the term, and its colour the q-value."));
  scope_enrichment_write_caption (figure, caption);
}

static void
scope_dot_matrix_class_init (ScopeDotMatrixClass *klass)
{
  ScopeFigureClass *figure_class = SCOPE_FIGURE_CLASS (klass);

  figure_class->draw = draw;
  figure_class->describe = describe;
  figure_class->pair = pair;
  figure_class->write_caption = write_caption;
  SCOPE_ENRICHMENT_FIGURE_CLASS (klass)->n_best = N_BEST;
  SCOPE_ENRICHMENT_FIGURE_CLASS (klass)->groups_rows = TRUE;
  SCOPE_ENRICHMENT_FIGURE_CLASS (klass)->add_studies = add_studies;
}

static void
scope_dot_matrix_init (ScopeDotMatrix *self)
{
}
