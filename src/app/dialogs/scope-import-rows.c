#include "app/dialogs/scope-import-rows.h"

#include <glib/gi18n.h>

#include "app/widgets/scope-setting-row.h"
#include "core/util/scope-format.h"
#include "io/tables/scope-recipe-list.h"

#define MOST_TICKS 100

typedef enum
{
  CONTENT_TABLE,
  CONTENT_WORDS,
  CONTENT_ONTOLOGY,
  CONTENT_ANNOTATIONS,
  CONTENT_SCORES,
  CONTENT_GROUPS,
  CONTENT_TRUTH,
  CONTENT_PREDICTIONS,
} Content;

typedef struct
{
  GtkBox *box;
  GtkListBox *list; /* the last */
  ScopeSettings *options;
} Rows;

static Content
get_content (const ScopeInput *input)
{
  if (input->role == SCOPE_ROLE_SCORES || input->role == SCOPE_ROLE_IMPORTANCE)
    return CONTENT_SCORES;
  if (scope_input_get_role (input) == SCOPE_ROLE_TRUTH)
    return CONTENT_TRUTH;
  if (scope_input_get_role (input) == SCOPE_ROLE_PREDICTIONS)
    return CONTENT_PREDICTIONS;
  if (input->role == SCOPE_ROLE_GROUPS)
    return CONTENT_GROUPS;
  if (input->attempt->payload.kind == SCOPE_PAYLOAD_ANNOTATIONS)
    return CONTENT_ANNOTATIONS;
  if (input->attempt->payload.kind == SCOPE_PAYLOAD_ONTOLOGY)
    return CONTENT_ONTOLOGY;
  return g_strcmp0 (input->attempt->read_as, "words") == 0 ? CONTENT_WORDS : CONTENT_TABLE;
}

static void
begin_list (Rows *rows, const char *heading)
{
  if (heading != NULL)
    gtk_box_append (rows->box,
                    g_object_new (GTK_TYPE_LABEL, "label", heading, "xalign", 0.0, "margin-top", 6,
                                  "css-classes", (const char *[]){ "heading", NULL }, NULL));
  rows->list = scope_setting_list_new ();
  gtk_box_append (rows->box, GTK_WIDGET (rows->list));
}

static void
add_rows (Rows *rows, const char *names)
{
  g_auto (GStrv) settings = scope_format_split (names);

  for (guint i = 0; settings[i] != NULL; i++)
    gtk_list_box_append (rows->list, scope_setting_row_new (rows->options, settings[i]));
}

/* A value that is none of the choices is shown as text. With nothing to choose, there is no row. */
static void
add_choice (Rows *rows, const char *name, GPtrArray *choices)
{
  const char *value = scope_settings_get_string (rows->options, name);

  if (value != NULL && !g_ptr_array_find_with_equal_func (choices, value, g_str_equal, NULL))
    add_rows (rows, name);
  else if (choices->len > 1 || value != NULL)
    gtk_list_box_append (rows->list,
                         scope_setting_row_new_with_options (rows->options, name, _ ("Automatic"),
                                                             choices, NULL));
}

/* Columns are ticked, unless they are very many or a pattern such as "Intensity *" names them. */
static void
add_set_columns (Rows *rows, GPtrArray *headings)
{
  const char *const *chosen = scope_settings_get_strv (rows->options, "set-columns");
  gboolean can_tick = headings->len > 0 && headings->len <= MOST_TICKS;

  for (guint i = 0; can_tick && chosen != NULL && chosen[i] != NULL; i++)
    can_tick = g_ptr_array_find_with_equal_func (headings, chosen[i], g_str_equal, NULL);

  if (can_tick)
    gtk_list_box_append (rows->list,
                         scope_setting_row_new_with_ticks (rows->options, "set-columns", headings));
  else
    add_rows (rows, "set-columns");
}

static void
add_conditions (Rows *rows)
{
  GtkWidget *row = scope_setting_row_new (rows->options, "where");

  adw_preferences_row_set_title (ADW_PREFERENCES_ROW (row), _ ("Conditions, such as p < 0.01"));
  gtk_list_box_append (rows->list, row);
}

