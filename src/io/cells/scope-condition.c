#include "io/cells/scope-condition.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/util/scope-format.h"
#include "io/cells/scope-number-cell.h"
#include "io/scope-text.h"

/* A sign comes before any that it starts with. */
static const struct
{
  const char *sign;
  ScopeOperator op;
} signs[] = {
  { "<=", SCOPE_OPERATOR_AT_MOST }, { ">=", SCOPE_OPERATOR_AT_LEAST },
  { "!=", SCOPE_OPERATOR_UNEQUAL }, { "==", SCOPE_OPERATOR_EQUAL },
  { "≤", SCOPE_OPERATOR_AT_MOST },  { "≥", SCOPE_OPERATOR_AT_LEAST },
  { "≠", SCOPE_OPERATOR_UNEQUAL },  { "<", SCOPE_OPERATOR_LESS },
  { ">", SCOPE_OPERATOR_MORE },     { "=", SCOPE_OPERATOR_EQUAL },
};

static void
clear_condition (gpointer condition)
{
  g_free (((ScopeCondition *) condition)->value);
}

GArray *
scope_conditions_new (void)
{
  GArray *self = g_array_new (FALSE, FALSE, sizeof (ScopeCondition));

  g_array_set_clear_func (self, clear_condition);
  return self;
}

/* Returns the first sign from `text` on, and its place in `signs`; or NULL. */
static const char *
find_sign (const char *text, guint *index)
{
  for (; *text != '\0'; text++)
    for (*index = 0; *index < G_N_ELEMENTS (signs); (*index)++)
      if (g_str_has_prefix (text, signs[*index].sign))
        return text;
  return NULL;
}

static char *
dup_operand (const char *start, gsize length)
{
  g_autofree char *copy = g_strndup (start, length);

  return g_strdup (scope_text_unquote (g_strstrip (copy)));
}

/* Returns the name that stands before the sign, without any abs() around it. */
static char *
dup_column_name (const char *text, const char *sign, gboolean *is_absolute)
{
  g_autofree char *name = dup_operand (text, sign - text);

  *is_absolute = g_ascii_strncasecmp (name, "abs(", 4) == 0 && g_str_has_suffix (name, ")");
  return *is_absolute ? dup_operand (name + 4, strlen (name) - 5) : g_steal_pointer (&name);
}

GStrv
scope_condition_list_headings (const char *text)
{
  g_autoptr (GStrvBuilder) headings = g_strv_builder_new ();
  guint index = 0;

  g_return_val_if_fail (text != NULL, NULL);

  for (const char *sign = find_sign (text, &index); sign != NULL;
       sign = find_sign (sign + strlen (signs[index].sign), &index))
    {
      gboolean is_absolute;
      g_autofree char *name = dup_column_name (text, sign, &is_absolute);

      g_strv_builder_add (headings, name);
    }

  return g_strv_builder_end (headings);
}

static gboolean
needs_number (const ScopeCondition *condition)
{
  return condition->is_absolute ||
         (condition->op != SCOPE_OPERATOR_EQUAL && condition->op != SCOPE_OPERATOR_UNEQUAL);
}

gboolean
scope_conditions_add (GArray *self,
                      const char *text,
                      const ScopeTableRegion *region,
                      const ScopeDiagnostics *diagnostics,
                      GError **error)
{
  ScopeCondition condition = { .column = SCOPE_NONE };
  g_autofree char *first_name = NULL;
  g_autofree char *value = NULL;
  const char *rest = text;
  guint index = 0;

  g_return_val_if_fail (self != NULL && text != NULL && diagnostics != NULL, FALSE);

  /* A heading may hold a sign too, so each is tried in turn. */
  for (const char *sign = find_sign (rest, &index); sign != NULL; sign = find_sign (rest, &index))
    {
      g_autofree char *name = dup_column_name (text, sign, &condition.is_absolute);

      rest = sign + strlen (signs[index].sign);
      condition.column = region != NULL ? scope_table_region_match_column (region, name) : 0;
      if (condition.column != SCOPE_NONE)
        break;
      if (first_name == NULL)
        first_name = g_steal_pointer (&name);
    }

  if (condition.column == SCOPE_NONE && first_name != NULL && *first_name != '\0')
    return scope_table_region_refuse_column (region, diagnostics, first_name, error);

  value = dup_operand (rest, strlen (rest));
  if (condition.column == SCOPE_NONE || *value == '\0')
    return scope_diagnostics_fail (
        diagnostics, 0, error, SCOPE_ERROR_SETTING,
        _ ("“%s” is no condition. Write a column, a sign and a value, as in “padj < 0.05”."), text);

  condition.op = signs[index].op;
  condition.number = *value != '<' ? scope_cell_to_number (value) : NAN;
  if (isnan (condition.number) && needs_number (&condition))
    return scope_diagnostics_fail (diagnostics, 0, error, SCOPE_ERROR_SETTING,
                                   _ ("in the condition “%s”, “%s” is not a number"), text, value);

  condition.value = g_steal_pointer (&value);
  g_array_append_val (self, condition);
  return TRUE;
}

