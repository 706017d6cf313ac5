#include "figure/kinds/terms/scope-term-settings.h"

#include <glib/gi18n.h>

struct _ScopeTermSettings
{
  ScopeSettings parent_instance;
};

G_DEFINE_FINAL_TYPE (ScopeTermSettings, scope_term_settings, SCOPE_TYPE_SETTINGS)

#define ELSEWHERE (SCOPE_SETTING | SCOPE_SETTING_NO_ROW)

static void
add_text (ScopeTermSettingsClass *klass,
          const char *name,
          const char *nick,
          const char *blurb,
          const char *usual)
{
  scope_settings_class_add (klass, g_param_spec_string (name, nick, blurb, usual, ELSEWHERE));
}

static void
scope_term_settings_class_init (ScopeTermSettingsClass *klass)
{
  static const GEnumValue paints[] = { { SCOPE_PAINT_SCORES, N_ ("Scores"), "scores" },
                                       { SCOPE_PAINT_DIFFERENCES, N_ ("Differences"),
                                         "differences" },
                                       { SCOPE_PAINT_WINNERS, N_ ("Best model"), "winners" },
                                       { 0 } };
  static const GEnumValue numbers[] = { { SCOPE_NUMBERS_BY_HEADING, N_ ("By their heading"),
                                          "auto" },
                                        { SCOPE_NUMBERS_SCORES, N_ ("Scores"), "scores" },
                                        { SCOPE_NUMBERS_P_VALUES, N_ ("P-values"), "p-values" },
                                        { 0 } };
  static const GEnumValue shadings[] = { { SCOPE_SHADING_RANGE, N_ ("Yellow to blue"), "range" },
                                         { SCOPE_SHADING_GREYS, N_ ("White to black"), "paper" },
                                         { 0 } };
  static const GEnumValue plots[] = { { SCOPE_PLOTS_BOTH, N_ ("Both"), "both" },
                                      { SCOPE_PLOTS_IMPORTANCE, N_ ("By importance"),
                                        "importance" },
                                      { SCOPE_PLOTS_LAYERS, N_ ("By layer"), "layers" },
                                      { 0 } };

  add_text (klass, "namespace", N_ ("Namespace"), N_ ("Keep only the terms of this namespace"),
            NULL);
  add_text (klass, "relations", N_ ("Relations"),
            N_ ("The relations that are drawn, with commas between; is_a and part_of at first"),
            "is_a,part_of");
  scope_settings_class_add (
      klass,
      g_param_spec_boolean ("prune", N_ ("Scored terms only"),
                            N_ ("Keep only the terms with a score, joined through those removed"),
                            FALSE, ELSEWHERE));
  scope_settings_class_add (
      klass,
      g_param_spec_int ("min-positives", N_ ("Fewest positives"),
                        N_ ("Keep only the terms that so many proteins of the ground truth have"),
                        0, G_MAXINT, 0, ELSEWHERE | SCOPE_SETTING_LIMIT));
  add_text (klass, "terms", N_ ("These terms"),
            N_ ("Keep these terms, by id or name with commas between, and their ancestors"), NULL);
  add_text (klass, "subset", N_ ("Subset"),
            N_ ("Keep the terms of this subset, and their ancestors"), NULL);
  scope_settings_class_add (
      klass, g_param_spec_int ("top", N_ ("Best terms"),
                               N_ ("Keep this many terms of the highest score or the lowest "
                                   "p-value, and their ancestors; 0 for all"),
                               0, 1000000, 0, ELSEWHERE | SCOPE_SETTING_LIMIT));
  scope_settings_class_add (
      klass, g_param_spec_boolean (
                 "junctions", N_ ("Only joining ancestors"),
                 N_ ("Of the ancestors of the terms kept, keep only those that join them"), FALSE,
                 ELSEWHERE));
  add_text (klass, "around", N_ ("Around a term"), N_ ("Keep the neighbourhood of this term"),
            NULL);
  scope_settings_class_add (klass,
                            g_param_spec_int ("steps", N_ ("Steps"),
                                              N_ ("How far the neighbourhood reaches, up and down"),
                                              1, 1000, 2, ELSEWHERE));

  add_text (klass, "search", N_ ("Search"),
            N_ ("Mark the terms with these ids, or these words in their name, definition or "
                "namespace, with commas between"),
            NULL);
  add_text (klass, "score-range", N_ ("Score, as 0.5..1"),
            N_ ("Mark only the terms with a score in this range, such as 0.5..0.9"), NULL);
  add_text (klass, "importance-range", N_ ("Importance, as 2..6"),
            N_ ("Mark only the terms with an importance in this range"), NULL);
  scope_settings_class_add (
      klass, g_param_spec_string ("highlight", N_ ("Highlight"),
                                  N_ ("Highlight this term with its ancestors and descendants"),
                                  NULL, ELSEWHERE | SCOPE_SETTING_FOLLOWS));

  scope_settings_class_add (
      klass, g_param_spec_string ("first-column", N_ ("First column"),
                                  N_ ("The column of numbers that is shown; at first, the first"),
                                  NULL, SCOPE_SETTING));
  scope_settings_class_add (
      klass,
      g_param_spec_string ("second-column", N_ ("Second column"),
                           N_ ("The column that is shown with it, or “none”; at first, the next"),
                           NULL, SCOPE_SETTING));
  scope_settings_class_add_choice (
      klass, "paint", N_ ("Show"),
      N_ ("Each model’s score, the first less the second, or which evaluated model is best"),
      paints);
  scope_settings_class_add_choice (
      klass, "numbers-are", N_ ("Numbers"),
      N_ ("What the columns hold: of scores the highest is best, and of p-values the lowest"),
      numbers);
  scope_settings_class_add_choice (
      klass, "shading", N_ ("Shading"),
      N_ ("Colours over the range of the scores, or greys from 0 to 1"), shadings);
  scope_settings_class_add_choice (klass, "plots", N_ ("Plots"), N_ ("Which plots are drawn"),
                                   plots);
  scope_settings_class_add (
      klass, g_param_spec_boxed (
                 "hide", N_ ("Hidden series"),
                 N_ ("Hide a series of the plot: first, second or difference; may be repeated"),
                 G_TYPE_STRV, ELSEWHERE));

  scope_settings_class_set_placeholder (klass, "namespace", N_ ("NAMESPACE"));
  scope_settings_class_set_placeholder (klass, "relations", N_ ("RELATIONS"));
  scope_settings_class_set_placeholder (klass, "terms", N_ ("TERMS"));
  scope_settings_class_set_placeholder (klass, "subset", N_ ("SUBSET"));
  scope_settings_class_set_placeholder (klass, "around", N_ ("TERM"));
  scope_settings_class_set_placeholder (klass, "search", N_ ("WORDS"));
  scope_settings_class_set_placeholder (klass, "score-range", N_ ("LOW..HIGH"));
  scope_settings_class_set_placeholder (klass, "importance-range", N_ ("LOW..HIGH"));
  scope_settings_class_set_placeholder (klass, "highlight", N_ ("TERM"));
  scope_settings_class_set_placeholder (klass, "first-column", N_ ("COLUMN"));
  scope_settings_class_set_placeholder (klass, "second-column", N_ ("COLUMN"));
  scope_settings_class_set_placeholder (klass, "hide", N_ ("SERIES"));
}

static void
scope_term_settings_init (ScopeTermSettings *self)
{
}
