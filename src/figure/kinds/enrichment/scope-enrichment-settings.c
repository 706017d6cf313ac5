#include "figure/kinds/enrichment/scope-enrichment-settings.h"

#include <glib/gi18n.h>

#include "figure/kinds/boxes/scope-boxes.h"
#include "figure/kinds/terms/scope-term-settings.h"

#define IN_LEFT_PANEL (SCOPE_SETTING | SCOPE_SETTING_NO_ROW)
#define MOST_GENES 1000000

struct _ScopeEnrichmentSettings
{
  ScopeSettings parent_instance;
};

G_DEFINE_FINAL_TYPE (ScopeEnrichmentSettings, scope_enrichment_settings, SCOPE_TYPE_SETTINGS)

static void
add_text (gpointer klass,
          const char *name,
          const char *nick,
          const char *blurb,
          const char *placeholder)
{
  scope_settings_class_add (klass, g_param_spec_string (name, nick, blurb, NULL, IN_LEFT_PANEL));
  scope_settings_class_set_placeholder (klass, name, placeholder);
}

static void
add_method (gpointer klass)
{
  static const ScopeSteps q_steps = { 0.05, 0.005 };

  add_text (klass, "of", N_ ("Study, as A & B - C"),
            N_ ("The genes to study: a set, or sets with &, |, - and brackets; at first, all the "
                "sets together"),
            N_ ("EXPRESSION"));
  add_text (klass, "against", N_ ("Compared with"),
            N_ ("A second study, to paint beside the first"), N_ ("EXPRESSION"));
  g_object_class_find_property (klass, "of")->flags |= SCOPE_SETTING_EXPRESSION;
  g_object_class_find_property (klass, "against")->flags |= SCOPE_SETTING_EXPRESSION;
  add_text (klass, "namespace", N_ ("Namespace"), N_ ("Test only the terms of this namespace"),
            N_ ("NAMESPACE"));
  scope_settings_class_add (
      klass,
      g_param_spec_int ("min-size", N_ ("Min. size"),
                        N_ ("Test only the terms that at least so many genes have; 10 at first"), 1,
                        MOST_GENES, 10, IN_LEFT_PANEL));
  scope_settings_class_add (
      klass,
      g_param_spec_int ("max-size", N_ ("Max. size"),
                        N_ ("Test only the terms that at most so many genes have; 500 at first"), 1,
                        MOST_GENES, 500, IN_LEFT_PANEL));
  scope_settings_class_add (
      klass, scope_setting_with_steps (
                 g_param_spec_double (
                     "max-q", N_ ("q below"),
                     N_ ("A term is significant if its q-value is below this; 0.05 at first"), 0, 1,
                     0.05, IN_LEFT_PANEL),
                 &q_steps));
  scope_settings_class_set_placeholder (klass, "max-q", N_ ("Q"));
}

/* These have their rows beside the counts of what matched. */
static void
add_matching (gpointer klass)
{
  scope_settings_class_add (
      klass, g_param_spec_boolean ("ignore-case", N_ ("Ignore letter case"),
                                   N_ ("Match genes to the annotations whatever their letter case"),
                                   FALSE, SCOPE_SETTING));
  scope_settings_class_add (
      klass,
      g_param_spec_boolean (
          "follow-replaced", N_ ("Replace obsolete terms"),
          N_ ("Move the annotations of an obsolete term to the one that its replaced_by names"),
          FALSE, SCOPE_SETTING));
  scope_settings_class_add (
      klass, g_param_spec_string (
                 "evidence", N_ ("Only evidence"),
                 N_ ("Keep only annotations with these evidence codes, such as “IDA,IMP”"), NULL,
                 SCOPE_SETTING));
  scope_settings_class_add (
      klass,
      g_param_spec_string ("without-evidence", N_ ("Without evidence"),
                           N_ ("Leave out annotations with these evidence codes, such as “IEA”"),
                           NULL, SCOPE_SETTING));
  scope_settings_class_set_placeholder (klass, "evidence", N_ ("CODES"));
  scope_settings_class_set_placeholder (klass, "without-evidence", N_ ("CODES"));
}

static void
scope_enrichment_settings_class_init (ScopeEnrichmentSettingsClass *klass)
{
  static const GEnumValue studies[] = {
    { SCOPE_STUDIES_SETS, N_ ("Sets"), "sets" },
    { SCOPE_STUDIES_INTERSECTIONS, N_ ("Intersections"), "intersections" },
    { 0 },
  };
  static const GEnumValue paints[] = {
    { SCOPE_PAINT_SCORES, N_ ("Both q-values"), "both" },
    { SCOPE_PAINT_DIFFERENCES, N_ ("Differences"), "differences" },
    { 0 },
  };
  static const GEnumValue columns[] = {
    { SCOPE_COLUMNS_AUTO, N_ ("Automatic"), "auto" },
    { SCOPE_COLUMNS_ELEMENTS, N_ ("Genes"), "genes" },
    { SCOPE_COLUMNS_SETS, N_ ("Terms"), "terms" },
    { 0 },
  };

  add_method (klass);
  add_text (klass, "search", N_ ("Search"),
            N_ ("Show only the terms with this text in their name or id, or with this gene"),
            N_ ("TEXT"));
  scope_settings_class_add (
      klass,
      g_param_spec_int ("best", N_ ("Best terms"),
                        N_ ("Draw so many of the best terms; 0 for as many as suit the figure"), 0,
                        1000, 0, IN_LEFT_PANEL));
  scope_settings_class_add (
      klass,
      g_param_spec_boolean ("fold", N_ ("Fold redundant terms"),
                            N_ ("Hide each term under the best one that has most of its genes"),
                            FALSE, IN_LEFT_PANEL));
  scope_settings_class_add_choice (
      klass, "studies", N_ ("Studies"),
      N_ ("What lies side by side: the sets, or their largest exclusive intersections"), studies);
  scope_settings_class_add_choice (
      klass, "paint", N_ ("Show"),
      N_ ("With two studies: the q-value of each, or how far apart they are"), paints);
  scope_settings_class_add_choice (
      klass, "columns", N_ ("Columns"),
      N_ ("What the columns are: the genes, unless they are too many to name"), columns);
  add_matching (klass);
}

static void
scope_enrichment_settings_init (ScopeEnrichmentSettings *self)
{
}

const char *
scope_enrichment_settings_get_text (ScopeSettings *self, const char *name)
{
  const char *text = scope_settings_get_string (self, name);

  return text != NULL && *text != '\0' ? text : NULL;
}

ScopePopulationOptions
scope_enrichment_settings_get_population (ScopeSettings *self)
{
  return (ScopePopulationOptions){
    .filter = { scope_enrichment_settings_get_text (self, "namespace"),
                scope_enrichment_settings_get_text (self, "evidence"),
                scope_enrichment_settings_get_text (self, "without-evidence"),
                scope_settings_get_int (self, "follow-replaced") },
    .ignores_case = scope_settings_get_int (self, "ignore-case"),
  };
}

ScopeEnrichmentOptions
scope_enrichment_settings_get_test (ScopeSettings *self)
{
  return (ScopeEnrichmentOptions){ scope_settings_get_int (self, "min-size"),
                                   scope_settings_get_int (self, "max-size"),
                                   scope_settings_get_double (self, "max-q"),
                                   scope_settings_get_int (self, "fold") };
}
