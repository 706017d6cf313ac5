#include "figure/euler/scope-euler-private.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"
#include "figure/scope-numbers.h"

/* Shares of the diagram. Less than the first is not drawn, and less than the second cannot be seen.
 */
#define LEAST_DRAWN 1e-6
#define LEAST_VISIBLE 2e-5

G_DEFINE_FINAL_TYPE_WITH_CODE (ScopeEuler,
                               scope_euler,
                               SCOPE_TYPE_FIGURE,
                               G_IMPLEMENT_INTERFACE (SCOPE_TYPE_TABULAR,
                                                      scope_euler_install_table))

ScopeMask
scope_euler_get_twins (const ScopeEuler *self, guint set)
{
  ScopeMask twins = 0;

  for (ScopeMask equals = scope_area_spec_get_equals (self->spec, set); equals != 0;
       equals &= equals - 1)
    {
      const ScopeEllipse *other = &self->ellipses[scope_mask_first (equals)];
      gboolean same = TRUE;

      for (guint p = 0; p < SCOPE_ELLIPSE_N_PARAMS; p++)
        same &= other->params[p] == self->ellipses[set].params[p];
      twins |= same ? scope_mask_bit (scope_mask_first (equals)) : 0;
    }

  return twins;
}

static void
specify (ScopeEuler *self)
{
  guint n = self->intersections->n_items;
  g_autofree ScopeWanted *wanted = g_new (ScopeWanted, n);

  for (guint i = 0; i < n; i++)
    wanted[i] = (ScopeWanted){ scope_intersection_get_mask (&self->intersections->items[i]),
                               self->intersections->items[i].size };
  self->spec = scope_area_spec_new (scope_sets_get_count (self->sets), wanted, n);
}

static gboolean
choose_sets (ScopeEuler *self, GError **error)
{
  g_autoptr (ScopeSets) shown = scope_figure_select_sets (SCOPE_FIGURE (self), error);
  gboolean filled[SCOPE_MAX_ELLIPSES];

  if (shown == NULL)
    return FALSE;

  scope_figure_note_empty_sets (SCOPE_FIGURE (self), shown);
  for (guint s = 0; s < scope_sets_get_count (shown); s++)
    filled[s] = scope_sets_get (shown, s)->size > 0;

  self->sets = scope_sets_select (shown, filled);
  scope_figure_note_percentages (SCOPE_FIGURE (self), self->sets);
  self->intersections = scope_intersections_new (self->sets);
  specify (self);
  return TRUE;
}

static int
compare_regions (gconstpointer left, gconstpointer right)
{
  const ScopeEulerRegion *a = left;
  const ScopeEulerRegion *b = right;

  return a->wanted != b->wanted || a->wanted > 0 ? SCOPE_COMPARE (b->wanted, a->wanted)
                                                 : SCOPE_COMPARE (b->drawn, a->drawn);
}

static void
assess (ScopeEuler *self)
{
  g_autoptr (ScopeArrangement) arrangement = scope_arrangement_new (self->spec->n_sets);
  double total = scope_sets_get_union_size (self->sets);

  self->view = scope_ellipses_get_bounds (self->ellipses, self->spec->n_sets);
  scope_arrangement_update (arrangement, self->ellipses);
  self->accuracy = scope_area_spec_measure (self->spec, arrangement);

  for (guint i = 0; i < self->intersections->n_items; i++)
    {
      const ScopeIntersection *item = &self->intersections->items[i];
      ScopeEulerRegion region = { scope_intersection_get_mask (item), item->size, 0, item };
      double drawn = scope_arrangement_get_area (arrangement, region.sets) /
                     arrangement->total_area * total;

      region.drawn = drawn >= MIN (LEAST_DRAWN * total, item->size / 10) ? drawn : 0;
      self->n_missing += region.drawn == 0;
      g_array_append_val (self->regions, region);
    }

  for (guint r = 1; r < arrangement->n_regions; r++)
    {
      ScopeEulerRegion region = { arrangement->regions[r].sets, 0,
                                  arrangement->regions[r].area / arrangement->total_area * total };

      if (region.drawn < LEAST_VISIBLE * total ||
          scope_area_spec_get_share (self->spec, region.sets) > 0)
        continue;
      self->n_unwanted++;
      g_array_append_val (self->regions, region);
    }

  g_array_sort (self->regions, compare_regions);
  scope_euler_note_faults (self);
}

typedef struct
{
  ScopeEuler *self;
  ScopeProgress *progress;
} Drafting;

static void
on_draft (const ScopeEllipse *ellipses, gpointer data)
{
  const Drafting *drafting = data;
  const ScopeEuler *self = drafting->self;
  g_autoptr (ScopeFigure) figure = scope_figure_begin_draft (SCOPE_FIGURE (drafting->self));
  ScopeEuler *draft = SCOPE_EULER (figure);

  draft->sets = scope_sets_ref (self->sets);
  draft->intersections = scope_intersections_ref (self->intersections);
  specify (draft);
  memcpy (draft->ellipses, ellipses, self->spec->n_sets * sizeof *ellipses);
  assess (draft);
  scope_figure_offer_draft (figure, drafting->progress);
}

