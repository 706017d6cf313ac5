#include "core/scope-error.h"

GQuark
scope_error_quark (void)
{
  return g_quark_from_static_string ("scope-error-quark");
}
