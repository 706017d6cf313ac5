#include "core/util/scope-diagnostics.h"

#include <glib/gi18n.h>

#include "core/util/scope-error.h"
#include "core/util/scope-format.h"
#include "core/util/scope-util.h"

#define MOST_EXAMPLES 12

/* Messages quote the input, of which a broken file can hold megabytes in one cell. */
#define LONGEST_MESSAGE_CHARS 800

static void
free_item (gpointer data)
{
  ScopeDiagnostic *item = data;

  g_free (item->text);
  g_ptr_array_unref (item->remedy);
  g_free (item);
}

ScopeDiagnostics *
scope_diagnostics_new (const char *name)
{
  ScopeDiagnostics *self = g_new0 (ScopeDiagnostics, 1);

  self->name = g_strdup (name);
  self->items = g_ptr_array_new_with_free_func (free_item);
  self->remedy = g_ptr_array_new_with_free_func (g_free);
  return self;
}

void
scope_diagnostics_free (ScopeDiagnostics *self)
{
  g_free (self->name);
  g_ptr_array_unref (self->items);
  g_ptr_array_unref (self->remedy);
  g_free (self);
}

ScopeDiagnostic *
scope_diagnostics_take (ScopeDiagnostics *self, ScopeSeverity severity, char *text)
{
  ScopeDiagnostic *item;

  g_return_val_if_fail (self != NULL && text != NULL, NULL);

  item = g_new (ScopeDiagnostic, 1);
  *item = (ScopeDiagnostic){ severity, text, .remedy = g_ptr_array_new_with_free_func (g_free) };
  g_ptr_array_add (self->items, item);
  self->unsure |= severity == SCOPE_SEVERITY_DOUBT;
  return item;
}

G_GNUC_PRINTF (3, 0)
static char *
locate (const ScopeDiagnostics *self, guint line, const char *format, va_list args)
{
  g_autofree char *raw = g_strdup_vprintf (format, args);
  g_autofree char *message = g_utf8_make_valid (raw, -1);

  if (g_utf8_strlen (message, -1) > LONGEST_MESSAGE_CHARS)
    g_strlcpy (g_utf8_offset_to_pointer (message, LONGEST_MESSAGE_CHARS - 3), "…", sizeof "…");

  if (self->name == NULL)
    return g_steal_pointer (&message);
  if (line == 0)
    /* Translators: a file's name, then a message about it */
    return g_strdup_printf (_ ("%s: %s"), self->name, message);
  return g_strdup_printf (_ ("%s, line %u: %s"), self->name, line, message);
}

ScopeDiagnostic *
scope_diagnostics_warn (ScopeDiagnostics *self, guint line, const char *format, ...)
{
  char *text;
  va_list args;

  va_start (args, format);
  text = locate (self, line, format, args);
  va_end (args);
  return scope_diagnostics_take (self, SCOPE_SEVERITY_WARNING, text);
}

ScopeDiagnostic *
scope_diagnostics_doubt (ScopeDiagnostics *self, guint line, const char *format, ...)
{
  char *text;
  va_list args;

  va_start (args, format);
  text = locate (self, line, format, args);
  va_end (args);
  return scope_diagnostics_take (self, SCOPE_SEVERITY_DOUBT, text);
}

gboolean
scope_diagnostics_fail_valist (const ScopeDiagnostics *self,
                               guint line,
                               GError **error,
                               int code,
                               const char *format,
                               va_list args)
{
  g_autofree char *message = locate (self, line, format, args);

  g_set_error_literal (error, SCOPE_ERROR, code, message);
  if (error != NULL)
    scope_error_set_line (*error, line);
  return FALSE;
}

gboolean
scope_diagnostics_fail (const ScopeDiagnostics *self,
                        guint line,
                        GError **error,
                        int code,
                        const char *format,
                        ...)
{
  va_list args;

  va_start (args, format);
  scope_diagnostics_fail_valist (self, line, error, code, format, args);
  va_end (args);
  return FALSE;
}

ScopeDiagnostic *
scope_diagnostics_add (ScopeDiagnostics *self, const ScopeDiagnostic *item)
{
  ScopeDiagnostic *copy = scope_diagnostics_take (self, item->severity, g_strdup (item->text));

  copy->input = item->input;
  for (guint i = 0; i < item->remedy->len; i++)
    g_ptr_array_add (copy->remedy, g_strdup (item->remedy->pdata[i]));
  return copy;
}

