#include "figure/scene/scope-scene.h"

#include "figure/scene/scope-rect-tree.h"

#define MARGIN 10

typedef struct
{
  double from_y;
  ScopeRect area;
} RunningHead;

struct _ScopeScene
{
  ScopePage page;
  GArray *shapes; /* of ScopeShape */
  GArray *steps;  /* of ScopeStep */
  GStringChunk *texts;
  ScopeRect bounds;
  ScopeRect head;
  GArray *running_heads; /* of RunningHead, from the top down */
  double foot_top;
  ScopeScrolling scrolling;
  ScopeScene *footer;
  ScopeScene *lender; /* the owner of the texts and the tree, if they are borrowed */

  /* While building. */
  ScopeTypesetter *typesetter;
  ScopePoint room;
  gboolean has_shortened_text;
  guint first_loose_step;

  /* Once finished. */
  ScopeRectTree *tree;
  GArray *by_id;           /* of guint: the shapes that have an id, in its order */
  ScopeTextWidths *widths; /* or NULL */
};

ScopeScene *
scope_scene_new (void)
{
  ScopePage page = scope_page_default ();

  return scope_scene_new_on_page (&page);
}

ScopeScene *
scope_scene_new_on_page (const ScopePage *page)
{
  ScopeScene *self = g_atomic_rc_box_new0 (ScopeScene);

  self->shapes = g_array_new (FALSE, FALSE, sizeof (ScopeShape));
  self->steps = g_array_new (FALSE, FALSE, sizeof (ScopeStep));
  self->texts = g_string_chunk_new (4096);
  self->bounds = SCOPE_RECT_EMPTY;
  self->head = SCOPE_RECT_EMPTY;
  self->foot_top = INFINITY;
  self->running_heads = g_array_new (FALSE, FALSE, sizeof (RunningHead));
  self->room = (ScopePoint){ scope_page_get_inner_width (page), INFINITY };

  self->page = *page;
  if (page->font != NULL)
    self->page.font = g_string_chunk_insert (self->texts, page->font);
  if (page->title != NULL)
    self->page.title = g_string_chunk_insert (self->texts, page->title);
  return self;
}

