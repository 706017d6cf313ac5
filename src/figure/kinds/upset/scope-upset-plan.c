#include "figure/kinds/upset/scope-upset-plan.h"

#include <glib/gi18n.h>

/* Lengths are in sizes of the smallest type. */
#define GAP 0.6
#define LEAST_PITCH 1.35
#define USUAL_PITCH 1.75
#define MOST_BAR_PITCH 4.5
#define MOST_SET_PITCH 2.6
#define SWITCH_LENGTH 1.7
#define LEAST_BAR_LENGTH 7
#define AXIS_ROOM 8 /* before the bars, for the ticks and the title of their axis */

/* The shares of a page's width that the names, and the matrix of a plot on its side, may take. */
#define NAME_SHARE 0.36
#define MATRIX_SHARE 0.62

#define MOST_NAME_LINES 4
#define FEW_BARS 20

/* A plot on its side has so many bars if neither a page nor the user limits them. */
#define USUAL_SIDEWAYS_BARS 40

/* Of more sets than this, those that are in no bar are not drawn. */
#define MOST_IDLE_SETS 30

typedef struct
{
  ScopeUpset *figure;
  const ScopeUpsetResult *result;
  ScopeTypesetter *typesetter;
  const ScopePage *page;
  ScopePoint room;
  double unit;
  ScopeUpsetPlan *plan;
} Planner;

ScopeNumber
scope_upset_format_count (ScopeUpset *figure, guint bar)
{
  const ScopeIntersection *item = &scope_upset_get_bar (figure->result, bar)->item;

  /* The elements in no set are no share of the union. */
  if (item->degree == 0)
    return scope_format_size (item->size);
  return scope_figure_format_number (SCOPE_FIGURE (figure), figure->result->shown.sets, item->size);
}

static guint
count_drawable (const Planner *self)
{
  return MIN (self->result->bars->len, SCOPE_UPSET_MOST_DRAWN);
}

static int
compare_degrees (gconstpointer a, gconstpointer b, gpointer result)
{
  return SCOPE_COMPARE (scope_upset_get_bar (result, *(const guint *) a)->item.degree,
                        scope_upset_get_bar (result, *(const guint *) b)->item.degree);
}

/* Takes the first bars, and the sets that are to be drawn with them. */
static void
take_bars (const Planner *self, guint n_bars)
{
  const ScopeUpsetResult *result = self->result;
  guint n_sets = scope_sets_get_count (result->shown.sets);
  g_autofree gboolean *is_used = g_new0 (gboolean, n_sets);
  GArray *bars = g_array_set_size (self->plan->bars, 0);

  for (guint b = result->has_rest; b < n_bars; b++)
    {
      g_array_append_val (bars, b);
      for (guint d = 0; d < scope_upset_get_bar (result, b)->item.degree; d++)
        is_used[scope_upset_get_bar (result, b)->item.sets[d]] = TRUE;
    }

  if (scope_upset_get_int (self->figure, "sort"))
    scope_indices_sort ((gpointer) bars->data, bars->len, compare_degrees, result);
  if (result->has_rest)
    g_array_append_vals (bars, &(guint){ 0 }, 1);

  g_array_set_size (self->plan->sets, 0);
  for (guint i = 0; i < n_sets; i++)
    {
      guint set = result->order[i];

      if (n_sets <= MOST_IDLE_SETS || is_used[set] || result->required[set] ||
          result->forbidden[set])
        g_array_append_val (self->plan->sets, set);
    }
}

static const ScopeSet *
get_set (const Planner *self, guint place)
{
  return scope_sets_get (self->result->shown.sets, g_array_index (self->plan->sets, guint, place));
}

static double
measure_counts (const Planner *self)
{
  double widest = 0;

  for (guint i = 0; i < self->plan->bars->len; i++)
    widest = fmax (widest, scope_typesetter_measure (
                               self->typesetter,
                               scope_upset_format_count (self->figure,
                                                         g_array_index (self->plan->bars, guint, i))
                                   .text,
                               self->plan->small_font));
  return widest;
}

/* Wraps the names within a length, and returns the most lines that any has. */
static guint
wrap_names (const Planner *self, double most_length, guint most_lines)
{
  ScopeUpsetPlan *plan = self->plan;
  guint n_lines = 1;

  g_ptr_array_set_size (plan->names, 0);
  plan->name_length = plan->set_count_length = 0;

  for (guint i = 0; i < plan->sets->len; i++)
    {
      GStrv lines = scope_typesetter_wrap (self->typesetter, get_set (self, i)->name,
                                           plan->name_font, most_length, most_lines);

      g_ptr_array_add (plan->names, lines);
      n_lines = MAX (n_lines, g_strv_length (lines));
      for (char **line = lines; *line != NULL; line++)
        plan->name_length = fmax (plan->name_length,
                                  scope_typesetter_measure (self->typesetter, *line,
                                                            plan->name_font));
      plan->set_count_length =
          fmax (plan->set_count_length,
                scope_typesetter_measure (self->typesetter,
                                          scope_format_size (get_set (self, i)->size).text,
                                          plan->small_font));
    }

  plan->name_length += 2 * GAP * self->unit;
  plan->set_count_length += GAP * self->unit;
  return n_lines;
}

