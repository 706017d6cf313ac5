#include "app/scope-application.h"
#include "core/platform/scope-i18n.h"

int
main (int argc, char **argv)
{
  g_autoptr (ScopeApplication) application = NULL;

  scope_i18n_init ();
  g_set_application_name ("Setscope");

  application = scope_application_new ();
  return g_application_run (G_APPLICATION (application), argc, argv);
}
