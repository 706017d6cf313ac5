#include "io/scope-import-options.h"

#include <glib/gi18n.h>

#include "core/sets/scope-sets.h"

G_DEFINE_TYPE (ScopeImportOptions, scope_import_options, SCOPE_TYPE_SETTINGS)

static void
add_text (ScopeImportOptionsClass *klass,
          const char *name,
          const char *nick,
          const char *blurb,
          const char *placeholder,
          GParamFlags flags)
{
  scope_settings_class_add (klass,
                            g_param_spec_string (name, nick, blurb, NULL, SCOPE_SETTING | flags));
  scope_settings_class_set_placeholder (klass, name, placeholder);
}

static void
add_list (ScopeImportOptionsClass *klass,
          const char *name,
          const char *nick,
          const char *blurb,
          const char *placeholder,
          GParamFlags flags)
{
  scope_settings_class_add (klass, g_param_spec_boxed (name, nick, blurb, G_TYPE_STRV,
                                                       SCOPE_SETTING | flags));
  scope_settings_class_set_placeholder (klass, name, placeholder);
}

static void
add_switch (ScopeImportOptionsClass *klass,
            const char *name,
            const char *nick,
            const char *blurb,
            GParamFlags flags)
{
  scope_settings_class_add (klass,
                            g_param_spec_boolean (name, nick, blurb, FALSE, SCOPE_SETTING | flags));
}

static void
add_choices (ScopeImportOptionsClass *klass)
{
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

  scope_settings_class_add_choice (klass, "shape", N_ ("Shape"),
                                   N_ ("How the sets are laid out in the file"), shapes);
  scope_settings_class_add_choice (
      klass, "header", N_ ("Header"),
      N_ ("The rows of a table’s header, of which the first has the names"), headers);
  scope_settings_class_add_choice (klass, "separator", N_ ("Separator"),
                                   N_ ("What lies between a table’s cells"), separators);
  scope_settings_class_add_choice (klass, "encoding", N_ ("Encoding"),
                                   N_ ("The encoding of the text"), encodings);
}

static void
add_cut_offs (ScopeImportOptionsClass *klass)
{
  static const GEnumValue directions[] = {
    { SCOPE_DIRECTION_NONE, N_ ("Up and down"), "both" },
    { SCOPE_DIRECTION_UP, N_ ("Up"), "up" },
    { SCOPE_DIRECTION_DOWN, N_ ("Down"), "down" },
    { 0 },
  };
  static const ScopeSteps p_steps = { 0.05, 0.01 };
  static const ScopeSteps fold_steps = { 1, 0.5 };
  const GParamFlags flags = SCOPE_SETTING | SCOPE_SETTING_AFTER_READING;

  add_list (klass, "where", N_ ("Conditions"),
            N_ ("Keep the rows that pass, such as “padj < 0.01”, instead of a recipe’s cut-off; "
                "may be repeated"),
            N_ ("'COLUMN < N'"), SCOPE_SETTING_AFTER_READING);
  scope_settings_class_add (
      klass,
      scope_setting_with_steps (
          g_param_spec_double (
              "max-p", N_ ("Adjusted p below"),
              N_ ("Keep the rows whose adjusted p-value is below this; 0 for the recipe’s cut-off"),
              0, 1, 0, flags),
          &p_steps));
  scope_settings_class_add (
      klass, scope_setting_with_steps (
                 g_param_spec_double (
                     "min-fold", N_ ("Log₂ fold change above"),
                     N_ ("Keep the rows whose log₂ fold change is beyond this, either way"), 0, 100,
                     0, flags | SCOPE_SETTING_LIMIT),
                 &fold_steps));
  scope_settings_class_set_placeholder (klass, "max-p", N_ ("P"));
  scope_settings_class_add (
      klass,
      g_param_spec_enum ("direction", N_ ("Direction"), N_ ("Keep only what goes up, or down"),
                         g_enum_register_static ("ScopeImportOptions-direction", directions),
                         SCOPE_DIRECTION_NONE, flags));
  add_switch (klass, "by-direction", N_ ("Split by direction"),
              N_ ("Make two sets of each, one up and one down"), SCOPE_SETTING_AFTER_READING);
}

