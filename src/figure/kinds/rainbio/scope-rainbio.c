#include "figure/kinds/rainbio/scope-rainbio-private.h"

#include <glib/gi18n.h>

#include "figure/scope-numbers.h"
#include "figure/scope-palette.h"

/* The boxes over the fullest column add up to this, before small ones are enlarged. */
#define COLUMN_HEIGHT 280.0

/* A box has room for its number, in so many sizes of the type, unless the boxes are many. */
#define NUMBER_HEIGHT 1.15
#define MANY_BOXES 100
#define LEAST_HEIGHT 3.0

/* To make room for numbers on a low page, large boxes shrink to no less than this share. */
#define LEAST_SHRINKING 0.4
#define N_BISECTIONS 20

/* The ordering takes whole weights: this many to a point of height. */
#define WEIGHT_PER_POINT 1000

struct _ScopeRainbioSettings
{
  ScopeSetSettings parent_instance;
};

G_DEFINE_FINAL_TYPE (ScopeRainbioSettings, scope_rainbio_settings, SCOPE_TYPE_SET_SETTINGS)
G_DEFINE_FINAL_TYPE (ScopeRainbio, scope_rainbio, SCOPE_TYPE_SET_FIGURE)

static const ScopeSetting setting_table[] = {
  { "threshold", SCOPE_SETTING_NUMBER, N_ ("Threshold"),
    N_ ("Cluster the intersections smaller than this; 0 for the "
        "lowest that gives at most 64 boxes"),
    N_ ("SIZE"), .range = { 0, 1e15 }, .flags = SCOPE_SETTING_NO_ROW },
  { .include = scope_column_order_settings },
  { .include = scope_palette_settings },
  { .include = scope_number_settings },
  { "tick", SCOPE_SETTING_LIST, N_ ("Ticked sets"),
    N_ ("Fade the boxes without this set; may be repeated"), N_ ("SET"),
    .flags = SCOPE_SETTING_NO_ROW | SCOPE_SETTING_SETS },
  { NULL },
};

static void
scope_rainbio_settings_class_init (ScopeRainbioSettingsClass *klass)
{
  ScopeSetSettingsClass *sets_class = SCOPE_SET_SETTINGS_CLASS (klass);

  sets_class->crowded = sets_class->first = 30;
  sets_class->most = SCOPE_MASK_BITS;
  scope_settings_class_install (klass, setting_table);
}

static void
scope_rainbio_settings_init (ScopeRainbioSettings *self)
{
}

static gboolean
find_ticked (ScopeRainbio *self, GError **error)
{
  ScopeFigure *figure = SCOPE_FIGURE (self);
  g_autofree gboolean *ticked = scope_set_settings_resolve (
      scope_figure_get_settings (figure), "tick", scope_figure_get_dataset (figure)->sets, error);

  for (guint s = 0; ticked != NULL && s < scope_sets_get_count (self->result->shown.sets); s++)
    if (ticked[scope_sets_get (self->result->shown.sets, s)->origin])
      self->result->ticked |= scope_mask_bit (s);
  return ticked != NULL;
}

static void
choose_scale (ScopeRainbio *self)
{
  double fullest = 0;

  for (guint s = 0; s < scope_sets_get_count (self->result->shown.sets); s++)
    {
      double sum = 0;

      for (guint b = 0; b < self->result->clustering->clusters->len; b++)
        if (scope_mask_has (scope_rainbio_get_cluster (self, b)->sets, s))
          sum += scope_rainbio_get_cluster (self, b)->size;
      fullest = MAX (fullest, sum);
    }

  self->result->scale.height_per_element = COLUMN_HEIGHT / fullest;
  self->result->scale.least_height = self->result->clustering->clusters->len > MANY_BOXES
                                         ? LEAST_HEIGHT
                                         : NUMBER_HEIGHT * SCOPE_USUAL_FONT_SIZE;
}

static double
get_height (const ScopeRainbio *self, const ScopeRainbioScale *scale, guint box)
{
  return MAX (scale->least_height,
              scale->height_per_element * scope_rainbio_get_cluster (self, box)->size);
}

static double
restack (ScopeRainbio *self, double height_per_element, double least_height)
{
  ScopeBoxLayout *layout = self->layout;

  self->scale.height_per_element = height_per_element;
  self->scale.least_height = least_height;
  for (guint b = 0; b < layout->n_boxes; b++)
    layout->stacked[b].height = get_height (self, &self->scale, b);

  layout->height = scope_stack_again (layout->stacked, layout->n_boxes, layout->order->n_columns);
  return layout->height;
}

