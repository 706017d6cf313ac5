#pragma once

#include "figure/kinds/enrichment/scope-enrichment-figure.h"
#include "figure/scene/scope-legend.h"

/* What both dot plots have: a named row for each term, and dots whose area is the number of hits
 * and whose colour is q. The rows start at the origin. Of several collections, each one's first row
 * has its name for a heading. */
typedef struct
{
  const ScopeFindings *findings;
  ScopeScene *scene;

  guint most_hits;
  double largest_radius;
  double weakest; /* the highest and the lowest logarithm of q that has a colour */
  double strongest;

  /* scope_dot_rows_fit() sets these. */
  ScopeFont font;
  double label_width;
  GPtrArray *labels; /* of GStrv */
  double *tops;      /* of each row with its heading, and last the bottom of all */
} ScopeDotRows;

void scope_dot_rows_init (ScopeDotRows *self, ScopeFigure *figure, ScopeScene *scene);
void scope_dot_rows_clear (ScopeDotRows *self);

/* Wraps the names to at most a width, and shares out what the scene's room has left once the legend
 * and so much more are taken from it. Rows that do not fit make the scene a list. */
void scope_dot_rows_fit (ScopeDotRows *self, double most_width, double other_height);

double scope_dot_rows_get_middle (const ScopeDotRows *self, guint row);

/* Draws the names, and under each a band up to `right` by which its term is picked. */
void scope_dot_rows_draw_labels (const ScopeDotRows *self, double right);

/* Whether a result, which may be NULL, gets a dot. */
gboolean scope_dot_rows_shows (const ScopeDotRows *self, const ScopeEnrichedTerm *result);
void scope_dot_rows_draw_dot (const ScopeDotRows *self,
                              const ScopeEnrichedTerm *result,
                              ScopePoint center,
                              guint id);

void scope_dot_rows_draw_legend (const ScopeDotRows *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (ScopeDotRows, scope_dot_rows_clear)
