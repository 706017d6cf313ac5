/* RainBio in words and numbers. */

#include "figure/kinds/rainbio/scope-rainbio-private.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"

static ScopeFigureClass *
get_parent_class (ScopeFigure *figure)
{
  return g_type_class_peek_parent (SCOPE_FIGURE_GET_CLASS (figure));
}

static void
summarize (ScopeFigure *figure, ScopeInfoList *info)
{
  ScopeRainbio *self = SCOPE_RAINBIO (figure);
  const ScopeColumnOrder *order = self->layout->order;

  scope_info_list_add_totals (info, self->result->shown.sets, self->result->shown.intersections);
  scope_info_list_add_size (info, _ ("Threshold"), self->result->clustering->threshold);
  scope_info_list_add_size (info, _ ("Boxes"), self->layout->n_boxes);
  scope_info_list_add_size (info, _ ("Holes"), order->n_holes);

  if (order->cost == order->lower_bound)
    scope_info_list_add (info, _ ("Order"), "%s", _ ("proven best"));
  else
    scope_info_list_add (
        info, _ ("Order"), _ ("at most %s of the holes avoidable"),
        scope_format_percent (1 - (double) order->lower_bound / (double) order->cost).text);
}

static char *
dup_box_name (const ScopeRainbio *self, guint box)
{
  return scope_sets_dup_mask_name (self->result->shown.sets,
                                   scope_rainbio_get_cluster (self, box)->sets);
}

static void
describe_set (const ScopeRainbio *self, guint set, ScopeInfoList *info)
{
  guint n_before = 0;
  guint n_after = 0;

  for (guint i = 0; i < self->result->shown.intersections->n_items; i++)
    n_before += scope_mask_has (
        scope_intersection_get_mask (&self->result->shown.intersections->items[i]), set);
  for (guint b = 0; b < self->layout->n_boxes; b++)
    n_after += scope_mask_has (scope_rainbio_get_cluster (self, b)->sets, set);

  info->title = g_strdup (scope_sets_get (self->result->shown.sets, set)->name);
  scope_info_list_add_size (info, _ ("Elements"),
                            scope_sets_get (self->result->shown.sets, set)->size);
  scope_info_list_add_size (info, _ ("Intersections before clustering"), n_before);
  scope_info_list_add_size (info, _ ("Boxes after clustering"), n_after);
}

static void
describe (ScopeFigure *figure, guint id, ScopeInfoList *info)
{
  ScopeRainbio *self = SCOPE_RAINBIO (figure);
  guint index = SCOPE_ID_INDEX (id);

  if (SCOPE_ID_KIND (id) == SCOPE_RAINBIO_HEADER)
    {
      describe_set (self, index, info);
    }
  else if (SCOPE_ID_KIND (id) == SCOPE_RAINBIO_CHECKBOX)
    {
      info->title = g_strdup_printf (_ ("Fade the boxes without %s"),
                                     scope_sets_get (self->result->shown.sets, index)->name);
    }
  else
    {
      const ScopeCluster *cluster = scope_rainbio_get_cluster (self, index);

      info->title = dup_box_name (self, index);
      scope_info_list_add_size (info, _ ("Shown in this box"), cluster->size);
      scope_info_list_add_size (info, _ ("In these sets and no other"), cluster->exclusive);
      scope_info_list_add_size (info, _ ("In all these sets, whatever else"), cluster->inclusive);
    }
}

static gboolean
get_part (ScopeFigure *figure, guint id, ScopePart *part)
{
  const ScopeRainbio *self = SCOPE_RAINBIO (figure);
  gboolean is_box = SCOPE_ID_KIND (id) == SCOPE_RAINBIO_BOX;
  guint index = SCOPE_ID_INDEX (id);

  if (index >=
      (is_box ? self->result->layout->n_boxes : scope_sets_get_count (self->result->shown.sets)))
    return FALSE;

  if (is_box)
    scope_part_init_mask (part, scope_rainbio_get_cluster (self, index)->sets,
                          scope_rainbio_get_cluster (self, index)->exclusive);
  else
    scope_part_init_set (part, index);
  return TRUE;
}