static double
measure_lines (const Planner *self, guint n_lines)
{
  return n_lines * SCOPE_LINE_SPACING * self->plan->name_font.size +
         (n_lines > 1 ? self->unit / 3 : 0);
}

/* What comes before the matrix, along. */
static double
measure_lead (const ScopeUpsetPlan *plan)
{
  return plan->set_count_length + plan->set_bar_length + plan->name_length + plan->switch_length;
}

static guint
count_fitting (const Planner *self, double length)
{
  double n_fitting = floor (length / (LEAST_PITCH * self->unit));

  return (guint) MIN (MAX (n_fitting, 1), count_drawable (self));
}

/* Returns the most lines that a name has. Fewer bars may have fewer sets, whose names leave room
 * for more bars again; those are not taken. */
static guint
fit_upright_width (const Planner *self)
{
  ScopeUpsetPlan *plan = self->plan;
  double most_name_length = NAME_SHARE * self->room.x;
  guint n_lines = 1;

  take_bars (self, count_fitting (self, self->room.x));
  plan->set_bar_length = CLAMP (0.11 * self->room.x, 3.5 * self->unit, 10 * self->unit);

  for (guint pass = 0; pass < 2; pass++)
    {
      plan->name_font.size = scope_page_get_text_size (self->page);
      n_lines = wrap_names (self, most_name_length, MOST_NAME_LINES);
      if (n_lines > 1)
        {
          plan->name_font.size = self->unit;
          n_lines = wrap_names (self, most_name_length, MOST_NAME_LINES);
        }

      plan->set_bar_length += fmax (AXIS_ROOM * self->unit - measure_lead (plan), 0);
      if (pass == 0)
        take_bars (self, count_fitting (self, self->room.x - measure_lead (plan)));
    }

  plan->bar_pitch = CLAMP ((self->room.x - measure_lead (plan)) / MAX (plan->bars->len, 1),
                           LEAST_PITCH * self->unit,
                           (self->page->is_screen ? 1.5 : 1) * MOST_BAR_PITCH * self->unit);
  return n_lines;
}

static void
fit_upright_height (const Planner *self, guint n_lines)
{
  ScopeUpsetPlan *plan = self->plan;
  double widest_count = measure_counts (self);
  double least_pitch = fmax (measure_lines (self, n_lines), LEAST_PITCH * self->unit);
  double usual_length = CLAMP (0.45 * self->room.x, 14 * self->unit, 25 * self->unit);
  double n_sets = MAX (plan->sets->len, 1);
  double height;

  plan->turns_counts = widest_count + 0.35 * self->unit > plan->bar_pitch;
  plan->count_length = (plan->turns_counts ? widest_count : self->unit) + GAP * self->unit;

  /* Under the sets' bars stands their title. */
  height = self->room.y - plan->count_length - (GAP + 1.6) * self->unit;
  plan->set_pitch = self->page->is_screen
                        ? fmin (0.36 * height / n_sets, MOST_SET_PITCH * self->unit)
                        : fmin ((height - usual_length) / n_sets, USUAL_PITCH * self->unit);
  plan->set_pitch = fmax (plan->set_pitch, least_pitch);

  plan->bar_length = height - n_sets * plan->set_pitch;
  plan->is_list = plan->bar_length < LEAST_BAR_LENGTH * self->unit;
  if (plan->is_list)
    plan->bar_length = CLAMP (0.25 * height, LEAST_BAR_LENGTH * self->unit, usual_length);
  else if (!self->page->is_screen)
    plan->bar_length = fmin (plan->bar_length, usual_length);
}

static gboolean
fits_sideways (const Planner *self)
{
  return self->plan->sets->len * LEAST_PITCH * self->unit <= MATRIX_SHARE * self->room.x;
}

/* Fits the sets of the bars that have been taken across the page, with their names turned. */
static void
fit_sideways_head (const Planner *self)
{
  ScopeUpsetPlan *plan = self->plan;
  double most_pitch = MATRIX_SHARE * self->room.x / MAX (plan->sets->len, 1);
  double most_length = fmin (0.3 * self->room.y, 30 * self->unit);
  guint most_lines;
  guint n_lines;

  plan->name_font.size = most_pitch > 2 * USUAL_PITCH * self->unit
                             ? scope_page_get_text_size (self->page)
                             : self->unit;
  most_lines = (guint) CLAMP ((most_pitch - self->unit / 3) /
                                  (SCOPE_LINE_SPACING * plan->name_font.size),
                              1, MOST_NAME_LINES);

  /* Names take as much length as they need to stay whole, up to half of the page. */
  for (guint i = 0; i < plan->sets->len; i++)
    most_length =
        fmax (most_length,
              fmin (scope_typesetter_measure_wrapped (self->typesetter, get_set (self, i)->name,
                                                      plan->name_font, most_length, most_lines),
                    fmin (0.45 * self->room.y, 60 * self->unit)));

  n_lines = wrap_names (self, most_length, most_lines);
  plan->set_pitch = fmax (fmin (most_pitch, (self->page->is_screen ? MOST_SET_PITCH : USUAL_PITCH) *
                                                self->unit),
                          fmax (measure_lines (self, n_lines), LEAST_PITCH * self->unit));
  plan->set_bar_length = CLAMP (0.1 * self->room.y, 3.5 * self->unit, 7 * self->unit);
}

