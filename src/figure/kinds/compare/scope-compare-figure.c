#include "figure/kinds/compare/scope-compare-figure.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"
#include "figure/kinds/boxes/scope-boxes.h"
#include "figure/membership/scope-cell.h"

/* These lengths are in sizes of the smallest type. */
#define GROUP_WIDTH 14
#define LEAST_WIDTH_FOR_GROUPS 70 /* under which a group's name goes above its rows */
#define LEAST_ROW_WIDTH 8
#define MOST_ROW_WIDTH 19
#define DETAILED_ROW_WIDTH 26
#define GAP 0.8
#define MARK_WIDTH 1.0
#define USUAL_ROW_HEIGHT 1.75
#define MOST_LEADING 2.0

#define LEAST_ROWS_DOWN 10
#define MOST_SPREAD_ROWS 300
#define MOST_TITLE_LINES 6
#define MOST_ROWS_A_PART 1000
#define SHARED_COLOR 0xe3e3e8ffU

typedef enum
{
  ONLY_FIRST,
  ONLY_SECOND,
  SHARED,
  N_PARTS,
} Part;

typedef struct
{
  ScopeListFigureResult list;
  guint columns[2]; /* the first and the second, which may be the same */
  guint sizes[N_PARTS];
  ScopeFigure *boxes; /* whose header colours it takes; NULL if there can be no rainbow boxes */
} Result;

struct _ScopeCompareFigure
{
  ScopeListFigure parent_instance;

  Result *result;
};

G_DEFINE_FINAL_TYPE (ScopeCompareFigure, scope_compare_figure, SCOPE_TYPE_LIST_FIGURE)

static const ScopeListFigureRow *
get_row (ScopeCompareFigure *self, guint row)
{
  return &g_array_index (scope_list_figure_get_rows (self), ScopeListFigureRow, row);
}

static const ScopeSet *
get_column (ScopeCompareFigure *self, guint side)
{
  return scope_sets_get (scope_list_figure_get_view (self)->columns, self->result->columns[side]);
}

static Part
get_part (ScopeCompareFigure *self, guint row)
{
  ScopeMask columns = get_row (self, row)->columns;

  if ((columns >> self->result->columns[1] & 1) == 0)
    return ONLY_FIRST;
  return (columns >> self->result->columns[0] & 1) == 0 ? ONLY_SECOND : SHARED;
}

/* A column's colour follows from its place in rainbow boxes, so their order is needed. */
static gboolean
order_boxes (ScopeCompareFigure *self, ScopeProgress *progress, GError **error)
{
  static const char *const inputs[] = { "show",    "largest",  "columns",   "order", "category",
                                        "element", "together", "important", NULL };
  ScopeFigure *figure = SCOPE_FIGURE (self);
  const Result *previous = scope_figure_get_previous_result (figure, inputs);
  ScopeFigure *boxes = NULL;

  if (previous != NULL)
    g_set_object (&boxes, previous->boxes);
  else
    boxes = scope_figure_compute (SCOPE_TYPE_BOXES, scope_figure_get_dataset (figure),
                                  scope_figure_get_settings (figure), progress, NULL);
  self->result->boxes = scope_figure_keep (self, boxes, g_object_unref);
  return scope_progress_check (progress, error);
}

static gboolean
lay_out (ScopeFigure *figure, ScopeProgress *progress, GError **error)
{
  ScopeCompareFigure *self = SCOPE_COMPARE_FIGURE (figure);
  ScopeSettings *settings = scope_figure_get_settings (figure);

  if (!SCOPE_FIGURE_CLASS (scope_compare_figure_parent_class)->lay_out (figure, progress, error))
    return FALSE;

  self->result->columns[1] = scope_sets_get_count (scope_list_figure_get_view (self)->columns) - 1;
  if (g_strcmp0 (scope_settings_get_string (settings, "first"), get_column (self, 1)->key) == 0 ||
      g_strcmp0 (scope_settings_get_string (settings, "second"), get_column (self, 0)->key) == 0)
    SCOPE_SWAP (guint, self->result->columns[0], self->result->columns[1]);

  for (guint row = 0; row < scope_list_figure_get_rows (self)->len; row++)
    self->result->sizes[get_part (self, row)]++;

  if (MAX (MAX (self->result->sizes[0], self->result->sizes[1]), self->result->sizes[SHARED]) >
      MOST_ROWS_A_PART)
    scope_figure_add_note (
        figure, _ ("Each part lists its first %u names; the exported table has them all."),
        MOST_ROWS_A_PART);
  return order_boxes (self, progress, error);
}

