/* Reading a large file is mostly looking up names, and a look-up is mostly
 * waiting for memory. GHashTable waits on three arrays, one look-up at a time;
 * this table has one array, and asks for the slots and names of a whole batch at once. */

#include "core/sets/scope-names.h"

#include <string.h>

#define FIRST_CAPACITY 256
#define BATCH 32
#define TEXT_BLOCK_BYTES 65536

typedef struct
{
  guint32 hash; /* 0 in a free slot */
  guint32 number;
} Slot;

struct _ScopeNames
{
  GStringChunk *text;
  GPtrArray *names;
  Slot *slots;
  gsize capacity; /* a power of two */

  GHashTable *by_folded; /* to the number; NULL unless letter case is ignored */
  GHashTable *merged;
};

ScopeNames *
scope_names_new (void)
{
  ScopeNames *self = g_atomic_rc_box_new0 (ScopeNames);

  self->text = g_string_chunk_new (TEXT_BLOCK_BYTES);
  self->names = g_ptr_array_new ();
  self->capacity = FIRST_CAPACITY;
  self->slots = g_new0 (Slot, self->capacity);
  return self;
}

ScopeNames *
scope_names_ref (ScopeNames *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_names (gpointer data)
{
  ScopeNames *self = data;

  g_string_chunk_free (self->text);
  g_ptr_array_unref (self->names);
  g_free (self->slots);
  g_clear_pointer (&self->by_folded, g_hash_table_unref);
  g_clear_pointer (&self->merged, g_hash_table_unref);
}

void
scope_names_unref (ScopeNames *self)
{
  g_atomic_rc_box_release_full (self, clear_names);
}

static inline guint64
mix (guint64 hash, guint64 word)
{
  hash = (hash ^ word) * G_GUINT64_CONSTANT (0x9e3779b97f4a7c15);
  return hash ^ hash >> 32;
}

static guint32
hash_name (const char *name)
{
  gsize length = strlen (name);
  guint64 hash = length;
  guint64 word = 0;

  for (; length >= sizeof word; name += sizeof word, length -= sizeof word)
    {
      memcpy (&word, name, sizeof word);
      hash = mix (hash, word);
    }

  for (word = 0; length > 0; length--)
    word = word << 8 | (guchar) *name++;

  return MAX ((guint32) mix (mix (hash, word), 0), 1);
}

static void
make_room (ScopeNames *self, guint n_more)
{
  g_autofree Slot *old = NULL;
  gsize old_capacity = self->capacity;

  if (2 * ((gsize) self->names->len + n_more) <= old_capacity)
    return;

  old = self->slots;
  self->capacity *= 2;
  self->slots = g_new0 (Slot, self->capacity);

  for (gsize i = 0; i < old_capacity; i++)
    {
      gsize at = old[i].hash & (self->capacity - 1);

      if (old[i].hash == 0)
        continue;
      while (self->slots[at].hash != 0)
        at = (at + 1) & (self->capacity - 1);
      self->slots[at] = old[i];
    }
}

/* The name's slot, or the free one where it would go. */
static inline Slot *
find_slot (const ScopeNames *self, const char *name, guint32 hash)
{
  for (gsize at = hash;; at++)
    {
      Slot *slot = &self->slots[at & (self->capacity - 1)];

      if (slot->hash == 0 ||
          (slot->hash == hash && strcmp (self->names->pdata[slot->number], name) == 0))
        return slot;
    }
}

void
scope_names_ignore_case (ScopeNames *self)
{
  self->by_folded = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  self->merged = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
}

guint
scope_names_count_merged (const ScopeNames *self)
{
  return self->merged != NULL ? g_hash_table_size (self->merged) : 0;
}

/* SCOPE_NONE if it is the first spelling, which is about to be added. */
static guint
find_other_spelling (ScopeNames *self, const char *name)
{
  g_autofree char *plain = g_utf8_normalize (name, -1, G_NORMALIZE_NFKC);
  g_autofree char *folded = g_utf8_casefold (plain, -1);
  gpointer number;

  if (!g_hash_table_lookup_extended (self->by_folded, folded, NULL, &number))
    {
      g_hash_table_insert (self->by_folded, g_steal_pointer (&folded),
                           GUINT_TO_POINTER (self->names->len));
      return SCOPE_NONE;
    }

  g_hash_table_add (self->merged, g_strdup (name));
  return GPOINTER_TO_UINT (number);
}

static guint
intern_hashed (ScopeNames *self, const char *name, guint32 hash)
{
  Slot *slot = find_slot (self, name, hash);
  guint other = slot->hash == 0 && self->by_folded != NULL ? find_other_spelling (self, name)
                                                           : SCOPE_NONE;

  if (other != SCOPE_NONE)
    return other;
  if (slot->hash == 0)
    *slot = (Slot){ hash, scope_names_append (self, name) };
  return slot->number;
}

guint
scope_names_find (const ScopeNames *self, const char *name)
{
  const Slot *slot = find_slot (self, name, hash_name (name));

  return slot->hash != 0 ? slot->number : SCOPE_NONE;
}

guint
scope_names_intern (ScopeNames *self, const char *name)
{
  make_room (self, 1);
  return intern_hashed (self, name, hash_name (name));
}

void
scope_names_intern_all (ScopeNames *self, const char *const *names, guint n, guint *numbers)
{
  for (guint start = 0; start < n; start += BATCH)
    {
      guint n_batch = MIN (BATCH, n - start);
      guint32 hashes[BATCH];

      make_room (self, n_batch);

      for (guint i = 0; i < n_batch; i++)
        {
          hashes[i] = hash_name (names[start + i]);
          __builtin_prefetch (&self->slots[hashes[i] & (self->capacity - 1)]);
        }

      for (guint i = 0; i < n_batch; i++)
        {
          const Slot *slot = &self->slots[hashes[i] & (self->capacity - 1)];

          if (slot->hash == hashes[i])
            __builtin_prefetch (self->names->pdata[slot->number]);
        }

      for (guint i = 0; i < n_batch; i++)
        numbers[start + i] = intern_hashed (self, names[start + i], hashes[i]);
    }
}

guint
scope_names_append (ScopeNames *self, const char *name)
{
  g_ptr_array_add (self->names, g_string_chunk_insert (self->text, name));
  return self->names->len - 1;
}

guint *
scope_names_merge (ScopeNames *self, const ScopeNames *other)
{
  const char *const *names = (const char *const *) other->names->pdata;
  guint n = other->names->len;
  g_autofree guint8 *interned = g_new0 (guint8, n + 1);
  guint *numbers = g_new0 (guint, n + 1);

  for (gsize i = 0; i < other->capacity; i++)
    if (other->slots[i].hash != 0)
      interned[other->slots[i].number] = TRUE;

  for (guint start = 0, end = 0; start < n; start = end + 1)
    {
      for (end = start; interned[end];)
        end++;
      scope_names_intern_all (self, names + start, end - start, numbers + start);
      if (end < n)
        numbers[end] = scope_names_append (self, names[end]);
    }

  if (self->merged != NULL && other->merged != NULL)
    {
      GHashTableIter iter;
      gpointer name;

      g_hash_table_iter_init (&iter, other->merged);
      while (g_hash_table_iter_next (&iter, &name, NULL))
        g_hash_table_add (self->merged, g_strdup (name));
    }

  return numbers;
}

guint
scope_names_get_count (const ScopeNames *self)
{
  return self->names->len;
}

const char *
scope_names_get (const ScopeNames *self, guint number)
{
  return self->names->pdata[number];
}

GPtrArray *
scope_names_list (const ScopeNames *self, const guint *numbers, guint n)
{
  GPtrArray *list = g_ptr_array_sized_new (n);

  for (guint i = 0; i < n; i++)
    g_ptr_array_add (list, self->names->pdata[numbers[i]]);
  return list;
}
