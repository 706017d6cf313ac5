#include "figure/diagram/scope-diagram.h"

#include <glib/gi18n.h>

#include "core/sets/scope-categories.h"
#include "figure/scope-palette.h"

static const ScopeSetting label_settings[] = {
  { .include = scope_palette_settings },
  { .include = scope_number_settings },
  { "totals", SCOPE_SETTING_SWITCH, N_ ("Totals"), N_ ("Write each set’s size after its name") },
  { "name-members", SCOPE_SETTING_SWITCH, N_ ("Name members"),
    N_ ("Write the members’ names in regions that have at most 10") },
  { NULL },
};

static const ScopeSetting size_settings[] = {
  { .include = scope_rest_settings },
  { "size", SCOPE_SETTING_INTEGER, N_ ("Size"),
    N_ ("The longer side of the diagram in millimetres, without its "
        "labels; 0 to suit the page"),
    N_ ("MM"), .range = { 0, 1000 }, .steps = { 120, 10 } },
  { "name-size", SCOPE_SETTING_INTEGER, N_ ("Name size"),
    N_ ("The size of the sets’ names in points; 0 for none, and -1 to suit the page"), N_ ("PT"),
    .range = { -1, 48 }, .usual = -1 },
  { "number-size", SCOPE_SETTING_INTEGER, N_ ("Number size"),
    N_ ("The size of the regions’ numbers in points; 0 for none, and -1 to suit the page"),
    N_ ("PT"), .range = { -1, 48 }, .usual = -1 },
  { NULL },
};

#define DIRECTIONS                                                                                 \
  "directions", SCOPE_SETTING_SWITCH, N_ ("Up and down"),                                          \
      N_ ("Write how many of each region go up, down or both ways")

const ScopeSetting scope_diagram_settings[] = {
  { .include = label_settings },
  { DIRECTIONS },
  { .include = size_settings },
  { NULL },
};

const ScopeSetting scope_directed_diagram_settings[] = {
  { .include = label_settings },
  { DIRECTIONS, .usual = TRUE },
  { .include = size_settings },
  { NULL },
};

gboolean
scope_diagram_uses_setting (const char *setting, const ScopeDataset *dataset)
{
  if (dataset != NULL && g_str_equal (setting, "directions"))
    return scope_sets_have_directions (dataset->sets);
  return scope_numbers_use_setting (setting, dataset);
}

static void
clear_region (gpointer region)
{
  g_clear_pointer (&((ScopeDiagramRegion *) region)->outline, scope_region_outline_free);
}

static ScopeDiagram *
new_blank (ScopeFigure *figure, double rest)
{
  const ScopeShownSets *shown = scope_figure_get_result (figure);
  ScopeSets *sets = shown->sets;
  ScopeDiagram *self = scope_figure_keep (figure, g_new0 (ScopeDiagram, 1), g_free);

  self->sets = sets;
  self->intersections = shown->intersections;
  self->regions = scope_figure_keep (figure,
                                     g_array_new (FALSE, FALSE, sizeof (ScopeDiagramRegion)),
                                     g_array_unref);
  g_array_set_clear_func (self->regions, clear_region);
  self->rest = rest;
  self->frame = SCOPE_RECT_EMPTY;
  if (scope_sets_have_directions (sets))
    self->directions = scope_figure_keep (figure, scope_sets_dup_directions (sets, NULL, 0),
                                          g_free);
  self->writes_zeros = TRUE;

  for (guint s = 0; s < scope_sets_get_count (sets); s++)
    self->twins[s] = scope_mask_bit (s);
  return self;
}

ScopeDiagram *
scope_diagram_new (ScopeFigure *figure, ScopeSets *sets)
{
  gboolean shows_rest = scope_settings_get_int (scope_figure_get_settings (figure), "rest");

  g_return_val_if_fail (scope_sets_get_count (sets) <= SCOPE_MAX_ELLIPSES, NULL);

  scope_figure_note_percentages (figure, sets);
  scope_set_figure_show (figure, sets);
  return new_blank (figure, shows_rest ? scope_figure_count_rest (figure, sets) : NAN);
}

ScopeDiagram *
scope_diagram_new_like (ScopeFigure *provisional, const ScopeDiagram *other)
{
  return new_blank (provisional, other->rest);
}

