#include "core/util/scope-format.h"

#include <glib/gi18n.h>
#include <math.h>

/* From here up, a number is written with an exponent. */
#define LARGEST_PLAIN 1e15

static ScopeNumber
localize (const char *plain)
{
  g_autoptr (GString) text = g_string_new (NULL);
  gsize n_whole = strcspn (plain, ".e");
  ScopeNumber number;

  for (gsize i = 0; plain[i] != '\0'; i++)
    {
      if (i > 0 && i < n_whole && (n_whole - i) % 3 == 0 && g_ascii_isdigit (plain[i - 1]))
        g_string_append (text, C_ ("thousands separator", ","));

      if (plain[i] == '.')
        g_string_append (text, C_ ("decimal mark", "."));
      else
        g_string_append_c (text, plain[i]);
    }

  g_strlcpy (number.text, text->str, sizeof number.text);
  return number;
}

ScopeNumber
scope_format_decimal (double value, guint n_decimals)
{
  char format[16];
  char plain[G_ASCII_DTOSTR_BUF_SIZE];

  g_snprintf (format, sizeof format, "%%.%uf", n_decimals);
  return localize (g_ascii_formatd (plain, sizeof plain, format, value));
}

ScopeNumber
scope_format_size (double size)
{
  char plain[G_ASCII_DTOSTR_BUF_SIZE];
  gboolean whole = size == floor (size) || fabs (size) >= 1000;

  if (whole && fabs (size) < LARGEST_PLAIN)
    return scope_format_decimal (size, 0);

  return localize (g_ascii_formatd (plain, sizeof plain, "%.4g", size));
}

ScopeNumber
scope_format_percent (double fraction)
{
  ScopeNumber number;

  /* Translators: a percentage, such as 12.5% */
  g_snprintf (number.text, sizeof number.text, _ ("%s%%"),
              scope_format_decimal (100 * fraction, 1).text);
  return number;
}

ScopeNumber
scope_format_estimate (double value)
{
  char plain[G_ASCII_DTOSTR_BUF_SIZE];

  if (fabs (value) >= 100 && fabs (value) < 1e7)
    return scope_format_decimal (value, 0);
  return localize (g_ascii_formatd (plain, sizeof plain, "%.3g", value));
}

ScopeNumber
scope_format_log_p (double log_p)
{
  double exponent = floor (log_p);
  double digits = round (10 * pow (10, log_p - exponent)) / 10;
  ScopeNumber number;

  if (isinf (log_p))
    return scope_format_size (0);
  if (digits >= 10)
    {
      digits = 1;
      exponent++;
    }
  if (exponent >= -3)
    return scope_format_size (digits * pow (10, exponent));

  g_snprintf (number.text, sizeof number.text, "%se%" G_GINT64_FORMAT,
              scope_format_size (digits).text, (gint64) exponent);
  return number;
}

static char *
join_first (const GPtrArray *strings, guint n, const char *separator)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < n; i++)
    g_string_append (g_string_append (text, i > 0 ? separator : ""), strings->pdata[i]);
  return g_string_free (text, FALSE);
}

char *
scope_format_join (const GPtrArray *strings, const char *separator)
{
  return join_first (strings, strings->len, separator);
}

GStrv
scope_format_split (const char *text)
{
  GStrv parts = g_strsplit (text != NULL ? text : "", ",", -1);
  guint n = 0;

  for (char **part = parts; *part != NULL; part++)
    if (*g_strstrip (*part) != '\0')
      parts[n++] = *part;
    else
      g_free (*part);

  parts[n] = NULL;
  return parts;
}

static char *
list_first (const GPtrArray *strings, guint n, guint count)
{
  g_autofree char *list = join_first (strings, n, ", ");

  if (count == n)
    return g_steal_pointer (&list);

  /* Translators: a list of names, then how many more there are */
  return g_strdup_printf (_ ("%s and %s more"), list, scope_format_size (count - n).text);
}

char *
scope_format_list (const GPtrArray *strings, guint limit)
{
  return list_first (strings, MIN (strings->len, limit), strings->len);
}

char *
scope_format_examples (const GPtrArray *first, guint count)
{
  return list_first (first, first->len, count);
}

gulong
scope_format_plural (double size)
{
  return size == floor (size) && size < G_MAXUINT32 ? (gulong) size : 2;
}
