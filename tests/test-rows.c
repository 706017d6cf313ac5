#include "figure/export/scope-tsv.h"
#include "scope-testing.h"

enum
{
  FIELD_NAME,
  FIELD_SIZE,
  FIELD_P,
  FIELD_NAMES,
  FIELD_NOTE,
};

static guint n_cells_read;

/* Its second row is as empty as a row can be. */
static ScopeDatum
get_datum (gpointer data, guint row, guint field)
{
  GPtrArray *names;

  n_cells_read++;
  if (field == FIELD_NAME)
    return scope_datum_text (row == 0 ? "=a" : NULL);
  if (field == FIELD_SIZE)
    return scope_datum_number (row == 0 ? 2.5 : NAN);
  if (field == FIELD_P)
    return row == 0 ? scope_datum_number (-400) : SCOPE_DATUM_ABSENT;
  if (field == FIELD_NOTE)
    return scope_datum_take_text (g_strdup_printf ("row %u", row));

  names = g_ptr_array_new ();
  for (guint i = 0; row == 0 && i < 2; i++)
    g_ptr_array_add (names, (gpointer) (i == 0 ? "x" : "y"));
  return scope_datum_take_names (names);
}

static void
list_members (gpointer data, guint row, const ScopeDetails *details)
{
  g_auto (ScopeDatum) datum = get_datum (data, row, FIELD_NAMES);

  scope_details_add_names (details, NULL, datum.names);
}

static ScopeRows *
new_rows (ScopeRowsUse use, gboolean with_members)
{
  static const ScopeColumn columns[] = {
    { FIELD_NAME, "name", "Name", SCOPE_DATUM_TEXT },
    { FIELD_SIZE, "size", "Size" },
    { FIELD_P, "p", "P", SCOPE_DATUM_P_VALUE },
    { FIELD_NAMES, "names", NULL, SCOPE_DATUM_NAMES, .separator = "+" },
    { FIELD_NOTE, NULL, "Note", SCOPE_DATUM_TEXT },
    { FIELD_SIZE, "again", .only = SCOPE_ROWS_SHEET },
  };
  g_autoptr (GObject) owner = g_object_new (G_TYPE_OBJECT, NULL);
  ScopeRows *rows = scope_rows_new (use, with_members, owner);

  rows->n_rows = 2;
  scope_rows_add_columns (rows, columns, G_N_ELEMENTS (columns), get_datum, NULL);
  scope_rows_set_members (rows, list_members, NULL);
  return rows;
}

/* "Title=cell|Title=cell" */
static char *
spell_row (const ScopeRows *rows, guint row)
{
  GString *text = g_string_new (NULL);

  for (guint c = 0; c < rows->columns->len; c++)
    {
      const ScopeColumn *column = scope_rows_get_column (rows, c);
      g_autofree char *cell = scope_rows_dup_text (rows, row, column);

      g_string_append_printf (text, "%s%s=%s", c > 0 ? "|" : "", column->title, cell);
    }

  return g_string_free (text, FALSE);
}

static void
assert_tsv (gboolean with_members, const char *expected)
{
  g_autoptr (ScopeRows) rows = new_rows (SCOPE_ROWS_SHEET, with_members);
  g_autoptr (GBytes) tsv = scope_tsv_from_rows (rows);

  g_assert_cmpstr (g_bytes_get_data (tsv, NULL), ==, expected);
}

static void
test_a_sheet_repeats_a_row_for_its_members (void)
{
  assert_tsv (FALSE, "name\tsize\tp\tnames\tagain\n"
                     "'=a\t2.5\t1e-400\tx+y\t2.5\n"
                     "\t\t\t\t\n");
  assert_tsv (TRUE, "name\tsize\tp\tnames\tagain\tmember\n"
                    "'=a\t2.5\t1e-400\tx+y\t2.5\tx\n"
                    "'=a\t2.5\t1e-400\tx+y\t2.5\ty\n"
                    "\t\t\t\t\t\n");
}

static void
test_json_tells_unknown_from_absent (void)
{
  g_autoptr (ScopeRows) rows = new_rows (SCOPE_ROWS_JSON, FALSE);
  g_autoptr (JsonArray) array = json_array_new ();
  g_autofree char *full = scope_json_to_string (scope_json_append_row (array, rows, 0), FALSE);
  g_autofree char *empty = scope_json_to_string (scope_json_append_row (array, rows, 1), FALSE);

  g_assert_cmpstr (full, ==, "{\"name\":\"=a\",\"size\":2.5,\"p\":0,\"names\":[\"x\",\"y\"]}");
  g_assert_cmpstr (empty, ==, "{\"name\":null,\"size\":null,\"names\":[]}");
}

static void
test_the_screen_has_the_titled_columns (void)
{
  g_autoptr (ScopeRows) rows = new_rows (SCOPE_ROWS_SCREEN, FALSE);
  g_autofree char *full = spell_row (rows, 0);
  g_autofree char *empty = spell_row (rows, 1);

  g_assert_cmpstr (full, ==, "Name==a|Size=2.5|P=1e-400|Note=row 0");
  g_assert_cmpstr (empty, ==, "Name=|Size=–|P=–|Note=row 1");
  g_assert_cmpint (scope_rows_compare (rows, 1, 0, scope_rows_find_column (rows, "p")), <, 0);
  g_assert_null (scope_rows_find_column (rows, "names"));
}

static void
test_a_cell_is_read_only_when_asked_for (void)
{
  guint n_before = n_cells_read;
  g_autoptr (ScopeRows) rows = new_rows (SCOPE_ROWS_SCREEN, FALSE);

  g_assert_cmpfloat (scope_rows_get_number (rows, 0, scope_rows_get_column (rows, 1)), ==, 2.5);
  g_assert_cmpuint (n_cells_read, ==, n_before + 1);
}

static void
test_rows_outlive_their_figure (void)
{
  static const char *const cases[][2] = {
    { "table", "In exactly these sets=A ∩ B|Degree=2|Size=3" },
    { "euler", "In exactly these sets=A ∩ B|Wanted=3|Drawn=3|Fault=" },
  };
  g_autoptr (ScopeDataset) dataset = test_load ("a.ivenn", "A:a,b,c,d;B:a,b,c,e;");

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      ScopeFigure *figure = test_figure_new (cases[i][0], dataset, NULL);
      g_autoptr (ScopeRows) rows = scope_figure_list_rows (figure, SCOPE_ROWS_SCREEN, FALSE);
      g_autofree char *first = NULL;

      g_assert_true (scope_figure_shows_rows (figure));
      g_object_unref (figure);
      first = spell_row (rows, 0);
      g_assert_cmpstr (first, ==, cases[i][1]);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/rows/a-sheet-repeats-a-row-for-its-members",
                   test_a_sheet_repeats_a_row_for_its_members);
  g_test_add_func ("/rows/json-tells-unknown-from-absent", test_json_tells_unknown_from_absent);
  g_test_add_func ("/rows/the-screen-has-the-titled-columns",
                   test_the_screen_has_the_titled_columns);
  g_test_add_func ("/rows/a-cell-is-read-only-when-asked-for",
                   test_a_cell_is_read_only_when_asked_for);
  g_test_add_func ("/rows/rows-outlive-their-figure", test_rows_outlive_their_figure);

  return g_test_run ();
}
