#pragma once

#include "core/euler/scope-ellipse.h"
#include "core/util/scope-util.h"
#include "figure/scene/scope-camera.h"
#include "figure/scene/scope-color.h"
#include "figure/scene/scope-page.h"
#include "figure/scene/scope-typesetter.h"

/* The gap between two dashes. */
#define SCOPE_DASH_GAP 2.2

/* A figure as plain shapes and lines of text, in points, back to front. The
 * canvas, hit testing and every export read this and nothing else. It is built
 * on one thread; once finished it never changes, and threads can share it. */
typedef struct _ScopeScene ScopeScene;

typedef enum
{
  SCOPE_SHAPE_RECT,
  SCOPE_SHAPE_ELLIPSE,
  SCOPE_SHAPE_PATH,
  SCOPE_SHAPE_TEXT,
  SCOPE_SHAPE_LABEL, /* in an elastic scene: text to wrap into a rectangle, if there is room */
} ScopeShapeKind;

typedef enum
{
  SCOPE_SHAPE_CONTROL = 1 << 0, /* on screen only */
  SCOPE_SHAPE_LINK = 1 << 1,    /* it joins other parts, and the keyboard passes over it */

  /* In an elastic scene. */
  SCOPE_SHAPE_HALO = 1 << 2,      /* a little larger than its rectangle at any scale */
  SCOPE_SHAPE_PROMINENT = 1 << 3, /* a line that never fades, or a label to call out */
} ScopeShapeFlags;

typedef struct
{
  guint id; /* what the shape stands for, as its figure numbers things; 0 for decoration */
  ScopeColor fill;
  ScopeColor stroke;
  ScopeShapeFlags flags;
  double line_width;
  double radius; /* of a rectangle's corners */
  double dash;   /* the length of a stroke's dashes; 0 for a solid one */
} ScopeStyle;

typedef enum
{
  SCOPE_STEP_MOVE,
  SCOPE_STEP_LINE,
  SCOPE_STEP_CLOSE,
} ScopeStepKind;

typedef struct
{
  ScopeStepKind kind;
  ScopePoint point;
} ScopeStep;

typedef enum
{
  SCOPE_ANCHOR_START,
  SCOPE_ANCHOR_MIDDLE,
  SCOPE_ANCHOR_END,
} ScopeAnchor;

typedef struct
{
  ScopeFont font;
  ScopeColor color;
  ScopeAnchor anchor;
  gboolean upwards;
} ScopeTextStyle;

typedef struct
{
  ScopeShapeKind kind;
  ScopeStyle style;
  ScopeRect rect; /* the rectangle itself, or the bounds of another shape without its stroke */

  union
  {
    ScopeEllipse ellipse;
    struct
    {
      guint first_step;
      guint n_steps;
    };
    struct
    {
      const char *text;
      ScopeFont font;
      ScopeAnchor anchor;
      gboolean upwards;
    };
  };
} ScopeShape;

/* Where to begin reading a page that is too long to be read whole. */
typedef enum
{
  SCOPE_SCROLLS_NEVER,
  SCOPE_SCROLLS_FROM_TOP,
  SCOPE_SCROLLS_FROM_FOOT,
} ScopeScrolling;

/* The scene keeps a copy of its page, which is the default one unless it is given. */
ScopeScene *scope_scene_new (void);
ScopeScene *scope_scene_new_on_page (const ScopePage *page);
ScopeScene *scope_scene_ref (ScopeScene *self);
void scope_scene_unref (ScopeScene *self);

/* Functions that build it. */

/* It has the page's font. */
ScopeTypesetter *scope_scene_get_typesetter (ScopeScene *self);

/* Saves measuring again the texts of a finished scene, if it has the same font. */
void scope_scene_recall_widths (ScopeScene *self, const ScopeScene *other);

/* What the page has left for a drawing and its legend. The height may be infinite. */
ScopePoint scope_scene_get_room (const ScopeScene *self);
void scope_scene_set_room (ScopeScene *self, ScopePoint room);

/* Whether any of its text was cut short with an ellipsis. */
gboolean scope_scene_has_shortened_text (const ScopeScene *self);

/* Counts an area as part of the drawing, though nothing may be drawn in it. */
void scope_scene_reserve (ScopeScene *self, ScopeRect area);

void scope_scene_add_rect (ScopeScene *self, ScopeRect rect, const ScopeStyle *style);
void
scope_scene_add_ellipse (ScopeScene *self, const ScopeEllipse *ellipse, const ScopeStyle *style);
void
scope_scene_add_line (ScopeScene *self, ScopePoint from, ScopePoint to, const ScopeStyle *style);

