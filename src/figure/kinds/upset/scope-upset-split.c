/* Splits the bars by the direction of their elements, or by an attribute of theirs. */

#include "figure/kinds/upset/scope-upset-private.h"

#include <glib/gi18n.h>

#include "core/sets/scope-categories.h"
#include "core/util/scope-error.h"
#include "figure/scope-palette.h"

#define OTHER_COLOR 0x8d909affU
#define MISSING_COLOR 0xd0d2d8ffU

/* Leaves room for the classes of other values and of none. */
#define MOST_NAMED_VALUES (SCOPE_UPSET_MOST_CLASSES - 2)

/* Elements have values, and each value has its class. */
typedef struct
{
  const ScopeCategories *categories; /* NULL for directions */
  guint8 class_of[SCOPE_MOST_CATEGORIES + 1];
} Classifier;

GPtrArray *
scope_upset_list_splits (const ScopeDataset *dataset, ScopeSettings *settings)
{
  GPtrArray *splits = g_ptr_array_new ();

  g_ptr_array_add (splits, (gpointer) SCOPE_UPSET_SPLIT_NONE);
  if (scope_sets_have_directions (dataset->sets))
    g_ptr_array_add (splits, (gpointer) SCOPE_UPSET_SPLIT_DIRECTION);
  for (guint i = 0; i < dataset->elements->categories->len; i++)
    g_ptr_array_add (splits,
                     ((const ScopeCategories *) dataset->elements->categories->pdata[i])->name);
  return splits;
}

static guint8
add_class (ScopeUpsetSplit *split, const char *name, ScopeColor color)
{
  split->names[split->n_classes] = name;
  split->colors[split->n_classes] = color;
  return (guint8) split->n_classes++;
}

static void
name_directions (ScopeUpsetSplit *split, Classifier *classifier, gboolean is_grey)
{
  split->title = _ ("Direction");
  classifier->class_of[SCOPE_DIRECTION_UP] = add_class (split, _ ("All up"),
                                                        is_grey ? 0x26262aff : 0xd6523cff);
  classifier->class_of[SCOPE_DIRECTION_DOWN] = add_class (split, _ ("All down"),
                                                          is_grey ? 0xababb0ff : 0x3b78b8ff);
  classifier->class_of[SCOPE_DIRECTION_UP | SCOPE_DIRECTION_DOWN] =
      add_class (split, _ ("Mixed"), is_grey ? 0x6c6c72ff : 0xe9b949ff);
  classifier->class_of[SCOPE_DIRECTION_NONE] = add_class (split, _ ("No direction"), MISSING_COLOR);
}

/* The commonest values get a class each. They are counted over all elements, so that a value keeps
 * its colour whichever sets are shown. */
static void
name_values (ScopeUpsetSplit *split,
             Classifier *classifier,
             const ScopeSets *sets,
             ScopePalette palette)
{
  const ScopeCategories *categories = classifier->categories;
  guint n_values = scope_names_get_count (categories->values);
  guint n_named = MIN (n_values, MOST_NAMED_VALUES);
  g_autofree guint *order = scope_indices_new (n_values);
  double rarity[SCOPE_MOST_CATEGORIES + 1] = { 0 };

  for (guint e = 0; e < scope_names_get_count (scope_sets_get_elements (sets)); e++)
    rarity[categories->value_of[e]]--;
  scope_indices_sort (order, n_values, scope_indices_compare_keys, rarity + 1);

  split->title = categories->name;
  for (guint i = 0; i < n_named; i++)
    add_class (split, scope_names_get (categories->values, order[i]),
               palette == SCOPE_PALETTE_GREY
                   ? scope_color_mix (SCOPE_COLOR_INK, 0xb8b8bcff,
                                      i / (double) MAX (n_named - 1, 1))
                   : scope_palette_get_set_color (palette, &(ScopeSet){ .hue = i }));

  add_class (split, _ ("Other values"), OTHER_COLOR);
  for (guint i = 0; i < n_values; i++)
    classifier->class_of[order[i] + 1] = (guint8) MIN (i, n_named);
  classifier->class_of[0] = add_class (split, _ ("No value"), MISSING_COLOR);
}

