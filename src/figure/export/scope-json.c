#include "figure/export/scope-json.h"

#include <math.h>

#define LARGEST_EXACT 9e15

void
scope_json_set_number (JsonObject *object, const char *name, double number)
{
  if (!isfinite (number))
    json_object_set_null_member (object, name);
  else if (number == floor (number) && fabs (number) < LARGEST_EXACT)
    json_object_set_int_member (object, name, (gint64) number);
  else
    json_object_set_double_member (object, name, number);
}

void
scope_json_set_strings (JsonObject *object, const char *name, const GPtrArray *strings)
{
  JsonArray *array = scope_json_add_array (object, name);

  for (guint i = 0; i < strings->len; i++)
    json_array_add_string_element (array, strings->pdata[i]);
}

void
scope_json_set_diagnostics (JsonObject *object,
                            const char *name,
                            const ScopeDiagnostics *diagnostics)
{
  g_autoptr (GPtrArray) texts = scope_diagnostics_spell (diagnostics);

  scope_json_set_strings (object, name, texts);
}

void
scope_json_set_sets (JsonObject *object, const ScopeSets *sets, const guint *order)
{
  JsonArray *array = scope_json_add_array (object, "sets");

  for (guint i = 0; i < scope_sets_get_count (sets); i++)
    {
      const ScopeSet *set = scope_sets_get (sets, order != NULL ? order[i] : i);
      JsonObject *entry = scope_json_append_object (array);

      json_object_set_string_member (entry, "name", set->name);
      scope_json_set_number (entry, "size", set->size);
    }
}

JsonArray *
scope_json_add_array (JsonObject *object, const char *name)
{
  JsonArray *array = json_array_new ();

  json_object_set_array_member (object, name, array);
  return array;
}

JsonObject *
scope_json_append_object (JsonArray *array)
{
  JsonObject *object = json_object_new ();

  json_array_add_object_element (array, object);
  return object;
}

static void
set_datum (JsonObject *object, const ScopeColumn *column, const ScopeDatum *datum)
{
  switch (column->type)
    {
    case SCOPE_DATUM_NUMBER:
      scope_json_set_number (object, column->key, datum->number);
      break;
    case SCOPE_DATUM_P_VALUE:
      scope_json_set_number (object, column->key, pow (10, datum->number));
      break;
    case SCOPE_DATUM_BOOLEAN:
      json_object_set_boolean_member (object, column->key, datum->number != 0);
      break;
    case SCOPE_DATUM_TEXT:
      json_object_set_string_member (object, column->key, datum->text);
      break;
    case SCOPE_DATUM_NAMES:
      scope_json_set_strings (object, column->key, datum->names);
      break;
    }
}

JsonObject *
scope_json_append_row (JsonArray *array, const ScopeRows *rows, guint row)
{
  JsonObject *object;

  g_return_val_if_fail (rows->use == SCOPE_ROWS_JSON && row < rows->n_rows, NULL);

  object = scope_json_append_object (array);
  for (guint c = 0; c < rows->columns->len; c++)
    {
      const ScopeColumn *column = scope_rows_get_column (rows, c);
      g_auto (ScopeDatum) datum = scope_rows_get (rows, row, column);

      if (!datum.is_absent)
        set_datum (object, column, &datum);
    }

  return object;
}

char *
scope_json_to_string (JsonObject *object, gboolean pretty)
{
  g_autoptr (JsonNode) root = json_node_init_object (json_node_alloc (), object);
  g_autofree char *raw = json_to_string (root, pretty);
  GString *text = g_string_new (raw);

  /* json-glib 1.6 lets U+001F through, which is not JSON. */
  g_string_replace (text, "\x1f", "\\u001f", 0);
  return g_string_free (text, FALSE);
}
