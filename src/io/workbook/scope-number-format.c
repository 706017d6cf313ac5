#include "io/workbook/scope-number-format.h"

#include <string.h>

gboolean
scope_number_format_is_date (GHashTable *own_formats, guint id)
{
  /* The ids from 27 are East Asian, and those from 71 Thai. */
  static const guint ranges[][2] = { { 14, 17 }, { 22, 22 }, { 27, 31 }, { 34, 36 },
                                     { 50, 58 }, { 71, 74 }, { 77, 77 }, { 81, 81 } };
  gpointer is_date;

  if (g_hash_table_lookup_extended (own_formats, GUINT_TO_POINTER (id), NULL, &is_date))
    return GPOINTER_TO_INT (is_date);

  for (guint i = 0; i < G_N_ELEMENTS (ranges); i++)
    if (id >= ranges[i][0] && id <= ranges[i][1])
      return TRUE;
  return FALSE;
}

/* Returns the code in small letters without its literal text, colours, conditions and locales. */
static char *
dup_symbols (const char *code)
{
  GString *symbols = g_string_new (NULL);

  for (const char *at = code; *at != '\0'; at++)
    {
      gboolean is_elapsed_time = *at == '[' && at[1 + strspn (at + 1, "hHmMsS")] == ']';

      if (is_elapsed_time)
        g_string_append_c (symbols, 'h');

      if (*at == '"' || *at == '[')
        at = strchr (at + 1, *at == '"' ? '"' : ']');
      else if (strchr ("\\_*", *at) != NULL && at[1] != '\0')
        at++;
      else
        g_string_append_c (symbols, g_ascii_tolower (*at));

      if (at == NULL)
        break;
    }

  return g_string_free (symbols, FALSE);
}

gboolean
scope_number_format_code_is_date (const char *code)
{
  g_autofree char *symbols = dup_symbols (code);

  /* Some writers leave a unit unquoted, as in "0.0 days". */
  if (strpbrk (symbols, "0#?") != NULL && strchr (symbols, ':') == NULL)
    return FALSE;

  /* Beside hours or seconds, an m stands for minutes. */
  return strpbrk (symbols, "dy") != NULL ||
         (strchr (symbols, 'm') != NULL && strpbrk (symbols, "hs") == NULL);
}
