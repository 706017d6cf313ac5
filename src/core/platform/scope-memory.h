#pragma once

#include <glib.h>

/* Asks for huge pages under a large block that is about to be filled from its start, where the
 * system has them. With small pages, the faults take longer than the filling. */
void scope_memory_prefer_huge_pages (gpointer block, gsize n_bytes);

/* Makes the system hand over all the pages of a large block now, on all cores. Its content is lost.
 */
void scope_memory_claim (gpointer block, gsize n_bytes);

/* Whether so many more bytes could be allocated now, as under a cap on memory they may not. */
gboolean scope_memory_is_available (gsize n_bytes);

/* As g_malloc(), but a large block starts on a huge page and asks for those. */
gpointer scope_memory_allocate (gsize n_bytes);
