#include "figure/scene/scope-paint.h"

#include "core/util/scope-parallel.h"
#include "figure/scene/scope-flatten.h"

/* Sizes of text in pixels. Below the first it is a smudge, and a grey bar does as
 * well. Below the second, snapping glyphs to pixels would show in the spacing. */
#define SMALLEST_TEXT_PX 2.5
#define SMALLEST_SNAPPED_TEXT_PX 24

/* The cores share a view in strips. A shape is traced again for each strip that it meets. */
#define STRIP_HEIGHT_PX 192

#define PAGE_RADIUS_PX 4
#define PAGE_EDGE_COLOR 0x00000018U

typedef struct
{
  const ScopeScene *scene;
  cairo_t *cr;
  ScopeTypesetter *typesetter;
  double scale; /* pixels a point; infinite for vectors */
} Painter;

static const ScopeBand whole = { -INFINITY, INFINITY, -INFINITY };

static void
set_color (cairo_t *cr, ScopeColor color)
{
  cairo_set_source_rgba (cr, scope_color_get (color, 0), scope_color_get (color, 1),
                         scope_color_get (color, 2), scope_color_get (color, 3));
}

static void
trace_rect (cairo_t *cr, ScopeRect rect, double radius)
{
  if (radius == 0)
    {
      cairo_rectangle (cr, rect.left, rect.top, scope_rect_width (rect), scope_rect_height (rect));
      return;
    }

  rect = scope_rect_grow (rect, -radius);
  cairo_new_sub_path (cr);
  cairo_arc (cr, rect.right, rect.top, radius, -G_PI_2, 0);
  cairo_arc (cr, rect.right, rect.bottom, radius, 0, G_PI_2);
  cairo_arc (cr, rect.left, rect.bottom, radius, G_PI_2, G_PI);
  cairo_arc (cr, rect.left, rect.top, radius, G_PI, 3 * G_PI_2);
  cairo_close_path (cr);
}

static void
trace_ellipse (cairo_t *cr, const ScopeEllipse *ellipse)
{
  cairo_save (cr);
  cairo_transform (cr, &(cairo_matrix_t){ ellipse->xx, ellipse->xy, ellipse->xy, ellipse->yy,
                                          ellipse->x, ellipse->y });
  cairo_new_sub_path (cr);
  cairo_arc (cr, 0, 0, 1, 0, 2 * G_PI);
  cairo_close_path (cr);
  cairo_restore (cr);
}

static void
trace_steps (cairo_t *cr, const ScopeStep *steps, guint n_steps)
{
  for (const ScopeStep *step = steps; step < steps + n_steps; step++)
    switch (step->kind)
      {
      case SCOPE_STEP_MOVE:
        cairo_move_to (cr, step->point.x, step->point.y);
        break;
      case SCOPE_STEP_LINE:
        cairo_line_to (cr, step->point.x, step->point.y);
        break;
      case SCOPE_STEP_CLOSE:
      default:
        cairo_close_path (cr);
        break;
      }
}

static void
trace_shape (const ScopeScene *scene, cairo_t *cr, const ScopeShape *shape)
{
  if (shape->kind == SCOPE_SHAPE_PATH)
    trace_steps (cr, scope_scene_get_steps (scene, shape), shape->n_steps);
  else if (shape->kind == SCOPE_SHAPE_ELLIPSE)
    trace_ellipse (cr, &shape->ellipse);
  else
    trace_rect (cr, shape->rect, shape->style.radius);
}

static void
paint_text (const Painter *painter, const ScopeShape *shape)
{
  cairo_t *cr = painter->cr;
  ScopePoint start = scope_shape_get_baseline (shape, SCOPE_ANCHOR_START);
  double size_px = shape->font.size * painter->scale;

  if (size_px < SMALLEST_TEXT_PX)
    {
      set_color (cr, scope_color_with_alpha (shape->style.fill, 0.25));
      trace_rect (cr, scope_rect_grow (shape->rect, -shape->font.size / 5), 0);
      cairo_fill (cr);
      return;
    }

  cairo_save (cr);
  cairo_translate (cr, start.x, start.y);
  if (shape->upwards)
    cairo_rotate (cr, -G_PI_2);
  set_color (cr, shape->style.fill);
  scope_typesetter_draw (painter->typesetter, cr, shape->text, shape->font,
                         size_px < SMALLEST_SNAPPED_TEXT_PX);
  cairo_restore (cr);
}

