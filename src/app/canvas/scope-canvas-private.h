#pragma once

#include "app/canvas/scope-canvas.h"
#include "app/canvas/scope-raster.h"
#include "app/widgets/scope-fact-grid.h"

struct _ScopeCanvas
{
  GtkWidget parent_instance;

  ScopeFigure *figure;
  ScopeScene *scene; /* the figure's */
  ScopeRaster *raster;
  ScopeCamera camera;
  gboolean fitted;

  guint selected;
  guint hovered;
  ScopeFactGrid *card; /* tells about the hovered part */
  ScopePoint card_anchor;

  ScopePoint pointer;
  gboolean has_pointer;
  ScopeDrag drag;           /* with an id of 0, it pans */
  ScopeFigure *drag_figure; /* as it was when the drag began */
  gboolean dragging;
  double pinch_scale;
};

/* scope-canvas.c */
void scope_canvas_pin (ScopeCanvas *self, ScopePoint point, ScopePoint pixel);
void scope_canvas_zoom_at (ScopeCanvas *self, double factor, ScopePoint pixel);
guint scope_canvas_pick (ScopeCanvas *self, ScopePoint pixel);
void scope_canvas_follow_pointer (ScopeCanvas *self);

/* scope-canvas-input.c */
void scope_canvas_add_controllers (ScopeCanvas *self);
