#pragma once

#include "assembly/scope-input-list.h"

/* Guesses the roles that a file's content cannot tell alone, from the other inputs: those of an
 * evaluation, scores beside an ontology, and groups of samples. It is called once all inputs are
 * read. An input that turns out to have another role is then pending again. */
void scope_input_list_settle_roles (GPtrArray *self);