/* Two files of one name may give one text, but each needs its own remedy. */
static gboolean
has_item (const ScopeDiagnostics *self, const ScopeDiagnostic *item, guint input)
{
  for (guint i = 0; i < self->items->len; i++)
    {
      const ScopeDiagnostic *known = scope_diagnostics_get (self, i);

      if (g_str_equal (known->text, item->text) &&
          (item->remedy->len == 0 || known->input == input))
        return TRUE;
    }

  return FALSE;
}

void
scope_diagnostics_merge (ScopeDiagnostics *self, const ScopeDiagnostics *other, guint input)
{
  g_return_if_fail (self != NULL && other != NULL && self != other);

  self->unsure |= other->unsure;
  for (guint i = 0; i < other->items->len; i++)
    {
      const ScopeDiagnostic *item = scope_diagnostics_get (other, i);
      guint about = input != 0 ? input : item->input;

      if (!has_item (self, item, about))
        scope_diagnostics_add (self, item)->input = about;
    }
}

void
scope_diagnostic_offer (ScopeDiagnostic *self, const char *setting, const char *value)
{
  g_return_if_fail (setting != NULL && value != NULL);

  if (self == NULL)
    return;
  g_ptr_array_add (self->remedy, g_strdup (setting));
  g_ptr_array_add (self->remedy, g_strdup (value));
}

char *
scope_remedy_dup_flags (const GPtrArray *remedy)
{
  GString *flags = g_string_new (NULL);

  for (guint i = 0; i + 1 < remedy->len; i += 2)
    {
      const char *value = remedy->pdata[i + 1];
      gboolean is_plain = g_regex_match_simple ("^[\\w.-]+$", value, G_REGEX_RAW, 0);
      g_autofree char *quoted = is_plain ? g_strdup (value) : g_shell_quote (value);

      g_string_append_printf (flags, "%s--%s", i > 0 ? " " : "", (const char *) remedy->pdata[i]);
      if (!g_str_equal (value, "true"))
        g_string_append_printf (flags, " %s", quoted);
    }

  return g_string_free (flags, FALSE);
}

static char *
spell (const ScopeDiagnostic *item)
{
  g_autofree char *flags = scope_remedy_dup_flags (item->remedy);

  if (*flags == '\0')
    return g_strdup (item->text);

  /* Translators: a message, perhaps its full stop, and flags for the command line */
  return g_strdup_printf (_ ("%s%s Try %s"), item->text,
                          g_str_has_suffix (item->text, ".") ? "" : ".", flags);
}

GPtrArray *
scope_diagnostics_spell (const ScopeDiagnostics *self)
{
  GPtrArray *texts = g_ptr_array_new_with_free_func (g_free);

  for (guint i = 0; i < self->items->len; i++)
    g_ptr_array_add (texts, spell (scope_diagnostics_get (self, i)));
  return texts;
}

void
scope_warning_group_add (ScopeWarningGroup *self, guint line, const char *format, ...)
{
  g_autofree char *example = NULL;
  va_list args;

  if (self->count++ == 0)
    *self = (ScopeWarningGroup){ 1, line, g_ptr_array_new_with_free_func (g_free) };
  if (self->count > MOST_EXAMPLES)
    return;

  va_start (args, format);
  example = g_strdup_vprintf (format, args);
  va_end (args);

  if (!g_ptr_array_find_with_equal_func (self->examples, example, g_str_equal, NULL))
    g_ptr_array_add (self->examples, g_steal_pointer (&example));
}

void
scope_warning_group_clear (ScopeWarningGroup *self)
{
  g_clear_pointer (&self->examples, g_ptr_array_unref);
}

ScopeDiagnostic *
scope_diagnostics_warn_of (ScopeDiagnostics *self, const ScopeWarningGroup *cases, const char *what)
{
  g_autofree char *list = NULL;

  if (cases->count == 0)
    return NULL;

  list = scope_format_examples (cases->examples, cases->count);

  /* Translators: a kind of trouble, how often it occurs, and examples */
  return scope_diagnostics_warn (self, cases->line, _ ("%s (%s): %s"), what,
                                 scope_format_size (cases->count).text, list);
}

void
scope_diagnostics_warn_of_names (ScopeDiagnostics *self, GPtrArray *names, const char *what)
{
  g_auto (ScopeWarningGroup) group = { 0 };

  g_ptr_array_sort (names, scope_strings_compare);
  for (guint i = 0; i < names->len; i++)
    if (i == 0 || !g_str_equal (names->pdata[i], names->pdata[i - 1]))
      scope_warning_group_add (&group, 0, "%s", (const char *) names->pdata[i]);
  scope_diagnostics_warn_of (self, &group, what);
}
