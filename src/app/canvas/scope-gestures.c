#include "app/canvas/scope-gestures.h"

#include "app/canvas/scope-insets.h"
#include "app/canvas/scope-scroll-bar.h"

#define WHEEL_ZOOM 1.2
#define WHEEL_PAN_PX 60
#define TOUCHPAD_PX_PER_NOTCH 30
#define DRAG_THRESHOLD_PX 4
#define HANDLE_REACH_PX 9

/* What a drag that holds no part does. */
typedef enum
{
  DRAG_PANS,
  DRAG_STEERS,  /* in the map */
  DRAG_SCROLLS, /* along the bar */
  DRAG_FRAMES,  /* an area to zoom to */
} DragMode;

struct _ScopeGestures
{
  GObject parent_instance;

  GtkWidget *widget;
  ScopePicker *picker;
  ScopeViewport *viewport; /* the picker's */

  ScopeDrag drag;
  DragMode drag_mode;
  ScopeFigure *drag_figure; /* as it was when the drag began */
  double pinch_scale;
};

G_DEFINE_FINAL_TYPE (ScopeGestures, scope_gestures, G_TYPE_OBJECT)

static guint dragged_signal;

static ScopeRect
get_frame (const ScopeDrag *drag)
{
  return (ScopeRect){ MIN (drag->from.x, drag->to.x), MIN (drag->from.y, drag->to.y),
                      MAX (drag->from.x, drag->to.x), MAX (drag->from.y, drag->to.y) };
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
take_hold (ScopeGestures *self, ScopePoint pixel)
{
  guint selected = scope_picker_get_selected (self->picker);
  ScopePoint handles[SCOPE_MAX_HANDLES];
  guint n_handles = scope_figure_get_handles (self->drag_figure, selected, handles);

  for (guint i = 0; i < n_handles; i++)
    if (scope_point_distance (scope_viewport_locate (self->viewport, handles[i]), pixel) <=
        HANDLE_REACH_PX)
      self->drag.handle = i;

  if (self->drag.handle != SCOPE_NONE)
    self->drag.id = selected;
  else
    self->drag.id = scope_figure_grab (self->drag_figure, selected,
                                       scope_picker_find_part (self->picker, pixel),
                                       self->drag.from);
}

static void
on_drag_begin (ScopeGestures *self, double x, double y, GtkGestureDrag *gesture)
{
  gtk_widget_grab_focus (self->widget);
  g_set_object (&self->drag_figure, scope_picker_get_figure (self->picker));
  self->drag = (ScopeDrag){
    .handle = SCOPE_NONE,
    .from = scope_camera_to_scene (scope_viewport_get_camera (self->viewport), (ScopePoint){ x, y })
  };

  self->drag_mode = DRAG_PANS;

  if (scope_insets_map_contains (self->viewport, (ScopePoint){ x, y }))
    self->drag_mode = DRAG_STEERS;
  else if (scope_scroll_bar_contains (self->viewport, (ScopePoint){ x, y }))
    self->drag_mode = DRAG_SCROLLS;
  else if (gtk_gesture_single_get_current_button (GTK_GESTURE_SINGLE (gesture)) ==
               GDK_BUTTON_SECONDARY ||
           (gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (gesture)) &
            GDK_SHIFT_MASK) != 0)
    self->drag_mode = DRAG_FRAMES;
  else if (scope_picker_get_figure (self->picker) != NULL && is_primary (gesture))
    take_hold (self, (ScopePoint){ x, y });
}

static void
follow_drag (ScopeGestures *self, ScopePoint pixel)
{
  self->drag.to = scope_camera_to_scene (scope_viewport_get_camera (self->viewport), pixel);

  if (self->drag.id != 0)
    g_signal_emit (self, dragged_signal, 0, self->drag_figure, &self->drag);
  else if (self->drag_mode == DRAG_PANS)
    scope_viewport_pin (self->viewport, self->drag.from, pixel);
  else if (self->drag_mode == DRAG_STEERS)
    scope_insets_steer (self->viewport, pixel);
  else if (self->drag_mode == DRAG_SCROLLS)
    scope_scroll_bar_drag (self->viewport, pixel);
  else if (scope_viewport_is_held (self->viewport))
    gtk_widget_queue_draw (self->widget);
  else
    scope_viewport_zoom_to (self->viewport, get_frame (&self->drag));
}

static void
on_drag_update (ScopeGestures *self, double dx, double dy, GtkGestureDrag *gesture)
{
  if (self->drag_figure == NULL ||
      (!scope_viewport_is_held (self->viewport) && hypot (dx, dy) < DRAG_THRESHOLD_PX))
    return;

  scope_viewport_set_held (self->viewport, TRUE);
  gtk_widget_set_cursor_from_name (self->widget, "grabbing");
  scope_picker_follow_pointer (self->picker);
  follow_drag (self, get_drag_point (gesture, dx, dy));
}

