#pragma once

#include <adwaita.h>

#include "core/data/scope-dataset.h"

/* The name of the open file, how it was read, and the warnings. */
#define SCOPE_TYPE_SOURCE_CARD (scope_source_card_get_type ())
G_DECLARE_FINAL_TYPE (ScopeSourceCard, scope_source_card, SCOPE, SOURCE_CARD, GtkBox)

void scope_source_card_set_dataset (ScopeSourceCard *self, const ScopeDataset *dataset);
