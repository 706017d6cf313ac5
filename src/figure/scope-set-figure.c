#include "figure/scope-set-figure.h"

#include <glib/gi18n.h>

#include "figure/scope-numbers.h"

G_DEFINE_ABSTRACT_TYPE (ScopeSetFigure, scope_set_figure, SCOPE_TYPE_FIGURE)

void
scope_part_init_set (ScopePart *self, guint set)
{
  self->kind = SCOPE_SELECTION_SET;
  self->sets[0] = set;
  self->item = (ScopeIntersection){ self->sets, 1 };
}

void
scope_part_init_overlap (ScopePart *self, guint first, guint second, double size)
{
  self->kind = SCOPE_SELECTION_OVERLAP;
  self->sets[0] = MIN (first, second);
  self->sets[1] = MAX (first, second);
  self->item = (ScopeIntersection){ self->sets, 2, .size = size };
}

void
scope_part_init_intersection (ScopePart *self, const ScopeIntersection *item)
{
  self->kind = SCOPE_SELECTION_INTERSECTION;
  self->item = *item;
}

void
scope_part_init_mask (ScopePart *self, ScopeMask sets, double size)
{
  self->kind = SCOPE_SELECTION_INTERSECTION;
  self->item = (ScopeIntersection){ self->sets, scope_mask_list (sets, self->sets), .size = size };
}

static gboolean
get_part (ScopeFigure *self, guint id, ScopePart *part)
{
  return SCOPE_SET_FIGURE_GET_CLASS (self)->get_part (self, id, part);
}

const ScopeShownSets *
scope_set_figure_show (ScopeFigure *self, ScopeSets *sets)
{
  ScopeShownSets *shown;

  g_return_val_if_fail (SCOPE_IS_SET_FIGURE (self), NULL);
  g_return_val_if_fail (sets != NULL, NULL);

  shown = scope_figure_get_result (self);
  shown->sets = scope_figure_keep (self, scope_sets_ref (sets), scope_sets_unref);
  shown->intersections = scope_figure_keep (self, scope_intersections_new (sets),
                                            scope_intersections_unref);
  return shown;
}

static gboolean
lay_out (ScopeFigure *self, ScopeProgress *progress, GError **error)
{
  g_autoptr (ScopeSets) sets = scope_figure_select_sets (self, error);

  if (sets == NULL)
    return FALSE;

  scope_progress_begin (progress, _ ("Finding intersections"));
  scope_set_figure_show (self, sets);
  return TRUE;
}

static void
summarize (ScopeFigure *self, ScopeInfoList *info)
{
  const ScopeShownSets *shown = scope_figure_get_result (self);

  scope_info_list_add_totals (info, shown->sets, shown->intersections);
}

void
scope_set_figure_describe (ScopeFigure *self, guint id, ScopeInfoList *info)
{
  const ScopeShownSets *shown = scope_figure_get_result (self);
  ScopePart part;

  if (!get_part (self, id, &part))
    return;

  if (part.item.degree == 0)
    {
      scope_describe_rest (part.item.size, info);
      return;
    }

  info->title = scope_sets_dup_name (shown->sets, part.item.sets, part.item.degree);
  if (part.kind == SCOPE_SELECTION_SET)
    scope_info_list_add_size (info, _ ("Elements"),
                              scope_sets_get (shown->sets, part.item.sets[0])->size);
  else if (part.kind == SCOPE_SELECTION_OVERLAP)
    scope_info_list_add_size (info, _ ("In all these sets, whatever else"), part.item.size);
  else
    scope_info_list_add_size (info, _ ("In these sets and no other"), part.item.size);
}

static void
add_intersection (const ScopeShownSets *shown, const ScopeIntersection *item, ScopeMembers *members)
{
  const ScopeIntersections *all = shown->intersections;
  const ScopeIntersection *found = bsearch (item, all->items, all->n_items, sizeof *item,
                                            scope_intersection_compare);

  if (found != NULL)
    scope_members_add_intersection (members, shown->sets, found);
}

static void
add_overlap (const ScopeShownSets *shown, const ScopeIntersection *item, ScopeMembers *members)
{
  g_autoptr (GArray) parts = NULL;

  if (shown->overlaps == NULL)
    {
      scope_members_add_overlap (members, shown->sets, shown->intersections, item->sets,
                                 item->degree);
      return;
    }

  parts = scope_overlaps_list_parts (shown->overlaps, item->sets, item->degree);
  for (guint i = 0; i < parts->len; i++)
    scope_members_add_intersection (members, shown->sets,
                                    &shown->intersections->items[g_array_index (parts, guint, i)]);
}

