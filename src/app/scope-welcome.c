#include "app/scope-welcome.h"

#include "config.h"

struct _ScopeWelcome
{
  AdwBin parent_instance;
};

G_DEFINE_FINAL_TYPE (ScopeWelcome, scope_welcome, ADW_TYPE_BIN)

static void
scope_welcome_class_init (ScopeWelcomeClass *klass)
{
  gtk_widget_class_set_template_from_resource (GTK_WIDGET_CLASS (klass), SCOPE_UI "welcome.ui");
}

static void
scope_welcome_init (ScopeWelcome *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
