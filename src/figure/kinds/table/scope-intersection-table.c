#include "figure/kinds/table/scope-intersection-table.h"

#include <glib/gi18n.h>

#include "core/util/scope-parallel.h"
#include "figure/scope-chance.h"

/* Of more than a few sets, only so many of the largest rows are tested. */
#define MOST_TESTED_ROWS 1000

typedef struct
{
  ScopeShownSets shown;
  ScopeOverlapResult *tests; /* of the first rows; NULL without a universe */
  guint n_tests;
} Result;

struct _ScopeIntersectionTable
{
  ScopeSetFigure parent_instance;

  Result *result;
};

enum
{
  COLUMN_SETS,
  COLUMN_DEGREE,
  COLUMN_SIZE,
  COLUMN_OVERLAP,
  COLUMN_EXPECTED,
  COLUMN_FOLD,
  COLUMN_P,
  COLUMN_CORRECTED,
};

static void tabular_init (ScopeTabularInterface *iface);

G_DEFINE_FINAL_TYPE_WITH_CODE (ScopeIntersectionTable,
                               scope_intersection_table,
                               SCOPE_TYPE_SET_FIGURE,
                               G_IMPLEMENT_INTERFACE (SCOPE_TYPE_TABULAR, tabular_init))

static ScopeOverlapResult
get_test (const ScopeIntersectionTable *self, guint row)
{
  return row < self->result->n_tests ? self->result->tests[row] : SCOPE_OVERLAP_NOT_TESTED;
}

typedef struct
{
  ScopeIntersectionTable *table;
  const ScopeOverlapTests *family;
  ScopeProgress *progress;
} Batch;

static void
test_row (guint row, gpointer data)
{
  const Batch *batch = data;
  const ScopeIntersection *item = &batch->table->result->shown.intersections->items[row];

  batch->table->result->tests[row] =
      item->degree > 1 && scope_progress_check (batch->progress, NULL)
          ? scope_overlap_tests_get (batch->family, item->sets, item->degree)
          : SCOPE_OVERLAP_NOT_TESTED;
}

static gboolean
test_rows (ScopeIntersectionTable *self, ScopeProgress *progress, GError **error)
{
  ScopeFigure *figure = SCOPE_FIGURE (self);
  g_autoptr (ScopeOverlapTests) family =
      scope_figure_test_overlaps (figure, self->result->shown.sets, progress, error);

  if (family == NULL)
    return FALSE;

  self->result->n_tests = scope_overlap_tests_are_complete (family)
                              ? self->result->shown.intersections->n_items
                              : MIN (self->result->shown.intersections->n_items, MOST_TESTED_ROWS);
  self->result->tests = scope_figure_keep (self, g_new (ScopeOverlapResult, self->result->n_tests),
                                           g_free);
  scope_parallel_for (self->result->n_tests, test_row, &(Batch){ self, family, progress });

  scope_figure_note_tests (figure, family);
  if (self->result->n_tests < self->result->shown.intersections->n_items)
    scope_figure_add_note (figure, _ ("Only the first %s rows are tested."),
                           scope_format_size (self->result->n_tests).text);
  return scope_progress_check (progress, error);
}

static gboolean
lay_out (ScopeFigure *figure, ScopeProgress *progress, GError **error)
{
  ScopeIntersectionTable *self = SCOPE_INTERSECTION_TABLE (figure);

  if (!SCOPE_FIGURE_CLASS (scope_intersection_table_parent_class)
           ->lay_out (figure, progress, error))
    return FALSE;

  if (scope_figure_get_dataset (figure)->universe == NULL ||
      scope_sets_get_count (self->result->shown.sets) < 2)
    return TRUE;
  return test_rows (self, progress, error);
}

static void
describe (ScopeFigure *figure, guint id, ScopeInfoList *info)
{
  ScopeIntersectionTable *self = SCOPE_INTERSECTION_TABLE (figure);
  const ScopeIntersection *row = &self->result->shown.intersections->items[SCOPE_ID_INDEX (id)];

  info->title = scope_sets_dup_name (self->result->shown.sets, row->sets, row->degree);
  scope_info_list_add_size (info, _ ("In these sets and no other"), row->size);
}

static gboolean
get_part (ScopeFigure *figure, guint id, ScopePart *part)
{
  const ScopeIntersections *rows = SCOPE_INTERSECTION_TABLE (figure)->result->shown.intersections;

  if (SCOPE_ID_KIND (id) != SCOPE_ROW || SCOPE_ID_INDEX (id) >= rows->n_items)
    return FALSE;

  scope_part_init_intersection (part, &rows->items[SCOPE_ID_INDEX (id)]);
  return TRUE;
}

static void
write_json (ScopeFigure *figure, JsonObject *report)
{
  ScopeIntersectionTable *self = SCOPE_INTERSECTION_TABLE (figure);
  JsonArray *rows = scope_json_add_array (report, "intersections");

  for (guint i = 0; i < self->result->shown.intersections->n_items; i++)
    {
      const ScopeIntersection *item = &self->result->shown.intersections->items[i];
      g_autoptr (GPtrArray) names = scope_sets_list_names (self->result->shown.sets, item->sets,
                                                           item->degree);
      JsonObject *row = scope_json_append_object (rows);
      ScopeOverlapResult test = get_test (self, i);

      scope_json_set_strings (row, "sets", names);
      scope_json_set_number (row, "count", item->size);
      scope_chance_write_json (&test, row);
    }
}

