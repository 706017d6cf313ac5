#include "figure/scope-info-list.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"

#define MOST_LISTED 30

static void
clear_fact (gpointer data)
{
  ScopeInfoItem *item = data;

  g_free (item->label);
  g_free (item->value);
}

ScopeInfoList *
scope_info_list_new (void)
{
  ScopeInfoList *self = g_new0 (ScopeInfoList, 1);

  self->items = g_array_new (FALSE, FALSE, sizeof (ScopeInfoItem));
  g_array_set_clear_func (self->items, clear_fact);
  return self;
}

void
scope_info_list_free (ScopeInfoList *self)
{
  g_free (self->title);
  g_array_unref (self->items);
  g_free (self);
}

void
scope_info_list_add (ScopeInfoList *self, const char *label, const char *format, ...)
{
  ScopeInfoItem item = { .label = g_strdup (label) };
  va_list args;

  va_start (args, format);
  item.value = g_strdup_vprintf (format, args);
  va_end (args);

  g_array_append_val (self->items, item);
}

void
scope_info_list_add_size (ScopeInfoList *self, const char *label, double size)
{
  scope_info_list_add (self, label, "%s", scope_format_size (size).text);
}

void
scope_info_list_add_list (ScopeInfoList *self, const char *label, const GPtrArray *strings)
{
  g_autofree char *list = scope_format_list (strings, MOST_LISTED);

  scope_info_list_add (self, label, "%s", list);
}

void
scope_info_list_add_totals (ScopeInfoList *self,
                            const ScopeSets *sets,
                            const ScopeIntersections *intersections)
{
  scope_info_list_add_size (self, _ ("Sets"), scope_sets_get_count (sets));
  scope_info_list_add_size (self, _ ("Elements"), scope_sets_get_union_size (sets));
  scope_info_list_add_size (self, _ ("Intersections"), intersections->n_items);
}

char *
scope_info_list_to_string (const ScopeInfoList *self)
{
  GString *text = g_string_new (self->title);

  for (guint i = 0; i < self->items->len; i++)
    {
      const ScopeInfoItem *item = &g_array_index (self->items, ScopeInfoItem, i);

      if (text->len > 0)
        g_string_append_c (text, '\n');
      g_string_append_printf (text, _ ("%s: %s"), item->label, item->value);
    }

  return g_string_free (text, FALSE);
}
