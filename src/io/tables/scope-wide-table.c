#include "io/tables/scope-wide-table.h"

#include "io/cells/scope-heading.h"
#include "io/cells/scope-table-stack.h"

#define JOINERS "_. -:|"
#define LONGEST_HEADING 200

/* Every set gets a copy of these. */
#define MOST_SHARED_COLUMNS 20

typedef struct
{
  const ScopeTableRegion *region;
  GPtrArray *names; /* of the sets */
  gboolean names_come_first;
  guint *sets;      /* for each column, its set or SCOPE_NONE */
  GPtrArray *stems; /* for each column, its heading without the set's name */
} Split;

static void
split_clear (Split *self)
{
  g_clear_pointer (&self->names, g_ptr_array_unref);
  g_clear_pointer (&self->stems, g_ptr_array_unref);
  g_free (self->sets);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Split, split_clear)

/* What is left of a heading whose other end fits the pattern, or NULL. */
static char *
dup_name (const char *heading, const char *pattern, gboolean comes_first)
{
  if (strlen (heading) > LONGEST_HEADING || *heading == '\0')
    return NULL;

  for (const char *at = strpbrk (heading + 1, JOINERS); at != NULL; at = strpbrk (at + 1, JOINERS))
    {
      g_autofree char *start = g_strndup (heading, at - heading);
      const char *end = at + strspn (at, JOINERS);

      if (*end != '\0' && scope_heading_match (pattern, comes_first ? end : start) != NULL)
        return g_strdup (comes_first ? start : end);
    }

  return NULL;
}

static void
find_names (Split *self, const char *patterns)
{
  g_auto (GStrv) choices = g_strsplit (patterns, "|", -1);

  for (guint i = 0; choices[i / 2] != NULL && self->names->len == 0; i++)
    for (guint c = 0; c < self->region->n_columns; c++)
      {
        char *name;

        self->names_come_first = i % 2 == 0;
        name = dup_name (scope_table_region_get_heading (self->region, c), choices[i / 2],
                         self->names_come_first);
        if (name != NULL)
          g_ptr_array_add (self->names, name);
      }
}

/* A heading less a set's name and what joins them, or NULL if it does not have that name. */
static char *
dup_stem (const Split *self, const char *heading, const char *name)
{
  gsize length = strlen (heading);
  gsize n = strlen (name);

  if (length < n + 2)
    return NULL;
  if (self->names_come_first && g_str_has_prefix (heading, name) &&
      strchr (JOINERS, heading[n]) != NULL)
    return g_strdup (heading + n + strspn (heading + n, JOINERS));
  if (!self->names_come_first && g_str_has_suffix (heading, name) &&
      strchr (JOINERS, heading[length - n - 1]) != NULL)
    return g_strndup (heading, length - n - 1);
  return NULL;
}

/* Of two names that a heading has, such as "A" and "A_vs_B", the longer counts. */
static void
split_headings (Split *self, const ScopeRecipe *recipe, const ScopeTableRegion *region)
{
  *self = (Split){ region, g_ptr_array_new_with_free_func (g_free), FALSE,
                   g_new (guint, region->n_columns), g_ptr_array_new_with_free_func (g_free) };
  find_names (self, recipe->headings[0]);

  for (guint c = 0; c < region->n_columns; c++)
    {
      const char *heading = scope_table_region_get_heading (region, c);

      self->sets[c] = SCOPE_NONE;
      g_ptr_array_add (self->stems, g_strdup (heading));
      for (guint s = 0; s < self->names->len; s++)
        {
          g_autofree char *stem = dup_stem (self, heading, self->names->pdata[s]);

          if (stem != NULL && strlen (stem) < strlen (self->stems->pdata[c]))
            {
              self->sets[c] = s;
              g_free (self->stems->pdata[c]);
              self->stems->pdata[c] = g_steal_pointer (&stem);
            }
        }
    }
}

/* The column of a set whose stem fits a pattern, or SCOPE_NONE. */
static guint
find_column (const Split *self, guint set, const char *pattern)
{
  for (guint c = 0; c < self->region->n_columns; c++)
    if (self->sets[c] == set && scope_heading_match (pattern, self->stems->pdata[c]) != NULL)
      return c;
  return SCOPE_NONE;
}

static gboolean
all_have (const Split *self, const char *patterns)
{
  g_auto (GStrv) choices = g_strsplit (patterns, "|", -1);

  for (char **choice = choices; *choice != NULL; choice++)
    {
      guint set = 0;

      while (set < self->names->len && find_column (self, set, *choice) != SCOPE_NONE)
        set++;
      if (set > 0 && set == self->names->len)
        return TRUE;
    }

  return FALSE;
}

gboolean
scope_wide_table_fits (const ScopeRecipe *recipe, const ScopeTableRegion *region)
{
  g_auto (Split) split = { 0 };

  if (region->n_columns > SCOPE_WIDE_TABLE_MOST_COLUMNS)
    return FALSE;

  split_headings (&split, recipe, region);
  for (char **patterns = recipe->headings; *patterns != NULL; patterns++)
    if (!all_have (&split, *patterns))
      return FALSE;
  return TRUE;
}

ScopeTable *
scope_wide_table_stack (const ScopeRecipe *recipe,
                        ScopeTableRegion *region,
                        ScopeSource *source,
                        GError **error)
{
  g_autoptr (GPtrArray) headings = g_ptr_array_new ();
  g_autofree guint *columns = g_new (guint, region->n_columns);
  g_autoptr (ScopeTableStack) stack = NULL;
  g_auto (Split) split = { 0 };
  guint n_shared;

  split_headings (&split, recipe, region);
  for (guint c = 0; c < region->n_columns && headings->len < MOST_SHARED_COLUMNS; c++)
    if (split.sets[c] == SCOPE_NONE)
      {
        columns[headings->len] = c;
        g_ptr_array_add (headings, split.stems->pdata[c]);
      }

  n_shared = headings->len;
  for (guint c = 0; c < region->n_columns; c++)
    if (split.sets[c] == 0)
      g_ptr_array_add (headings, split.stems->pdata[c]);

  stack = scope_table_stack_new (headings);
  for (guint set = 0; set < split.names->len; set++)
    {
      for (guint i = n_shared; i < headings->len; i++)
        columns[i] = find_column (&split, set, headings->pdata[i]);
      if (!scope_table_stack_add (stack, source, region, columns, split.names->pdata[set],
                                  SCOPE_NONE, error))
        return NULL;
    }

  return scope_table_stack_finish (stack, source, region);
}
