#include "figure/membership/scope-headers.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"

/* These lengths are in sizes of the type. */
#define PADDING 0.4
#define SIDE_PADDING 0.25
#define MOST_UPWARD_LENGTH 34
#define LEAST_UPWARD_WIDTH 1.02
#define ROOMY_UPWARD_WIDTH 1.3
#define LEAST_STAGGERED_WIDTH 0.62
#define MOST_OWN_WIDTH 22

#define GAP 2.0
#define HALF_GAP 0.4
#define LEADER_WIDTH 0.5
#define MOST_FLAT_LINES 4
#define MOST_SHARE_OF_HEIGHT 0.4

static const char *
get_name (const ScopeSets *columns, guint column)
{
  return scope_sets_get (columns, column)->name;
}

/* The least length of a line at which all names fit in so many lines, cut only between words. */
static double
measure_wrapped (const ScopeSets *columns,
                 ScopeTypesetter *typesetter,
                 ScopeFont font,
                 guint n_lines)
{
  double length = 0;

  for (guint c = 0; c < scope_sets_get_count (columns); c++)
    length = scope_typesetter_measure_wrapped (typesetter, get_name (columns, c), font, length,
                                               n_lines);
  return length;
}

double
scope_headers_measure_flat (const ScopeSets *columns, ScopeScene *scene, double size)
{
  return measure_wrapped (columns, scope_scene_get_typesetter (scene), (ScopeFont){ size, TRUE },
                          MOST_FLAT_LINES) +
         2 * (SIDE_PADDING * size + HALF_GAP);
}

double
scope_headers_share_width (const ScopeSets *columns, ScopeScene *scene, double total)
{
  const ScopePage *page = scope_scene_get_page (scene);
  double width = total / scope_sets_get_count (columns);

  /* The first name and the last may be wider than their columns. */
  if (width < LEAST_UPWARD_WIDTH * page->font_size)
    width = MAX (total - page->font_size, 1) / scope_sets_get_count (columns);

  if (page->width == 0)
    return CLAMP (width, ROOMY_UPWARD_WIDTH * page->font_size, MOST_OWN_WIDTH * page->font_size);
  return page->is_screen ? MAX (width, LEAST_STAGGERED_WIDTH * page->font_size) : width;
}

static guint
count_upward_lines (const ScopeHeaders *self)
{
  double n_lines = (self->column_width - 2 * HALF_GAP) / (self->font.size * SCOPE_LINE_SPACING);

  return (guint) CLAMP (n_lines, 1, MOST_FLAT_LINES);
}

static GStrv
wrap_name (const ScopeHeaders *self, ScopeScene *scene, guint column, double width)
{
  ScopeTypesetter *typesetter = scope_scene_get_typesetter (scene);
  const char *name = get_name (self->columns, column);

  if (self->style != SCOPE_HEADERS_FLAT)
    return scope_typesetter_wrap (typesetter, name, self->font, self->name_length,
                                  count_upward_lines (self));
  return scope_typesetter_wrap (typesetter, name, self->font,
                                width - 2 * SIDE_PADDING * self->font.size, MOST_FLAT_LINES);
}

static gboolean
try_flat (ScopeHeaders *self, ScopeScene *scene, double size)
{
  guint n_lines = 1;

  if (scope_headers_measure_flat (self->columns, scene, size) > self->column_width + 1e-7)
    return FALSE;

  self->font = (ScopeFont){ size, TRUE };
  for (guint c = 0; c < scope_sets_get_count (self->columns); c++)
    {
      g_auto (GStrv) lines = wrap_name (self, scene, c, self->column_width - 2 * HALF_GAP);

      n_lines = MAX (n_lines, g_strv_length (lines));
    }

  self->name_height = (n_lines * SCOPE_LINE_SPACING + 2 * PADDING) * size;
  return TRUE;
}

/* Returns whether the names have room to spare, and are whole. */
static gboolean
turn_upwards (ScopeHeaders *self, ScopeScene *scene, double size)
{
  double width = self->column_width / size + 1e-9;
  guint n_tiers = 1;
  double longest;

  self->stride = 1;
  if (width >= LEAST_UPWARD_WIDTH)
    {
      self->style = SCOPE_HEADERS_UPWARDS;
    }
  else if (width >= LEAST_STAGGERED_WIDTH)
    {
      self->style = SCOPE_HEADERS_STAGGERED;
      n_tiers = 2;
    }
  else
    {
      self->style = SCOPE_HEADERS_SPARSE;
      self->stride = (guint) ceil (SCOPE_LINE_SPACING / width);
    }

  longest = CLAMP (MOST_SHARE_OF_HEIGHT * scope_scene_get_room (scene).y / n_tiers, 3 * size,
                   MOST_UPWARD_LENGTH * size);
  self->font = (ScopeFont){ size, width >= ROOMY_UPWARD_WIDTH };
  self->name_length = fmin (longest,
                            measure_wrapped (self->columns, scope_scene_get_typesetter (scene),
                                             self->font, count_upward_lines (self)));
  self->name_height = n_tiers * (self->name_length + 2 * PADDING * size);

  /* Names that are wider than their columns stand above a strip of the columns' colours. */
  if (self->style != SCOPE_HEADERS_UPWARDS)
    self->name_height += size;
  return width >= ROOMY_UPWARD_WIDTH && self->name_length < longest;
}