static void
paint_outline (const Painter *painter, const ScopeShape *shape)
{
  const ScopeStyle *style = &shape->style;
  cairo_t *cr = painter->cr;

  trace_shape (painter->scene, cr, shape);

  if (style->fill != SCOPE_COLOR_NONE)
    {
      set_color (cr, style->fill);
      cairo_fill_preserve (cr);
    }

  if (style->stroke != SCOPE_COLOR_NONE)
    {
      set_color (cr, style->stroke);
      cairo_set_line_width (cr, style->line_width);
      cairo_set_dash (cr, (double[]){ style->dash, SCOPE_DASH_GAP }, style->dash > 0 ? 2 : 0, 0);
      cairo_stroke_preserve (cr);
    }

  cairo_new_path (cr);
}

static ScopeTypesetter *
new_typesetter (const ScopeScene *scene)
{
  return scope_typesetter_new_with_font (scope_scene_get_page (scene)->font);
}

static void
paint_shapes (const ScopeScene *scene,
              ScopeTypesetter *typesetter,
              cairo_t *cr,
              ScopeMedium medium,
              ScopeBand band)
{
  Painter painter = { scene, cr, typesetter, INFINITY };
  g_autoptr (GArray) visible = NULL;
  cairo_matrix_t matrix;
  ScopeRect clip;

  cairo_clip_extents (cr, &clip.left, &clip.top, &clip.right, &clip.bottom);
  cairo_get_matrix (cr, &matrix);
  cairo_set_fill_rule (cr, CAIRO_FILL_RULE_EVEN_ODD);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  if (medium != SCOPE_MEDIUM_VECTORS)
    painter.scale = matrix.yy;

  visible = scope_scene_query (scene, clip);

  for (guint i = 0; i < visible->len; i++)
    {
      const ScopeShape *shape = scope_scene_get (scene, g_array_index (visible, guint, i));

      if ((shape->style.flags & SCOPE_SHAPE_CONTROL) != 0 && medium != SCOPE_MEDIUM_SCREEN)
        continue;

      if (shape->kind != SCOPE_SHAPE_TEXT)
        paint_outline (&painter, shape);
      else if (shape->rect.bottom > band.text_top && shape->rect.bottom <= band.bottom)
        paint_text (&painter, shape);
    }
}

void
scope_paint_scene (const ScopeScene *scene, cairo_t *cr, ScopeMedium medium)
{
  g_autoptr (ScopeTypesetter) typesetter = new_typesetter (scene);

  paint_shapes (scene, typesetter, cr, medium, whole);
}

void
scope_paint_band (const ScopeScene *scene, cairo_t *cr, ScopeMedium medium, ScopeBand band)
{
  g_autoptr (ScopeTypesetter) typesetter = new_typesetter (scene);
  ScopeRect bounds = scope_scene_get_bounds (scene);

  cairo_save (cr);
  trace_rect (cr, (ScopeRect){ bounds.left, band.top, bounds.right, band.bottom }, 0);
  cairo_clip (cr);
  paint_shapes (scene, typesetter, cr, medium, band);
  cairo_restore (cr);
}

static void
look_through (cairo_t *cr, const ScopeCamera *camera)
{
  cairo_scale (cr, camera->scale.x, camera->scale.y);
  cairo_translate (cr, -camera->origin.x, -camera->origin.y);
}

