#include "io/scope-import-options.h"

#include <glib/gi18n.h>

#include "core/sets/scope-sets.h"

G_DEFINE_TYPE (ScopeImportOptions, scope_import_options, SCOPE_TYPE_SETTINGS)

static const GEnumValue shapes[] = {
  { SCOPE_FORMAT_AUTO, N_ ("Automatic"), "auto" },
  { SCOPE_FORMAT_COLUMNS, N_ ("One column a set"), "columns" },
  { SCOPE_FORMAT_LONG, N_ ("Element and set"), "long" },
  { SCOPE_FORMAT_MATRIX, N_ ("Matrix"), "matrix" },
  { SCOPE_FORMAT_LIST, N_ ("Plain list"), "list" },
  { SCOPE_FORMAT_WORDS, N_ ("List with any separator"), "words" },
  { SCOPE_FORMAT_GMT, N_ ("GMT"), "gmt" },
  { SCOPE_FORMAT_IVENN, N_ ("InteractiVenn"), "ivenn" },
  { SCOPE_FORMAT_AREAS, N_ ("Sizes of regions"), "areas" },
  { SCOPE_FORMAT_GAF, N_ ("GO annotations"), "gaf" },
  { SCOPE_FORMAT_CLASSES, N_ ("An ontology’s classes"), "classes" },
  { SCOPE_FORMAT_PROPERTIES, N_ ("An ontology’s properties"), "properties" },
  { SCOPE_FORMAT_GMX, N_ ("GMX"), "gmx" },
  { SCOPE_FORMAT_GRP, N_ ("GRP"), "grp" },
  { SCOPE_FORMAT_JSON, N_ ("JSON"), "json" },
  { SCOPE_FORMAT_BED, N_ ("BED intervals"), "bed" },
  { SCOPE_FORMAT_VCF, N_ ("VCF variants"), "vcf" },
  { 0 },
};

static const GEnumValue headers[] = {
  { SCOPE_HEADER_AUTO, N_ ("Automatic"), "auto" },
  { 0, N_ ("None"), "none" },
  { 1, N_ ("One row"), "1" },
  { 2, N_ ("Two rows"), "2" },
  { 3, N_ ("Three rows"), "3" },
  { 0 },
};

static const GEnumValue separators[] = {
  { '\0', N_ ("Automatic"), "auto" },
  { ',', N_ ("Comma"), "comma" },
  { ';', N_ ("Semicolon"), "semicolon" },
  { '\t', N_ ("Tab"), "tab" },
  { ' ', N_ ("Spaces"), "spaces" },
  { '\n', N_ ("None"), "none" },
  { 0 },
};

static const GEnumValue encodings[] = {
  { SCOPE_ENCODING_AUTO, N_ ("Automatic"), "auto" },
  { SCOPE_ENCODING_UTF8, N_ ("UTF-8"), "utf-8" },
  { SCOPE_ENCODING_UTF16, N_ ("UTF-16"), "utf-16" },
  { SCOPE_ENCODING_1252, N_ ("Windows-1252"), "windows-1252" },
  { SCOPE_ENCODING_MAC, N_ ("Mac Roman"), "mac" },
  { 0 },
};

static const GEnumValue directions[] = {
  { SCOPE_DIRECTION_NONE, N_ ("Up and down"), "both" },
  { SCOPE_DIRECTION_UP, N_ ("Up"), "up" },
  { SCOPE_DIRECTION_DOWN, N_ ("Down"), "down" },
  { 0 },
};