/* FALSE if the sets are too many to stand side by side. */
static gboolean
plan_sideways (const Planner *self)
{
  ScopeUpsetPlan *plan = self->plan;
  gboolean is_fixed = scope_upset_has_fixed_bars (self->figure);
  guint n_bars = count_drawable (self);
  double length;

  if (!is_fixed)
    n_bars = isinf (self->room.y) ? MIN (n_bars, USUAL_SIDEWAYS_BARS)
                                  : count_fitting (self, self->room.y);
  take_bars (self, n_bars);
  if (!fits_sideways (self))
    return FALSE;

  fit_sideways_head (self);
  if (!is_fixed)
    {
      take_bars (self, MIN (n_bars, count_fitting (self, self->room.y - measure_lead (plan))));
      fit_sideways_head (self);
    }

  length = self->room.y - measure_lead (plan);
  plan->bar_pitch = CLAMP (length / MAX (plan->bars->len, 1), LEAST_PITCH * self->unit,
                           (self->page->is_screen ? MOST_SET_PITCH : USUAL_PITCH) * self->unit);
  plan->is_sideways = TRUE;
  plan->is_list = plan->bars->len * plan->bar_pitch > length + 0.01;
  plan->turns_counts = FALSE;
  plan->count_length = measure_counts (self) + GAP * self->unit;
  plan->bar_length = self->room.x - plan->sets->len * plan->set_pitch - GAP * self->unit -
                     plan->count_length;
  plan->bar_length = fmax (self->page->width > 0 ? plan->bar_length
                                                 : fmin (plan->bar_length, 36 * self->unit),
                           self->unit);
  return TRUE;
}

static guint
plan_upright (const Planner *self)
{
  guint n_lines = fit_upright_width (self);

  self->plan->is_sideways = FALSE;
  fit_upright_height (self, n_lines);
  return n_lines;
}

ScopeUpsetPlan *
scope_upset_plan_new (ScopeUpset *figure, ScopeScene *scene, ScopePoint room)
{
  const ScopePage *page = scope_scene_get_page (scene);
  ScopeUpsetOrientation orientation = scope_upset_get_int (figure, "orientation");
  ScopeUpsetPlan *plan = g_new0 (ScopeUpsetPlan, 1);
  Planner self = { figure, figure->result, scope_scene_get_typesetter (scene),
                   page,   room,           page->font_size,
                   plan };
  gboolean is_cramped;
  guint least_bars;
  guint n_lines;

  plan->bars = g_array_new (FALSE, FALSE, sizeof (guint));
  plan->sets = g_array_new (FALSE, FALSE, sizeof (guint));
  plan->names = g_ptr_array_new_with_free_func ((GDestroyNotify) g_strfreev);
  plan->small_font.size = page->font_size;
  plan->switch_length = page->is_screen ? SWITCH_LENGTH * page->font_size : 0;

  /* It lies down if its names would wrap much, or if they or the page crowd out bars. */
  n_lines = plan_upright (&self);
  is_cramped = n_lines > 2 || (plan->bars->len < count_drawable (&self) &&
                               (scope_upset_has_fixed_bars (figure) ||
                                (n_lines > 1 && plan->bars->len < FEW_BARS && !page->is_screen)));
  if (orientation == SCOPE_UPSET_UPRIGHT || (orientation == SCOPE_UPSET_AUTOMATIC && !is_cramped))
    return plan;

  /* On a low page, lying down may cost bars. It is then worth it only if the sets need the height.
   */
  least_bars = orientation == SCOPE_UPSET_AUTOMATIC && !plan->is_list ? plan->bars->len : 0;
  if (plan_sideways (&self) && plan->bars->len >= least_bars)
    return plan;

  if (orientation == SCOPE_UPSET_SIDEWAYS)
    scope_figure_warn (SCOPE_FIGURE (figure),
                       _ ("The page is too narrow for these sets to stand side by side."));
  plan_upright (&self);
  return plan;
}

void
scope_upset_plan_free (ScopeUpsetPlan *self)
{
  g_array_unref (self->bars);
  g_array_unref (self->sets);
  g_ptr_array_unref (self->names);
  g_free (self);
}
