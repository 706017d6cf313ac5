/* The settings of a Venn diagram, and how it is offered. */

#include "figure/kinds/venn/scope-venn.h"

#include <glib/gi18n.h>

#include "figure/diagram/scope-diagram.h"
#include "figure/kinds/venn/scope-venn-curves.h"

#define SCOPE_TYPE_VENN_SETTINGS (scope_venn_settings_get_type ())
G_DECLARE_FINAL_TYPE (ScopeVennSettings,
                      scope_venn_settings,
                      SCOPE,
                      VENN_SETTINGS,
                      ScopeSetSettings)

struct _ScopeVennSettings
{
  ScopeSetSettings parent_instance;
};

G_DEFINE_FINAL_TYPE (ScopeVennSettings, scope_venn_settings, SCOPE_TYPE_SET_SETTINGS)

static const GEnumValue fills[] = {
  { FALSE, N_ ("By set"), "sets" },
  { TRUE, N_ ("By count"), "counts" },
  { 0 },
};

static const ScopeSetting setting_table[] = {
  { "fill", SCOPE_SETTING_CHOICE, N_ ("Fill"),
    N_ ("Whether each set is filled with its colour, or each region is shaded by its count"),
    .choices = fills },
  { "zeros", SCOPE_SETTING_SWITCH, N_ ("Zeros"), N_ ("Write 0 in empty regions"), .usual = TRUE },
  { .include = scope_directed_diagram_settings },
  { NULL },
};

static void
scope_venn_settings_class_init (ScopeVennSettingsClass *klass)
{
  ScopeSetSettingsClass *sets_class = SCOPE_SET_SETTINGS_CLASS (klass);

  sets_class->crowded = sets_class->first = sets_class->most = SCOPE_VENN_MOST_SETS;
  scope_settings_class_install (klass, setting_table);
}

static void
scope_venn_settings_init (ScopeVennSettings *self)
{
}

static const ScopeKindSettings kind_settings = { "venn", scope_venn_settings_get_type, NULL,
                                                 scope_set_settings_forget_missing };

const ScopeKind scope_venn_kind = {
  .name = "venn",
  .title = N_ ("Venn"),
  .summary = N_ ("Two to six sets, with a region for every combination"),
  .group = &scope_overlaps_group,
  .guide = N_ (
      "Each outline is a set, and each number counts the elements that lie in exactly the sets "
      "around it.\n\nEvery combination has a region, even if it is empty, so areas mean nothing "
      "here. Euler draws them in proportion, and UpSet has room for more sets."),
  .example = "liver.csv heart.csv brain.csv --numbers both -o figure.pdf",
  .get_figure_type = scope_venn_get_type,
  .settings = &kind_settings,
  .rate = scope_kind_rate_several_sets,
  .uses_setting = scope_diagram_uses_setting,
};
