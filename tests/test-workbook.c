#include "core/util/scope-format.h"
#include "io/workbook/scope-biff.h"
#include "io/workbook/scope-workbook.h"
#include "scope-testing.h"
#include "scope-workbook-fixtures.h"

/* Each of these helpers takes over the workbook that it is given. */

static gboolean
open_workbook (ScopeSource *source, GBytes *workbook, GError **error)
{
  g_autoptr (GBytes) bytes = workbook;

  return scope_source_open_data (source, "book", g_bytes_get_data (bytes, NULL),
                                 g_bytes_get_size (bytes), NULL, error);
}

/* `warning` is part of one of the warnings, or NULL if there are none. */
static void
assert_text (GBytes *workbook, const char *text, const char *warning)
{
  g_auto (ScopeSource) source = { 0 };
  g_autoptr (GError) error = NULL;
  g_autofree char *warnings = NULL;

  open_workbook (&source, workbook, &error);
  g_assert_no_error (error);
  g_assert_cmpstr (source.text->str, ==, text);

  warnings = test_spell_diagnostics (source.reading->diagnostics);
  if (warning == NULL)
    g_assert_cmpstr (warnings, ==, "");
  else
    assert_contains (warnings, warning);
}

static void
assert_refused (GBytes *workbook, const char *cause)
{
  g_auto (ScopeSource) source = { 0 };
  g_autoptr (GError) error = NULL;

  g_assert_false (open_workbook (&source, workbook, &error));
  assert_contains (error->message, cause);
}

static void
assert_sets (GBytes *workbook, const char *options, const char *expected, gboolean is_unsure)
{
  g_autoptr (GBytes) bytes = workbook;
  g_autoptr (ScopeSettings) import = test_settings_new (SCOPE_TYPE_IMPORT, options);
  g_autoptr (GError) error = NULL;
  g_autoptr (ScopeDataset) dataset = test_load_data ("book", g_bytes_get_data (bytes, NULL),
                                                     g_bytes_get_size (bytes), import, &error);
  g_autofree char *sets = NULL;

  g_assert_no_error (error);
  sets = test_spell_sets (dataset->sets);
  g_assert_cmpstr (sets, ==, expected);
  g_assert_cmpint (g_array_index (dataset->inputs, ScopeDatasetInput, 0).unsure, ==, is_unsure);
}

static GBytes *
read_sample (const char *name)
{
  g_autoptr (GFile) file = g_file_new_for_path (test_sample_path (name));

  return g_file_load_bytes (file, NULL, NULL, NULL);
}