static void
on_drag_end (ScopeGestures *self, double dx, double dy, GtkGestureDrag *gesture)
{
  gboolean dragged = scope_viewport_is_held (self->viewport);

  scope_viewport_set_held (self->viewport, FALSE);
  gtk_widget_set_cursor (self->widget, NULL);

  if (dragged || self->drag_mode == DRAG_STEERS || self->drag_mode == DRAG_SCROLLS)
    follow_drag (self, get_drag_point (gesture, dx, dy));
  else if (scope_picker_get_figure (self->picker) != NULL && is_primary (gesture))
    scope_picker_pick (self->picker,
                       scope_picker_find_part (self->picker, get_drag_point (gesture, dx, dy)));

  g_clear_object (&self->drag_figure);
  scope_picker_follow_pointer (self->picker);
  gtk_widget_queue_allocate (self->widget);
}

/* A wheel zooms and two fingers pan; Control and Shift ask for the other. In an elastic scene,
 * Shift stretches, and a long page is scrolled by the wheel too. */
static gboolean
on_scroll (ScopeGestures *self, double dx, double dy, GtkEventControllerScroll *scroll)
{
  GdkModifierType state = gtk_event_controller_get_current_event_state (
      GTK_EVENT_CONTROLLER (scroll));
  gboolean wheel = gtk_event_controller_scroll_get_unit (scroll) == GDK_SCROLL_UNIT_WHEEL;
  ScopePoint pointer = scope_picker_get_pointer (self->picker);
  double reach = wheel ? WHEEL_PAN_PX : 1;

  if (scope_viewport_get_scene (self->viewport) == NULL)
    return FALSE;

  if ((state & GDK_SHIFT_MASK) != 0 && scope_viewport_is_elastic (self->viewport))
    scope_viewport_stretch_at (self->viewport,
                               pow (WHEEL_ZOOM, -(dx + dy) / (wheel ? 1 : TOUCHPAD_PX_PER_NOTCH)),
                               pointer);
  else if ((state & GDK_CONTROL_MASK) != 0 || (wheel && dx == 0 && (state & GDK_SHIFT_MASK) == 0 &&
                                               !scope_viewport_is_long (self->viewport)))
    scope_viewport_zoom_at (self->viewport,
                            pow (WHEEL_ZOOM, wheel ? -dy : -dy / TOUCHPAD_PX_PER_NOTCH), pointer);
  else
    scope_viewport_pan (self->viewport, (ScopePoint){ dx * reach, dy * reach });
  return TRUE;
}

static void
on_pinch_begin (ScopeGestures *self)
{
  self->pinch_scale = 1;
}

static void
on_pinch (ScopeGestures *self, double scale, GtkGesture *pinch)
{
  ScopePoint center;

  if (scope_viewport_get_scene (self->viewport) != NULL &&
      gtk_gesture_get_bounding_box_center (pinch, &center.x, &center.y))
    scope_viewport_zoom_at (self->viewport, scale / self->pinch_scale, center);
  self->pinch_scale = scale;
}

void
scope_gestures_snapshot (ScopeGestures *self, GtkSnapshot *snapshot)
{
  if (scope_viewport_is_held (self->viewport) && self->drag_mode == DRAG_FRAMES)
    scope_snapshot_frame (snapshot,
                          scope_camera_rect_to_screen (scope_viewport_get_camera (self->viewport),
                                                       get_frame (&self->drag)));
}

static void
scope_gestures_finalize (GObject *object)
{
  ScopeGestures *self = SCOPE_GESTURES (object);

  g_object_unref (self->picker);
  g_clear_object (&self->drag_figure);

  G_OBJECT_CLASS (scope_gestures_parent_class)->finalize (object);
}

static void
scope_gestures_class_init (ScopeGesturesClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = scope_gestures_finalize;
  dragged_signal = g_signal_new ("dragged", SCOPE_TYPE_GESTURES, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 2, SCOPE_TYPE_FIGURE, G_TYPE_POINTER);
}

static void
scope_gestures_init (ScopeGestures *self)
{
}

ScopeGestures *
scope_gestures_new (GtkWidget *widget, ScopePicker *picker)
{
  ScopeGestures *self = g_object_new (SCOPE_TYPE_GESTURES, NULL);
  GtkEventController *scroll = gtk_event_controller_scroll_new (
      GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES);
  GtkGesture *drag = gtk_gesture_drag_new ();
  GtkGesture *pinch = gtk_gesture_zoom_new ();

  self->widget = widget;
  self->picker = g_object_ref (picker);
  self->viewport = scope_picker_get_viewport (picker);
  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (drag), 0);

  g_signal_connect_object (scroll, "scroll", G_CALLBACK (on_scroll), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (drag, "drag-begin", G_CALLBACK (on_drag_begin), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (drag, "drag-update", G_CALLBACK (on_drag_update), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (drag, "drag-end", G_CALLBACK (on_drag_end), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (pinch, "begin", G_CALLBACK (on_pinch_begin), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (pinch, "scale-changed", G_CALLBACK (on_pinch), self, G_CONNECT_SWAPPED);

  gtk_widget_add_controller (widget, scroll);
  gtk_widget_add_controller (widget, GTK_EVENT_CONTROLLER (drag));
  gtk_widget_add_controller (widget, GTK_EVENT_CONTROLLER (pinch));
  return self;
}
