/* The widths of the columns of rainbow boxes. They are equal, except that a column takes from the
 * others if its own names have long words, or are so many that they would tower over the rest. */

#include "figure/kinds/boxes/scope-boxes-private.h"

/* Towers leave a column at least this share of the mean width. */
#define LEAST_SHARE 0.6

/* These lengths are in sizes of the type. */
#define LEAST_WIDTH 1.5
#define MOST_WORD_WIDTH 16
#define RAGGED_WIDTH 2.5 /* of a line, lost to padding and to wrapping */
#define TURNED_LENGTH 18
#define LEAST_TURNED_ROOM 24 /* for lines of that length that end raggedly */

#define CROWDED_SHARE 0.85
#define MOST_TURNED_LINES 4
#define TOWER_LINES 20
#define N_WIDENINGS 24
#define N_BISECTIONS 40

typedef struct
{
  guint n_columns;
  double total;
  double *widths;
  double *words;   /* the width that the words of a column's own boxes need */
  double *lengths; /* of all the names in those boxes */
} Columns;

static double
sum_raised (const Columns *self, const double *limits, double level)
{
  double sum = 0;

  for (guint place = 0; place < self->n_columns; place++)
    sum += fmax (self->widths[place], limits != NULL ? fmin (limits[place], level) : level);
  return sum;
}

/* Widens the narrowest columns to one level, as far as the total allows and none beyond its limit.
 */
static void
raise_level (Columns *self, const double *limits)
{
  double low = 0;
  double high = self->total;

  for (guint i = 0; i < N_BISECTIONS; i++)
    {
      double middle = (low + high) / 2;

      if (sum_raised (self, limits, middle) <= self->total)
        low = middle;
      else
        high = middle;
    }

  for (guint place = 0; place < self->n_columns; place++)
    self->widths[place] = fmax (self->widths[place],
                                limits != NULL ? fmin (limits[place], low) : low);
}

static void
widen_towers (Columns *self, ScopeFont font)
{
  double step = (self->total - sum_raised (self, NULL, 0)) / N_WIDENINGS;

  for (guint i = 0; i < N_WIDENINGS; i++)
    {
      double most_lines = TOWER_LINES;
      guint tallest = SCOPE_NONE;

      for (guint place = 0; place < self->n_columns; place++)
        {
          double n_lines = self->lengths[place] /
                           fmax (self->widths[place] - RAGGED_WIDTH * font.size, font.size);

          if (n_lines > most_lines)
            {
              most_lines = n_lines;
              tallest = place;
            }
        }

      if (tallest == SCOPE_NONE)
        break;
      self->widths[tallest] += step;
    }
}

/* Where words need all the width, a tower would be a word wide and pages long. The columns that
 * have few names of their own then turn them, and need only the width of their lines. Returns
 * whether that is so. */
static gboolean
turn_short_columns (Columns *self, ScopeFont font)
{
  double all_words = 0;
  double longest = 0;
  double most_lines = 0;

  for (guint place = 0; place < self->n_columns; place++)
    {
      all_words += self->words[place];
      longest = fmax (longest, self->lengths[place]);
      most_lines = fmax (most_lines,
                         self->lengths[place] /
                             fmax (self->words[place] - RAGGED_WIDTH * font.size, font.size));
    }

  if (all_words < CROWDED_SHARE * self->total || most_lines < 3 * TOWER_LINES)
    return FALSE;

  for (guint place = 0; place < self->n_columns; place++)
    if (self->lengths[place] > 0 &&
        self->lengths[place] <= fmin (longest / 4, MOST_TURNED_LINES * TURNED_LENGTH * font.size))
      {
        double n_lines = ceil (self->lengths[place] / (TURNED_LENGTH * font.size));

        self->words[place] = fmin (self->words[place],
                                   (n_lines * SCOPE_LINE_SPACING + 0.5) * font.size);
        self->lengths[place] = 0;
      }
  return TRUE;
}

static void
measure_own_names (Columns *self, ScopeBoxes *boxes, ScopeScene *scene, ScopeFont font)
{
  gboolean lists_all = scope_boxes_get_most_lines (boxes) == G_MAXUINT;

  for (guint b = 0; b < boxes->result->boxes->n_items; b++)
    {
      ScopePiece piece = scope_box_layout_get_widest_piece (boxes->layout, b);
      double words;

      if (piece.first != piece.last)
        continue;

      words = fmin (scope_boxes_measure_words (boxes, scene, b, font), MOST_WORD_WIDTH * font.size);
      self->words[piece.first] = fmax (self->words[piece.first], words);
      for (guint i = 0; lists_all && i < boxes->result->boxes->items[b].n_members; i++)
        self->lengths[piece.first] += scope_typesetter_measure (scope_scene_get_typesetter (scene),
                                                                scope_boxes_get_name (boxes, b, i),
                                                                font);
    }
}

void
scope_boxes_fit_columns (ScopeBoxes *self, ScopeScene *scene, ScopeFont font)
{
  guint n = self->layout->order->n_columns;
  double mean = scope_headers_share_width (self->result->view.columns, scene,
                                           scope_scene_get_room (scene).x);
  double flat = scope_headers_measure_flat (self->result->view.columns, scene, font.size);
  g_autofree double *widths = g_new (double, n);
  g_autofree double *words = g_new0 (double, n);
  g_autofree double *lengths = g_new0 (double, n);
  g_autofree double *headers = g_new (double, n);
  Columns columns = { n, n * mean, widths, words, lengths };
  gboolean is_crowded;

  for (guint place = 0; place < n; place++)
    {
      widths[place] = fmin (mean, LEAST_WIDTH * font.size);
      headers[place] = fmax (LEAST_SHARE * mean, flat <= mean ? flat : 0);
    }

  scope_box_layout_set_column_width (self->layout, mean);
  measure_own_names (&columns, self, scene, font);
  is_crowded = scope_boxes_get_turned_length (scene, font) >= LEAST_TURNED_ROOM * font.size &&
               turn_short_columns (&columns, font);
  raise_level (&columns, words);
  if (!is_crowded)
    raise_level (&columns, headers);
  widen_towers (&columns, font);
  raise_level (&columns, NULL);

  for (guint place = 0; place < n; place++)
    self->layout->edges[place + 1] = self->layout->edges[place] + widths[place];
}
