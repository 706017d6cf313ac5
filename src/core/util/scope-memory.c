#include "core/util/scope-memory.h"

#include <stdlib.h>
#include <sys/mman.h>

#define HUGE_PAGE_BYTES (2 << 20)

void
scope_memory_prefer_huge_pages (gpointer block, gsize n_bytes)
{
#ifdef MADV_HUGEPAGE
  gsize slack = -(guintptr) block % HUGE_PAGE_BYTES;

  if (n_bytes >= HUGE_PAGE_BYTES)
    madvise ((char *) block + slack, n_bytes - slack, MADV_HUGEPAGE);
#endif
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
