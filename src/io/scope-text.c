#include "io/scope-text.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#define BYTE_ORDER_MARK "\xef\xbb\xbf"
#define SNIFFED_BYTES 4096
#define BLOCK_BYTES 64

guint
scope_text_count_lines (const char *text, const char *position)
{
  guint line = 1;

  for (; text < position; text++)
    line += *text == '\n';
  return line;
}

/* Without a mark, UTF-16 shows by the zero half of each ASCII character. */
static const char *
sniff_utf16 (const GString *bytes)
{
  gsize n = MIN (bytes->len, SNIFFED_BYTES);
  gsize n_zeros[2] = { 0, 0 };

  if (g_str_has_prefix (bytes->str, "\xff\xfe"))
    return "UTF-16LE";
  if (g_str_has_prefix (bytes->str, "\xfe\xff"))
    return "UTF-16BE";

  for (gsize i = 0; i < n; i++)
    n_zeros[i % 2] += bytes->str[i] == '\0';

  if (MAX (n_zeros[0], n_zeros[1]) <= n / 16 ||
      8 * MIN (n_zeros[0], n_zeros[1]) > n_zeros[0] + n_zeros[1])
    return NULL;
  return n_zeros[1] > n_zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

static gboolean
convert (ScopeSource *source, const char *encoding, GError **error)
{
  GString *text = source->text;
  gsize n_read = 0;
  gsize length;
  g_autofree char *utf8 = g_convert (text->str, (gssize) text->len, "UTF-8", encoding, &n_read,
                                     &length, NULL);

  if (utf8 == NULL || n_read < text->len)
    return scope_reading_fail (source->reading,
                               scope_text_count_lines (text->str, text->str + n_read), error,
                               SCOPE_ERROR_SYNTAX,
                               _ ("this is not text in %s. Save the file as UTF-8."), encoding);

  g_string_truncate (text, 0);
  g_string_append_len (text, utf8, (gssize) length);
  return TRUE;
}

/* Valid UTF-8 beyond ASCII hardly ever comes about by chance. */
static gboolean
has_utf8_before (const char *text, const char *end)
{
  for (; text < end; text++)
    if ((guchar) *text >= 0x80)
      return TRUE;
  return FALSE;
}

/* Neither a NUL nor a byte beyond ASCII. */
static gboolean
is_plain_block (const char *block)
{
  guchar marks = 0;

  for (guint i = 0; i < BLOCK_BYTES; i++)
    marks |= (guchar) block[i] | (guchar) (block[i] - 1);
  return marks < 0x80;
}

/* As g_utf8_validate_len(), but several times as fast where most is ASCII. */
static gboolean
validate (const GString *text, const char **invalid)
{
  const char *end = text->str + text->len;

  for (const char *at = text->str, *stop; at < end; at = stop)
    {
      stop = at + MIN (end - at, BLOCK_BYTES);
      if (stop - at == BLOCK_BYTES && is_plain_block (at))
        continue;

      while (stop < end && (*stop & 0xc0) == 0x80)
        stop++;
      if (!g_utf8_validate_len (at, stop - at, invalid))
        return FALSE;
    }

  return TRUE;
}

/* Returns the encoding that an XML declaration names, or NULL if there is none or it is Unicode. */
static char *
dup_declared_encoding (const GString *bytes)
{
  g_autoptr (GRegex) regex = NULL;
  g_autoptr (GMatchInfo) match = NULL;

  if (!g_str_has_prefix (bytes->str, "<?xml"))
    return NULL;

  regex = g_regex_new (
      "^<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"'](?i:(?!utf|ucs|unicode|(?:us-)?ascii))([\\w.-]+)",
      G_REGEX_RAW, 0, NULL);
  g_regex_match_full (regex, bytes->str, (gssize) MIN (bytes->len, SNIFFED_BYTES), 0, 0, &match,
                      NULL);
  return g_match_info_matches (match) ? g_match_info_fetch (match, 1) : NULL;
}

/* An editor that saves XML as UTF-8 leaves its declaration of a Latin encoding as it was. */
static gboolean
convert_from_declared (ScopeSource *source, const char *declared, GError **error)
{
  const GString *text = source->text;
  const char *invalid;

  if (!g_regex_match_simple ("8859|latin|125", declared, G_REGEX_CASELESS, 0) ||
      !validate (text, &invalid) || !has_utf8_before (text->str, text->str + text->len))
    return convert (source, declared, error);

  scope_diagnostics_warn (source->reading->diagnostics, 1,
                          _ ("the file declares %s, but is UTF-8 and was read as that"), declared);
  return TRUE;
}

static gboolean
convert_to_utf8 (ScopeSource *source, GError **error)
{
  ScopeEncoding encoding = source->sheet != NULL
                               ? SCOPE_ENCODING_UTF8
                               : scope_settings_get_int (source->options, "encoding");
  const char *name = encoding == SCOPE_ENCODING_AUTO || encoding == SCOPE_ENCODING_UTF16
                         ? sniff_utf16 (source->text)
                         : NULL;
  GString *text = source->text;
  g_autofree char *declared = encoding == SCOPE_ENCODING_AUTO ? dup_declared_encoding (text) : NULL;
  const char *invalid;
  guint line;

  if (name == NULL && encoding > SCOPE_ENCODING_UTF8)
    name = encoding == SCOPE_ENCODING_UTF16 ? "UTF-16LE"
           : encoding == SCOPE_ENCODING_MAC ? "MACINTOSH"
                                            : "WINDOWS-1252";
  if (name != NULL && !convert (source, name, error))
    return FALSE;
  if (name == NULL && declared != NULL && !convert_from_declared (source, declared, error))
    return FALSE;
  if (validate (text, &invalid))
    return TRUE;

  line = scope_text_count_lines (text->str, invalid);
  if (memchr (text->str, '\0', text->len) != NULL)
    return scope_reading_fail (source->reading, line, error, SCOPE_ERROR_SYNTAX,
                               _ ("this is not a text file"));
  if (encoding == SCOPE_ENCODING_UTF8 || has_utf8_before (text->str, invalid))
    return scope_reading_fail (
        source->reading, line, error, SCOPE_ERROR_SYNTAX,
        _ ("this line is not UTF-8. Choose an encoding, or save the file as UTF-8."));

  scope_diagnostics_warn (source->reading->diagnostics, line,
                          _ ("this is not UTF-8, so the file was read as Windows-1252"));
  return convert (source, "WINDOWS-1252", error);
}

/* So that é is one name, whether it was typed as one character or, as on a Mac, as two. */
static void
compose_accents (GString *text)
{
  g_autofree char *composed = memchr (text->str, 0xcc, text->len) != NULL
                                  ? g_utf8_normalize (text->str, -1, G_NORMALIZE_NFC)
                                  : NULL;

  if (composed != NULL)
    g_string_assign (text, composed);
}

static void
unify_line_ends (GString *text)
{
  char *out = memchr (text->str, '\r', text->len);

  if (out == NULL)
    return;

  for (const char *in = out; *in != '\0'; in++)
    if (in[0] != '\r')
      *out++ = in[0];
    else if (in[1] != '\n')
      *out++ = '\n';

  g_string_truncate (text, out - text->str);
}

gboolean
scope_text_decode (ScopeSource *source, GError **error)
{
  GString *text = source->text;

  if (!convert_to_utf8 (source, error))
    return FALSE;

  if (g_str_has_prefix (text->str, BYTE_ORDER_MARK))
    g_string_erase (text, 0, strlen (BYTE_ORDER_MARK));
  unify_line_ends (text);
  if (!source->keeps_accents)
    compose_accents (text);

  /* DOS ended its files with this. */
  if (text->len > 0 && text->str[text->len - 1] == '\x1a')
    g_string_truncate (text, text->len - 1);

  if (text->str[strspn (text->str, " \t\n")] == '\0')
    return scope_reading_fail (source->reading, 0, error, SCOPE_ERROR_EMPTY,
                               _ ("the file is empty"));
  return TRUE;
}

static inline gboolean
is_blank (const char *character)
{
  gunichar code;

  if ((guchar) *character < 0x80)
    return g_ascii_isspace (*character);

  /* Pasted text brings zero-width spaces, and joined files bring their marks. */
  code = g_utf8_get_char (character);
  return g_unichar_isspace (code) || code == 0x200b || code == 0xfeff;
}

char *
scope_text_trim (char *start, char *end)
{
  if (start < end && *start == ' ')
    start++;

  /* Nearly every text has a visible ASCII character at both ends. */
  if (start < end && g_ascii_isgraph (*start) && g_ascii_isgraph (end[-1]))
    {
      *end = '\0';
      return start;
    }

  while (start < end && is_blank (start))
    start = g_utf8_next_char (start);

  while (end > start)
    {
      char *last = (guchar) end[-1] < 0x80 ? end - 1 : g_utf8_prev_char (end);

      if (!is_blank (last))
        break;
      end = last;
    }

  *end = '\0';
  return start;
}

char *
scope_text_unquote (char *text)
{
  gsize length = strlen (text);

  return length >= 2 && text[0] == '"' && text[length - 1] == '"'
             ? scope_text_trim (text + 1, text + length - 1)
             : text;
}

char *
scope_text_dup_start (const GString *text, gsize n_bytes)
{
  gsize length = MIN (text->len, n_bytes);

  while (length < text->len && length > 0 && text->str[length - 1] != '\n')
    length--;
  return g_strndup (text->str, length);
}

char *
scope_text_take_line (char **cursor)
{
  char *line = *cursor;
  char *end = line + strcspn (line, "\n");

  if (*line == '\0')
    return NULL;

  *cursor = end + (*end == '\n');
  *end = '\0';
  return line;
}

/* Reads a plain decimal whose digits and power of ten are both exact as doubles, so that one
 * division rounds as strtod() does (Clinger 1990). Returns FALSE for any other text. */
static gboolean
read_short_decimal (const char *text, double *number)
{
  const char *at = text + (*text == '-');
  gboolean is_fraction = FALSE;
  double digits = 0;
  double divisor = 1;

  if (!g_ascii_isdigit (*at))
    return FALSE;

  for (; *at != '\0'; at++)
    {
      if (*at == '.' && !is_fraction)
        {
          is_fraction = TRUE;
          continue;
        }
      if (!g_ascii_isdigit (*at) || digits >= 9e14 || divisor >= 1e22)
        return FALSE;

      digits = 10 * digits + (*at - '0');
      divisor *= is_fraction ? 10 : 1;
    }

  *number = (*text == '-' ? -digits : digits) / divisor;
  return TRUE;
}

gboolean
scope_text_to_number (const char *text, double *number)
{
  char copy[64];
  char *end;

  if (read_short_decimal (text, number))
    return TRUE;
  if (*text == '\0' || text[strspn (text, "0123456789+-.,eE")] != '\0' ||
      g_strlcpy (copy, text, sizeof copy) >= sizeof copy)
    return FALSE;

  *number = g_ascii_strtod (g_strdelimit (copy, ",", '.'), &end);
  return *end == '\0' && isfinite (*number);
}

gboolean
scope_text_is_one_of (const char *text, const char *words)
{
  g_autofree char *folded = g_utf8_strdown (text, -1);
  gsize length = 0;

  for (const char *in = folded; *in != '\0'; in++)
    if (strchr (" ._-", *in) == NULL)
      folded[length++] = *in;

  for (;; words++)
    {
      gsize word_length = strcspn (words, "|");

      if (word_length == length && memcmp (words, folded, length) == 0)
        return TRUE;

      words += word_length;
      if (*words == '\0')
        return FALSE;
    }
}
