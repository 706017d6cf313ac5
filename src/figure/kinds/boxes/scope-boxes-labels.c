/* The names in a box run on along the lines of its widest piece. A name that is
 * too long for one line starts its own, and hangs over into the next. */

#include "figure/kinds/boxes/scope-boxes-private.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"
#include "figure/scene/scope-icon.h"

/* These lengths are in sizes of the type. */
#define PADDING 0.35
#define INDENT 0.5
#define EXTRA_HEIGHT 0.6
#define LEAST_FLAT_WIDTH 4.5
#define MOST_UPWARD_LENGTH 30

/* A turned name must fit one page, under the headers. A screen scrolls. */
#define MOST_SHARE_OF_HEIGHT 0.25

#define SEPARATOR " · "
#define MOST_LINES_A_NAME 24
#define LENGTH_STEP 1.25

/* With more names than this, a box shows only its first few. So does a box of
 * elements, whose names matter less than those of sets. */
#define CROWDED_NAMES 600
#define CROWDED_LINES 3
#define ELEMENT_LINES 10
#define MEASURED_NAMES_A_BOX 200
#define MEASURED_NAMES_A_CROWDED_BOX 3

static const char *
get_icon (const ScopeBoxes *self, guint box)
{
  return scope_membership_view_get_attributes (&self->result->view,
                                               self->result->boxes->items[box].members[0])
      ->icon;
}

static double
get_icon_room (ScopeScene *scene, ScopeFont font)
{
  return scope_icon_get_side (scene) + PADDING * font.size;
}

static gboolean
is_crowded (const ScopeBoxes *self)
{
  return scope_sets_get_union_size (self->result->view.columns) > CROWDED_NAMES;
}

guint
scope_boxes_get_most_lines (ScopeBoxes *self)
{
  guint wanted = scope_settings_get_int (scope_figure_get_settings (SCOPE_FIGURE (self)), "lines");

  if (wanted > 0)
    return wanted;
  if (is_crowded (self))
    return CROWDED_LINES;
  return self->result->view.sets_as_columns ? ELEMENT_LINES : G_MAXUINT;
}

/* The least length of a line, from `least` up, that cuts no word of the box's first names. */
static double
measure_words (const ScopeBoxes *self,
               ScopeTypesetter *typesetter,
               guint box,
               ScopeFont font,
               double least)
{
  guint n_measured = is_crowded (self) ? MEASURED_NAMES_A_CROWDED_BOX : MEASURED_NAMES_A_BOX;

  for (guint i = 0; i < MIN (self->result->boxes->items[box].n_members, n_measured); i++)
    {
      const char *name = scope_boxes_get_name (self, box, i);
      double whole = scope_typesetter_measure (typesetter, name, font);

      if (whole > least)
        least = fmax (least, fmin (whole, scope_typesetter_measure_word (typesetter, name, font) +
                                              INDENT * font.size));
    }

  return least;
}

double
scope_boxes_measure_words (const ScopeBoxes *self, ScopeScene *scene, guint box, ScopeFont font)
{
  return measure_words (self, scope_scene_get_typesetter (scene), box, font, 0) +
         2 * PADDING * font.size + 1 +
         (get_icon (self, box) != NULL ? get_icon_room (scene, font) : 0);
}

typedef struct
{
  const ScopeBoxes *figure;
  guint box;
  ScopeTypesetter *typesetter;
  ScopeFont font;
  double width;
  guint most_lines;
  GArray *lines;
  double room; /* left on the last line */
  gboolean is_shortened;
  guint n_unlisted;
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
  g_auto (GStrv) lines = scope_typesetter_wrap_hanging (flow->typesetter, name, flow->font,
                                                        flow->width, INDENT * flow->font.size,
                                                        most_lines);

  for (guint i = 0; lines[i] != NULL; i++)
    add_line (flow, lines[i], i > 0);
  flow->is_shortened |= scope_typesetter_has_shortened (flow->typesetter,
                                                        lines[g_strv_length (lines) - 1]);
  flow->room = 0;
}