ScopeScene *
scope_scene_ref (ScopeScene *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_scene (gpointer data)
{
  ScopeScene *self = data;

  g_array_unref (self->shapes);
  g_array_unref (self->steps);
  g_array_unref (self->running_heads);
  g_string_chunk_free (self->texts);
  g_clear_pointer (&self->typesetter, scope_typesetter_free);
  if (self->lender == NULL)
    g_clear_pointer (&self->tree, scope_rect_tree_free);
  g_clear_pointer (&self->lender, scope_scene_unref);
  g_clear_pointer (&self->footer, scope_scene_unref);
  g_clear_pointer (&self->widths, scope_text_widths_unref);
  g_clear_pointer (&self->by_id, g_array_unref);
}

void
scope_scene_unref (ScopeScene *self)
{
  g_atomic_rc_box_release_full (self, clear_scene);
}

ScopeTypesetter *
scope_scene_get_typesetter (ScopeScene *self)
{
  if (self->typesetter == NULL)
    self->typesetter = scope_typesetter_new_with_font (self->page.font);
  return self->typesetter;
}

void
scope_scene_recall_widths (ScopeScene *self, const ScopeScene *other)
{
  if (other->widths != NULL && g_strcmp0 (self->page.font, other->page.font) == 0)
    scope_typesetter_recall_widths (scope_scene_get_typesetter (self), other->widths);
}

const ScopePage *
scope_scene_get_page (const ScopeScene *self)
{
  return &self->page;
}

ScopePoint
scope_scene_get_room (const ScopeScene *self)
{
  return self->room;
}

void
scope_scene_set_room (ScopeScene *self, ScopePoint room)
{
  self->room = room;
}

gboolean
scope_scene_has_shortened_text (const ScopeScene *self)
{
  return self->has_shortened_text;
}

void
scope_scene_reserve (ScopeScene *self, ScopeRect area)
{
  self->bounds = scope_rect_union (self->bounds, area);
}

static void
add_shape (ScopeScene *self, const ScopeShape *shape)
{
  g_array_append_vals (self->shapes, shape, 1);
  self->bounds = scope_rect_union (self->bounds, shape->rect);
}

void
scope_scene_add_rect (ScopeScene *self, ScopeRect rect, const ScopeStyle *style)
{
  add_shape (self, &(ScopeShape){ .kind = SCOPE_SHAPE_RECT, .style = *style, .rect = rect });
}

void
scope_scene_add_ellipse (ScopeScene *self, const ScopeEllipse *ellipse, const ScopeStyle *style)
{
  add_shape (self, &(ScopeShape){ SCOPE_SHAPE_ELLIPSE, *style, scope_ellipse_get_bounds (ellipse),
                                  .ellipse = *ellipse });
}

void
scope_scene_step (ScopeScene *self, ScopeStepKind kind, double x, double y)
{
  ScopeStep step = { kind, { x, y } };

  g_array_append_val (self->steps, step);
}

void
scope_scene_add_path (ScopeScene *self, const ScopeStyle *style)
{
  ScopeShape path = {
    .kind = SCOPE_SHAPE_PATH,
    .style = *style,
    .rect = SCOPE_RECT_EMPTY,
    .first_step = self->first_loose_step,
    .n_steps = self->steps->len - self->first_loose_step,
  };

  if (path.n_steps == 0)
    return;

  for (guint i = 0; i < path.n_steps; i++)
    {
      const ScopeStep *step = scope_scene_get_steps (self, &path) + i;

      if (step->kind != SCOPE_STEP_CLOSE)
        path.rect = scope_rect_union (path.rect, scope_rect_around (step->point, 0, 0));
    }

  self->first_loose_step = self->steps->len;
  add_shape (self, &path);
}

void
scope_scene_add_line (ScopeScene *self, ScopePoint from, ScopePoint to, const ScopeStyle *style)
{
  scope_scene_step (self, SCOPE_STEP_MOVE, from.x, from.y);
  scope_scene_step (self, SCOPE_STEP_LINE, to.x, to.y);
  scope_scene_add_path (self, style);
}

ScopeRect
scope_scene_add_text (ScopeScene *self,
                      const char *text,
                      ScopePoint point,
                      const ScopeTextStyle *style)
{
  double length = scope_typesetter_measure (scope_scene_get_typesetter (self), text, style->font);
  double to_middle = length * (1 - (int) style->anchor) / 2;
  ScopeShape shape = {
    .kind = SCOPE_SHAPE_TEXT,
    .style.fill = style->color,
    .text = g_string_chunk_insert (self->texts, text),
    .font = style->font,
    .anchor = style->anchor,
    .upwards = style->upwards,
  };

  if (style->upwards)
    shape.rect = scope_rect_around ((ScopePoint){ point.x, point.y - to_middle }, style->font.size,
                                    length);
  else
    shape.rect = scope_rect_around ((ScopePoint){ point.x + to_middle, point.y }, length,
                                    style->font.size);

  self->has_shortened_text |= scope_typesetter_has_shortened (self->typesetter, text);
  if (*text != '\0')
    add_shape (self, &shape);
  return shape.rect;
}

void
scope_scene_add_lines (ScopeScene *self,
                       const char *const *lines,
                       ScopePoint point,
                       const ScopeTextStyle *style)
{
  guint n_lines = g_strv_length ((GStrv) lines);

  for (guint i = 0; i < n_lines; i++)
    {
      double offset = (i - (n_lines - 1) / 2.0) * style->font.size * SCOPE_LINE_SPACING;
      ScopePoint at = { point.x + (style->upwards ? offset : 0),
                        point.y + (style->upwards ? 0 : offset) };

      scope_scene_add_text (self, lines[i], at, style);
    }
}

void
scope_scene_make_elastic (ScopeScene *self)
{
  self->footer = scope_scene_new_on_page (&self->page);
}

void
scope_scene_borrow_shapes (ScopeScene *self, ScopeScene *other)
{
  g_return_if_fail (self->footer != NULL && self->shapes->len == 0);
  g_return_if_fail (other->footer != NULL && other->tree != NULL);

  g_array_unref (self->shapes);
  g_array_unref (self->steps);
  self->lender = scope_scene_ref (other->lender != NULL ? other->lender : other);
  self->shapes = g_array_ref (other->shapes);
  self->steps = g_array_ref (other->steps);
  self->by_id = g_array_ref (other->by_id);
  self->tree = other->tree;
  self->bounds = other->bounds;
}

ScopeScene *
scope_scene_get_footer (const ScopeScene *self)
{
  return self->footer;
}

void
scope_scene_mark_head (ScopeScene *self)
{
  self->head = self->bounds;
  scope_scene_add_running_head (self, self->head.bottom, self->head);
}

void
scope_scene_add_running_head (ScopeScene *self, double from_y, ScopeRect area)
{
  RunningHead head = { from_y, area };

  g_array_append_val (self->running_heads, head);
}

ScopeRect
scope_scene_find_running_head (const ScopeScene *self, double y)
{
  ScopeRect area = SCOPE_RECT_EMPTY;

  for (guint i = 0; i < self->running_heads->len; i++)
    if (g_array_index (self->running_heads, RunningHead, i).from_y <= y)
      area = g_array_index (self->running_heads, RunningHead, i).area;
  return area;
}

void
scope_scene_mark_foot (ScopeScene *self)
{
  self->foot_top = self->bounds.bottom + 1;
}

double
scope_scene_get_foot_top (const ScopeScene *self)
{
  return self->foot_top;
}

ScopeRect
scope_scene_get_head (const ScopeScene *self)
{
  return self->head;
}

void
scope_scene_set_scrolling (ScopeScene *self, ScopeScrolling scrolling)
{
  self->scrolling = scrolling;
}

ScopeScrolling
scope_scene_get_scrolling (const ScopeScene *self)
{
  return self->scrolling;
}

void
scope_scene_add_label (ScopeScene *self,
                       const char *text,
                       ScopeRect rect,
                       ScopeFont font,
                       const ScopeStyle *style)
{
  add_shape (self,
             &(ScopeShape){ SCOPE_SHAPE_LABEL, *style, rect,
                            .text = g_string_chunk_insert (self->texts, text), .font = font });
}

void
scope_scene_crop (ScopeScene *self, ScopeRect page)
{
  self->bounds = page;
}

ScopePoint
scope_shape_get_baseline (const ScopeShape *text, ScopeAnchor anchor)
{
  ScopePoint center = scope_rect_center (text->rect);
  double drop = text->font.size * SCOPE_BASELINE_DROP;

  if (text->upwards)
    return (ScopePoint){ center.x + drop,
                         text->rect.bottom - scope_rect_height (text->rect) * anchor / 2 };
  return (ScopePoint){ text->rect.left + scope_rect_width (text->rect) * anchor / 2,
                       center.y + drop };
}

static guint
id_of (const ScopeScene *self, guint shape)
{
  return scope_scene_get (self, shape)->style.id;
}

static int
compare_ids (gconstpointer a, gconstpointer b, gpointer self)
{
  return SCOPE_COMPARE (id_of (self, *(const guint *) a), id_of (self, *(const guint *) b));
}

static void
index_shapes (ScopeScene *self)
{
  guint n = self->shapes->len;
  g_autofree ScopeRect *inked = g_new (ScopeRect, n);

  self->by_id = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < n; i++)
    {
      const ScopeShape *shape = scope_scene_get (self, i);

      inked[i] = scope_rect_grow (shape->rect, shape->kind == SCOPE_SHAPE_TEXT
                                                   ? shape->font.size / 2
                                                   : shape->style.line_width);
      if (shape->style.id != 0)
        g_array_append_val (self->by_id, i);
    }

  self->tree = scope_rect_tree_new (inked, n);
  g_array_sort_with_data (self->by_id, compare_ids, self);
}

