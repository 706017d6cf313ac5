#include "core/order/scope-column-groups.h"

#include "core/util/scope-union-find.h"

static void
clear_box (gpointer box)
{
  g_free ((gpointer) ((ScopeColumnOrderBox *) box)->columns);
}

static ScopeColumnGroup *
group_new (void)
{
  ScopeColumnGroup *group = g_new0 (ScopeColumnGroup, 1);

  group->columns = g_array_new (FALSE, FALSE, sizeof (guint));
  group->boxes = g_array_new (FALSE, FALSE, sizeof (ScopeColumnOrderBox));
  g_array_set_clear_func (group->boxes, clear_box);
  return group;
}

static void
group_free (gpointer data)
{
  ScopeColumnGroup *group = data;

  g_array_unref (group->columns);
  g_array_unref (group->boxes);
  g_free (group);
}

static gboolean
links_columns (const ScopeColumnDistances *cities, const ScopeColumnOrderBox *box)
{
  return box->n_columns < cities->n_columns - cities->widths[0];
}

/* Gives each city one that stands for all its group. */
static guint *
find_roots (const ScopeColumnDistances *cities, const ScopeColumnOrderBox *boxes)
{
  guint *parents = scope_indices_new (cities->n);

  for (const ScopeColumnOrderBox *box = boxes; box < boxes + cities->n_boxes; box++)
    {
      guint root = scope_union_find_root (parents, cities->city_of[box->columns[0]]);

      for (guint i = 1; links_columns (cities, box) && i < box->n_columns; i++)
        parents[scope_union_find_root (parents, cities->city_of[box->columns[i]])] = root;
    }

  for (guint city = 0; city < cities->n; city++)
    parents[city] = scope_union_find_root (parents, city);
  return parents;
}

static void
add_box (ScopeColumnGroup *group, const ScopeColumnOrderBox *box, const guint *index_in_group)
{
  guint *columns = g_new (guint, box->n_columns);
  ScopeColumnOrderBox copy = { columns, box->n_columns, box->weight };

  for (guint i = 0; i < box->n_columns; i++)
    columns[i] = index_in_group[box->columns[i]];
  g_array_append_val (group->boxes, copy);
}

GPtrArray *
scope_column_groups_new (const ScopeColumnDistances *cities, const ScopeColumnOrderBox *boxes)
{
  g_autofree guint *roots = find_roots (cities, boxes);
  g_autofree guint *group_at_root = g_new0 (guint, cities->n);
  g_autofree guint *index_in_group = g_new0 (guint, cities->n_columns);
  g_autofree gboolean *is_seen = g_new0 (gboolean, cities->n);
  GPtrArray *groups = g_ptr_array_new_with_free_func (group_free);

  for (guint city = 0; city < cities->n; city++)
    group_at_root[city] = SCOPE_NONE;

  for (guint column = 0; column < cities->n_columns; column++)
    {
      guint city = cities->city_of[column];
      ScopeColumnGroup *group;

      if (city == 0)
        continue;
      if (group_at_root[roots[city]] == SCOPE_NONE)
        {
          group_at_root[roots[city]] = groups->len;
          g_ptr_array_add (groups, group_new ());
        }

      group = groups->pdata[group_at_root[roots[city]]];
      index_in_group[column] = group->columns->len;
      g_array_append_val (group->columns, column);
      group->n_cities += !is_seen[city];
      is_seen[city] = TRUE;
    }

  for (const ScopeColumnOrderBox *box = boxes; box < boxes + cities->n_boxes; box++)
    if (links_columns (cities, box))
      add_box (groups->pdata[group_at_root[roots[cities->city_of[box->columns[0]]]]], box,
               index_in_group);
  return groups;
}