static void
tally_members (const Classifier *classifier,
               const guint8 *values,
               const guint *members,
               guint n,
               ScopeUpsetTally *tally)
{
  for (guint i = 0; i < n; i++)
    tally->counts[classifier->class_of[values[members[i]]]]++;
}

/* In an inclusive bar, the directions that an element has in further sets do not count. */
static void
tally_bars (const ScopeUpsetResult *result, const Classifier *classifier)
{
  g_autofree guint8 *directions = NULL;

  for (guint b = result->has_rest; b < MIN (result->bars->len, SCOPE_UPSET_MOST_DRAWN); b++)
    {
      const ScopeIntersection *item = &scope_upset_get_bar (result, b)->item;
      g_autoptr (GArray) parts = scope_upset_list_parts (result, b);

      if (classifier->categories == NULL && (directions == NULL || result->shown.overlaps != NULL))
        {
          g_free (directions);
          directions = scope_sets_dup_directions (
              result->shown.sets, result->shown.overlaps != NULL ? item->sets : NULL, item->degree);
        }

      for (guint i = 0; i < parts->len; i++)
        {
          const ScopeIntersection *part =
              &result->shown.intersections->items[g_array_index (parts, guint, i)];

          tally_members (classifier,
                         classifier->categories != NULL ? classifier->categories->value_of
                                                        : directions,
                         part->members, part->n_members, &result->split->of_bars[b]);
        }
    }
}

static void
tally_sets (const ScopeUpsetResult *result, const Classifier *classifier)
{
  for (guint s = 0; s < scope_sets_get_count (result->shown.sets); s++)
    {
      const GArray *members = scope_sets_get (result->shown.sets, s)->members;
      g_autofree guint8 *directions = classifier->categories == NULL
                                          ? scope_sets_dup_directions (result->shown.sets, &s, 1)
                                          : NULL;

      tally_members (classifier,
                     classifier->categories != NULL ? classifier->categories->value_of : directions,
                     (gpointer) members->data, members->len, &result->split->of_sets[s]);
    }
}

static gboolean
refuse_split (const char *wanted, const GPtrArray *splits, GError **error)
{
  g_autofree char *list = scope_format_list (splits, 12);

  g_set_error (error, SCOPE_ERROR, SCOPE_ERROR_SETTING,
               _ ("The bars cannot be split by “%s”. The choices are: %s."), wanted, list);
  return FALSE;
}

gboolean
scope_upset_split_bars (ScopeUpset *self, GError **error)
{
  const ScopeDataset *dataset = scope_figure_get_dataset (SCOPE_FIGURE (self));
  const char *wanted = scope_settings_get_string (scope_figure_get_settings (SCOPE_FIGURE (self)),
                                                  "split-by");
  g_autoptr (GPtrArray) splits = scope_upset_list_splits (dataset, NULL);
  ScopePalette palette = scope_upset_get_int (self, "palette");
  ScopeUpsetResult *result = self->result;
  Classifier classifier = { 0 };

  /* Unasked, colour tells the tests if there are any, and else the directions. */
  if (wanted == NULL)
    wanted = result->tests == NULL && scope_sets_have_directions (result->shown.sets)
                 ? SCOPE_UPSET_SPLIT_DIRECTION
                 : SCOPE_UPSET_SPLIT_NONE;
  if (!g_ptr_array_find_with_equal_func (splits, wanted, g_str_equal, NULL))
    return refuse_split (wanted, splits, error);
  if (g_str_equal (wanted, SCOPE_UPSET_SPLIT_NONE))
    return TRUE;

  classifier.categories = scope_elements_find_categories (dataset->elements, wanted);

  result->split = scope_figure_keep (self, g_new0 (ScopeUpsetSplit, 1), g_free);
  result->split->of_bars = scope_figure_keep (
      self, g_new0 (ScopeUpsetTally, MIN (result->bars->len, SCOPE_UPSET_MOST_DRAWN)), g_free);
  result->split->of_sets = scope_figure_keep (
      self, g_new0 (ScopeUpsetTally, scope_sets_get_count (result->shown.sets)), g_free);
  if (classifier.categories != NULL)
    name_values (result->split, &classifier, result->shown.sets, palette);
  else
    name_directions (result->split, &classifier, palette == SCOPE_PALETTE_GREY);

  tally_bars (result, &classifier);
  tally_sets (result, &classifier);
  return TRUE;
}
