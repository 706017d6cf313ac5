#include "io/scope-import-options.h"

#include <glib/gi18n.h>

#include "core/util/scope-util.h"

struct _ScopeImport
{
  ScopeSettings parent_instance;
};

G_DEFINE_FINAL_TYPE (ScopeImport, scope_import, SCOPE_TYPE_SETTINGS)

static void
add_text (ScopeImportClass *klass,
          const char *name,
          const char *nick,
          const char *blurb,
          GParamFlags flags)
{
  scope_settings_class_add (klass,
                            g_param_spec_string (name, nick, blurb, NULL, SCOPE_SETTING | flags));
}

static void
add_list (ScopeImportClass *klass, const char *name, const char *blurb, GParamFlags flags)
{
  scope_settings_class_add (klass, g_param_spec_boxed (name, NULL, blurb, G_TYPE_STRV,
                                                       SCOPE_SETTING | flags));
}

static void
add_switch (ScopeImportClass *klass, const char *name, const char *nick, const char *blurb)
{
  scope_settings_class_add (klass, g_param_spec_boolean (name, nick, blurb, FALSE, SCOPE_SETTING));
}

static void
add_choices (ScopeImportClass *klass)
{
  static const GEnumValue shapes[] = {
    { SCOPE_FORMAT_AUTO, N_ ("Automatic"), "auto" },
    { SCOPE_FORMAT_COLUMNS, N_ ("One column a set"), "columns" },
    { SCOPE_FORMAT_LONG, N_ ("Element and set"), "long" },
    { SCOPE_FORMAT_MATRIX, N_ ("Matrix"), "matrix" },
    { SCOPE_FORMAT_LIST, N_ ("Plain list"), "list" },
    { SCOPE_FORMAT_GMT, N_ ("GMT"), "gmt" },
    { SCOPE_FORMAT_IVENN, N_ ("InteractiVenn"), "ivenn" },
    { SCOPE_FORMAT_AREAS, N_ ("Sizes of regions"), "areas" },
    { SCOPE_FORMAT_GAF, N_ ("GO annotations"), "gaf" },
    { SCOPE_FORMAT_CLASSES, N_ ("An ontology’s classes"), "classes" },
    { SCOPE_FORMAT_PROPERTIES, N_ ("An ontology’s properties"), "properties" },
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
scope_import_class_init (ScopeImportClass *klass)
{
  add_list (klass, "files", NULL, SCOPE_SETTING_NO_FLAG | SCOPE_SETTING_FILE);
  add_text (klass, "text", NULL, NULL, SCOPE_SETTING_NO_FLAG);
  add_text (klass, "name", NULL, NULL, SCOPE_SETTING_NO_FLAG);

  add_choices (klass);
  scope_settings_class_add (klass, g_param_spec_int ("skip", N_ ("Skip lines"),
                                                     N_ ("The lines above a table; 0 to find them"),
                                                     0, 100000, 0, SCOPE_SETTING));
  add_text (klass, "sheet", N_ ("Sheet"), N_ ("The sheet of a workbook, by name or number"), 0);
  add_text (klass, "element-column", N_ ("Element column"),
            N_ ("The column of the elements, by name or number"), 0);
  add_text (klass, "set-column", N_ ("Set column"),
            N_ ("The column of the sets in a long table, by name or number"), 0);
  add_switch (klass, "counts", N_ ("Counts are members"),
              N_ ("In a matrix, take any number above 0 as membership"));
  add_switch (klass, "merge-case", N_ ("Merge letter case"),
              N_ ("Take names that differ only in letter case as one"));
  add_switch (klass, "inclusive", N_ ("Inclusive sizes"),
              N_ ("Each size in a list of regions also counts what is in further sets"));

  add_list (klass, "scores",
            N_ ("A table of terms and the scores of one or two models; may be repeated"),
            SCOPE_SETTING_FILE);
  add_text (klass, "importance", N_ ("Importance"),
            N_ ("The importance of terms: by term, or in the order of the first score file"),
            SCOPE_SETTING_FILE);
  add_text (klass, "language", N_ ("Language"),
            N_ ("The language of an ontology’s labels, such as “en”"), 0);
  add_text (klass, "ontology", N_ ("Ontology"),
            N_ ("The ontology that names the terms of a GAF file"), SCOPE_SETTING_FILE);
  add_text (klass, "evidence", N_ ("Only evidence"),
            N_ ("Keep only annotations with these evidence codes, such as “IDA,IMP”"), 0);
  add_text (klass, "without-evidence", N_ ("Without evidence"),
            N_ ("Leave out annotations with these evidence codes, such as “IEA”"), 0);
  add_switch (klass, "inherit", N_ ("Inherit"),
              N_ ("Put each element in the ancestors of its terms or classes too"));

  add_list (klass, "combine",
            N_ ("Add a set made of two others: “A | B”, “A & B” or “A - B”; may be repeated"), 0);
  add_list (klass, "rename", N_ ("Rename a set, as “OLD=NEW”; may be repeated"), 0);
  add_list (klass, "color", N_ ("Colour a set, as “NAME=#rrggbb”; may be repeated"), 0);
}

static void
scope_import_init (ScopeImport *self)
{
}

ScopeSettings *
scope_import_new (void)
{
  return g_object_new (SCOPE_TYPE_IMPORT, NULL);
}

gboolean
scope_name_is_ontology (const char *name)
{
  return g_regex_match_simple ("\\.(obo|owl|owx|rdf)(\\.gz)?$", name,
                               G_REGEX_RAW | G_REGEX_CASELESS, 0);
}

static gboolean
names_annotations (const char *name)
{
  return g_regex_match_simple ("\\.gaf(\\.gz)?$", name, G_REGEX_RAW | G_REGEX_CASELESS, 0);
}

/* An ontology that comes with annotations only names their terms. */
void
scope_import_add_file (ScopeSettings *self, GFile *file)
{
  const char *const *files = scope_settings_get_strv (self, "files");
  g_autofree char *first = files != NULL ? g_strdup (files[0]) : NULL;
  g_autofree char *uri = g_file_get_uri (file);

  if (first != NULL && names_annotations (first) && scope_name_is_ontology (uri))
    g_object_set (self, "ontology", uri, NULL);
  else if (first != NULL && files[1] == NULL && scope_name_is_ontology (first) &&
           names_annotations (uri))
    g_object_set (self, "ontology", first, "files", (const char *[]){ uri, NULL }, NULL);
  else
    scope_settings_append (self, "files", uri);
}

GStrv
scope_import_dup_files (ScopeSettings *self)
{
  GStrv uris = g_strdupv ((GStrv) scope_settings_get_strv (self, "files"));

  for (guint i = uris != NULL ? g_strv_length (uris) : 0; i > 1; i--)
    if (scope_name_is_ontology (uris[i - 1]) && !scope_name_is_ontology (uris[i - 2]))
      SCOPE_SWAP (char *, uris[i - 1], uris[i - 2]);
  return uris;
}

gboolean
scope_name_is_table (const char *name)
{
  return g_regex_match_simple ("(\\.(csv|tsv|tab|txt|lst|list|xlsx)|/[^./]*)(\\.gz)?$", name,
                               G_REGEX_RAW | G_REGEX_CASELESS, 0);
}

/* By its start, which has neither cells nor sizes. A file that is packed passes. */
static gboolean
may_be_list (GFile *file)
{
  g_autoptr (GInputStream) stream = (GInputStream *) g_file_read (file, NULL, NULL);
  char start[512] = "";

  if (stream != NULL)
    g_input_stream_read (stream, start, sizeof start - 1, NULL, NULL);
  return !g_regex_match_simple ("^[^#\\n\\t,;]*[\\t,;]\\S.*\\n.*[\\t,;]|^(.+ [0-9.]+\\r?\\n){2}",
                                start, G_REGEX_RAW | G_REGEX_MULTILINE, 0);
}

gboolean
scope_files_belong_together (GFile *const *files, guint n_files)
{
  guint n_ontologies = 0;
  guint n_annotations = 0;
  guint n_tables = 0;
  guint n_lists = 0;

  for (guint i = 0; i < n_files; i++)
    {
      g_autofree char *uri = g_file_get_uri (files[i]);

      n_ontologies += scope_name_is_ontology (uri);
      n_annotations += names_annotations (uri);
      n_tables += scope_name_is_table (uri);
      n_lists += scope_name_is_table (uri) && may_be_list (files[i]);
    }

  return n_lists == n_files ||
         (n_ontologies == 1 && (n_tables == n_files - 1 || (n_annotations == 1 && n_files == 2)));
}
