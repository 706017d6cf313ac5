#include "io/tables/scope-recipe.h"

#include <glib/gi18n.h>

#include "core/util/scope-error.h"
#include "io/cells/scope-heading.h"
#include "io/scope-text.h"

#define GROUP SCOPE_RECIPE_GROUP
#define MOST_BYTES (64 << 10)
#define MOST_CELL_TESTS 20

static const char *const part_keys[SCOPE_N_COLUMN_PARTS + 1] = {
  [SCOPE_COLUMN_ELEMENTS] = "Elements", [SCOPE_COLUMN_SETS] = "Sets",
  [SCOPE_COLUMN_TERM] = "Term",         [SCOPE_COLUMN_QUALIFIER] = "Qualifier",
  [SCOPE_COLUMN_P] = "AdjustedP",       [SCOPE_COLUMN_LOG_P] = "LogAdjustedP",
  [SCOPE_COLUMN_RAW_P] = "RawP",        [SCOPE_COLUMN_FOLD] = "LogFold",
  [SCOPE_COLUMN_EVIDENCE] = "Evidence", [SCOPE_COLUMN_NEGATION] = "Negation",
};

static const char *const other_keys[] = {
  "Title",           "Tool",     "Kind",          "Headings",       "Header",
  "MostColumns",     "Priority", "SetColumns",    "ElementColumns", "OtherColumns",
  "ConstantColumns", "Marks",    "SplitElements", "SplitSets",      "MaxP",
  "Where",           "Without",  "Wide",          "Comparison",     "SparseAfter",
  "LogFoldBase",     NULL,
};

/* These two are in the order of their enumerations. */
static const char *const kind_words[] = { "table",       "expression", "enrichment",
                                          "annotations", "presence",   NULL };
static const char *const marks_words[] = { "auto",  "ticks",  "counts", "filled",
                                           "signs", "values", NULL };

const char *
scope_column_part_get_key (ScopeColumnPart part)
{
  g_return_val_if_fail (part < SCOPE_N_COLUMN_PARTS, NULL);

  return part_keys[part];
}

const char *
scope_marks_get_word (ScopeMarks marks)
{
  g_return_val_if_fail (marks <= SCOPE_MARKS_VALUES, NULL);

  return marks_words[marks];
}

ScopeColumnPart
scope_recipe_get_stacked_part (const ScopeRecipe *self)
{
  return self->kind == SCOPE_RECIPE_ENRICHMENT ? SCOPE_COLUMN_QUALIFIER : SCOPE_COLUMN_SETS;
}

G_GNUC_PRINTF (2, 3)
static gboolean
refuse (GError **error, const char *format, ...)
{
  va_list args;

  va_start (args, format);
  g_propagate_error (error, g_error_new_valist (SCOPE_ERROR, SCOPE_ERROR_SYNTAX, format, args));
  va_end (args);
  return FALSE;
}

/* GKeyFile does not say on which line it fails, so the lines are tried one by one. */
static guint
find_bad_line (const char *text)
{
  g_auto (GStrv) lines = g_strsplit (text, "\n", -1);

  for (guint i = 0; lines[i] != NULL; i++)
    {
      g_autoptr (GKeyFile) keys = g_key_file_new ();
      g_autofree char *alone = g_strconcat ("[" GROUP "]\n", lines[i], "\n", NULL);

      if (!g_key_file_load_from_data (keys, alone, strlen (alone), G_KEY_FILE_NONE, NULL))
        return i + 1;
    }

  return 0;
}

static gboolean
load_keys (GKeyFile *keys, const char *data, gsize length, GError **error)
{
  g_autofree char *copy = NULL;
  const char *text;
  guint line;

  if (length > MOST_BYTES)
    return refuse (error, "%s", _ ("a recipe can hold at most 64 KiB"));
  if (length > 0 && !g_utf8_validate_len (data, length, NULL))
    return refuse (error, "%s", _ ("a recipe must be text in UTF-8"));

  copy = g_strndup (length > 0 ? data : "", length);
  text = g_str_has_prefix (copy, "\ufeff") ? copy + strlen ("\ufeff") : copy;
  if (g_key_file_load_from_data (keys, text, strlen (text), G_KEY_FILE_NONE, NULL) &&
      g_key_file_has_group (keys, GROUP))
    return TRUE;

  line = find_bad_line (text);
  if (line > 0)
    return refuse (error, _ ("line %u is not a key, an equals sign and a value"), line);
  return refuse (error, _ ("a recipe must start with the line %s"), "[" GROUP "]");
}

