#include "figure/export/scope-pagination.h"

/* A cut is looked for in this share of a sheet, at its foot. */
#define SEARCHED_SHARE 0.2

/* Headers or a legend that would take more of a sheet than this are not repeated. */
#define MOST_HEAD_SHARE 0.55
#define MOST_FOOT_SHARE 0.15

/* The costs of a cut, in points of paper left blank. */
#define COST_OF_CUT_TEXT 1000
#define COST_OF_CUT_PART 30

#define TOLERANCE 0.01

typedef struct
{
  ScopeBand head; /* of no height where none is repeated */
  ScopeBand body;
} Sheet;

struct _ScopePagination
{
  ScopeScene *scene;
  double zoom;
  GArray *sheets;
  ScopeBand foot; /* repeated under all but the last, which holds it anyway */
};

static double
get_height (ScopeBand band)
{
  return band.bottom - band.top;
}

static gboolean
is_cut (const ScopeShape *shape, double y)
{
  return shape->rect.top < y - TOLERANCE && shape->rect.bottom > y + TOLERANCE;
}

static GArray *
query_band (const ScopeScene *scene, double top, double bottom)
{
  ScopeRect bounds = scope_scene_get_bounds (scene);

  return scope_scene_query (scene, (ScopeRect){ bounds.left, top, bounds.right, bottom });
}

static double
rate_cut (const ScopeScene *scene, double y)
{
  g_autoptr (GArray) near = query_band (scene, y, y);
  double cost = 0;

  for (guint i = 0; i < near->len; i++)
    {
      const ScopeShape *shape = scope_scene_get (scene, g_array_index (near, guint, i));

      if (is_cut (shape, y) && shape->kind == SCOPE_SHAPE_TEXT)
        cost += COST_OF_CUT_TEXT;
      else if (is_cut (shape, y) && shape->kind == SCOPE_SHAPE_RECT)
        cost += COST_OF_CUT_PART;
    }

  return cost;
}

/* The best place to cut between two heights: under some shape, and through as few as can be. */
static double
find_cut (const ScopeScene *scene, double highest, double lowest)
{
  g_autoptr (GArray) near = query_band (scene, highest, lowest);
  double best = lowest;
  double least_cost = rate_cut (scene, lowest);

  for (guint i = 0; i < near->len; i++)
    {
      const ScopeShape *shape = scope_scene_get (scene, g_array_index (near, guint, i));
      double y = shape->rect.bottom;
      double cost;

      if (shape->kind == SCOPE_SHAPE_TEXT)
        y += shape->font.size * (SCOPE_LINE_SPACING - 1) / 2;
      if (y < highest || y > lowest || lowest - y >= least_cost)
        continue;

      cost = lowest - y + rate_cut (scene, y);
      if (cost < least_cost)
        {
          least_cost = cost;
          best = y;
        }
    }

  return best;
}

/* Text that a cut goes through is written on the next sheet, which starts above it. */
static double
find_restart (const ScopeScene *scene, double cut)
{
  g_autoptr (GArray) near = query_band (scene, cut, cut);
  double top = cut;

  for (guint i = 0; i < near->len; i++)
    {
      const ScopeShape *shape = scope_scene_get (scene, g_array_index (near, guint, i));

      if (shape->kind == SCOPE_SHAPE_TEXT && shape->rect.bottom > cut)
        top = MIN (top, shape->rect.top);
    }

  return top;
}

