#pragma once

#include "assembly/scope-join.h"

/* A table of samples and their groups merges the replicates of each group into one set. */

/* So many of its first columns are searched for the samples and the groups. */
#define SCOPE_SEARCHED_SAMPLE_COLUMNS 20

/* Merges the sets of the other parts by one part whose role is groups, and gives that its result or
 * its error. O(memberships). */
void scope_join_merge_groups (ScopeJoin *join, ScopeJoinPart *groups);

/* Whether a name is among the folded names of samples. They are compared as headings are, since
 * that is what they were in their table. */
gboolean scope_is_sample (const ScopeNames *samples, const char *name);
