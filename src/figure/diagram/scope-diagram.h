#pragma once

#include "core/euler/scope-curve.h"
#include "core/euler/scope-region-outline.h"
#include "figure/scope-numbers.h"
#include "figure/scope-set-figure.h"

/* What Euler and Venn diagrams share: a closed curve for each set, the regions between them, their
 * labels, and what the pointer finds there. */

/* What the id of a shape in the scene can stand for. */
enum
{
  SCOPE_DIAGRAM_REGION = SCOPE_ROW,
  SCOPE_DIAGRAM_SET,
  SCOPE_DIAGRAM_REST, /* the elements in no set */
};

/* A region that is wanted, or drawn, or both. Sizes are in the data's unit. */
typedef struct
{
  ScopeMask sets;
  double wanted;
  double drawn;                          /* what its area stands for, where areas mean anything */
  const ScopeIntersection *intersection; /* NULL if it is not wanted */
  ScopeRegionOutline *outline;           /* NULL if it is not drawn */
} ScopeDiagramRegion;

/* Its figure fills it in, and then it never changes. Lengths are in sizes of the diagram. */
typedef struct
{
  ScopeSets *sets;
  ScopeIntersections *intersections;
  ScopeCurve curves[SCOPE_MAX_ELLIPSES];
  ScopeMask twins[SCOPE_MAX_ELLIPSES]; /* the sets that share each one's curve, and that one */
  GArray *regions;                     /* of ScopeDiagramRegion, the largest wanted first */

  ScopeRect view; /* the part that a screen is filled with */

  double rest;     /* how many elements are in no set; NAN if they are not shown */
  ScopeRect frame; /* which stands for them; if it is empty, it goes round all the labels */

  guint8 *directions; /* all that each element has; NULL if none has any */
  gboolean writes_zeros;
  gboolean shades_by_size; /* and does not fill by set */
} ScopeDiagram;

/* For a table of settings to include: those that its drawing follows. The two differ in whether
 * "directions" is on at first. */
extern const ScopeSetting scope_diagram_settings[];
extern const ScopeSetting scope_directed_diagram_settings[];
gboolean scope_diagram_uses_setting (const char *setting, const ScopeDataset *dataset);

/* Makes a ScopeSetFigure show these sets, at most SCOPE_MAX_ELLIPSES. It has no curves or regions
 * yet. Adds the notes that its settings call for to the figure, whose result owns it. */
ScopeDiagram *scope_diagram_new (ScopeFigure *figure, ScopeSets *sets);

/* For a provisional figure: another of the same sets, again without curves or regions. */
ScopeDiagram *scope_diagram_new_like (ScopeFigure *provisional, const ScopeDiagram *other);

static inline ScopeDiagramRegion *
scope_diagram_get_region (const ScopeDiagram *self, guint region)
{
  return &g_array_index (self->regions, ScopeDiagramRegion, region);
}

/* Of its curves and its frame. */
ScopeRect scope_diagram_get_bounds (const ScopeDiagram *self);

/* scope-diagram-draw.c. Returns the points of the scene that a size of the diagram comes to. */
double scope_diagram_draw (const ScopeDiagram *self, ScopeFigure *figure, ScopeScene *scene);

/* These serve the figure's methods of the same names. */
void scope_diagram_describe (const ScopeDiagram *self,
                             ScopeFigure *figure,
                             guint id,
                             ScopeInfoList *info);
gboolean scope_diagram_get_part (const ScopeDiagram *self, guint id, ScopePart *part);

/* Gives the rows, one for each region, and in JSON their directions if there are any. */
void scope_diagram_add_rows (ScopeDiagram *self, ScopeRows *rows);

/* How many members of a region have each ScopeDirection, with both at index 3. FALSE if none of the
 * sets has directions. */
gboolean scope_diagram_count_directions (const ScopeDiagram *self, guint region, guint counts[4]);
