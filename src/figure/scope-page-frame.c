#include "figure/scope-page-frame.h"

#include "figure/scene/scope-legend.h"

/* In sizes of the smallest type. */
#define TITLE_SIZE 1.5
#define LEAST_ROOM 4

#define MOST_TITLE_LINES 8

/* Rounding must not count as overflow. */
#define TOLERANCE 0.01

static void
draw_title (ScopeScene *scene)
{
  const ScopePage *page = scope_scene_get_page (scene);
  ScopeTextStyle style = { { TITLE_SIZE * page->font_size, TRUE }, SCOPE_COLOR_INK };
  ScopeLegend span = scope_legend_begin (scene);
  g_auto (GStrv) lines = scope_typesetter_wrap (scope_scene_get_typesetter (scene), page->title,
                                                style.font, span.right - span.left,
                                                MOST_TITLE_LINES);
  double height = g_strv_length (lines) * style.font.size * SCOPE_LINE_SPACING;
  double bottom = scope_scene_get_bounds (scene).top - page->font_size / 2;

  scope_scene_add_lines (scene, (const char *const *) lines,
                         (ScopePoint){ span.left, bottom - height / 2 }, &style);
}

static double
get_inner_height (const ScopePage *page)
{
  return page->height > 0 ? page->height - 2 * scope_page_get_margin (page) : INFINITY;
}

static gboolean
is_list (const ScopeScene *scene)
{
  return scope_scene_get_scrolling (scene) != SCOPE_SCROLLS_NEVER;
}

double
scope_page_frame_draw (ScopeScene *scene, const GPtrArray *notes)
{
  const ScopePage *page = scope_scene_get_page (scene);
  ScopeScene *footer = scope_scene_get_footer (scene);
  ScopeScene *target = footer != NULL ? footer : scene;
  double excess;

  if (page->title != NULL)
    draw_title (target);

  /* The window shows the notes itself. */
  if (notes->len > 0 && !page->is_screen)
    {
      ScopeLegend legend = scope_legend_begin (target);

      for (guint i = 0; i < notes->len; i++)
        scope_legend_add_note (&legend, notes->pdata[i]);
    }

  excess = scope_rect_height (scope_scene_get_bounds (scene)) - get_inner_height (page);
  return footer == NULL && !is_list (scene) && excess > TOLERANCE ? excess : 0;
}

ScopePoint
scope_page_frame_measure_room (const ScopePage *page, const GPtrArray *notes)
{
  g_autoptr (ScopeScene) scene = scope_scene_new_on_page (page);
  ScopePoint room = { scope_page_get_inner_width (page), get_inner_height (page) };

  scope_scene_reserve (scene, scope_rect_make (0, 0, room.x, 0));
  scope_page_frame_draw (scene, notes);
  room.y = MAX (room.y - scope_rect_height (scope_scene_get_bounds (scene)),
                LEAST_ROOM * page->font_size);
  return room;
}

double
scope_page_frame_finish (ScopeScene *scene)
{
  const ScopePage *page = scope_scene_get_page (scene);
  ScopeRect needed = scope_rect_grow (scope_scene_get_bounds (scene), scope_page_get_margin (page));
  ScopePoint size = { scope_rect_width (needed), scope_rect_height (needed) };
  double scale = 1;

  scope_scene_finish (scene);
  if (scope_scene_get_footer (scene) != NULL || scope_rect_is_empty (needed))
    return 1;

  if (page->is_screen)
    {
      size.x = size.x > page->width + TOLERANCE ? size.x : page->width;
      size.y = size.y > page->height + TOLERANCE ? size.y : page->height;
    }
  else
    {
      if (page->width > 0 && size.x > page->width + TOLERANCE)
        scale = page->width / size.x;
      if (page->height > 0 && size.y > page->height + TOLERANCE && !is_list (scene))
        scale = MIN (scale, page->height / size.y);
      if (page->width > 0)
        size.x = page->width / scale;
    }

  /* A short list starts at the top of a screen, as a long one does. */
  if (scope_scene_get_scrolling (scene) == SCOPE_SCROLLS_FROM_TOP)
    needed.bottom = needed.top + size.y;

  scope_scene_crop (scene, scope_rect_around (scope_rect_center (needed), size.x, size.y));
  return scale;
}
