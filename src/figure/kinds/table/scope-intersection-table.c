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

G_DEFINE_FINAL_TYPE (ScopeIntersectionTable, scope_intersection_table, SCOPE_TYPE_SET_FIGURE)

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
  scope_figure_add_json_rows (figure, report, "intersections");
}

static ScopeDatum
get_test_datum (gpointer data, guint row, guint field)
{
  const Result *result = data;

  return row < result->n_tests ? scope_chance_get_datum (result->tests[row], field)
                               : SCOPE_DATUM_ABSENT;
}

static void
list_rows (ScopeFigure *figure, ScopeRows *rows)
{
  Result *result = SCOPE_INTERSECTION_TABLE (figure)->result;

  rows->n_rows = result->shown.intersections->n_items;
  scope_set_figure_add_columns (figure, rows);
  if (result->tests != NULL)
    scope_chance_add_columns (rows, get_test_datum, result);
}

static void
scope_intersection_table_class_init (ScopeIntersectionTableClass *klass)
{
  ScopeFigureClass *figure_class = SCOPE_FIGURE_CLASS (klass);

  scope_figure_class_bind_result (figure_class, ScopeIntersectionTable, result);
  figure_class->lay_out = lay_out;
  SCOPE_SET_FIGURE_CLASS (klass)->get_part = get_part;
  figure_class->write_json = write_json;
  figure_class->list_rows = list_rows;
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