static void
test_xlsx_cells (void)
{
  static const char *const cases[][3] = {
    { "<c><v>7157.0</v></c><c t='n'><v>1.00287102E8</v></c><c><v>-0</v></c>",
      "7157\t100287102\t0\n" },
    { "<c><v>7.0000000000000007E-2</v></c><c><v>2.5E-300</v></c>", "0.07\t2.5e-300\n" },
    { "<c><v>12345678901234567891</v></c><c t='str'><v>7.0</v></c>",
      "12345678901234567891\t7.0\n" },
    { "<c t='b'><v>1</v></c><c r='D1' t='s'><v>1</v></c>", "TRUE\t\t\tB\n" },
    { "<c t='str'><v>a_x0020_b_x005F_x0041_c_xD83D__xDE00_</v></c>", "a b_x0041_c😀\n" },
    { "<c t='inlineStr'><is><r><t>a_x000D_\n</t></r><r><t>b</t></r><rPh><t>c</t></rPh></is></c>",
      "a b\n" },
    { "<c t='d'><v>2024-09-02T00:00:00.000Z</v></c><c s='1'><v>45537.5</v></c>",
      "2024-09-02\t2024-09-02 12:00:00\n" },
    { "<c s='1'><v>1</v></c><c s='1'><v>61.0</v></c><c s='1'><v>1e99</v></c>",
      "1900-01-01\t1900-03-01\t1e+99\n" },
    { "<c t='e'><v>#REF!</v></c><c><v>1</v></c>", "\t1\n", "#REF! (A1)" },
    { "<c><v>1</v></c><c r='AB1'><f>A1</f><v/></c>", "1\n", "taken as empty: AB1" },
    { "<c><v>1</v></c><c t='str'><f>\"\"</f><v></v></c>", "1\n" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *row = g_strconcat ("<row>", cases[i][0], "</row>", NULL);

      assert_text (test_xlsx_new (row, "0", FALSE), cases[i][1], cases[i][2]);
    }

  assert_text (test_xlsx_new ("<row r='3' hidden='1'><c><v>1</v></c></row>", "0", FALSE), "\n\n1\n",
               "line 3: hidden");
  assert_refused (test_xlsx_new ("<row><c t='s'><v>2</v></c></row>", "0", FALSE),
                  "line 1: a cell refers");
  assert_refused (test_xlsx_new ("<row><c><f>1+1</f></c></row>", "0", FALSE), "only formulas");
}

static void
test_xlsx_formats_tell_dates (void)
{
  static const char *const dates[] = { "YYYY-MM-DD", "d\\-mmm", "[$-409]mmmm", "yyyy\"年\"",
                                       "m/d/yy h:mm:ss.00" };
  static const char *const numbers[] = { "General", "0\" admissions\"", "0\\d\\m",
                                         "[Red]0",  "h:mm AM/PM",       "[h]:mm",
                                         "mm:ss",   "0.00E+00",         "0.0 days",
                                         "@" };
  const char *row = "<row><c s='2'><v>45537</v></c></row>";

  for (guint i = 0; i < G_N_ELEMENTS (dates); i++)
    assert_text (test_xlsx_new (row, dates[i], FALSE), "2024-09-02\n", NULL);
  for (guint i = 0; i < G_N_ELEMENTS (numbers); i++)
    assert_text (test_xlsx_new (row, numbers[i], FALSE), "45537\n", NULL);
  assert_text (test_xlsx_new ("<row><c s='1'><v>44075</v></c></row>", "0", TRUE), "2024-09-02\n",
               NULL);
}

static void
test_xlsx_parts_are_found_by_relationships (void)
{
  static const char *const files[] = {
    "_rels/.rels",
    "<Relationships><Relationship Id='a' Type='x/officeDocument' "
    "Target='/in/main.xml'/></Relationships>",
    "in/_rels/main.xml.rels",
    "<Relationships><Relationship Id='a' Target='hidden.xml'/><Relationship Id='b' "
    "Target='./../shown.xml'/>"
    "<Relationship Id='c' Type='x/sharedStrings' Target='texts.xml'/></Relationships>",
    "in/main.xml",
    "<workbook><sheets><sheet name='H' state='veryHidden' id='a'/><sheet name='S' id='b'/><sheet "
    "name='Empty' id='c'/></sheets></workbook>",
    "in/texts.xml",
    "UTF-16 <?xml version='1.0' encoding='UTF-16'?><sst><si><t>cœur</t></si></sst>",
    "in/hidden.xml",
    "<worksheet><sheetData><row><c><v>1</v></c></row></sheetData></worksheet>",
    "shown.xml",
    "<worksheet><sheetData><row><c t='s'><v>0</v></c></row></sheetData></worksheet>",
    NULL,
  };

  assert_text (test_zip_new (files), "cœur\n", NULL);
  assert_refused (test_zip_new ((const char *[]){ "genes.txt", "TP53", NULL }), "zip archive");
}

#define TABLE(name, rows) "<t:table t:name='" name "'>" rows "</t:table>"
#define ROW(cells) "<t:table-row>" cells "</t:table-row>"
#define ROWS(n, cells) "<t:table-row t:number-rows-repeated='" #n "'>" cells "</t:table-row>"
#define CELL(text) "<t:table-cell><x:p>" text "</x:p></t:table-cell>"
#define CELLS(n, text)                                                                             \
  "<t:table-cell t:number-columns-repeated='" #n "'><x:p>" text "</x:p></t:table-cell>"
#define GAP(n) "<t:table-cell t:number-columns-repeated='" #n "'/>"

static void
test_ods_cells (void)
{
  static const char *const cases[][3] = {
    { CELL ("a<x:span>b</x:span>c<x:s x:c='2'/>d\n   e"), "abc  d e\n" },
    { "<t:table-cell><o:annotation><x:p>no</x:p></o:annotation><x:p>a</x:p><x:p>b</x:p></"
      "t:table-cell>",
      "a b\n" },
    { "<t:table-cell o:value-type='float' o:value='7157.0'><x:p>7,157.00</x:p></t:table-cell>",
      "7157\n" },
    { "<t:table-cell o:date-value='2024-09-02'><x:p>2-Sep</x:p></t:table-cell>", "2024-09-02\n" },
    { "<t:table-cell o:boolean-value='true'><x:p>WAHR</x:p></t:table-cell>", "TRUE\n" },
    { "<t:covered-table-cell><x:p>no</x:p></t:covered-table-cell>" CELL ("a"), "\ta\n" },
    { CELL ("a") "<t:table-cell calc:value-type='error'><x:p>#NAME?</x:p></t:table-cell>", "a\n",
      "#NAME? (B1)" },
    { CELL ("a") "<t:table-cell t:formula='x' o:value='0'><x:p>Err:502</x:p></t:table-cell>", "a\n",
      "Err:502" },
    { CELL ("a") "<t:table-cell t:formula='of:=1'/>", "a\n", "formulas" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *table = g_strdup_printf (TABLE ("S", ROW ("%s")), cases[i][0]);

      assert_text (test_ods_new (table), cases[i][1], cases[i][2]);
    }
}

static void
test_ods_repeats (void)
{
  /* Walking these empty runs one cell at a time would never end. */
  assert_text (test_ods_new (TABLE (
                   "S", ROW (CELLS (2, "a") GAP (2) CELL ("b") GAP (16379))
                            ROWS (2, GAP (16384)) "<t:table-row-group>" ROWS (
                                2, GAP (1) CELLS (2, "c")) "</t:table-row-group>" ROW (CELL ("d"))
                                ROWS (99999999999, GAP (99999999999)))),
               "a\ta\t\t\tb\n\n\n\tc\tc\n\tc\tc\nd\n", NULL);

  assert_refused (test_ods_new (TABLE ("S", ROWS (1048576, CELLS (16384, "a")))),
                  "larger than 64 MiB");
  assert_refused (test_ods_new (TABLE ("S", ROW (CELLS (16385, "a")))), "beyond row");
  assert_refused (test_ods_new (TABLE ("S", ROWS (99999999999, "") ROW (CELL ("a")))),
                  "beyond row");
}

static void
test_ods_that_cannot_be_read (void)
{
  static const char *const encrypted[] = { "mimetype",
                                           "application/vnd.oasis.opendocument.spreadsheet",
                                           "META-INF/manifest.xml", "<manifest:encryption-data/>",
                                           NULL };
  g_autoptr (GString) many = g_string_new (NULL);

  for (guint i = 0; i <= 1000; i++)
    g_string_append (many, "<t:table/>");

  assert_refused (test_zip_new (encrypted), "encrypted");
  assert_refused (test_ods_new (many->str), "more than 1,000 sheets");
  assert_refused (test_ods_new (TABLE ("S", ROWS (9, GAP (9)))), "empty");
}

#define UP TABLE ("Up", ROW (CELL ("Gene")) ROW (CELL ("p")) ROW (CELL ("q")))
#define DOWN                                                                                       \
  TABLE ("Down", ROW (GAP (2) CELL ("q")) ROW (GAP (2) CELL ("r")) ROW (GAP (2) CELL ("s")))
#define WIDE TABLE ("Wide", ROW (CELL ("A") CELL ("B")) ROW (CELL ("p") CELL ("q")))

static void
test_one_sheet_a_list (void)
{
  static const char hidden[] = "<t:table t:name='H' t:style-name='hidden'>" ROW (
      CELLS (3, "h")) "</t:table>" UP TABLE ("Empty", "") DOWN;
  static const char from_r[] = UP TABLE ("set", ROW (GAP (1) CELL ("x")) ROW (CELL ("1") CELL ("q"))
                                                    ROW (CELL ("2") CELL ("z")));
  static const char own_heading[] = TABLE ("1", ROW (CELL ("Our hits")) ROW (CELL ("P"))
                                                    ROW (CELL ("Q")))
      TABLE ("#2", ROW (CELL ("Our hits")) ROW (CELL ("Q")) ROW (CELL ("R")));
  static const char sorted[] = TABLE ("a", ROW (CELL ("A2m")) ROW (CELL ("Bax")) ROW (CELL ("Cd4")))
      TABLE ("b", ROW (CELL ("A2m")) ROW (CELL ("Cd4")) ROW (CELL ("Fos")));
  static const char notes[] = UP TABLE ("Notes", ROW (CELL ("These are the genes that we found.")));

  assert_sets (test_ods_new (hidden), NULL, "Up=p,q|Down=q,r,s", FALSE);
  assert_sets (test_ods_new (from_r), NULL, "Up=p,q|set=q,z", FALSE);
  assert_sets (test_ods_new (own_heading), NULL, "1=P,Q|#2=Q,R", FALSE);
  assert_sets (test_ods_new (sorted), NULL, "a=A2m,Bax,Cd4|b=A2m,Cd4,Fos", FALSE);
  assert_sets (test_ods_new (UP DOWN), "header=1", "Up=p,q|Down=r,s", FALSE);
  assert_sets (test_ods_new (UP DOWN), "sheet=Up", "book=p,q", FALSE);
  assert_sets (test_ods_new (UP WIDE), NULL, "book=p,q", TRUE);
  assert_sets (test_ods_new (notes), NULL, "book=p,q", TRUE);
}

static void
test_choosing_a_sheet_forgets_the_last (void)
{
  g_auto (ScopeSource) source = { 0 };
  g_autoptr (GError) error = NULL;

  g_assert_true (open_workbook (&source, test_ods_new (UP TABLE ("Empty", "") WIDE), NULL));
  g_assert_cmpuint (source.reading->hints.sheets->len, ==, 3);
  g_assert_true (source.reading->diagnostics->unsure);

  g_assert_false (scope_workbook_choose_sheet (&source, 1, &error));
  g_assert_error (error, SCOPE_ERROR, SCOPE_ERROR_EMPTY);

  g_assert_true (scope_workbook_choose_sheet (&source, 2, NULL));
  g_assert_cmpstr (source.sheet, ==, "Wide");
  g_assert_cmpstr (source.text->str, ==, "A\tB\np\tq\n");
  g_assert_cmpuint (source.reading->diagnostics->items->len, ==, 0);
  g_assert_false (source.reading->diagnostics->unsure);

  g_assert_true (scope_workbook_choose_default (&source, NULL));
  g_assert_cmpstr (source.text->str, ==, "Gene\np\nq\n");
  g_assert_true (source.reading->diagnostics->unsure);
}

#define RESULTS(name, p_heading, rows)                                                             \
  TABLE (name, ROW (CELL ("gene") CELL ("logFC") CELL (p_heading)) "" rows)
#define RESULT(gene, p) ROW (CELL (gene) CELL ("1.5") CELL (p))
#define EARLY                                                                                      \
  RESULTS ("early", "FDR", RESULT ("p", "0.01") RESULT ("q", "0.02") RESULT ("r", "0.5"))
#define LATE RESULTS ("late", "fdr", RESULT ("q", "0.01") RESULT ("p", "0.9"))
#define TERMS(name, genes)                                                                         \
  TABLE (name, ROW (CELL ("pathway") CELL ("padj") CELL ("NES") CELL ("leadingEdge"))              \
                   ROW (CELL ("growth") CELL ("0.01") CELL ("2") CELL (genes)))

static void
test_each_sheet_of_results_counts (void)
{
  assert_sets (test_ods_new (WIDE EARLY LATE), NULL, "early=p,q|late=q", FALSE);
  assert_sets (test_ods_new (EARLY LATE), "sheet=late", "book=q", FALSE);
  assert_sets (test_ods_new (TERMS ("up", "p q") TERMS ("down", "q r")), NULL,
               "growth (up)=p,q|growth (down)=q,r", FALSE);

  /* Raw p-values are not cut as if they were adjusted, and results of another kind are missed
   * aloud. */
  assert_sets (test_ods_new (EARLY LATE RESULTS ("raw", "pvalue", RESULT ("r", "0.01"))), NULL,
               "early=p,q|late=q", TRUE);
  assert_sets (test_ods_new (EARLY LATE TERMS ("GO", "p q")), NULL, "early=p,q|late=q", TRUE);
}

static void
add_record (GString *stream, guint type, const char *data, gsize length)
{
  guint8 head[4];

  test_set_u16 (head, type);
  test_set_u16 (head + 2, length);
  g_string_append_len (stream, (const char *) head, sizeof head);
  g_string_append_len (stream, data, (gssize) length);
}

#define RECORD(stream, type, data)                                                                 \
  add_record ((stream), SCOPE_BIFF_##type, (data), sizeof (data) - 1)

/* The first row's cell in a column, with style 0. */
#define AT(column) "\0\0" column "\0\0\0"

/* Puts a workbook together from the records of its globals and of its one sheet. */
static GBytes *
make_biff (gboolean is_biff8, const GString *globals, const GString *sheet)
{
  g_autoptr (GString) stream = g_string_new (NULL);
  gsize offset_field;

  add_record (stream, SCOPE_BIFF_BOF, is_biff8 ? "\0\6\5\0" : "\0\5\5\0", 4);
  offset_field = stream->len + 4;
  add_record (stream, SCOPE_BIFF_BOUND_SHEET, is_biff8 ? "????\0\0\1\0S" : "????\0\0\2SS", 9);
  g_string_append_len (stream, globals->str, (gssize) globals->len);
  RECORD (stream, EOF, "");

  test_set_u32 ((guint8 *) stream->str + offset_field, stream->len);
  RECORD (stream, BOF, "\0\6\20\0");
  g_string_append_len (stream, sheet->str, (gssize) sheet->len);
  RECORD (stream, EOF, "");
  return test_xls_new (stream->str, stream->len);
}

static GBytes *
make_xls (const GString *globals, const GString *sheet)
{
  return make_biff (TRUE, globals, sheet);
}

static void
test_xls_code_pages (void)
{
  g_autoptr (GString) globals = g_string_new (NULL);
  g_autoptr (GString) sheet = g_string_new (NULL);

  RECORD (sheet, LABEL, AT ("\0") "\2\0\203\277");
  assert_text (make_biff (FALSE, globals, sheet), "ƒ¿\n", NULL);
  RECORD (globals, CODE_PAGE, "\343\4");
  assert_text (make_biff (FALSE, globals, sheet), "ѓї\n", NULL);
  RECORD (globals, CODE_PAGE, "\244\3");
  assert_text (make_biff (FALSE, globals, sheet), "α\n", NULL);
  RECORD (globals, CODE_PAGE, "\0\200");
  assert_text (make_biff (FALSE, globals, sheet), "Éø\n", NULL);
  RECORD (globals, CODE_PAGE, "\1\0");
  assert_refused (make_biff (FALSE, globals, sheet), "damaged");
}

static void
test_xls_packed_numbers (void)
{
  g_autoptr (GString) globals = g_string_new (NULL);
  g_autoptr (GString) sheet = g_string_new (NULL);

  RECORD (sheet, RK, AT ("\0") "\0\0\370\77");
  RECORD (sheet, RK, AT ("\1") "\1\0\370\277");
  RECORD (sheet, RK, AT ("\2") "\366\377\377\377");
  RECORD (sheet, RK, AT ("\3") "\357\1\0\0");
  assert_text (make_xls (globals, sheet), "1.5\t-0.015\t-3\t1.23\n", NULL);
}

static void
test_xls_formulas_errors_and_charts (void)
{
  g_autoptr (GString) globals = g_string_new (NULL);
  g_autoptr (GString) sheet = g_string_new (NULL);

  RECORD (sheet, BOOL_ERR, AT ("\1") "\27\1");
  RECORD (sheet, BOOL_ERR, AT ("\0") "\1\0");
  RECORD (sheet, FORMULA, AT ("\2") "\0\0\0\0\0\0\4\100");
  RECORD (sheet, FORMULA, AT ("\3") "\0\0\0\0\0\0\377\377");
  RECORD (sheet, STRING, "\4\0\0TP53");
  RECORD (sheet, FORMULA, AT ("\4") "\3\0\0\0\0\0\377\377");
  RECORD (sheet, MUL_RK,
          AT ("\5") "\36\0\0\0"
                    "\0\0\42\0\0\0"
                    "\6\0");

  RECORD (sheet, BOF, "\0\6\40\0");
  RECORD (sheet, NUMBER, AT ("\0") "\0\0\0\0\0\0\0\100");
  RECORD (sheet, EOF, "");

  assert_text (make_xls (globals, sheet), "TRUE\t\t2.5\tTP53\t\t7\t8\n", "#REF! (B1)");
}

static void
test_xls_dates (void)
{
  g_autoptr (GString) globals = g_string_new (NULL);
  g_autoptr (GString) sheet = g_string_new (NULL);

  RECORD (globals, DATE_1904, "\1\0");
  RECORD (globals, FORMAT, "\244\0\5\0\0d-mmm");
  RECORD (globals, FORMAT,
          "\245\0\5\0\0"
          "0\"md\"");
  RECORD (globals, XF, "\0\0\244\0");
  RECORD (globals, XF, "\0\0\245\0");
  RECORD (sheet, MUL_RK,
          AT ("\0") "\6\0\0\0"
                    "\1\0\6\0\0\0"
                    "\1\0");

  assert_text (make_xls (globals, sheet), "1904-01-02\t1\n", NULL);
}

static void
test_xls_shared_strings (void)
{
  g_autoptr (GString) globals = g_string_new (NULL);
  g_autoptr (GString) sheet = g_string_new (NULL);
  g_autofree char *long_text = g_strnfill (16000, 'x');
  g_autofree char *expected = g_strconcat ("\tabĀ\t", long_text, "\n", NULL);

  /* The first is empty, and the second has a run of formatting and widens in its second record. */
  RECORD (globals, SST,
          "\3\0\0\0\3\0\0\0"
          "\0\0\0"
          "\3\0\10\1\0ab");
  RECORD (globals, CONTINUE,
          "\1\0\1"
          "....");
  RECORD (globals, CONTINUE, "\200\76\0");
  for (guint i = 0; i < 2; i++)
    {
      char part[8001] = "";

      memset (part + 1, 'x', sizeof part - 1);
      add_record (globals, SCOPE_BIFF_CONTINUE, part, sizeof part);
    }

  RECORD (sheet, LABEL_SST, AT ("\0") "\0\0\0\0");
  RECORD (sheet, LABEL_SST, AT ("\1") "\1\0\0\0");
  RECORD (sheet, LABEL_SST, AT ("\2") "\2\0\0\0");
  assert_text (make_xls (globals, sheet), expected, NULL);

  RECORD (sheet, LABEL_SST, AT ("\3") "\3\0\0\0");
  assert_refused (make_xls (globals, sheet), "damaged");
}

static void
test_xls_that_cannot_be_read (void)
{
  g_autoptr (GString) globals = g_string_new (NULL);
  g_autoptr (GString) sheet = g_string_new (NULL);
  g_autoptr (GBytes) sound = NULL;
  GByteArray *looping;

  RECORD (sheet, LABEL, AT ("\0") "\1\0\0a");
  sound = make_xls (globals, sheet);
  assert_text (g_bytes_ref (sound), "a\n", NULL);
  assert_refused (g_bytes_new_from_bytes (sound, 0, 13000), "cut short");

  /* The stream's last sector, the fourth of the file, now leads back to its first. */
  looping = g_bytes_unref_to_array (g_bytes_ref (sound));
  test_set_u32 (looping->data + 4096 + 3 * 4, 2);
  assert_refused (g_byte_array_free_to_bytes (looping), "damaged");

  RECORD (sheet, LABEL, AT ("\1") "\377\377\1a");
  assert_refused (make_xls (globals, sheet), "damaged");

  RECORD (globals, FILE_PASS, "");
  assert_refused (make_xls (globals, sheet), "encrypted");
}

static void
test_three_formats_give_the_same_sets (void)
{
  static const char *const samples[] = { "xlsx/sets.xlsx", "ods/sets.ods", "xls/sets.xls" };

  for (guint i = 0; i < G_N_ELEMENTS (samples); i++)
    {
      assert_sets (read_sample (samples[i]), NULL, "A=x,y,z|B=w,y,z|C=z", TRUE);
      assert_sets (read_sample (samples[i]), "sheet=2", "A=x,y|B=w,y", FALSE);
    }
}

static GBytes *
make_merged_xlsx (const char *rows, const char *ranges)
{
  g_auto (GStrv) list = g_strsplit (ranges, " ", -1);
  g_autofree char *merges = g_strjoinv ("'/><mergeCell ref='", list);
  g_autofree char *sheet = g_strconcat (rows, "</sheetData><mergeCells><mergeCell ref='", merges,
                                        "'/></mergeCells><sheetData>", NULL);

  return test_xlsx_new (sheet, "0", FALSE);
}

static void
test_merged_cells_fill_their_rows (void)
{
  const char *rows = "<row><c><v>1</v></c><c><v>2</v></c><c r='D1'><v>3</v></c></row>"
                     "<row><c r='B2'><v>4</v></c></row>"
                     "<row r='4'><c><v>5</v></c><c><v>6</v></c></row>";
  const char *unmerged = "1\t2\t\t3\n\t4\n\n5\t6\n";
  g_autoptr (GString) globals = g_string_new (NULL);
  g_autoptr (GString) sheet = g_string_new (NULL);

  assert_text (make_merged_xlsx (rows, "A1:A2"), "1\t2\t\t3\n1\t4\n\n5\t6\n", NULL);
  assert_text (make_merged_xlsx (rows, "B2:B4 D1:E1048576"), "1\t2\t\t3\n\t4\t\t3\n\n5\t4\t\t3\n",
               NULL);
  assert_text (make_merged_xlsx (rows, "B1:C1 C1:C4 B2:B3 A4:A9"), unmerged, NULL);
  assert_text (make_merged_xlsx (rows, "A2:A1 A0:A2 1:2 A1 : ZZZZZZZZ1:A2"), unmerged, NULL);

  assert_text (test_ods_new (
                   "<t:table><t:table-row>"
                   "<t:table-cell t:number-rows-spanned='2'><x:p>S</x:p></t:table-cell>" CELL (
                       "a") "</t:table-row>"
                            "<t:table-row t:number-rows-repeated='2'><t:covered-table-cell/>" CELL (
                                "b") "</t:table-row></t:table>"),
               "S\ta\nS\tb\n\tb\n", NULL);

  RECORD (sheet, LABEL, AT ("\1") "\1\0\0S");
  RECORD (sheet, LABEL, "\1\0\0\0\0\0\1\0\0a");
  RECORD (sheet, MERGE_CELLS, "\1\0\0\0\1\0\1\0\1\0");
  assert_text (make_xls (globals, sheet), "\tS\na\tS\n", NULL);
}

static void
test_merged_cells_add_only_so_much (void)
{
  g_autofree char *name = g_strnfill (10000, 'x');
  g_autofree char *table = g_strconcat (
      "<t:table><t:table-row><t:table-cell t:number-rows-spanned='99999999999'><x:p>", name,
      "</x:p></t:table-cell></t:table-row><t:table-row t:number-rows-repeated='10000'>"
      "<t:covered-table-cell/>" CELL ("b") "</t:table-row></t:table>",
      NULL);

  assert_refused (test_ods_new (table), "merged cells add more than 64 MiB");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/workbook/xlsx-cells", test_xlsx_cells);
  g_test_add_func ("/workbook/xlsx-formats-tell-dates", test_xlsx_formats_tell_dates);
  g_test_add_func ("/workbook/xlsx-parts-are-found-by-relationships",
                   test_xlsx_parts_are_found_by_relationships);
  g_test_add_func ("/workbook/ods-cells", test_ods_cells);
  g_test_add_func ("/workbook/ods-repeats", test_ods_repeats);
  g_test_add_func ("/workbook/ods-that-cannot-be-read", test_ods_that_cannot_be_read);
  g_test_add_func ("/workbook/one-sheet-a-list", test_one_sheet_a_list);
  g_test_add_func ("/workbook/choosing-a-sheet-forgets-the-last",
                   test_choosing_a_sheet_forgets_the_last);
  g_test_add_func ("/workbook/xls-formulas-errors-and-charts", test_xls_formulas_errors_and_charts);
  g_test_add_func ("/workbook/xls-code-pages", test_xls_code_pages);
  g_test_add_func ("/workbook/xls-packed-numbers", test_xls_packed_numbers);
  g_test_add_func ("/workbook/xls-dates", test_xls_dates);
  g_test_add_func ("/workbook/xls-shared-strings", test_xls_shared_strings);
  g_test_add_func ("/workbook/xls-that-cannot-be-read", test_xls_that_cannot_be_read);
  g_test_add_func ("/workbook/three-formats-give-the-same-sets",
                   test_three_formats_give_the_same_sets);
  g_test_add_func ("/workbook/each-sheet-of-results-counts", test_each_sheet_of_results_counts);
  g_test_add_func ("/workbook/merged-cells-fill-their-rows", test_merged_cells_fill_their_rows);
  g_test_add_func ("/workbook/merged-cells-add-only-so-much", test_merged_cells_add_only_so_much);

  return g_test_run ();
}
