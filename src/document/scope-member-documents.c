#include "document/scope-member-documents.h"

#include <glib/gi18n.h>

#define HEADER "element,set\n"

static void
append_cell (GString *table, const char *text, char end)
{
  g_autoptr (GString) cell = g_string_new (text);

  g_string_replace (cell, "\"", "\"\"", 0);
  g_string_append_printf (table, "\"%s\"%c", cell->str, end);
}

/* Returns a document whose one input is the table. */
static ScopeDocument *
new_long_table (const char *name, const GString *table)
{
  ScopeDocument *document = scope_document_new ();
  ScopeInput *input = scope_input_new_for_text (name, table->str);

  scope_input_set_option (input, "shape", SCOPE_FORMAT_LONG, NULL);
  scope_input_list_take (document->inputs, input);
  return document;
}

ScopeDocument *
scope_document_new_for_members (const ScopeMembers *members, const ScopeSets *sets)
{
  g_autoptr (GHashTable) wanted = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GString) table = g_string_new (HEADER);
  ScopeDocument *document;

  g_return_val_if_fail (members != NULL && sets != NULL, NULL);

  for (guint g = 0; g < members->groups->len; g++)
    {
      const GPtrArray *names = g_array_index (members->groups, ScopeMemberGroup, g).names;

      for (guint i = 0; i < names->len; i++)
        g_hash_table_add (wanted, names->pdata[i]);
    }

  for (guint s = 0; s < scope_sets_get_count (sets); s++)
    {
      g_autoptr (GPtrArray) names = scope_sets_list_members (sets, s);

      for (guint i = 0; i < names->len; i++)
        if (g_hash_table_contains (wanted, names->pdata[i]))
          {
            append_cell (table, names->pdata[i], ',');
            append_cell (table, scope_sets_get (sets, s)->name, '\n');
          }
    }

  document = new_long_table (_ ("Selected members"), table);
  for (guint k = 0; document->kind == NULL && k < scope_kinds_get_count (); k++)
    if (scope_kinds_get (k)->element_list != NULL)
      {
        document->kind = scope_kinds_get (k);
        document->kind->element_list->turn_on (
            scope_document_get_settings (document, document->kind));
      }

  return document;
}

ScopeDocument *
scope_document_new_for_groups (const ScopeMembers *members, const char *name)
{
  g_autoptr (GString) table = g_string_new (HEADER);

  g_return_val_if_fail (members != NULL && name != NULL, NULL);

  for (guint g = 0; g < members->groups->len; g++)
    {
      const ScopeMemberGroup *group = &g_array_index (members->groups, ScopeMemberGroup, g);

      for (guint i = 0; group->is_set && i < group->names->len; i++)
        {
          append_cell (table, group->names->pdata[i], ',');
          append_cell (table, group->title, '\n');
        }
    }

  return g_str_equal (table->str, HEADER) ? NULL : new_long_table (name, table);
}
