#include "figure/membership/scope-boxes-settings.h"

#include <glib/gi18n.h>

#include "figure/membership/scope-box-layout.h"
#include "figure/scope-palette.h"

#define MANY_ELEMENTS 100

/* Annotations of more gene products than the first start with the second so many. */
#define MANY_GENE_PRODUCTS 25
#define FIRST_GENE_PRODUCTS 8

struct _ScopeBoxesSettings
{
  ScopeSetSettings parent_instance;
};

G_DEFINE_FINAL_TYPE (ScopeBoxesSettings, scope_boxes_settings, SCOPE_TYPE_SET_SETTINGS)

static const GEnumValue columns[] = {
  { SCOPE_COLUMNS_AUTO, N_ ("Automatic"), "auto" },
  { SCOPE_COLUMNS_ELEMENTS, N_ ("Elements"), "elements" },
  { SCOPE_COLUMNS_SETS, N_ ("Sets"), "sets" },
  { 0 },
};

static const ScopeSetting setting_table[] = {
  { "columns", SCOPE_SETTING_CHOICE, N_ ("Columns"),
    N_ ("What the columns are: the elements, unless there are over 100 and fewer sets"),
    .choices = columns },
  { .include = scope_column_order_settings },
  { .include = scope_palette_settings },
  { "lines", SCOPE_SETTING_INTEGER, N_ ("Lines a box"),
    N_ ("The most lines of names in a box; 0 for as many as suit the page"), .range = { 0, 1000 } },
  { "category", SCOPE_SETTING_TEXT, N_ ("Category"),
    N_ ("The category of sets that is shown; at first, the first"), N_ ("CATEGORY"),
    .flags = SCOPE_SETTING_NO_ROW },
  { "element", SCOPE_SETTING_LIST, N_ ("Elements"),
    N_ ("Make a column of this element, and only of those so named; may be repeated"),
    N_ ("ELEMENT"), .flags = SCOPE_SETTING_NO_ROW },
  { "together", SCOPE_SETTING_SWITCH, N_ ("Keep groups together"),
    N_ ("Keep the columns of each group side by side") },
  { "important", SCOPE_SETTING_SWITCH, N_ ("Serious or frequent"),
    N_ ("Show only the effects that are serious, or at least frequent") },
  { "first", SCOPE_SETTING_TEXT, N_ ("First"), N_ ("The column on the left"),
    .flags = SCOPE_SETTING_NO_FLAG },
  { "second", SCOPE_SETTING_TEXT, N_ ("Second"), N_ ("The column on the right"),
    .flags = SCOPE_SETTING_NO_FLAG },
  { NULL },
};

static void
scope_boxes_settings_class_init (ScopeBoxesSettingsClass *klass)
{
  scope_settings_class_install (klass, setting_table);
}

static void
scope_boxes_settings_init (ScopeBoxesSettings *self)
{
}

/* By the whole file, so that ticking a set does not turn the figure round. */
gboolean
scope_boxes_have_sets_as_columns (const ScopeDataset *dataset, ScopeSettings *settings)
{
  ScopeColumns wanted = scope_settings_get_int (settings, "columns");

  if (wanted != SCOPE_COLUMNS_AUTO)
    return wanted == SCOPE_COLUMNS_SETS;
  return !dataset->is_annotation && scope_settings_get_strv (settings, "element") == NULL &&
         scope_sets_get_union_size (dataset->sets) >
             MAX (MANY_ELEMENTS, scope_sets_get_count (dataset->sets));
}

gboolean *
scope_boxes_settings_choose (ScopeSettings *self,
                             const ScopeDataset *dataset,
                             const ScopeSets *elements,
                             GError **error)
{
  guint count = scope_sets_get_count (elements);

  if (scope_settings_get_strv (self, "element") != NULL)
    return scope_set_settings_resolve (self, "element", elements, error);
  return scope_sets_choose_largest (elements, dataset->is_annotation && count > MANY_GENE_PRODUCTS
                                                  ? FIRST_GENE_PRODUCTS
                                                  : count);
}