ScopeRect
scope_diagram_get_bounds (const ScopeDiagram *self)
{
  return scope_rect_union (self->frame,
                           scope_curves_get_bounds (self->curves,
                                                    scope_sets_get_count (self->sets)));
}

gboolean
scope_diagram_count_directions (const ScopeDiagram *self, guint region, guint counts[4])
{
  const ScopeIntersection *item = scope_diagram_get_region (self, region)->intersection;

  memset (counts, 0, 4 * sizeof *counts);
  for (guint i = 0; self->directions != NULL && item != NULL && i < item->n_members; i++)
    counts[self->directions[item->members[i]]]++;
  return self->directions != NULL;
}

static void
describe_region (const ScopeDiagram *self, ScopeFigure *figure, guint index, ScopeInfoList *info)
{
  const ScopeDiagramRegion *region = scope_diagram_get_region (self, index);
  const char *const labels[] = { NULL, _ ("All up"), _ ("All down"), _ ("Mixed") };
  g_autofree char *name = scope_sets_dup_mask_name (self->sets, region->sets);
  guint counts[4];

  info->title = scope_mask_count (region->sets) == 1 ? g_strdup_printf (_ ("%s alone"), name)
                                                     : g_strdup (name);
  scope_info_list_add_size (info, _ ("In these sets and no other"), region->wanted);
  scope_figure_describe_share (figure, self->sets, region->wanted, info);

  scope_diagram_count_directions (self, index, counts);
  for (guint d = SCOPE_DIRECTION_UP; d < G_N_ELEMENTS (counts); d++)
    if (counts[d] > 0)
      scope_info_list_add_size (info, labels[d], counts[d]);
}

static void
describe_set (const ScopeDiagram *self, ScopeFigure *figure, guint set, ScopeInfoList *info)
{
  guint twins[SCOPE_MASK_BITS];
  g_autoptr (GPtrArray) names = scope_sets_list_names (self->sets, twins,
                                                       scope_mask_list (self->twins[set], twins));

  info->title = scope_format_join (names, " = ");
  scope_info_list_add_size (info, _ ("Elements"), scope_sets_get (self->sets, set)->size);
  scope_figure_describe_share (figure, self->sets, scope_sets_get (self->sets, set)->size, info);
}

void
scope_diagram_describe (const ScopeDiagram *self,
                        ScopeFigure *figure,
                        guint id,
                        ScopeInfoList *info)
{
  if (SCOPE_ID_KIND (id) == SCOPE_DIAGRAM_REGION)
    describe_region (self, figure, SCOPE_ID_INDEX (id), info);
  else if (SCOPE_ID_KIND (id) == SCOPE_DIAGRAM_SET)
    describe_set (self, figure, SCOPE_ID_INDEX (id), info);
  else
    scope_describe_rest (self->rest, info);
}

gboolean
scope_diagram_get_part (const ScopeDiagram *self, guint id, ScopePart *part)
{
  guint index = SCOPE_ID_INDEX (id);

  if (SCOPE_ID_KIND (id) == SCOPE_DIAGRAM_REGION && index < self->regions->len)
    scope_part_init_mask (part, scope_diagram_get_region (self, index)->sets,
                          scope_diagram_get_region (self, index)->wanted);
  else if (SCOPE_ID_KIND (id) == SCOPE_DIAGRAM_SET && index < scope_sets_get_count (self->sets))
    scope_part_init_set (part, index);
  else if (id == SCOPE_ID (SCOPE_DIAGRAM_REST, 0))
    scope_part_init_mask (part, 0, self->rest);
  else
    return FALSE;
  return TRUE;
}

static ScopeDatum
count_direction (gpointer data, guint region, guint direction)
{
  guint counts[4];

  scope_diagram_count_directions (data, region, counts);
  return scope_datum_number (counts[direction]);
}

void
scope_diagram_add_rows (ScopeDiagram *self, ScopeRows *rows)
{
  static const ScopeColumn columns[] = {
    { SCOPE_DIRECTION_UP, "up" },
    { SCOPE_DIRECTION_DOWN, "down" },
    { SCOPE_DIRECTION_UP | SCOPE_DIRECTION_DOWN, "mixed" },
  };

  rows->n_rows = self->regions->len;
  if (self->directions != NULL && rows->use == SCOPE_ROWS_JSON)
    scope_rows_add_columns (rows, columns, G_N_ELEMENTS (columns), count_direction, self);
}
