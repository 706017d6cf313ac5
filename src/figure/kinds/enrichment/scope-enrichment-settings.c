#include "figure/kinds/enrichment/scope-enrichment-settings.h"

#include <glib/gi18n.h>

#include "figure/kinds/terms/scope-term-settings.h"
#include "figure/membership/scope-boxes-settings.h"

#define MOST_GENES 1000000

struct _ScopeEnrichmentSettings
{
  ScopeSettings parent_instance;
};

G_DEFINE_FINAL_TYPE (ScopeEnrichmentSettings, scope_enrichment_settings, SCOPE_TYPE_SETTINGS)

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

static const ScopeSetting setting_table[] = {
  { "of", SCOPE_SETTING_TEXT, N_ ("Study, as A & B - C"),
    N_ ("The genes to study: a set, or sets with &, |, - and brackets; at first, all the "
        "sets together"),
    N_ ("EXPRESSION"), .flags = SCOPE_SETTING_NO_ROW | SCOPE_SETTING_EXPRESSION },
  { "against", SCOPE_SETTING_TEXT, N_ ("Compared with"),
    N_ ("A second study, to paint beside the first"), N_ ("EXPRESSION"),
    .flags = SCOPE_SETTING_NO_ROW | SCOPE_SETTING_EXPRESSION },
  { "namespace", SCOPE_SETTING_TEXT, N_ ("Namespace"), N_ ("Test only the terms of this namespace"),
    N_ ("NAMESPACE"), .flags = SCOPE_SETTING_NO_ROW },
  { "min-size", SCOPE_SETTING_INTEGER, N_ ("Min. size"),
    N_ ("Test only the terms that at least so many genes have; 10 at first"),
    .range = { 1, MOST_GENES }, .usual = 10, .flags = SCOPE_SETTING_NO_ROW },
  { "max-size", SCOPE_SETTING_INTEGER, N_ ("Max. size"),
    N_ ("Test only the terms that at most so many genes have; 500 at first"),
    .range = { 1, MOST_GENES }, .usual = 500, .flags = SCOPE_SETTING_NO_ROW },
  { "max-q", SCOPE_SETTING_NUMBER, N_ ("q below"),
    N_ ("A term is significant if its q-value is below this; 0.05 at first"), N_ ("Q"),
    .range = { 0, 1 }, .usual = 0.05, .steps = { 0.05, 0.005 }, .flags = SCOPE_SETTING_NO_ROW },
  { "search", SCOPE_SETTING_TEXT, N_ ("Search"),
    N_ ("Show only the terms with this text in their name or id, or with this gene"), N_ ("TEXT"),
    .flags = SCOPE_SETTING_NO_ROW },
  { "best", SCOPE_SETTING_INTEGER, N_ ("Best terms"),
    N_ ("Draw so many of the best terms; 0 for as many as suit the figure"), .range = { 0, 1000 },
    .flags = SCOPE_SETTING_NO_ROW },
  { "fold", SCOPE_SETTING_SWITCH, N_ ("Fold redundant terms"),
    N_ ("Hide each term under the best one that has most of its genes"),
    .flags = SCOPE_SETTING_NO_ROW },
  { "studies", SCOPE_SETTING_CHOICE, N_ ("Studies"),
    N_ ("What lies side by side: the sets, or their largest exclusive intersections"),
    .choices = studies },
  { "paint", SCOPE_SETTING_CHOICE, N_ ("Show"),
    N_ ("With two studies: the q-value of each, or how far apart they are"), .choices = paints },
  { "columns", SCOPE_SETTING_CHOICE, N_ ("Columns"),
    N_ ("What the columns are: the genes, unless they are too many to name"), .choices = columns },
  { "ignore-case", SCOPE_SETTING_SWITCH, N_ ("Ignore letter case"),
    N_ ("Match genes to the annotations whatever their letter case") },
  { "follow-replaced", SCOPE_SETTING_SWITCH, N_ ("Replace obsolete terms"),
    N_ ("Move the annotations of an obsolete term to the one that its replaced_by names") },
  { "evidence", SCOPE_SETTING_TEXT, N_ ("Only evidence"),
    N_ ("Keep only annotations with these evidence codes, such as “IDA,IMP”"), N_ ("CODES") },
  { "without-evidence", SCOPE_SETTING_TEXT, N_ ("Without evidence"),
    N_ ("Leave out annotations with these evidence codes, such as “IEA”"), N_ ("CODES") },
  { NULL },
};

static void
scope_enrichment_settings_class_init (ScopeEnrichmentSettingsClass *klass)
{
  scope_settings_class_install (klass, setting_table);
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
