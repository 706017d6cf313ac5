#include "figure/scope-facts.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"

#define MOST_LISTED 30

static void
clear_fact (gpointer data)
{
  ScopeFact *fact = data;

  g_free (fact->label);
  g_free (fact->value);
}

ScopeFacts *
scope_facts_new (void)
{
  ScopeFacts *self = g_new0 (ScopeFacts, 1);

  self->items = g_array_new (FALSE, FALSE, sizeof (ScopeFact));
  g_array_set_clear_func (self->items, clear_fact);
  return self;
}

void
scope_facts_free (ScopeFacts *self)
{
  g_free (self->title);
  g_array_unref (self->items);
  g_free (self);
}

void
scope_facts_add (ScopeFacts *self, const char *label, const char *format, ...)
{
  ScopeFact fact = { .label = g_strdup (label) };
  va_list args;

  va_start (args, format);
  fact.value = g_strdup_vprintf (format, args);
  va_end (args);

  g_array_append_val (self->items, fact);
}

void
scope_facts_add_size (ScopeFacts *self, const char *label, double size)
{
  scope_facts_add (self, label, "%s", scope_format_size (size).text);
}

void
scope_facts_add_list (ScopeFacts *self, const char *label, const GPtrArray *strings)
{
  g_autofree char *list = scope_format_list (strings, MOST_LISTED);

  scope_facts_add (self, label, "%s", list);
}

void
scope_facts_add_totals (ScopeFacts *self,
                        const ScopeSets *sets,
                        const ScopeIntersections *intersections)
{
  scope_facts_add_size (self, _ ("Sets"), scope_sets_get_count (sets));
  scope_facts_add_size (self, _ ("Elements"), scope_sets_get_union_size (sets));
  scope_facts_add_size (self, _ ("Intersections"), intersections->n_items);
}

char *
scope_facts_to_string (const ScopeFacts *self)
{
  GString *text = g_string_new (self->title);

  for (guint i = 0; i < self->items->len; i++)
    {
      const ScopeFact *fact = &g_array_index (self->items, ScopeFact, i);

      if (text->len > 0)
        g_string_append_c (text, '\n');
      g_string_append_printf (text, _ ("%s: %s"), fact->label, fact->value);
    }

  return g_string_free (text, FALSE);
}
