/* Reading a large file is mostly looking up names, and a look-up is mostly
 * waiting for memory. GHashTable waits on three arrays, one look-up at a time;
 * this table has one array, and asks for the slots and names of a whole batch at once. */

#include "core/sets/scope-names.h"

#include <string.h>

#include "core/platform/scope-memory.h"
#include "core/util/scope-parallel.h"

#define FIRST_CAPACITY 256
#define BATCH 64
#define SHARE 2048 /* the names that a thread takes at a time */
#define FEWEST_SHARES 8
#define FIRST_BLOCK_BYTES 1024
#define LARGEST_BLOCK_BYTES (16 << 20)

/* A large table grows fourfold, as moving its slots costs more than leaving some free. A huge one
 * saves memory instead: it grows twofold, and is filled to two thirds and not to half. */
#define LARGE_CAPACITY (1 << 15)
#define HUGE_CAPACITY (1 << 23)

typedef struct
{
  guint32 hash; /* 0 in a free slot */
  guint32 number;
} Slot;

struct _ScopeNames
{
  GPtrArray *blocks; /* which hold the text of the names, each larger than the one before */
  char *free_text;   /* in the last block */
  gsize n_free_bytes;
  gsize block_bytes;

  const char **names;
  guint n_names;
  gsize names_room;

  Slot *slots;
  gsize capacity; /* a power of two */

  GHashTable *by_folded; /* to the number; NULL unless letter case is ignored */
  GHashTable *merged;
};

ScopeNames *
scope_names_new (void)
{
  ScopeNames *self = g_atomic_rc_box_new0 (ScopeNames);

  self->blocks = g_ptr_array_new_with_free_func (g_free);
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

  g_ptr_array_unref (self->blocks);
  g_free (self->names);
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

/* The last word of a name overlaps the one before, which saves going byte by byte. */
static inline guint32
hash_name (const char *name)
{
  gsize length = strlen (name);
  guint64 hash = length;
  guint64 word = 0;

  for (gsize at = 0; at + sizeof word < length; at += sizeof word)
    {
      memcpy (&word, name + at, sizeof word);
      hash = mix (hash, word);
    }

  if (length >= sizeof word)
    memcpy (&word, name + length - sizeof word, sizeof word);
  else
    for (gsize at = 0; at < length; at++)
      word = word << 8 | (guchar) name[at];

  return MAX ((guint32) mix (mix (hash, word), 0), 1);
}

static inline gboolean
has_slots (const ScopeNames *self, guint n_more)
{
  gsize n = (gsize) self->n_names + n_more;

  return 2 * n <= self->capacity || (self->capacity > HUGE_CAPACITY && 3 * n <= 2 * self->capacity);
}

static gsize
get_next_capacity (const ScopeNames *self)
{
  return self->capacity *
         (self->capacity >= LARGE_CAPACITY && self->capacity < HUGE_CAPACITY ? 4 : 2);
}

static gsize
get_next_names_room (const ScopeNames *self)
{
  return MAX ((self->names_room < HUGE_CAPACITY ? 4 : 2) * self->names_room, 16);
}

gsize
scope_names_measure_growth (const ScopeNames *self, guint n_more)
{
  gsize n_bytes = has_slots (self, n_more) ? 0 : get_next_capacity (self) * sizeof (Slot);

  if ((gsize) self->n_names + n_more > self->names_room)
    n_bytes += get_next_names_room (self) * sizeof *self->names;
  return n_bytes;
}

static void
make_room (ScopeNames *self, guint n_more)
{
  g_autofree Slot *old = NULL;
  gsize old_capacity = self->capacity;

  if (has_slots (self, n_more))
    return;

  old = self->slots;
  self->capacity = get_next_capacity (self);
  self->slots = scope_memory_allocate (self->capacity * sizeof (Slot));
  scope_memory_claim (self->slots, self->capacity * sizeof (Slot));
  memset (self->slots, 0, self->capacity * sizeof (Slot));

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

      if (slot->hash == 0 || (slot->hash == hash && strcmp (self->names[slot->number], name) == 0))
        return slot;
    }
}

void
scope_names_ignore_case (ScopeNames *self)
{
  g_return_if_fail (self != NULL);

  self->by_folded = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  self->merged = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
}

gboolean
scope_names_ignores_case (const ScopeNames *self)
{
  return self->by_folded != NULL;
}

guint
scope_names_count_merged (const ScopeNames *self)
{
  return self->merged != NULL ? g_hash_table_size (self->merged) : 0;
}

static char *
fold (const char *name)
{
  g_autofree char *plain = g_utf8_normalize (name, -1, G_NORMALIZE_NFKC);

  return plain != NULL ? g_utf8_casefold (plain, -1) : g_strdup (name);
}

