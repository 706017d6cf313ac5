#include "app/canvas/scope-canvas-keys.h"

#define PAN_PX 80

static gboolean
on_key_pressed (ScopePicker *picker, guint key, guint code, GdkModifierType state)
{
  ScopeViewport *viewport = scope_picker_get_viewport (picker);
  const ScopeScene *scene = scope_viewport_get_scene (viewport);
  ScopePoint way = { (key == GDK_KEY_Right) - (key == GDK_KEY_Left),
                     (key == GDK_KEY_Down) - (key == GDK_KEY_Up) };
  guint hovered = scope_picker_get_hovered (picker);
  guint current = hovered != 0 ? hovered : scope_picker_get_selected (picker);
  gboolean arrow = way.x != 0 || way.y != 0;
  guint next = 0;

  if (scene == NULL)
    return FALSE;

  if (arrow && (state & GDK_CONTROL_MASK) != 0)
    scope_viewport_pan (viewport, (ScopePoint){ way.x * PAN_PX, way.y * PAN_PX });
  else if (arrow && current != 0)
    next = scope_scene_find_neighbor (scene, current, way);
  else if (arrow || key == GDK_KEY_Page_Down || key == GDK_KEY_Page_Up)
    next = scope_scene_find_next (scene, current, key == GDK_KEY_Page_Up);
  else if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter || key == GDK_KEY_space)
    scope_picker_pick (picker, current);
  else if (key == GDK_KEY_Escape)
    scope_picker_pick (picker, 0);
  else
    return FALSE;

  if (next != 0)
    scope_picker_focus (picker, next);
  return TRUE;
}

GtkEventController *
scope_canvas_keys_new (ScopePicker *picker)
{
  GtkEventController *keys = gtk_event_controller_key_new ();

  g_signal_connect_object (keys, "key-pressed", G_CALLBACK (on_key_pressed), picker,
                           G_CONNECT_SWAPPED);
  return keys;
}
