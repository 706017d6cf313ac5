#include "figure/kinds/pairs/scope-pairs-private.h"

#include <glib/gi18n.h>

#include "figure/scope-palette.h"

#define MOST_SETS 300

#define SCOPE_TYPE_PAIRS_SETTINGS (scope_pairs_settings_get_type ())
G_DECLARE_FINAL_TYPE (ScopePairsSettings,
                      scope_pairs_settings,
                      SCOPE,
                      PAIRS_SETTINGS,
                      ScopeSetSettings)

struct _ScopePairsSettings
{
  ScopeSetSettings parent_instance;
};

G_DEFINE_FINAL_TYPE (ScopePairsSettings, scope_pairs_settings, SCOPE_TYPE_SET_SETTINGS)
G_DEFINE_FINAL_TYPE (ScopePairs, scope_pairs, SCOPE_TYPE_SET_FIGURE)

static const GEnumValue measures[] = {
  { SCOPE_PAIRS_JACCARD, N_ ("Jaccard index"), "jaccard" },
  { SCOPE_PAIRS_COUNT, N_ ("Count"), "count" },
  { SCOPE_PAIRS_SIGNIFICANCE, N_ ("Significance"), "significance" },
  { 0 },
};

static const ScopeSetting setting_table[] = {
  { "measure", SCOPE_SETTING_CHOICE, N_ ("Measure"), N_ ("What the colour of a pair of sets shows"),
    .choices = measures },
  { "cluster", SCOPE_SETTING_SWITCH, N_ ("Group similar sets"),
    N_ ("Put similar sets side by side, and not as the files have them"), .usual = TRUE },
  { .include = scope_palette_settings },
  { NULL },
};

static void
scope_pairs_settings_class_init (ScopePairsSettingsClass *klass)
{
  ScopeSetSettingsClass *sets_class = SCOPE_SET_SETTINGS_CLASS (klass);

  sets_class->crowded = sets_class->most = MOST_SETS;
  sets_class->first = 50;
  sets_class->tests_pairs_only = TRUE;
  scope_settings_class_install (klass, setting_table);
}

static void
scope_pairs_settings_init (ScopePairsSettings *self)
{
}

static GArray *
list_pairs (const guint *order, guint n_sets)
{
  GArray *pairs = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint a = 0; a < n_sets; a++)
    for (guint b = a + 1; b < n_sets; b++)
      g_array_append_vals (pairs, ((guint[]){ order[a], order[b] }), 2);
  return pairs;
}

static gboolean
lay_out (ScopeFigure *figure, ScopeProgress *progress, GError **error)
{
  ScopePairsResult *self = SCOPE_PAIRS (figure)->result;
  ScopeSettings *settings = scope_figure_get_settings (figure);

  if (!SCOPE_FIGURE_CLASS (scope_pairs_parent_class)->lay_out (figure, progress, error))
    return FALSE;

  self->measure = scope_settings_get_int (settings, "measure");
  self->counts = scope_figure_keep (figure,
                                    scope_pair_counts_new (self->shown.intersections,
                                                           scope_sets_get_count (self->shown.sets)),
                                    g_free);
  self->order = scope_settings_get_int (settings, "cluster")
                    ? scope_pair_counts_order_sets (self->counts)
                    : scope_indices_new (self->counts->n_sets);
  scope_figure_keep (figure, self->order, g_free);
  self->pairs = scope_figure_keep (figure, list_pairs (self->order, self->counts->n_sets),
                                   g_array_unref);
  if (self->measure != SCOPE_PAIRS_SIGNIFICANCE)
    return TRUE;

  self->tests = scope_figure_keep (figure,
                                   scope_figure_test_overlaps (figure, self->shown.sets, progress,
                                                               error),
                                   scope_overlap_tests_unref);
  if (self->tests != NULL)
    scope_figure_note_tests (figure, self->tests);
  return self->tests != NULL;
}

static void
scope_pairs_class_init (ScopePairsClass *klass)
{
  ScopeFigureClass *figure_class = SCOPE_FIGURE_CLASS (klass);

  scope_figure_class_bind_result (figure_class, ScopePairs, result);
  figure_class->lay_out = lay_out;
  figure_class->draw = scope_pairs_draw;
  scope_pairs_install_reports (figure_class);
}

static void
scope_pairs_init (ScopePairs *self)
{
}

static const ScopeKindSettings kind_settings = { "pairs", scope_pairs_settings_get_type, NULL,
                                                 scope_set_settings_forget_missing };

const ScopeKind scope_pairs_kind = {
  .name = "pairs",
  .title = N_ ("Pairs"),
  .summary = N_ ("A heat map of what each pair of sets shares"),
  .group = &scope_overlaps_group,
  .guide = N_ (
      "Each cell is a pair of sets, and the darker it is, the more they have in common. Similar "
      "sets lie side by side, so a group of them makes a dark block.\n\nThe Jaccard index is what "
      "two sets share, over all that is in either. Significance needs a universe."),
  .example = "pathways.gmt --measure significance --universe 20000 -o figure.pdf",
  .get_figure_type = scope_pairs_get_type,
  .settings = &kind_settings,
  .rate = scope_kind_rate_several_sets,
};
