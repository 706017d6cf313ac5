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

void
scope_payload_clear (ScopePayload *self)
{
  switch (self->kind)
    {
    case SCOPE_PAYLOAD_SETS:
      scope_input_sets_clear (&self->sets);
      break;
    case SCOPE_PAYLOAD_ONTOLOGY:
      scope_ontology_free (self->ontology);
      break;
    case SCOPE_PAYLOAD_ANNOTATIONS:
      scope_annotations_free (self->annotations);
      break;
    case SCOPE_PAYLOAD_PREDICTIONS:
      scope_predictions_unref (self->predictions);
      break;
    case SCOPE_PAYLOAD_INTERVALS:
      g_array_unref (self->intervals);
      break;
    case SCOPE_PAYLOAD_NONE:
    case SCOPE_PAYLOAD_TABLE:
    default:
      break;
    }

  *self = (ScopePayload){ SCOPE_PAYLOAD_NONE };
}
