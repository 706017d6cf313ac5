#include "assembly/scope-input.h"

#include "assembly/scope-complete-reading.h"
#include "core/platform/scope-file.h"
#include "io/scope-read.h"
#include "io/tables/scope-column-roles.h"

static void
request_reading (ScopeInput *self)
{
  /* Only its address matters, which no other request can have while a copy holds this one. */
  g_clear_pointer (&self->request, g_atomic_rc_box_release);
  self->request = g_atomic_rc_box_new0 (char);
  g_clear_pointer (&self->attempt, scope_reading_unref);
}

static ScopeInput *
new_blank (const char *name)
{
  ScopeInput *self = g_new0 (ScopeInput, 1);

  self->name = g_strdup (name);
  self->options = scope_import_options_new ();
  request_reading (self);
  return self;
}

static GBytes *
new_terminated_bytes (const char *data, gsize length)
{
  return g_string_free_to_bytes (g_string_new_len (data, (gssize) length));
}

ScopeInput *
scope_input_new_for_uri (const char *uri)
{
  ScopeInput *self;

  g_return_val_if_fail (uri != NULL, NULL);

  self = new_blank (NULL);
  self->uri = g_strdup (uri);
  return self;
}

ScopeInput *
scope_input_new_for_data (const char *name, const char *data, gsize length)
{
  ScopeInput *self = new_blank (name);

  self->bytes = new_terminated_bytes (data, length);
  return self;
}

ScopeInput *
scope_input_new_for_text (const char *name, const char *text)
{
  ScopeInput *self;

  g_return_val_if_fail (name != NULL && text != NULL, NULL);

  self = scope_input_new_for_data (name, text, strlen (text));
  self->is_text = TRUE;
  return self;
}

ScopeInput *
scope_input_new_for_list (const char *name, const char *text)
{
  ScopeInput *self = scope_input_new_for_text (name, text);

  scope_input_set_option (self, "shape", SCOPE_FORMAT_WORDS, NULL);
  return self;
}

ScopeInput *
scope_input_copy (const ScopeInput *self)
{
  ScopeInput *copy;

  g_return_val_if_fail (self != NULL, NULL);

  copy = g_memdup2 (self, sizeof *self);
  copy->name = g_strdup (self->name);
  copy->uri = g_strdup (self->uri);
  copy->saved_checksum = g_strdup (self->saved_checksum);
  g_object_ref (self->options);
  g_atomic_rc_box_acquire (self->request);

  if (self->bytes != NULL)
    g_bytes_ref (self->bytes);
  if (self->attempt != NULL)
    scope_reading_ref (self->attempt);
  if (self->reading != NULL)
    scope_reading_ref (self->reading);
  if (self->saved_recipe != NULL)
    scope_recipe_ref (self->saved_recipe);
  if (self->keys != NULL)
    g_hash_table_ref (self->keys);
  return copy;
}

void
scope_input_free (ScopeInput *self)
{
  g_free (self->name);
  g_free (self->uri);
  g_free (self->saved_checksum);
  g_object_unref (self->options);
  g_atomic_rc_box_release (self->request);
  g_clear_pointer (&self->bytes, g_bytes_unref);
  g_clear_pointer (&self->attempt, scope_reading_unref);
  g_clear_pointer (&self->reading, scope_reading_unref);
  g_clear_pointer (&self->saved_recipe, scope_recipe_unref);
  g_clear_pointer (&self->keys, g_hash_table_unref);
  g_free (self);
}

gboolean
scope_input_equal (const ScopeInput *self, const ScopeInput *other)
{
  g_return_val_if_fail (self != NULL && other != NULL, FALSE);

  return self->id == other->id && g_strcmp0 (self->name, other->name) == 0 &&
         self->role == other->role && g_strcmp0 (self->uri, other->uri) == 0 &&
         (self->bytes == other->bytes || g_bytes_equal (self->bytes, other->bytes)) &&
         (self->options == other->options ||
          scope_settings_equal (self->options, other->options, NULL));
}

char *
scope_input_dup_name (const ScopeInput *self)
{
  g_autoptr (GFile) file = NULL;

  g_return_val_if_fail (self != NULL, NULL);

  file = self->name == NULL ? g_file_new_for_uri (self->uri) : NULL;
  return file != NULL ? scope_file_dup_name (file) : g_strdup (self->name);
}

char *
scope_input_dup_stem (const ScopeInput *self)
{
  g_autofree char *name = scope_input_dup_name (self);

  if (self->name != NULL && (self->is_text || self->uri != NULL))
    return g_steal_pointer (&name);
  return scope_name_dup_stem (name);
}

const char *
scope_input_get_text (const ScopeInput *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  if (!self->is_text)
    return NULL;
  return g_bytes_get_size (self->bytes) > 0 ? g_bytes_get_data (self->bytes, NULL) : "";
}

ScopeRole
scope_input_get_role (const ScopeInput *self)
{
  g_return_val_if_fail (self != NULL, SCOPE_ROLE_AUTO);

  if (self->reading == NULL || (self->role != SCOPE_ROLE_AUTO && self->reading == self->attempt))
    return self->role;
  return self->reading->role;
}

const char *
scope_input_get_checksum (const ScopeInput *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  if (self->uri == NULL)
    return NULL;
  return self->reading != NULL && self->reading->checksum != NULL ? self->reading->checksum
                                                                  : self->saved_checksum;
}

const ScopeRecipe *
scope_input_get_own_recipe (const ScopeInput *self)
{
  const ScopeKeptTable *table = self->reading != NULL ? self->reading->table : NULL;
  const ScopeRecipe *recipe = table != NULL && table->roles != NULL ? table->roles->recipe : NULL;

  if (self->reading == NULL)
    return self->saved_recipe;
  if (recipe == NULL || recipe->is_built_in ||
      !g_key_file_has_group (recipe->keys, SCOPE_RECIPE_GROUP))
    return NULL;
  return recipe;
}