static void
list_members (ScopeFigure *self, guint id, ScopeMembers *members)
{
  const ScopeShownSets *shown = scope_figure_get_result (self);
  ScopePart part;

  if (!get_part (self, id, &part))
    return;

  if (part.item.degree == 0)
    scope_figure_list_rest (self, shown->sets, members);
  else if (part.kind == SCOPE_SELECTION_INTERSECTION)
    add_intersection (shown, &part.item, members);
  else
    add_overlap (shown, &part.item, members);
}

static ScopeSelection *
identify (ScopeFigure *self, guint id)
{
  const ScopeShownSets *shown = scope_figure_get_result (self);
  ScopePart part;

  if (!get_part (self, id, &part))
    return NULL;
  return scope_figure_new_selection (self, part.kind, shown->sets, part.item.sets,
                                     part.item.degree);
}

/* An element, an intersection and an overlap of the same sets all lead to one another. */
static guint
locate (ScopeFigure *self, const ScopeSelection *selection)
{
  const ScopeShownSets *shown = scope_figure_get_result (self);
  g_autoptr (GArray) sets = scope_figure_find_selected_sets (self, selection, shown->sets);
  ScopePart part;

  for (guint kind = 1; sets->len > 0 && kind <= SCOPE_LAST_ID_KIND; kind++)
    for (guint i = 0; get_part (self, SCOPE_ID (kind, i), &part); i++)
      if ((part.kind == SCOPE_SELECTION_SET) == (selection->kind == SCOPE_SELECTION_SET) &&
          part.item.degree == sets->len &&
          scope_intersection_has_sets (&part.item, (gpointer) sets->data, sets->len))
        return SCOPE_ID (kind, i);
  return 0;
}

ScopeDatum
scope_set_figure_get_datum (gpointer figure, guint row, guint field)
{
  const ScopeShownSets *shown = scope_figure_get_result (figure);
  ScopePart part;

  if (!get_part (figure, SCOPE_ID (SCOPE_ROW, row), &part))
    g_return_val_if_reached (SCOPE_DATUM_ABSENT);

  if (field == SCOPE_PART_SETS)
    return scope_datum_take_names (
        scope_sets_list_names (shown->sets, part.item.sets, part.item.degree));
  return scope_datum_number (field == SCOPE_PART_DEGREE ? part.item.degree : part.item.size);
}

/* An exclusive intersection that has its members at hand needs no search, which counts in a table
 * of a million rows. */
static GPtrArray *
list_names (ScopeFigure *self, guint id)
{
  const ScopeShownSets *shown = scope_figure_get_result (self);
  g_autoptr (ScopeMembers) members = NULL;
  ScopePart part;

  if (get_part (self, id, &part) && part.kind == SCOPE_SELECTION_INTERSECTION &&
      part.item.n_members > 0)
    return scope_intersection_list_members (&part.item, shown->sets);

  members = scope_figure_list_members (self, id);
  return scope_members_list_names (members);
}

void
scope_set_figure_list_row_members (gpointer figure, guint row, const ScopeDetails *details)
{
  g_autoptr (GPtrArray) names = list_names (figure, SCOPE_ID (SCOPE_ROW, row));

  scope_details_add_names (details, NULL, names);
}

void
scope_set_figure_add_columns (ScopeFigure *self, ScopeRows *rows)
{
  const ScopeShownSets *shown = scope_figure_get_result (self);
  const ScopeColumn columns[] = {
    { SCOPE_PART_SETS, "sets", _ ("In exactly these sets"), SCOPE_DATUM_NAMES, .separator = " ∩ ",
      .expands = TRUE },
    { SCOPE_PART_DEGREE, "degree", _ ("Degree"), .only = SCOPE_ROWS_SCREEN | SCOPE_ROWS_SHEET },
    { SCOPE_PART_SIZE, "count", _ ("Size"), .full_bar = shown->intersections->items[0].size },
  };

  scope_rows_add_columns (rows, columns, G_N_ELEMENTS (columns), scope_set_figure_get_datum, self);
  scope_rows_set_members (rows, scope_set_figure_list_row_members, self);
}

static void
scope_set_figure_class_init (ScopeSetFigureClass *klass)
{
  ScopeFigureClass *figure_class = SCOPE_FIGURE_CLASS (klass);

  figure_class->result_size = sizeof (ScopeShownSets);
  figure_class->lay_out = lay_out;
  figure_class->summarize = summarize;
  figure_class->describe = scope_set_figure_describe;
  figure_class->list_members = list_members;
  figure_class->identify = identify;
  figure_class->locate = locate;
}

static void
scope_set_figure_init (ScopeSetFigure *self)
{
}
