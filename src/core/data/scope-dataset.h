#pragma once

#include "core/data/scope-reading.h"

/* What the figures are made of, which is the reading of the files. */
typedef ScopeReading ScopeDataset;

#define scope_dataset_ref scope_reading_ref
#define scope_dataset_unref scope_reading_unref

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeDataset, scope_dataset_unref)
