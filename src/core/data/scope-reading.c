#include "core/data/scope-reading.h"

#include <glib/gi18n.h>

static const struct
{
  const char *word;
  const char *title;
} roles[SCOPE_N_ROLES] = {
  [SCOPE_ROLE_AUTO] = { "auto", N_ ("Automatic") },
  [SCOPE_ROLE_SETS] = { "sets", N_ ("Sets") },
  [SCOPE_ROLE_ONTOLOGY] = { "ontology", N_ ("Ontology") },
  [SCOPE_ROLE_ANNOTATIONS] = { "annotations", N_ ("Annotations") },
  [SCOPE_ROLE_SCORES] = { "scores", N_ ("Scores") },
  [SCOPE_ROLE_IMPORTANCE] = { "importance", N_ ("Importance") },
  [SCOPE_ROLE_ATTRIBUTES] = { "attributes", N_ ("Attributes") },
  [SCOPE_ROLE_GROUPS] = { "groups", N_ ("Groups") },
  [SCOPE_ROLE_BACKGROUND] = { "background", N_ ("Background") },
  [SCOPE_ROLE_TRUTH] = { "truth", N_ ("Ground truth") },
  [SCOPE_ROLE_PREDICTIONS] = { "predictions", N_ ("Predictions") },
};

const char *
scope_role_get_word (ScopeRole role)
{
  g_return_val_if_fail (role < SCOPE_N_ROLES, NULL);

  return roles[role].word;
}

const char *
scope_role_get_title (ScopeRole role)
{
  g_return_val_if_fail (role < SCOPE_N_ROLES, NULL);

  return _ (roles[role].title);
}

ScopeRole
scope_role_for_word (const char *word)
{
  ScopeRole role = 0;

  while (role < SCOPE_N_ROLES && g_strcmp0 (roles[role].word, word) != 0)
    role++;
  return role;
}

void
scope_tested_genes_free (ScopeTestedGenes *self)
{
  scope_sets_unref (self->whole);
  g_free (self);
}

ScopeReading *
scope_reading_new (const char *name)
{
  ScopeReading *self = g_atomic_rc_box_new0 (ScopeReading);

  self->name = g_strdup (name);
  self->diagnostics = scope_diagnostics_new (name);
  self->hints.sheets = g_ptr_array_new_with_free_func (g_free);
  self->hints.headings = g_ptr_array_new_with_free_func (g_free);
  return self;
}

ScopeReading *
scope_reading_ref (ScopeReading *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_reading (gpointer data)
{
  ScopeReading *self = data;

  g_free (self->name);
  g_free (self->checksum);
  g_clear_error (&self->error);
  g_clear_error (&self->line_error);
  g_free (self->description);
  g_free (self->notice);
  g_free (self->hints.offered_recipe);
  g_free (self->hints.first_lines);
  g_free (self->area_text);
  scope_diagnostics_free (self->diagnostics);
  g_ptr_array_unref (self->hints.sheets);
  g_ptr_array_unref (self->hints.headings);
  scope_payload_clear (&self->payload);
  g_clear_pointer (&self->tested, scope_tested_genes_free);
  g_clear_pointer (&self->chromosomes, scope_names_unref);
  g_clear_pointer (&self->samples, scope_names_unref);
  if (self->table != NULL)
    self->free_table (self->table);
}

void
scope_reading_unref (ScopeReading *self)
{
  g_atomic_rc_box_release_full (self, clear_reading);
}

gboolean
scope_reading_fail (const ScopeReading *self,
                    guint line,
                    GError **error,
                    int code,
                    const char *format,
                    ...)
{
  va_list args;

  va_start (args, format);
  scope_diagnostics_fail_valist (self->diagnostics, line, error, code, format, args);
  va_end (args);
  return FALSE;
}
