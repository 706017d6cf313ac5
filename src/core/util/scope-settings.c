#include "core/util/scope-settings.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/util/scope-error.h"
#include "core/util/scope-format.h"
#include "core/util/scope-util.h"

#define ROW_KEY "scope-setting"

typedef struct
{
  GHashTable *values; /* from GParamSpec to GValue, for those that were set */
} ScopeSettingsPrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE (ScopeSettings, scope_settings, G_TYPE_OBJECT)

static const GValue *
peek (ScopeSettings *self, GParamSpec *pspec)
{
  ScopeSettingsPrivate *priv = scope_settings_get_instance_private (self);
  const GValue *value = g_hash_table_lookup (priv->values, pspec);

  return value != NULL ? value : g_param_spec_get_default_value (pspec);
}

/* A name that the settings lack is our own mistake. The getters of GValue then give 0 or NULL. */
static const GValue *
peek_by_name (ScopeSettings *self, const char *name)
{
  GParamSpec *pspec = g_object_class_find_property (G_OBJECT_GET_CLASS (self), name);

  if (pspec == NULL)
    g_critical ("%s has no setting called %s", G_OBJECT_TYPE_NAME (self), name);
  return pspec != NULL ? peek (self, pspec) : NULL;
}

static gboolean
values_equal (GParamSpec *pspec, const GValue *a, const GValue *b)
{
  if (G_VALUE_HOLDS (a, G_TYPE_STRV) && g_value_get_boxed (a) != NULL &&
      g_value_get_boxed (b) != NULL)
    return g_strv_equal (g_value_get_boxed (a), g_value_get_boxed (b));
  return g_param_values_cmp (pspec, a, b) == 0;
}

static void
scope_settings_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  g_value_copy (peek (SCOPE_SETTINGS (object), pspec), value);
}

static void
scope_settings_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  ScopeSettings *self = SCOPE_SETTINGS (object);
  ScopeSettingsPrivate *priv = scope_settings_get_instance_private (self);

  if (values_equal (pspec, value, peek (self, pspec)))
    return;

  g_hash_table_insert (priv->values, pspec, g_boxed_copy (G_TYPE_VALUE, value));
  g_object_notify_by_pspec (object, pspec);
}

static void
scope_settings_finalize (GObject *object)
{
  ScopeSettingsPrivate *priv = scope_settings_get_instance_private (SCOPE_SETTINGS (object));

  g_hash_table_unref (priv->values);

  G_OBJECT_CLASS (scope_settings_parent_class)->finalize (object);
}

static void
scope_settings_class_init (ScopeSettingsClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = scope_settings_finalize;
}

static void
free_value (gpointer value)
{
  g_boxed_free (G_TYPE_VALUE, value);
}

static void
scope_settings_init (ScopeSettings *self)
{
  ScopeSettingsPrivate *priv = scope_settings_get_instance_private (self);

  priv->values = g_hash_table_new_full (NULL, NULL, NULL, free_value);
}

static GParamSpec *
make_choice (gpointer klass, const ScopeSetting *row, GParamFlags flags)
{
  g_autofree char *type_name = g_strconcat (G_OBJECT_CLASS_NAME (klass), "-", row->name, NULL);

  return g_param_spec_enum (row->name, row->title, row->help,
                            g_enum_register_static (type_name, row->choices), row->choices[0].value,
                            flags);
}

static GParamSpec *
make_property (gpointer klass, const ScopeSetting *row)
{
  GParamFlags flags = row->flags | G_PARAM_READWRITE | G_PARAM_STATIC_STRINGS |
                      G_PARAM_EXPLICIT_NOTIFY;

  switch (row->type)
    {
    case SCOPE_SETTING_SWITCH:
      return g_param_spec_boolean (row->name, row->title, row->help, row->usual != 0, flags);
    case SCOPE_SETTING_INTEGER:
      return g_param_spec_int (row->name, row->title, row->help, (int) row->range.least,
                               (int) row->range.most, (int) row->usual, flags);
    case SCOPE_SETTING_NUMBER:
      return g_param_spec_double (row->name, row->title, row->help, row->range.least,
                                  row->range.most, row->usual, flags);
    case SCOPE_SETTING_TEXT:
      return g_param_spec_string (row->name, row->title, row->help, row->usual_text, flags);
    case SCOPE_SETTING_LIST:
      return g_param_spec_boxed (row->name, row->title, row->help, G_TYPE_STRV, flags);
    default:
      return make_choice (klass, row, flags);
    }
}

