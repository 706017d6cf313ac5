#include "document/scope-autosave.h"

#include <glib/gstdio.h>

#include "core/platform/scope-lock.h"

struct _ScopeAutosave
{
  GFile *file;

  /* The autosave itself is replaced at each writing, so the lock is on a file beside it. */
  char *lock_path;
  ScopeLock *lock; /* or NULL */
};

char *
scope_autosave_dup_folder (void)
{
  return g_build_filename (g_get_user_state_dir (), "setscope", "drafts", NULL);
}

static ScopeAutosave *
new_with_name (const char *folder, const char *name)
{
  ScopeAutosave *self = g_new (ScopeAutosave, 1);

  self->file = g_file_new_build_filename (folder, name, NULL);
  self->lock_path = g_strconcat (g_file_peek_path (self->file), ".lock", NULL);
  self->lock = NULL;
  return self;
}

ScopeAutosave *
scope_autosave_new (const char *folder)
{
  g_autofree char *id = g_uuid_string_random ();
  g_autofree char *name = g_strconcat (id, SCOPE_DOCUMENT_EXTENSION, NULL);

  return new_with_name (folder, name);
}

static void
unlock (ScopeAutosave *self)
{
  g_clear_pointer (&self->lock, scope_lock_release);
}

/* Fails only if another has the lock. A file system without locks must not cost the autosave. */
static gboolean
lock (ScopeAutosave *self)
{
  unlock (self);
  self->lock = scope_lock_take (self->lock_path);
  return self->lock != NULL;
}

GPtrArray *
scope_autosave_list_abandoned (const char *folder)
{
  GPtrArray *autosaves = g_ptr_array_new_with_free_func ((GDestroyNotify) scope_autosave_free);
  g_autoptr (GDir) listing = g_dir_open (folder, 0, NULL);

  if (listing == NULL)
    return autosaves;

  for (const char *name = g_dir_read_name (listing); name != NULL; name = g_dir_read_name (listing))
    {
      g_autoptr (ScopeAutosave) autosave = new_with_name (folder, name);

      if (scope_file_is_document (autosave->file) && lock (autosave))
        g_ptr_array_add (autosaves, g_steal_pointer (&autosave));
    }

  return autosaves;
}

void
scope_autosave_free (ScopeAutosave *self)
{
  unlock (self);
  g_object_unref (self->file);
  g_free (self->lock_path);
  g_free (self);
}

gboolean
scope_autosave_write (ScopeAutosave *self, const ScopeDocument *document, GError **error)
{
  if (self->lock == NULL || !scope_lock_has_file (self->lock))
    {
      g_autofree char *folder = g_path_get_dirname (self->lock_path);

      /* If this fails, so does the writing, with the better message. */
      g_mkdir_with_parents (folder, 0700);
      lock (self);
    }

  return scope_document_write_autosave (document, self->file, error);
}

ScopeDocument *
scope_autosave_read (const ScopeAutosave *self, GError **error)
{
  return scope_document_read_autosave (self->file, error);
}

void
scope_autosave_delete (ScopeAutosave *self)
{
  (void) g_unlink (g_file_peek_path (self->file));
  (void) g_unlink (self->lock_path);
  unlock (self);
}
