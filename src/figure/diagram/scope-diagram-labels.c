#include "figure/diagram/scope-diagram-labels.h"

#define LEADER_WIDTH 0.5

/* Digits fill only this much of their line's height. */
#define DIGIT_HEIGHT 0.78

/* More leader lines than this would hide the diagram. */
#define MOST_NUMBER_LEADERS 12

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
  const ScopeDiagramOutlines *outlines;
  const ScopeDiagram *diagram;
  ScopeSettings *settings;
  const ScopePage *page;
  ScopeTypesetter *typesetter;
  ScopeLabeller *labeller;
  double frame_width;
  ScopeDiagramLabels *result;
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
  const ScopeRegionOutline *outline = scope_diagram_get_region (self->diagram, region)->outline;
  ScopePoint pole = scope_point_step ((ScopePoint){ 0, 0 }, outline->pole, self->outlines->scale);
  double depth = outline->depth * self->outlines->scale;
  ScopePoint extent = measure_lines (self, lines, style.font);
  ScopePoint inked = { extent.x, extent.y - style.font.size * (1 - DIGIT_HEIGHT) };
  ScopeSpot spot;

  /* No place in a region is deeper than its pole. */
  if (!with_leader && MIN (inked.x, inked.y) > 2 * depth)
    return FALSE;

  spot = with_leader ? scope_labeller_try_pointing (self->labeller, pole, inked)
                     : scope_labeller_try_near (self->labeller, pole, 1.5 * depth, inked);
  if (isinf (spot.cost))
    return FALSE;

  spot.rect = scope_rect_around (scope_rect_center (spot.rect), extent.x, extent.y);
  if (!scope_labeller_is_apart (self->labeller, spot.rect))
    return FALSE;

  take_label (self, &(Label){ g_strdupv (lines), style, spot });
  return TRUE;
}

/* What a region has to say; see scope_diagram_list_number_texts(). */
typedef struct
{
  guint region;
  GPtrArray *members; /* these two are of GStrv */
  GPtrArray *numbers;
  guint n_whole;
} Texts;

static void
clear_texts (gpointer texts)
{
  g_ptr_array_unref (((Texts *) texts)->members);
  g_ptr_array_unref (((Texts *) texts)->numbers);
}

/* The names stand in place of the number. */
static gboolean
try_members (const Placing *self, const Texts *texts, gboolean with_leader)
{
  ScopeTextStyle style = { { self->page->font_size }, SCOPE_COLOR_INK, SCOPE_ANCHOR_MIDDLE };

  for (guint i = 0; i < texts->members->len; i++)
    if (try_region (self, texts->region, texts->members->pdata[i], style, with_leader))
      return TRUE;
  return FALSE;
}

/* Tries some of the texts within the region, and again in smaller type. */
static gboolean
try_numbers_within (const Placing *self, const Texts *texts, guint first, guint end, double size)
{
  const double sizes[] = { size, MIN (size, MAX (0.75 * size, self->page->font_size)) };
  gboolean is_empty = scope_diagram_get_region (self->diagram, texts->region)->wanted == 0;

  for (guint s = 0; s < (sizes[1] < size ? 2 : 1); s++)
    for (guint i = first; i < end; i++)
      if (size == 0 ||
          try_region (self, texts->region, texts->numbers->pdata[i],
                      (ScopeTextStyle){ { sizes[s] },
                                        is_empty ? SCOPE_COLOR_FAINT_INK : SCOPE_COLOR_INK,
                                        SCOPE_ANCHOR_MIDDLE },
                      FALSE))
        return TRUE;
  return FALSE;
}

/* Adds the Texts of the regions that have no room to `left`. An empty region says 0 if it has room,
 * and is otherwise left alone. */
static void
place_within_regions (const Placing *self, double size, GArray *left)
{
  const ScopeDiagram *diagram = self->diagram;

  for (guint r = 0; r < diagram->regions->len; r++)
    {
      const ScopeDiagramRegion *region = scope_diagram_get_region (diagram, r);
      Texts texts = { r };
      gboolean is_labelled;

      if (region->outline == NULL || (region->wanted == 0 && !diagram->writes_zeros))
        continue;

      texts.members = scope_diagram_list_member_texts (diagram, self->outlines->figure, r);
      texts.numbers = scope_diagram_list_number_texts (diagram, self->outlines->figure, r,
                                                       &texts.n_whole);
      is_labelled = texts.members->len > 0
                        ? try_members (self, &texts, FALSE)
                        : try_numbers_within (self, &texts, 0, texts.n_whole, size);
      if (!is_labelled && region->wanted > 0)
        g_array_append_val (left, texts);
      else
        clear_texts (&texts);
    }
}

