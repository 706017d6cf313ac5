/* The keyboard on a canvas. It moves the same highlight and card as the pointer does. */

#include "app/canvas/scope-canvas-private.h"

#define PAN_PX 80

static void
focus_part (ScopeCanvas *self, guint id)
{
  g_autoptr (ScopeInfoList) info = scope_figure_describe (self->figure, id);
  g_autofree char *description = scope_info_list_to_string (info);
  ScopeRect bounds = scope_scene_find_bounds (self->scene, id);

  self->has_pointer = FALSE;
  scope_canvas_reveal (self, id,
                       scope_canvas_is_elastic (self) &&
                           self->camera.scale.x < self->camera.scale.y);
  scope_canvas_hover (self, id,
                      scope_canvas_locate (self, (ScopePoint){ scope_rect_center (bounds).x,
                                                               bounds.bottom }));
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  description, -1);
}

static gboolean
on_key_pressed (ScopeCanvas *self, guint key, guint code, GdkModifierType state)
{
  ScopePoint way = { (key == GDK_KEY_Right) - (key == GDK_KEY_Left),
                     (key == GDK_KEY_Down) - (key == GDK_KEY_Up) };
  guint current = self->hovered != 0 ? self->hovered : self->selected;
  gboolean arrow = way.x != 0 || way.y != 0;
  guint next = 0;

  if (self->scene == NULL)
    return FALSE;

  if (arrow && (state & GDK_CONTROL_MASK) != 0)
    scope_canvas_pin (self, self->camera.origin, (ScopePoint){ -way.x * PAN_PX, -way.y * PAN_PX });
  else if (arrow && current != 0)
    next = scope_scene_find_neighbor (self->scene, current, way);
  else if (arrow || key == GDK_KEY_Page_Down || key == GDK_KEY_Page_Up)
    next = scope_scene_find_next (self->scene, current, key == GDK_KEY_Page_Up);
  else if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter || key == GDK_KEY_space)
    g_signal_emit_by_name (self, "picked", current);
  else if (key == GDK_KEY_Escape)
    g_signal_emit_by_name (self, "picked", 0);
  else
    return FALSE;

  if (next != 0)
    focus_part (self, next);
  return TRUE;
}

void
scope_canvas_add_keys (ScopeCanvas *self)
{
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkEventController *focus = gtk_event_controller_focus_new ();

  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key_pressed), self);
  g_signal_connect_swapped (focus, "leave", G_CALLBACK (scope_canvas_follow_pointer), self);
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
  gtk_widget_add_controller (GTK_WIDGET (self), focus);
}
