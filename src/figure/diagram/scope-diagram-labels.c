#include "figure/diagram/scope-diagram-labels.h"

#include "figure/scope-numbers.h"

#define LEADER_WIDTH 0.5

/* Digits fill only this much of their line's height. */
#define DIGIT_HEIGHT 0.78

/* More leader lines than this would hide the diagram. */
#define MOST_NUMBER_LEADERS 12

#define MOST_NAMED_MEMBERS 10
#define MOST_MEMBERS_A_LINE 3
#define MOST_NAME_LINES 8
#define COST_OF_A_LINE 5

/* On paper, a set's name is so many times the smallest type. */
#define NAME_SIZE (4.0 / 3)

typedef struct
{
  GStrv lines;
  ScopeTextStyle style;
  ScopeSpot spot;
  guint id; /* of the set that it names, or 0 */
} Label;

typedef struct
{
  const ScopeEulerOutlines *outlines;
  const ScopePoint *poles;
  ScopeSettings *settings;
  const ScopePage *page;
  ScopeTypesetter *typesetter;
  ScopeLabeller *labeller;
  double frame_width;
  ScopeEulerLabels *result;
} Placing;

static void
clear_label (gpointer label)
{
  g_strfreev (((Label *) label)->lines);
}

/* Takes the label's lines. */
static void
take_label (const Placing *self, const Label *label)
{
  scope_labeller_take (self->labeller, &label->spot);
  g_array_append_vals (self->result->labels, label, 1);
}

static ScopePoint
measure_lines (const Placing *self, GStrv lines, ScopeFont font)
{
  ScopePoint extent = { 0, font.size * (1 - SCOPE_LINE_SPACING) };

  for (guint i = 0; lines[i] != NULL; i++)
    {
      extent.x = fmax (extent.x, scope_typesetter_measure (self->typesetter, lines[i], font));
      extent.y += font.size * SCOPE_LINE_SPACING;
    }

  return extent;
}

/* Places a copy of the lines in a region, or outside with a leader line. */
static gboolean
try_region (const Placing *self,
            guint region,
            GStrv lines,
            ScopeTextStyle style,
            gboolean with_leader)
{
  ScopePoint pole = scope_point_step ((ScopePoint){ 0, 0 }, self->poles[region],
                                      self->outlines->figure->scale);
  ScopePoint extent = measure_lines (self, lines, style.font);
  ScopePoint inked = { extent.x, extent.y - style.font.size * (1 - DIGIT_HEIGHT) };
  ScopeSpot spot = with_leader ? scope_labeller_try_pointing (self->labeller, pole, inked)
                               : scope_labeller_try_at (self->labeller, pole, inked);

  if (isinf (spot.cost))
    return FALSE;

  spot.rect = scope_rect_around (scope_rect_center (spot.rect), extent.x, extent.y);
  if (!scope_labeller_is_apart (self->labeller, spot.rect))
    return FALSE;

  take_label (self, &(Label){ g_strdupv (lines), style, spot });
  return TRUE;
}

static gboolean
try_number (const Placing *self, guint region, double size, gboolean with_leader)
{
  const ScopeEuler *figure = self->outlines->figure;
  double wanted = scope_euler_get_region (figure, region)->wanted;
  ScopeNumber number = scope_figure_format_number (SCOPE_FIGURE (self->outlines->figure),
                                                   figure->sets, wanted);
  ScopeTextStyle style = { { size },
                           wanted > 0 ? SCOPE_COLOR_INK : SCOPE_COLOR_FAINT_INK,
                           SCOPE_ANCHOR_MIDDLE };

  return try_region (self, region, (char *[]){ number.text, NULL }, style, with_leader);
}

static GStrv
list_members (const Placing *self, const ScopeIntersection *intersection, guint n_across)
{
  g_autoptr (GPtrArray) names = scope_intersection_list_members (intersection,
                                                                 self->outlines->figure->sets);
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; i < names->len; i++)
    {
      g_autofree char *name = g_strdelimit (g_strdup (names->pdata[i]), "\n", ' ');

      if (i > 0)
        g_string_append (text, i % n_across == 0 ? "\n" : " · ");
      g_string_append (text, name);
    }

  return g_strsplit (text->str, "\n", -1);
}

static gboolean
has_few_members (const Placing *self, guint region)
{
  const ScopeIntersection *intersection =
      scope_euler_get_region (self->outlines->figure, region)->intersection;

  return scope_settings_get_int (self->settings, "name-members") && intersection != NULL &&
         intersection->n_members > 0 && intersection->n_members <= MOST_NAMED_MEMBERS;
}

