#include "figure/boxes/scope-boxes-private.h"

#include <glib/gi18n.h>

#include "core/scope-error.h"
#include "core/scope-format.h"
#include "figure/scope-palette.h"

#define MANY_ELEMENTS 100
#define MOST_BOXES 50000

typedef enum
{
  COLUMNS_AUTO,
  COLUMNS_ELEMENTS,
  COLUMNS_SETS,
} Columns;

struct _ScopeBoxesSettings
{
  ScopeSetSettings parent_instance;
};

G_DEFINE_FINAL_TYPE (ScopeBoxesSettings, scope_boxes_settings, SCOPE_TYPE_SET_SETTINGS)
G_DEFINE_FINAL_TYPE (ScopeBoxes, scope_boxes, SCOPE_TYPE_FIGURE)

static void
scope_boxes_settings_class_init (ScopeBoxesSettingsClass *klass)
{
  static const GEnumValue columns[] = {
    { COLUMNS_AUTO, N_ ("Automatic"), "auto" },
    { COLUMNS_ELEMENTS, N_ ("Elements"), "elements" },
    { COLUMNS_SETS, N_ ("Sets"), "sets" },
    { 0 },
  };

  scope_settings_class_add_choice (
      klass, "columns", N_ ("Columns"),
      N_ ("What the columns are: the elements, unless there are over 100 and fewer sets"), columns);
  scope_pile_add_order_setting (klass);
  scope_palette_add_setting (klass);
  scope_settings_class_add (
      klass, g_param_spec_int (
                 "lines", N_ ("Lines a box"),
                 N_ ("The most lines of names in a box; 0 for all unless the figure is crowded"), 0,
                 1000, 0, SCOPE_SETTING));
}

static void
scope_boxes_settings_init (ScopeBoxesSettings *self)
{
}

static gboolean
choose_columns (ScopeBoxes *self, GError **error)
{
  ScopeFigure *figure = SCOPE_FIGURE (self);
  const ScopeSets *all = scope_figure_get_dataset (figure)->sets;
  Columns wanted = scope_settings_get_int (scope_figure_get_settings (figure), "columns");
  g_autoptr (ScopeSets) sets = scope_figure_select_sets (figure, error);
  double n_columns;

  if (sets == NULL)
    return FALSE;

  /* By the whole file, so that ticking a set does not turn the figure round. */
  if (wanted == COLUMNS_AUTO)
    self->sets_as_columns = scope_sets_get_union_size (all) >
                            MAX (MANY_ELEMENTS, scope_sets_get_count (all));
  else
    self->sets_as_columns = wanted == COLUMNS_SETS;

  n_columns = self->sets_as_columns ? scope_sets_get_count (sets)
                                    : scope_sets_get_union_size (sets);
  if (n_columns > SCOPE_ORDER_MAX_COLUMNS)
    {
      g_set_error (error, SCOPE_ERROR, SCOPE_ERROR_LIMIT,
                   _ ("Rainbow boxes have at most %s columns, and this would be %s. Choose fewer "
                      "sets, or swap the columns."),
                   scope_format_size (SCOPE_ORDER_MAX_COLUMNS).text,
                   scope_format_size (n_columns).text);
      return FALSE;
    }

  if (!self->sets_as_columns)
    scope_figure_note_empty_sets (figure, sets);
  self->sets = scope_sets_ref (sets);
  self->columns = self->sets_as_columns ? scope_sets_ref (sets) : scope_sets_transpose (sets);
  return TRUE;
}

static gboolean
order_columns (ScopeBoxes *self, ScopeProgress *progress, GError **error)
{
  guint n_boxes = self->boxes->n_items;
  g_autofree ScopeOrderBox *boxes = NULL;

  if (n_boxes > MOST_BOXES)
    {
      g_set_error (error, SCOPE_ERROR, SCOPE_ERROR_LIMIT,
                   _ ("Rainbow boxes have at most %s boxes, and this would be %s. Choose fewer "
                      "sets, or use RainBio."),
                   scope_format_size (MOST_BOXES).text, scope_format_size (n_boxes).text);
      return FALSE;
    }

  boxes = g_new (ScopeOrderBox, n_boxes);
  for (guint b = 0; b < n_boxes; b++)
    boxes[b] = (ScopeOrderBox){ self->boxes->items[b].sets, self->boxes->items[b].degree, 1 };

  self->pile = scope_pile_new (scope_sets_get_count (self->columns), boxes, n_boxes,
                               scope_figure_get_settings (SCOPE_FIGURE (self)), progress, error);
  return self->pile != NULL;
}

static gboolean
lay_out (ScopeFigure *figure, ScopeProgress *progress, GError **error)
{
  ScopeBoxes *self = SCOPE_BOXES (figure);

  scope_progress_begin (progress, _ ("Finding intersections"));
  if (!choose_columns (self, error))
    return FALSE;

  self->boxes = scope_intersections_new (self->columns);
  if (!order_columns (self, progress, error) || !scope_boxes_fit_labels (self, progress, error))
    return FALSE;

  scope_pile_stack (self->pile);
  return TRUE;
}

static void
scope_boxes_finalize (GObject *object)
{
  ScopeBoxes *self = SCOPE_BOXES (object);

  g_clear_pointer (&self->sets, scope_sets_unref);
  g_clear_pointer (&self->columns, scope_sets_unref);
  g_clear_pointer (&self->boxes, scope_intersections_unref);
  g_clear_pointer (&self->pile, scope_pile_free);
  g_ptr_array_unref (self->labels);

  G_OBJECT_CLASS (scope_boxes_parent_class)->finalize (object);
}

static void
scope_boxes_class_init (ScopeBoxesClass *klass)
{
  ScopeFigureClass *figure_class = SCOPE_FIGURE_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = scope_boxes_finalize;
  figure_class->lay_out = lay_out;
  figure_class->draw = scope_boxes_draw;
  scope_boxes_install_reports (figure_class);
}

static void
scope_boxes_init (ScopeBoxes *self)
{
  self->labels = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
}
