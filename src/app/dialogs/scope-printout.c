#include "app/dialogs/scope-printout.h"

static ScopePagination *
make_sheets (ScopeSettings *export, ScopeScene *scene)
{
  double width_pt = scope_export_get_page_size (export, scene).x * SCOPE_PT_PER_MM;

  if (scope_settings_get_int (export, "format") == SCOPE_EXPORT_PDF)
    return scope_export_make_sheets (export, scene);
  return scope_pagination_new (scene, width_pt / scope_rect_width (scope_scene_get_bounds (scene)),
                               INFINITY);
}

ScopePrintout *
scope_printout_new (ScopeSettings *export,
                    ScopeFigure *figure,
                    ScopeProgress *progress,
                    GError **error)
{
  g_autoptr (ScopeFigure) arranged = NULL;
  ScopeScene *scene;
  ScopePrintout *self;

  g_return_val_if_fail (export != NULL, NULL);

  arranged = scope_export_arrange (export, figure, progress, error);
  scene = arranged != NULL ? scope_export_make_page (export, arranged, error) : NULL;
  if (scene == NULL)
    return NULL;

  self = g_atomic_rc_box_new (ScopePrintout);
  *self = (ScopePrintout){ g_steal_pointer (&arranged), scene, make_sheets (export, scene) };
  return self;
}

ScopePrintout *
scope_printout_ref (ScopePrintout *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  return g_atomic_rc_box_acquire (self);
}

static void
clear (gpointer data)
{
  ScopePrintout *self = data;

  scope_pagination_free (self->sheets);
  scope_scene_unref (self->scene);
  g_object_unref (self->figure);
}

void
scope_printout_unref (ScopePrintout *self)
{
  g_return_if_fail (self != NULL);

  g_atomic_rc_box_release_full (self, clear);
}