/* A box also shows the intersections that were clustered into it. */
static void
list_members (ScopeFigure *figure, guint id, ScopeMembers *members)
{
  const ScopeRainbioResult *result = SCOPE_RAINBIO (figure)->result;
  const ScopeIntersections *all = result->shown.intersections;

  if (SCOPE_ID_KIND (id) != SCOPE_RAINBIO_BOX)
    {
      get_parent_class (figure)->list_members (figure, id, members);
      return;
    }

  for (guint i = 0; i < all->n_items; i++)
    if (scope_clustering_shows (result->clustering, SCOPE_ID_INDEX (id),
                                scope_intersection_get_mask (&all->items[i])))
      scope_members_add_intersection (members, result->shown.sets, &all->items[i]);
}

/* Boxes come highest degree first, so the first within the sets is one that shows them. */
static guint
locate (ScopeFigure *figure, const ScopeSelection *selection)
{
  const ScopeRainbio *self = SCOPE_RAINBIO (figure);
  g_autoptr (GArray) found = scope_figure_find_selected_sets (figure, selection,
                                                              self->result->shown.sets);
  ScopeMask sets = scope_intersection_get_mask (
      &(ScopeIntersection){ (gpointer) found->data, found->len });

  if (sets == 0 || selection->kind == SCOPE_SELECTION_SET)
    return get_parent_class (figure)->locate (figure, selection);

  for (guint b = 0; b < self->layout->n_boxes; b++)
    if (scope_mask_contains (sets, scope_rainbio_get_cluster (self, b)->sets))
      return SCOPE_ID (SCOPE_RAINBIO_BOX, b);
  return 0;
}

static void
write_json (ScopeFigure *figure, JsonObject *report)
{
  ScopeRainbio *self = SCOPE_RAINBIO (figure);
  JsonArray *boxes;

  scope_box_layout_write_columns (self->layout, self->result->shown.sets, report);
  scope_json_set_number (report, "threshold", self->result->clustering->threshold);
  scope_json_set_number (report, "holes", self->layout->order->n_holes);
  json_object_set_boolean_member (report, "optimal",
                                  self->layout->order->cost == self->layout->order->lower_bound);
  boxes = scope_json_add_array (report, "boxes");

  for (guint b = 0; b < self->layout->n_boxes; b++)
    {
      const ScopeCluster *cluster = scope_rainbio_get_cluster (self, b);
      JsonObject *entry = scope_json_append_object (boxes);

      scope_box_layout_write_box (self->layout, self->result->shown.sets, b, entry);
      scope_json_set_number (entry, "count", cluster->size);
      scope_json_set_number (entry, "exclusive", cluster->exclusive);
      scope_json_set_number (entry, "inclusive", cluster->inclusive);
    }
}

static void
write_members (ScopeFigure *figure, guint box, GString *tsv, GString *start)
{
  g_autoptr (ScopeMembers) members = scope_figure_list_members (figure,
                                                                SCOPE_ID (SCOPE_RAINBIO_BOX, box));
  gsize length = start->len;

  for (guint g = 0; g < members->groups->len; g++)
    {
      const ScopeMemberGroup *group = &g_array_index (members->groups, ScopeMemberGroup, g);

      scope_tsv_add_text (g_string_truncate (start, length), group->title);
      scope_tsv_add_rows (tsv, start, group->names);
    }
}

static void
write_table (ScopeFigure *figure, GString *tsv, gboolean with_members)
{
  ScopeRainbio *self = SCOPE_RAINBIO (figure);
  g_autoptr (GString) start = g_string_new (NULL);

  g_string_append_printf (tsv, "box\tdegree\tcount\texclusive\tinclusive%s\n",
                          with_members ? "\tintersection\tmember" : "");

  for (guint b = 0; b < self->layout->n_boxes; b++)
    {
      const ScopeCluster *cluster = scope_rainbio_get_cluster (self, b);
      g_autofree char *name = dup_box_name (self, b);

      scope_tsv_add_text (g_string_truncate (start, 0), name);
      scope_tsv_add_number (start, scope_mask_count (cluster->sets));
      scope_tsv_add_number (start, cluster->size);
      scope_tsv_add_number (start, cluster->exclusive);
      scope_tsv_add_number (start, cluster->inclusive);

      if (with_members)
        write_members (figure, b, tsv, start);
      else
        scope_tsv_add_rows (tsv, start, NULL);
    }
}

void
scope_rainbio_install_reports (ScopeFigureClass *klass)
{
  klass->summarize = summarize;
  klass->describe = describe;
  SCOPE_SET_FIGURE_CLASS (klass)->get_part = get_part;
  klass->list_members = list_members;
  klass->locate = locate;
  klass->write_json = write_json;
  klass->write_table = write_table;
}
