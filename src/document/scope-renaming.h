#pragma once

#include "document/scope-document.h"

/* A typed expression calls sets by the names that they have then. Before a name changes, these put
 * keys in its place in every panel's settings. The dataset is the one on show, and may be NULL. */

void scope_renaming_prepare_set (ScopeDocument *document,
                                 const ScopeDataset *dataset,
                                 const ScopeEdit *rename);

/* The sets of an input may be named after it. */
void scope_renaming_prepare_input (ScopeDocument *document, const ScopeDataset *dataset, guint id);
