#include "figure/boxes/scope-list-figure.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"
#include "figure/boxes/scope-cell.h"
#include "figure/boxes/scope-headers.h"

#define NAME_WIDTH 230
#define LEAST_COLUMN_WIDTH 50
#define GROUP_HEIGHT 16
#define MARK_HEIGHT 9
#define MOST_ROWS 1000
#define HEADER_COLOR 0xe3e3e8ffU
#define GROUP_COLOR 0xf1f1f4ffU
#define MARK_COLOR 0x62626cffU

struct _ScopeGridFigure
{
  ScopeListFigure parent_instance;
};

G_DEFINE_FINAL_TYPE (ScopeGridFigure, scope_grid_figure, SCOPE_TYPE_LIST_FIGURE)

static gboolean
lay_out (ScopeFigure *figure, ScopeProgress *progress, GError **error)
{
  if (!SCOPE_FIGURE_CLASS (scope_grid_figure_parent_class)->lay_out (figure, progress, error))
    return FALSE;

  if (scope_list_figure_get_rows (figure)->len > MOST_ROWS)
    scope_figure_add_note (figure,
                           _ ("Showing the first %s rows; the exported table has them all."),
                           scope_format_size (MOST_ROWS).text);
  return TRUE;
}

static int
compare_groups (gconstpointer a, gconstpointer b, gpointer view)
{
  return g_strcmp0 (scope_membership_view_get_group (view, *(const guint *) a),
                    scope_membership_view_get_group (view, *(const guint *) b));
}

/* A mark is longer the more frequent the effect, so that it reads without colour too. */
static void
draw_mark (ScopeScene *scene,
           const ScopeMembershipView *view,
           ScopePalette palette,
           const ScopeMembership *cell,
           ScopeRect place)
{
  guint length = !view->graded                                ? 2
                 : cell->frequency != SCOPE_FREQUENCY_UNKNOWN ? cell->frequency
                                                              : 3;
  ScopePoint middle = scope_rect_center (place);

  if (cell->age_to > 0)
    scope_cell_draw_ages (scene, cell,
                          scope_rect_around (middle, scope_rect_width (place) - 6, MARK_HEIGHT));
  else
    scope_cell_draw (scene, view, cell, palette,
                     scope_rect_around (middle, length * MARK_HEIGHT * 0.9, MARK_HEIGHT),
                     MARK_COLOR);
}

static void
draw_group (ScopeScene *scene, const char *group, ScopeRect band)
{
  static const ScopeTextStyle style = { { 9, TRUE }, SCOPE_COLOR_INK };
  g_auto (GStrv) line = scope_typesetter_wrap (scope_scene_get_typesetter (scene),
                                               group != NULL ? group : _ ("Other"), style.font,
                                               scope_rect_width (band) - 8, 1);

  scope_scene_add_rect (scene, band, &(ScopeStyle){ .fill = GROUP_COLOR });
  scope_scene_add_text (scene, line[0], (ScopePoint){ band.left + 4, scope_rect_center (band).y },
                        &style);
}

static void
draw (ScopeFigure *figure, ScopeScene *scene)
{
  const ScopeMembershipView *view = scope_list_figure_get_view (figure);
  const GArray *rows = scope_list_figure_get_rows (figure);
  ScopePalette palette = scope_settings_get_int (scope_figure_get_settings (figure), "palette");
  guint n_columns = scope_sets_get_count (view->columns);
  g_autofree guint *order = scope_indices_new (n_columns);
  g_autofree double *edges = g_new (double, n_columns + 1);
  ScopeHeaders headers = scope_headers_fit (view->columns, scope_scene_get_typesetter (scene),
                                            LEAST_COLUMN_WIDTH, 0);
  double width = headers.column_width;
  ScopeRect header = { 0.4, -headers.name_height - 1, width - 0.4, -1 };
  const char *group = NULL;
  double top = 0;

  g_qsort_with_data (order, (int) n_columns, sizeof *order, compare_groups, (gpointer) view);
  for (guint place = 0; place <= n_columns; place++)
    edges[place] = place * width;
  scope_headers_draw_groups (view, order, scene, edges, header.top);
  for (guint place = 0; place < n_columns; place++)
    scope_headers_draw (&headers, scene, order[place],
                        (ScopeRect){ header.left + place * width, header.top,
                                     header.right + place * width, header.bottom },
                        0, HEADER_COLOR);
  scope_scene_mark_head (scene);
  scope_scene_set_scrolling (scene, SCOPE_SCROLLS_FROM_TOP);

  for (guint i = 0; i < MIN (rows->len, MOST_ROWS); i++)
    {
      const ScopeListFigureRow *row = &g_array_index (rows, ScopeListFigureRow, i);
      double height;

      if (row->group != group)
        {
          group = row->group;
          draw_group (scene, group,
                      (ScopeRect){ -NAME_WIDTH, top, n_columns * width, top + GROUP_HEIGHT });
          top += GROUP_HEIGHT;
        }

      height = scope_list_figure_draw_name (figure, scene, i, NULL,
                                            (ScopePoint){ -NAME_WIDTH, top }, NAME_WIDTH);
      for (guint place = 0; place < n_columns; place++)
        if ((row->columns >> order[place] & 1) != 0)
          draw_mark (scene, view, palette,
                     scope_membership_view_get_cell (view, row->name, order[place]),
                     scope_rect_make (place * width, top, width, height));

      top += height;
      scope_scene_add_line (scene, (ScopePoint){ -NAME_WIDTH, top },
                            (ScopePoint){ n_columns * width, top },
                            &(ScopeStyle){ .stroke = SCOPE_COLOR_RULE, .line_width = 0.5 });
    }

  scope_cell_draw_legend (scene, view, palette, FALSE);
}

static void
scope_grid_figure_class_init (ScopeGridFigureClass *klass)
{
  SCOPE_FIGURE_CLASS (klass)->lay_out = lay_out;
  SCOPE_FIGURE_CLASS (klass)->draw = draw;
}

static void
scope_grid_figure_init (ScopeGridFigure *self)
{
}
