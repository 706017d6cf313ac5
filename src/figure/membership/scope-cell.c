#include "figure/membership/scope-cell.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"
#include "figure/scene/scope-legend.h"

#define HATCH_STEP 4.5
#define DOT_STEP 3.0
#define AGE_COLOR 0xb3261effU
#define SAMPLE_COLOR 0xb9b9c2ffU

/* All are light enough for dark text. An unknown frequency lies in the middle, not at the harmless
 * end. */
static ScopeColor
get_grade_color (const ScopeMembership *cell, ScopePalette palette)
{
  static const ScopeColor ramps[][2] = {
    [SCOPE_SERIOUSNESS_UNKNOWN] = { 0xe9e4f5ffU, 0x9d82dbffU },
    [SCOPE_NOT_SERIOUS] = { 0xfeeed3ffU, 0xfca326ffU },
    [SCOPE_SERIOUS] = { 0xfbd5d5ffU, 0xf4595bffU },
  };
  static const ScopeColor greys[] = { 0xeeeeeeffU, 0x969696ffU };
  double level = cell->frequency != SCOPE_FREQUENCY_UNKNOWN ? (cell->frequency - 1) / 4.0 : 0.45;

  return scope_color_ramp (palette == SCOPE_PALETTE_GREY ? greys : ramps[cell->seriousness], 2,
                           level);
}

ScopeColor
scope_cell_get_color (const ScopeMembershipView *view,
                      const ScopeMembership *cell,
                      ScopePalette palette,
                      ScopeColor usual)
{
  if (cell->color != 0 && palette != SCOPE_PALETTE_GREY)
    return cell->color;
  return view->graded ? get_grade_color (cell, palette) : usual;
}

static void
hatch (ScopeScene *scene, ScopeRect rect, ScopeColor under)
{
  double width = scope_rect_width (rect);
  double height = scope_rect_height (rect);
  gboolean dark = scope_color_for_text (under) == SCOPE_COLOR_PAPER;

  for (guint i = 1; i * HATCH_STEP < width + height; i++)
    {
      double reach = i * HATCH_STEP;

      scope_scene_step (scene, SCOPE_STEP_MOVE, rect.left + MIN (reach, width),
                        rect.top + MAX (0, reach - width));
      scope_scene_step (scene, SCOPE_STEP_LINE, rect.left + MAX (0, reach - height),
                        rect.top + MIN (reach, height));
    }

  scope_scene_add_path (scene, &(ScopeStyle){ .stroke = scope_color_with_alpha (SCOPE_COLOR_PAPER,
                                                                                dark ? 0.3 : 0.8),
                                              .line_width = 1.1 });
}

static void
stipple (ScopeScene *scene, ScopeRect rect)
{
  for (guint i = 0; (i + 0.7) * DOT_STEP < scope_rect_height (rect); i++)
    {
      double y = rect.top + (i + 0.5) * DOT_STEP;

      scope_scene_step (scene, SCOPE_STEP_MOVE, rect.left + 0.5 + i % 2 * DOT_STEP / 2, y);
      scope_scene_step (scene, SCOPE_STEP_LINE, rect.right, y);
    }

  scope_scene_add_path (scene,
                        &(ScopeStyle){ .stroke = scope_color_with_alpha (SCOPE_COLOR_PAPER, 0.7),
                                       .line_width = 0.9,
                                       .dash = 0.9 });
}

void
scope_cell_fill (ScopeScene *scene,
                 const ScopeMembershipView *view,
                 const ScopeMembership *cell,
                 ScopePalette palette,
                 ScopeRect rect,
                 ScopeColor usual)
{
  ScopeColor color = scope_cell_get_color (view, cell, palette, usual);

  scope_scene_add_rect (scene, rect, &(ScopeStyle){ .fill = color });
  if (view->graded && cell->frequency == SCOPE_FREQUENCY_UNKNOWN)
    stipple (scene, rect);
  if (cell->partial)
    hatch (scene, rect, color);
}

void
scope_cell_outline (ScopeScene *scene,
                    const ScopeMembershipView *view,
                    const ScopeMembership *cell,
                    ScopePalette palette,
                    ScopeRect rect)
{
  if (view->graded && palette != SCOPE_PALETTE_RAINBOW && cell->seriousness != SCOPE_NOT_SERIOUS)
    scope_scene_add_rect (scene, scope_rect_grow (rect, -0.5),
                          &(ScopeStyle){ .stroke = SCOPE_COLOR_INK,
                                         .line_width = cell->seriousness == SCOPE_SERIOUS ? 1.1
                                                                                          : 0.4,
                                         .dash = cell->seriousness == SCOPE_SERIOUS ? 0 : 2 });
}

void
scope_cell_draw (ScopeScene *scene,
                 const ScopeMembershipView *view,
                 const ScopeMembership *cell,
                 ScopePalette palette,
                 ScopeRect rect,
                 ScopeColor usual)
{
  scope_cell_fill (scene, view, cell, palette, rect, usual);
  scope_cell_outline (scene, view, cell, palette, rect);
}

double
scope_cell_get_bar_height (const ScopeScene *scene)
{
  return 1.25 * scope_scene_get_page (scene)->font_size;
}

