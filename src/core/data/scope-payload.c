#include "core/data/scope-payload.h"

ScopeInputSets
scope_input_sets_share (const ScopeInputSets *self)
{
  if (self->family != NULL)
    scope_sets_ref (self->family);
  if (self->attributes != NULL)
    scope_attributes_ref (self->attributes);
  return *self;
}

void
scope_input_sets_clear (ScopeInputSets *self)
{
  g_clear_pointer (&self->family, scope_sets_unref);
  g_clear_pointer (&self->attributes, scope_attributes_unref);
  *self = (ScopeInputSets){ 0 };
}