/* The number is that of the cell if it has been parsed already, and otherwise NAN. */
static gboolean
holds (const ScopeCondition *self, const char *cell, double number)
{
  if (isnan (number) && !isnan (self->number))
    number = scope_cell_to_number (cell);

  if (isnan (number) || isnan (self->number))
    {
      gboolean is_equal = g_ascii_strcasecmp (cell, self->value) == 0;

      return !needs_number (self) && !scope_cell_is_missing (cell) &&
             is_equal == (self->op == SCOPE_OPERATOR_EQUAL);
    }

  if (self->is_absolute)
    number = fabs (number);

  switch (self->op)
    {
    case SCOPE_OPERATOR_AT_MOST:
      return number <= self->number;
    case SCOPE_OPERATOR_AT_LEAST:
      return number >= self->number;
    case SCOPE_OPERATOR_UNEQUAL:
      return number != self->number;
    case SCOPE_OPERATOR_LESS:
      return number < self->number;
    case SCOPE_OPERATOR_MORE:
      return number > self->number;
    default:
      return number == self->number;
    }
}

gboolean
scope_conditions_hold (const GArray *self, const ScopeTableRegion *region, guint row)
{
  for (guint i = 0; i < self->len; i++)
    {
      const ScopeCondition *condition = &g_array_index (self, ScopeCondition, i);

      if (!holds (condition, scope_table_region_get (region, row, condition->column),
                  condition->numbers != NULL ? condition->numbers[row] : NAN))
        return FALSE;
    }

  return TRUE;
}

gboolean
scope_conditions_hold_for_cell (const GArray *self, const char *cell)
{
  for (guint i = 0; i < self->len; i++)
    if (!holds (&g_array_index (self, ScopeCondition, i), cell, NAN))
      return FALSE;
  return TRUE;
}

void
scope_conditions_spell (const GArray *self, const ScopeTableRegion *region, GPtrArray *texts)
{
  static const char *const shown_signs[] = {
    [SCOPE_OPERATOR_AT_MOST] = "≤", [SCOPE_OPERATOR_AT_LEAST] = "≥", [SCOPE_OPERATOR_UNEQUAL] = "≠",
    [SCOPE_OPERATOR_LESS] = "<",    [SCOPE_OPERATOR_MORE] = ">",     [SCOPE_OPERATOR_EQUAL] = "=",
  };

  g_return_if_fail (self != NULL && region != NULL && texts != NULL);

  for (guint i = 0; i < self->len; i++)
    {
      const ScopeCondition *condition = &g_array_index (self, ScopeCondition, i);
      g_autofree char *name = scope_table_region_dup_name (region, condition->column);

      g_ptr_array_add (texts,
                       g_strdup_printf (condition->is_absolute ? "abs(%s) %s %s" : "%s %s %s", name,
                                        shown_signs[condition->op], condition->value));
    }
}

char *
scope_conditions_join (const GPtrArray *texts)
{
  g_return_val_if_fail (texts != NULL, NULL);

  /* Translators: between two conditions, such as "padj < 0.05" */
  return texts->len > 0 ? scope_format_join (texts, _ (" and ")) : NULL;
}
