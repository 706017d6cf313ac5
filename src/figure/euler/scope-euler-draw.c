#include "figure/euler/scope-euler-private.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"
#include "figure/euler/scope-labeller.h"
#include "figure/scope-palette.h"

#define ZONE_TOLERANCE 0.1
#define LEADER_WIDTH 0.5
#define SMALLEST_NUMBER_SIZE 6.0

/* Digits fill only this much of their line's height. */
#define DIGIT_HEIGHT 0.78

/* More leader lines than this would hide the diagram. */
#define MOST_NUMBER_LEADERS 12

#define MOST_NAME_LINES 5
#define COST_OF_A_LINE 5

typedef struct
{
  guint region;
  ScopePoint pole;
} Unlabelled;

typedef struct
{
  ScopeEuler *self;
  ScopeScene *scene;
  ScopeSettings *settings;

  /* One for each outline, in the scene's points. */
  guint n_outlines;
  ScopeEllipse outlines[SCOPE_MAX_ELLIPSES];
  guint sets[SCOPE_MAX_ELLIPSES]; /* the first that has it */

  ScopeLabeller *labeller;
  GArray *unlabelled; /* regions whose number did not fit in them, largest first */
} Drawing;

static ScopeColor
get_color (const Drawing *drawing, guint outline)
{
  return scope_palette_get_set_color (scope_settings_get_int (drawing->settings, "palette"),
                                      scope_sets_get (drawing->self->sets, drawing->sets[outline]));
}

/* Largest first, so that small ones lie on top. */
static void
collect_outlines (Drawing *drawing)
{
  ScopeEuler *self = drawing->self;

  for (guint s = 0; s < self->spec->n_sets; s++)
    {
      guint at = drawing->n_outlines;

      if (scope_mask_first (scope_euler_get_twins (self, s)) != s)
        continue;

      for (; at > 0 && scope_sets_get (self->sets, drawing->sets[at - 1])->size <
                           scope_sets_get (self->sets, s)->size;
           at--)
        drawing->sets[at] = drawing->sets[at - 1];
      drawing->sets[at] = s;
      drawing->n_outlines++;
    }

  for (guint o = 0; o < drawing->n_outlines; o++)
    {
      drawing->outlines[o] = self->ellipses[drawing->sets[o]];
      scope_ellipse_transform (&drawing->outlines[o], 0, scope_euler_get_scale (self),
                               (ScopePoint){ 0, 0 });
    }
}

/* The deeper the pile of fills, the thinner each, so that numbers stay readable. */
static void
draw_fills (const Drawing *drawing, const ScopeArrangement *arrangement)
{
  guint deepest = 1;

  for (guint r = 1; r < arrangement->n_regions; r++)
    deepest = MAX (deepest, scope_mask_count (arrangement->regions[r].sets));

  for (guint o = 0; o < drawing->n_outlines; o++)
    scope_scene_add_ellipse (drawing->scene, &drawing->outlines[o],
                             &(ScopeStyle){
                                 .fill = scope_color_with_alpha (get_color (drawing, o),
                                                                 MIN (0.25, 0.8 / deepest)) });
}

static void
draw_outlines (const Drawing *drawing)
{
  for (guint o = 0; o < drawing->n_outlines; o++)
    {
      ScopeStyle style = { .id = SCOPE_ID (SCOPE_EULER_SET, drawing->sets[o]),
                           .stroke = get_color (drawing, o),
                           .line_width = drawing->n_outlines > 8 ? 1 : 1.3 };

      scope_scene_add_ellipse (drawing->scene, &drawing->outlines[o], &style);
    }
}

static guint
find_drawn_region (const Drawing *drawing, const ScopeArrangement *arrangement, ScopeMask sets)
{
  ScopeMask outlines = 0;

  for (guint o = 0; o < drawing->n_outlines; o++)
    outlines |= scope_mask_has (sets, drawing->sets[o]) ? scope_mask_bit (o) : 0;

  for (guint r = 1; r < arrangement->n_regions; r++)
    if (arrangement->regions[r].sets == outlines)
      return r;
  return 0;
}

/* Unseen shapes, for the pointer to find. Notes where each region's number belongs. */
static void
add_regions (Drawing *drawing, const ScopeArrangement *arrangement)
{
  for (guint r = 0; r < drawing->self->regions->len; r++)
    {
      const ScopeEulerRegion *region = scope_euler_get_region (drawing->self, r);
      guint drawn = region->drawn > 0 ? find_drawn_region (drawing, arrangement, region->sets) : 0;
      g_autoptr (ScopeRegionOutline) outline =
          drawn != 0
              ? scope_region_outline_new (arrangement, drawing->outlines, drawn, ZONE_TOLERANCE)
              : NULL;

      if (outline == NULL)
        continue;

      for (guint l = 0; l < outline->loops->len; l++)
        {
          const GArray *loop = outline->loops->pdata[l];

          scope_scene_step_polygon (drawing->scene, (gpointer) loop->data, loop->len);
        }

      scope_scene_add_path (drawing->scene, &(ScopeStyle){ .id = SCOPE_ID (SCOPE_EULER_REGION, r),
                                                           .flags = SCOPE_SHAPE_CONTROL });
      g_array_append_vals (drawing->unlabelled, &(Unlabelled){ r, outline->pole }, 1);
    }
}

