#pragma once

#include "app/canvas/scope-canvas.h"
#include "app/canvas/scope-raster.h"
#include "app/widgets/scope-info-grid.h"

/* Between the edge of the widget and that of a page which fills it. */
#define SCOPE_CANVAS_MARGIN_PX 10

/* What a drag that holds no part does. */
typedef enum
{
  SCOPE_DRAG_PANS,
  SCOPE_DRAG_STEERS,  /* in the map */
  SCOPE_DRAG_SCROLLS, /* along the bar */
  SCOPE_DRAG_FRAMES,  /* an area to zoom to */
} ScopeDragMode;

struct _ScopeCanvas
{
  GtkWidget parent_instance;

  ScopePage page;
  ScopeFigure *figure;
  ScopeScene *scene; /* the figure's */
  ScopeRaster *raster;
  ScopeRaster *map;
  ScopeRaster *footer;
  ScopeRaster *head;
  ScopeCamera camera;
  gboolean fitted;
  gboolean whole; /* a long page is fitted whole, and not by its width */

  guint selected;
  GArray *badges; /* of ScopeBadge, or NULL */
  guint hovered;
  ScopeInfoGrid *card; /* tells about the hovered part */
  ScopePoint card_anchor;

  ScopePoint pointer;
  gboolean has_pointer;
  ScopeDrag drag;
  ScopeDragMode drag_mode;
  ScopeFigure *drag_figure; /* as it was when the drag began */
  gboolean dragging;
  double pinch_scale;
};

/* scope-canvas.c */
guint scope_canvas_pick (ScopeCanvas *self, ScopePoint pixel);
void scope_canvas_hover (ScopeCanvas *self, guint id, ScopePoint anchor);
void scope_canvas_follow_pointer (ScopeCanvas *self);
void scope_canvas_snapshot_view (ScopeCanvas *self,
                                 GtkSnapshot *snapshot,
                                 ScopeRaster *raster,
                                 const ScopeCamera *camera);

/* scope-canvas-camera.c */
gboolean scope_canvas_is_long (ScopeCanvas *self);
void scope_canvas_refit (ScopeCanvas *self);
void scope_canvas_keep_place (ScopeCanvas *self, ScopeRect old_page);
void scope_canvas_resize (ScopeCanvas *self, ScopePoint size);
void scope_canvas_pin (ScopeCanvas *self, ScopePoint point, ScopePoint pixel);
void scope_canvas_center (ScopeCanvas *self, ScopePoint point);
void scope_canvas_zoom_at (ScopeCanvas *self, double factor, ScopePoint pixel);
void scope_canvas_stretch_at (ScopeCanvas *self, double factor, ScopePoint pixel);
void scope_canvas_zoom_to (ScopeCanvas *self, ScopeRect area);

/* scope-canvas-insets.c */
double scope_canvas_get_footer_height (ScopeCanvas *self);
gboolean scope_canvas_is_over_map (ScopeCanvas *self, ScopePoint pixel);
void scope_canvas_steer (ScopeCanvas *self, ScopePoint pixel);
void scope_canvas_snapshot_insets (ScopeCanvas *self, GtkSnapshot *snapshot);

/* scope-canvas-badges.c */
void scope_canvas_snapshot_badges (ScopeCanvas *self, GtkSnapshot *snapshot);

/* scope-canvas-scroll.c. The head has a camera only while it is held in view. */
gboolean scope_canvas_get_head_camera (ScopeCanvas *self, ScopeCamera *camera);
gboolean scope_canvas_is_over_bar (ScopeCanvas *self, ScopePoint pixel);
void scope_canvas_scroll_to (ScopeCanvas *self, ScopePoint pixel);
void scope_canvas_snapshot_scrolling (ScopeCanvas *self, GtkSnapshot *snapshot);

/* scope-canvas-input.c and scope-canvas-keys.c */
void scope_canvas_add_controllers (ScopeCanvas *self);
void scope_canvas_add_keys (ScopeCanvas *self);

static inline ScopeRect
scope_drag_get_frame (const ScopeDrag *drag)
{
  return (ScopeRect){ MIN (drag->from.x, drag->to.x), MIN (drag->from.y, drag->to.y),
                      MAX (drag->from.x, drag->to.x), MAX (drag->from.y, drag->to.y) };
}
