#include "figure/scope-figure-store.h"

#include <string.h>

typedef struct
{
  gpointer data;
  GDestroyNotify free_func;
} Owned;

struct _ScopeFigureStore
{
  gpointer block;
  gsize size;
  GArray *owned; /* of Owned */
};

ScopeFigureStore *
scope_figure_store_new (gsize size)
{
  ScopeFigureStore *self = g_atomic_rc_box_new (ScopeFigureStore);

  *self = (ScopeFigureStore){ g_malloc0 (MAX (size, 1)), size,
                              g_array_new (FALSE, FALSE, sizeof (Owned)) };
  return self;
}

ScopeFigureStore *
scope_figure_store_new_from (ScopeFigureStore *other)
{
  ScopeFigureStore *self = scope_figure_store_new (other->size);

  memcpy (self->block, other->block, other->size);
  scope_figure_store_take (self, scope_figure_store_ref (other),
                           (GDestroyNotify) scope_figure_store_unref);
  return self;
}

ScopeFigureStore *
scope_figure_store_ref (ScopeFigureStore *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_store (gpointer data)
{
  ScopeFigureStore *self = data;

  for (guint i = self->owned->len; i > 0; i--)
    {
      const Owned *owned = &g_array_index (self->owned, Owned, i - 1);

      owned->free_func (owned->data);
    }

  g_array_unref (self->owned);
  g_free (self->block);
}

void
scope_figure_store_unref (ScopeFigureStore *self)
{
  g_atomic_rc_box_release_full (self, clear_store);
}

gpointer
scope_figure_store_get_block (ScopeFigureStore *self)
{
  return self->block;
}

void
scope_figure_store_take (ScopeFigureStore *self, gpointer data, GDestroyNotify free_func)
{
  g_array_append_vals (self->owned, &(Owned){ data, free_func }, 1);
}
