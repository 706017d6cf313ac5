#include "figure/boxes/scope-headers.h"

#define PADDING 3.5
#define GAP 2.5
#define HALF_GAP 0.4
#define MOST_FLAT_LINES 4
#define MOST_FLAT_WIDTH 130.0
#define MOST_FLAT_TOTAL 1000.0
#define MOST_UPWARD_LENGTH 170

static const ScopeFont font = { 9, TRUE };

static double
get_line_height (void)
{
  return font.size * SCOPE_LINE_SPACING;
}

static GStrv
wrap_name (const ScopeHeaders *self, ScopeTypesetter *typesetter, guint column)
{
  const char *name = scope_sets_get (self->columns, column)->name;
  guint n_upward_lines = MAX (1, (guint) ((self->column_width - 2) / get_line_height ()));

  if (self->upwards)
    return scope_typesetter_wrap (typesetter, name, font, self->name_height - 2 * PADDING,
                                  n_upward_lines);
  return scope_typesetter_wrap (typesetter, name, font, self->column_width - 2 * PADDING,
                                MOST_FLAT_LINES);
}

ScopeHeaders
scope_headers_fit (const ScopeSets *columns,
                   ScopeTypesetter *typesetter,
                   double least_width,
                   double foot_height)
{
  guint n = scope_sets_get_count (columns);
  ScopeHeaders self = { columns, least_width, MOST_UPWARD_LENGTH, foot_height, FALSE };
  double most_width = MAX (least_width, MIN (MOST_FLAT_WIDTH, MOST_FLAT_TOTAL / n));
  double flat_width = 0;
  double height = 0;

  for (guint c = 0; c < n && flat_width <= most_width; c++)
    {
      const char *name = scope_sets_get (columns, c)->name;
      double in_all_lines = scope_typesetter_measure (typesetter, name, font) /
                            (MOST_FLAT_LINES - 1.5);
      double needed = fmax (scope_typesetter_measure_word (typesetter, name, font), in_all_lines) +
                      2 * PADDING;

      flat_width = MAX (flat_width, MIN (needed, MOST_FLAT_WIDTH));
    }

  self.upwards = flat_width > most_width;
  if (!self.upwards)
    self.column_width = MAX (least_width, flat_width);

  for (guint c = 0; c < n; c++)
    {
      g_auto (GStrv) lines = wrap_name (&self, typesetter, c);

      for (guint i = 0; lines[i] != NULL; i++)
        height = fmax (height, self.upwards ? scope_typesetter_measure (typesetter, lines[i], font)
                                            : (i + 1) * get_line_height ());
    }

  self.name_height = height + 2 * PADDING;
  return self;
}

ScopeRect
scope_headers_get_rect (const ScopeHeaders *self,
                        const ScopeBoxLayout *layout,
                        guint column,
                        gboolean below)
{
  double height = self->name_height + self->foot_height;
  double top = below ? layout->height + GAP : -GAP - height;
  guint place = layout->order->places[column];

  return (ScopeRect){ layout->edges[place] + HALF_GAP, top, layout->edges[place + 1] - HALF_GAP,
                      top + height };
}

void
scope_headers_draw (const ScopeHeaders *self,
                    ScopeScene *scene,
                    guint column,
                    ScopeRect rect,
                    guint id,
                    ScopeColor color)
{
  g_auto (GStrv) lines = wrap_name (self, scope_scene_get_typesetter (scene), column);
  ScopeTextStyle style = { font, scope_color_for_text (color),
                           self->upwards ? SCOPE_ANCHOR_START : SCOPE_ANCHOR_MIDDLE,
                           self->upwards };
  ScopePoint point = { scope_rect_center (rect).x,
                       rect.top +
                           (self->upwards ? self->name_height - PADDING : self->name_height / 2) };

  scope_scene_add_rect (scene, rect, &(ScopeStyle){ .id = id, .fill = color });
  scope_scene_add_lines (scene, (const char *const *) lines, point, &style);
}

void
scope_headers_draw_groups (const ScopeMembershipView *view,
                           const guint *columns,
                           ScopeScene *scene,
                           const double *edges,
                           double top)
{
  static const ScopeTextStyle style = { { 8.5 }, SCOPE_COLOR_INK, SCOPE_ANCHOR_MIDDLE };
  guint n_columns = scope_sets_get_count (view->columns);

  for (guint start = 0, end = 1; start < n_columns; start = end++)
    {
      const char *group = scope_membership_view_get_group (view, columns[start]);
      g_auto (GStrv) lines = NULL;
      ScopeRect bar;

      while (end < n_columns && scope_membership_view_get_group (view, columns[end]) == group)
        end++;
      if (group == NULL)
        continue;

      bar = (ScopeRect){ edges[start] + HALF_GAP + 1, top - 3, edges[end] - HALF_GAP - 1, top - 2 };
      lines = scope_typesetter_wrap (scope_scene_get_typesetter (scene), group, style.font,
                                     scope_rect_width (bar) - 2, MOST_FLAT_LINES);
      scope_scene_add_rect (scene, bar, &(ScopeStyle){ .fill = SCOPE_COLOR_FAINT_INK });
      scope_scene_add_lines (scene, (const char *const *) lines,
                             (ScopePoint){ scope_rect_center (bar).x,
                                           bar.top - 2 -
                                               g_strv_length (lines) * style.font.size *
                                                   SCOPE_LINE_SPACING / 2 },
                             &style);
    }
}
