#pragma once

#include "assembly/scope-join.h"

/* A table of samples and their groups merges the replicates of each group into one set. */

/* Whether the first lines of a file have a column that names these samples. */
gboolean scope_text_names_samples (const char *first_lines, const ScopeNames *samples);

/* Merges the sets of the other parts by one part whose role is groups, and gives that its result or
 * its error. O(memberships). */
void scope_join_merge_groups (ScopeJoin *join, ScopeJoinPart *groups);