static void
install_row (GObjectClass *klass, const ScopeSetting *row)
{
  GParamSpec *pspec = make_property (klass, row);
  guint n_properties;

  g_free (g_object_class_list_properties (klass, &n_properties));
  g_param_spec_set_qdata (pspec, g_quark_from_static_string (ROW_KEY), (gpointer) row);
  g_object_class_install_property (klass, n_properties + 1, pspec);
}

void
scope_settings_class_install (gpointer klass, const ScopeSetting *table)
{
  g_return_if_fail (SCOPE_IS_SETTINGS_CLASS (klass) && table != NULL);

  G_OBJECT_CLASS (klass)->get_property = scope_settings_get_property;
  G_OBJECT_CLASS (klass)->set_property = scope_settings_set_property;

  for (const ScopeSetting *row = table; row->name != NULL || row->include != NULL; row++)
    if (row->include != NULL)
      scope_settings_class_install (klass, row->include);
    else
      install_row (klass, row);
}

const ScopeSetting *
scope_setting_for_property (GParamSpec *pspec)
{
  return g_param_spec_get_qdata (pspec, g_quark_from_static_string (ROW_KEY));
}

ScopeSteps
scope_setting_get_steps (GParamSpec *pspec)
{
  ScopeSteps steps = scope_setting_for_property (pspec)->steps;

  return steps.step > 0 ? steps : (ScopeSteps){ 1, 1 };
}

GPtrArray *
scope_settings_list (ScopeSettings *self)
{
  guint n;
  g_autofree GParamSpec **pspecs = g_object_class_list_properties (G_OBJECT_GET_CLASS (self), &n);
  GPtrArray *list = g_ptr_array_new ();

  for (GType type = G_OBJECT_TYPE (self); type != SCOPE_TYPE_SETTINGS; type = g_type_parent (type))
    for (guint i = 0; i < n; i++)
      if (pspecs[i]->owner_type == type)
        g_ptr_array_add (list, pspecs[i]);
  return list;
}

ScopeSettings *
scope_settings_copy (ScopeSettings *self)
{
  ScopeSettings *copy = g_object_new (G_OBJECT_TYPE (self), NULL);

  scope_settings_assign (copy, self);
  return copy;
}

gboolean
scope_settings_equal (ScopeSettings *self, ScopeSettings *other, const char *const *names)
{
  g_autoptr (GPtrArray) pspecs = scope_settings_list (self);

  for (guint i = 0; i < pspecs->len; i++)
    {
      GParamSpec *pspec = pspecs->pdata[i];

      if ((names == NULL || g_strv_contains (names, pspec->name)) &&
          !values_equal (pspec, peek (self, pspec), peek (other, pspec)))
        return FALSE;
    }

  return TRUE;
}

static gboolean
equal_by_flag (ScopeSettings *self, ScopeSettings *other, GParamFlags flag, GParamFlags wanted)
{
  g_autoptr (GPtrArray) pspecs = scope_settings_list (self);

  for (guint i = 0; i < pspecs->len; i++)
    {
      GParamSpec *pspec = pspecs->pdata[i];

      if ((pspec->flags & flag) == wanted &&
          !values_equal (pspec, peek (self, pspec), peek (other, pspec)))
        return FALSE;
    }

  return TRUE;
}

gboolean
scope_settings_equal_with (ScopeSettings *self, ScopeSettings *other, GParamFlags flag)
{
  return equal_by_flag (self, other, flag, flag);
}

gboolean
scope_settings_equal_without (ScopeSettings *self, ScopeSettings *other, GParamFlags flag)
{
  return equal_by_flag (self, other, flag, 0);
}

void
scope_settings_assign (ScopeSettings *self, ScopeSettings *other)
{
  g_autoptr (GPtrArray) pspecs = scope_settings_list (self);

  g_object_freeze_notify (G_OBJECT (self));
  for (guint i = 0; i < pspecs->len; i++)
    g_object_set_property (G_OBJECT (self), g_param_spec_get_name (pspecs->pdata[i]),
                           peek (other, pspecs->pdata[i]));
  g_object_thaw_notify (G_OBJECT (self));
}

char *
scope_settings_dup_choices (GParamSpec *pspec)
{
  const GEnumClass *choices = G_PARAM_SPEC_ENUM (pspec)->enum_class;
  GString *words = g_string_new (NULL);

  for (guint i = 0; i < choices->n_values; i++)
    g_string_append_printf (words, "%s%s", i > 0 ? "|" : "", choices->values[i].value_nick);
  return g_string_free (words, FALSE);
}

