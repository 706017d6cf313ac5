#include "core/util/scope-memory.h"

#include <sys/mman.h>

#define HUGE_PAGE_BYTES (2 << 20)

void
scope_memory_prefer_huge_pages (gpointer block, gsize n_bytes)
{
#ifdef MADV_HUGEPAGE
  gsize slack = -(guintptr) block % HUGE_PAGE_BYTES;

  if (n_bytes > HUGE_PAGE_BYTES)
    madvise ((char *) block + slack, n_bytes - slack, MADV_HUGEPAGE);
#endif
}
