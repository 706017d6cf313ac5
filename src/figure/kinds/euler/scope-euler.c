#include "figure/kinds/euler/scope-euler-private.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"

G_DEFINE_FINAL_TYPE (ScopeEuler, scope_euler, SCOPE_TYPE_SET_FIGURE)

static void
specify (ScopeEuler *self)
{
  guint n = self->result->diagram->intersections->n_items;
  g_autofree ScopeWanted *wanted = g_new (ScopeWanted, n);

  for (guint i = 0; i < n; i++)
    wanted[i] = (ScopeWanted){ scope_intersection_get_mask (
                                   &self->result->diagram->intersections->items[i]),
                               self->result->diagram->intersections->items[i].size };
  self->result->spec = scope_figure_keep (
      self, scope_area_spec_new (scope_sets_get_count (self->result->diagram->sets), wanted, n),
      scope_area_spec_free);
}

static gboolean
choose_sets (ScopeEuler *self, GError **error)
{
  g_autoptr (ScopeSets) shown = scope_figure_select_sets (SCOPE_FIGURE (self), error);
  g_autoptr (ScopeSets) sets = NULL;
  gboolean filled[SCOPE_MAX_ELLIPSES];

  if (shown == NULL)
    return FALSE;

  scope_figure_note_empty_sets (SCOPE_FIGURE (self), shown);
  for (guint s = 0; s < scope_sets_get_count (shown); s++)
    filled[s] = scope_sets_get (shown, s)->size > 0;

  sets = scope_sets_select (shown, filled);
  self->result->diagram = scope_diagram_new (SCOPE_FIGURE (self), sets);
  specify (self);
  return TRUE;
}

typedef struct
{
  ScopeEuler *self;
  ScopeProgress *progress;
} Drafting;

static void
on_provisional (const ScopeEllipse *ellipses, gpointer data)
{
  const Drafting *drafting = data;
  const ScopeEuler *self = drafting->self;
  g_autoptr (ScopeFigure) figure = scope_figure_begin_provisional (SCOPE_FIGURE (drafting->self));
  ScopeEuler *draft = SCOPE_EULER (figure);

  draft->result->diagram = scope_diagram_new_like (figure, self->result->diagram);
  memcpy (draft->result->ellipses, ellipses, self->result->spec->n_sets * sizeof *ellipses);
  scope_euler_assess (draft);
  scope_figure_offer_provisional (figure, drafting->progress);
}

static gboolean
fit (ScopeEuler *self, ScopeProgress *progress, GError **error)
{
  static const char *const inputs[] = { "show",  "largest", "method", "circles",
                                        "place", "refit",   NULL };
  ScopeSettings *settings = scope_figure_get_settings (SCOPE_FIGURE (self));
  const ScopeEulerResult *previous = scope_figure_get_previous_result (SCOPE_FIGURE (self), inputs);
  ScopeFitOptions options = scope_fit_options_default ();
  Drafting drafting = { self, progress };
  gboolean placed;

  if (!scope_euler_read_places (self, &placed, error))
    return FALSE;
  self->result->is_placed = placed && !scope_settings_get_int (settings, "refit");
  if (self->result->is_placed)
    return TRUE;

  if (previous != NULL)
    {
      memcpy (self->result->ellipses, previous->ellipses, sizeof self->result->ellipses);
      return TRUE;
    }

  options.method = scope_settings_get_int (settings, "method");
  options.circles = scope_settings_get_int (settings, "circles");
  options.start = placed ? self->result->ellipses : NULL;
  options.on_provisional = scope_progress_wants_provisional (progress) ? on_provisional : NULL;
  options.provisional_data = &drafting;
  return scope_fit (self->result->spec, &options, self->result->ellipses, progress, error);
}

/* The view stays as it is while ellipses are moved by hand, so that they follow the pointer. */
static void
keep_view (ScopeEuler *self)
{
  static const char *const inputs[] = { "show", "largest", "rest", NULL };
  const ScopeEulerResult *previous = scope_figure_get_previous_result (SCOPE_FIGURE (self), inputs);

  if (self->result->is_placed && previous != NULL)
    self->result->diagram->view = previous->diagram->view;
}

static gboolean
lay_out (ScopeFigure *figure, ScopeProgress *progress, GError **error)
{
  ScopeEuler *self = SCOPE_EULER (figure);

  scope_progress_begin (progress, _ ("Finding intersections"));
  if (!choose_sets (self, error) || !fit (self, progress, error))
    return FALSE;

  scope_euler_assess (self);
  keep_view (self);
  return TRUE;
}

static void
draw (ScopeFigure *figure, ScopeScene *scene)
{
  SCOPE_EULER (figure)->scale = scope_diagram_draw (SCOPE_EULER (figure)->result->diagram, figure,
                                                    scene);
}

static void
write_caption (ScopeFigure *figure, GString *caption)
{
  const ScopeEuler *self = SCOPE_EULER (figure);
  ScopeSettings *settings = scope_figure_get_settings (figure);
  const char *method = _ (
      "The outlines were fitted by least absolute error in the regions’ areas.");

  if (self->result->is_placed)
    method = _ ("The outlines were placed by hand.");
  else if (scope_settings_get_int (settings, "method") == SCOPE_FIT_EDEAP)
    method = _ ("The outlines were fitted by the hill climbing of Edeap (Wybrow et al. 2021).");

  g_string_append_printf (
      caption, _ ("Area-proportional Euler diagram; sets: %s, elements: %s."),
      scope_format_size (scope_sets_get_count (self->result->diagram->sets)).text,
      scope_format_size (scope_sets_get_union_size (self->result->diagram->sets)).text);
  if (scope_settings_get_int (settings, "number-size") != 0)
    g_string_append_printf (caption, " %s",
                            _ ("Numbers are the true sizes of what lies in exactly those sets."));
  g_string_append_printf (caption, " %s ", method);
  g_string_append_printf (
      caption, _ ("The errors of the areas add up to %s of the whole (stress %s, diagError %s)."),
      scope_format_percent (self->result->accuracy.area_difference / 100).text,
      scope_format_decimal (self->result->accuracy.stress, 4).text,
      scope_format_decimal (self->result->accuracy.diag_error, 4).text);
}

static void
scope_euler_class_init (ScopeEulerClass *klass)
{
  ScopeFigureClass *figure_class = SCOPE_FIGURE_CLASS (klass);

  scope_figure_class_bind_result (figure_class, ScopeEuler, result);
  figure_class->lay_out = lay_out;
  figure_class->write_caption = write_caption;
  figure_class->draw = draw;
  scope_euler_install_reports (figure_class);
  scope_euler_install_editing (figure_class);
}

static void
scope_euler_init (ScopeEuler *self)
{
}