static void
add_margin (ScopeScene *self)
{
  self->bounds = scope_rect_grow (self->shapes->len > 0 ? self->bounds : (ScopeRect){ 0 }, MARGIN);
  if (self->footer != NULL)
    {
      double side = scope_rect_width (self->bounds) / 100;

      /* A margin that still shows when the scene is squeezed. */
      self->bounds.left -= side;
      self->bounds.right += side;
    }
}

void
scope_scene_finish (ScopeScene *self)
{
  if (self->lender == NULL)
    {
      index_shapes (self);
      add_margin (self);
    }

  if (self->footer != NULL)
    scope_scene_finish (self->footer);
  if (self->typesetter != NULL)
    self->widths = scope_typesetter_dup_widths (self->typesetter);
  g_clear_pointer (&self->typesetter, scope_typesetter_free);
}

ScopeRect
scope_scene_get_bounds (const ScopeScene *self)
{
  return self->bounds;
}

guint
scope_scene_get_count (const ScopeScene *self)
{
  return self->shapes->len;
}

const ScopeShape *
scope_scene_get (const ScopeScene *self, guint shape)
{
  return &g_array_index (self->shapes, ScopeShape, shape);
}

const ScopeStep *
scope_scene_get_steps (const ScopeScene *self, const ScopeShape *path)
{
  return &g_array_index (self->steps, ScopeStep, path->first_step);
}

GArray *
scope_scene_query (const ScopeScene *self, ScopeRect area)
{
  return scope_rect_tree_query (self->tree, area);
}

const guint *
scope_scene_find (const ScopeScene *self, guint id, guint *n_shapes)
{
  const guint *by_id = (const guint *) (gconstpointer) self->by_id->data;
  guint first = 0;

  for (guint end = self->by_id->len; first < end;)
    {
      guint middle = (first + end) / 2;

      if (id_of (self, by_id[middle]) < id)
        first = middle + 1;
      else
        end = middle;
    }

  *n_shapes = 0;
  while (first + *n_shapes < self->by_id->len && id_of (self, by_id[first + *n_shapes]) == id)
    ++*n_shapes;
  return *n_shapes > 0 ? by_id + first : NULL;
}

ScopeRect
scope_scene_find_bounds (const ScopeScene *self, guint id)
{
  guint n_shapes;
  const guint *shapes = scope_scene_find (self, id, &n_shapes);
  ScopeRect bounds = SCOPE_RECT_EMPTY;

  for (guint i = 0; i < n_shapes; i++)
    bounds = scope_rect_union (bounds, scope_scene_get (self, shapes[i])->rect);
  return bounds;
}