/* Returns whether it took a leader line. What finds no place at all gives way to something shorter:
 * names to numbers, and those to the bare number. */
static gboolean
place_outside_region (const Placing *self, const Texts *texts, double size, gboolean may_lead)
{
  ScopeTextStyle style = { { MAX (0.85 * size, MIN (size, self->page->font_size)) },
                           SCOPE_COLOR_INK,
                           SCOPE_ANCHOR_MIDDLE };

  if (texts->members->len > 0)
    {
      if (may_lead && try_members (self, texts, TRUE))
        return TRUE;

      self->result->n_unnamed++;
      if (try_numbers_within (self, texts, 0, texts->n_whole, size))
        return FALSE;
    }

  if (may_lead && try_region (self, texts->region, texts->numbers->pdata[0], style, TRUE))
    return TRUE;

  if (try_numbers_within (self, texts, texts->n_whole, texts->numbers->len, size))
    self->result->n_abridged++;
  else
    self->result->n_unnumbered++;
  return FALSE;
}

static char *
dup_name (const Placing *self, guint index, gboolean is_twin)
{
  const ScopeSet *set = scope_sets_get (self->diagram->sets, index);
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
  ScopeMask twins = self->diagram->twins[self->outlines->sets[outline]];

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

/* Lines are flush with the side that faces their curve. */
static ScopeAnchor
choose_anchor (const Placing *self, guint outline, const ScopeSpot *spot)
{
  double x =
      spot->has_leader
          ? spot->source.x
          : scope_rect_center (scope_curves_get_bounds (&self->outlines->outlines[outline], 1)).x;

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
    .id = SCOPE_ID (SCOPE_DIAGRAM_SET, self->outlines->sets[outline]),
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

ScopeDiagramLabels *
scope_diagram_labels_new (const ScopeDiagramOutlines *outlines,
                          ScopeScene *scene,
                          const ScopeRect *frame)
{
  ScopeRect limits = frame != NULL ? *frame
                                   : (ScopeRect){ -INFINITY, -INFINITY, INFINITY, INFINITY };
  ScopeLabeller *labeller = scope_labeller_new (outlines->outlines, outlines->n_outlines, limits,
                                                scope_rect_scale (outlines->diagram->frame,
                                                                  outlines->scale));
  g_autoptr (ScopeDiagramLabels) result = g_new0 (ScopeDiagramLabels, 1);
  g_autoptr (GArray) left = g_array_new (FALSE, FALSE, sizeof (Texts));
  const ScopePage *page = scope_scene_get_page (scene);
  Placing self = { outlines,
                   outlines->diagram,
                   scope_figure_get_settings (outlines->figure),
                   page,
                   scope_scene_get_typesetter (scene),
                   labeller,
                   scope_rect_width (limits),
                   result };
  double text_size = scope_page_get_text_size (page);
  double name_size = get_size (&self, "name-size",
                               page->is_screen ? text_size : NAME_SIZE * page->font_size);
  double number_size = get_size (&self, "number-size", text_size);
  guint n_led = 0;

  result->labeller = labeller;
  result->labels = g_array_new (FALSE, FALSE, sizeof (Label));
  g_array_set_clear_func (result->labels, clear_label);
  g_array_set_clear_func (left, clear_texts);

  /* Numbers have one right place, and small sets fewer places than large ones. */
  place_within_regions (&self, number_size, left);

  for (guint i = 0; name_size > 0 && i < outlines->n_outlines; i++)
    {
      Label label = find_name_place (&self, outlines->n_outlines - 1 - i, name_size);

      take_label (&self, &label);
      if (frame != NULL && !scope_spot_is_clear (&label.spot))
        return NULL;
    }

  for (guint i = 0; i < left->len; i++)
    n_led += place_outside_region (&self, &g_array_index (left, Texts, i), number_size,
                                   n_led < MOST_NUMBER_LEADERS);
  return g_steal_pointer (&result);
}

void
scope_diagram_labels_free (ScopeDiagramLabels *self)
{
  g_array_unref (self->labels);
  scope_labeller_free (self->labeller);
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
scope_diagram_labels_draw (const ScopeDiagramLabels *self, ScopeScene *scene)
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
        scope_scene_add_rect (scene, scope_rect_grow (rect, SCOPE_DIAGRAM_LABEL_MARGIN),
                              &(ScopeStyle){
                                  .id = label->id, .radius = 2, .flags = SCOPE_SHAPE_CONTROL });
      scope_scene_add_lines (scene, (const char *const *) label->lines, point, &label->style);
    }
}
