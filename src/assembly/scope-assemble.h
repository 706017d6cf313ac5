#pragma once

#include "assembly/scope-edits.h"
#include "assembly/scope-join.h"
#include "core/data/scope-dataset.h"

/* The cheap half of assembling a dataset: gives the joined sets their keys, names and edits, and
 * the columns their names. The join must be of these inputs. O(sets), and O(elements) for a
 * combination. The caller owns the dataset, which keeps a reference to the join. */
ScopeDataset *scope_assemble (ScopeJoin *join, const GPtrArray *inputs, const GArray *edits);

/* For work that can wait: reads the inputs that are pending, joins them and assembles. Fails with
 * the error of the first input that cannot be used, or if there is nothing to show. The progress
 * may be NULL. */
ScopeDataset *scope_read_and_assemble (GPtrArray *inputs,
                                       const GArray *edits,
                                       ScopeProgress *progress,
                                       GError **error);

/* The steps that have files of their own. Each is given a dataset that has its inputs. */

/* scope-set-keys.c */
void
scope_assemble_set_keys (ScopeDataset *dataset, const ScopeJoin *join, const GPtrArray *inputs);

/* scope-column-names.c */
void scope_assemble_columns (ScopeDataset *dataset, const ScopeJoin *join, const GPtrArray *inputs);

/* scope-describe.c */
char *scope_describe_part (const ScopeJoinPart *part);
char *scope_describe_dataset (const ScopeDataset *dataset,
                              const ScopeJoin *join,
                              const GPtrArray *inputs);

/* One text if all the inputs agree, and otherwise each with its name. NULL if none has any. */
char *scope_describe_cut_offs (const ScopeDataset *dataset);
