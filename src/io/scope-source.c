#include "io/scope-source.h"

gboolean
scope_source_has_extension (const ScopeSource *self, const char *extension)
{
  g_autofree char *name = g_ascii_strdown (self->dataset->name, -1);

  return g_str_has_suffix (name, extension);
}

gboolean
scope_source_advance (const ScopeSource *self, const char *position, GError **error)
{
  return scope_progress_update (self->progress,
                                (double) (position - self->text->str) / (double) self->text->len,
                                error);
}
