#pragma once

#include "figure/boxes/scope-box-layout.h"
#include "figure/boxes/scope-rainbio.h"

struct _ScopeRainbio
{
  ScopeFigure parent_instance;

  ScopeSets *sets; /* those shown */
  ScopeIntersections *intersections;
  ScopeClustering *clustering;
  ScopeBoxLayout *layout;
  ScopeMask ticked;
  double height_per_element;
  double least_count; /* smaller boxes are drawn as tall as this */
};

static inline const ScopeCluster *
scope_rainbio_get_cluster (const ScopeRainbio *self, guint box)
{
  return &g_array_index (self->clustering->clusters, ScopeCluster, box);
}

/* scope-rainbio-draw.c */
void scope_rainbio_draw (ScopeFigure *figure, ScopeScene *scene);

/* scope-rainbio-report.c */
void scope_rainbio_install_reports (ScopeFigureClass *klass);
