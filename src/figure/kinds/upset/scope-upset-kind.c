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

static void
add_list (ScopeUpsetSettingsClass *klass,
          const char *name,
          const char *nick,
          const char *blurb,
          const char *placeholder,
          GParamFlags flags)
{
  scope_settings_class_add (klass, g_param_spec_boxed (name, nick, blurb, G_TYPE_STRV,
                                                       SCOPE_SETTING | flags));
  scope_settings_class_set_placeholder (klass, name, placeholder);
}

static void
add_choice_of_bars (ScopeUpsetSettingsClass *klass)
{
  static const ScopeSteps bar_steps = { 20, 5 };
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

  scope_settings_class_add_choice (klass, "count", N_ ("Count"),
                                   N_ ("Whether a bar counts what is in its sets and no other, or "
                                       "in all its sets whatever else"),
                                   counts);
  scope_settings_class_add_choice (
      klass, "sort", N_ ("Sort by"),
      N_ ("Whether bars go by their size, or first by how many sets they have"), sorts);
  scope_settings_class_add (
      klass, scope_setting_with_steps (
                 g_param_spec_int (
                     "bars", N_ ("Bars"),
                     N_ ("Show this many of the largest intersections; 0 for as many as fit"), 0,
                     G_MAXINT, 0, SCOPE_SETTING),
                 &bar_steps));
  scope_settings_class_add (
      klass, g_param_spec_double ("min-size", N_ ("Least size"),
                                  N_ ("Leave out intersections that are smaller than this"), 0, 1e9,
                                  0, SCOPE_SETTING | SCOPE_SETTING_LIMIT));
  scope_settings_class_add (klass,
                            g_param_spec_string ("degree", N_ ("Degree, such as 2..4"),
                                                 N_ ("Keep the intersections of so many sets"),
                                                 NULL, SCOPE_SETTING));
  scope_settings_class_set_placeholder (klass, "degree", N_ ("A..B"));
  add_list (klass, "with", NULL,
            N_ ("Keep the intersections that this set takes part in; may be repeated"), N_ ("SET"),
            SCOPE_SETTING_NO_ROW | SCOPE_SETTING_SETS);
  add_list (klass, "without", NULL,
            N_ ("Leave out the intersections that this set takes part in; may be repeated"),
            N_ ("SET"), SCOPE_SETTING_NO_ROW | SCOPE_SETTING_SETS);
}

static void
scope_upset_settings_class_init (ScopeUpsetSettingsClass *klass)
{
  static const GEnumValue orientations[] = {
    { SCOPE_UPSET_AUTOMATIC, N_ ("Automatic"), "auto" },
    { SCOPE_UPSET_UPRIGHT, N_ ("Upright"), "upright" },
    { SCOPE_UPSET_SIDEWAYS, N_ ("On its side"), "sideways" },
    { 0 },
  };
  ScopeSetSettingsClass *sets_class = SCOPE_SET_SETTINGS_CLASS (klass);

  sets_class->crowded = sets_class->first = 1000;

  add_choice_of_bars (klass);
  scope_settings_class_add (
      klass, g_param_spec_string (
                 "split-by", N_ ("Split by"),
                 N_ ("Split the bars by “direction”, by a column of attributes, or by “none”"),
                 NULL, SCOPE_SETTING));
  scope_settings_class_set_placeholder (klass, "split-by", N_ ("COLUMN"));
  scope_settings_class_add_choice (
      klass, "orientation", N_ ("Layout"),
      N_ ("Whether the bars stand upright, or lie on their side to leave room for long names"),
      orientations);
  scope_numbers_add_settings (klass);
  scope_settings_class_add (
      klass, g_param_spec_boolean ("log", N_ ("Logarithmic"),
                                   N_ ("Give the bars of intersections a logarithmic axis"), FALSE,
                                   SCOPE_SETTING));
  scope_numbers_add_rest_setting (klass);
  scope_palette_add_setting (klass);
  scope_settings_class_add (
      klass,
      g_param_spec_boolean ("sort-sets", N_ ("Largest set first"),
                            N_ ("Order the sets by their size, and not as the files have them"),
                            TRUE, SCOPE_SETTING));
  add_list (klass, "set-order", N_ ("Own order of sets: A; B"),
            N_ ("Put this set next; may be repeated"), N_ ("SET"), SCOPE_SETTING_HANDWORK);
  add_list (klass, "intersection", N_ ("Own bars: A & B; C"),
            N_ ("Show this intersection next, and only those so listed; may be repeated"),
            N_ ("'A & B'"), SCOPE_SETTING_HANDWORK);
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
    return scope_sets_have_directions (dataset->sets) || dataset->categories->len > 0;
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