/* SCOPE_NONE if it is the first spelling, which is about to be added. */
static guint
find_other_spelling (ScopeNames *self, const char *name)
{
  g_autofree char *folded = fold (name);
  gpointer number;

  if (!g_hash_table_lookup_extended (self->by_folded, folded, NULL, &number))
    {
      g_hash_table_insert (self->by_folded, g_steal_pointer (&folded),
                           GUINT_TO_POINTER (self->n_names));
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
  g_autofree char *folded = NULL;
  gpointer number;

  if (slot->hash != 0)
    return slot->number;
  if (self->by_folded == NULL)
    return SCOPE_NONE;

  folded = fold (name);
  return g_hash_table_lookup_extended (self->by_folded, folded, NULL, &number)
             ? GPOINTER_TO_UINT (number)
             : SCOPE_NONE;
}

guint
scope_names_intern (ScopeNames *self, const char *name)
{
  make_room (self, 1);
  return intern_hashed (self, name, hash_name (name));
}

/* Hashes up to BATCH names, and asks for all the memory that looking them up will read. */
static void
prepare_batch (const ScopeNames *self, const char *const *names, guint n, guint32 *hashes)
{
  guint likely[BATCH] = { 0 };
  guint n_likely = 0;

  for (guint i = 0; i < n; i++)
    __builtin_prefetch (names[i]);

  for (guint i = 0; i < n; i++)
    {
      hashes[i] = hash_name (names[i]);
      __builtin_prefetch (&self->slots[hashes[i] & (self->capacity - 1)]);
    }

  /* A branch here would be taken at random, and each wrong guess would stall the rest. */
  for (guint i = 0; i < n; i++)
    {
      const Slot *slot = &self->slots[hashes[i] & (self->capacity - 1)];

      likely[n_likely] = slot->number;
      n_likely += slot->hash == hashes[i];
    }

  for (guint i = 0; i < n_likely; i++)
    __builtin_prefetch (self->names[likely[i]]);
}

typedef struct
{
  const ScopeNames *self;
  const char *const *names;
  guint n;
  guint *numbers; /* SCOPE_NONE for a name that is not known yet */
  guint32 *hashes;
} Search;

static void
find_share (guint share, gpointer data)
{
  const Search *search = data;
  guint end = MIN (search->n, (share + 1) * SHARE);

  for (guint start = share * SHARE; start < end; start += BATCH)
    {
      guint n = MIN (BATCH, end - start);

      prepare_batch (search->self, search->names + start, n, search->hashes + start);
      for (guint i = start; i < start + n; i++)
        {
          const Slot *slot = find_slot (search->self, search->names[i], search->hashes[i]);

          search->numbers[i] = slot->hash != 0 ? slot->number : SCOPE_NONE;
        }
    }
}

/* The known names are found on all cores. The new ones are then added in their order, so the
 * numbers do not depend on the threads. */
static void
intern_many (ScopeNames *self, const char *const *names, guint n, guint *numbers)
{
  g_autofree guint32 *hashes = g_new (guint32, n);

  scope_parallel_for ((n + SHARE - 1) / SHARE, find_share,
                      &(Search){ self, names, n, numbers, hashes });

  for (guint i = 0; i < n; i++)
    {
      if (n - i > BATCH && numbers[i + BATCH] == SCOPE_NONE)
        {
          __builtin_prefetch (&self->slots[hashes[i + BATCH] & (self->capacity - 1)]);
          __builtin_prefetch (names[i + BATCH]);
        }

      if (numbers[i] == SCOPE_NONE)
        {
          make_room (self, 1);
          numbers[i] = intern_hashed (self, names[i], hashes[i]);
        }
    }
}

void
scope_names_intern_all (ScopeNames *self, const char *const *names, guint n, guint *numbers)
{
  if (n >= FEWEST_SHARES * SHARE && self->n_names >= SHARE)
    {
      intern_many (self, names, n, numbers);
      return;
    }

  for (guint start = 0; start < n; start += BATCH)
    {
      guint n_batch = MIN (BATCH, n - start);
      guint32 hashes[BATCH];

      make_room (self, n_batch);
      prepare_batch (self, names + start, n_batch, hashes);
      for (guint i = 0; i < n_batch; i++)
        numbers[start + i] = intern_hashed (self, names[start + i], hashes[i]);
    }
}

static const char *
keep_text (ScopeNames *self, const char *name)
{
  gsize n_bytes = strlen (name) + 1;
  char *copy;

  if (n_bytes > self->n_free_bytes)
    {
      self->block_bytes = CLAMP (4 * self->block_bytes, FIRST_BLOCK_BYTES, LARGEST_BLOCK_BYTES);
      self->n_free_bytes = MAX (self->block_bytes, n_bytes);
      self->free_text = scope_memory_allocate (self->n_free_bytes);
      g_ptr_array_add (self->blocks, self->free_text);
    }

  copy = memcpy (self->free_text, name, n_bytes);
  self->free_text += n_bytes;
  self->n_free_bytes -= n_bytes;
  return copy;
}

guint
scope_names_append (ScopeNames *self, const char *name)
{
  if (self->n_names == self->names_room)
    {
      g_autofree const char **old = self->names;

      self->names_room = get_next_names_room (self);
      self->names = scope_memory_allocate (self->names_room * sizeof *self->names);
      if (old != NULL)
        memcpy (self->names, old, self->n_names * sizeof *self->names);
    }

  self->names[self->n_names] = keep_text (self, name);
  return self->n_names++;
}

guint *
scope_names_merge (ScopeNames *self, const ScopeNames *other)
{
  const char *const *names = other->names;
  guint n = other->n_names;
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
  return self->n_names;
}

const char *
scope_names_get (const ScopeNames *self, guint number)
{
  return self->names[number];
}

GPtrArray *
scope_names_list (const ScopeNames *self, const guint *numbers, guint n)
{
  GPtrArray *list;

  g_return_val_if_fail (self != NULL, NULL);

  list = g_ptr_array_sized_new (n);
  for (guint i = 0; i < n; i++)
    g_ptr_array_add (list, (gpointer) self->names[numbers[i]]);
  return list;
}
