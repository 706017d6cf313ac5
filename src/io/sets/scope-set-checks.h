#pragma once

#include "core/data/scope-reading.h"

/* Warns of what is odd about a reading's finished sets, whatever their format. */
void scope_check_sets (ScopeReading *reading);
