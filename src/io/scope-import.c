#include "io/scope-import.h"

#include <glib/gi18n.h>

struct _ScopeImport
{
  ScopeSettings parent_instance;
};

G_DEFINE_FINAL_TYPE (ScopeImport, scope_import, SCOPE_TYPE_SETTINGS)

static void
scope_import_class_init (ScopeImportClass *klass)
{
  static const GEnumValue shapes[] = {
    { SCOPE_FORMAT_AUTO, N_("Automatic"), "auto" },
      { SCOPE_FORMAT_COLUMNS, N_("One column a set"), "columns" },
        { SCOPE_FORMAT_LONG, N_("Element and set"), "long" },
          { SCOPE_FORMAT_MATRIX, N_("Matrix"), "matrix" },
            { SCOPE_FORMAT_GMT, N_("GMT"), "gmt" },
              { SCOPE_FORMAT_IVENN, N_("InteractiVenn"), "ivenn" },
                { SCOPE_FORMAT_AREAS, N_("Sizes of regions"), "areas" }, { 0 },
              };

  const GParamFlags source = SCOPE_SETTING | SCOPE_SETTING_NO_ROW | SCOPE_SETTING_NO_FLAG;

  scope_settings_class_add (klass, g_param_spec_boxed ("files", NULL, NULL, G_TYPE_STRV,
                                                       source | SCOPE_SETTING_FILE));
  scope_settings_class_add (klass, g_param_spec_string ("text", NULL, NULL, NULL, source));
  scope_settings_class_add (klass, g_param_spec_string ("name", NULL, NULL, NULL, source));

  scope_settings_class_add_choice (klass, "shape",
                                   N_("Shape"), N_("How the sets are laid out in the file"),
                                                     shapes);
  scope_settings_class_add (
      klass, g_param_spec_string ("element-column",
                                  N_("Element column"),
                                      N_("The column of the elements, by name or number"), NULL,
                                          SCOPE_SETTING));
  scope_settings_class_add (
      klass,
      g_param_spec_string ("set-column",
                           N_("Set column"),
                               N_("The column of the sets in a long table, by name or number"),
                                   NULL, SCOPE_SETTING));
  scope_settings_class_add (
      klass, g_param_spec_boolean (
                 "inclusive",
                 N_("Inclusive sizes"),
                     N_("Each size in a list of regions also counts what is in further sets"),
                         FALSE, SCOPE_SETTING));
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

void
scope_import_add_file (ScopeSettings *self, GFile *file)
{
  g_autofree char *uri = g_file_get_uri (file);

  scope_settings_parse (self, g_object_class_find_property (G_OBJECT_GET_CLASS (self), "files"),
                        uri, NULL);
}