static void
add_recipes (Rows *rows)
{
  g_autoptr (ScopeRecipeList) recipes = scope_recipe_list_new (NULL);
  g_autoptr (GPtrArray) ids = g_ptr_array_new ();
  g_autoptr (GPtrArray) titles = g_ptr_array_new_with_free_func (g_free);

  g_ptr_array_add (ids, (gpointer) SCOPE_NO_RECIPE);
  g_ptr_array_add (titles, g_strdup (_ ("None")));

  for (guint i = 0; i < recipes->items->len; i++)
    {
      const ScopeRecipe *recipe = recipes->items->pdata[i];
      guint n_namesakes = 0;

      for (guint j = 0; j < recipes->items->len; j++)
        n_namesakes += g_str_equal (((const ScopeRecipe *) recipes->items->pdata[j])->title,
                                    recipe->title);

      g_ptr_array_add (ids, (gpointer) recipe->id);
      g_ptr_array_add (titles, n_namesakes > 1
                                   ? g_strdup_printf ("%s (%s)", recipe->title, recipe->id)
                                   : g_strdup (recipe->title));
    }

  gtk_list_box_append (rows->list,
                       scope_setting_row_new_with_options (rows->options, "recipe", _ ("Automatic"),
                                                           ids, titles));
}

static void
add_text_rows (Rows *rows, const ScopeReading *reading, const char *heading)
{
  begin_list (rows, heading);
  add_choice (rows, "sheet", reading->hints.sheets);
  add_rows (rows, "header,skip,separator,encoding");
}

static void
add_table_rows (Rows *rows, const ScopeReading *reading)
{
  begin_list (rows, NULL);
  add_recipes (rows);
  add_rows (rows, "shape,merge-case");

  begin_list (rows, _ ("Columns and Rows"));
  add_choice (rows, "element-column", reading->hints.headings);
  add_choice (rows, "set-column", reading->hints.headings);
  add_set_columns (rows, reading->hints.headings);
  add_conditions (rows);
  add_rows (rows, "split-elements,split-sets,counts");

  add_text_rows (rows, reading, _ ("Text"));
}

GtkWidget *
scope_import_rows_new (const ScopeInput *input, ScopeSettings *options)
{
  Rows rows = { GTK_BOX (gtk_box_new (GTK_ORIENTATION_VERTICAL, 9)), NULL, options };

  switch (get_content (input))
    {
    case CONTENT_WORDS:
      begin_list (&rows, NULL);
      add_rows (&rows, "shape,header,separator,merge-case");
      break;
    case CONTENT_ONTOLOGY:
      begin_list (&rows, NULL);
      add_rows (&rows, "shape,inherit,language,encoding");
      break;
    case CONTENT_ANNOTATIONS:
      begin_list (&rows, NULL);
      add_recipes (&rows);
      add_rows (&rows, "shape,inherit,evidence,without-evidence");
      break;
    case CONTENT_SCORES:
      add_text_rows (&rows, input->attempt, NULL);
      break;
    case CONTENT_TRUTH:
      begin_list (&rows, NULL);
      add_rows (&rows, "evidence,without-evidence,encoding");
      break;
    case CONTENT_PREDICTIONS:
      begin_list (&rows, NULL);
      add_choice (&rows, "sheet", input->attempt->hints.sheets);
      add_rows (&rows, "encoding");
      break;
    case CONTENT_GROUPS:
      add_text_rows (&rows, input->attempt, NULL);
      add_choice (&rows, "group-column", input->attempt->hints.headings);
      break;
    default:
      add_table_rows (&rows, input->attempt);
    }

  return GTK_WIDGET (rows.box);
}

char *
scope_import_rows_dup_signature (const ScopeInput *input)
{
  g_autofree char *headings = scope_format_join (input->attempt->hints.headings, "\t");

  return g_strdup_printf ("%d %s", get_content (input), headings);
}