static void
cut_into_sheets (ScopePagination *self, double height)
{
  ScopeRect bounds = scope_scene_get_bounds (self->scene);
  double margin = scope_page_get_margin (scope_scene_get_page (self->scene));
  double foot_top = scope_scene_get_foot_top (self->scene);
  double end = bounds.bottom - margin;
  Sheet sheet = { .body = { bounds.top + margin, end, -INFINITY } };

  if (foot_top < end && end - foot_top < MOST_FOOT_SHARE * height)
    self->foot = (ScopeBand){ foot_top, end, foot_top };

  while (TRUE)
    {
      double room = MAX (height - 2 * margin - get_height (sheet.head) - get_height (self->foot),
                         margin);
      ScopeRect head;
      double lowest;
      double cut;

      /* However much is repeated, each sheet gets further and keeps its height. */
      sheet.body.top = MAX (sheet.body.top, sheet.body.text_top + margin - room);
      lowest = sheet.body.top + room;
      if (lowest + get_height (self->foot) >= end - TOLERANCE)
        break;

      cut = find_cut (self->scene,
                      MAX (lowest - SEARCHED_SHARE * room, sheet.body.text_top + margin / 2),
                      lowest);
      sheet.body.bottom = cut;
      g_array_append_val (self->sheets, sheet);

      head = scope_scene_find_running_head (self->scene, cut);
      sheet = (Sheet){ .body = { find_restart (self->scene, cut), end, cut } };
      if (cut < foot_top && !scope_rect_is_empty (head) &&
          scope_rect_height (head) < MOST_HEAD_SHARE * height)
        sheet.head = (ScopeBand){ head.top, head.bottom + 1, head.top };
    }

  g_array_append_val (self->sheets, sheet);
}

ScopePagination *
scope_pagination_new (ScopeScene *scene, double zoom, double most_height)
{
  ScopePagination *self = g_new (ScopePagination, 1);
  gboolean is_list = scope_scene_get_scrolling (scene) != SCOPE_SCROLLS_NEVER;

  *self = (ScopePagination){ scope_scene_ref (scene), zoom,
                             g_array_new (FALSE, FALSE, sizeof (Sheet)) };
  cut_into_sheets (self, is_list ? most_height / zoom : INFINITY);
  return self;
}

void
scope_pagination_free (ScopePagination *self)
{
  scope_scene_unref (self->scene);
  g_array_unref (self->sheets);
  g_free (self);
}

guint
scope_pagination_get_count (const ScopePagination *self)
{
  return self->sheets->len;
}

ScopePoint
scope_pagination_get_size (const ScopePagination *self, guint sheet)
{
  const Sheet *bands;
  double height;

  g_return_val_if_fail (sheet < self->sheets->len, ((ScopePoint){ 0, 0 }));

  bands = &g_array_index (self->sheets, Sheet, sheet);
  height = get_height (bands->head) + get_height (bands->body) +
           2 * scope_page_get_margin (scope_scene_get_page (self->scene));
  if (sheet + 1 < self->sheets->len)
    height += get_height (self->foot);
  return (ScopePoint){ self->zoom * scope_rect_width (scope_scene_get_bounds (self->scene)),
                       self->zoom * height };
}

void
scope_pagination_paint (const ScopePagination *self, guint sheet, cairo_t *cr, ScopeMedium medium)
{
  ScopeRect bounds = scope_scene_get_bounds (self->scene);
  double margin = scope_page_get_margin (scope_scene_get_page (self->scene));
  ScopeBand head;
  ScopeBand body;

  g_return_if_fail (sheet < self->sheets->len);

  head = g_array_index (self->sheets, Sheet, sheet).head;
  body = g_array_index (self->sheets, Sheet, sheet).body;

  cairo_save (cr);
  cairo_scale (cr, self->zoom, self->zoom);
  cairo_translate (cr, -bounds.left, margin - head.top);
  if (get_height (head) > 0)
    scope_paint_band (self->scene, cr, medium, head);
  cairo_translate (cr, 0, head.bottom - body.top);

  /* Strokes and the tails of letters reach into the first and the last margin. */
  if (sheet == 0)
    body.top = bounds.top;
  if (sheet + 1 == self->sheets->len)
    body.bottom = bounds.bottom;
  scope_paint_band (self->scene, cr, medium, body);

  if (sheet + 1 < self->sheets->len && get_height (self->foot) > 0)
    {
      cairo_translate (cr, 0, body.bottom - self->foot.top);
      scope_paint_band (self->scene, cr, medium,
                        (ScopeBand){ self->foot.top, bounds.bottom, self->foot.top });
    }

  cairo_restore (cr);
}
