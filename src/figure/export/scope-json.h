#pragma once

#include <json-glib/json-glib.h>

#include "core/sets/scope-sets.h"
#include "core/util/scope-diagnostics.h"
#include "figure/scope-rows.h"

/* Whole numbers are written without a fraction, and NAN as null. */
void scope_json_set_number (JsonObject *object, const char *name, double number);

void scope_json_set_strings (JsonObject *object, const char *name, const GPtrArray *strings);
void scope_json_set_diagnostics (JsonObject *object,
                                 const char *name,
                                 const ScopeDiagnostics *diagnostics);

/* Adds `sets`, with the name and size of each. The order may be NULL. */
void scope_json_set_sets (JsonObject *object, const ScopeSets *sets, const guint *order);

/* Each adds an empty container, and returns it borrowed. */
JsonArray *scope_json_add_array (JsonObject *object, const char *name);
JsonObject *scope_json_append_object (JsonArray *array);

/* Appends an object with the cells of one of some rows that were made for JSON, and returns it
 * borrowed. */
JsonObject *scope_json_append_row (JsonArray *array, const ScopeRows *rows, guint row);

char *scope_json_to_string (JsonObject *object, gboolean pretty);