void
scope_rainbio_fit_height (ScopeRainbio *self, double height, double font_size)
{
  double factor = height / self->layout->height;
  double legible = NUMBER_HEIGHT * font_size;
  double least = factor * self->scale.least_height;
  double high = factor * self->scale.height_per_element;
  double low = LEAST_SHRINKING * high;

  if (least >= legible - 1e-9 || self->layout->n_boxes > MANY_BOXES ||
      restack (self, low, legible) > height)
    {
      restack (self, high, least);
      return;
    }

  for (guint i = 0; i < N_BISECTIONS; i++)
    {
      double middle = (low + high) / 2;

      if (restack (self, middle, legible) <= height)
        low = middle;
      else
        high = middle;
    }

  restack (self, low, legible);
}

static gboolean
layout_up (ScopeRainbio *self, ScopeProgress *progress, GError **error)
{
  guint n_boxes = self->result->clustering->clusters->len;
  g_autofree guint *columns = g_new (guint, (gsize) n_boxes * SCOPE_MASK_BITS);
  g_autofree ScopeColumnOrderBox *boxes = g_new (ScopeColumnOrderBox, n_boxes);

  for (guint b = 0; b < n_boxes; b++)
    {
      guint *under = columns + (gsize) b * SCOPE_MASK_BITS;

      boxes[b] = (ScopeColumnOrderBox){
        under, scope_mask_list (scope_rainbio_get_cluster (self, b)->sets, under),
        llround (get_height (self, &self->result->scale, b) * WEIGHT_PER_POINT)
      };
    }

  self->result->layout = scope_figure_keep (
      self,
      scope_box_layout_new (scope_sets_get_count (self->result->shown.sets), boxes, n_boxes,
                            scope_figure_get_settings (SCOPE_FIGURE (self)), progress, error),
      scope_box_layout_free);
  if (self->result->layout == NULL)
    return FALSE;

  for (guint b = 0; b < n_boxes; b++)
    {
      self->result->layout->stacked[b].rank = boxes[b].n_columns;
      self->result->layout->stacked[b].height = get_height (self, &self->result->scale, b);
    }

  scope_box_layout_stack (self->result->layout);
  return TRUE;
}

static gboolean
lay_out (ScopeFigure *figure, ScopeProgress *progress, GError **error)
{
  ScopeRainbio *self = SCOPE_RAINBIO (figure);
  double threshold = scope_settings_get_double (scope_figure_get_settings (figure), "threshold");

  if (!SCOPE_FIGURE_CLASS (scope_rainbio_parent_class)->lay_out (figure, progress, error) ||
      !find_ticked (self, error))
    return FALSE;

  scope_figure_note_percentages (figure, self->result->shown.sets);
  self->result->clustering = scope_figure_keep (
      figure, scope_clustering_new (self->result->shown.intersections, threshold, progress, error),
      scope_clustering_free);
  if (self->result->clustering == NULL)
    return FALSE;

  choose_scale (self);
  return layout_up (self, progress, error);
}

static void
write_caption (ScopeFigure *figure, GString *caption)
{
  const ScopeRainbio *self = SCOPE_RAINBIO (figure);
  g_autofree char *heights = scope_rainbio_explain_heights (self);

  g_string_append_printf (
      caption,
      _ ("RainBio diagram (Lamy and Tsopra 2020); sets: %s, elements: %s. Each "
         "column is a set, each box holds the elements that are in exactly the "
         "sets that it covers, and its colour gives the number of those sets."),
      scope_format_size (scope_sets_get_count (self->result->shown.sets)).text,
      scope_format_size (scope_sets_get_union_size (self->result->shown.sets)).text);
  g_string_append_printf (caption, " %s", heights);
  scope_box_layout_write_caption (self->layout, scope_figure_get_settings (figure), caption);
}

static gboolean
activate (ScopeFigure *figure, guint id, ScopeSettings *settings)
{
  if (SCOPE_ID_KIND (id) != SCOPE_RAINBIO_CHECKBOX)
    return FALSE;

  scope_settings_toggle (
      settings, "tick",
      scope_sets_get (SCOPE_RAINBIO (figure)->result->shown.sets, SCOPE_ID_INDEX (id))->key);
  return TRUE;
}

static void
scope_rainbio_class_init (ScopeRainbioClass *klass)
{
  ScopeFigureClass *figure_class = SCOPE_FIGURE_CLASS (klass);

  scope_figure_class_bind_result (figure_class, ScopeRainbio, result);
  figure_class->lay_out = lay_out;
  figure_class->write_caption = write_caption;
  figure_class->draw = scope_rainbio_draw;
  figure_class->activate = activate;
  scope_rainbio_install_reports (figure_class);
}

static void
scope_rainbio_init (ScopeRainbio *self)
{
}

const ScopeClustering *
scope_rainbio_get_clustering (ScopeRainbio *self)
{
  return self->result->clustering;
}