static void
draw_leader (const Drawing *drawing, const ScopeSpot *spot, ScopeColor color)
{
  const double dot = 1.1;

  if (!spot->has_leader)
    return;

  scope_scene_add_line (drawing->scene, spot->source, spot->target,
                        &(ScopeStyle){ .stroke = color, .line_width = LEADER_WIDTH });
  scope_scene_add_rect (drawing->scene, scope_rect_around (spot->target, 2 * dot, 2 * dot),
                        &(ScopeStyle){ .fill = color, .radius = dot });
}

static gboolean
try_number (const Drawing *drawing, const Unlabelled *place, double size, gboolean with_leader)
{
  const ScopeEuler *self = drawing->self;
  double wanted = scope_euler_get_region (self, place->region)->wanted;
  gboolean percentages = scope_settings_get_int (drawing->settings, "numbers") ==
                             SCOPE_NUMBERS_PERCENTAGES &&
                         wanted > 0;
  ScopeNumber number = percentages
                           ? scope_format_percent (wanted / scope_sets_get_union_size (self->sets))
                           : scope_format_size (wanted);
  ScopeTextStyle style = { { size },
                           wanted > 0 ? SCOPE_COLOR_INK : SCOPE_COLOR_FAINT_INK,
                           SCOPE_ANCHOR_MIDDLE };
  ScopePoint extent = { scope_typesetter_measure (scope_scene_get_typesetter (drawing->scene),
                                                  number.text, style.font),
                        size * DIGIT_HEIGHT };
  ScopeSpot spot = with_leader
                       ? scope_labeller_try_pointing (drawing->labeller, place->pole, extent)
                       : scope_labeller_try_at (drawing->labeller, place->pole, extent);

  if (isinf (spot.cost))
    return FALSE;

  spot.rect = scope_rect_around (scope_rect_center (spot.rect), extent.x, size);
  scope_labeller_take (drawing->labeller, &spot);
  draw_leader (drawing, &spot, SCOPE_COLOR_FAINT_INK);
  scope_scene_add_text (drawing->scene, number.text, scope_rect_center (spot.rect), &style);
  return TRUE;
}

/* An empty region says 0 if it has room, and is otherwise left alone. */
static void
draw_numbers_within (Drawing *drawing, double size)
{
  guint n_left = 0;

  for (guint i = 0; i < drawing->unlabelled->len; i++)
    {
      Unlabelled place = g_array_index (drawing->unlabelled, Unlabelled, i);
      gboolean fits = try_number (drawing, &place, size, FALSE) ||
                      (size > SMALLEST_NUMBER_SIZE &&
                       try_number (drawing, &place, MAX (0.75 * size, SMALLEST_NUMBER_SIZE),
                                   FALSE));

      if (!fits && scope_euler_get_region (drawing->self, place.region)->wanted > 0)
        g_array_index (drawing->unlabelled, Unlabelled, n_left++) = place;
    }

  g_array_set_size (drawing->unlabelled, n_left);
}

static void
draw_numbers_outside (const Drawing *drawing, double size)
{
  guint n_left = drawing->unlabelled->len;

  for (guint i = 0; i < MIN (drawing->unlabelled->len, MOST_NUMBER_LEADERS); i++)
    n_left -= try_number (drawing, &g_array_index (drawing->unlabelled, Unlabelled, i),
                          MAX (0.9 * size, MIN (size, SMALLEST_NUMBER_SIZE)), TRUE);

  if (n_left > 0)
    scope_figure_add_note (SCOPE_FIGURE (drawing->self),
                           ngettext ("%u region is too small for its number.",
                                     "%u regions are too small for their numbers.", n_left),
                           n_left);
}

