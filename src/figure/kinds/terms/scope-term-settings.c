#include "figure/kinds/terms/scope-term-settings.h"

#include <glib/gi18n.h>

struct _ScopeTermSettings
{
  ScopeSettings parent_instance;
};

G_DEFINE_FINAL_TYPE (ScopeTermSettings, scope_term_settings, SCOPE_TYPE_SETTINGS)

static const GEnumValue paints[] = { { SCOPE_PAINT_SCORES, N_ ("Scores"), "scores" },
                                     { SCOPE_PAINT_DIFFERENCES, N_ ("Differences"), "differences" },
                                     { SCOPE_PAINT_WINNERS, N_ ("Best model"), "winners" },
                                     { 0 } };

static const GEnumValue numbers[] = { { SCOPE_NUMBERS_BY_HEADING, N_ ("By their heading"), "auto" },
                                      { SCOPE_NUMBERS_SCORES, N_ ("Scores"), "scores" },
                                      { SCOPE_NUMBERS_P_VALUES, N_ ("P-values"), "p-values" },
                                      { 0 } };

static const GEnumValue shadings[] = { { SCOPE_SHADING_RANGE, N_ ("Yellow to blue"), "range" },
                                       { SCOPE_SHADING_GREYS, N_ ("White to black"), "paper" },
                                       { 0 } };

static const GEnumValue plots[] = { { SCOPE_PLOTS_BOTH, N_ ("Both"), "both" },
                                    { SCOPE_PLOTS_IMPORTANCE, N_ ("By importance"), "importance" },
                                    { SCOPE_PLOTS_LAYERS, N_ ("By layer"), "layers" },
                                    { 0 } };

static const ScopeSetting setting_table[] = {
  { "namespace", SCOPE_SETTING_TEXT, N_ ("Namespace"), N_ ("Keep only the terms of this namespace"),
    N_ ("NAMESPACE"), .flags = SCOPE_SETTING_NO_ROW },
  { "relations", SCOPE_SETTING_TEXT, N_ ("Relations"),
    N_ ("The relations that are drawn, with commas between; is_a and part_of at first"),
    N_ ("RELATIONS"), .usual_text = "is_a,part_of", .flags = SCOPE_SETTING_NO_ROW },
  { "prune", SCOPE_SETTING_SWITCH, N_ ("Scored terms only"),
    N_ ("Keep only the terms with a score, joined through those removed"),
    .flags = SCOPE_SETTING_NO_ROW },
  { "min-positives", SCOPE_SETTING_INTEGER, N_ ("Fewest positives"),
    N_ ("Keep only the terms that so many proteins of the ground truth have"),
    .range = { 0, G_MAXINT }, .flags = SCOPE_SETTING_NO_ROW | SCOPE_SETTING_LIMIT },
  { "terms", SCOPE_SETTING_TEXT, N_ ("These terms"),
    N_ ("Keep these terms, by id or name with commas between, and their ancestors"), N_ ("TERMS"),
    .flags = SCOPE_SETTING_NO_ROW },
  { "subset", SCOPE_SETTING_TEXT, N_ ("Subset"),
    N_ ("Keep the terms of this subset, and their ancestors"), N_ ("SUBSET"),
    .flags = SCOPE_SETTING_NO_ROW },
  { "top", SCOPE_SETTING_INTEGER, N_ ("Best terms"),
    N_ ("Keep this many terms of the highest score or the lowest "
        "p-value, and their ancestors; 0 for all"),
    .range = { 0, 1000000 }, .flags = SCOPE_SETTING_NO_ROW | SCOPE_SETTING_LIMIT },
  { "junctions", SCOPE_SETTING_SWITCH, N_ ("Only joining ancestors"),
    N_ ("Of the ancestors of the terms kept, keep only those that join them"),
    .flags = SCOPE_SETTING_NO_ROW },
  { "around", SCOPE_SETTING_TEXT, N_ ("Around a term"), N_ ("Keep the neighbourhood of this term"),
    N_ ("TERM"), .flags = SCOPE_SETTING_NO_ROW },
  { "steps", SCOPE_SETTING_INTEGER, N_ ("Steps"),
    N_ ("How far the neighbourhood reaches, up and down"), .range = { 1, 1000 }, .usual = 2,
    .flags = SCOPE_SETTING_NO_ROW },
  { "search", SCOPE_SETTING_TEXT, N_ ("Search"),
    N_ ("Mark the terms with these ids, or these words in their name, definition or "
        "namespace, with commas between"),
    N_ ("WORDS"), .flags = SCOPE_SETTING_NO_ROW },
  { "score-range", SCOPE_SETTING_TEXT, N_ ("Score, as 0.5..1"),
    N_ ("Mark only the terms with a score in this range, such as 0.5..0.9"), N_ ("LOW..HIGH"),
    .flags = SCOPE_SETTING_NO_ROW },
  { "importance-range", SCOPE_SETTING_TEXT, N_ ("Importance, as 2..6"),
    N_ ("Mark only the terms with an importance in this range"), N_ ("LOW..HIGH"),
    .flags = SCOPE_SETTING_NO_ROW },
  { "highlight", SCOPE_SETTING_TEXT, N_ ("Highlight"),
    N_ ("Highlight this term with its ancestors and descendants"), N_ ("TERM"),
    .flags = SCOPE_SETTING_NO_ROW | SCOPE_SETTING_FOLLOWS },
  { "first-column", SCOPE_SETTING_TEXT, N_ ("First column"),
    N_ ("The column of numbers that is shown; at first, the first"), N_ ("COLUMN") },
  { "second-column", SCOPE_SETTING_TEXT, N_ ("Second column"),
    N_ ("The column that is shown with it, or “none”; at first, the next"), N_ ("COLUMN") },
  { "paint", SCOPE_SETTING_CHOICE, N_ ("Show"),
    N_ ("Each model’s score, the first less the second, or which evaluated model is best"),
    .choices = paints },
  { "numbers-are", SCOPE_SETTING_CHOICE, N_ ("Numbers"),
    N_ ("What the columns hold: of scores the highest is best, and of p-values the lowest"),
    .choices = numbers },
  { "shading", SCOPE_SETTING_CHOICE, N_ ("Shading"),
    N_ ("Colours over the range of the scores, or greys from 0 to 1"), .choices = shadings },
  { "plots", SCOPE_SETTING_CHOICE, N_ ("Plots"), N_ ("Which plots are drawn"), .choices = plots },
  { "hide", SCOPE_SETTING_LIST, N_ ("Hidden series"),
    N_ ("Hide a series of the plot: first, second or difference; may be repeated"), N_ ("SERIES"),
    .flags = SCOPE_SETTING_NO_ROW },
  { NULL },
};

static void
scope_term_settings_class_init (ScopeTermSettingsClass *klass)
{
  scope_settings_class_install (klass, setting_table);
}

static void
scope_term_settings_init (ScopeTermSettings *self)
{
}
