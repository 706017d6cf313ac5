/* The names in a box run on along the lines of its widest piece. A name that is
 * too long for one line starts its own, and hangs over into the next. */

#include "figure/boxes/scope-boxes-private.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"
#include "figure/scene/scope-icon.h"
#include "figure/scope-palette.h"

#define PADDING 3.5
#define INDENT 5
#define LINE_HEIGHT 11
#define EXTRA_HEIGHT 6
#define SEPARATOR " · "
#define MOST_LINES_A_NAME 4

#define USUAL_WIDTH 480.0
#define MOST_WIDTH 1000.0
#define PAGE_WIDTH 700.0
#define ROOMY_COLUMN_WIDTH 80.0
#define LEAST_COLUMN_WIDTH 22
#define MOST_COLUMN_WIDTH 140

#define TOWER_LINES 20
#define RAGGED_WIDTH 30 /* of a line, lost to padding and to wrapping */
#define N_WIDENINGS 16
#define WIDENING 10

/* With more names than this, a box shows only its first few. So does a box of
 * elements, whose names matter less than those of sets. */
#define CROWDED_NAMES 600
#define CROWDED_LINES 3
#define ELEMENT_LINES 10
#define MEASURED_NAMES_A_BOX 20

static const ScopeFont font = { 9 };

static const char *
get_name (const ScopeBoxes *self, guint box, guint i)
{
  return scope_membership_view_get_name (&self->view, self->boxes->items[box].members[i]);
}

static const char *
get_icon (const ScopeBoxes *self, guint box)
{
  return scope_membership_view_get_attributes (&self->view, self->boxes->items[box].members[0])
      ->icon;
}

static double
get_margins (const ScopeBoxes *self, guint box)
{
  return 2 * PADDING + (get_icon (self, box) != NULL ? SCOPE_ICON_SIDE + PADDING : 0);
}

static guint
count_label_columns (const ScopeBoxes *self, guint box)
{
  ScopePiece piece = scope_box_layout_get_widest_piece (self->layout, box);

  return piece.last - piece.first + 1;
}

/* Wide enough for every name on one line, as far as the figure can afford. */
static double
choose_column_width (const ScopeBoxes *self, ScopeTypesetter *typesetter)
{
  guint n_columns = scope_sets_get_count (self->view.columns);
  double total = CLAMP (n_columns * ROOMY_COLUMN_WIDTH, PAGE_WIDTH, MOST_WIDTH);
  double most = CLAMP (total / n_columns, LEAST_COLUMN_WIDTH, MOST_COLUMN_WIDTH);
  double width = CLAMP (USUAL_WIDTH / n_columns, LEAST_COLUMN_WIDTH, 90);

  for (guint b = 0; b < self->boxes->n_items && width < most; b++)
    for (guint i = 0; i < MIN (self->boxes->items[b].n_members, MEASURED_NAMES_A_BOX); i++)
      width = fmax (width, (scope_typesetter_measure (typesetter, get_name (self, b, i), font) +
                            get_margins (self, b)) /
                               count_label_columns (self, b));

  return MIN (width, most);
}

/* A column with many names of its own would rise far above the rest. */
static void
widen_towers (ScopeBoxes *self, ScopeTypesetter *typesetter)
{
  guint n_columns = self->layout->order->n_columns;
  g_autofree double *lengths = g_new0 (double, n_columns);

  for (guint b = 0; b < self->boxes->n_items; b++)
    {
      ScopePiece piece = scope_box_layout_get_widest_piece (self->layout, b);

      if (piece.first != piece.last)
        continue;
      for (guint i = 0; i < self->boxes->items[b].n_members; i++)
        lengths[piece.first] += scope_typesetter_measure (typesetter, get_name (self, b, i), font);
    }

  for (guint step = 0; step < N_WIDENINGS; step++)
    {
      double most_lines = TOWER_LINES;
      guint tallest = SCOPE_NONE;

      for (guint place = 0; place < n_columns; place++)
        {
          double n_lines = lengths[place] /
                           fmax (scope_box_layout_measure (self->layout,
                                                           (ScopePiece){ place, place }) -
                                     RAGGED_WIDTH,
                                 WIDENING);

          if (n_lines > most_lines)
            {
              most_lines = n_lines;
              tallest = place;
            }
        }

      if (tallest == SCOPE_NONE)
        break;
      scope_box_layout_widen (self->layout, tallest, WIDENING);
    }
}

typedef struct
{
  ScopeTypesetter *typesetter;
  double width;
  double separator_width;
  guint most_lines;
  GArray *lines;
  double room; /* left on the last line */
} Flow;

static void
clear_line (gpointer line)
{
  g_free (((ScopeLabelLine *) line)->text);
}

static void
add_line (Flow *flow, const char *text, gboolean continued)
{
  ScopeLabelLine line = { g_strdup (text), continued };

  g_array_append_val (flow->lines, line);
}

static void
wrap_name (Flow *flow, const char *name, guint most_lines)
{
  g_auto (GStrv) lines = scope_typesetter_wrap_hanging (flow->typesetter, name, font, flow->width,
                                                        INDENT, most_lines);

  for (guint i = 0; lines[i] != NULL; i++)
    add_line (flow, lines[i], i > 0);
  flow->room = 0;
}

