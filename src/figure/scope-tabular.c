#include "figure/scope-tabular.h"

G_DEFINE_INTERFACE (ScopeTabular, scope_tabular, SCOPE_TYPE_FIGURE)

static void
scope_tabular_default_init (ScopeTabularInterface *iface)
{
}

GArray *
scope_tabular_list_columns (ScopeTabular *self)
{
  return SCOPE_TABULAR_GET_IFACE (self)->list_columns (self);
}

guint
scope_tabular_count_rows (ScopeTabular *self)
{
  return SCOPE_TABULAR_GET_IFACE (self)->count_rows (self);
}

double
scope_tabular_get_number (ScopeTabular *self, guint row, const ScopeColumn *column)
{
  return SCOPE_TABULAR_GET_IFACE (self)->get_number (self, row, column->key);
}

char *
scope_tabular_dup_text (ScopeTabular *self, guint row, const ScopeColumn *column)
{
  double number;

  if (!column->numeric)
    return SCOPE_TABULAR_GET_IFACE (self)->dup_text (self, row, column->key);

  number = scope_tabular_get_number (self, row, column);
  if (isnan (number))
    return g_strdup ("–");
  return g_strdup ((column->format != NULL ? column->format : scope_format_size) (number).text);
}

int
scope_tabular_compare (ScopeTabular *self, guint a, guint b, const ScopeColumn *column)
{
  g_autofree char *first = NULL;
  g_autofree char *second = NULL;

  if (column->numeric)
    {
      double x = fmax (scope_tabular_get_number (self, a, column), -INFINITY);
      double y = fmax (scope_tabular_get_number (self, b, column), -INFINITY);

      return SCOPE_COMPARE (x, y);
    }

  first = scope_tabular_dup_text (self, a, column);
  second = scope_tabular_dup_text (self, b, column);
  return SCOPE_COMPARE (g_utf8_collate (first, second), 0);
}
