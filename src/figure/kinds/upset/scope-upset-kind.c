/* The settings of an UpSet plot, and how it is offered. */

#include "figure/kinds/upset/scope-upset-private.h"

#include <glib/gi18n.h>

#include "figure/scope-palette.h"

#define SCOPE_TYPE_UPSET_SETTINGS (scope_upset_settings_get_type ())
G_DECLARE_FINAL_TYPE (ScopeUpsetSettings,
                      scope_upset_settings,
                      SCOPE,
                      UPSET_SETTINGS,
                      ScopeSetSettings)

struct _ScopeUpsetSettings
{
  ScopeSetSettings parent_instance;
};

G_DEFINE_FINAL_TYPE (ScopeUpsetSettings, scope_upset_settings, SCOPE_TYPE_SET_SETTINGS)

static const GEnumValue orientations[] = {
  { SCOPE_UPSET_AUTOMATIC, N_ ("Automatic"), "auto" },
  { SCOPE_UPSET_UPRIGHT, N_ ("Upright"), "upright" },
  { SCOPE_UPSET_SIDEWAYS, N_ ("On its side"), "sideways" },
  { 0 },
};

static const GEnumValue counts[] = {
  { FALSE, N_ ("Exclusive"), "exclusive" },
  { TRUE, N_ ("Inclusive"), "inclusive" },
  { 0 },
};

static const GEnumValue sorts[] = {
  { FALSE, N_ ("Size"), "size" },
  { TRUE, N_ ("Degree"), "degree" },
  { 0 },
};

static const ScopeSetting setting_table[] = {
  { "count", SCOPE_SETTING_CHOICE, N_ ("Count"),
    N_ ("Whether a bar counts what is in its sets and no other, or "
        "in all its sets whatever else"),
    .choices = counts },
  { "sort", SCOPE_SETTING_CHOICE, N_ ("Sort by"),
    N_ ("Whether bars go by their size, or first by how many sets they have"), .choices = sorts },
  { "bars", SCOPE_SETTING_INTEGER, N_ ("Bars"),
    N_ ("Show this many of the largest intersections; 0 for as many as fit"),
    .range = { 0, G_MAXINT }, .steps = { 20, 5 } },
  { "min-size", SCOPE_SETTING_NUMBER, N_ ("Least size"),
    N_ ("Leave out intersections that are smaller than this"), .range = { 0, 1e9 },
    .flags = SCOPE_SETTING_LIMIT },
  { "degree", SCOPE_SETTING_TEXT, N_ ("Degree, such as 2..4"),
    N_ ("Keep the intersections of so many sets"), N_ ("A..B") },
  { "with", SCOPE_SETTING_LIST, NULL,
    N_ ("Keep the intersections that this set takes part in; may be repeated"), N_ ("SET"),
    .flags = SCOPE_SETTING_NO_ROW | SCOPE_SETTING_SETS },
  { "without", SCOPE_SETTING_LIST, NULL,
    N_ ("Leave out the intersections that this set takes part in; may be repeated"), N_ ("SET"),
    .flags = SCOPE_SETTING_NO_ROW | SCOPE_SETTING_SETS },
  { "split-by", SCOPE_SETTING_TEXT, N_ ("Split by"),
    N_ ("Split the bars by “direction”, by a column of attributes, or by “none”"), N_ ("COLUMN") },
  { "orientation", SCOPE_SETTING_CHOICE, N_ ("Layout"),
    N_ ("Whether the bars stand upright, or lie on their side to leave room for long names"),
    .choices = orientations },
  { .include = scope_number_settings },
  { "log", SCOPE_SETTING_SWITCH, N_ ("Logarithmic"),
    N_ ("Give the bars of intersections a logarithmic axis") },
  { .include = scope_rest_settings },
  { .include = scope_palette_settings },
  { "sort-sets", SCOPE_SETTING_SWITCH, N_ ("Largest set first"),
    N_ ("Order the sets by their size, and not as the files have them"), .usual = TRUE },
  { "set-order", SCOPE_SETTING_LIST, N_ ("Own order of sets: A; B"),
    N_ ("Put this set next; may be repeated"), N_ ("SET"), .flags = SCOPE_SETTING_HANDWORK },
  { "intersection", SCOPE_SETTING_LIST, N_ ("Own bars: A & B; C"),
    N_ ("Show this intersection next, and only those so listed; may be repeated"), N_ ("'A & B'"),
    .flags = SCOPE_SETTING_HANDWORK },
  { NULL },
};

static void
scope_upset_settings_class_init (ScopeUpsetSettingsClass *klass)
{
  ScopeSetSettingsClass *sets_class = SCOPE_SET_SETTINGS_CLASS (klass);

  sets_class->crowded = sets_class->first = 1000;
  scope_settings_class_install (klass, setting_table);
}

static void
scope_upset_settings_init (ScopeUpsetSettings *self)
{
}

static const char *
get_split_title (const ScopeDataset *dataset, const char *split)
{
  if (g_str_equal (split, SCOPE_UPSET_SPLIT_NONE))
    return _ ("Nothing");
  return g_str_equal (split, SCOPE_UPSET_SPLIT_DIRECTION) ? _ ("Direction") : split;
}

static void
forget_missing (ScopeSettings *settings, const ScopeDataset *dataset)
{
  g_autoptr (GPtrArray) splits = scope_upset_list_splits (dataset, settings);

  scope_set_settings_forget_missing (settings, dataset);
  scope_settings_keep_option (settings, "split-by", splits);
}

static gboolean
uses_setting (const char *setting, const ScopeDataset *dataset)
{
  if (dataset != NULL && g_str_equal (setting, "split-by"))
    return scope_sets_have_directions (dataset->sets) || dataset->elements->categories->len > 0;
  return scope_numbers_use_setting (setting, dataset);
}

static const ScopeControl controls[] = {
  { "split-by", SCOPE_CONTROL_OPTIONS, .unset = N_ ("Automatic"),
    .list_options = scope_upset_list_splits, .get_title = get_split_title },
  { NULL },
};

static const ScopeKindSettings kind_settings = { "upset", scope_upset_settings_get_type, controls,
                                                 forget_missing };

const ScopeKind scope_upset_kind = {
  .name = "upset",
  .title = N_ ("UpSet"),
  .summary = N_ ("Intersections as bars, over a matrix of their sets"),
  .group = &scope_overlaps_group,
  .guide = N_ ("Each bar is an intersection, and the dark dots beside it show its sets. An "
               "exclusive bar counts the elements that are in those sets and no other. An "
               "inclusive bar counts all that are in those sets, and with a universe its colour "
               "shows whether that is more than chance.\n\nClick the box beside a set’s name to "
               "keep only the intersections with it, and again for those without it."),
  .example = "genes.csv --bars 20 --degree 2.. -o figure.pdf",
  .get_figure_type = scope_upset_get_type,
  .settings = &kind_settings,
  .rate = scope_kind_rate_any_sets,
  .uses_setting = uses_setting,
};
