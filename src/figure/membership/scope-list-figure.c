#include "figure/membership/scope-list-figure.h"

#include <glib/gi18n.h>

#include "core/util/scope-error.h"
#include "core/util/scope-format.h"
#include "figure/scene/scope-icon.h"
#include "figure/scope-palette.h"

#define MOST_COLUMNS 64
#define MOST_LINES 12

/* This is in sizes of the smallest type. */
#define PADDING 0.5

G_DEFINE_ABSTRACT_TYPE (ScopeListFigure, scope_list_figure, SCOPE_TYPE_FIGURE)

static ScopeListFigureResult *
get_result (gpointer self)
{
  return scope_figure_get_result (self);
}

const ScopeMembershipView *
scope_list_figure_get_view (gpointer self)
{
  return &get_result (self)->view;
}

const GArray *
scope_list_figure_get_rows (gpointer self)
{
  return get_result (self)->rows;
}

static const ScopeListFigureRow *
get_row (gpointer self, guint row)
{
  return &g_array_index (get_result (self)->rows, ScopeListFigureRow, row);
}

static int
compare_groups (gconstpointer a, gconstpointer b, gpointer groups)
{
  const char *names[] = { ((const ScopeListFigureRow *) a)->group,
                          ((const ScopeListFigureRow *) b)->group };
  guint ranks[2];

  for (guint i = 0; i < 2; i++)
    ranks[i] = names[i] != NULL ? scope_names_find (groups, names[i]) : SCOPE_NONE;
  return scope_indices_compare (&ranks[0], &ranks[1]);
}

static void
find_rows (const ScopeMembershipView *view, GArray *rows)
{
  guint n_names = scope_names_get_count (scope_sets_get_elements (view->columns));
  g_autofree ScopeMask *masks = g_new0 (ScopeMask, n_names);
  g_autoptr (ScopeNames) groups = scope_names_new ();

  for (guint c = 0; c < scope_sets_get_count (view->columns); c++)
    {
      const GArray *names = scope_sets_get (view->columns, c)->members;

      for (guint i = 0; i < names->len; i++)
        masks[g_array_index (names, guint, i)] |= (ScopeMask) 1 << c;
    }

  for (guint name = 0; name < n_names; name++)
    {
      ScopeListFigureRow row = { name, scope_membership_view_get_attributes (view, name)->group,
                                 masks[name] };

      if (row.group != NULL && row.columns != 0)
        scope_names_intern (groups, row.group);
      if (row.columns != 0)
        g_array_append_val (rows, row);
    }

  g_array_sort_with_data (rows, compare_groups, groups);
}

static gboolean
lay_out (ScopeFigure *figure, ScopeProgress *progress, GError **error)
{
  ScopeMembershipView *view = &get_result (figure)->view;

  if (!scope_membership_view_init (view, figure, SCOPE_LIST_FIGURE_GET_CLASS (figure)->of_pair,
                                   error))
    return FALSE;

  if (scope_sets_get_count (view->columns) > MOST_COLUMNS)
    {
      g_set_error (error, SCOPE_ERROR, SCOPE_ERROR_LIMIT,
                   _ ("This figure shows at most %u columns, and %s are chosen."), MOST_COLUMNS,
                   scope_format_size (scope_sets_get_count (view->columns)).text);
      return FALSE;
    }

  get_result (figure)->rows = scope_figure_keep (
      figure, g_array_new (FALSE, FALSE, sizeof (ScopeListFigureRow)), g_array_unref);
  find_rows (view, get_result (figure)->rows);
  return TRUE;
}

static const char *
get_icon (gpointer self, guint row)
{
  return scope_membership_view_get_attributes (scope_list_figure_get_view (self),
                                               get_row (self, row)->name)
      ->icon;
}

/* The part of a row's width that its text cannot use. */
static double
measure_margins (gpointer self, ScopeScene *scene, guint row)
{
  double padding = PADDING * scope_scene_get_page (scene)->font_size;

  return 2 * padding + (get_icon (self, row) != NULL ? scope_icon_get_side (scene) + padding : 0);
}

double
scope_list_figure_measure_names (gpointer self, ScopeScene *scene, guint n_rows)
{
  ScopeFont font = { scope_page_get_text_size (scope_scene_get_page (scene)) };
  double width = 0;

  for (guint row = 0; row < MIN (n_rows, get_result (self)->rows->len); row++)
    {
      const char *name = scope_membership_view_get_name (scope_list_figure_get_view (self),
                                                         get_row (self, row)->name);

      width = fmax (width,
                    scope_typesetter_measure (scope_scene_get_typesetter (scene), name, font) +
                        measure_margins (self, scene, row));
    }

  return width;
}

