#include "core/sets/scope-attributes.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"

typedef struct
{
  gint64 key; /* first, as the hash table's */
  ScopeMembership membership;
} Entry;

struct _ScopeAttributes
{
  GStringChunk *texts;
  GPtrArray *element_groups;
  GArray *sets;
  GHashTable *memberships; /* of Entry */
  gboolean has_grades;
};

static gint64
make_key (guint set, guint element)
{
  return (gint64) set << 32 | element;
}

static guint
hash_key (gconstpointer key)
{
  return (guint) ((guint64) * (const gint64 *) key * G_GUINT64_CONSTANT (0x9e3779b97f4a7c15) >> 32);
}

ScopeAttributes *
scope_attributes_new (void)
{
  ScopeAttributes *self = g_atomic_rc_box_new (ScopeAttributes);

  *self = (ScopeAttributes){ g_string_chunk_new (4096), g_ptr_array_new (),
                             g_array_new (FALSE, TRUE, sizeof (ScopeSetAttributes)),
                             g_hash_table_new_full (hash_key, g_int64_equal, g_free, NULL) };
  return self;
}

ScopeAttributes *
scope_attributes_ref (ScopeAttributes *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_attributes (gpointer data)
{
  ScopeAttributes *self = data;

  g_string_chunk_free (self->texts);
  g_ptr_array_unref (self->element_groups);
  g_array_unref (self->sets);
  g_hash_table_unref (self->memberships);
}

void
scope_attributes_unref (ScopeAttributes *self)
{
  g_atomic_rc_box_release_full (self, clear_attributes);
}

const char *
scope_attributes_keep (ScopeAttributes *self, const char *text)
{
  return text != NULL && *text != '\0' ? g_string_chunk_insert_const (self->texts, text) : NULL;
}

void
scope_attributes_set_element_group (ScopeAttributes *self, guint element, const char *group)
{
  if (element >= self->element_groups->len)
    g_ptr_array_set_size (self->element_groups, (int) element + 1);
  self->element_groups->pdata[element] = (gpointer) group;
}

ScopeSetAttributes *
scope_attributes_edit_set (ScopeAttributes *self, guint set)
{
  if (set >= self->sets->len)
    g_array_set_size (self->sets, set + 1);
  return &g_array_index (self->sets, ScopeSetAttributes, set);
}

void
scope_attributes_add_membership (ScopeAttributes *self,
                                 guint set,
                                 guint element,
                                 const ScopeMembership *membership)
{
  Entry entry = { make_key (set, element), *membership };
  Entry *known = g_hash_table_lookup (self->memberships, &entry);
  ScopeMembership *old = known != NULL ? &known->membership : NULL;

  self->has_grades |= scope_membership_is_graded (membership);
  if (old == NULL)
    {
      g_hash_table_add (self->memberships, g_memdup2 (&entry, sizeof entry));
      return;
    }

  if (old->note != NULL && membership->note != NULL &&
      strstr (old->note, membership->note) == NULL && strlen (old->note) < 500)
    {
      g_autofree char *both = g_strconcat (old->note, "; ", membership->note, NULL);

      old->note = scope_attributes_keep (self, both);
    }

  old->partial &= membership->partial;
  old->seriousness = MAX (old->seriousness, membership->seriousness);
  old->frequency = MAX (old->frequency, membership->frequency);
  old->note = old->note != NULL ? old->note : membership->note;
  old->color = old->color != 0 ? old->color : membership->color;

  if (membership->age_to > 0)
    old->age_from = old->age_to > 0 ? MIN (old->age_from, membership->age_from)
                                    : membership->age_from;
  old->age_to = MAX (old->age_to, membership->age_to);
}

void
scope_attributes_merge (ScopeAttributes *self,
                        const ScopeAttributes *other,
                        guint first_set,
                        const guint *elements)
{
  GHashTableIter iter;
  const Entry *entry;

  g_return_if_fail (self != NULL && other != NULL);

  for (guint e = 0; e < other->element_groups->len; e++)
    if (scope_attributes_get_element_group (self, elements[e]) == NULL)
      scope_attributes_set_element_group (self, elements[e],
                                          scope_attributes_keep (self,
                                                                 other->element_groups->pdata[e]));

  for (guint s = 0; s < other->sets->len; s++)
    {
      ScopeSetAttributes *set = scope_attributes_edit_set (self, first_set + s);

      *set = *scope_attributes_get_set (other, s);
      set->category = scope_attributes_keep (self, set->category);
      set->group = scope_attributes_keep (self, set->group);
      set->code = scope_attributes_keep (self, set->code);
      set->icon = scope_attributes_keep (self, set->icon);
      set->color_meaning = scope_attributes_keep (self, set->color_meaning);
    }

  g_hash_table_iter_init (&iter, other->memberships);
  while (g_hash_table_iter_next (&iter, (gpointer *) &entry, NULL))
    {
      ScopeMembership membership = entry->membership;

      membership.note = scope_attributes_keep (self, membership.note);
      scope_attributes_add_membership (self, first_set + (guint) (entry->key >> 32),
                                       elements[(guint32) entry->key], &membership);
    }
}

const char *
scope_attributes_get_element_group (const ScopeAttributes *self, guint element)
{
  return self != NULL && element < self->element_groups->len ? self->element_groups->pdata[element]
                                                             : NULL;
}

const ScopeSetAttributes *
scope_attributes_get_set (const ScopeAttributes *self, guint set)
{
  static const ScopeSetAttributes none;

  return self != NULL && set < self->sets->len
             ? &g_array_index (self->sets, ScopeSetAttributes, set)
             : &none;
}

const ScopeMembership *
scope_attributes_get_membership (const ScopeAttributes *self, guint set, guint element)
{
  static const ScopeMembership plain;
  const Entry *entry = self != NULL ? g_hash_table_lookup (self->memberships,
                                                           &(gint64){ make_key (set, element) })
                                    : NULL;

  return entry != NULL ? &entry->membership : &plain;
}

GPtrArray *
scope_attributes_list_categories (const ScopeAttributes *self)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);
  GPtrArray *categories = g_ptr_array_new ();

  for (guint s = 0; self != NULL && s < self->sets->len; s++)
    {
      gpointer category = (gpointer) scope_attributes_get_set (self, s)->category;

      if (category != NULL && g_hash_table_add (seen, category))
        g_ptr_array_add (categories, category);
    }

  return categories;
}

