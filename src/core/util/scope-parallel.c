#include "core/util/scope-parallel.h"

typedef struct
{
  guint n;
  void (*func) (guint index, gpointer data);
  gpointer data;
  int next; /* atomic */
} Loop;

static gpointer
take_turns (gpointer data)
{
  Loop *loop = data;

  for (guint index; (index = g_atomic_int_add (&loop->next, 1)) < loop->n;)
    loop->func (index, loop->data);
  return NULL;
}

void
scope_parallel_for (guint n, void (*func) (guint index, gpointer data), gpointer data)
{
  g_autoptr (GPtrArray) helpers = g_ptr_array_new ();
  Loop loop = { n, func, data, 0 };

  for (guint i = 1; i < MIN (n, g_get_num_processors ()); i++)
    {
      GThread *helper = g_thread_try_new ("scope-helper", take_turns, &loop, NULL);

      if (helper != NULL)
        g_ptr_array_add (helpers, helper);
    }

  take_turns (&loop);
  for (guint i = 0; i < helpers->len; i++)
    g_thread_join (helpers->pdata[i]);
}
