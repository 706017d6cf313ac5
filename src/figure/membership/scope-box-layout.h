#pragma once

#include "core/order/scope-column-order.h"
#include "core/order/scope-stack.h"
#include "figure/scope-figure.h"

/* What rainbow boxes and RainBio have in common: ordered columns, and boxes piled
 * up across them. Its top left corner is the scene's origin. */

/* A run of neighbouring places under one box. */
typedef struct
{
  guint first;
  guint last;
} ScopePiece;

typedef struct
{
  ScopeColumnOrder *order;
  guint n_boxes;
  ScopeStackedBox
      *stacked; /* spanning the right places, and ranked by width until the figure says otherwise */
  GArray **pieces; /* of ScopePiece, left to right */
  double *edges;   /* the left of each place, and the right of the last */
  double height;
  guint *outers; /* for each box, the one that it should rest on, or SCOPE_NONE; or NULL */
  gboolean is_copy;
} ScopeBoxLayout;

/* For a table of settings to include: "order". */
extern const ScopeSetting scope_column_order_settings[];

/* Orders the columns as the settings say. */
ScopeBoxLayout *scope_box_layout_new (guint n_columns,
                                      const ScopeColumnOrderBox *boxes,
                                      guint n_boxes,
                                      ScopeSettings *settings,
                                      ScopeProgress *progress,
                                      GError **error);

/* One with edges and heights of its own. It borrows the rest, so the other must outlive it. */
ScopeBoxLayout *scope_box_layout_copy (const ScopeBoxLayout *other);
void scope_box_layout_free (ScopeBoxLayout *self);

void scope_box_layout_set_column_width (ScopeBoxLayout *self, double width);

double scope_box_layout_measure (const ScopeBoxLayout *self, ScopePiece piece);

/* Once the blocks have their heights. */
void scope_box_layout_stack (ScopeBoxLayout *self);

/* Multiplies all heights. */
void scope_box_layout_stretch (ScopeBoxLayout *self, double factor);

/* The widest piece of a box, or the first of several that are as wide. */
ScopePiece scope_box_layout_get_widest_piece (const ScopeBoxLayout *self, guint box);

/* As drawn, with the hairline gap taken off. */
ScopeRect scope_box_layout_get_rect (const ScopeBoxLayout *self, guint box, ScopePiece piece);

/* The part of a box in one of its columns. */
ScopeRect scope_box_layout_get_cell (const ScopeBoxLayout *self, guint box, guint column);

/* Of guint: the columns under a box, left to right. */
GArray *scope_box_layout_list_columns (const ScopeBoxLayout *self, guint box);

/* The faint lines that lead the eye from a box up to its headers. */
void scope_box_layout_draw_guides (const ScopeBoxLayout *self, ScopeScene *scene);

/* The pieces, and the threads across the holes. */
void scope_box_layout_draw_box (const ScopeBoxLayout *self,
                                ScopeScene *scene,
                                guint box,
                                guint id,
                                ScopeColor color);

/* A sentence on how the columns are ordered, and how good that order is. */
void scope_box_layout_write_caption (const ScopeBoxLayout *self,
                                     ScopeSettings *settings,
                                     GString *caption);

/* Adds the "columns" of the figure. */
void scope_box_layout_write_columns (const ScopeBoxLayout *self,
                                     const ScopeSets *columns,
                                     JsonObject *report);

/* The names of the columns under a box, left to right. The caller frees only the array. */
GPtrArray *
scope_box_layout_list_names (const ScopeBoxLayout *self, const ScopeSets *columns, guint box);

/* Gives the rows, one for each box, and in JSON their "y" and "height". */
void scope_box_layout_add_rows (ScopeBoxLayout *self, ScopeRows *rows);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeBoxLayout, scope_box_layout_free)
