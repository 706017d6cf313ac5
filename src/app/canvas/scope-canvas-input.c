/* The mouse, the touchpad and the touch screen on a canvas. */

#include "app/canvas/scope-canvas-private.h"

#define WHEEL_ZOOM 1.2
#define WHEEL_PAN_PX 60
#define TOUCHPAD_PX_PER_NOTCH 30
#define DRAG_THRESHOLD_PX 4
#define HANDLE_REACH_PX 9

static void
on_motion (ScopeCanvas *self, double x, double y)
{
  /* GTK repeats the last motion after each layout, and the hover card causes one. That must not
   * take the card from the keyboard. */
  if ((self->has_pointer || self->hovered != 0) && x == self->pointer.x && y == self->pointer.y)
    return;

  self->pointer = (ScopePoint){ x, y };
  self->has_pointer = TRUE;
  scope_canvas_follow_pointer (self);
}

static void
on_leave (ScopeCanvas *self)
{
  self->has_pointer = FALSE;
  scope_canvas_follow_pointer (self);
}

static ScopePoint
get_drag_point (GtkGestureDrag *drag, double dx, double dy)
{
  ScopePoint start;

  gtk_gesture_drag_get_start_point (drag, &start.x, &start.y);
  return (ScopePoint){ start.x + dx, start.y + dy };
}

static gboolean
is_primary (GtkGestureDrag *gesture)
{
  return gtk_gesture_single_get_current_button (GTK_GESTURE_SINGLE (gesture)) <= GDK_BUTTON_PRIMARY;
}

static void
take_hold (ScopeCanvas *self, ScopePoint pixel)
{
  ScopePoint handles[SCOPE_MAX_HANDLES];
  guint n_handles = scope_figure_get_handles (self->figure, self->selected, handles);

  for (guint i = 0; i < n_handles; i++)
    if (scope_point_distance (scope_canvas_locate (self, handles[i]), pixel) <= HANDLE_REACH_PX)
      self->drag.handle = i;

  if (self->drag.handle != SCOPE_NONE)
    self->drag.id = self->selected;
  else
    self->drag.id = scope_figure_grab (self->figure, self->selected,
                                       scope_canvas_pick (self, pixel), self->drag.from);
}

static void
on_drag_begin (ScopeCanvas *self, double x, double y, GtkGestureDrag *gesture)
{
  gtk_widget_grab_focus (GTK_WIDGET (self));
  g_set_object (&self->drag_figure, self->figure);
  self->drag = (ScopeDrag){ .handle = SCOPE_NONE,
                            .from = scope_camera_to_scene (&self->camera, (ScopePoint){ x, y }) };

  self->drag_mode = SCOPE_DRAG_PANS;

  if (scope_canvas_is_over_map (self, (ScopePoint){ x, y }))
    self->drag_mode = SCOPE_DRAG_STEERS;
  else if (scope_canvas_is_over_bar (self, (ScopePoint){ x, y }))
    self->drag_mode = SCOPE_DRAG_SCROLLS;
  else if (gtk_gesture_single_get_current_button (GTK_GESTURE_SINGLE (gesture)) ==
               GDK_BUTTON_SECONDARY ||
           (gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (gesture)) &
            GDK_SHIFT_MASK) != 0)
    self->drag_mode = SCOPE_DRAG_FRAMES;
  else if (self->figure != NULL && is_primary (gesture))
    take_hold (self, (ScopePoint){ x, y });
}

static void
follow_drag (ScopeCanvas *self, ScopePoint pixel)
{
  self->drag.to = scope_camera_to_scene (&self->camera, pixel);

  if (self->drag.id != 0)
    g_signal_emit_by_name (self, "dragged", self->drag_figure, &self->drag);
  else if (self->drag_mode == SCOPE_DRAG_PANS)
    scope_canvas_pin (self, self->drag.from, pixel);
  else if (self->drag_mode == SCOPE_DRAG_STEERS)
    scope_canvas_steer (self, pixel);
  else if (self->drag_mode == SCOPE_DRAG_SCROLLS)
    scope_canvas_scroll_to (self, pixel);
  else if (self->dragging)
    gtk_widget_queue_draw (GTK_WIDGET (self));
  else
    scope_canvas_zoom_to (self, scope_drag_get_frame (&self->drag));
}

static void
on_drag_update (ScopeCanvas *self, double dx, double dy, GtkGestureDrag *gesture)
{
  if (self->drag_figure == NULL || (!self->dragging && hypot (dx, dy) < DRAG_THRESHOLD_PX))
    return;

  self->dragging = TRUE;
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self), "grabbing");
  scope_canvas_follow_pointer (self);
  follow_drag (self, get_drag_point (gesture, dx, dy));
}

