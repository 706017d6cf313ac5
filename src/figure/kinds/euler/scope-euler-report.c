/* An Euler diagram in words and numbers. */

#include "figure/kinds/euler/scope-euler-private.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"

#define POOR_AREA_DIFFERENCE 10
#define LONGEST_FAULT_LIST_BYTES 360

enum
{
  FIELD_DRAWN,
  FIELD_ROUNDED,
  FIELD_FAULT,
};

static gboolean
is_missing (const ScopeDiagramRegion *region)
{
  return region->drawn == 0;
}

static gboolean
is_unwanted (const ScopeDiagramRegion *region)
{
  return region->wanted == 0;
}

/* To the digits that the eye could tell from the figure. */
static double
round_drawn (const ScopeEuler *self, double drawn)
{
  double unit = pow (
      10,
      floor (log10 (MAX (drawn, scope_sets_get_union_size (self->result->diagram->sets) / 100))) -
          2);

  return drawn > unit ? round (drawn / MIN (unit, 1)) * MIN (unit, 1) : drawn;
}

/* The largest, as many as a caption has room for. */
static char *
list_faults (const ScopeEuler *self,
             gboolean (*is_fault) (const ScopeDiagramRegion *),
             guint n_faults)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);
  gsize length = 0;

  for (guint r = 0; r < self->result->diagram->regions->len && length < LONGEST_FAULT_LIST_BYTES;
       r++)
    {
      const ScopeDiagramRegion *region = scope_diagram_get_region (self->result->diagram, r);
      g_autofree char *name = is_fault (region)
                                  ? scope_sets_dup_mask_name (self->result->diagram->sets,
                                                              region->sets)
                                  : NULL;
      ScopeNumber size = scope_format_size (round_drawn (self, region->wanted + region->drawn));

      if (name == NULL)
        continue;

      g_ptr_array_add (names,
                       g_strdup_printf (scope_mask_count (region->sets) == 1 ? _ ("%s alone (%s)")
                                                                             : _ ("%s (%s)"),
                                        name,
                                        is_missing (region)
                                            ? scope_format_size (region->wanted).text
                                            : size.text));
      length += strlen (names->pdata[names->len - 1]);
    }

  return scope_format_examples (names, n_faults);
}

void
scope_euler_note_faults (ScopeEuler *self)
{
  ScopeFigure *figure = SCOPE_FIGURE (self);
  gboolean printed = scope_settings_get_int (scope_figure_get_settings (figure), "faults");
  ScopeDiagnostic *(*add) (ScopeFigure *, const char *,
                           ...) G_GNUC_PRINTF (2, 3) = printed ? scope_figure_add_note
                                                               : scope_figure_warn;
  g_autofree char *missing = list_faults (self, is_missing, self->result->n_missing);
  g_autofree char *unwanted = list_faults (self, is_unwanted, self->result->n_unwanted);

  if (self->result->accuracy.area_difference > POOR_AREA_DIFFERENCE)
    {
      scope_figure_warn (figure, _ ("Ellipses fit these sets poorly. RainBio shows them exactly."));
      scope_figure_suggest (figure, "rainbio");
    }

  if (self->result->n_missing > 0)
    add (figure,
         ngettext ("%s region is missing: %s.", "%s regions are missing: %s.",
                   self->result->n_missing),
         scope_format_size (self->result->n_missing).text, missing);
  if (self->result->n_unwanted > 0)
    add (figure,
         ngettext ("%s region is drawn but empty: %s.", "%s regions are drawn but empty: %s.",
                   self->result->n_unwanted),
         scope_format_size (self->result->n_unwanted).text, unwanted);
}

static void
summarize (ScopeFigure *figure, ScopeInfoList *info)
{
  const ScopeEuler *self = SCOPE_EULER (figure);

  scope_info_list_add (info, _ ("Area difference"), "%s",
                       scope_format_decimal (self->result->accuracy.area_difference, 2).text);
  scope_info_list_add (info, _ ("Stress"), "%s",
                       scope_format_decimal (self->result->accuracy.stress, 4).text);
  scope_info_list_add (info, _ ("diagError"), "%s",
                       scope_format_decimal (self->result->accuracy.diag_error, 4).text);
  scope_info_list_add_size (info, _ ("Wanted regions"),
                            self->result->diagram->intersections->n_items);
  scope_info_list_add_size (info, _ ("Missing"), self->result->n_missing);
  scope_info_list_add_size (info, _ ("Drawn but empty"), self->result->n_unwanted);
}

