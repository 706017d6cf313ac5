#include "figure/kinds/euler/scope-euler-private.h"

#include <glib/gi18n.h>

struct _ScopeEulerSettings
{
  ScopeSetSettings parent_instance;
};

G_DEFINE_FINAL_TYPE (ScopeEulerSettings, scope_euler_settings, SCOPE_TYPE_SET_SETTINGS)

static void
scope_euler_settings_class_init (ScopeEulerSettingsClass *klass)
{
  static const GEnumValue methods[] = {
    { SCOPE_FIT_BEST, N_ ("Most accurate"), "best" },
    { SCOPE_FIT_EDEAP, N_ ("Edeap"), "edeap" },
    { 0 },
  };
  ScopeSetSettingsClass *sets_class = SCOPE_SET_SETTINGS_CLASS (klass);

  sets_class->crowded = 20;
  sets_class->first = 8;
  sets_class->most = SCOPE_MAX_ELLIPSES;

  scope_settings_class_add_choice (
      klass, "method", N_ ("Method"),
      N_ ("How the ellipses are fitted: Setscope’s search, or that of Wybrow et al. 2021"),
      methods);
  scope_settings_class_add (
      klass, g_param_spec_boolean ("circles", N_ ("Circles only"),
                                   N_ ("Use circles, which are easier to read but less accurate"),
                                   FALSE, SCOPE_SETTING));
  scope_diagram_add_settings (klass, FALSE);
  scope_settings_class_add (
      klass,
      g_param_spec_boolean ("faults", N_ ("Print faults"),
                            N_ ("Name the missing and the unwanted regions under the figure"), TRUE,
                            SCOPE_SETTING));
  scope_settings_class_add (
      klass,
      g_param_spec_boxed (
          "place", N_ ("Ellipses"),
          N_ ("Place a set’s ellipse by hand, as “X Y A B ANGLE SET”; give one for each set"),
          G_TYPE_STRV, SCOPE_SETTING | SCOPE_SETTING_NO_ROW | SCOPE_SETTING_HANDWORK));
  scope_settings_class_add (
      klass, g_param_spec_boolean ("refit", N_ ("Refit"),
                                   N_ ("Fit the placed ellipses again, from where they are"), FALSE,
                                   SCOPE_SETTING | SCOPE_SETTING_NO_ROW));

  scope_settings_class_set_placeholder (klass, "place", N_ ("'X Y A B ANGLE SET'"));
}

static void
scope_euler_settings_init (ScopeEulerSettings *self)
{
}
