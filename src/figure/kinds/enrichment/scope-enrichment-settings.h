#pragma once

#include "core/enrichment/scope-enrichment.h"
#include "core/util/scope-settings.h"

typedef enum
{
  SCOPE_STUDIES_SETS,
  SCOPE_STUDIES_INTERSECTIONS,
} ScopeStudies;

/* What all the figures of enrichment share. */
#define SCOPE_TYPE_ENRICHMENT_SETTINGS (scope_enrichment_settings_get_type ())
G_DECLARE_FINAL_TYPE (ScopeEnrichmentSettings,
                      scope_enrichment_settings,
                      SCOPE,
                      ENRICHMENT_SETTINGS,
                      ScopeSettings)

/* NULL if the text is not set, or is empty. */
const char *scope_enrichment_settings_get_text (ScopeSettings *self, const char *name);

/* The result borrows the settings' texts. */
ScopePopulationOptions scope_enrichment_settings_get_population (ScopeSettings *self);
ScopeEnrichmentOptions scope_enrichment_settings_get_test (ScopeSettings *self);
