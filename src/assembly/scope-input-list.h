#pragma once

#include "assembly/scope-input.h"

/* The inputs of a document are a GPtrArray of ScopeInput, which owns them. An input or a reading
 * that is found in it is borrowed. Only a progress may be NULL. */

GPtrArray *scope_input_list_new (void);
GPtrArray *scope_input_list_copy (const GPtrArray *self);

/* Gives the input an id, and takes it. */
void scope_input_list_take (GPtrArray *self, ScopeInput *input);

/* NULL if none has that id. */
ScopeInput *scope_input_list_find (const GPtrArray *self, guint id);

/* The set of what scope_file_dup_id() gives for the inputs that are files. */
GHashTable *scope_input_list_dup_file_ids (const GPtrArray *self);

/* The reading of the first input that is an ontology, or NULL. */
const ScopeReading *scope_input_list_get_ontology (const GPtrArray *self);

gboolean scope_input_list_has_role (const GPtrArray *self, ScopeRole role);

/* Whether any is yet to be read. */
gboolean scope_input_list_is_pending (const GPtrArray *self);

/* Reads all that are pending, on all cores, and settles their roles. A checksum is computed only
 * where there is a saved one to compare it with. */
void scope_input_list_read (GPtrArray *self, ScopeProgress *progress);

/* Of a switch or a whole number that holds for all inputs once any has it: the highest value. */
int scope_input_list_get_shared_option (const GPtrArray *self, const char *option);
