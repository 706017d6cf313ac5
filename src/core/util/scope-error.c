#include "core/util/scope-error.h"

typedef struct
{
  guint line;
} ScopeErrorPrivate;

static void
scope_error_private_init (ScopeErrorPrivate *priv)
{
  priv->line = 0;
}

static void
scope_error_private_copy (const ScopeErrorPrivate *from, ScopeErrorPrivate *to)
{
  *to = *from;
}

static void
scope_error_private_clear (ScopeErrorPrivate *priv)
{
}

G_DEFINE_EXTENDED_ERROR (ScopeError, scope_error)

guint
scope_error_get_line (const GError *error)
{
  return error->domain == SCOPE_ERROR ? scope_error_get_private (error)->line : 0;
}

void
scope_error_set_line (GError *error, guint line)
{
  scope_error_get_private (error)->line = line;
}
