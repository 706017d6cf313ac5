#pragma once

#include <gio/gio.h>

/* A cancellable that also tells how far the work has come. The worker writes
 * and any other thread reads. The worker's functions accept NULL. */
#define SCOPE_TYPE_PROGRESS (scope_progress_get_type ())
G_DECLARE_FINAL_TYPE (ScopeProgress, scope_progress, SCOPE, PROGRESS, GCancellable)

ScopeProgress *scope_progress_new (void);

/* Starts a stage. Its name is translated, and is not copied. */
void scope_progress_begin (ScopeProgress *self, const char *stage);

/* Both return FALSE, with G_IO_ERROR_CANCELLED, once the work is cancelled. */
gboolean scope_progress_check (ScopeProgress *self, GError **error);
gboolean scope_progress_update (ScopeProgress *self, double fraction, GError **error);

/* Work that improves by steps can hand out what it has so far. The function is set
 * before the work starts, and is called on the worker. */
typedef void (*ScopeProvisionalFunc) (GObject *draft, gpointer data);

void
scope_progress_take_provisional (ScopeProgress *self, ScopeProvisionalFunc func, gpointer data);
gboolean scope_progress_wants_provisional (ScopeProgress *self);
void scope_progress_offer_provisional (ScopeProgress *self, GObject *draft);

const char *scope_progress_get_stage (ScopeProgress *self);
double scope_progress_get_fraction (ScopeProgress *self);
