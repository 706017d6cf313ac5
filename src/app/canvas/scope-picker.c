#include "app/canvas/scope-picker.h"

#include "app/canvas/scope-insets.h"
#include "app/widgets/scope-info-grid.h"

#define PICK_REACH_PX 3
#define CARD_OFFSET_PX 16

struct _ScopePicker
{
  GObject parent_instance;

  GtkWidget *widget;
  ScopeViewport *viewport;
  ScopeFigure *figure;

  guint selected;
  guint hovered;
  ScopeInfoGrid *card;
  ScopePoint card_anchor;

  ScopePoint pointer;
  gboolean has_pointer;
};

G_DEFINE_FINAL_TYPE (ScopePicker, scope_picker, G_TYPE_OBJECT)

static guint picked_signal;

guint
scope_picker_find_part (ScopePicker *self, ScopePoint pixel)
{
  const ScopeScene *scene = scope_viewport_get_scene (self->viewport);
  ScopeCamera head;

  if (scene == NULL || scope_insets_map_contains (self->viewport, pixel))
    return 0;
  if (scope_viewport_get_head_camera (self->viewport, &head) && pixel.y < head.size.y)
    return scope_scene_pick (scene, &head, pixel, 0);
  return scope_scene_pick (scene, scope_viewport_get_camera (self->viewport), pixel, PICK_REACH_PX);
}

static void
hover (ScopePicker *self, guint id, ScopePoint anchor)
{
  if (id != self->hovered)
    {
      g_autoptr (ScopeInfoList) info = id != 0 ? scope_figure_describe (self->figure, id) : NULL;

      self->hovered = id;
      scope_info_grid_set_info (self->card, info);
      gtk_widget_set_visible (GTK_WIDGET (self->card), id != 0);
      gtk_widget_queue_draw (self->widget);
    }

  self->card_anchor = anchor;
  if (id != 0)
    gtk_widget_queue_allocate (self->widget);
}

void
scope_picker_follow_pointer (ScopePicker *self)
{
  gboolean points = self->has_pointer && !scope_viewport_is_held (self->viewport);

  hover (self, points ? scope_picker_find_part (self, self->pointer) : 0, self->pointer);
}

static void
on_motion (ScopePicker *self, double x, double y)
{
  /* GTK repeats the last motion after each layout, and the hover card causes one. That must not
   * take the card from the keyboard. */
  if ((self->has_pointer || self->hovered != 0) && x == self->pointer.x && y == self->pointer.y)
    return;

  self->pointer = (ScopePoint){ x, y };
  self->has_pointer = TRUE;
  scope_picker_follow_pointer (self);
}

static void
on_leave (ScopePicker *self)
{
  self->has_pointer = FALSE;
  scope_picker_follow_pointer (self);
}

void
scope_picker_focus (ScopePicker *self, guint id)
{
  g_autoptr (ScopeInfoList) info = scope_figure_describe (self->figure, id);
  g_autofree char *description = scope_info_list_to_string (info);
  ScopePoint scale = scope_viewport_get_camera (self->viewport)->scale;
  ScopeRect bounds = scope_scene_find_bounds (scope_viewport_get_scene (self->viewport), id);

  self->has_pointer = FALSE;
  scope_viewport_reveal (self->viewport, id,
                         scope_viewport_is_elastic (self->viewport) && scale.x < scale.y);
  hover (self, id,
         scope_viewport_locate (self->viewport,
                                (ScopePoint){ scope_rect_center (bounds).x, bounds.bottom }));
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->widget),
                                  GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, description, -1);
}

/* Beside the anchor, on whichever side has room. */
static int
place_beside (double anchor, int length, int room)
{
  int after = (int) anchor + CARD_OFFSET_PX;

  return after + length <= room ? after : MAX (0, (int) anchor - CARD_OFFSET_PX - length);
}

void
scope_picker_allocate_card (ScopePicker *self, int width, int height)
{
  GtkWidget *card = GTK_WIDGET (self->card);
  GtkAllocation place;
  int least;

  if (!gtk_widget_should_layout (card))
    return;

  gtk_widget_measure (card, GTK_ORIENTATION_HORIZONTAL, -1, &least, &place.width, NULL, NULL);
  place.width = MAX (least, MIN (place.width, width));
  gtk_widget_measure (card, GTK_ORIENTATION_VERTICAL, place.width, NULL, &place.height, NULL, NULL);
  place.x = place_beside (self->card_anchor.x, place.width, width);
  place.y = place_beside (self->card_anchor.y, place.height, height);
  gtk_widget_size_allocate (card, &place, -1);
}

void
scope_picker_snapshot_card (ScopePicker *self, GtkSnapshot *snapshot)
{
  gtk_widget_snapshot_child (self->widget, GTK_WIDGET (self->card), snapshot);
}

void
scope_picker_pick (ScopePicker *self, guint id)
{
  g_signal_emit (self, picked_signal, 0, id);
}

void
scope_picker_set_figure (ScopePicker *self, ScopeFigure *figure)
{
  hover (self, 0, self->pointer);
  g_set_object (&self->figure, figure);
  self->selected = 0;
}

void
scope_picker_set_selected (ScopePicker *self, guint id)
{
  self->selected = id;
  gtk_widget_queue_draw (self->widget);
}

ScopeViewport *
scope_picker_get_viewport (ScopePicker *self)
{
  return self->viewport;
}

ScopeFigure *
scope_picker_get_figure (ScopePicker *self)
{
  return self->figure;
}

guint
scope_picker_get_hovered (ScopePicker *self)
{
  return self->hovered;
}

guint
scope_picker_get_selected (ScopePicker *self)
{
  return self->selected;
}

ScopePoint
scope_picker_get_pointer (ScopePicker *self)
{
  return self->pointer;
}

static void
scope_picker_finalize (GObject *object)
{
  ScopePicker *self = SCOPE_PICKER (object);

  gtk_widget_unparent (GTK_WIDGET (self->card));
  g_object_unref (self->viewport);
  g_clear_object (&self->figure);

  G_OBJECT_CLASS (scope_picker_parent_class)->finalize (object);
}

static void
scope_picker_class_init (ScopePickerClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = scope_picker_finalize;
  picked_signal = g_signal_new ("picked", SCOPE_TYPE_PICKER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                G_TYPE_NONE, 1, G_TYPE_UINT);
}

static void
scope_picker_init (ScopePicker *self)
{
  self->card = g_object_new (SCOPE_TYPE_INFO_GRID, "visible", FALSE, "can-target", FALSE, NULL);
  gtk_widget_add_css_class (GTK_WIDGET (self->card), "hover-card");
}

ScopePicker *
scope_picker_new (GtkWidget *widget, ScopeViewport *viewport)
{
  ScopePicker *self = g_object_new (SCOPE_TYPE_PICKER, NULL);
  GtkEventController *motion = gtk_event_controller_motion_new ();
  GtkEventController *focus = gtk_event_controller_focus_new ();

  self->widget = widget;
  self->viewport = g_object_ref (viewport);
  gtk_widget_set_parent (GTK_WIDGET (self->card), widget);

  g_signal_connect_object (viewport, "moved", G_CALLBACK (scope_picker_follow_pointer), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (motion, "enter", G_CALLBACK (on_motion), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (motion, "motion", G_CALLBACK (on_motion), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (motion, "leave", G_CALLBACK (on_leave), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (focus, "leave", G_CALLBACK (scope_picker_follow_pointer), self,
                           G_CONNECT_SWAPPED);
  gtk_widget_add_controller (widget, motion);
  gtk_widget_add_controller (widget, focus);
  return self;
}
