#include "figure/kinds/upset/scope-upset-private.h"

#include <glib/gi18n.h>

G_DEFINE_FINAL_TYPE (ScopeUpset, scope_upset, SCOPE_TYPE_SET_FIGURE)

/* The sets that the user has listed come first, in that order. */
static void
order_sets (ScopeUpset *self)
{
  ScopeUpsetResult *result = self->result;
  const char *const *listed =
      scope_settings_get_strv (scope_figure_get_settings (SCOPE_FIGURE (self)), "set-order");
  guint n_sets = scope_sets_get_count (result->shown.sets);
  g_autofree double *ranks = g_new0 (double, n_sets);

  result->order = scope_figure_keep (self, scope_indices_new (n_sets), g_free);
  for (guint s = 0; scope_upset_get_int (self, "sort-sets") && s < n_sets; s++)
    ranks[s] = -scope_sets_get (result->shown.sets, s)->size;
  scope_indices_sort (result->order, n_sets, scope_indices_compare_keys, ranks);

  for (guint s = 0; s < n_sets; s++)
    ranks[s] = INFINITY;
  for (guint i = 0; listed != NULL && listed[i] != NULL; i++)
    {
      guint set = scope_sets_find (result->shown.sets, listed[i]);

      if (set != SCOPE_NONE)
        ranks[set] = MIN (ranks[set], i);
      else
        scope_figure_warn (SCOPE_FIGURE (self), _ ("No set that is shown is called “%s”."),
                           listed[i]);
    }
  scope_indices_sort (result->order, n_sets, scope_indices_compare_keys, ranks);
}

/* A flag for each shown set: whether a setting lists it. A note says what the flagged sets mean. */
static gboolean *
flag_listed_sets (ScopeUpset *self, const char *setting, gboolean are_required, GError **error)
{
  ScopeFigure *figure = SCOPE_FIGURE (self);
  const ScopeSets *shown = self->result->shown.sets;
  g_autofree gboolean *listed = scope_set_settings_resolve (
      scope_figure_get_settings (figure), setting, scope_figure_get_dataset (figure)->sets, error);
  g_autoptr (GPtrArray) names = g_ptr_array_new ();
  g_autofree char *list = NULL;
  gboolean *flags;

  if (listed == NULL)
    return NULL;

  flags = scope_figure_keep (self, g_new (gboolean, scope_sets_get_count (shown)), g_free);
  for (guint s = 0; s < scope_sets_get_count (shown); s++)
    {
      flags[s] = listed[scope_sets_get (shown, s)->origin];
      if (flags[s])
        g_ptr_array_add (names, scope_sets_get (shown, s)->name);
    }

  list = scope_format_list (names, 10);
  if (names->len > 0 && are_required)
    scope_figure_add_note (figure, _ ("Only intersections with %s."), list);
  else if (names->len > 0)
    scope_figure_add_note (figure, _ ("Only intersections without %s."), list);
  return flags;
}

static gboolean
test_bars (ScopeUpset *self, ScopeProgress *progress, GError **error)
{
  ScopeFigure *figure = SCOPE_FIGURE (self);
  ScopeUpsetResult *result = self->result;

  if (result->shown.overlaps == NULL || scope_sets_get_count (result->shown.sets) < 2 ||
      scope_figure_get_dataset (figure)->universe == NULL)
    return TRUE;

  result->tests = scope_figure_keep (self,
                                     scope_figure_test_overlaps (figure, result->shown.sets,
                                                                 progress, error),
                                     scope_overlap_tests_unref);
  if (result->tests == NULL)
    return FALSE;

  for (guint b = 0; b < result->bars->len; b++)
    {
      ScopeUpsetBar *bar = scope_upset_get_bar (result, b);

      if (!scope_progress_check (progress, error))
        return FALSE;

      if (bar->item.degree > 1)
        bar->test = scope_overlap_tests_get (result->tests, bar->item.sets, bar->item.degree);
      bar->is_tested = bar->item.degree > 1 && scope_overlap_result_is_tested (&bar->test);
    }

  scope_figure_note_tests (figure, result->tests);
  return TRUE;
}

static gboolean
lay_out (ScopeFigure *figure, ScopeProgress *progress, GError **error)
{
  ScopeUpset *self = SCOPE_UPSET (figure);
  ScopeUpsetResult *result = self->result;

  if (!SCOPE_FIGURE_CLASS (scope_upset_parent_class)->lay_out (figure, progress, error))
    return FALSE;

  result->bars = scope_figure_keep (self, g_array_new (FALSE, FALSE, sizeof (ScopeUpsetBar)),
                                    g_array_unref);
  result->required = flag_listed_sets (self, "with", TRUE, error);
  result->forbidden = result->required != NULL ? flag_listed_sets (self, "without", FALSE, error)
                                               : NULL;
  if (result->forbidden == NULL)
    return FALSE;

  order_sets (self);
  scope_figure_note_percentages (figure, result->shown.sets);
  if (scope_upset_get_int (self, "count"))
    result->shown.overlaps = scope_figure_keep (
        self,
        scope_overlaps_new (result->shown.intersections, scope_sets_get_count (result->shown.sets)),
        scope_overlaps_free);

  return scope_upset_choose_bars (self, progress, error) && test_bars (self, progress, error) &&
         scope_upset_split_bars (self, error);
}

/* A click on a set's switch steps from "may take part" to "must", and on to "must not". */
static gboolean
activate (ScopeFigure *figure, guint id, ScopeSettings *settings)
{
  const ScopeUpsetResult *result = SCOPE_UPSET (figure)->result;
  guint set = SCOPE_ID_INDEX (id);

  if (SCOPE_ID_KIND (id) != SCOPE_UPSET_SWITCH)
    return FALSE;

  if (result->required[set] || !result->forbidden[set])
    scope_settings_toggle (settings, "with", scope_sets_get (result->shown.sets, set)->key);
  if (result->required[set] || result->forbidden[set])
    scope_settings_toggle (settings, "without", scope_sets_get (result->shown.sets, set)->key);
  return TRUE;
}

static void
scope_upset_class_init (ScopeUpsetClass *klass)
{
  ScopeFigureClass *figure_class = SCOPE_FIGURE_CLASS (klass);

  scope_figure_class_bind_result (figure_class, ScopeUpset, result);
  figure_class->lay_out = lay_out;
  figure_class->draw = scope_upset_draw;
  figure_class->activate = activate;
  scope_upset_install_reports (figure_class);
}

static void
scope_upset_init (ScopeUpset *self)
{
}
