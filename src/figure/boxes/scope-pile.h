#pragma once

#include "core/order/scope-order.h"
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
  ScopeOrder *order;
  guint n_boxes;
  ScopeBlock
      *blocks; /* spanning the right places, and ranked by width until the figure says otherwise */
  GArray **pieces; /* of ScopePiece, left to right */
  double *edges;   /* the left of each place, and the right of the last */
  double height;
} ScopePile;

/* Adds the "order" setting to a class of settings. */
void scope_pile_add_order_setting (gpointer klass);

/* Orders the columns as the settings say. */
ScopePile *scope_pile_new (guint n_columns,
                           const ScopeOrderBox *boxes,
                           guint n_boxes,
                           ScopeSettings *settings,
                           ScopeProgress *progress,
                           GError **error);
void scope_pile_free (ScopePile *self);

/* Makes all columns one width; and one of them wider. */
void scope_pile_set_column_width (ScopePile *self, double width);
void scope_pile_widen (ScopePile *self, guint place, double extra);

double scope_pile_measure (const ScopePile *self, ScopePiece piece);

/* Once the blocks have their heights. */
void scope_pile_stack (ScopePile *self);

/* The first of the widest. */
ScopePiece scope_pile_get_widest_piece (const ScopePile *self, guint box);

/* As drawn, with the hairline gap taken off. */
ScopeRect scope_pile_get_rect (const ScopePile *self, guint box, ScopePiece piece);

/* The part of a box in one of its columns. */
ScopeRect scope_pile_get_cell (const ScopePile *self, guint box, guint column);

/* Of guint: the columns under a box, left to right. */
GArray *scope_pile_list_columns (const ScopePile *self, guint box);

/* The faint lines that lead the eye from a box up to its headers. */
void scope_pile_draw_guides (const ScopePile *self, ScopeScene *scene);

/* The pieces, and the threads across the holes. */
void scope_pile_draw_box (const ScopePile *self,
                          ScopeScene *scene,
                          guint box,
                          guint id,
                          ScopeColor color);

/* The "columns" of the figure; and the "columns", "y" and "height" of one box. */
void scope_pile_write_columns (const ScopePile *self, const ScopeSets *columns, JsonObject *report);
void scope_pile_write_box (const ScopePile *self,
                           const ScopeSets *columns,
                           guint box,
                           JsonObject *entry);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopePile, scope_pile_free)
