#pragma once

#include "core/sets/scope-overlaps.h"
#include "figure/scope-set-settings.h"

/* A figure whose parts stand for sets and their intersections. A subclass says what each part
 * stands for, and from that come its members, its selection, and the part that a selection leads
 * to. Its settings are ScopeSetSettings, and its lay_out() shows the sets that they choose. */
#define SCOPE_TYPE_SET_FIGURE (scope_set_figure_get_type ())
G_DECLARE_DERIVABLE_TYPE (ScopeSetFigure, scope_set_figure, SCOPE, SET_FIGURE, ScopeFigure)

/* The result. */
typedef struct
{
  ScopeSets *sets;
  ScopeIntersections *intersections;
  ScopeOverlaps *overlaps; /* NULL unless the subclass makes it; overlaps are then found quickly */
} ScopeShownSets;

/* What a part stands for. It is filled in by one of the functions below, and is not to be copied.
 */
typedef struct
{
  ScopeSelectionKind kind;
  ScopeIntersection item; /* of shown sets; of none, for the elements that are in no set */

  /*< private >*/
  guint sets[SCOPE_MASK_BITS];
} ScopePart;

struct _ScopeSetFigureClass
{
  ScopeFigureClass parent_class;

  /* Returns FALSE if there is no such part. The indices of each kind of id run from 0 without a
   * gap. Where several parts stand for the same, a selection leads to the first. */
  gboolean (*get_part) (ScopeFigure *self, guint id, ScopePart *part);
};

/* For a subclass that chooses its sets itself, and so does not chain up to lay_out(). The result
 * takes a reference to the sets, and is returned. */
const ScopeShownSets *scope_set_figure_show (ScopeFigure *self, ScopeSets *sets);

void scope_part_init_set (ScopePart *self, guint set);
void scope_part_init_overlap (ScopePart *self, guint first, guint second, double size);

/* These two are exclusive intersections. The first borrows from the item. */
void scope_part_init_intersection (ScopePart *self, const ScopeIntersection *item);
void scope_part_init_mask (ScopePart *self, ScopeMask sets, double size);

/* The describe() that a subclass inherits: the names of a part's sets, and its size. */
void scope_set_figure_describe (ScopeFigure *self, guint id, ScopeInfoList *info);

/* The rest are for a figure whose row i is its part SCOPE_ID (SCOPE_ROW, i). */

/* Adds the usual columns, "sets", "degree" and "count", and the members. */
void scope_set_figure_add_columns (ScopeFigure *self, ScopeRows *rows);

/* Those apart, for a figure whose columns have other names. The data is the figure. */
enum
{
  SCOPE_PART_SETS,
  SCOPE_PART_DEGREE,
  SCOPE_PART_SIZE,
};

ScopeDatum scope_set_figure_get_datum (gpointer figure, guint row, guint field);
void scope_set_figure_list_row_members (gpointer figure, guint row, const ScopeDetails *details);