static double
write_lines (ScopeScene *scene,
             const char *text,
             ScopePoint corner,
             double width,
             const ScopeTextStyle *style)
{
  g_auto (GStrv) lines = scope_typesetter_wrap (scope_scene_get_typesetter (scene), text,
                                                style->font, width, MOST_LINES);
  double height = g_strv_length (lines) * style->font.size * SCOPE_LINE_SPACING;

  scope_scene_add_lines (scene, (const char *const *) lines,
                         (ScopePoint){ corner.x, corner.y + height / 2 }, style);
  return height;
}

double
scope_list_figure_draw_name (gpointer self,
                             ScopeScene *scene,
                             guint row,
                             const char *detail,
                             ScopePoint corner,
                             double width)
{
  const ScopeMembershipView *view = scope_list_figure_get_view (self);
  const ScopePage *page = scope_scene_get_page (scene);
  const char *icon = get_icon (self, row);
  double padding = PADDING * page->font_size;
  double margin = icon != NULL ? 0.7 * padding : 0.35 * padding;
  double room = width - measure_margins (self, scene, row);
  ScopePoint pen = { corner.x + padding, corner.y + margin };

  pen.y += write_lines (scene, scope_membership_view_get_name (view, get_row (self, row)->name),
                        pen, room,
                        &(ScopeTextStyle){ { scope_page_get_text_size (page) }, SCOPE_COLOR_INK });
  if (detail != NULL && *detail != '\0')
    pen.y += write_lines (scene, detail, pen, room,
                          &(ScopeTextStyle){ { page->font_size }, SCOPE_COLOR_FAINT_INK });

  if (icon != NULL)
    scope_icon_draw (scene, icon,
                     (ScopePoint){ corner.x + width - padding - scope_icon_get_side (scene) / 2,
                                   (corner.y + pen.y + margin) / 2 },
                     scope_settings_get_int (scope_figure_get_settings (self), "palette") ==
                         SCOPE_PALETTE_GREY);

  scope_scene_add_rect (scene, (ScopeRect){ corner.x, corner.y, corner.x + width, pen.y + margin },
                        &(ScopeStyle){ .id = SCOPE_ID (SCOPE_LIST_FIGURE_ROW, row),
                                       .flags = SCOPE_SHAPE_CONTROL });
  return pen.y + margin - corner.y;
}

static GArray *
list_columns (const ScopeListFigureRow *row)
{
  GArray *columns = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint c = 0; c < MOST_COLUMNS; c++)
    if ((row->columns >> c & 1) != 0)
      g_array_append_val (columns, c);
  return columns;
}

static GPtrArray *
list_column_names (gpointer self, guint row)
{
  g_autoptr (GArray) columns = list_columns (get_row (self, row));

  return scope_sets_list_names (scope_list_figure_get_view (self)->columns,
                                (gpointer) columns->data, columns->len);
}

static void
summarize (ScopeFigure *figure, ScopeInfoList *info)
{
  scope_info_list_add_size (info, _ ("Columns"),
                            scope_sets_get_count (scope_list_figure_get_view (figure)->columns));
  scope_info_list_add_size (info, _ ("Rows"), scope_list_figure_get_rows (figure)->len);
}

static void
describe (ScopeFigure *figure, guint id, ScopeInfoList *info)
{
  const ScopeMembershipView *view = scope_list_figure_get_view (figure);
  const ScopeListFigureRow *row = get_row (figure, SCOPE_ID_INDEX (id));
  g_autoptr (GPtrArray) names = list_column_names (figure, SCOPE_ID_INDEX (id));
  g_autoptr (GArray) columns = list_columns (row);

  info->title = g_strdup (scope_membership_view_get_name (view, row->name));
  scope_membership_view_describe_name (view, row->name, info);
  scope_info_list_add_list (info, _ ("Columns"), names);
  for (guint i = 0; i < columns->len; i++)
    scope_membership_view_describe_cell (view, row->name, g_array_index (columns, guint, i), info);
}

static void
list_members (ScopeFigure *figure, guint id, ScopeMembers *members)
{
  g_ptr_array_extend_and_steal (scope_members_add_group (members, _ ("Columns")),
                                list_column_names (figure, SCOPE_ID_INDEX (id)));
}

static ScopeSelectionKind
get_selection_kind (ScopeFigure *figure)
{
  return scope_list_figure_get_view (figure)->sets_as_columns ? SCOPE_SELECTION_ELEMENT
                                                              : SCOPE_SELECTION_SET;
}

