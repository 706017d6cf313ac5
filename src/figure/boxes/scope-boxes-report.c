/* Rainbow boxes in words and numbers. */

#include "figure/boxes/scope-boxes-private.h"

#include <glib/gi18n.h>

#include "core/scope-format.h"

#define MOST_NAMES_IN_TITLE 20

static void
summarize (ScopeFigure *figure, ScopeFacts *facts)
{
  const ScopeBoxes *self = SCOPE_BOXES (figure);
  const ScopeOrder *order = self->pile->order;

  scope_facts_add_size (facts, _("Columns"), order->n_columns);
  scope_facts_add_size (facts, _("Boxes"), self->boxes->n_items);
  scope_facts_add_size (facts, _("Holes"), order->n_holes);

  if (order->cost == order->lower_bound)
    scope_facts_add (facts, _("Order"), "%s", _("proven best"));
  else
    scope_facts_add_size (facts, _("No order has fewer than"), (double) order->lower_bound);
}

static GPtrArray *
list_columns_under (const ScopeBoxes *self, guint box)
{
  g_autoptr (GArray) columns = scope_pile_list_columns (self->pile, box);

  return scope_sets_list_names (self->columns, (gpointer) columns->data, columns->len);
}

static void
describe (ScopeFigure *figure, guint id, ScopeFacts *facts)
{
  const ScopeBoxes *self = SCOPE_BOXES (figure);
  const char *column_word = self->sets_as_columns ? _("Sets") : _("Elements");
  const char *name_word = self->sets_as_columns ? _("Elements") : _("Sets");
  guint index = SCOPE_ID_INDEX (id);

  if (SCOPE_ID_KIND (id) == SCOPE_BOXES_HEADER)
    {
      g_autoptr (GPtrArray) names = scope_sets_list_members (self->columns, index);

      facts->title = g_strdup (scope_sets_get (self->columns, index)->name);
      scope_facts_add_size (facts, name_word, names->len);
      scope_facts_add_list (facts, self->sets_as_columns ? _("Holds") : _("Is in"), names);
    }
  else
    {
      g_autoptr (GPtrArray) names = scope_intersection_list_members (&self->boxes->items[index],
                                                                     self->columns);
      g_autoptr (GPtrArray) columns = list_columns_under (self, index);

      facts->title = scope_format_list (names, MOST_NAMES_IN_TITLE);
      if (names->len > 1)
        scope_facts_add_size (facts, name_word, names->len);
      scope_facts_add_size (facts, column_word, columns->len);
      scope_facts_add_list (facts, self->sets_as_columns ? _("Is in") : _("Holds"), columns);
      scope_facts_add_size (facts, _("Holes"), self->pile->pieces[index]->len - 1);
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
          scope_members_add_group (members, scope_sets_get (self->columns, index)->name),
          scope_sets_list_members (self->columns, index));
    }
  else if (self->sets_as_columns)
    {
      scope_members_add_intersection (members, self->columns, &self->boxes->items[index]);
    }
  else
    {
      g_ptr_array_extend_and_steal (scope_members_add_group (members, _("Elements")),
                                                             list_columns_under (self, index));
      if (self->boxes->items[index].n_members > 1)
        g_ptr_array_extend_and_steal (scope_members_add_group (
            members, _("Sets")),
            scope_intersection_list_members (&self->boxes->items[index], self->columns));
    }
}

static void
write_json (ScopeFigure *figure, JsonObject *report)
{
  const ScopeBoxes *self = SCOPE_BOXES (figure);
  const ScopeOrder *order = self->pile->order;
  JsonArray *boxes;

  scope_pile_write_columns (self->pile, self->columns, report);
  json_object_set_string_member (report, "columns_are",
                                 self->sets_as_columns ? "sets" : "elements");
  json_object_set_int_member (report, "holes", order->n_holes);
  json_object_set_int_member (report, "lower_bound", order->lower_bound);
  json_object_set_boolean_member (report, "optimal", order->cost == order->lower_bound);
  boxes = scope_json_add_array (report, "boxes");

  for (guint b = 0; b < self->boxes->n_items; b++)
    {
      g_autoptr (GPtrArray) names = scope_intersection_list_members (&self->boxes->items[b],
                                                                     self->columns);
      JsonObject *entry = scope_json_append_object (boxes);

      scope_json_set_strings (entry, "sets", names);
      scope_pile_write_box (self->pile, self->columns, b, entry);
    }
}

/* A row for each name in a box; with the members, for each name and column. */
static void
write_table (ScopeFigure *figure, GString *tsv, gboolean with_members)
{
  const ScopeBoxes *self = SCOPE_BOXES (figure);
  g_autoptr (GString) start = g_string_new (NULL);

  g_string_append_printf (tsv, "box\tcolumns\tholes\t%s",
                          self->sets_as_columns ? "element" : "set");
  if (with_members)
    g_string_append_printf (tsv, "\t%s", self->sets_as_columns ? "set" : "element");
  g_string_append_c (tsv, '\n');

  for (guint b = 0; b < self->boxes->n_items; b++)
    {
      g_autoptr (GPtrArray) names = scope_intersection_list_members (&self->boxes->items[b],
                                                                     self->columns);
      g_autoptr (GPtrArray) columns = list_columns_under (self, b);

      for (guint i = 0; i < names->len; i++)
        {
          scope_tsv_add_number (g_string_truncate (start, 0), b + 1);
          scope_tsv_add_number (start, columns->len);
          scope_tsv_add_number (start, self->pile->pieces[b]->len - 1);
          scope_tsv_add_text (start, names->pdata[i]);
          scope_tsv_add_rows (tsv, start, with_members ? columns : NULL);
        }
    }
}

void
scope_boxes_install_reports (ScopeFigureClass *klass)
{
  klass->summarize = summarize;
  klass->describe = describe;
  klass->list_members = list_members;
  klass->write_json = write_json;
  klass->write_table = write_table;
}