static gboolean
check_keys (GKeyFile *keys, GError **error)
{
  g_auto (GStrv) names = g_key_file_get_keys (keys, GROUP, NULL, NULL);

  for (char **name = names; *name != NULL; name++)
    {
      g_autoptr (GError) wrong = NULL;
      g_auto (GStrv) list = g_key_file_get_string_list (keys, GROUP, *name, NULL, &wrong);

      if (!g_strv_contains (part_keys, *name) && !g_strv_contains (other_keys, *name))
        return refuse (error, _ ("there is no key “%s”"), *name);
      if (wrong != NULL || list == NULL)
        return refuse (error, _ ("in “%s”, a backslash must be written twice"), *name);
    }

  return TRUE;
}

/* NULL if it is not there, or empty. */
static char *
dup_text (const ScopeRecipe *self, const char *key)
{
  g_autofree char *text = g_key_file_get_string (self->keys, GROUP, key, NULL);

  return text != NULL && *g_strstrip (text) != '\0' ? g_steal_pointer (&text) : NULL;
}

static GStrv
dup_list (const ScopeRecipe *self, const char *key)
{
  g_auto (GStrv) items = g_key_file_get_string_list (self->keys, GROUP, key, NULL, NULL);
  g_autoptr (GStrvBuilder) list = g_strv_builder_new ();

  for (guint i = 0; items != NULL && items[i] != NULL; i++)
    if (*g_strstrip (items[i]) != '\0')
      g_strv_builder_add (list, items[i]);
  return g_strv_builder_end (list);
}

/* Without the key, the choice is the first word. */
static gboolean
read_choice (const ScopeRecipe *self,
             const char *key,
             const char *const *words,
             guint *choice,
             GError **error)
{
  g_autofree char *text = dup_text (self, key);
  g_autofree char *list = g_strjoinv (", ", (GStrv) words);

  for (*choice = 0; words[*choice] != NULL; (*choice)++)
    if (text == NULL || g_str_equal (text, words[*choice]))
      return TRUE;
  return refuse (error, _ ("“%s” must be one of these: %s"), key, list);
}

/* Without the key, the number is 0. */
static gboolean
read_number (const ScopeRecipe *self,
             const char *key,
             int least,
             int most,
             double *number,
             GError **error)
{
  g_autofree char *text = dup_text (self, key);

  *number = 0;
  if (text == NULL || (scope_text_to_number (text, number) && *number >= least && *number <= most))
    return TRUE;
  return refuse (error, _ ("“%s” must be a number from %d to %d"), key, least, most);
}

static void
clear_cell_test (gpointer data)
{
  ScopeCellTest *test = data;

  g_free (test->column);
  g_regex_unref (test->regex);
}

static gboolean
read_cell_tests (ScopeRecipe *self, GError **error)
{
  g_auto (GStrv) columns = g_key_file_get_keys (self->keys, SCOPE_RECIPE_CELLS_GROUP, NULL, NULL);

  for (guint i = 0; columns != NULL && columns[i] != NULL; i++)
    {
      g_autofree char *pattern = g_key_file_get_value (self->keys, SCOPE_RECIPE_CELLS_GROUP,
                                                       columns[i], NULL);
      ScopeCellTest test = { 0 };

      if (i == MOST_CELL_TESTS)
        return refuse (error, _ ("a recipe can test at most %d columns"), MOST_CELL_TESTS);

      test.regex = g_regex_new (g_strstrip (pattern), G_REGEX_RAW, 0, NULL);
      if (test.regex == NULL)
        return refuse (error, _ ("“%s” is not a regular expression"), pattern);
      test.column = g_strdup (columns[i]);
      g_array_append_val (self->cell_tests, test);
    }

  return TRUE;
}

static void
clear_fold_base (gpointer base)
{
  g_free (((ScopeFoldBase *) base)->column);
}