gboolean
scope_attributes_have_grades (const ScopeAttributes *self)
{
  return self != NULL && self->has_grades;
}

gboolean
scope_attributes_have_groups (const ScopeAttributes *self)
{
  for (guint e = 0; self != NULL && e < self->element_groups->len; e++)
    if (self->element_groups->pdata[e] != NULL)
      return TRUE;
  for (guint s = 0; self != NULL && s < self->sets->len; s++)
    if (scope_attributes_get_set (self, s)->group != NULL)
      return TRUE;
  return FALSE;
}

gboolean
scope_membership_is_graded (const ScopeMembership *self)
{
  return self->frequency != SCOPE_FREQUENCY_UNKNOWN ||
         self->seriousness != SCOPE_SERIOUSNESS_UNKNOWN;
}

const char *
scope_frequency_to_string (ScopeFrequency frequency)
{
  static const char *const names[] = {
    N_ ("frequency unknown"), N_ ("very rare"), N_ ("rare"),
    N_ ("infrequent"),        N_ ("frequent"),  N_ ("very frequent")
  };

  return _ (names[frequency]);
}

static char *
describe_ages (const ScopeMembership *membership)
{
  if (membership->age_from == 0)
    return g_strdup_printf (_ ("under %s years"), scope_format_size (membership->age_to).text);
  if (membership->age_to >= SCOPE_OLDEST_AGE)
    return g_strdup_printf (_ ("over %s years"), scope_format_size (membership->age_from).text);
  return g_strdup_printf (_ ("%s to %s years"), scope_format_size (membership->age_from).text,
                          scope_format_size (membership->age_to).text);
}

char *
scope_membership_to_string (const ScopeMembership *membership, gboolean graded)
{
  g_autoptr (GPtrArray) parts = g_ptr_array_new ();
  g_autofree char *ages = membership->age_to > 0 ? describe_ages (membership) : NULL;
  const char *const texts[] = {
    membership->partial ? _ ("partial") : NULL,
    membership->seriousness == SCOPE_SERIOUS       ? _ ("serious")
    : membership->seriousness == SCOPE_NOT_SERIOUS ? _ ("not serious")
                                                   : NULL,
    graded ? scope_frequency_to_string (membership->frequency) : NULL,
    ages,
    membership->note,
  };

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    if (texts[i] != NULL)
      g_ptr_array_add (parts, (gpointer) texts[i]);
  return scope_format_join (parts, ", ");
}