static gboolean
parse_choice (ScopeSettings *self, GParamSpec *pspec, const char *text, GError **error)
{
  const GEnumValue *choice = g_enum_get_value_by_nick (G_PARAM_SPEC_ENUM (pspec)->enum_class, text);

  if (choice == NULL)
    {
      g_autofree char *words = scope_settings_dup_choices (pspec);

      g_set_error (error, SCOPE_ERROR, SCOPE_ERROR_SETTING, _ ("“%s” is not one of %s"), text,
                   words);
      return FALSE;
    }

  g_object_set (self, pspec->name, choice->value, NULL);
  return TRUE;
}

static gboolean
parse_number (ScopeSettings *self, GParamSpec *pspec, const char *text, GError **error)
{
  gboolean whole = G_IS_PARAM_SPEC_INT (pspec);
  double least = whole ? G_PARAM_SPEC_INT (pspec)->minimum : G_PARAM_SPEC_DOUBLE (pspec)->minimum;
  double most = whole ? G_PARAM_SPEC_INT (pspec)->maximum : G_PARAM_SPEC_DOUBLE (pspec)->maximum;
  char *end;
  double number = g_ascii_strtod (text, &end);

  if (end == text || *end != '\0' || !(number >= least && number <= most) ||
      (whole && number != floor (number)))
    {
      g_set_error (error, SCOPE_ERROR, SCOPE_ERROR_SETTING,
                   whole ? _ ("“%s” is not a whole number from %s to %s")
                         : _ ("“%s” is not a number from %s to %s"),
                   text, scope_format_size (least).text, scope_format_size (most).text);
      return FALSE;
    }

  if (whole)
    g_object_set (self, pspec->name, (int) number, NULL);
  else
    g_object_set (self, pspec->name, number, NULL);
  return TRUE;
}

gboolean
scope_settings_parse (ScopeSettings *self, GParamSpec *pspec, const char *text, GError **error)
{
  if (G_IS_PARAM_SPEC_ENUM (pspec))
    return parse_choice (self, pspec, text, error);
  if (G_IS_PARAM_SPEC_INT (pspec) || G_IS_PARAM_SPEC_DOUBLE (pspec))
    return parse_number (self, pspec, text, error);

  if (G_IS_PARAM_SPEC_STRING (pspec))
    g_object_set (self, pspec->name, text, NULL);
  else if (G_IS_PARAM_SPEC_BOOLEAN (pspec))
    g_object_set (self, pspec->name, g_str_equal (text, "true"), NULL);
  else
    scope_settings_append (self, pspec->name, text);
  return TRUE;
}

int
scope_settings_get_int (ScopeSettings *self, const char *name)
{
  g_auto (GValue) number = G_VALUE_INIT;

  g_value_transform (peek_by_name (self, name), g_value_init (&number, G_TYPE_INT));
  return g_value_get_int (&number);
}

double
scope_settings_get_double (ScopeSettings *self, const char *name)
{
  return g_value_get_double (peek_by_name (self, name));
}

const char *
scope_settings_get_string (ScopeSettings *self, const char *name)
{
  return g_value_get_string (peek_by_name (self, name));
}

const char *const *
scope_settings_get_strv (ScopeSettings *self, const char *name)
{
  return g_value_get_boxed (peek_by_name (self, name));
}

void
scope_settings_toggle (ScopeSettings *self, const char *name, const char *string)
{
  const char *const *strings = scope_settings_get_strv (self, name);
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  g_auto (GStrv) toggled = NULL;

  for (guint i = 0; strings != NULL && strings[i] != NULL; i++)
    if (!g_str_equal (strings[i], string))
      g_strv_builder_add (builder, strings[i]);

  if (strings == NULL || !g_strv_contains (strings, string))
    g_strv_builder_add (builder, string);

  toggled = g_strv_builder_end (builder);
  g_object_set (self, name, toggled, NULL);
}

void
scope_settings_append (ScopeSettings *self, const char *name, const char *string)
{
  const char *const *strings = scope_settings_get_strv (self, name);

  if (strings == NULL || !g_strv_contains (strings, string))
    scope_settings_toggle (self, name, string);
}

void
scope_settings_keep_option (ScopeSettings *self, const char *name, GPtrArray *options)
{
  const char *text = scope_settings_get_string (self, name);

  if (text != NULL && !g_ptr_array_find_with_equal_func (options, text, g_str_equal, NULL))
    g_object_set (self, name, NULL, NULL);
}
