#include "figure/membership/scope-box-layout.h"

#include <glib/gi18n.h>
#include <stdlib.h>

#include "core/util/scope-format.h"

#define HALF_GAP 0.4
#define THREAD_WIDTH 0.7
#define GUIDE_WIDTH 0.5

static const GEnumValue orders[] = {
  { SCOPE_COLUMN_ORDER_BEST, N_ ("Fewest holes"), "best" },
  { SCOPE_COLUMN_ORDER_PAPER, N_ ("Heuristic"), "paper" },
  { SCOPE_COLUMN_ORDER_FILE, N_ ("As in the file"), "file" },
  { 0 },
};

const ScopeSetting scope_column_order_settings[] = {
  { "order", SCOPE_SETTING_CHOICE, N_ ("Order"),
    N_ ("The order of the columns: the best, that of the heuristic "
        "of Lamy et al. 2017, or the file’s"),
    .choices = orders },
  { NULL },
};

static GArray *
cut_into_pieces (const ScopeColumnOrder *order, const ScopeColumnOrderBox *box)
{
  g_autofree guint *places = g_new (guint, box->n_columns);
  GArray *pieces = g_array_new (FALSE, FALSE, sizeof (ScopePiece));

  for (guint i = 0; i < box->n_columns; i++)
    places[i] = order->places[box->columns[i]];
  qsort (places, box->n_columns, sizeof *places, scope_indices_compare);

  for (guint i = 0; i < box->n_columns; i++)
    {
      ScopePiece piece = { places[i], places[i] };

      if (i > 0 && places[i] == places[i - 1] + 1)
        g_array_index (pieces, ScopePiece, pieces->len - 1).last = places[i];
      else
        g_array_append_val (pieces, piece);
    }

  return pieces;
}

static ScopePiece
piece_at (const ScopeBoxLayout *self, guint box, guint piece)
{
  return g_array_index (self->pieces[box], ScopePiece, piece);
}

ScopeBoxLayout *
scope_box_layout_new (guint n_columns,
                      const ScopeColumnOrderBox *boxes,
                      guint n_boxes,
                      ScopeSettings *settings,
                      ScopeProgress *progress,
                      GError **error)
{
  ScopeColumnOrderOptions options = scope_column_order_options_default ();
  ScopeColumnOrder *order;
  ScopeBoxLayout *self;

  options.method = scope_settings_get_int (settings, "order");
  order = scope_column_order_new (n_columns, boxes, n_boxes, &options, progress, error);
  if (order == NULL)
    return NULL;

  self = g_new0 (ScopeBoxLayout, 1);
  self->order = order;
  self->n_boxes = n_boxes;
  self->edges = g_new0 (double, n_columns + 1);
  self->stacked = g_new0 (ScopeStackedBox, n_boxes);
  self->pieces = g_new (GArray *, n_boxes);

  for (guint b = 0; b < n_boxes; b++)
    {
      ScopeStackedBox *stacked_box = &self->stacked[b];

      self->pieces[b] = cut_into_pieces (order, &boxes[b]);
      stacked_box->first = piece_at (self, b, 0).first;
      stacked_box->last = piece_at (self, b, self->pieces[b]->len - 1).last;
      stacked_box->rank = stacked_box->last - stacked_box->first;
    }

  return self;
}

ScopeBoxLayout *
scope_box_layout_copy (const ScopeBoxLayout *other)
{
  ScopeBoxLayout *self = g_memdup2 (other, sizeof *other);

  self->is_copy = TRUE;
  self->edges = g_new0 (double, other->order->n_columns + 1);
  self->stacked = g_memdup2 (other->stacked, other->n_boxes * sizeof *other->stacked);
  return self;
}

void
scope_box_layout_free (ScopeBoxLayout *self)
{
  if (!self->is_copy)
    {
      for (guint b = 0; b < self->n_boxes; b++)
        g_array_unref (self->pieces[b]);
      scope_column_order_free (self->order);
      g_free (self->pieces);
      g_free (self->outers);
    }

  g_free (self->edges);
  g_free (self->stacked);
  g_free (self);
}

void
scope_box_layout_set_column_width (ScopeBoxLayout *self, double width)
{
  for (guint place = 0; place <= self->order->n_columns; place++)
    self->edges[place] = place * width;
}

double
scope_box_layout_measure (const ScopeBoxLayout *self, ScopePiece piece)
{
  return self->edges[piece.last + 1] - self->edges[piece.first];
}

void
scope_box_layout_stack (ScopeBoxLayout *self)
{
  self->height = scope_stack_boxes (self->stacked, self->n_boxes, self->order->n_columns);
  if (self->outers != NULL)
    self->height = scope_stack_nest (self->stacked, self->n_boxes, self->order->n_columns,
                                     self->outers);
}

void
scope_box_layout_stretch (ScopeBoxLayout *self, double factor)
{
  self->height *= factor;
  for (guint b = 0; b < self->n_boxes; b++)
    {
      self->stacked[b].y *= factor;
      self->stacked[b].height *= factor;
    }
}

ScopePiece
scope_box_layout_get_widest_piece (const ScopeBoxLayout *self, guint box)
{
  ScopePiece widest = piece_at (self, box, 0);

  for (guint i = 1; i < self->pieces[box]->len; i++)
    if (scope_box_layout_measure (self, piece_at (self, box, i)) >
        scope_box_layout_measure (self, widest) + 1e-6)
      widest = piece_at (self, box, i);
  return widest;
}

