/* Rainbow boxes in words and numbers. */

#include "figure/kinds/boxes/scope-boxes-private.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"

#define MOST_NAMES_IN_TITLE 20

static void
summarize (ScopeFigure *figure, ScopeInfoList *info)
{
  const ScopeBoxes *self = SCOPE_BOXES (figure);
  const ScopeColumnOrder *order = self->layout->order;

  scope_info_list_add_size (info, _ ("Columns"), order->n_columns);
  scope_info_list_add_size (info, _ ("Boxes"), self->result->boxes->n_items);
  scope_info_list_add_size (info, _ ("Holes"), order->n_holes);

  if (order->cost == order->lower_bound)
    scope_info_list_add (info, _ ("Order"), "%s", _ ("proven best"));
  else
    scope_info_list_add_size (info, _ ("No order has fewer than"), (double) order->lower_bound);
}

static GPtrArray *
list_columns_under (const ScopeBoxes *self, guint box)
{
  return scope_box_layout_list_names (self->layout, self->result->view.columns, box);
}

static GPtrArray *
list_names_in (const ScopeBoxes *self, guint box)
{
  return scope_intersection_list_members (&self->result->boxes->items[box],
                                          self->result->view.columns);
}

static void
describe (ScopeFigure *figure, guint id, ScopeInfoList *info)
{
  const ScopeBoxes *self = SCOPE_BOXES (figure);
  const char *column_word = self->result->view.sets_as_columns ? _ ("Sets") : _ ("Elements");
  const char *name_word = self->result->view.sets_as_columns ? _ ("Elements") : _ ("Sets");
  guint index = SCOPE_ID_INDEX (id);

  if (SCOPE_ID_KIND (id) == SCOPE_BOXES_HEADER)
    {
      g_autoptr (GPtrArray) names = scope_sets_list_members (self->result->view.columns, index);

      info->title = g_strdup (scope_sets_get (self->result->view.columns, index)->name);
      scope_info_list_add_size (info, name_word, names->len);
      scope_info_list_add_list (info,
                                self->result->view.sets_as_columns ? _ ("Holds") : _ ("Is in"),
                                names);
      scope_info_list_add (info, _ ("To compare"), "%s", _ ("click this header, then another"));
    }
  else
    {
      g_autoptr (GPtrArray) names = list_names_in (self, index);
      g_autoptr (GPtrArray) columns = list_columns_under (self, index);

      info->title = scope_format_list (names, MOST_NAMES_IN_TITLE);
      if (names->len > 1)
        scope_info_list_add_size (info, name_word, names->len);
      scope_info_list_add_size (info, column_word, columns->len);
      scope_info_list_add_list (info,
                                self->result->view.sets_as_columns ? _ ("Is in") : _ ("Holds"),
                                columns);
      scope_info_list_add_size (info, _ ("Holes"), self->layout->pieces[index]->len - 1);
      if (names->len == 1)
        scope_membership_view_describe_name (&self->result->view,
                                             self->result->boxes->items[index].members[0], info);
      for (guint i = 0; i < columns->len; i++)
        scope_membership_view_describe_cell (&self->result->view,
                                             self->result->boxes->items[index].members[0],
                                             self->result->boxes->items[index].sets[i], info);
    }
}

static void
list_members (ScopeFigure *figure, guint id, ScopeMembers *members)
{
  const ScopeBoxes *self = SCOPE_BOXES (figure);
  guint index = SCOPE_ID_INDEX (id);

  if (SCOPE_ID_KIND (id) == SCOPE_BOXES_HEADER)
    {
      g_ptr_array_extend_and_steal (
          scope_members_add_group (members,
                                   scope_sets_get (self->result->view.columns, index)->name),
          scope_sets_list_members (self->result->view.columns, index));
    }
  else if (self->result->view.sets_as_columns)
    {
      scope_members_add_intersection (members, self->result->view.columns,
                                      &self->result->boxes->items[index]);
    }
  else
    {
      g_ptr_array_extend_and_steal (scope_members_add_group (members, _ ("Elements")),
                                    list_columns_under (self, index));
      if (self->result->boxes->items[index].n_members > 1)
        g_ptr_array_extend_and_steal (scope_members_add_group (members, _ ("Sets")),
                                      list_names_in (self, index));
    }
}

/* With elements as columns, a column's origin is its element, and a box's members are sets.
 */
static ScopeSelection *
identify (ScopeFigure *figure, guint id)
{
  const ScopeBoxes *self = SCOPE_BOXES (figure);
  guint index = SCOPE_ID_INDEX (id);

  if (SCOPE_ID_KIND (id) == SCOPE_BOXES_HEADER)
    return scope_figure_new_selection (figure,
                                       self->result->view.sets_as_columns ? SCOPE_SELECTION_SET
                                                                          : SCOPE_SELECTION_ELEMENT,
                                       self->result->view.columns, &index, 1);
  if (self->result->view.sets_as_columns)
    return scope_figure_new_selection (figure, SCOPE_SELECTION_INTERSECTION,
                                       self->result->view.sets,
                                       self->result->boxes->items[index].sets,
                                       self->result->boxes->items[index].degree);
  return scope_figure_new_selection (figure, SCOPE_SELECTION_SET, self->result->view.dataset->sets,
                                     self->result->boxes->items[index].members, 1);
}

