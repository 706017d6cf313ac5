#include "figure/boxes/scope-list-figure.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"
#include "figure/boxes/scope-cell.h"

#define GROUP_WIDTH 100
#define SIDE_WIDTH 215
#define GAP 6
#define TITLE_HEIGHT 20
#define MARK_WIDTH 7
#define MOST_ROWS_A_PART 150
#define SHARED_COLOR 0xe3e3e8ffU

typedef enum
{
  ONLY_FIRST,
  ONLY_SECOND,
  SHARED,
  N_PARTS,
} Part;

struct _ScopeComparison
{
  ScopeListFigure parent_instance;

  guint columns[2]; /* the first and the second, which may be the same */
  guint sizes[N_PARTS];
};

G_DEFINE_FINAL_TYPE (ScopeComparison, scope_comparison, SCOPE_TYPE_LIST_FIGURE)

static const ScopeListFigureRow *
get_row (ScopeComparison *self, guint row)
{
  return &g_array_index (scope_list_figure_get_rows (self), ScopeListFigureRow, row);
}

static const ScopeSet *
get_column (ScopeComparison *self, guint side)
{
  return scope_sets_get (scope_list_figure_get_view (self)->columns, self->columns[side]);
}

static Part
get_part (ScopeComparison *self, guint row)
{
  ScopeMask columns = get_row (self, row)->columns;

  if ((columns >> self->columns[1] & 1) == 0)
    return ONLY_FIRST;
  return (columns >> self->columns[0] & 1) == 0 ? ONLY_SECOND : SHARED;
}

static gboolean
lay_out (ScopeFigure *figure, ScopeProgress *progress, GError **error)
{
  ScopeComparison *self = SCOPE_COMPARISON (figure);
  ScopeSettings *settings = scope_figure_get_settings (figure);

  if (!SCOPE_FIGURE_CLASS (scope_comparison_parent_class)->lay_out (figure, progress, error))
    return FALSE;

  self->columns[1] = scope_sets_get_count (scope_list_figure_get_view (self)->columns) - 1;
  if (g_strcmp0 (scope_settings_get_string (settings, "first"), get_column (self, 1)->key) == 0 ||
      g_strcmp0 (scope_settings_get_string (settings, "second"), get_column (self, 0)->key) == 0)
    SCOPE_SWAP (guint, self->columns[0], self->columns[1]);

  for (guint row = 0; row < scope_list_figure_get_rows (self)->len; row++)
    self->sizes[get_part (self, row)]++;

  if (MAX (MAX (self->sizes[0], self->sizes[1]), self->sizes[SHARED]) > MOST_ROWS_A_PART)
    scope_figure_add_note (
        figure, _ ("Each part lists its first %u names; the exported table has them all."),
        MOST_ROWS_A_PART);
  return TRUE;
}

typedef struct
{
  ScopeComparison *figure;
  ScopeScene *scene;
  const ScopeMembershipView *view;
  ScopePalette palette;
  guint n_drawn[N_PARTS];
} Drawing;

static ScopeRect
get_lane (Part part, double top, double height)
{
  return scope_rect_make (part == ONLY_SECOND ? SIDE_WIDTH + GAP : 0, top,
                          part == SHARED ? 2 * SIDE_WIDTH + GAP : SIDE_WIDTH, height);
}

static char *
dup_title (ScopeComparison *self, Part part)
{
  return part == SHARED ? g_strdup (_ ("Both"))
                        : g_strdup_printf (_ ("Only %s"), get_column (self, part)->name);
}

static void
draw_title (const Drawing *self, Part part, double top)
{
  ScopeRect rect = get_lane (part, top, TITLE_HEIGHT);
  ScopeColor color = part == SHARED ? SHARED_COLOR
                                    : scope_palette_get_spectrum (self->palette,
                                                                  part == ONLY_FIRST ? 0.15 : 0.72);
  ScopeTextStyle style = { { 9.5, TRUE }, scope_color_for_text (color) };
  g_autofree char *title = dup_title (self->figure, part);
  g_auto (GStrv) line = scope_typesetter_wrap (scope_scene_get_typesetter (self->scene), title,
                                               style.font, scope_rect_width (rect) - 60, 1);

  scope_scene_add_rect (self->scene, rect, &(ScopeStyle){ .fill = color });
  scope_scene_add_text (self->scene, line[0],
                        (ScopePoint){ rect.left + 4, scope_rect_center (rect).y }, &style);
  style.anchor = SCOPE_ANCHOR_END;
  scope_scene_add_text (self->scene, scope_format_size (self->figure->sizes[part]).text,
                        (ScopePoint){ rect.right - 4, scope_rect_center (rect).y }, &style);
}

/* What is said of a row; of each side, if the two differ. */
static char *
dup_detail (const Drawing *self, const ScopeMembership *const cells[2])
{
  g_autofree char *first = scope_membership_to_string (cells[0], self->view->graded);
  g_autofree char *second = scope_membership_to_string (cells[1], self->view->graded);

  if (g_str_equal (first, second))
    return g_steal_pointer (&first);
  return g_strdup_printf (_ ("%s: %s; %s: %s"), get_column (self->figure, 0)->name,
                          *first != '\0' ? first : _ ("in full"),
                          get_column (self->figure, 1)->name,
                          *second != '\0' ? second : _ ("in full"));
}