void
scope_cell_draw_ages (ScopeScene *scene, const ScopeMembership *cell, ScopeRect rect)
{
  g_autofree char *text = cell->age_to >= SCOPE_OLDEST_AGE
                              ? g_strdup_printf ("≥ %s", scope_format_size (cell->age_from).text)
                              : g_strdup_printf ("%s–%s", scope_format_size (cell->age_from).text,
                                                 scope_format_size (cell->age_to).text);
  double year = scope_rect_width (rect) / SCOPE_OLDEST_AGE;
  ScopeRect range = { rect.left + MIN (cell->age_from, SCOPE_OLDEST_AGE) * year, rect.top,
                      rect.left + MIN (cell->age_to, SCOPE_OLDEST_AGE) * year, rect.bottom };
  gboolean at_left = range.left - rect.left > rect.right - range.right;
  ScopeFont font = { scope_scene_get_page (scene)->font_size };
  g_auto (GStrv) line = scope_typesetter_wrap (scope_scene_get_typesetter (scene), text, font,
                                               scope_rect_width (rect) - 1, 1);

  scope_scene_add_rect (scene, rect, &(ScopeStyle){ .fill = SCOPE_COLOR_PAPER });
  scope_scene_add_rect (scene, range,
                        &(ScopeStyle){ .fill = scope_color_with_alpha (AGE_COLOR, 0.55) });
  scope_scene_add_text (
      scene, line[0],
      (ScopePoint){ at_left ? rect.left + 1 : rect.right - 1, scope_rect_center (rect).y },
      &(ScopeTextStyle){ font, SCOPE_COLOR_INK, at_left ? SCOPE_ANCHOR_START : SCOPE_ANCHOR_END });
}

typedef struct
{
  gboolean seriousness[SCOPE_SERIOUS + 1];
  gboolean partial;
  GPtrArray *meanings; /* of ScopeSetAttributes, one for each colour that means something */
} Census;

static gboolean
have_same_meaning (gconstpointer a, gconstpointer b)
{
  return ((const ScopeSetAttributes *) a)->color_meaning ==
         ((const ScopeSetAttributes *) b)->color_meaning;
}

static void
count_cells (const ScopeMembershipView *view, guint column, Census *census)
{
  const GArray *names = scope_sets_get (view->columns, column)->members;

  for (guint i = 0; i < names->len; i++)
    {
      const ScopeMembership *cell =
          scope_membership_view_get_cell (view, g_array_index (names, guint, i), column);
      const ScopeSetAttributes *attributes =
          scope_membership_view_get_attributes (view, g_array_index (names, guint, i));

      census->seriousness[cell->seriousness] = TRUE;
      census->partial |= cell->partial;
      if (attributes->color_meaning != NULL &&
          !g_ptr_array_find_with_equal_func (census->meanings, attributes, have_same_meaning, NULL))
        g_ptr_array_add (census->meanings, (gpointer) attributes);
    }
}

static void
draw_grade_keys (ScopeScene *scene,
                 const ScopeMembershipView *view,
                 ScopePalette palette,
                 ScopeSeriousness seriousness)
{
  const char *const titles[] = { _ ("Seriousness unknown:"), _ ("Not serious:"), _ ("Serious:") };
  ScopeLegend legend = scope_legend_begin (scene);

  scope_legend_add_title (&legend, titles[seriousness], titles, G_N_ELEMENTS (titles));
  for (int frequency = SCOPE_FREQUENCY_VERY_FREQUENT; frequency >= 0; frequency--)
    scope_cell_draw (scene, view,
                     &(ScopeMembership){ .seriousness = seriousness, .frequency = frequency },
                     palette, scope_legend_add_key (&legend, scope_frequency_to_string (frequency)),
                     0);
}

void
scope_cell_draw_legend (ScopeScene *scene,
                        const ScopeMembershipView *view,
                        ScopePalette palette,
                        gboolean with_own_colors)
{
  g_autoptr (GPtrArray) meanings = g_ptr_array_new ();
  Census census = { .meanings = meanings };
  ScopeLegend legend;

  for (guint c = 0; view->dataset->attributes != NULL && c < scope_sets_get_count (view->columns);
       c++)
    count_cells (view, c, &census);

  for (int seriousness = SCOPE_SERIOUS; view->graded && seriousness >= 0; seriousness--)
    if (census.seriousness[seriousness])
      draw_grade_keys (scene, view, palette, seriousness);

  legend = scope_legend_begin (scene);
  for (guint i = 0; with_own_colors && i < meanings->len; i++)
    {
      const ScopeSetAttributes *attributes = meanings->pdata[i];

      scope_scene_add_rect (scene, scope_legend_add_key (&legend, attributes->color_meaning),
                            &(ScopeStyle){ .fill = attributes->color });
    }

  if (census.partial)
    scope_cell_draw (scene, &(ScopeMembershipView){ 0 }, &(ScopeMembership){ .partial = TRUE },
                     palette,
                     scope_legend_add_key (&legend,
                                           _ ("Partial, or unadvised rather than absolute")),
                     SAMPLE_COLOR);
}
