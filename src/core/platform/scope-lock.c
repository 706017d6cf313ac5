#include "core/platform/scope-lock.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/file.h>
#include <unistd.h>

struct _ScopeLock
{
  int descriptor; /* or -1 */
};

ScopeLock *
scope_lock_take (const char *path)
{
  ScopeLock *self;

  g_return_val_if_fail (path != NULL, NULL);

  self = g_new (ScopeLock, 1);
  self->descriptor = g_open (path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
  if (self->descriptor >= 0 && flock (self->descriptor, LOCK_EX | LOCK_NB) != 0 &&
      errno == EWOULDBLOCK)
    g_clear_pointer (&self, scope_lock_release);
  return self;
}

gboolean
scope_lock_has_file (const ScopeLock *self)
{
  g_return_val_if_fail (self != NULL, FALSE);

  return self->descriptor >= 0;
}

void
scope_lock_release (ScopeLock *self)
{
  g_return_if_fail (self != NULL);

  if (self->descriptor >= 0)
    close (self->descriptor);
  g_free (self);
}