ScopeHeaders
scope_headers_fit (const ScopeSets *columns,
                   ScopeFigure *figure,
                   ScopeScene *scene,
                   double column_width)
{
  const ScopePage *page = scope_scene_get_page (scene);
  ScopeHeaders self = { columns, SCOPE_HEADERS_FLAT, .column_width = column_width, .stride = 1 };

  if (!try_flat (&self, scene, scope_page_get_text_size (page)) &&
      !try_flat (&self, scene, page->font_size))
    {
      if (!turn_upwards (&self, scene, scope_page_get_text_size (page)))
        turn_upwards (&self, scene, page->font_size);
    }

  if (self.stride > 1)
    scope_figure_add_note (figure,
                           _ ("The columns are too narrow for their names, so one in %s is named."),
                           scope_format_size (self.stride).text);
  return self;
}

double
scope_headers_get_height (const ScopeHeaders *self)
{
  return self->name_height + self->foot_height + GAP;
}

ScopeRect
scope_headers_get_rect (const ScopeHeaders *self, const double *edges, guint place, double top)
{
  double gap = MIN (HALF_GAP, self->column_width / 16);

  return (ScopeRect){ edges[place] + gap, top, edges[place + 1] - gap,
                      top + self->name_height + self->foot_height };
}

/* Draws the strip and the leader of a name that is wider than its column. Returns where the name
 * starts. */
static double
draw_stem (const ScopeHeaders *self,
           ScopeScene *scene,
           guint place,
           ScopeRect rect,
           const ScopeStyle *style)
{
  double padding = PADDING * self->font.size;
  double x = scope_rect_center (rect).x;
  double start;

  rect.top += self->name_height - self->font.size;
  scope_scene_add_rect (scene, rect, style);

  start = rect.top - padding;
  if (self->style == SCOPE_HEADERS_STAGGERED && place % 2 == 1)
    start -= self->name_length + 2 * padding;
  if (place % self->stride == 0)
    scope_scene_add_line (scene, (ScopePoint){ x, rect.top },
                          (ScopePoint){ x, start + padding / 2 },
                          &(ScopeStyle){ .stroke = scope_color_darken (style->fill, 0.2),
                                         .line_width = LEADER_WIDTH });
  return start;
}

void
scope_headers_draw (const ScopeHeaders *self,
                    ScopeScene *scene,
                    guint column,
                    guint place,
                    ScopeRect rect,
                    const ScopeStyle *style)
{
  g_auto (GStrv) lines = wrap_name (self, scene, column, scope_rect_width (rect));
  gboolean is_flat = self->style == SCOPE_HEADERS_FLAT;
  ScopeTextStyle text = { self->font, scope_color_for_text (style->fill),
                          is_flat ? SCOPE_ANCHOR_MIDDLE : SCOPE_ANCHOR_START, !is_flat };
  ScopePoint point = { scope_rect_center (rect).x, rect.top + self->name_height / 2 };

  if (is_flat || self->style == SCOPE_HEADERS_UPWARDS)
    {
      scope_scene_add_rect (scene, rect, style);
      if (!is_flat)
        point.y = rect.top + self->name_height - PADDING * self->font.size;
    }
  else
    {
      point.y = draw_stem (self, scene, place, rect, style);
      text.color = SCOPE_COLOR_INK;
    }

  if (place % self->stride == 0)
    scope_scene_add_lines (scene, (const char *const *) lines, point, &text);
}

void
scope_headers_draw_groups (const ScopeMembershipView *view,
                           const guint *columns,
                           ScopeScene *scene,
                           const double *edges,
                           double top)
{
  ScopeTypesetter *typesetter = scope_scene_get_typesetter (scene);
  ScopeTextStyle style = { { scope_scene_get_page (scene)->font_size },
                           SCOPE_COLOR_INK,
                           SCOPE_ANCHOR_MIDDLE };
  guint n_columns = scope_sets_get_count (view->columns);

  for (guint start = 0, end = 1; start < n_columns; start = end++)
    {
      const char *group = scope_membership_view_get_group (view, columns[start]);
      g_auto (GStrv) lines = NULL;
      double height;
      ScopeRect bar;

      while (end < n_columns && scope_membership_view_get_group (view, columns[end]) == group)
        end++;
      if (group == NULL)
        continue;

      bar = (ScopeRect){ edges[start] + HALF_GAP, top - 2.5, edges[end] - HALF_GAP, top - 1.7 };
      lines = scope_typesetter_wrap (typesetter, group, style.font, scope_rect_width (bar) - 2,
                                     2 * MOST_FLAT_LINES);
      height = g_strv_length (lines) * style.font.size * SCOPE_LINE_SPACING;
      scope_scene_add_rect (scene, bar, &(ScopeStyle){ .fill = SCOPE_COLOR_FAINT_INK });
      scope_scene_add_lines (scene, (const char *const *) lines,
                             (ScopePoint){ scope_rect_center (bar).x, bar.top - 1.5 - height / 2 },
                             &style);
    }
}
