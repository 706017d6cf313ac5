#include "figure/kinds/grid/scope-grid-figure.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"
#include "figure/membership/scope-cell.h"
#include "figure/membership/scope-headers.h"

/* These lengths are in sizes of the smallest type. */
#define LEAST_NAME_WIDTH 12
#define MOST_NAME_WIDTH 40
#define LEAST_COLUMN_WIDTH 1.6
#define AGE_COLUMN_WIDTH 3.2
#define OWN_COLUMN_WIDTH 8

/* The names give way to flat headers, down to this share of the width. */
#define LEAST_NAME_SHARE 0.3

#define LONGEST_MARK 5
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
  double height = scope_cell_get_bar_height (scene);
  double room = 0.9 * scope_rect_width (place);
  double step = MIN (height, room / (view->graded ? LONGEST_MARK : length));

  if (cell->age_to > 0)
    scope_cell_draw_ages (scene, cell, scope_rect_around (middle, room, height));
  else
    scope_cell_draw (scene, view, cell, palette,
                     scope_rect_around (middle, length * step, 0.85 * height), MARK_COLOR);
}

/* Returns the height of the band. */
static double
draw_group (ScopeScene *scene, const char *group, ScopeRect band)
{
  ScopeTextStyle style = { { scope_page_get_text_size (scope_scene_get_page (scene)), TRUE },
                           SCOPE_COLOR_INK };
  double padding = 0.4 * style.font.size;
  g_auto (GStrv) lines = scope_typesetter_wrap (scope_scene_get_typesetter (scene),
                                                group != NULL ? group : _ ("Other"), style.font,
                                                scope_rect_width (band) - 2 * padding, 4);

  band.bottom = band.top + g_strv_length (lines) * style.font.size * SCOPE_LINE_SPACING + padding;
  scope_scene_add_rect (scene, band, &(ScopeStyle){ .fill = GROUP_COLOR });
  scope_scene_add_lines (scene, (const char *const *) lines,
                         (ScopePoint){ band.left + padding, scope_rect_center (band).y }, &style);
  return scope_rect_height (band);
}

static gboolean
has_ages (ScopeFigure *figure)
{
  const ScopeMembershipView *view = scope_list_figure_get_view (figure);

  for (guint c = 0; view->dataset->attributes != NULL && c < scope_sets_get_count (view->columns);
       c++)
    {
      const GArray *names = scope_sets_get (view->columns, c)->members;

      for (guint i = 0; i < names->len; i++)
        if (scope_membership_view_get_cell (view, g_array_index (names, guint, i), c)->age_to > 0)
          return TRUE;
    }

  return FALSE;
}

/* Names take what they need for one line each, less what keeps the headers flat or at least apart.
 */
static double
choose_name_width (ScopeFigure *figure, ScopeScene *scene)
{
  const ScopeSets *columns = scope_list_figure_get_view (figure)->columns;
  guint n_columns = scope_sets_get_count (columns);
  double size = scope_scene_get_page (scene)->font_size;
  double room = scope_scene_get_room (scene).x;
  double wanted = fmin (scope_list_figure_measure_names (figure, scene, MOST_ROWS),
                        MOST_NAME_WIDTH * size);
  double least_column = (has_ages (figure) ? AGE_COLUMN_WIDTH : LEAST_COLUMN_WIDTH) * size;
  double beside_flat = room - n_columns * fmax (least_column,
                                                scope_headers_measure_flat (columns, scene, size));
  double beside_upward = room - n_columns * least_column;

  if (beside_flat >= MAX (LEAST_NAME_SHARE * room, LEAST_NAME_WIDTH * size))
    return MIN (wanted, beside_flat);
  return fmin (wanted,
               fmax (fmin (beside_upward, 0.6 * room), fmin (LEAST_NAME_WIDTH * size, 0.6 * room)));
}

static double
choose_column_width (const ScopeSets *columns, ScopeScene *scene, double total)
{
  const ScopePage *page = scope_scene_get_page (scene);
  double width = scope_headers_share_width (columns, scene, total);

  if (page->width > 0)
    return width;
  return fmin (width,
               fmax (OWN_COLUMN_WIDTH * page->font_size,
                     scope_headers_measure_flat (columns, scene, scope_page_get_text_size (page))));
}

static void
write_caption (ScopeFigure *figure, GString *caption)
{
  g_string_append (caption, _ ("Table of memberships, after Lamy et al. 2017. A mark shows that "
                               "the row belongs to the column."));
  if (scope_list_figure_get_view (figure)->graded)
    g_string_append_printf (
        caption, " %s",
        _ ("A longer mark is a more frequent effect, and a dotted one is of unknown frequency."));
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
  double name_width = choose_name_width (figure, scene);
  double width = choose_column_width (view->columns, scene,
                                      scope_scene_get_room (scene).x - name_width);
  ScopeHeaders headers = scope_headers_fit (view->columns, figure, scene, width);
  double head_top = -scope_headers_get_height (&headers);
  const char *group = NULL;
  double top = 0;

  g_qsort_with_data (order, (int) n_columns, sizeof *order, compare_groups, (gpointer) view);
  for (guint place = 0; place <= n_columns; place++)
    edges[place] = place * width;
  scope_headers_draw_groups (view, order, scene, edges, head_top);
  for (guint place = 0; place < n_columns; place++)
    scope_headers_draw (&headers, scene, order[place], place,
                        scope_headers_get_rect (&headers, edges, place, head_top),
                        &(ScopeStyle){ .fill = HEADER_COLOR });
  scope_scene_mark_head (scene);
  scope_scene_set_scrolling (scene, SCOPE_SCROLLS_FROM_TOP);

  for (guint i = 0; i < MIN (rows->len, MOST_ROWS); i++)
    {
      const ScopeListFigureRow *row = &g_array_index (rows, ScopeListFigureRow, i);
      double height;

      if (row->group != group)
        {
          group = row->group;
          top += draw_group (scene, group, (ScopeRect){ -name_width, top, n_columns * width, top });
        }

      height = scope_list_figure_draw_name (figure, scene, i, NULL,
                                            (ScopePoint){ -name_width, top }, name_width);
      for (guint place = 0; place < n_columns; place++)
        if ((row->columns >> order[place] & 1) != 0)
          draw_mark (scene, view, palette,
                     scope_membership_view_get_cell (view, row->name, order[place]),
                     scope_rect_make (place * width, top, width, height));

      top += height;
      scope_scene_add_line (scene, (ScopePoint){ -name_width, top },
                            (ScopePoint){ n_columns * width, top },
                            &(ScopeStyle){ .stroke = SCOPE_COLOR_RULE, .line_width = 0.5 });
    }

  scope_scene_mark_foot (scene);
  scope_cell_draw_legend (scene, view, palette, FALSE);
}

static void
scope_grid_figure_class_init (ScopeGridFigureClass *klass)
{
  SCOPE_FIGURE_CLASS (klass)->lay_out = lay_out;
  SCOPE_FIGURE_CLASS (klass)->draw = draw;
  SCOPE_FIGURE_CLASS (klass)->write_caption = write_caption;
}

static void
scope_grid_figure_init (ScopeGridFigure *self)
{
}
