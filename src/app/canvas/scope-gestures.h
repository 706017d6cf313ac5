#pragma once

#include "app/canvas/scope-picker.h"

/* The clicks, drags, scrolling and pinching on a widget, which move a viewport and pick parts.
 * While a part is dragged, it emits "dragged" with the figure that the drag began on and the
 * ScopeDrag. */
#define SCOPE_TYPE_GESTURES (scope_gestures_get_type ())
G_DECLARE_FINAL_TYPE (ScopeGestures, scope_gestures, SCOPE, GESTURES, GObject)

/* Adds its controllers to the widget, which must outlive it. */
ScopeGestures *scope_gestures_new (GtkWidget *widget, ScopePicker *picker);

/* Draws the frame of an area that is being chosen to zoom to, if there is one. */
void scope_gestures_snapshot (ScopeGestures *self, GtkSnapshot *snapshot);