static void
scope_import_options_class_init (ScopeImportOptionsClass *klass)
{
  add_text (klass, "recipe", N_ ("Recipe"),
            N_ ("The recipe for a tool’s table, or “none” to read it as any other table"),
            N_ ("ID"), 0);
  add_choices (klass);
  scope_settings_class_add (klass, g_param_spec_int ("skip", N_ ("Skip lines"),
                                                     N_ ("The lines above a table; 0 to find them"),
                                                     0, 100000, 0, SCOPE_SETTING));
  add_text (klass, "sheet", N_ ("Sheet"), N_ ("The sheet of a workbook, by name or number"),
            N_ ("SHEET"), 0);
  add_text (klass, "element-column", N_ ("Element column"),
            N_ ("The column of the elements, by name or number"), N_ ("COLUMN"), 0);
  add_text (klass, "set-column", N_ ("Set column"),
            N_ ("The column of the sets in a long table, by name or number"), N_ ("COLUMN"), 0);
  add_list (klass, "set-columns", N_ ("Set columns"),
            N_ ("A column of ticks that is a set, or of categories with a set for each value; may "
                "end in *, and be repeated"),
            N_ ("COLUMN"), 0);
  add_text (klass, "split-elements", N_ ("Split elements at"),
            N_ ("The characters between several elements in a cell, such as “;” or “space”"),
            N_ ("CHARACTERS"), 0);
  add_text (klass, "split-sets", N_ ("Split sets at"),
            N_ ("The characters between several sets in a cell, such as “|”"), N_ ("CHARACTERS"),
            0);
  add_cut_offs (klass);
  add_text (klass, "group-column", N_ ("Group column"),
            N_ ("The column of the groups in a table of samples, by name or number"), N_ ("COLUMN"),
            SCOPE_SETTING_AFTER_READING);
  add_switch (klass, "counts", N_ ("Counts are members"),
              N_ ("In a matrix, take any number above 0 as membership"), 0);
  add_switch (klass, "merge-case", N_ ("Merge letter case"),
              N_ ("Take names that differ only in letter case as one"), 0);
  add_switch (klass, "ignore-versions", N_ ("Ignore versions"),
              N_ ("Take ids that differ only by a version, such as “.12”, as one"),
              SCOPE_SETTING_AFTER_READING);
  add_switch (klass, "tested-in-all", N_ ("Only genes tested in all"),
              N_ ("Leave out the genes that some table of differential expression did not test"),
              SCOPE_SETTING_AFTER_READING);
  scope_settings_class_add (
      klass,
      g_param_spec_int ("universe", N_ ("Universe"),
                        N_ ("How many elements could have been in a set, for the test of overlaps"),
                        0, G_MAXINT, 0, SCOPE_SETTING | SCOPE_SETTING_AFTER_READING));
  add_switch (klass, "inclusive", N_ ("Inclusive sizes"),
              N_ ("Each size in a list of regions also counts what is in further sets"), 0);

  add_text (klass, "language", N_ ("Language"),
            N_ ("The language of an ontology’s labels, such as “en”"), N_ ("CODE"), 0);
  add_text (klass, "evidence", N_ ("Only evidence"),
            N_ ("Keep only annotations with these evidence codes, such as “IDA,IMP”"), N_ ("CODES"),
            SCOPE_SETTING_AFTER_READING);
  add_text (klass, "without-evidence", N_ ("Without evidence"),
            N_ ("Leave out annotations with these evidence codes, such as “IEA”"), N_ ("CODES"),
            SCOPE_SETTING_AFTER_READING);
  add_switch (klass, "inherit", N_ ("Inherit"),
              N_ ("Put each element in the ancestors of its terms or classes too"),
              SCOPE_SETTING_AFTER_READING);

  add_switch (klass, "accretion", N_ ("Compute accretion"),
              N_ ("Weight the terms of an evaluation by the information accretion in the "
                  "annotations, or else in the truth"),
              SCOPE_SETTING_AFTER_READING);
  add_switch (klass, "naive", N_ ("Naive baseline"),
              N_ ("Add a model that gives every protein each term’s frequency in the annotations"),
              SCOPE_SETTING_AFTER_READING);
  add_switch (klass, "exclude-known", N_ ("Leave out known terms"),
              N_ ("Evaluate no term that the annotations already give a protein"),
              SCOPE_SETTING_AFTER_READING);

  /* It came with other inputs, so a single column is more likely a list than a table. */
  add_switch (klass, "among-others", NULL, NULL, SCOPE_SETTING_NO_FLAG);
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