static gboolean
fit (ScopeEuler *self, ScopeProgress *progress, GError **error)
{
  static const char *const inputs[] = { "show",  "largest", "method", "circles",
                                        "place", "refit",   NULL };
  ScopeSettings *settings = scope_figure_get_settings (SCOPE_FIGURE (self));
  const ScopeEuler *previous = scope_figure_get_previous (SCOPE_FIGURE (self), inputs);
  ScopeFitOptions options = scope_fit_options_default ();
  Drafting drafting = { self, progress };
  gboolean placed;

  if (!scope_euler_read_places (self, &placed, error))
    return FALSE;
  self->is_placed = placed && !scope_settings_get_int (settings, "refit");
  if (self->is_placed)
    return TRUE;

  if (previous != NULL)
    {
      memcpy (self->ellipses, previous->ellipses, sizeof self->ellipses);
      return TRUE;
    }

  options.method = scope_settings_get_int (settings, "method");
  options.circles = scope_settings_get_int (settings, "circles");
  options.start = placed ? self->ellipses : NULL;
  options.on_draft = scope_progress_wants_drafts (progress) ? on_draft : NULL;
  options.draft_data = &drafting;
  return scope_fit (self->spec, &options, self->ellipses, progress, error);
}

static void
keep_view (ScopeEuler *self)
{
  static const char *const inputs[] = { "show", "largest", NULL };
  const ScopeEuler *previous = scope_figure_get_previous (SCOPE_FIGURE (self), inputs);

  if (self->is_placed && previous != NULL)
    self->view = previous->view;
}

static gboolean
lay_out (ScopeFigure *figure, ScopeProgress *progress, GError **error)
{
  ScopeEuler *self = SCOPE_EULER (figure);

  scope_progress_begin (progress, _ ("Finding intersections"));
  if (!choose_sets (self, error) || !fit (self, progress, error))
    return FALSE;

  assess (self);
  keep_view (self);
  return TRUE;
}

static void
share (ScopeFigure *figure, ScopeFigure *source)
{
  ScopeEuler *self = SCOPE_EULER (figure);
  const ScopeEuler *other = SCOPE_EULER (source);

  self->sets = scope_sets_ref (other->sets);
  self->intersections = scope_intersections_ref (other->intersections);
  self->spec = other->spec;
  memcpy (self->ellipses, other->ellipses, sizeof self->ellipses);
  self->accuracy = other->accuracy;
  g_array_unref (self->regions);
  self->regions = g_array_ref (other->regions);
  self->n_missing = other->n_missing;
  self->n_unwanted = other->n_unwanted;
  self->is_placed = other->is_placed;
  self->view = other->view;
}

static void
write_caption (ScopeFigure *figure, GString *caption)
{
  const ScopeEuler *self = SCOPE_EULER (figure);
  ScopeSettings *settings = scope_figure_get_settings (figure);
  const char *method = _ (
      "The outlines were fitted by least absolute error in the regions’ areas.");

  if (self->is_placed)
    method = _ ("The outlines were placed by hand.");
  else if (scope_settings_get_int (settings, "method") == SCOPE_FIT_EDEAP)
    method = _ ("The outlines were fitted by the hill climbing of Edeap (Wybrow et al. 2021).");

  g_string_append_printf (caption, _ ("Area-proportional Euler diagram; sets: %s, elements: %s."),
                          scope_format_size (scope_sets_get_count (self->sets)).text,
                          scope_format_size (scope_sets_get_union_size (self->sets)).text);
  if (scope_settings_get_int (settings, "number-size") != 0)
    g_string_append_printf (caption, " %s",
                            _ ("Numbers are the true sizes of what lies in exactly those sets."));
  g_string_append_printf (caption, " %s ", method);
  g_string_append_printf (
      caption, _ ("The errors of the areas add up to %s of the whole (stress %s, diagError %s)."),
      scope_format_percent (self->accuracy.area_difference / 100).text,
      scope_format_decimal (self->accuracy.stress, 4).text,
      scope_format_decimal (self->accuracy.diag_error, 4).text);
}

static void
scope_euler_finalize (GObject *object)
{
  ScopeEuler *self = SCOPE_EULER (object);

  g_clear_pointer (&self->sets, scope_sets_unref);
  g_clear_pointer (&self->intersections, scope_intersections_unref);
  if (!scope_figure_is_arranged (SCOPE_FIGURE (self)))
    g_clear_pointer (&self->spec, scope_area_spec_free);
  g_array_unref (self->regions);

  G_OBJECT_CLASS (scope_euler_parent_class)->finalize (object);
}

static void
scope_euler_class_init (ScopeEulerClass *klass)
{
  ScopeFigureClass *figure_class = SCOPE_FIGURE_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = scope_euler_finalize;
  figure_class->lay_out = lay_out;
  figure_class->share = share;
  figure_class->write_caption = write_caption;
  figure_class->draw = scope_euler_draw;
  scope_euler_install_reports (figure_class);
  scope_euler_install_editing (figure_class);
}

static void
scope_euler_init (ScopeEuler *self)
{
  self->regions = g_array_new (FALSE, FALSE, sizeof (ScopeEulerRegion));
}
