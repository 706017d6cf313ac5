#pragma once

#include "core/util/scope-progress.h"
#include "figure/scene/scope-scene.h"

typedef struct
{
  int width;
  int height;
  int dpi;
} ScopeImageSize;

/* A PNG that states its resolution. It is painted in bands, so memory
 * follows the width and not the area. */
GBytes *scope_png_write (const ScopeScene *scene,
                         ScopeImageSize size,
                         gboolean transparent,
                         ScopeProgress *progress,
                         GError **error);