static guint
locate_among_elements (const ScopeBoxes *self,
                       const ScopeSelection *selection,
                       guint element,
                       const GArray *sets)
{
  for (guint b = 0; selection->kind == SCOPE_SELECTION_SET && b < self->result->boxes->n_items; b++)
    if (bsearch (sets->data, self->result->boxes->items[b].members,
                 self->result->boxes->items[b].n_members, sizeof (guint),
                 scope_indices_compare) != NULL)
      return SCOPE_ID (SCOPE_BOXES_BOX, b);

  for (guint c = 0; selection->kind != SCOPE_SELECTION_SET &&
                    c < scope_sets_get_count (self->result->view.columns);
       c++)
    {
      const ScopeSet *column = scope_sets_get (self->result->view.columns, c);

      if (selection->kind == SCOPE_SELECTION_ELEMENT
              ? column->origin == element
              : column->members->len == sets->len &&
                    memcmp (column->members->data, sets->data, sets->len * sizeof (guint)) == 0)
        return SCOPE_ID (SCOPE_BOXES_HEADER, c);
    }

  return 0;
}

static guint
locate (ScopeFigure *figure, const ScopeSelection *selection)
{
  const ScopeBoxes *self = SCOPE_BOXES (figure);
  g_autoptr (GArray) sets = scope_figure_find_selected_sets (figure, selection,
                                                             self->result->view.sets);
  guint box;

  if (sets->len == 0)
    return 0;
  if (!self->result->view.sets_as_columns)
    {
      for (guint i = 0; i < sets->len; i++)
        g_array_index (sets, guint, i) =
            scope_sets_get (self->result->view.sets, g_array_index (sets, guint, i))->origin;
      return locate_among_elements (self, selection,
                                    scope_figure_find_selected (figure, selection,
                                                                SCOPE_SELECTION_ELEMENT),
                                    sets);
    }
  if (selection->kind == SCOPE_SELECTION_SET)
    return SCOPE_ID (SCOPE_BOXES_HEADER, g_array_index (sets, guint, 0));

  box = scope_intersections_find (self->result->boxes, sets);
  return box != SCOPE_NONE ? SCOPE_ID (SCOPE_BOXES_BOX, box) : 0;
}

static void
write_json (ScopeFigure *figure, JsonObject *report)
{
  const ScopeBoxes *self = SCOPE_BOXES (figure);
  const ScopeColumnOrder *order = self->layout->order;

  scope_box_layout_write_columns (self->layout, self->result->view.columns, report);
  json_object_set_string_member (report, "columns_are",
                                 self->result->view.sets_as_columns ? "sets" : "elements");
  if (self->result->view.category != NULL)
    json_object_set_string_member (report, "category", self->result->view.category);
  json_object_set_int_member (report, "holes", order->n_holes);
  json_object_set_int_member (report, "lower_bound", order->lower_bound);
  json_object_set_boolean_member (report, "optimal", order->cost == order->lower_bound);
  scope_figure_add_json_rows (figure, report, "boxes");
}

enum
{
  FIELD_NAMES,
  FIELD_COLUMNS,
  FIELD_BOX,
  FIELD_N_COLUMNS,
  FIELD_HOLES,
};

static ScopeDatum
get_datum (gpointer data, guint box, guint field)
{
  const ScopeBoxes *self = data;

  switch (field)
    {
    case FIELD_NAMES:
      return scope_datum_take_names (list_names_in (self, box));
    case FIELD_COLUMNS:
      return scope_datum_take_names (list_columns_under (self, box));
    case FIELD_BOX:
      return scope_datum_number (box + 1);
    case FIELD_N_COLUMNS:
      return scope_datum_number (self->result->boxes->items[box].degree);
    default:
      return scope_datum_number (self->layout->pieces[box]->len - 1);
    }
}

static void
list_names (gpointer self, guint box, const ScopeDetails *details)
{
  g_autoptr (GPtrArray) names = list_names_in (self, box);

  scope_details_add_names (details, NULL, names);
}

static void
list_cells (gpointer self, guint box, const ScopeDetails *details)
{
  g_autoptr (GPtrArray) names = list_names_in (self, box);
  g_autoptr (GPtrArray) columns = list_columns_under (self, box);

  for (guint i = 0; i < names->len; i++)
    scope_details_add_names (details, names->pdata[i], columns);
}

/* A sheet has a line for each name in a box; with the members, for each name and column. */
static void
list_rows (ScopeFigure *figure, ScopeRows *rows)
{
  static const ScopeColumn columns[] = {
    { FIELD_NAMES, "sets", .type = SCOPE_DATUM_NAMES, .only = SCOPE_ROWS_JSON },
    { FIELD_COLUMNS, "columns", .type = SCOPE_DATUM_NAMES, .only = SCOPE_ROWS_JSON },
    { FIELD_BOX, "box", .only = SCOPE_ROWS_SHEET },
    { FIELD_N_COLUMNS, "columns", .only = SCOPE_ROWS_SHEET },
    { FIELD_HOLES, "holes", .only = SCOPE_ROWS_SHEET },
  };
  ScopeBoxes *self = SCOPE_BOXES (figure);
  gboolean sets_as_columns = self->result->view.sets_as_columns;
  const ScopeColumn details[] = {
    { .key = sets_as_columns ? "element" : "set", .type = SCOPE_DATUM_TEXT },
    { .key = sets_as_columns ? "set" : "element", .type = SCOPE_DATUM_TEXT },
  };

  scope_rows_add_columns (rows, columns, G_N_ELEMENTS (columns), get_datum, self);
  scope_box_layout_add_rows (self->layout, rows);
  if (rows->with_members)
    scope_rows_set_details (rows, details, 2, list_cells, self);
  else
    scope_rows_set_details (rows, details, 1, list_names, self);
}

void
scope_boxes_install_reports (ScopeFigureClass *klass)
{
  klass->summarize = summarize;
  klass->describe = describe;
  klass->list_members = list_members;
  klass->identify = identify;
  klass->locate = locate;
  klass->write_json = write_json;
  klass->list_rows = list_rows;
}
