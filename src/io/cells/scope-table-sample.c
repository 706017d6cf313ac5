#include "io/cells/scope-table-sample.h"

#define MOST_LINES 200
#define FEWEST_LINES 3
#define MOST_BYTES (1 << 20)
#define ENOUGH_BYTES (128 << 10)

static const char *
skip_line (const char *text)
{
  const char *end = text + strcspn (text, "\n");

  return end + (*end == '\n');
}

const char *
scope_table_skip_lines (const ScopeSource *source)
{
  const char *text = source->text->str;

  for (int n = scope_settings_get_int (source->options, "skip"); n > 0; n--)
    text = skip_line (text);
  return text;
}

ScopeTable *
scope_table_read_with (ScopeSource *source, char separator, guint n_skipped, GError **error)
{
  g_autoptr (ScopeSettings) options = scope_settings_copy (source->options);
  ScopeTable *table;

  g_object_set (options, "skip", n_skipped, NULL);
  if (separator != '\0')
    g_object_set (options, "separator", separator, NULL);

  SCOPE_SWAP (ScopeSettings *, source->options, options);
  table = scope_table_read (source, SCOPE_TABLE_OF_NAMES, error);
  SCOPE_SWAP (ScopeSettings *, source->options, options);
  return table;
}

/* The sample should not end within a quoted cell of several lines. */
static const char *
find_end (const char *start)
{
  const char *end = start;
  const char *balanced = NULL;
  gboolean in_quotes = FALSE;

  for (guint n = 0;
       *end != '\0' && n < MOST_LINES && (n < FEWEST_LINES || end - start < ENOUGH_BYTES); n++)
    {
      for (const char *next = skip_line (end); end < next; end++)
        {
          if (end - start >= MOST_BYTES && !in_quotes && g_ascii_isalnum (*end))
            return end;
          in_quotes ^= *end == '"';
        }
      if (!in_quotes && n + 1 >= FEWEST_LINES)
        balanced = end;
    }

  return balanced != NULL ? balanced : end;
}

ScopeTableSample *
scope_table_sample_new (const ScopeSource *source, const char *start, char separator)
{
  g_autoptr (ScopeTableSample) self = g_new0 (ScopeTableSample, 1);

  self->source.text = g_string_new_len (start, find_end (start) - start);
  self->source.options = g_object_ref (source->options);
  self->source.reading = scope_reading_new (source->reading->name);
  self->source.sheet = source->sheet;
  self->table = scope_table_read_with (&self->source, separator, 0, NULL);
  return self->table != NULL ? g_steal_pointer (&self) : NULL;
}

void
scope_table_sample_free (ScopeTableSample *self)
{
  g_clear_pointer (&self->table, scope_table_free);
  scope_source_clear (&self->source);
  g_free (self);
}