/* The names stand in place of the number, one or more to a line. */
static gboolean
try_members (const Placing *self, guint region, gboolean with_leader)
{
  const ScopeIntersection *intersection =
      scope_euler_get_region (self->outlines->figure, region)->intersection;
  ScopeTextStyle style = { { self->page->font_size }, SCOPE_COLOR_INK, SCOPE_ANCHOR_MIDDLE };

  for (guint n_across = 1; n_across <= MIN (MOST_MEMBERS_A_LINE, intersection->n_members);
       n_across++)
    {
      g_auto (GStrv) lines = list_members (self, intersection, n_across);

      if (try_region (self, region, lines, style, with_leader))
        return TRUE;
    }

  return FALSE;
}

static gboolean
try_number_within (const Placing *self, guint region, double size)
{
  double smaller = MAX (0.75 * size, self->page->font_size);

  return size == 0 || try_number (self, region, size, FALSE) ||
         (smaller < size && try_number (self, region, smaller, FALSE));
}

/* Adds to `left` the regions that have no room. An empty region says 0 if it has room, and is
 * otherwise left alone. */
static void
place_within_regions (const Placing *self, double size, GArray *left)
{
  const ScopeEuler *figure = self->outlines->figure;

  for (guint r = 0; r < figure->regions->len; r++)
    {
      gboolean is_labelled;

      if (isnan (self->poles[r].x))
        continue;

      is_labelled = has_few_members (self, r) ? try_members (self, r, FALSE)
                                              : try_number_within (self, r, size);
      if (!is_labelled && scope_euler_get_region (figure, r)->wanted > 0)
        g_array_append_val (left, r);
    }
}

/* A region whose members find no place at all has its number instead. */
static void
place_outside_regions (const Placing *self, double size, const GArray *regions)
{
  double smaller = MAX (0.85 * size, MIN (size, self->page->font_size));
  guint n_led = 0;

  for (guint i = 0; i < regions->len; i++)
    {
      guint region = g_array_index (regions, guint, i);
      gboolean may_lead = n_led < MOST_NUMBER_LEADERS;

      if (has_few_members (self, region))
        {
          if (may_lead && try_members (self, region, TRUE))
            {
              n_led++;
              continue;
            }

          self->result->n_unnamed++;
          if (try_number_within (self, region, size))
            continue;
        }

      if (may_lead && try_number (self, region, smaller, TRUE))
        n_led++;
      else
        self->result->n_unnumbered++;
    }
}

static char *
dup_name (const Placing *self, guint index, gboolean is_twin)
{
  const ScopeSet *set = scope_sets_get (self->outlines->figure->sets, index);
  GString *name = g_string_new (is_twin ? "=\u00a0" : "");

  g_string_append (name, set->name);
  if (scope_settings_get_int (self->settings, "totals"))
    g_string_append_printf (name, " (%s)", scope_format_size (set->size).text);
  return g_string_free (name, FALSE);
}

/* The names of equal sets stand one under another. */
static GStrv
wrap_names (const Placing *self, guint outline, ScopeFont font, double width)
{
  ScopeTypesetter *typesetter = self->typesetter;
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  double widest = fmin (30 * font.size, self->frame_width - font.size);
  ScopeMask twins = scope_euler_get_twins (self->outlines->figure, self->outlines->sets[outline]);

  for (ScopeMask left = twins; left != 0; left &= left - 1)
    {
      g_autofree char *name = dup_name (self, scope_mask_first (left), left != twins);
      double least = fmax (scope_typesetter_measure_word (typesetter, name, font),
                           scope_typesetter_measure (typesetter, name, font) /
                               (MOST_NAME_LINES - 2));
      g_auto (GStrv) lines = scope_typesetter_wrap (typesetter, name, font,
                                                    fmax (fmin (width, widest),
                                                          fmin (least, widest)),
                                                    MOST_NAME_LINES);

      g_strv_builder_addv (builder, (const char **) lines);
    }

  return g_strv_builder_end (builder);
}

/* Lines are flush with the side that faces their ellipse. */
static ScopeAnchor
choose_anchor (const Placing *self, guint outline, const ScopeSpot *spot)
{
  double x = spot->has_leader ? spot->source.x : self->outlines->outlines[outline].x;

  if (x <= spot->rect.left)
    return SCOPE_ANCHOR_START;
  return x >= spot->rect.right ? SCOPE_ANCHOR_END : SCOPE_ANCHOR_MIDDLE;
}

