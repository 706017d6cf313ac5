#include "config.h"

#include "io/tables/scope-recipe-list.h"

#include <gio/gio.h>
#include <glib/gi18n.h>

#include "data/scope-recipe-resources.h"
#include "io/scope-text.h"

#define RESOURCE_FOLDER SCOPE_RESOURCES "/recipes/"

/* This is past the limit of a recipe in any encoding, so that a larger file is refused rather than
 * cut short. */
#define READ_BYTES (256 << 10)

char *
scope_recipe_list_dup_folder (void)
{
  return g_build_filename (g_get_user_data_dir (), "setscope", "recipes", NULL);
}

static char *
dup_id (const char *file_name)
{
  g_autofree char *stem = g_strndup (file_name,
                                     strlen (file_name) - strlen (SCOPE_RECIPE_EXTENSION));

  return g_filename_display_name (stem);
}

static ScopeRecipe *
load_file (const char *path, const char *id, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GInputStream) stream = (GInputStream *) g_file_read (file, NULL, error);
  g_autofree char *data = g_malloc (READ_BYTES);
  g_auto (ScopeSource) source = { .options = scope_import_options_new (),
                                  .reading = scope_reading_new (id) };
  gsize length;

  if (stream == NULL || !g_input_stream_read_all (stream, data, READ_BYTES, &length, NULL, error))
    return NULL;

  /* What is no text in any encoding gets its message from the parser. */
  source.text = g_string_new_len (data, (gssize) length);
  scope_text_decode (&source, NULL);
  return scope_recipe_parse (id, source.text->str, source.text->len, error);
}

static void
add_own (ScopeRecipeList *self)
{
  g_autofree char *folder = scope_recipe_list_dup_folder ();
  g_autoptr (GDir) dir = g_dir_open (folder, 0, NULL);
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);

  if (dir == NULL)
    return;

  for (const char *name = g_dir_read_name (dir); name != NULL; name = g_dir_read_name (dir))
    if (*name != '.' && g_str_has_suffix (name, SCOPE_RECIPE_EXTENSION))
      g_ptr_array_add (names, g_strdup (name));
  g_ptr_array_sort (names, scope_strings_compare);

  for (guint i = 0; i < names->len; i++)
    {
      g_autofree char *path = g_build_filename (folder, names->pdata[i], NULL);
      g_autofree char *shown = g_filename_display_name (path);
      g_autofree char *id = dup_id (names->pdata[i]);
      g_autoptr (GError) error = NULL;
      ScopeRecipe *recipe = g_file_test (path, G_FILE_TEST_IS_REGULAR)
                                ? load_file (path, id, &error)
                                : NULL;

      if (recipe != NULL)
        g_ptr_array_add (self->items, recipe);
      else if (error != NULL)
        g_ptr_array_add (self->faults, g_strdup_printf (_ ("The recipe %s was passed over: %s"),
                                                        shown, error->message));
    }
}

static GPtrArray *
parse_built_in (void)
{
  GResource *resource = scope_recipes_get_resource ();
  g_auto (GStrv) names = g_resource_enumerate_children (resource, RESOURCE_FOLDER, 0, NULL);
  GPtrArray *recipes = g_ptr_array_new ();

  qsort (names, g_strv_length (names), sizeof *names, scope_strings_compare);
  for (char **name = names; *name != NULL; name++)
    {
      g_autofree char *path = g_strconcat (RESOURCE_FOLDER, *name, NULL);
      g_autoptr (GBytes) bytes = g_resource_lookup_data (resource, path, 0, NULL);
      g_autofree char *id = dup_id (*name);
      g_autoptr (GError) error = NULL;
      ScopeRecipe *recipe = scope_recipe_parse (id, g_bytes_get_data (bytes, NULL),
                                                g_bytes_get_size (bytes), &error);

      g_assert_no_error (error);
      recipe->is_built_in = TRUE;
      g_ptr_array_add (recipes, recipe);
    }

  return recipes;
}

/* They never change, so they are parsed once for all inputs and threads. */
static void
add_built_in (ScopeRecipeList *self)
{
  static GPtrArray *recipes;

  if (g_once_init_enter (&recipes))
    g_once_init_leave (&recipes, parse_built_in ());

  for (guint i = 0; i < recipes->len; i++)
    if (scope_recipe_list_find (self, ((const ScopeRecipe *) recipes->pdata[i])->id) == NULL)
      g_ptr_array_add (self->items, scope_recipe_ref (recipes->pdata[i]));
}

ScopeRecipeList *
scope_recipe_list_new (ScopeRecipe *saved)
{
  ScopeRecipeList *self = g_new (ScopeRecipeList, 1);

  self->items = g_ptr_array_new_with_free_func ((GDestroyNotify) scope_recipe_unref);
  self->faults = g_ptr_array_new_with_free_func (g_free);
  add_own (self);
  if (saved != NULL && scope_recipe_list_find (self, saved->id) == NULL)
    g_ptr_array_add (self->items, scope_recipe_ref (saved));
  add_built_in (self);
  return self;
}

void
scope_recipe_list_free (ScopeRecipeList *self)
{
  g_ptr_array_unref (self->items);
  g_ptr_array_unref (self->faults);
  g_free (self);
}

ScopeRecipe *
scope_recipe_list_find (const ScopeRecipeList *self, const char *id)
{
  for (guint i = 0; i < self->items->len; i++)
    if (g_str_equal (((const ScopeRecipe *) self->items->pdata[i])->id, id))
      return self->items->pdata[i];
  return NULL;
}
