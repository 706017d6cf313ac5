#include "document/scope-draft.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/file.h>
#include <unistd.h>

struct _ScopeDraft
{
  GFile *file;

  /* The draft itself is replaced at each writing, so the lock is on a file beside it. */
  char *lock_path;
  int lock; /* a descriptor, or -1 */
};

char *
scope_draft_dup_folder (void)
{
  return g_build_filename (g_get_user_state_dir (), "setscope", "drafts", NULL);
}

static ScopeDraft *
new_with_name (const char *folder, const char *name)
{
  ScopeDraft *self = g_new (ScopeDraft, 1);

  self->file = g_file_new_build_filename (folder, name, NULL);
  self->lock_path = g_strconcat (g_file_peek_path (self->file), ".lock", NULL);
  self->lock = -1;
  return self;
}

ScopeDraft *
scope_draft_new (const char *folder)
{
  g_autofree char *id = g_uuid_string_random ();
  g_autofree char *name = g_strconcat (id, SCOPE_DOCUMENT_EXTENSION, NULL);

  return new_with_name (folder, name);
}

static void
unlock (ScopeDraft *self)
{
  if (self->lock >= 0)
    close (self->lock);
  self->lock = -1;
}

/* Fails only if another has the lock. A file system without locks must not cost the draft. */
static gboolean
lock (ScopeDraft *self)
{
  self->lock = g_open (self->lock_path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
  if (self->lock < 0 || flock (self->lock, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK)
    return TRUE;

  unlock (self);
  return FALSE;
}

GPtrArray *
scope_draft_list_abandoned (const char *folder)
{
  GPtrArray *drafts = g_ptr_array_new_with_free_func ((GDestroyNotify) scope_draft_free);
  g_autoptr (GDir) listing = g_dir_open (folder, 0, NULL);

  if (listing == NULL)
    return drafts;

  for (const char *name = g_dir_read_name (listing); name != NULL; name = g_dir_read_name (listing))
    {
      g_autoptr (ScopeDraft) draft = new_with_name (folder, name);

      if (scope_file_is_document (draft->file) && lock (draft))
        g_ptr_array_add (drafts, g_steal_pointer (&draft));
    }

  return drafts;
}

void
scope_draft_free (ScopeDraft *self)
{
  unlock (self);
  g_object_unref (self->file);
  g_free (self->lock_path);
  g_free (self);
}

gboolean
scope_draft_write (ScopeDraft *self, const ScopeDocument *document, GError **error)
{
  if (self->lock < 0)
    {
      g_autofree char *folder = g_path_get_dirname (self->lock_path);

      /* If this fails, so does the writing, with the better message. */
      g_mkdir_with_parents (folder, 0700);
      lock (self);
    }

  return scope_document_write_draft (document, self->file, error);
}

ScopeDocument *
scope_draft_read (const ScopeDraft *self, GError **error)
{
  return scope_document_read_draft (self->file, error);
}

void
scope_draft_delete (ScopeDraft *self)
{
  (void) g_unlink (g_file_peek_path (self->file));
  (void) g_unlink (self->lock_path);
  unlock (self);
}
