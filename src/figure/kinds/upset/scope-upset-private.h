#pragma once

#include "core/sets/scope-categories.h"
#include "figure/kinds/upset/scope-upset.h"
#include "figure/scope-chance.h"
#include "figure/scope-numbers.h"

#define SCOPE_UPSET_MOST_CLASSES 9

/* No more bars than this are drawn, or split into classes. */
#define SCOPE_UPSET_MOST_DRAWN 1000

/* The values of "split-by" that name no column. */
#define SCOPE_UPSET_SPLIT_NONE "none"
#define SCOPE_UPSET_SPLIT_DIRECTION "direction"

typedef enum
{
  SCOPE_UPSET_AUTOMATIC,
  SCOPE_UPSET_UPRIGHT,
  SCOPE_UPSET_SIDEWAYS,
} ScopeUpsetOrientation;

/* How many of some elements are of each class. */
typedef struct
{
  double counts[SCOPE_UPSET_MOST_CLASSES];
} ScopeUpsetTally;

/* The classes of elements that bars are split into. */
typedef struct
{
  const char *title;
  guint n_classes;
  const char *names[SCOPE_UPSET_MOST_CLASSES];
  ScopeColor colors[SCOPE_UPSET_MOST_CLASSES];
  ScopeUpsetTally *of_bars; /* of those that can be drawn */
  ScopeUpsetTally *of_sets;
} ScopeUpsetSplit;

typedef struct
{
  ScopeIntersection item; /* of no set, for the elements that are in none; members are optional */
  double n_covered;       /* the elements that are in this bar or an earlier one */
  ScopeOverlapResult test;
  gboolean is_tested;
} ScopeUpsetBar;

/* All that no page changes. */
typedef struct
{
  ScopeShownSets shown; /* it has overlaps if the counts are inclusive */
  guint *order;         /* the sets as they are drawn */
  gboolean *required;   /* for each set */
  gboolean *forbidden;  /* for each set */

  /* Of ScopeUpsetBar: the largest first, or as the user has listed them. That of the elements in no
   * set, if there is one, comes before all. */
  GArray *bars;
  gboolean has_rest;
  guint n_nonempty; /* all the intersections that could have a bar; SCOPE_NONE if uncounted */

  ScopeUpsetSplit *split;   /* or NULL */
  ScopeOverlapTests *tests; /* or NULL */
} ScopeUpsetResult;

struct _ScopeUpset
{
  ScopeSetFigure parent_instance;

  ScopeUpsetResult *result;
  guint n_drawn; /* once arranged: so many of the first bars are on the page */
};

static inline ScopeUpsetBar *
scope_upset_get_bar (const ScopeUpsetResult *result, guint bar)
{
  return &g_array_index (result->bars, ScopeUpsetBar, bar);
}

static inline int
scope_upset_get_int (ScopeUpset *self, const char *setting)
{
  return scope_settings_get_int (scope_figure_get_settings (SCOPE_FIGURE (self)), setting);
}

/* scope-upset-bars.c */
gboolean scope_upset_choose_bars (ScopeUpset *self, ScopeProgress *progress, GError **error);

/* Whether the user has said how many bars there are, or which. */
gboolean scope_upset_has_fixed_bars (ScopeUpset *self);

/* Of guint: the exclusive intersections that a bar is made of. */
GArray *scope_upset_list_parts (const ScopeUpsetResult *result, guint bar);

/* scope-upset-split.c */
gboolean scope_upset_split_bars (ScopeUpset *self, GError **error);

/* Of char *, borrowed: what bars of this data can be split by. */
GPtrArray *scope_upset_list_splits (const ScopeDataset *dataset, ScopeSettings *settings);

/* scope-upset-draw.c */
void scope_upset_draw (ScopeFigure *figure, ScopeScene *scene);

/* scope-upset-report.c */
void scope_upset_install_reports (ScopeFigureClass *klass);
void scope_upset_note_hidden_bars (ScopeUpset *self);