/* Returns FALSE if the name would need a line beyond the last. */
static gboolean
add_name (Flow *flow, const char *name, guint most_lines)
{
  double width = scope_typesetter_measure (flow->typesetter, name, flow->font);
  double separator_width = scope_typesetter_measure (flow->typesetter, SEPARATOR, flow->font);

  if (separator_width + width <= flow->room)
    {
      char **text = &g_array_index (flow->lines, ScopeLabelLine, flow->lines->len - 1).text;
      g_autofree char *before = *text;

      *text = g_strconcat (before, SEPARATOR, name, NULL);
      flow->room -= separator_width + width;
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
flow_names (Flow *flow, guint most_lines)
{
  guint n_placed = 0;

  g_array_set_size (flow->lines, 0);
  flow->room = 0;
  flow->is_shortened = FALSE;

  while (n_placed < flow->figure->result->boxes->items[flow->box].n_members &&
         add_name (flow, scope_boxes_get_name (flow->figure, flow->box, n_placed), most_lines))
    n_placed++;
  return n_placed;
}

/* Fills lines of this width, and counts the names that are left over. */
static void
fill_lines (Flow *flow, double width, guint most_lines)
{
  guint n_names = flow->figure->result->boxes->items[flow->box].n_members;
  g_autofree char *more = NULL;

  flow->width = width;
  flow->n_unlisted = 0;
  if (flow_names (flow, most_lines) == n_names)
    return;

  flow->n_unlisted = n_names - flow_names (flow, most_lines - 1);
  /* Translators: how many more names a box holds; keep it very short */
  more = g_strdup_printf (flow->n_unlisted < n_names ? _ ("+%s") : "%s",
                          scope_format_size (flow->n_unlisted).text);
  add_name (flow, more, most_lines);
}

static gboolean
is_whole (const Flow *flow)
{
  return flow->n_unlisted == 0 && !flow->is_shortened;
}

/* No other box lies in a hole, so names that fit one line of it can stand there. */
static gboolean
try_hole (Flow *flow, ScopeBoxLabel *label)
{
  const ScopeBoxLayout *layout = flow->figure->layout;
  const GArray *pieces = layout->pieces[flow->box];
  ScopePiece widest = { 0 };
  double width = 0;

  for (guint i = 1; i < pieces->len; i++)
    {
      ScopePiece hole = { g_array_index (pieces, ScopePiece, i - 1).last + 1,
                          g_array_index (pieces, ScopePiece, i).first - 1 };

      if (scope_box_layout_measure (layout, hole) > width)
        {
          width = scope_box_layout_measure (layout, hole);
          widest = hole;
        }
    }

  if (width < LEAST_FLAT_WIDTH * flow->font.size)
    return FALSE;

  fill_lines (flow, width - 4 * PADDING * flow->font.size, 1);
  if (is_whole (flow))
    label->piece = widest;
  return is_whole (flow);
}

double
scope_boxes_get_turned_length (const ScopeScene *scene, ScopeFont font)
{
  double height = scope_scene_get_page (scene)->is_screen ? INFINITY
                                                          : scope_scene_get_room (scene).y;

  return CLAMP (MOST_SHARE_OF_HEIGHT * height, font.size, MOST_UPWARD_LENGTH * font.size);
}

/* Returns the length of the lines, which are as short as holds all names. */
static double
fill_upwards (Flow *flow, double width, double longest)
{
  double size = flow->font.size;
  guint n_lines = MIN ((guint) MAX (width / (size * SCOPE_LINE_SPACING), 1), flow->most_lines);
  double length = fmin (measure_words (flow->figure, flow->typesetter, flow->box, flow->font, size),
                        longest);
  double used = 0;

  if (is_crowded (flow->figure))
    longest = length;

  fill_lines (flow, length, n_lines);
  while (!is_whole (flow) && length < longest)
    {
      length = MIN (length * LENGTH_STEP, longest);
      fill_lines (flow, length, n_lines);
    }

  for (guint i = 0; i < flow->lines->len; i++)
    {
      const ScopeLabelLine *line = &g_array_index (flow->lines, ScopeLabelLine, i);

      used = fmax (used, scope_typesetter_measure (flow->typesetter, line->text, flow->font) +
                             (line->continued ? INDENT * size : 0));
    }

  return used;
}

/* Names lie flat if their words fit. Otherwise they move to a hole, are hyphenated, or are turned.
 * Returns the height that they take. */
static double
place_names (Flow *flow, ScopeScene *scene, ScopeBoxLabel *label, ScopeBoxLabels *labels)
{
  double size = flow->font.size;
  double width = scope_rect_width (
      scope_box_layout_get_rect (flow->figure->layout, flow->box, label->piece));
  double icon_room = label->has_icon ? get_icon_room (scene, flow->font) : 0;
  double length = width - 2 * PADDING * size - icon_room;
  gboolean words_fit = length > size && measure_words (flow->figure, flow->typesetter, flow->box,
                                                       flow->font, length) <= length;

  labels->n_cramped += !words_fit;
  if (!words_fit && !label->has_icon && try_hole (flow, label))
    {
      label->style = SCOPE_LABEL_IN_HOLE;
      return size * SCOPE_LINE_SPACING;
    }

  if (words_fit || length >= LEAST_FLAT_WIDTH * size)
    {
      fill_lines (flow, length, flow->most_lines);
      if (words_fit || !flow->is_shortened || flow->most_lines <= CROWDED_LINES)
        return MAX (flow->lines->len * size * SCOPE_LINE_SPACING, icon_room - EXTRA_HEIGHT * size);
    }

  label->style = SCOPE_LABEL_UPWARDS;
  label->has_icon = label->has_icon && width >= icon_room;
  if (width >= size)
    return fill_upwards (flow, width, scope_boxes_get_turned_length (scene, flow->font)) +
           PADDING * size + (label->has_icon ? icon_room : 0);

  g_array_set_size (flow->lines, 0);
  flow->n_unlisted = 0;
  labels->n_blank++;
  return size * SCOPE_LINE_SPACING;
}

static void
clear_label (gpointer label)
{
  g_array_unref (((ScopeBoxLabel *) label)->lines);
}

ScopeBoxLabels *
scope_box_labels_new (ScopeBoxes *self, ScopeScene *scene, ScopeFont font, guint most_lines)
{
  ScopeBoxLabels *labels = g_new (ScopeBoxLabels, 1);

  *labels = (ScopeBoxLabels){ font, g_array_new (FALSE, FALSE, sizeof (ScopeBoxLabel)) };
  g_array_set_clear_func (labels->boxes, clear_label);

  for (guint b = 0; b < self->result->boxes->n_items; b++)
    {
      ScopeBoxLabel label = {
        .piece = scope_box_layout_get_widest_piece (self->layout, b),
        .lines = g_array_new (FALSE, FALSE, sizeof (ScopeLabelLine)),
        .has_icon = get_icon (self, b) != NULL,
        .foot = scope_boxes_measure_foot (self, scene, b),
      };
      Flow flow = { self,
                    b,
                    scope_scene_get_typesetter (scene),
                    font,
                    .most_lines = most_lines,
                    .lines = label.lines };
      double *height = &self->layout->stacked[b].height;

      /* A box needs some height before its width can be read from its rectangle. */
      *height = font.size;
      g_array_set_clear_func (label.lines, clear_line);
      *height = place_names (&flow, scene, &label, labels) + EXTRA_HEIGHT * font.size + label.foot;
      labels->n_unlisted += flow.n_unlisted;
      g_array_append_val (labels->boxes, label);
    }

  return labels;
}

void
scope_box_labels_free (ScopeBoxLabels *labels)
{
  g_array_unref (labels->boxes);
  g_free (labels);
}

/* The name hides the thread, and stays next to the piece at its left. */
static void
clear_thread (ScopeScene *scene,
              const ScopeBoxLabel *label,
              ScopeRect hole,
              ScopeFont font,
              guint box)
{
  const char *text = g_array_index (label->lines, ScopeLabelLine, 0).text;

  hole.right = hole.left + 2 * PADDING * font.size +
               scope_typesetter_measure (scope_scene_get_typesetter (scene), text, font);
  scope_scene_add_rect (scene, hole,
                        &(ScopeStyle){ .id = SCOPE_ID (SCOPE_BOXES_BOX, box),
                                       .fill = SCOPE_COLOR_PAPER });
}

void
scope_box_labels_draw (const ScopeBoxLabels *labels,
                       const ScopeBoxes *self,
                       ScopeScene *scene,
                       guint box,
                       ScopeColor color)
{
  const ScopeBoxLabel *label = &g_array_index (labels->boxes, ScopeBoxLabel, box);
  ScopeRect rect = scope_box_layout_get_rect (self->layout, box, label->piece);
  ScopeTextStyle style = { labels->font, color, SCOPE_ANCHOR_START,
                           label->style == SCOPE_LABEL_UPWARDS };
  ScopeSettings *settings = scope_figure_get_settings ((ScopeFigure *) self);
  double size = labels->font.size;
  double to_icon = PADDING * size + scope_icon_get_side (scene) / 2;
  ScopePoint center;

  if (label->style == SCOPE_LABEL_IN_HOLE)
    {
      clear_thread (scene, label, rect, labels->font, box);
      style.color = SCOPE_COLOR_INK;
    }

  rect.bottom -= label->foot;
  center = scope_rect_center (rect);
  if (label->has_icon)
    scope_icon_draw (scene, get_icon (self, box),
                     style.upwards ? (ScopePoint){ center.x, rect.top + to_icon }
                                   : (ScopePoint){ rect.right - to_icon, center.y },
                     scope_settings_get_int (settings, "palette") == SCOPE_PALETTE_GREY);

  for (guint i = 0; i < label->lines->len; i++)
    {
      const ScopeLabelLine *line = &g_array_index (label->lines, ScopeLabelLine, i);
      double along = (PADDING + (line->continued ? INDENT : 0)) * size;
      double across = (i - (label->lines->len - 1) / 2.0) * size * SCOPE_LINE_SPACING;

      scope_scene_add_text (scene, line->text,
                            style.upwards ? (ScopePoint){ center.x + across, rect.bottom - along }
                                          : (ScopePoint){ rect.left + along, center.y + across },
                            &style);
    }
}