static void
describe (ScopeFigure *figure, guint id, ScopeInfoList *info)
{
  const ScopeEuler *self = SCOPE_EULER (figure);
  double drawn = 0;

  scope_diagram_describe (self->result->diagram, figure, id, info);
  if (SCOPE_ID_KIND (id) == SCOPE_DIAGRAM_REST)
    return;

  for (guint r = 0; r < self->result->diagram->regions->len; r++)
    {
      const ScopeDiagramRegion *region = scope_diagram_get_region (self->result->diagram, r);

      if (SCOPE_ID_KIND (id) == SCOPE_DIAGRAM_REGION
              ? r == SCOPE_ID_INDEX (id)
              : scope_mask_has (region->sets, SCOPE_ID_INDEX (id)))
        drawn += region->drawn;
    }

  scope_info_list_add_size (info, _ ("Drawn size"), round_drawn (self, drawn));
}

static gboolean
get_part (ScopeFigure *figure, guint id, ScopePart *part)
{
  return scope_diagram_get_part (SCOPE_EULER (figure)->result->diagram, id, part);
}

/* Sets that share an ellipse are all drawn as the first of them. */
static guint
locate (ScopeFigure *figure, const ScopeSelection *selection)
{
  const ScopeFigureClass *parent_class = g_type_class_peek_parent (SCOPE_FIGURE_GET_CLASS (figure));
  const ScopeMask *twins = SCOPE_EULER (figure)->result->diagram->twins;
  guint id = parent_class->locate (figure, selection);

  if (SCOPE_ID_KIND (id) != SCOPE_DIAGRAM_SET)
    return id;
  return SCOPE_ID (SCOPE_DIAGRAM_SET, scope_mask_first (twins[SCOPE_ID_INDEX (id)]));
}

static void
write_ellipses (const ScopeEuler *self, JsonArray *ellipses)
{
  for (guint s = 0; s < self->result->spec->n_sets; s++)
    {
      JsonObject *entry = scope_json_append_object (ellipses);
      ScopeSemiAxes axes = scope_ellipse_get_axes (&self->result->ellipses[s]);

      json_object_set_string_member (entry, "name",
                                     scope_sets_get (self->result->diagram->sets, s)->name);
      scope_json_set_number (entry, "x", self->result->ellipses[s].x);
      scope_json_set_number (entry, "y", self->result->ellipses[s].y);
      scope_json_set_number (entry, "a", axes.a);
      scope_json_set_number (entry, "b", axes.b);
      scope_json_set_number (entry, "angle", axes.angle);
    }
}

static void
write_json (ScopeFigure *figure, JsonObject *report)
{
  const ScopeEuler *self = SCOPE_EULER (figure);

  write_ellipses (self, scope_json_add_array (report, "ellipses"));
  scope_json_set_number (report, "area_difference", self->result->accuracy.area_difference);
  scope_json_set_number (report, "stress", self->result->accuracy.stress);
  scope_json_set_number (report, "diag_error", self->result->accuracy.diag_error);
  if (!isnan (self->result->diagram->rest))
    scope_json_set_number (report, "in_no_set", self->result->diagram->rest);
  scope_figure_add_json_rows (figure, report, "regions");
}

static ScopeDatum
get_datum (gpointer data, guint row, guint field)
{
  const ScopeEuler *self = data;
  const ScopeDiagramRegion *region = scope_diagram_get_region (self->result->diagram, row);

  if (field == FIELD_DRAWN)
    return scope_datum_number (region->drawn);
  if (field == FIELD_ROUNDED)
    return scope_datum_number (round_drawn (self, region->drawn));
  if (is_missing (region))
    return scope_datum_text (_ ("Missing"));
  return scope_datum_text (is_unwanted (region) ? _ ("Drawn but empty") : "");
}

static void
list_rows (ScopeFigure *figure, ScopeRows *rows)
{
  const ScopeColumn wanted[] = {
    { SCOPE_PART_SETS, "sets", _ ("In exactly these sets"), SCOPE_DATUM_NAMES, .separator = " ∩ ",
      .expands = TRUE },
    { SCOPE_PART_DEGREE, "degree", .only = SCOPE_ROWS_SHEET },
    { SCOPE_PART_SIZE, "wanted", _ ("Wanted") },
  };
  const ScopeColumn drawn[] = {
    { FIELD_DRAWN, "drawn" },
    { FIELD_ROUNDED, NULL, _ ("Drawn") },
    { FIELD_FAULT, NULL, _ ("Fault"), SCOPE_DATUM_TEXT },
  };

  scope_rows_add_columns (rows, wanted, G_N_ELEMENTS (wanted), scope_set_figure_get_datum, figure);
  scope_rows_add_columns (rows, drawn, G_N_ELEMENTS (drawn), get_datum, figure);
  scope_diagram_add_rows (SCOPE_EULER (figure)->result->diagram, rows);
  scope_rows_set_members (rows, scope_set_figure_list_row_members, figure);
}

void
scope_euler_install_reports (ScopeFigureClass *klass)
{
  klass->summarize = summarize;
  klass->describe = describe;
  SCOPE_SET_FIGURE_CLASS (klass)->get_part = get_part;
  klass->locate = locate;
  klass->write_json = write_json;
  klass->list_rows = list_rows;
  klass->shows_rows = TRUE;
}
