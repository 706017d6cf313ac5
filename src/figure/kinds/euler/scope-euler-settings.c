#include "figure/kinds/euler/scope-euler-private.h"

#include <glib/gi18n.h>

struct _ScopeEulerSettings
{
  ScopeSetSettings parent_instance;
};

G_DEFINE_FINAL_TYPE (ScopeEulerSettings, scope_euler_settings, SCOPE_TYPE_SET_SETTINGS)

static const GEnumValue methods[] = {
  { SCOPE_FIT_BEST, N_ ("Most accurate"), "best" },
  { SCOPE_FIT_EDEAP, N_ ("Edeap"), "edeap" },
  { 0 },
};

static const ScopeSetting setting_table[] = {
  { "method", SCOPE_SETTING_CHOICE, N_ ("Method"),
    N_ ("How the ellipses are fitted: Setscope’s search, or that of Wybrow et al. 2021"),
    .choices = methods },
  { "circles", SCOPE_SETTING_SWITCH, N_ ("Circles only"),
    N_ ("Use circles, which are easier to read but less accurate") },
  { .include = scope_diagram_settings },
  { "faults", SCOPE_SETTING_SWITCH, N_ ("Print faults"),
    N_ ("Name the missing and the unwanted regions under the figure"), .usual = TRUE },
  { "place", SCOPE_SETTING_LIST, N_ ("Ellipses"),
    N_ ("Place a set’s ellipse by hand, as “X Y A B ANGLE SET”; give one for each set"),
    N_ ("'X Y A B ANGLE SET'"), .flags = SCOPE_SETTING_NO_ROW | SCOPE_SETTING_HANDWORK },
  { "refit", SCOPE_SETTING_SWITCH, N_ ("Refit"),
    N_ ("Fit the placed ellipses again, from where they are"), .flags = SCOPE_SETTING_NO_ROW },
  { NULL },
};

static void
scope_euler_settings_class_init (ScopeEulerSettingsClass *klass)
{
  ScopeSetSettingsClass *sets_class = SCOPE_SET_SETTINGS_CLASS (klass);

  sets_class->crowded = 20;
  sets_class->first = 8;
  sets_class->most = SCOPE_MAX_ELLIPSES;
  scope_settings_class_install (klass, setting_table);
}

static void
scope_euler_settings_init (ScopeEulerSettings *self)
{
}
