#pragma once

#include "assembly/scope-input-list.h"

/* The part of settling the roles that finds an evaluation's inputs: the predictions beside an
 * ontology, and beside those the truth, the earlier annotations and the information accretion. */
void scope_settle_evaluation_roles (GPtrArray *inputs);