static const ScopeSetting setting_table[] = {
  { "recipe", SCOPE_SETTING_TEXT, N_ ("Recipe"),
    N_ ("The recipe for a tool’s table, or “none” to read it as any other table"), N_ ("ID") },
  { "shape", SCOPE_SETTING_CHOICE, N_ ("Shape"), N_ ("How the sets are laid out in the file"),
    .choices = shapes },
  { "header", SCOPE_SETTING_CHOICE, N_ ("Header"),
    N_ ("The rows of a table’s header, of which the first has the names"), .choices = headers },
  { "separator", SCOPE_SETTING_CHOICE, N_ ("Separator"), N_ ("What lies between a table’s cells"),
    .choices = separators },
  { "encoding", SCOPE_SETTING_CHOICE, N_ ("Encoding"), N_ ("The encoding of the text"),
    .choices = encodings },
  { "skip", SCOPE_SETTING_INTEGER, N_ ("Skip lines"),
    N_ ("The lines above a table; 0 to find them"), .range = { 0, 100000 } },
  { "sheet", SCOPE_SETTING_TEXT, N_ ("Sheet"), N_ ("The sheet of a workbook, by name or number"),
    N_ ("SHEET") },
  { "element-column", SCOPE_SETTING_TEXT, N_ ("Element column"),
    N_ ("The column of the elements, by name or number"), N_ ("COLUMN") },
  { "set-column", SCOPE_SETTING_TEXT, N_ ("Set column"),
    N_ ("The column of the sets in a long table, by name or number"), N_ ("COLUMN") },
  { "set-columns", SCOPE_SETTING_LIST, N_ ("Set columns"),
    N_ ("A column of ticks that is a set, or of categories with a set for each value; may "
        "end in *, and be repeated"),
    N_ ("COLUMN") },
  { "split-elements", SCOPE_SETTING_TEXT, N_ ("Split elements at"),
    N_ ("The characters between several elements in a cell, such as “;” or “space”"),
    N_ ("CHARACTERS") },
  { "split-sets", SCOPE_SETTING_TEXT, N_ ("Split sets at"),
    N_ ("The characters between several sets in a cell, such as “|”"), N_ ("CHARACTERS") },
  { "where", SCOPE_SETTING_LIST, N_ ("Conditions"),
    N_ ("Keep the rows that pass, such as “padj < 0.01”, instead of a recipe’s cut-off; "
        "may be repeated"),
    N_ ("'COLUMN < N'"), .flags = SCOPE_SETTING_AFTER_READING },
  { "max-p", SCOPE_SETTING_NUMBER, N_ ("Adjusted p below"),
    N_ ("Keep the rows whose adjusted p-value is below this; 0 for the recipe’s cut-off"), N_ ("P"),
    .range = { 0, 1 }, .steps = { 0.05, 0.01 }, .flags = SCOPE_SETTING_AFTER_READING },
  { "min-fold", SCOPE_SETTING_NUMBER, N_ ("Log₂ fold change above"),
    N_ ("Keep the rows whose log₂ fold change is beyond this, either way"), .range = { 0, 100 },
    .steps = { 1, 0.5 }, .flags = SCOPE_SETTING_AFTER_READING | SCOPE_SETTING_LIMIT },
  { "direction", SCOPE_SETTING_CHOICE, N_ ("Direction"), N_ ("Keep only what goes up, or down"),
    .choices = directions, .flags = SCOPE_SETTING_AFTER_READING },
  { "by-direction", SCOPE_SETTING_SWITCH, N_ ("Split by direction"),
    N_ ("Make two sets of each, one up and one down"), .flags = SCOPE_SETTING_AFTER_READING },
  { "group-column", SCOPE_SETTING_TEXT, N_ ("Group column"),
    N_ ("The column of the groups in a table of samples, by name or number"), N_ ("COLUMN"),
    .flags = SCOPE_SETTING_AFTER_READING },
  { "counts", SCOPE_SETTING_SWITCH, N_ ("Counts are members"),
    N_ ("In a matrix, take any number above 0 as membership") },
  { "merge-case", SCOPE_SETTING_SWITCH, N_ ("Merge letter case"),
    N_ ("Take names that differ only in letter case as one") },
  { "ignore-versions", SCOPE_SETTING_SWITCH, N_ ("Ignore versions"),
    N_ ("Take ids that differ only by a version, such as “.12”, as one"),
    .flags = SCOPE_SETTING_AFTER_READING },
  { "tested-in-all", SCOPE_SETTING_SWITCH, N_ ("Only genes tested in all"),
    N_ ("Leave out the genes that some table of differential expression did not test"),
    .flags = SCOPE_SETTING_AFTER_READING },
  { "universe", SCOPE_SETTING_INTEGER, N_ ("Universe"),
    N_ ("How many elements could have been in a set, for the test of overlaps"),
    .range = { 0, G_MAXINT }, .flags = SCOPE_SETTING_AFTER_READING },
  { "inclusive", SCOPE_SETTING_SWITCH, N_ ("Inclusive sizes"),
    N_ ("Each size in a list of regions also counts what is in further sets") },
  { "language", SCOPE_SETTING_TEXT, N_ ("Language"),
    N_ ("The language of an ontology’s labels, such as “en”"), N_ ("CODE") },
  { "evidence", SCOPE_SETTING_TEXT, N_ ("Only evidence"),
    N_ ("Keep only annotations with these evidence codes, such as “IDA,IMP”"), N_ ("CODES"),
    .flags = SCOPE_SETTING_AFTER_READING },
  { "without-evidence", SCOPE_SETTING_TEXT, N_ ("Without evidence"),
    N_ ("Leave out annotations with these evidence codes, such as “IEA”"), N_ ("CODES"),
    .flags = SCOPE_SETTING_AFTER_READING },
  { "inherit", SCOPE_SETTING_SWITCH, N_ ("Inherit"),
    N_ ("Put each element in the ancestors of its terms or classes too"),
    .flags = SCOPE_SETTING_AFTER_READING },
  { "accretion", SCOPE_SETTING_SWITCH, N_ ("Compute accretion"),
    N_ ("Weight the terms of an evaluation by the information accretion in the "
        "annotations, or else in the truth"),
    .flags = SCOPE_SETTING_AFTER_READING },
  { "naive", SCOPE_SETTING_SWITCH, N_ ("Naive baseline"),
    N_ ("Add a model that gives every protein each term’s frequency in the annotations"),
    .flags = SCOPE_SETTING_AFTER_READING },
  { "exclude-known", SCOPE_SETTING_SWITCH, N_ ("Leave out known terms"),
    N_ ("Evaluate no term that the annotations already give a protein"),
    .flags = SCOPE_SETTING_AFTER_READING },

  /* It came with other inputs, so a single column is more likely a list than a table. */
  { "among-others", SCOPE_SETTING_SWITCH, NULL, NULL, .flags = SCOPE_SETTING_NO_FLAG },
  { NULL },
};

