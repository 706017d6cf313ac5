#pragma once

#include <glib.h>

/* A lock on a file, which the system gives up when the process ends, however it ends. */
typedef struct _ScopeLock ScopeLock;

/* Creates the file if need be. Returns NULL only if another has the lock: where the file cannot be
 * made, or its file system has no locks, the lock is granted but keeps nobody out. */
ScopeLock *scope_lock_take (const char *path);

/* Whether there is a file to it. */
gboolean scope_lock_has_file (const ScopeLock *self);

void scope_lock_release (ScopeLock *self);