typedef struct
{
  ScopeCompareFigure *figure;
  ScopeScene *scene;
  const ScopeMembershipView *view;
  ScopePalette palette;
  double size;        /* of the smallest type */
  double group_width; /* left of the lanes; 0 if groups are named above their rows */
  double width;       /* of the lanes together */
  double row_width;   /* the least that a name is given, where a lane holds several side by side */
  gboolean has_icons;
  gboolean is_stacked; /* each part has the whole width, under the one before */
  double leading;      /* added between rows */
  guint n_drawn[N_PARTS];
} Drawing;

static ScopeRect
get_lane (const Drawing *self, Part part, double top)
{
  double side = self->is_stacked ? self->width : (self->width - GAP * self->size) / 2;

  return scope_rect_make (part == ONLY_SECOND ? self->width - side : 0, top,
                          part == SHARED ? self->width : side, 0);
}

static char *
dup_title (ScopeCompareFigure *self, Part part)
{
  return part == SHARED ? g_strdup (_ ("Both"))
                        : g_strdup_printf (_ ("Only %s"), get_column (self, part)->name);
}

static ScopeColor
get_color (const Drawing *self, Part part)
{
  const ScopeBoxes *boxes = (const ScopeBoxes *) self->figure->result->boxes;
  const ScopeSet *column = part != SHARED ? get_column (self->figure, part) : NULL;
  ScopeColor found = 0;

  if (column == NULL)
    return SHARED_COLOR;

  if (boxes != NULL)
    found = scope_boxes_find_column_color (boxes, self->palette, self->view->sets_as_columns,
                                           column->key);
  if (found != 0)
    return found;
  if (column->color != 0 && self->palette != SCOPE_PALETTE_GREY)
    return column->color;
  return scope_palette_get_spectrum (self->palette, part == ONLY_FIRST ? 0.15 : 0.72);
}

static ScopeFont
get_title_font (const Drawing *self)
{
  return (ScopeFont){ scope_page_get_text_size (scope_scene_get_page (self->scene)), TRUE };
}

static GStrv
wrap_title (const Drawing *self, Part part)
{
  ScopeTypesetter *typesetter = scope_scene_get_typesetter (self->scene);
  g_autofree char *title = dup_title (self->figure, part);
  double count_width = scope_typesetter_measure (
      typesetter, scope_format_size (self->figure->result->sizes[part]).text,
      get_title_font (self));

  return scope_typesetter_wrap (typesetter, title, get_title_font (self),
                                scope_rect_width (get_lane (self, part, 0)) - count_width -
                                    1.5 * self->size,
                                MOST_TITLE_LINES);
}

/* Draws the titles of some parts side by side, as headers that further pages repeat. Returns where
 * they end. */