static double
draw_row (const Drawing *self, guint row, Part part, double top)
{
  guint name = get_row (self->figure, row)->name;
  const ScopeMembership *const cells[] = {
    scope_membership_view_get_cell (self->view, name, self->figure->columns[part == ONLY_SECOND]),
    scope_membership_view_get_cell (self->view, name, self->figure->columns[part != ONLY_FIRST])
  };
  guint n_marks = !self->view->graded ? 0 : part == SHARED ? 2 : 1;
  g_autofree char *detail = dup_detail (self, cells);
  ScopeRect lane = get_lane (part, top, 0);
  double indent = n_marks * (MARK_WIDTH + 1);
  double height = scope_list_figure_draw_name (self->figure, self->scene, row, detail,
                                               (ScopePoint){ lane.left + indent, top },
                                               scope_rect_width (lane) - indent);

  for (guint i = 0; i < n_marks; i++)
    scope_cell_draw (self->scene, self->view, cells[i], self->palette,
                     scope_rect_make (lane.left + i * (MARK_WIDTH + 1), top + 2, MARK_WIDTH,
                                      height - 4),
                     0);
  return height;
}

static double
draw_group_name (const Drawing *self, const char *group, double top)
{
  static const ScopeTextStyle style = { { 8.5, TRUE }, SCOPE_COLOR_FAINT_INK };
  g_auto (GStrv) lines = scope_typesetter_wrap (scope_scene_get_typesetter (self->scene), group,
                                                style.font, GROUP_WIDTH - GAP, 4);
  double height = g_strv_length (lines) * style.font.size * SCOPE_LINE_SPACING + 8;

  scope_scene_add_lines (self->scene, (const char *const *) lines,
                         (ScopePoint){ -GROUP_WIDTH, top + height / 2 }, &style);
  return height;
}

/* The rows of each group, with the two sides level. Returns where they end. */
static double
draw_groups (Drawing *self, gboolean shared, double top)
{
  guint n_rows = scope_list_figure_get_rows (self->figure)->len;

  for (guint row = 0; row < n_rows;)
    {
      const char *group = get_row (self->figure, row)->group;
      double ends[N_PARTS] = { top, top, top };
      double bottom = top;

      for (; row < n_rows && get_row (self->figure, row)->group == group; row++)
        {
          Part part = get_part (self->figure, row);

          if ((part == SHARED) == shared && self->n_drawn[part]++ < MOST_ROWS_A_PART)
            ends[part] += draw_row (self, row, part, ends[part]);
          bottom = MAX (bottom, ends[part]);
        }

      if (bottom == top)
        continue;

      top = fmax (bottom, group != NULL ? top + draw_group_name (self, group, top) : top) + 1;
      scope_scene_add_line (self->scene, (ScopePoint){ group != NULL ? -GROUP_WIDTH : 0, top },
                            (ScopePoint){ 2 * SIDE_WIDTH + GAP, top },
                            &(ScopeStyle){ .stroke = SCOPE_COLOR_RULE, .line_width = 0.6 });
      top += 1;
    }

  return top;
}

static void
draw (ScopeFigure *figure, ScopeScene *scene)
{
  Drawing drawing = { SCOPE_COMPARISON (figure), scene, scope_list_figure_get_view (figure),
                      scope_settings_get_int (scope_figure_get_settings (figure), "palette") };
  double middle;

  scope_scene_set_scrolling (scene, SCOPE_SCROLLS_FROM_TOP);
  draw_title (&drawing, ONLY_FIRST, 0);
  draw_title (&drawing, ONLY_SECOND, 0);
  middle = draw_groups (&drawing, FALSE, TITLE_HEIGHT + 2) + GAP;
  draw_title (&drawing, SHARED, middle);
  draw_groups (&drawing, TRUE, middle + TITLE_HEIGHT + 2);
}

static void
summarize (ScopeFigure *figure, ScopeInfoList *info)
{
  for (Part part = 0; part < N_PARTS; part++)
    {
      g_autofree char *title = dup_title (SCOPE_COMPARISON (figure), part);

      scope_info_list_add_size (info, title, SCOPE_COMPARISON (figure)->sizes[part]);
    }
}

static void
write_json (ScopeFigure *figure, JsonObject *report)
{
  static const char *const keys[N_PARTS] = { "only_first", "only_second", "shared" };
  ScopeComparison *self = SCOPE_COMPARISON (figure);
  JsonArray *parts[N_PARTS];

  json_object_set_string_member (report, "first", get_column (self, 0)->name);
  json_object_set_string_member (report, "second", get_column (self, 1)->name);
  for (Part part = 0; part < N_PARTS; part++)
    parts[part] = scope_json_add_array (report, keys[part]);

  for (guint row = 0; row < scope_list_figure_get_rows (self)->len; row++)
    json_array_add_string_element (parts[get_part (self, row)],
                                   scope_membership_view_get_name (scope_list_figure_get_view (
                                                                       self),
                                                                   get_row (self, row)->name));
}

static void
scope_comparison_class_init (ScopeComparisonClass *klass)
{
  ScopeFigureClass *figure_class = SCOPE_FIGURE_CLASS (klass);

  SCOPE_LIST_FIGURE_CLASS (klass)->of_pair = TRUE;
  figure_class->lay_out = lay_out;
  figure_class->draw = draw;
  figure_class->summarize = summarize;
  figure_class->write_json = write_json;
}

static void
scope_comparison_init (ScopeComparison *self)
{
}