static void
on_drag_end (ScopeCanvas *self, double dx, double dy, GtkGestureDrag *gesture)
{
  gboolean dragged = self->dragging;

  self->dragging = FALSE;
  gtk_widget_set_cursor (GTK_WIDGET (self), NULL);

  if (dragged || self->drag_mode == SCOPE_DRAG_STEERS || self->drag_mode == SCOPE_DRAG_SCROLLS)
    follow_drag (self, get_drag_point (gesture, dx, dy));
  else if (self->figure != NULL && is_primary (gesture))
    g_signal_emit_by_name (self, "picked",
                           scope_canvas_pick (self, get_drag_point (gesture, dx, dy)));

  g_clear_object (&self->drag_figure);
  scope_canvas_follow_pointer (self);
  gtk_widget_queue_allocate (GTK_WIDGET (self));
}

/* A wheel zooms and two fingers pan; Control and Shift ask for the other. In an elastic scene,
 * Shift stretches, and a long page is scrolled by the wheel too. */
static gboolean
on_scroll (ScopeCanvas *self, double dx, double dy, GtkEventControllerScroll *scroll)
{
  GdkModifierType state = gtk_event_controller_get_current_event_state (
      GTK_EVENT_CONTROLLER (scroll));
  gboolean wheel = gtk_event_controller_scroll_get_unit (scroll) == GDK_SCROLL_UNIT_WHEEL;
  double reach = wheel ? WHEEL_PAN_PX : 1;

  if (self->scene == NULL)
    return FALSE;

  if ((state & GDK_SHIFT_MASK) != 0 && scope_canvas_is_elastic (self))
    scope_canvas_stretch_at (self,
                             pow (WHEEL_ZOOM, -(dx + dy) / (wheel ? 1 : TOUCHPAD_PX_PER_NOTCH)),
                             self->pointer);
  else if ((state & GDK_CONTROL_MASK) != 0 ||
           (wheel && dx == 0 && (state & GDK_SHIFT_MASK) == 0 && !scope_canvas_is_long (self)))
    scope_canvas_zoom_at (self, pow (WHEEL_ZOOM, wheel ? -dy : -dy / TOUCHPAD_PX_PER_NOTCH),
                          self->pointer);
  else
    scope_canvas_pin (self, self->camera.origin, (ScopePoint){ -dx * reach, -dy * reach });
  return TRUE;
}

static void
on_pinch_begin (ScopeCanvas *self)
{
  self->pinch_scale = 1;
}

static void
on_pinch (ScopeCanvas *self, double scale, GtkGesture *pinch)
{
  ScopePoint center;

  if (self->scene != NULL && gtk_gesture_get_bounding_box_center (pinch, &center.x, &center.y))
    scope_canvas_zoom_at (self, scale / self->pinch_scale, center);
  self->pinch_scale = scale;
}

void
scope_canvas_add_controllers (ScopeCanvas *self)
{
  GtkEventController *motion = gtk_event_controller_motion_new ();
  GtkEventController *scroll = gtk_event_controller_scroll_new (
      GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES);
  GtkGesture *drag = gtk_gesture_drag_new ();
  GtkGesture *pinch = gtk_gesture_zoom_new ();

  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (drag), 0);

  g_signal_connect_swapped (motion, "enter", G_CALLBACK (on_motion), self);
  g_signal_connect_swapped (motion, "motion", G_CALLBACK (on_motion), self);
  g_signal_connect_swapped (motion, "leave", G_CALLBACK (on_leave), self);
  g_signal_connect_swapped (scroll, "scroll", G_CALLBACK (on_scroll), self);
  g_signal_connect_swapped (drag, "drag-begin", G_CALLBACK (on_drag_begin), self);
  g_signal_connect_swapped (drag, "drag-update", G_CALLBACK (on_drag_update), self);
  g_signal_connect_swapped (drag, "drag-end", G_CALLBACK (on_drag_end), self);
  g_signal_connect_swapped (pinch, "begin", G_CALLBACK (on_pinch_begin), self);
  g_signal_connect_swapped (pinch, "scale-changed", G_CALLBACK (on_pinch), self);

  gtk_widget_add_controller (GTK_WIDGET (self), motion);
  gtk_widget_add_controller (GTK_WIDGET (self), scroll);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (drag));
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (pinch));
}