static double
draw_titles (const Drawing *self, Part first, Part last, double top)
{
  ScopeFont font = get_title_font (self);
  double bottom = top;

  for (Part part = first; part <= last; part++)
    {
      g_auto (GStrv) lines = wrap_title (self, part);

      bottom = fmax (bottom,
                     top + g_strv_length (lines) * font.size * SCOPE_LINE_SPACING + self->size);
    }

  for (Part part = first; part <= last; part++)
    {
      g_auto (GStrv) lines = wrap_title (self, part);
      ScopeRect rect = get_lane (self, part, top);
      ScopeColor color = get_color (self, part);
      ScopeTextStyle style = { font, scope_color_for_text (color) };
      double middle = (top + bottom) / 2;

      rect.bottom = bottom;
      scope_scene_add_rect (self->scene, rect, &(ScopeStyle){ .fill = color });
      scope_scene_add_lines (self->scene, (const char *const *) lines,
                             (ScopePoint){ rect.left + self->size / 2, middle }, &style);
      style.anchor = SCOPE_ANCHOR_END;
      scope_scene_add_text (self->scene, scope_format_size (self->figure->result->sizes[part]).text,
                            (ScopePoint){ rect.right - self->size / 2, middle }, &style);
    }

  scope_scene_add_running_head (self->scene, top - GAP * self->size - 2, SCOPE_RECT_EMPTY);
  scope_scene_add_running_head (self->scene, bottom, (ScopeRect){ 0, top, self->width, bottom });
  return bottom + 2;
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
draw_row (const Drawing *self, guint row, Part part, ScopePoint corner, double width)
{
  guint name = get_row (self->figure, row)->name;
  const ScopeMembership *const cells[] = {
    scope_membership_view_get_cell (self->view, name,
                                    self->figure->result->columns[part == ONLY_SECOND]),
    scope_membership_view_get_cell (self->view, name,
                                    self->figure->result->columns[part != ONLY_FIRST])
  };
  guint n_marks = !self->view->graded ? 0 : part == SHARED ? 2 : 1;
  g_autofree char *detail = dup_detail (self, cells);
  double mark_width = MARK_WIDTH * self->size;
  double indent = n_marks * mark_width;
  double height = scope_list_figure_draw_name (self->figure, self->scene, row, detail,
                                               (ScopePoint){ corner.x + indent, corner.y },
                                               width - indent);

  for (guint i = 0; i < n_marks; i++)
    scope_cell_draw (self->scene, self->view, cells[i], self->palette,
                     scope_rect_make (corner.x + i * mark_width, corner.y + 1.5, mark_width - 1,
                                      height - 3),
                     0);
  return height;
}

/* Returns where the name ends. */
static double
draw_group_name (const Drawing *self, const char *group, double top)
{
  ScopeTextStyle style = { { self->size, TRUE }, SCOPE_COLOR_FAINT_INK };
  double width = self->group_width > 0 ? self->group_width - GAP * self->size : self->width;
  g_auto (GStrv) lines = scope_typesetter_wrap (scope_scene_get_typesetter (self->scene), group,
                                                style.font, width, MOST_TITLE_LINES);
  double height = (g_strv_length (lines) * SCOPE_LINE_SPACING + 0.7) * self->size;

  scope_scene_add_lines (self->scene, (const char *const *) lines,
                         (ScopePoint){ -self->group_width, top + height / 2 }, &style);
  return top + height;
}

/* Rows stand side by side only in a long list, and not where an icon would come between two names.
 */
static guint
count_across (const Drawing *self, Part part)
{
  guint n_fitting = (guint) (scope_rect_width (get_lane (self, part, 0)) / self->row_width);

  if (self->has_icons)
    return 1;
  return MAX (MIN (n_fitting, self->figure->result->sizes[part] / LEAST_ROWS_DOWN), 1);
}

/* Draws a part's rows between two indices. They run across the lane and then down, so that a page
 * can end anywhere. Returns where they end. */
static double
draw_rows (Drawing *self, Part part, guint first, guint end, double top)
{
  ScopeRect lane = get_lane (self, part, top);
  guint n_across = count_across (self, part);
  double width = scope_rect_width (lane) / n_across;
  guint n_placed = 0;

  for (guint row = first; row < end && self->n_drawn[part] < MOST_ROWS_A_PART; row++)
    {
      ScopePoint corner;

      if (get_part (self->figure, row) != part)
        continue;

      if (n_placed % n_across == 0)
        lane.top = lane.bottom;
      corner = (ScopePoint){ lane.left + n_placed % n_across * width,
                             lane.top + self->leading / 2 };
      lane.bottom = fmax (lane.bottom,
                          lane.top + self->leading + draw_row (self, row, part, corner, width));
      n_placed++;
      self->n_drawn[part]++;
    }

  return lane.bottom;
}

/* Draws the titles of some parts, and the rows of each group level under them. Returns where they
 * end. */
static double
draw_parts (Drawing *self, Part first, Part last, double top)
{
  guint n_rows = scope_list_figure_get_rows (self->figure)->len;

  top = draw_titles (self, first, last, top);

  for (guint start = 0, end = 0; start < n_rows; start = end)
    {
      const char *group = get_row (self->figure, start)->group;
      gboolean has_rows = FALSE;
      double bottom;

      for (; end < n_rows && get_row (self->figure, end)->group == group; end++)
        {
          Part part = get_part (self->figure, end);

          has_rows |= part >= first && part <= last && self->n_drawn[part] < MOST_ROWS_A_PART;
        }

      if (!has_rows)
        continue;

      bottom = group != NULL ? draw_group_name (self, group, top) : top;
      if (self->group_width == 0)
        top = bottom;
      for (Part part = first; part <= last; part++)
        bottom = fmax (bottom, draw_rows (self, part, start, end, top));

      scope_scene_add_line (self->scene, (ScopePoint){ -self->group_width, bottom + 1 },
                            (ScopePoint){ self->width, bottom + 1 },
                            &(ScopeStyle){ .stroke = SCOPE_COLOR_RULE, .line_width = 0.6 });
      top = bottom + 2;
    }

  return top;
}

/* On paper, a short side would leave half of each further page blank beside a long one. */
static gboolean
should_stack (const Drawing *self)
{
  const ScopePage *page = scope_scene_get_page (self->scene);
  const guint *sizes = self->figure->result->sizes;
  guint n_across = count_across (self,
                                 sizes[ONLY_FIRST] > sizes[ONLY_SECOND] ? ONLY_FIRST : ONLY_SECOND);
  double blank = fabs ((double) MIN (sizes[ONLY_FIRST], MOST_ROWS_A_PART) -
                       MIN (sizes[ONLY_SECOND], MOST_ROWS_A_PART)) /
                 n_across * USUAL_ROW_HEIGHT * self->size;

  return !page->is_screen && page->height > 0 && blank > page->height / 2 && !self->has_icons &&
         get_row (self->figure, 0)->group == NULL && self->width >= 2 * self->row_width;
}

static void
draw_all_parts (Drawing self)
{
  double bottom = draw_parts (&self, ONLY_FIRST, self.is_stacked ? ONLY_FIRST : ONLY_SECOND, 0);

  if (self.is_stacked)
    bottom = draw_parts (&self, ONLY_SECOND, ONLY_SECOND, bottom + GAP * self.size);
  draw_parts (&self, SHARED, SHARED, bottom + GAP * self.size);
  scope_scene_mark_foot (self.scene);
  if (self.view->graded)
    scope_cell_draw_legend (self.scene, self.view, self.palette, FALSE);
}

static double
measure_height (Drawing self, double leading)
{
  g_autoptr (ScopeScene) trial = scope_scene_new_on_page (scope_scene_get_page (self.scene));

  self.scene = trial;
  self.leading = leading;
  draw_all_parts (self);
  return scope_rect_height (scope_scene_get_bounds (trial));
}

/* Short lists are spread over a screen. Their height grows in proportion to the leading. */
static double
choose_leading (const Drawing *self)
{
  double room = scope_scene_get_room (self->scene).y;
  double most = MOST_LEADING * self->size;
  double tight;

  if (!scope_scene_get_page (self->scene)->is_screen ||
      scope_list_figure_get_rows (self->figure)->len > MOST_SPREAD_ROWS)
    return 0;

  tight = measure_height (*self, 0);
  if (tight >= room)
    return 0;
  return most * fmin (1, (room - tight) / (measure_height (*self, most) - tight));
}

static void
draw (ScopeFigure *figure, ScopeScene *scene)
{
  Drawing self = { SCOPE_COMPARE_FIGURE (figure), scene, scope_list_figure_get_view (figure),
                   scope_settings_get_int (scope_figure_get_settings (figure), "palette"),
                   scope_scene_get_page (scene)->font_size };
  double room = scope_scene_get_room (scene).x;
  double names = scope_list_figure_measure_names (figure, scene, N_PARTS * MOST_ROWS_A_PART);

  if (get_row (self.figure, 0)->group != NULL && room >= LEAST_WIDTH_FOR_GROUPS * self.size)
    self.group_width = GROUP_WIDTH * self.size;
  for (guint row = 0; row < scope_list_figure_get_rows (figure)->len; row++)
    self.has_icons |=
        scope_membership_view_get_attributes (self.view, get_row (self.figure, row)->name)->icon !=
        NULL;

  self.width = room - self.group_width;
  self.row_width = CLAMP (names, LEAST_ROW_WIDTH * self.size, MOST_ROW_WIDTH * self.size);
  if (self.view->dataset->attributes != NULL)
    self.row_width = DETAILED_ROW_WIDTH * self.size;

  scope_scene_set_scrolling (scene, SCOPE_SCROLLS_FROM_TOP);
  self.is_stacked = should_stack (&self);
  self.leading = choose_leading (&self);
  draw_all_parts (self);
}

static void
write_caption (ScopeFigure *figure, GString *caption)
{
  ScopeCompareFigure *self = SCOPE_COMPARE_FIGURE (figure);

  g_string_append_printf (caption,
                          _ ("Comparison of %s and %s, after Lamy et al. 2016: what only the first "
                             "has (%s), what only the second has (%s), and what both have (%s)."),
                          get_column (self, 0)->name, get_column (self, 1)->name,
                          scope_format_size (self->result->sizes[ONLY_FIRST]).text,
                          scope_format_size (self->result->sizes[ONLY_SECOND]).text,
                          scope_format_size (self->result->sizes[SHARED]).text);
}

static void
summarize (ScopeFigure *figure, ScopeInfoList *info)
{
  for (Part part = 0; part < N_PARTS; part++)
    {
      g_autofree char *title = dup_title (SCOPE_COMPARE_FIGURE (figure), part);

      scope_info_list_add_size (info, title, SCOPE_COMPARE_FIGURE (figure)->result->sizes[part]);
    }
}

static void
write_json (ScopeFigure *figure, JsonObject *report)
{
  static const char *const keys[N_PARTS] = { "only_first", "only_second", "shared" };
  ScopeCompareFigure *self = SCOPE_COMPARE_FIGURE (figure);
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
scope_compare_figure_class_init (ScopeCompareFigureClass *klass)
{
  ScopeFigureClass *figure_class = SCOPE_FIGURE_CLASS (klass);

  SCOPE_LIST_FIGURE_CLASS (klass)->of_pair = TRUE;
  scope_figure_class_bind_result (figure_class, ScopeCompareFigure, result);
  figure_class->lay_out = lay_out;
  figure_class->write_caption = write_caption;
  figure_class->draw = draw;
  figure_class->summarize = summarize;
  figure_class->write_json = write_json;
}

static void
scope_compare_figure_init (ScopeCompareFigure *self)
{
}
