#pragma once

#include "assembly/scope-join.h"

/* Gives each part its `options`. The command line hands every condition to every input, so one that
 * is about the annotations, such as "tax_id = 9606", also reaches the tables of genes, and theirs
 * reach the annotations. Each keeps only those that are meant for it. */
void scope_join_share_out_conditions (ScopeJoin *self);

/* Whether a condition's text is about the species. */
gboolean scope_condition_is_about_species (const char *text);
