#pragma once

#include "figure/kinds/rainbio/scope-rainbio.h"
#include "figure/membership/scope-box-layout.h"

/* How tall boxes are. */
typedef struct
{
  double height_per_element;
  double least_height; /* to which smaller boxes are enlarged */
} ScopeRainbioScale;

typedef struct
{
  ScopeShownSets shown;
  ScopeClustering *clustering;
  ScopeMask ticked;
  ScopeBoxLayout *layout;
  ScopeRainbioScale scale;
} ScopeRainbioResult;

struct _ScopeRainbio
{
  ScopeSetFigure parent_instance;

  ScopeRainbioResult *result;

  /* These start as copies of the result's, and are fitted to the page. */
  ScopeBoxLayout *layout;
  ScopeRainbioScale scale;
};

static inline const ScopeCluster *
scope_rainbio_get_cluster (const ScopeRainbio *self, guint box)
{
  return &g_array_index (self->result->clustering->clusters, ScopeCluster, box);
}

/* Scales the pile to a height. Small boxes stay tall enough for a number of this size, unless that
 * would take too much from the large ones. */
void scope_rainbio_fit_height (ScopeRainbio *self, double height, double font_size);

/* scope-rainbio-draw.c */
char *scope_rainbio_explain_heights (const ScopeRainbio *self);
void scope_rainbio_draw (ScopeFigure *figure, ScopeScene *scene);

/* scope-rainbio-report.c */
void scope_rainbio_install_reports (ScopeFigureClass *klass);