static void
scope_import_options_class_init (ScopeImportOptionsClass *klass)
{
  scope_settings_class_install (klass, setting_table);
}

static void
scope_import_options_init (ScopeImportOptions *self)
{
}

ScopeSettings *
scope_import_options_new (void)
{
  return g_object_new (SCOPE_TYPE_IMPORT_OPTIONS, NULL);
}

gboolean
scope_import_options_are_plain (ScopeSettings *self)
{
  return g_strcmp0 (scope_settings_get_string (self, "recipe"), SCOPE_NO_RECIPE) == 0;
}

gboolean
scope_import_options_choose_columns (ScopeSettings *self)
{
  static const char *const names[] = { "element-column", "set-column", "split-elements",
                                       "split-sets" };

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    {
      const char *text = scope_settings_get_string (self, names[i]);

      if (text != NULL && *text != '\0')
        return TRUE;
    }

  return scope_settings_get_int (self, "shape") != SCOPE_FORMAT_AUTO ||
         scope_settings_get_int (self, "counts") ||
         scope_settings_get_strv (self, "set-columns") != NULL;
}

const char *
scope_import_options_get_recipe (ScopeSettings *self)
{
  const char *id = scope_settings_get_string (self, "recipe");

  if (id == NULL || *id == '\0' || g_str_equal (id, "auto") || g_str_equal (id, SCOPE_NO_RECIPE))
    return NULL;
  return id;
}

ScopeIdentity
scope_import_options_get_identity (ScopeSettings *self)
{
  return (ScopeIdentity){ .merges_case = scope_settings_get_int (self, "merge-case"),
                          .ignores_versions = scope_settings_get_int (self, "ignore-versions") };
}
