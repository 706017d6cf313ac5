#include "core/platform/scope-memory.h"
#include "core/util/scope-parallel.h"

#include <stdlib.h>
#include <sys/mman.h>

#define PAGE_BYTES 4096
#define HUGE_PAGE_BYTES (2 << 20)
#define FEWEST_CLAIMED_PAGES 4

void
scope_memory_prefer_huge_pages (gpointer block, gsize n_bytes)
{
#ifdef MADV_HUGEPAGE
  gsize slack = -(guintptr) block % HUGE_PAGE_BYTES;

  if (n_bytes >= HUGE_PAGE_BYTES)
    madvise ((char *) block + slack, n_bytes - slack, MADV_HUGEPAGE);
#endif
}

static void
touch_huge_page (guint page, gpointer block)
{
  for (gsize at = 0; at < HUGE_PAGE_BYTES; at += PAGE_BYTES)
    ((char *) block)[(gsize) page * HUGE_PAGE_BYTES + at] = '\0';
}

void
scope_memory_claim (gpointer block, gsize n_bytes)
{
  gsize slack = -(guintptr) block % HUGE_PAGE_BYTES;

  if (n_bytes / HUGE_PAGE_BYTES >= FEWEST_CLAIMED_PAGES)
    scope_parallel_for ((n_bytes - slack) / HUGE_PAGE_BYTES, touch_huge_page,
                        (char *) block + slack);
}

gboolean
scope_memory_is_available (gsize n_bytes)
{
  g_autofree gpointer block = g_try_malloc (MAX (n_bytes, 1));

  return block != NULL;
}

gpointer
scope_memory_allocate (gsize n_bytes)
{
  gpointer block;

  if (n_bytes < HUGE_PAGE_BYTES || posix_memalign (&block, HUGE_PAGE_BYTES, n_bytes) != 0)
    return g_malloc (n_bytes);

  scope_memory_prefer_huge_pages (block, n_bytes);
  return block;
}