/* An item is a base, or a column, an equals sign and a base. */
static gboolean
read_fold_bases (ScopeRecipe *self, GError **error)
{
  g_auto (GStrv) items = dup_list (self, "LogFoldBase");

  for (char **item = items; *item != NULL; item++)
    {
      char *sign = strrchr (*item, '=');
      const char *text = sign != NULL ? g_strchug (sign + 1) : *item;
      ScopeFoldBase base = { NULL, G_E };

      if (!g_str_equal (text, "e") && !(scope_text_to_number (text, &base.base) && base.base > 1))
        return refuse (error, _ ("in “%s”, a base must be e or a number above 1"), "LogFoldBase");
      if (sign != NULL)
        base.column = g_strchomp (g_strndup (*item, sign - *item));
      g_array_append_val (self->fold_bases, base);
    }

  return TRUE;
}

/* The recipes that come with Setscope name only their tool, so that their titles are translated. */
static char *
make_title (const ScopeRecipe *self)
{
  g_autofree char *title = dup_text (self, "Title");
  g_autofree char *tool = dup_text (self, "Tool");

  if (title != NULL)
    return g_steal_pointer (&title);

  switch (self->kind)
    {
    case SCOPE_RECIPE_EXPRESSION:
    case SCOPE_RECIPE_ENRICHMENT:
      if (tool != NULL)
        /* Translators: the name of a program, such as DESeq2 */
        return g_strdup_printf (_ ("%s results"), tool);
      return g_strdup (self->kind == SCOPE_RECIPE_EXPRESSION ? _ ("Differential expression")
                                                             : _ ("Enrichment results"));
    case SCOPE_RECIPE_ANNOTATIONS:
      /* Translators: the name of a program or a database */
      return tool != NULL ? g_strdup_printf (_ ("%s annotations"), tool)
                          : g_strdup (_ ("Gene-to-term map"));
    default:
      if (tool != NULL)
        /* Translators: the name of a program or a format */
        return g_strdup_printf (_ ("%s table"), tool);
      return g_strdup (self->marks == SCOPE_MARKS_SIGNS ? _ ("Signed matrix") : _ ("Table"));
    }
}

static GPtrArray *
fold_headings (const ScopeRecipe *recipe)
{
  GPtrArray *headings = g_ptr_array_new_with_free_func ((GDestroyNotify) g_strfreev);

  for (guint i = 0; recipe->has_header && recipe->headings[i] != NULL; i++)
    {
      GStrv choices = g_strsplit (recipe->headings[i], "|", -1);

      for (char **choice = choices; *choice != NULL; choice++)
        {
          g_autofree char *plain = *choice;
          g_autofree char *folded = scope_heading_dup_folded (plain);

          *choice = g_strconcat (folded, g_str_has_suffix (plain, "*") ? "*" : "", NULL);
        }
      g_ptr_array_add (headings, choices);
    }

  return headings;
}

static gboolean
read_keys (ScopeRecipe *self, GError **error)
{
  guint kind;
  guint marks;
  guint header;
  guint wide;
  double most_columns;
  double priority;

  for (guint part = 0; part < SCOPE_N_COLUMN_PARTS; part++)
    self->columns[part] = dup_text (self, part_keys[part]);
  self->headings = dup_list (self, "Headings");
  self->set_columns = dup_list (self, "SetColumns");
  self->element_columns = dup_list (self, "ElementColumns");
  self->other_columns = dup_list (self, "OtherColumns");
  self->constant_columns = dup_list (self, "ConstantColumns");
  self->comparison_columns = dup_list (self, "Comparison");
  self->sparse_after = dup_text (self, "SparseAfter");
  self->where = dup_list (self, "Where");
  self->without = dup_list (self, "Without");
  self->element_splitter = dup_text (self, "SplitElements");
  self->set_splitter = dup_text (self, "SplitSets");

  if (!read_choice (self, "Kind", kind_words, &kind, error) ||
      !read_choice (self, "Marks", marks_words, &marks, error) ||
      !read_choice (self, "Header", (const char *[]){ "true", "false", NULL }, &header, error) ||
      !read_choice (self, "Wide", (const char *[]){ "false", "true", NULL }, &wide, error) ||
      !read_number (self, "MostColumns", 0, 100000, &most_columns, error) ||
      !read_number (self, "Priority", -100, 100, &priority, error) ||
      !read_number (self, "MaxP", 0, 1, &self->max_p, error))
    return FALSE;

  self->kind = kind;
  self->marks = marks;
  self->has_header = header == 0;
  self->is_wide = wide == 1;
  self->most_columns = (int) most_columns;
  self->priority = (int) priority;
  self->folded_headings = fold_headings (self);
  self->title = make_title (self);
  return read_fold_bases (self, error) && read_cell_tests (self, error);
}