/* Returns FALSE if the name would need a line beyond the last. */
static gboolean
add_name (Flow *flow, const char *name, guint most_lines)
{
  double width = scope_typesetter_measure (flow->typesetter, name, font);

  if (flow->separator_width + width <= flow->room)
    {
      char **text = &g_array_index (flow->lines, ScopeLabelLine, flow->lines->len - 1).text;
      g_autofree char *before = *text;

      *text = g_strconcat (before, SEPARATOR, name, NULL);
      flow->room -= flow->separator_width + width;
    }
  else if (flow->lines->len >= most_lines)
    {
      return FALSE;
    }
  else if (width <= flow->width + 1e-6)
    {
      add_line (flow, name, FALSE);
      flow->room = flow->width - width;
    }
  else
    {
      wrap_name (flow, name, MIN (MOST_LINES_A_NAME, most_lines - flow->lines->len));
    }

  return TRUE;
}

static guint
flow_names (const ScopeBoxes *self, guint box, Flow *flow, guint most_lines)
{
  guint n_placed = 0;

  g_array_set_size (flow->lines, 0);
  flow->room = 0;

  while (n_placed < self->boxes->items[box].n_members &&
         add_name (flow, get_name (self, box, n_placed), most_lines))
    n_placed++;
  return n_placed;
}

static GArray *
make_label (ScopeBoxes *self, guint box, Flow flow)
{
  guint n_names = self->boxes->items[box].n_members;

  flow.width = scope_box_layout_measure (self->layout,
                                         scope_box_layout_get_widest_piece (self->layout, box)) -
               get_margins (self, box);
  flow.lines = g_array_new (FALSE, FALSE, sizeof (ScopeLabelLine));
  g_array_set_clear_func (flow.lines, clear_line);

  if (flow_names (self, box, &flow, flow.most_lines) < n_names)
    {
      guint n_left = n_names - flow_names (self, box, &flow, flow.most_lines - 1);
      /* Translators: how many more names a box holds; keep it very short */
      g_autofree char *more = g_strdup_printf (n_left < n_names ? _ ("+%s") : "%s",
                                               scope_format_size (n_left).text);

      add_name (&flow, more, flow.most_lines);
      self->n_unlisted += n_left;
    }

  return flow.lines;
}

gboolean
scope_boxes_fit_labels (ScopeBoxes *self, ScopeProgress *progress, GError **error)
{
  g_autoptr (ScopeTypesetter) typesetter = scope_typesetter_new ();
  Flow flow = {
    .typesetter = typesetter,
    .separator_width = scope_typesetter_measure (typesetter, SEPARATOR, font),
    .most_lines = scope_settings_get_int (scope_figure_get_settings (SCOPE_FIGURE (self)), "lines"),
  };

  if (flow.most_lines == 0 && scope_sets_get_union_size (self->view.columns) > CROWDED_NAMES)
    flow.most_lines = CROWDED_LINES;
  else if (flow.most_lines == 0)
    flow.most_lines = self->view.sets_as_columns ? ELEMENT_LINES : G_MAXUINT;

  scope_progress_begin (progress, _ ("Placing labels"));
  self->headers = scope_headers_fit (self->view.columns, typesetter,
                                     choose_column_width (self, typesetter), 0);
  scope_box_layout_set_column_width (self->layout, self->headers.column_width);
  if (flow.most_lines == G_MAXUINT)
    widen_towers (self, typesetter);
  self->feet = g_new (double, self->boxes->n_items);

  for (guint b = 0; b < self->boxes->n_items; b++)
    {
      GArray *lines = make_label (self, b, flow);

      g_ptr_array_add (self->labels, lines);
      self->feet[b] = scope_boxes_measure_foot (self, typesetter, b);
      self->layout->stacked[b].height = MAX (lines->len * LINE_HEIGHT,
                                             get_icon (self, b) != NULL ? SCOPE_ICON_SIDE - 1 : 0) +
                                        EXTRA_HEIGHT + self->feet[b];
      if (!scope_progress_update (progress, b / (double) self->boxes->n_items, error))
        return FALSE;
    }

  if (self->n_unlisted > 0)
    scope_figure_add_note (SCOPE_FIGURE (self),
                           ngettext ("%s name does not fit, and is only counted in its box.",
                                     "%s names do not fit, and are only counted in their boxes.",
                                     self->n_unlisted),
                           scope_format_size (self->n_unlisted).text);
  return TRUE;
}

void
scope_boxes_draw_label (const ScopeBoxes *self, ScopeScene *scene, guint box, ScopeColor color)
{
  const GArray *lines = self->labels->pdata[box];
  ScopeRect rect = scope_box_layout_get_rect (self->layout, box,
                                              scope_box_layout_get_widest_piece (self->layout,
                                                                                 box));

  rect.bottom -= self->feet[box];
  if (get_icon (self, box) != NULL)
    scope_icon_draw (scene, get_icon (self, box),
                     (ScopePoint){ rect.right - PADDING - SCOPE_ICON_SIDE / 2,
                                   scope_rect_center (rect).y },
                     scope_settings_get_int (scope_figure_get_settings ((ScopeFigure *) self),
                                             "palette") == SCOPE_PALETTE_GREY);

  for (guint i = 0; i < lines->len; i++)
    {
      const ScopeLabelLine *line = &g_array_index (lines, ScopeLabelLine, i);
      ScopePoint point = { rect.left + PADDING + (line->continued ? INDENT : 0),
                           scope_rect_center (rect).y +
                               (i - (lines->len - 1) / 2.0) * LINE_HEIGHT };

      scope_scene_add_text (scene, line->text, point, &(ScopeTextStyle){ font, color });
    }
}
