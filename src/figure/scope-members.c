#include "figure/scope-members.h"

#include <string.h>

static void
clear_group (gpointer data)
{
  ScopeMemberGroup *group = data;

  g_free (group->title);
  g_ptr_array_unref (group->names);
}

static const ScopeMemberGroup *
group_at (const ScopeMembers *self, guint group)
{
  return &g_array_index (self->groups, ScopeMemberGroup, group);
}

ScopeMembers *
scope_members_new (void)
{
  ScopeMembers *self = g_new0 (ScopeMembers, 1);

  self->groups = g_array_new (FALSE, FALSE, sizeof (ScopeMemberGroup));
  g_array_set_clear_func (self->groups, clear_group);
  return self;
}

void
scope_members_free (ScopeMembers *self)
{
  g_array_unref (self->groups);
  g_free (self);
}

GPtrArray *
scope_members_add_group (ScopeMembers *self, const char *title)
{
  ScopeMemberGroup group = { g_strdup (title), g_ptr_array_new () };

  g_array_append_val (self->groups, group);
  return group.names;
}

GPtrArray *
scope_members_add_set (ScopeMembers *self, const char *title)
{
  GPtrArray *names = scope_members_add_group (self, title);

  g_array_index (self->groups, ScopeMemberGroup, self->groups->len - 1).is_set = TRUE;
  return names;
}

void
scope_members_add_intersection (ScopeMembers *self,
                                const ScopeSets *sets,
                                const ScopeIntersection *intersection)
{
  g_autofree char *title = scope_sets_dup_name (sets, intersection->sets, intersection->degree);

  g_ptr_array_extend_and_steal (scope_members_add_group (self, title),
                                scope_intersection_list_members (intersection, sets));
}

void
scope_members_add_overlap (ScopeMembers *self,
                           const ScopeSets *sets,
                           const ScopeIntersections *intersections,
                           const guint *indices,
                           guint n)
{
  for (guint i = 0; i < intersections->n_items; i++)
    if (scope_intersection_has_sets (&intersections->items[i], indices, n))
      scope_members_add_intersection (self, sets, &intersections->items[i]);
}

gboolean
scope_name_matches (const char *name, const char *folded)
{
  gsize length = strlen (folded);
  g_autofree char *folded_name = NULL;

  /* A search runs over a million names at each key, and nearly all are ASCII. */
  if (g_str_is_ascii (name))
    {
      for (; *name != '\0'; name++)
        if (g_ascii_tolower (*name) == *folded && g_ascii_strncasecmp (name, folded, length) == 0)
          return TRUE;
      return length == 0;
    }

  folded_name = g_utf8_casefold (name, -1);
  return strstr (folded_name, folded) != NULL;
}

ScopeMembers *
scope_members_filter (const ScopeMembers *self, const char *text)
{
  g_autofree char *folded = NULL;
  ScopeMembers *found;

  g_return_val_if_fail (self != NULL, NULL);

  folded = g_utf8_casefold (text, -1);
  found = scope_members_new ();
  for (guint g = 0; g < self->groups->len; g++)
    {
      const ScopeMemberGroup *group = group_at (self, g);
      GPtrArray *names = NULL;

      for (guint i = 0; i < group->names->len; i++)
        {
          if (*folded != '\0' && !scope_name_matches (group->names->pdata[i], folded))
            continue;
          if (names == NULL)
            names = group->is_set ? scope_members_add_set (found, group->title)
                                  : scope_members_add_group (found, group->title);
          g_ptr_array_add (names, group->names->pdata[i]);
        }
    }

  return found;
}

guint
scope_members_get_count (const ScopeMembers *self)
{
  guint count = 0;

  g_return_val_if_fail (self != NULL, 0);

  for (guint g = 0; g < self->groups->len; g++)
    count += group_at (self, g)->names->len;
  return count;
}

GPtrArray *
scope_members_list_names (const ScopeMembers *self)
{
  GPtrArray *names = g_ptr_array_new ();

  for (guint g = 0; g < self->groups->len; g++)
    g_ptr_array_extend (names, group_at (self, g)->names, NULL, NULL);
  return names;
}

static void
write_rows (const ScopeMembers *self, GString *tsv, gboolean with_groups)
{
  for (guint g = 0; g < self->groups->len; g++)
    for (guint i = 0; i < group_at (self, g)->names->len; i++)
      {
        scope_tsv_add_text (tsv, group_at (self, g)->names->pdata[i]);
        if (with_groups)
          scope_tsv_add_text (tsv, group_at (self, g)->title);
        scope_tsv_end_row (tsv);
      }
}

char *
scope_members_to_list (const ScopeMembers *self)
{
  GString *tsv;

  g_return_val_if_fail (self != NULL, NULL);

  tsv = g_string_new (NULL);
  write_rows (self, tsv, FALSE);
  return g_string_free (tsv, FALSE);
}

GBytes *
scope_members_to_table (const ScopeMembers *self)
{
  GString *tsv;

  g_return_val_if_fail (self != NULL, NULL);

  tsv = g_string_new ("member\tgroup\n");
  write_rows (self, tsv, TRUE);
  return g_string_free_to_bytes (tsv);
}

GStrv
scope_members_dup_names (const ScopeMembers *self)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GStrvBuilder) names = g_strv_builder_new ();

  for (guint g = 0; g < self->groups->len; g++)
    for (guint i = 0; i < group_at (self, g)->names->len; i++)
      if (g_hash_table_add (seen, group_at (self, g)->names->pdata[i]))
        g_strv_builder_add (names, group_at (self, g)->names->pdata[i]);
  return g_strv_builder_end (names);
}
