#include "core/sets/scope-universe.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"

ScopeUniverse *
scope_universe_new (double size)
{
  ScopeUniverse *self = g_atomic_rc_box_new0 (ScopeUniverse);

  self->size = size;
  return self;
}

ScopeUniverse *
scope_universe_ref (ScopeUniverse *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_universe (gpointer data)
{
  ScopeUniverse *self = data;

  g_clear_pointer (&self->names, scope_names_unref);
  g_free (self->holds);
  g_free (self->source);
}

void
scope_universe_unref (ScopeUniverse *self)
{
  g_atomic_rc_box_release_full (self, clear_universe);
}

guint
scope_universe_count_outside (const ScopeUniverse *self, const ScopeSets *sets)
{
  g_autofree gboolean *is_member = NULL;
  guint n = 0;

  g_return_val_if_fail (self != NULL && sets != NULL, 0);

  if (self->holds == NULL)
    return 0;

  is_member = scope_sets_flag_members (sets);
  for (guint e = 0; e < scope_names_get_count (scope_sets_get_elements (sets)); e++)
    n += is_member[e] && !self->holds[e];
  return n;
}

double
scope_universe_count_rest (const ScopeUniverse *self, const ScopeSets *sets)
{
  g_return_val_if_fail (self != NULL && sets != NULL, 0);

  return self->size - scope_sets_get_union_size (sets) + scope_universe_count_outside (self, sets);
}

char *
scope_universe_to_string (const ScopeUniverse *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  if (self->source == NULL)
    return g_strdup (scope_format_size (self->size).text);
  return g_strdup_printf (_ ("%s (%s)"), scope_format_size (self->size).text, self->source);
}