static gboolean
check_sense (const ScopeRecipe *self, GError **error)
{
  gboolean has_sets = self->columns[SCOPE_COLUMN_SETS] != NULL;

  if ((self->headings[0] == NULL || !self->has_header) && self->cell_tests->len == 0 &&
      self->marks != SCOPE_MARKS_SIGNS)
    return refuse (error, "%s",
                   _ ("a recipe needs “Headings” or tests of cells, by which to know its table"));
  if (self->is_wide && self->folded_headings->len == 0)
    return refuse (error, _ ("the key “%s” is missing"), "Headings");
  if (self->columns[SCOPE_COLUMN_ELEMENTS] == NULL && self->element_columns[0] == NULL)
    return refuse (error, _ ("the key “%s” is missing"), "Elements");
  if (!has_sets && (self->kind == SCOPE_RECIPE_ENRICHMENT || self->element_columns[0] != NULL))
    return refuse (error, _ ("the key “%s” is missing"), "Sets");
  if (!has_sets && self->set_columns[0] == NULL &&
      (self->kind == SCOPE_RECIPE_ANNOTATIONS || self->kind == SCOPE_RECIPE_PRESENCE))
    return refuse (error, _ ("the key “%s” is missing"), "SetColumns");
  return TRUE;
}

static ScopeRecipe *
allocate (const char *id)
{
  ScopeRecipe *self = g_atomic_rc_box_new0 (ScopeRecipe);

  self->id = g_intern_string (id);
  self->keys = g_key_file_new ();
  self->cell_tests = g_array_new (FALSE, FALSE, sizeof (ScopeCellTest));
  g_array_set_clear_func (self->cell_tests, clear_cell_test);
  self->fold_bases = g_array_new (FALSE, FALSE, sizeof (ScopeFoldBase));
  g_array_set_clear_func (self->fold_bases, clear_fold_base);
  return self;
}

ScopeRecipe *
scope_recipe_parse (const char *id, const char *data, gsize length, GError **error)
{
  g_autoptr (ScopeRecipe) self = allocate (id);

  g_return_val_if_fail (id != NULL && (data != NULL || length == 0), NULL);

  if (!load_keys (self->keys, data, length, error) || !check_keys (self->keys, error) ||
      !read_keys (self, error) || !check_sense (self, error))
    return NULL;
  return g_steal_pointer (&self);
}

ScopeRecipe *
scope_recipe_new_blank (const char *id)
{
  ScopeRecipe *self = allocate (id);

  read_keys (self, NULL);
  return self;
}

ScopeRecipe *
scope_recipe_ref (ScopeRecipe *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_recipe (gpointer data)
{
  ScopeRecipe *self = data;

  for (guint part = 0; part < SCOPE_N_COLUMN_PARTS; part++)
    g_free (self->columns[part]);
  g_free (self->title);
  g_free (self->element_splitter);
  g_free (self->set_splitter);
  g_strfreev (self->headings);
  g_clear_pointer (&self->folded_headings, g_ptr_array_unref);
  g_strfreev (self->set_columns);
  g_strfreev (self->element_columns);
  g_strfreev (self->other_columns);
  g_strfreev (self->constant_columns);
  g_strfreev (self->comparison_columns);
  g_free (self->sparse_after);
  g_array_unref (self->fold_bases);
  g_strfreev (self->where);
  g_strfreev (self->without);
  g_array_unref (self->cell_tests);
  g_key_file_unref (self->keys);
}

void
scope_recipe_unref (ScopeRecipe *self)
{
  g_atomic_rc_box_release_full (self, clear_recipe);
}
