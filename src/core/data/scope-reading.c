#include "core/data/scope-reading.h"

#include <glib/gi18n.h>

#include "core/util/scope-error.h"
#include "core/util/scope-format.h"

#define MOST_EXAMPLES 12

/* Messages quote the input, of which a broken file can hold megabytes in one cell. */
#define LONGEST_MESSAGE_CHARS 800

static const struct
{
  const char *word;
  const char *title;
} roles[SCOPE_N_ROLES] = {
  [SCOPE_ROLE_AUTO] = { "auto", N_ ("Automatic") },
  [SCOPE_ROLE_SETS] = { "sets", N_ ("Sets") },
  [SCOPE_ROLE_ONTOLOGY] = { "ontology", N_ ("Ontology") },
  [SCOPE_ROLE_ANNOTATIONS] = { "annotations", N_ ("Annotations") },
  [SCOPE_ROLE_SCORES] = { "scores", N_ ("Scores") },
  [SCOPE_ROLE_IMPORTANCE] = { "importance", N_ ("Importance") },
  [SCOPE_ROLE_ATTRIBUTES] = { "attributes", N_ ("Attributes") },
  [SCOPE_ROLE_GROUPS] = { "groups", N_ ("Groups") },
  [SCOPE_ROLE_BACKGROUND] = { "background", N_ ("Background") },
  [SCOPE_ROLE_TRUTH] = { "truth", N_ ("Ground truth") },
  [SCOPE_ROLE_PREDICTIONS] = { "predictions", N_ ("Predictions") },
};

const char *
scope_role_get_word (ScopeRole role)
{
  g_return_val_if_fail (role < SCOPE_N_ROLES, NULL);

  return roles[role].word;
}

const char *
scope_role_get_title (ScopeRole role)
{
  g_return_val_if_fail (role < SCOPE_N_ROLES, NULL);

  return _ (roles[role].title);
}

ScopeRole
scope_role_for_word (const char *word)
{
  ScopeRole role = 0;

  while (role < SCOPE_N_ROLES && g_strcmp0 (roles[role].word, word) != 0)
    role++;
  return role;
}

static void
clear_column (gpointer data)
{
  ScopeTermColumn *column = data;

  g_free (column->name);
  g_free (column->values);
}

ScopeReading *
scope_reading_new (const char *name)
{
  ScopeReading *self = g_atomic_rc_box_new0 (ScopeReading);

  self->name = g_strdup (name);
  self->warnings = g_ptr_array_new_with_free_func (g_free);
  self->sheets = g_ptr_array_new_with_free_func (g_free);
  self->headings = g_ptr_array_new_with_free_func (g_free);
  self->advice = g_ptr_array_new_with_free_func (g_free);
  self->columns = g_array_new (FALSE, FALSE, sizeof (ScopeTermColumn));
  g_array_set_clear_func (self->columns, clear_column);
  return self;
}

ScopeReading *
scope_reading_ref (ScopeReading *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_reading (gpointer data)
{
  ScopeReading *self = data;

  g_free (self->name);
  g_free (self->checksum);
  g_clear_error (&self->error);
  g_clear_error (&self->line_error);
  g_free (self->description);
  g_free (self->notice);
  g_free (self->offered_recipe);
  g_free (self->cut_offs);
  g_free (self->first_lines);
  g_free (self->area_text);
  g_ptr_array_unref (self->warnings);
  g_ptr_array_unref (self->sheets);
  g_ptr_array_unref (self->headings);
  g_ptr_array_unref (self->advice);
  g_array_unref (self->columns);
  g_clear_pointer (&self->attributes, scope_attributes_free);
  g_clear_pointer (&self->sets, scope_sets_unref);
  if (self->tested != NULL)
    scope_sets_unref (self->tested->whole);
  g_free (self->tested);
  g_clear_pointer (&self->ontology, scope_ontology_free);
  g_clear_pointer (&self->annotations, scope_annotations_free);
  g_clear_pointer (&self->predictions, scope_predictions_unref);
  g_clear_pointer (&self->intervals, g_array_unref);
  g_clear_pointer (&self->chromosomes, scope_names_unref);
  g_clear_pointer (&self->samples, scope_names_unref);
  if (self->table != NULL)
    self->free_table (self->table);
}

void
scope_reading_unref (ScopeReading *self)
{
  g_atomic_rc_box_release_full (self, clear_reading);
}

G_GNUC_PRINTF (3, 0)
static char *
locate (const ScopeReading *self, guint line, const char *format, va_list args)
{
  g_autofree char *raw = g_strdup_vprintf (format, args);
  g_autofree char *message = g_utf8_make_valid (raw, -1);

  if (g_utf8_strlen (message, -1) > LONGEST_MESSAGE_CHARS)
    g_strlcpy (g_utf8_offset_to_pointer (message, LONGEST_MESSAGE_CHARS - 3), "…", sizeof "…");

  if (line == 0)
    /* Translators: a file's name, then a message about it */
    return g_strdup_printf (_ ("%s: %s"), self->name, message);
  return g_strdup_printf (_ ("%s, line %u: %s"), self->name, line, message);
}

void
scope_reading_warn (ScopeReading *self, guint line, const char *format, ...)
{
  va_list args;

  va_start (args, format);
  g_ptr_array_add (self->warnings, locate (self, line, format, args));
  va_end (args);
}

void
scope_reading_warn_unsure (ScopeReading *self, guint line, const char *format, ...)
{
  va_list args;

  va_start (args, format);
  g_ptr_array_add (self->warnings, locate (self, line, format, args));
  va_end (args);
  self->unsure = TRUE;
}

gboolean
scope_reading_fail (const ScopeReading *self,
                    guint line,
                    GError **error,
                    int code,
                    const char *format,
                    ...)
{
  g_autofree char *message = NULL;
  va_list args;

  va_start (args, format);
  message = locate (self, line, format, args);
  va_end (args);

  g_set_error_literal (error, SCOPE_ERROR, code, message);
  if (error != NULL)
    scope_error_set_line (*error, line);
  return FALSE;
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

void
scope_reading_warn_of (ScopeReading *self, const ScopeWarningGroup *cases, const char *what)
{
  g_autofree char *list = cases->count > 0 ? scope_format_examples (cases->examples, cases->count)
                                           : NULL;

  if (list != NULL)
    /* Translators: a kind of trouble, how often it occurs, and examples */
    scope_reading_warn (self, cases->line, _ ("%s (%s): %s"), what,
                        scope_format_size (cases->count).text, list);
}

void
scope_reading_warn_of_names (ScopeReading *self, GPtrArray *names, const char *what)
{
  g_auto (ScopeWarningGroup) group = { 0 };

  g_ptr_array_sort (names, scope_strings_compare);
  for (guint i = 0; i < names->len; i++)
    if (i == 0 || !g_str_equal (names->pdata[i], names->pdata[i - 1]))
      scope_warning_group_add (&group, 0, "%s", (const char *) names->pdata[i]);
  scope_reading_warn_of (self, &group, what);
}