/* Returns the best of a wide and a narrow wrapping. The caller owns its lines. */
static Label
find_name_place (const Placing *self, guint outline, double size)
{
  static const double widths_in_sizes[] = { 17, 9 };
  Label best = {
    .style = { { size, TRUE }, scope_color_for_paper (self->outlines->colors[outline]) },
    .id = SCOPE_ID (SCOPE_EULER_SET, self->outlines->sets[outline]),
  };

  for (guint i = 0; i < G_N_ELEMENTS (widths_in_sizes); i++)
    {
      g_auto (GStrv) lines = wrap_names (self, outline, best.style.font, widths_in_sizes[i] * size);
      ScopeSpot spot;

      if (best.lines != NULL && g_strv_length (lines) == g_strv_length (best.lines))
        break;

      spot = scope_labeller_try_outline (self->labeller, outline,
                                         measure_lines (self, lines, best.style.font));
      spot.cost += COST_OF_A_LINE * g_strv_length (lines);
      if (best.lines == NULL || spot.cost < best.spot.cost)
        {
          best.spot = spot;
          SCOPE_SWAP (GStrv, best.lines, lines);
        }
    }

  best.style.anchor = choose_anchor (self, outline, &best.spot);
  return best;
}

/* A size that is set wins over the page's. */
static double
get_size (const Placing *self, const char *setting, double usual)
{
  int size = scope_settings_get_int (self->settings, setting);

  return size >= 0 ? size : usual;
}

ScopeEulerLabels *
scope_euler_labels_new (const ScopeEulerOutlines *outlines,
                        const ScopePoint *poles,
                        ScopeScene *scene,
                        const ScopeRect *frame)
{
  ScopeRect limits = frame != NULL ? *frame
                                   : (ScopeRect){ -INFINITY, -INFINITY, INFINITY, INFINITY };
  g_autoptr (ScopeLabeller) labeller = scope_labeller_new (outlines->outlines, outlines->n_outlines,
                                                           limits);
  g_autoptr (ScopeEulerLabels) result = g_new0 (ScopeEulerLabels, 1);
  g_autoptr (GArray) left = g_array_new (FALSE, FALSE, sizeof (guint));
  const ScopePage *page = scope_scene_get_page (scene);
  Placing self = { outlines,
                   poles,
                   scope_figure_get_settings (SCOPE_FIGURE (outlines->figure)),
                   page,
                   scope_scene_get_typesetter (scene),
                   labeller,
                   scope_rect_width (limits),
                   result };
  double text_size = scope_page_get_text_size (page);
  double name_size = get_size (&self, "name-size",
                               page->is_screen ? text_size : NAME_SIZE * page->font_size);
  double number_size = get_size (&self, "number-size", text_size);

  result->labels = g_array_new (FALSE, FALSE, sizeof (Label));
  g_array_set_clear_func (result->labels, clear_label);

  /* Numbers have one right place, and small sets fewer places than large ones. */
  place_within_regions (&self, number_size, left);

  for (guint i = 0; name_size > 0 && i < outlines->n_outlines; i++)
    {
      Label label = find_name_place (&self, outlines->n_outlines - 1 - i, name_size);

      take_label (&self, &label);
      if (frame != NULL && !scope_spot_is_clear (&label.spot))
        return NULL;
    }

  place_outside_regions (&self, number_size, left);
  return g_steal_pointer (&result);
}

void
scope_euler_labels_free (ScopeEulerLabels *self)
{
  g_array_unref (self->labels);
  g_free (self);
}

static void
draw_leader (ScopeScene *scene, const ScopeSpot *spot, ScopeColor color)
{
  const double dot = 1.1;

  if (!spot->has_leader)
    return;

  scope_scene_add_line (scene, spot->source, spot->target,
                        &(ScopeStyle){ .stroke = color, .line_width = LEADER_WIDTH });
  scope_scene_add_rect (scene, scope_rect_around (spot->target, 2 * dot, 2 * dot),
                        &(ScopeStyle){ .fill = color, .radius = dot });
}

void
scope_euler_labels_draw (const ScopeEulerLabels *self, ScopeScene *scene)
{
  for (guint i = 0; i < self->labels->len; i++)
    {
      const Label *label = &g_array_index (self->labels, Label, i);
      ScopeRect rect = label->spot.rect;
      ScopePoint point = { rect.left + scope_rect_width (rect) * label->style.anchor / 2,
                           scope_rect_center (rect).y };

      draw_leader (scene, &label->spot,
                   label->id != 0 ? label->style.color : SCOPE_COLOR_FAINT_INK);
      if (label->id != 0)
        scope_scene_add_rect (scene, scope_rect_grow (rect, SCOPE_EULER_LABEL_MARGIN),
                              &(ScopeStyle){
                                  .id = label->id, .radius = 2, .flags = SCOPE_SHAPE_CONTROL });
      scope_scene_add_lines (scene, (const char *const *) label->lines, point, &label->style);
    }
}
