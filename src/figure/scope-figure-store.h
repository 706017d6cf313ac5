#pragma once

#include <glib.h>

/* A counted block of memory, with the things that it owns. A figure's result is one, and so is what
 * an arrangement adds to that. Only the thread that fills it in may change it. */
typedef struct _ScopeFigureStore ScopeFigureStore;

/* Its block is zeroed. */
ScopeFigureStore *scope_figure_store_new (gsize size);

/* Its block starts as a shallow copy of the other's, and it holds a reference to the other. */
ScopeFigureStore *scope_figure_store_new_from (ScopeFigureStore *other);

ScopeFigureStore *scope_figure_store_ref (ScopeFigureStore *self);
void scope_figure_store_unref (ScopeFigureStore *self);

gpointer scope_figure_store_get_block (ScopeFigureStore *self);

/* What was taken last is freed first, so it may borrow from what was taken earlier. */
void scope_figure_store_take (ScopeFigureStore *self, gpointer data, GDestroyNotify free_func);