static ScopeSelection *
identify (ScopeFigure *figure, guint id)
{
  return scope_figure_new_selection (figure, get_selection_kind (figure), NULL,
                                     &get_row (figure, SCOPE_ID_INDEX (id))->name, 1);
}

static guint
locate (ScopeFigure *figure, const ScopeSelection *selection)
{
  guint name = scope_figure_find_selected (figure, selection, get_selection_kind (figure));

  for (guint row = 0; row < scope_list_figure_get_rows (figure)->len; row++)
    if (get_row (figure, row)->name == name)
      return SCOPE_ID (SCOPE_LIST_FIGURE_ROW, row);
  return 0;
}

static void
write_json (ScopeFigure *figure, JsonObject *report)
{
  const ScopeMembershipView *view = scope_list_figure_get_view (figure);
  JsonArray *columns = scope_json_add_array (report, "columns");

  for (guint c = 0; c < scope_sets_get_count (view->columns); c++)
    json_array_add_string_element (columns, scope_sets_get (view->columns, c)->name);
  scope_figure_add_json_rows (figure, report, "rows");
}

enum
{
  FIELD_NAME,
  FIELD_COLUMNS,
};

static ScopeDatum
get_datum (gpointer self, guint row, guint field)
{
  if (field == FIELD_COLUMNS)
    return scope_datum_take_names (list_column_names (self, row));
  return scope_datum_text (scope_membership_view_get_name (scope_list_figure_get_view (self),
                                                           get_row (self, row)->name));
}

static const ScopeColumn cell_columns[] = {
  { .key = "column", .type = SCOPE_DATUM_TEXT },
  { .key = "columns" },
  { .key = "partial", .type = SCOPE_DATUM_TEXT },
  { .key = "serious", .type = SCOPE_DATUM_TEXT },
  { .key = "frequency", .type = SCOPE_DATUM_TEXT },
  { .key = "age_from" },
  { .key = "age_to" },
  { .key = "note", .type = SCOPE_DATUM_TEXT },
};

/* In the words that the long table is read with, whatever the language. */
static void
list_cells (gpointer self, guint row, const ScopeDetails *details)
{
  static const char *const seriousness[] = { "", "no", "yes" };
  static const char *const frequencies[] = { "",           "very rare", "rare",
                                             "infrequent", "frequent",  "very frequent" };
  const ScopeMembershipView *view = scope_list_figure_get_view (self);
  g_autoptr (GArray) columns = list_columns (get_row (self, row));

  for (guint i = 0; i < columns->len; i++)
    {
      guint column = g_array_index (columns, guint, i);
      const ScopeMembership *cell = scope_membership_view_get_cell (view, get_row (self, row)->name,
                                                                    column);
      const ScopeDatum line[G_N_ELEMENTS (cell_columns)] = {
        scope_datum_text (scope_sets_get (view->columns, column)->name),
        scope_datum_number (columns->len),
        scope_datum_text (cell->partial ? "yes" : ""),
        scope_datum_text (seriousness[cell->seriousness]),
        scope_datum_text (frequencies[cell->frequency]),
        scope_datum_number (cell->age_to > 0 ? cell->age_from : NAN),
        scope_datum_number (cell->age_to > 0 ? cell->age_to : NAN),
        scope_datum_text (cell->note),
      };

      details->add_line (line, details->data);
    }
}

static void
list_rows (ScopeFigure *figure, ScopeRows *rows)
{
  static const ScopeColumn columns[] = {
    { FIELD_NAME, "name", .type = SCOPE_DATUM_TEXT },
    { FIELD_COLUMNS, "columns", .type = SCOPE_DATUM_NAMES, .only = SCOPE_ROWS_JSON },
  };

  rows->n_rows = scope_list_figure_get_rows (figure)->len;
  scope_rows_add_columns (rows, columns, G_N_ELEMENTS (columns), get_datum, figure);
  scope_rows_set_details (rows, cell_columns, G_N_ELEMENTS (cell_columns), list_cells, figure);
}

static void
scope_list_figure_class_init (ScopeListFigureClass *klass)
{
  ScopeFigureClass *figure_class = SCOPE_FIGURE_CLASS (klass);

  figure_class->result_size = sizeof (ScopeListFigureResult);
  figure_class->lay_out = lay_out;
  figure_class->summarize = summarize;
  figure_class->describe = describe;
  figure_class->list_members = list_members;
  figure_class->identify = identify;
  figure_class->locate = locate;
  figure_class->write_json = write_json;
  figure_class->list_rows = list_rows;
}

static void
scope_list_figure_init (ScopeListFigure *self)
{
}
