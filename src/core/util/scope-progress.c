#include "core/util/scope-progress.h"

#define STEPS 1000

struct _ScopeProgress
{
  GCancellable parent_instance;

  const char *stage; /* atomic */
  int step;          /* atomic */

  ScopeProvisionalFunc on_provisional;
  gpointer provisional_data;
};

G_DEFINE_FINAL_TYPE (ScopeProgress, scope_progress, G_TYPE_CANCELLABLE)

static void
scope_progress_class_init (ScopeProgressClass *klass)
{
}

static void
scope_progress_init (ScopeProgress *self)
{
  self->stage = "";
}

ScopeProgress *
scope_progress_new (void)
{
  return g_object_new (SCOPE_TYPE_PROGRESS, NULL);
}

void
scope_progress_begin (ScopeProgress *self, const char *stage)
{
  if (self == NULL)
    return;

  g_atomic_pointer_set (&self->stage, stage);
  g_atomic_int_set (&self->step, 0);
}

gboolean
scope_progress_check (ScopeProgress *self, GError **error)
{
  return !g_cancellable_set_error_if_cancelled (G_CANCELLABLE (self), error);
}

gboolean
scope_progress_update (ScopeProgress *self, double fraction, GError **error)
{
  if (self != NULL)
    g_atomic_int_set (&self->step, (int) (CLAMP (fraction, 0, 1) * STEPS));

  return scope_progress_check (self, error);
}

void
scope_progress_take_provisional (ScopeProgress *self, ScopeProvisionalFunc func, gpointer data)
{
  self->on_provisional = func;
  self->provisional_data = data;
}

gboolean
scope_progress_wants_provisional (ScopeProgress *self)
{
  return self != NULL && self->on_provisional != NULL;
}

void
scope_progress_offer_provisional (ScopeProgress *self, GObject *draft)
{
  self->on_provisional (draft, self->provisional_data);
}

const char *
scope_progress_get_stage (ScopeProgress *self)
{
  return g_atomic_pointer_get (&self->stage);
}

double
scope_progress_get_fraction (ScopeProgress *self)
{
  return g_atomic_int_get (&self->step) / (double) STEPS;
}