ScopeRect
scope_box_layout_get_rect (const ScopeBoxLayout *self, guint box, ScopePiece piece)
{
  const ScopeStackedBox *stacked_box = &self->stacked[box];
  ScopeRect rect = {
    .left = self->edges[piece.first],
    .top = self->height - stacked_box->y - stacked_box->height,
    .right = self->edges[piece.last + 1],
    .bottom = self->height - stacked_box->y,
  };

  return scope_rect_grow (rect,
                          -MIN (HALF_GAP, MIN (scope_rect_width (rect), stacked_box->height) / 6));
}

ScopeRect
scope_box_layout_get_cell (const ScopeBoxLayout *self, guint box, guint column)
{
  guint place = self->order->places[column];
  guint piece = 0;
  ScopeRect rect;

  while (piece_at (self, box, piece).last < place)
    piece++;

  rect = scope_box_layout_get_rect (self, box, piece_at (self, box, piece));
  rect.left = MAX (rect.left, self->edges[place]);
  rect.right = MIN (rect.right, self->edges[place + 1]);
  return rect;
}

GArray *
scope_box_layout_list_columns (const ScopeBoxLayout *self, guint box)
{
  GArray *columns = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < self->pieces[box]->len; i++)
    {
      ScopePiece piece = piece_at (self, box, i);

      g_array_append_vals (columns, self->order->columns + piece.first,
                           piece.last - piece.first + 1);
    }

  return columns;
}

void
scope_box_layout_draw_guides (const ScopeBoxLayout *self, ScopeScene *scene)
{
  const ScopeStyle style = { .stroke = SCOPE_COLOR_RULE, .line_width = GUIDE_WIDTH };

  for (guint place = 0; place <= self->order->n_columns; place++)
    {
      double x = self->edges[place];

      scope_scene_add_line (scene, (ScopePoint){ x, 0 }, (ScopePoint){ x, self->height }, &style);
    }
}

void
scope_box_layout_draw_box (const ScopeBoxLayout *self,
                           ScopeScene *scene,
                           guint box,
                           guint id,
                           ScopeColor color)
{
  const ScopeStyle thread_style = { .id = id,
                                    .stroke = scope_color_darken (color, 0.1),
                                    .line_width = THREAD_WIDTH };
  double last_right = 0;

  for (guint i = 0; i < self->pieces[box]->len; i++)
    {
      ScopeRect rect = scope_box_layout_get_rect (self, box, piece_at (self, box, i));
      double middle = scope_rect_center (rect).y;

      if (i > 0)
        scope_scene_add_line (scene, (ScopePoint){ last_right, middle },
                              (ScopePoint){ rect.left, middle }, &thread_style);
      scope_scene_add_rect (scene, rect, &(ScopeStyle){ .id = id, .fill = color });
      last_right = rect.right;
    }
}

void
scope_box_layout_write_caption (const ScopeBoxLayout *self,
                                ScopeSettings *settings,
                                GString *caption)
{
  const char *const methods[] = {
    [SCOPE_COLUMN_ORDER_BEST] = _ (
        "Columns are in the best order that a bounded search found, which is not proven optimal."),
    [SCOPE_COLUMN_ORDER_PAPER] = _ ("Columns are ordered by the heuristic of Lamy et al. 2017."),
    [SCOPE_COLUMN_ORDER_FILE] = _ ("Columns are in the order of the file."),
  };
  int method = scope_settings_get_int (settings, "order");
  gboolean is_proven = method == SCOPE_COLUMN_ORDER_BEST &&
                       self->order->cost == self->order->lower_bound;
  guint n_holes = 0;

  for (guint b = 0; b < self->n_boxes; b++)
    n_holes += self->pieces[b]->len - 1;

  g_string_append_c (caption, ' ');
  g_string_append (
      caption, is_proven
                   ? _ ("Columns are in an order that is proven optimal for keeping boxes whole.")
                   : methods[method]);
  if (n_holes > 0)
    g_string_append_printf (g_string_append_c (caption, ' '),
                            ngettext ("A thin line crosses the %s hole, where a box skips columns.",
                                      "Thin lines cross the %s holes, where boxes skip columns.",
                                      n_holes),
                            scope_format_size (n_holes).text);
}

void
scope_box_layout_write_columns (const ScopeBoxLayout *self,
                                const ScopeSets *columns,
                                JsonObject *report)
{
  g_autoptr (GPtrArray) names = scope_sets_list_names (columns, self->order->columns,
                                                       self->order->n_columns);

  scope_json_set_strings (report, "columns", names);
}

GPtrArray *
scope_box_layout_list_names (const ScopeBoxLayout *self, const ScopeSets *columns, guint box)
{
  g_autoptr (GArray) under = scope_box_layout_list_columns (self, box);

  return scope_sets_list_names (columns, (gpointer) under->data, under->len);
}

enum
{
  FIELD_Y,
  FIELD_HEIGHT,
};

static ScopeDatum
get_datum (gpointer data, guint box, guint field)
{
  const ScopeBoxLayout *self = data;

  return scope_datum_number (field == FIELD_Y ? self->stacked[box].y : self->stacked[box].height);
}

void
scope_box_layout_add_rows (ScopeBoxLayout *self, ScopeRows *rows)
{
  static const ScopeColumn columns[] = {
    { FIELD_Y, "y", .only = SCOPE_ROWS_JSON },
    { FIELD_HEIGHT, "height", .only = SCOPE_ROWS_JSON },
  };

  rows->n_rows = self->n_boxes;
  scope_rows_add_columns (rows, columns, G_N_ELEMENTS (columns), get_datum, self);
}
