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

      info->title = scope_sets_dup_mask_name (self->result->shown.sets, cluster->sets);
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

  scope_box_layout_write_columns (self->layout, self->result->shown.sets, report);
  scope_json_set_number (report, "threshold", self->result->clustering->threshold);
  scope_json_set_number (report, "holes", self->layout->order->n_holes);
  json_object_set_boolean_member (report, "optimal",
                                  self->layout->order->cost == self->layout->order->lower_bound);
  scope_figure_add_json_rows (figure, report, "boxes");
}

enum
{
  FIELD_COLUMNS,
  FIELD_COUNT,
  FIELD_EXCLUSIVE,
  FIELD_INCLUSIVE,
};

static ScopeDatum
get_datum (gpointer data, guint box, guint field)
{
  const ScopeRainbio *self = data;
  const ScopeCluster *cluster = scope_rainbio_get_cluster (self, box);

  if (field == FIELD_COLUMNS)
    return scope_datum_take_names (
        scope_box_layout_list_names (self->layout, self->result->shown.sets, box));
  if (field == FIELD_COUNT)
    return scope_datum_number (cluster->size);
  return scope_datum_number (field == FIELD_EXCLUSIVE ? cluster->exclusive : cluster->inclusive);
}

static void
list_details (gpointer figure, guint box, const ScopeDetails *details)
{
  g_autoptr (ScopeMembers) members = scope_figure_list_members (figure,
                                                                SCOPE_ID (SCOPE_RAINBIO_BOX, box));

  for (guint g = 0; g < members->groups->len; g++)
    {
      const ScopeMemberGroup *group = &g_array_index (members->groups, ScopeMemberGroup, g);

      scope_details_add_names (details, group->title, group->names);
    }
}

static void
list_rows (ScopeFigure *figure, ScopeRows *rows)
{
  static const ScopeColumn sets[] = {
    { SCOPE_PART_SETS, "box", .type = SCOPE_DATUM_NAMES, .only = SCOPE_ROWS_SHEET,
      .separator = " ∩ " },
    { SCOPE_PART_DEGREE, "degree", .only = SCOPE_ROWS_SHEET },
  };
  static const ScopeColumn columns[] = {
    { FIELD_COLUMNS, "columns", .type = SCOPE_DATUM_NAMES, .only = SCOPE_ROWS_JSON },
    { FIELD_COUNT, "count" },
    { FIELD_EXCLUSIVE, "exclusive" },
    { FIELD_INCLUSIVE, "inclusive" },
  };
  static const ScopeColumn details[] = {
    { .key = "intersection", .type = SCOPE_DATUM_TEXT },
    { .key = "member", .type = SCOPE_DATUM_TEXT },
  };

  scope_rows_add_columns (rows, sets, G_N_ELEMENTS (sets), scope_set_figure_get_datum, figure);
  scope_rows_add_columns (rows, columns, G_N_ELEMENTS (columns), get_datum, figure);
  scope_box_layout_add_rows (SCOPE_RAINBIO (figure)->layout, rows);
  if (rows->with_members)
    scope_rows_set_details (rows, details, G_N_ELEMENTS (details), list_details, figure);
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
  klass->list_rows = list_rows;
}