/* The names of equal sets stand one under another. */
static GStrv
wrap_names (const Drawing *drawing, guint outline, ScopeFont font, double width, ScopePoint *extent)
{
  ScopeTypesetter *typesetter = scope_scene_get_typesetter (drawing->scene);
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  ScopeMask twins = scope_euler_get_twins (drawing->self, drawing->sets[outline]);

  *extent = (ScopePoint){ 0, font.size * (1 - SCOPE_LINE_SPACING) };

  for (ScopeMask left = twins; left != 0; left &= left - 1)
    {
      g_autofree char *name =
          g_strconcat (left == twins ? "" : "=\u00a0",
                       scope_sets_get (drawing->self->sets, scope_mask_first (left))->name, NULL);
      double least = fmax (scope_typesetter_measure_word (typesetter, name, font),
                           scope_typesetter_measure (typesetter, name, font) /
                               (MOST_NAME_LINES - 2));
      g_auto (GStrv) lines = scope_typesetter_wrap (typesetter, name, font,
                                                    MAX (width, MIN (least, 30 * font.size)),
                                                    MOST_NAME_LINES);

      g_strv_builder_addv (builder, (const char **) lines);
      for (guint i = 0; lines[i] != NULL; i++)
        *extent = (ScopePoint){ fmax (extent->x,
                                      scope_typesetter_measure (typesetter, lines[i], font)),
                                extent->y + font.size * SCOPE_LINE_SPACING };
    }

  return g_strv_builder_end (builder);
}

/* Lines are flush with the side that faces their ellipse. */
static ScopeAnchor
choose_anchor (const Drawing *drawing, guint outline, const ScopeSpot *spot)
{
  double x = spot->has_leader ? spot->source.x : drawing->outlines[outline].x;

  if (x <= spot->rect.left)
    return SCOPE_ANCHOR_START;
  return x >= spot->rect.right ? SCOPE_ANCHOR_END : SCOPE_ANCHOR_MIDDLE;
}

static void
draw_name (const Drawing *drawing, guint outline, double size)
{
  static const double widths_in_sizes[] = { 17, 9 };
  ScopeTextStyle style = { { size, TRUE }, scope_color_for_paper (get_color (drawing, outline)) };
  ScopeSpot best = { .cost = INFINITY };
  g_auto (GStrv) best_lines = NULL;

  for (guint i = 0; i < G_N_ELEMENTS (widths_in_sizes); i++)
    {
      ScopePoint extent;
      g_auto (GStrv) lines = wrap_names (drawing, outline, style.font, widths_in_sizes[i] * size,
                                         &extent);
      ScopeSpot spot;

      if (best_lines != NULL && g_strv_length (lines) == g_strv_length (best_lines))
        break;

      spot = scope_labeller_try_outline (drawing->labeller, outline, extent);
      spot.cost += COST_OF_A_LINE * g_strv_length (lines);
      if (best_lines == NULL || spot.cost < best.cost)
        {
          best = spot;
          SCOPE_SWAP (GStrv, best_lines, lines);
        }
    }

  style.anchor = choose_anchor (drawing, outline, &best);
  scope_labeller_take (drawing->labeller, &best);
  draw_leader (drawing, &best, style.color);
  scope_scene_add_rect (drawing->scene, scope_rect_grow (best.rect, 1.5),
                        &(ScopeStyle){ .id = SCOPE_ID (SCOPE_EULER_SET, drawing->sets[outline]),
                                       .radius = 2,
                                       .flags = SCOPE_SHAPE_CONTROL });
  scope_scene_add_lines (drawing->scene, (const char *const *) best_lines,
                         (ScopePoint){ best.rect.left +
                                           scope_rect_width (best.rect) * style.anchor / 2,
                                       scope_rect_center (best.rect).y },
                         &style);
}

void
scope_euler_draw (ScopeFigure *figure, ScopeScene *scene)
{
  g_autoptr (GArray) unlabelled = g_array_new (FALSE, FALSE, sizeof (Unlabelled));
  g_autoptr (ScopeArrangement) arrangement = NULL;
  g_autoptr (ScopeLabeller) labeller = NULL;
  Drawing drawing = { SCOPE_EULER (figure), scene, scope_figure_get_settings (figure),
                      .unlabelled = unlabelled };
  int name_size = scope_settings_get_int (drawing.settings, "name-size");
  int number_size = scope_settings_get_int (drawing.settings, "number-size");

  collect_outlines (&drawing);
  arrangement = scope_arrangement_new (drawing.n_outlines);
  scope_arrangement_update (arrangement, drawing.outlines);
  labeller = scope_labeller_new (drawing.outlines, drawing.n_outlines);
  drawing.labeller = labeller;

  draw_fills (&drawing, arrangement);
  add_regions (&drawing, arrangement);
  draw_outlines (&drawing);

  /* Numbers have one right place, and small sets fewer places than large ones. */
  if (number_size > 0)
    draw_numbers_within (&drawing, number_size);
  for (guint o = drawing.n_outlines; name_size > 0 && o-- > 0;)
    draw_name (&drawing, o, name_size);
  if (number_size > 0)
    draw_numbers_outside (&drawing, number_size);
}