gboolean
scope_input_has_changed (const ScopeInput *self)
{
  g_return_val_if_fail (self != NULL, FALSE);

  return self->uri != NULL && self->saved_checksum != NULL &&
         !g_str_equal (self->saved_checksum, scope_input_get_checksum (self));
}

void
scope_input_set_name (ScopeInput *self, const char *name)
{
  g_return_if_fail (name != NULL || self->uri != NULL);

  if (g_strcmp0 (name, self->name) == 0)
    return;

  g_free (self->name);
  self->name = g_strdup (name);

  /* The messages about a text call it by its name. */
  if (self->is_text)
    request_reading (self);
}

void
scope_input_set_role (ScopeInput *self, ScopeRole role)
{
  g_return_if_fail (self != NULL && role < SCOPE_N_ROLES);

  if (role == self->role)
    return;

  self->role = role;
  request_reading (self);
}

void
scope_input_set_options (ScopeInput *self, ScopeSettings *options)
{
  g_autoptr (ScopeSettings) old = NULL;

  g_return_if_fail (self != NULL && options != NULL);

  old = self->options;
  self->options = scope_import_options_new ();
  scope_settings_assign (self->options, options);
  if (!scope_settings_equal_without (old, self->options, SCOPE_SETTING_AFTER_READING))
    request_reading (self);
}

void
scope_input_set_option (ScopeInput *self, const char *name, ...)
{
  g_autoptr (ScopeSettings) options = scope_settings_copy (self->options);
  va_list args;

  va_start (args, name);
  g_object_set_valist (G_OBJECT (options), name, args);
  va_end (args);
  scope_input_set_options (self, options);
}

void
scope_input_set_text (ScopeInput *self, const char *text)
{
  g_return_if_fail (self != NULL && text != NULL);

  if (g_strcmp0 (text, scope_input_get_text (self)) == 0)
    return;

  if (self->name == NULL)
    self->name = scope_input_dup_name (self);
  g_clear_pointer (&self->uri, g_free);
  g_clear_pointer (&self->saved_checksum, g_free);
  g_clear_pointer (&self->bytes, g_bytes_unref);
  self->bytes = new_terminated_bytes (text, strlen (text));
  self->is_text = TRUE;
  request_reading (self);
}

void
scope_input_set_uri (ScopeInput *self, const char *uri)
{
  g_return_if_fail (self->uri != NULL);

  g_free (self->uri);
  self->uri = g_strdup (uri);
  request_reading (self);
}

void
scope_input_set_outside_evaluation (ScopeInput *self, gboolean is_outside_evaluation)
{
  if (is_outside_evaluation == self->is_outside_evaluation)
    return;

  self->is_outside_evaluation = is_outside_evaluation;
  request_reading (self);
}

void
scope_input_reload (ScopeInput *self)
{
  g_return_if_fail (self != NULL);

  if (self->reading != NULL)
    g_clear_pointer (&self->saved_checksum, g_free);
  request_reading (self);
}

static gboolean
read_source (const ScopeInput *self, ScopeSource *source, ScopeProgress *progress, GError **error)
{
  const char *text = scope_input_get_text (self);

  if (self->uri != NULL)
    return scope_source_open (source, self->uri, self->options, progress, error) &&
           scope_read (source, self->role, error) &&
           scope_complete_reading (source, self->role, error);

  /* A box that has not been filled yet is no mistake. */
  if (text != NULL && text[strspn (text, " \t\r\n")] == '\0')
    {
      source->reading = scope_reading_new (self->name);
      source->reading->role = self->role != SCOPE_ROLE_AUTO ? self->role : SCOPE_ROLE_SETS;
      return TRUE;
    }

  source->progress = progress;
  return scope_source_open_data (source, self->name, g_bytes_get_data (self->bytes, NULL),
                                 g_bytes_get_size (self->bytes), self->options, error) &&
         scope_read (source, self->role, error) &&
         scope_complete_reading (source, self->role, error);
}

ScopeReading *
scope_input_read (const ScopeInput *self, gboolean with_checksum, ScopeProgress *progress)
{
  g_auto (ScopeSource) source = { .is_typed = self->is_text,
                                  .saved_recipe = self->saved_recipe,
                                  .is_outside_evaluation = self->is_outside_evaluation,
                                  .wants_checksum = with_checksum };
  g_autoptr (GError) error = NULL;
  ScopeReading *failure;

  if (read_source (self, &source, progress, &error))
    {
      scope_source_finish_checksum (&source);
      if (scope_progress_check (progress, &error))
        return scope_reading_ref (source.reading);
    }

  /* Whatever else went wrong may have come of the cancelling. */
  if (!scope_progress_check (progress, NULL))
    {
      g_clear_error (&error);
      scope_progress_check (progress, &error);
    }

  /* What had been read by then may be large, and is of no use. */
  failure = scope_reading_new (source.reading->name);
  failure->error = g_steal_pointer (&error);
  SCOPE_SWAP (ScopeReadingHints, failure->hints, source.reading->hints);
  SCOPE_SWAP (GPtrArray *, failure->diagnostics->remedy, source.reading->diagnostics->remedy);
  return failure;
}

void
scope_input_set_attempt (ScopeInput *self, ScopeReading *attempt)
{
  g_return_if_fail (self != NULL && attempt != NULL);

  g_clear_pointer (&self->attempt, scope_reading_unref);
  self->attempt = scope_reading_ref (attempt);
  if (attempt->error != NULL)
    return;

  g_clear_pointer (&self->reading, scope_reading_unref);
  self->reading = scope_reading_ref (attempt);
}