/* Steps gather until they are added as a path. It is filled by the even-odd rule. */
void scope_scene_step (ScopeScene *self, ScopeStepKind kind, double x, double y);
void scope_scene_add_path (ScopeScene *self, const ScopeStyle *style);

/* The point is at the anchor, half-way up the line. Returns the text's bounds. */
ScopeRect scope_scene_add_text (ScopeScene *self,
                                const char *text,
                                ScopePoint point,
                                const ScopeTextStyle *style);

/* The point is half-way up the block of lines. */
void scope_scene_add_lines (ScopeScene *self,
                            const char *const *lines,
                            ScopePoint point,
                            const ScopeTextStyle *style);

/* For a figure too wide to be seen at one scale. It holds only rectangles, open paths,
 * level text and labels, and is drawn by way of scope-flatten.h. Its legend goes in its footer. */
void scope_scene_make_elastic (ScopeScene *self);

/* Gives an empty elastic scene the shapes and the index of a finished one, at no cost. After that,
 * only its footer may be drawn in. */
void scope_scene_borrow_shapes (ScopeScene *self, ScopeScene *other);

/* The style's fill is the colour of the text, and its stroke that of a plate under it. */
void scope_scene_add_label (ScopeScene *self,
                            const char *text,
                            ScopeRect rect,
                            ScopeFont font,
                            const ScopeStyle *style);

/* NULL unless the scene is elastic. */
ScopeScene *scope_scene_get_footer (const ScopeScene *self);

/* The shapes so far are headers, which should stay in view. */
void scope_scene_mark_head (ScopeScene *self);

/* From here down, further pages repeat this area in place of the earlier headers. An empty area
 * ends the repeating. */
void scope_scene_add_running_head (ScopeScene *self, double from_y, ScopeRect area);

/* What is added below the shapes so far is a legend, which every page of a list repeats. */
void scope_scene_mark_foot (ScopeScene *self);

/* A scene that scrolls is a list, and on paper it continues over further pages. */
void scope_scene_set_scrolling (ScopeScene *self, ScopeScrolling scrolling);

/* Adds the margin and builds the index. */
void scope_scene_finish (ScopeScene *self);

/* Sets the page of a finished scene. */
void scope_scene_crop (ScopeScene *self, ScopeRect page);

/* Functions that read it once it is built. */

/* The shapes so far; once finished, the page. */
ScopeRect scope_scene_get_bounds (const ScopeScene *self);

const ScopePage *scope_scene_get_page (const ScopeScene *self);

/* The headers that belong above what follows a height. It is empty if there are none. */
ScopeRect scope_scene_find_running_head (const ScopeScene *self, double y);

/* Where the legend starts. It is infinite unless marked. */
double scope_scene_get_foot_top (const ScopeScene *self);

/* Empty unless marked. */
ScopeRect scope_scene_get_head (const ScopeScene *self);
ScopeScrolling scope_scene_get_scrolling (const ScopeScene *self);

guint scope_scene_get_count (const ScopeScene *self);
const ScopeShape *scope_scene_get (const ScopeScene *self, guint shape);
const ScopeStep *scope_scene_get_steps (const ScopeScene *self, const ScopeShape *path);

/* Where a text's baseline meets an anchor. */
ScopePoint scope_shape_get_baseline (const ScopeShape *text, ScopeAnchor anchor);

/* Of guint: the shapes that may show in an area, back to front. */
GArray *scope_scene_query (const ScopeScene *self, ScopeRect area);

/* The shapes that have an id, back to front. */
const guint *scope_scene_find (const ScopeScene *self, guint id, guint *n_shapes);
ScopeRect scope_scene_find_bounds (const ScopeScene *self, guint id);

/* scope-pick.c: the id of the front-most shape at a pixel, or else of the nearest within reach; 0
 * if none. An ellipse is only its outline. */
guint scope_scene_pick (const ScopeScene *self,
                        const ScopeCamera *camera,
                        ScopePoint pixel,
                        double reach_px);

/* For the keyboard: the nearest part along a unit vector, or 0; and the next part by id, round and
 * round. */
guint scope_scene_find_neighbor (const ScopeScene *self, guint id, ScopePoint way);
guint scope_scene_find_next (const ScopeScene *self, guint id, gboolean backwards);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeScene, scope_scene_unref)