static void
paint_paper (cairo_t *cr, const ScopeCamera *camera, const ScopeScene *scene)
{
  ScopeRect paper = scope_rect_grow (scope_rect_make (0, 0, camera->size.x, camera->size.y),
                                     2 * PAGE_RADIUS_PX);

  if (scope_scene_get_footer (scene) == NULL)
    paper = scope_rect_intersection (scope_camera_rect_to_screen (camera,
                                                                  scope_scene_get_bounds (scene)),
                                     paper);

  trace_rect (cr, paper, PAGE_RADIUS_PX);
  set_color (cr, PAGE_EDGE_COLOR);
  cairo_set_line_width (cr, 2);
  cairo_stroke_preserve (cr);
  set_color (cr, SCOPE_COLOR_PAPER);
  cairo_fill (cr);
}

typedef struct
{
  const ScopeScene *scene;
  const ScopeScene *flat; /* NULL unless the scene is elastic */
  const ScopeCamera *camera;
  ScopeTypesetter *typesetter; /* one for all, or each new thread would load the fonts anew */
  cairo_surface_t *image;
  int scale_factor;
} View;

static void
paint_strip (guint strip, gpointer data)
{
  const View *view = data;
  int stride = cairo_image_surface_get_stride (view->image);
  int top = (int) strip * STRIP_HEIGHT_PX * view->scale_factor;
  g_autoptr (cairo_surface_t) surface = cairo_image_surface_create_for_data (
      cairo_image_surface_get_data (view->image) + (gsize) top * stride, CAIRO_FORMAT_ARGB32,
      cairo_image_surface_get_width (view->image),
      MIN (STRIP_HEIGHT_PX * view->scale_factor,
           cairo_image_surface_get_height (view->image) - top),
      stride);
  g_autoptr (cairo_t) cr = cairo_create (surface);

  cairo_translate (cr, 0, -top);
  cairo_scale (cr, view->scale_factor, view->scale_factor);
  paint_paper (cr, view->camera, view->scene);
  if (view->flat == NULL)
    look_through (cr, view->camera);
  paint_shapes (view->flat != NULL ? view->flat : view->scene, view->typesetter, cr,
                SCOPE_MEDIUM_SCREEN, whole);
}

void
scope_paint_view (const ScopeScene *scene,
                  const ScopeCamera *camera,
                  cairo_surface_t *image,
                  int scale_factor)
{
  g_autoptr (ScopeScene) flat = scope_scene_get_footer (scene) != NULL
                                    ? scope_flatten_view (scene, camera)
                                    : NULL;
  g_autoptr (ScopeTypesetter) typesetter = new_typesetter (scene);
  int height = cairo_image_surface_get_height (image) / scale_factor;

  scope_parallel_for ((height + STRIP_HEIGHT_PX - 1) / STRIP_HEIGHT_PX, paint_strip,
                      &(View){ scene, flat, camera, typesetter, image, scale_factor });
  cairo_surface_mark_dirty (image);
}

void
scope_paint_highlight (const ScopeScene *scene,
                       cairo_t *cr,
                       const ScopeCamera *camera,
                       guint id,
                       ScopeHighlight highlight)
{
  gboolean selection = highlight == SCOPE_HIGHLIGHT_SELECTION;
  guint n_shapes;
  const guint *shapes = scope_scene_find (scene, id, &n_shapes);

  cairo_save (cr);
  look_through (cr, camera);
  for (guint i = 0; i < n_shapes; i++)
    trace_shape (scene, cr, scope_scene_get (scene, shapes[i]));
  cairo_restore (cr);

  /* A shape that is there only to be pointed at has nothing else to show it by. */
  if (n_shapes == 1 && (scope_scene_get (scene, shapes[0])->style.flags & SCOPE_SHAPE_CONTROL) != 0)
    {
      cairo_set_fill_rule (cr, CAIRO_FILL_RULE_EVEN_ODD);
      set_color (cr, scope_color_with_alpha (SCOPE_COLOR_INK, 0.1));
      cairo_fill_preserve (cr);
    }

  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  set_color (cr, scope_color_with_alpha (SCOPE_COLOR_INK, selection ? 1 : 0.7));
  cairo_set_line_width (cr, selection ? 2.5 : 1.5);
  cairo_stroke (cr);
}
