/* libFuzzer's way in. SETSCOPE_FUZZ names the parser. */

#include "scope-fuzz.h"

int LLVMFuzzerTestOneInput (const guint8 *data, gsize length);

int
LLVMFuzzerTestOneInput (const guint8 *data, gsize length)
{
  g_log_set_always_fatal (G_LOG_LEVEL_WARNING | G_LOG_LEVEL_CRITICAL);
  fuzz_parse (g_getenv ("SETSCOPE_FUZZ"), (const char *) data, length);
  return 0;
}
