#pragma once

#include "figure/export/scope-export.h"

/* A figure as some export settings put it on paper, for a preview or a printer. It never changes,
 * and threads can share it. */
typedef struct
{
  ScopeFigure *figure; /* arranged, so that its notes say what is left out */
  ScopeScene *scene;
  ScopePagination *sheets; /* a format without pages has one, however long */
} ScopePrintout;

/* On any thread. The figure must have a scene. */
ScopePrintout *scope_printout_new (ScopeSettings *export,
                                   ScopeFigure *figure,
                                   ScopeProgress *progress,
                                   GError **error);
ScopePrintout *scope_printout_ref (ScopePrintout *self);
void scope_printout_unref (ScopePrintout *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopePrintout, scope_printout_unref)