static void
write_table (ScopeFigure *figure, GString *tsv, gboolean with_members)
{
  ScopeIntersectionTable *self = SCOPE_INTERSECTION_TABLE (figure);
  g_autoptr (GString) start = g_string_new (NULL);

  g_string_append_printf (tsv, "sets\tdegree\tcount%s%s\n",
                          self->result->tests != NULL ? SCOPE_CHANCE_HEADINGS : "",
                          with_members ? "\tmember" : "");

  for (guint i = 0; i < self->result->shown.intersections->n_items; i++)
    {
      const ScopeIntersection *item = &self->result->shown.intersections->items[i];
      g_autofree char *name = scope_sets_dup_name (self->result->shown.sets, item->sets,
                                                   item->degree);
      g_autoptr (GPtrArray) members =
          with_members ? scope_intersection_list_members (item, self->result->shown.sets) : NULL;
      ScopeOverlapResult test = get_test (self, i);

      scope_tsv_add_text (g_string_truncate (start, 0), name);
      scope_tsv_add_number (start, item->degree);
      scope_tsv_add_number (start, item->size);
      if (self->result->tests != NULL)
        scope_chance_write_cells (&test, start);
      scope_tsv_add_rows (tsv, start, members);
    }
}

static GArray *
list_columns (ScopeTabular *tabular)
{
  const ScopeColumn columns[] = {
    { COLUMN_SETS, _ ("In exactly these sets"), .expands = TRUE },
    { COLUMN_DEGREE, _ ("Degree"), .numeric = TRUE },
    { COLUMN_SIZE, _ ("Size"), .numeric = TRUE,
      .full_bar = SCOPE_INTERSECTION_TABLE (tabular)->result->shown.intersections->items[0].size },
    { COLUMN_OVERLAP, _ ("Overlap"), .numeric = TRUE },
    { COLUMN_EXPECTED, _ ("Expected"), .numeric = TRUE, .format = scope_format_estimate },
    { COLUMN_FOLD, _ ("Fold"), .numeric = TRUE, .format = scope_format_estimate },
    { COLUMN_P, _ ("p"), .numeric = TRUE, .format = scope_format_log_p },
    { COLUMN_CORRECTED, _ ("Adjusted p"), .numeric = TRUE, .format = scope_format_log_p },
  };
  gboolean has_tests = SCOPE_INTERSECTION_TABLE (tabular)->result->tests != NULL;

  return g_array_append_vals (g_array_new (FALSE, FALSE, sizeof *columns), columns,
                              has_tests ? G_N_ELEMENTS (columns) : COLUMN_OVERLAP);
}

static guint
count_rows (ScopeTabular *tabular)
{
  return SCOPE_INTERSECTION_TABLE (tabular)->result->shown.intersections->n_items;
}

static double
get_number (ScopeTabular *tabular, guint row, guint column)
{
  const ScopeIntersectionTable *self = SCOPE_INTERSECTION_TABLE (tabular);
  ScopeOverlapResult test = get_test (self, row);

  if (column < COLUMN_OVERLAP)
    return column == COLUMN_DEGREE ? self->result->shown.intersections->items[row].degree
                                   : self->result->shown.intersections->items[row].size;

  switch (column)
    {
    case COLUMN_OVERLAP:
      return test.observed;
    case COLUMN_EXPECTED:
      return test.expected;
    case COLUMN_FOLD:
      return scope_overlap_result_get_fold (&test);
    default:
      return column == COLUMN_P ? test.log_p : test.log_corrected;
    }
}

static char *
dup_text (ScopeTabular *tabular, guint row, guint column)
{
  ScopeIntersectionTable *self = SCOPE_INTERSECTION_TABLE (tabular);

  return scope_sets_dup_name (self->result->shown.sets,
                              self->result->shown.intersections->items[row].sets,
                              self->result->shown.intersections->items[row].degree);
}

static void
tabular_init (ScopeTabularInterface *iface)
{
  iface->list_columns = list_columns;
  iface->count_rows = count_rows;
  iface->get_number = get_number;
  iface->dup_text = dup_text;
}

static void
scope_intersection_table_class_init (ScopeIntersectionTableClass *klass)
{
  ScopeFigureClass *figure_class = SCOPE_FIGURE_CLASS (klass);

  scope_figure_class_bind_result (figure_class, ScopeIntersectionTable, result);
  figure_class->lay_out = lay_out;
  figure_class->describe = describe;
  SCOPE_SET_FIGURE_CLASS (klass)->get_part = get_part;
  figure_class->write_json = write_json;
  figure_class->write_table = write_table;
}

static void
scope_intersection_table_init (ScopeIntersectionTable *self)
{
}

static const ScopeKindSettings kind_settings = { "table", scope_set_settings_get_type, NULL,
                                                 scope_set_settings_forget_missing };

const ScopeKind scope_table_kind = {
  .name = "table",
  .title = N_ ("Table"),
  .summary = N_ ("All exclusive intersections, with their sizes"),
  .group = &scope_lists_group,
  .example = "genes.gmt --largest 5 -o members.tsv",
  .get_figure_type = scope_intersection_table_get_type,
  .settings = &kind_settings,
  .rate = scope_kind_rate_any_sets,
  .is_table = TRUE,
};
