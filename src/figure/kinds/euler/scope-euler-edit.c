/* Ellipses placed by hand. They live in the "place" setting, so that moving one is
 * a change of settings like any other. */

#include "figure/kinds/euler/scope-euler-private.h"

#include <glib/gi18n.h>

#include "core/util/scope-error.h"

#define N_HANDLES 4

/* Lengths, as fractions of the size of the diagram. */
#define SMALLEST_AXIS 1e-9
#define SMALLEST_DRAGGED_AXIS 0.004
#define FURTHEST 20.0

/* Returns the name, or NULL if the text is not a place. */
static const char *
parse_place (const char *text, ScopeEllipse *ellipse)
{
  double numbers[SCOPE_ELLIPSE_N_PARAMS];

  for (guint i = 0; i < G_N_ELEMENTS (numbers); i++)
    {
      char *end;

      numbers[i] = g_ascii_strtod (text, &end);
      if (end == text || *end != ' ' || !(fabs (numbers[i]) <= FURTHEST))
        return NULL;
      text = end + 1;
    }

  *ellipse = scope_ellipse_from_axes ((ScopePoint){ numbers[0], numbers[1] },
                                      (ScopeSemiAxes){ numbers[2], numbers[3], numbers[4] });
  return MIN (numbers[2], numbers[3]) >= SMALLEST_AXIS && scope_ellipse_limit_aspect (ellipse)
             ? text
             : NULL;
}

gboolean
scope_euler_read_places (ScopeEuler *self, gboolean *placed, GError **error)
{
  const char *const *places =
      scope_settings_get_strv (scope_figure_get_settings (SCOPE_FIGURE (self)), "place");
  ScopeMask found = 0;

  for (guint i = 0; places != NULL && places[i] != NULL; i++)
    {
      ScopeEllipse ellipse;
      const char *key = parse_place (places[i], &ellipse);

      if (key == NULL)
        {
          g_set_error (
              error, SCOPE_ERROR, SCOPE_ERROR_SETTING,
              _ ("“%s” is not an ellipse. Give X Y A B ANGLE NAME, with numbers from −20 to 20."),
              places[i]);
          return FALSE;
        }

      for (guint s = 0; s < self->result->spec->n_sets; s++)
        if (g_str_equal (scope_sets_get (self->result->diagram->sets, s)->key, key))
          {
            self->result->ellipses[s] = ellipse;
            found |= scope_mask_bit (s);
          }
    }

  *placed = scope_mask_count (found) == self->result->spec->n_sets;
  if (!*placed && places != NULL && places[0] != NULL)
    scope_figure_warn (SCOPE_FIGURE (self),
                       _ ("Not all sets have a place given by hand, so all were fitted anew."));
  return TRUE;
}

static char *
format_place (const ScopeEllipse *ellipse, const char *key)
{
  ScopeSemiAxes axes = scope_ellipse_get_axes (ellipse);
  const double numbers[] = { ellipse->x, ellipse->y, axes.a, axes.b, axes.angle };
  GString *text = g_string_new (NULL);
  char number[G_ASCII_DTOSTR_BUF_SIZE];

  for (guint i = 0; i < G_N_ELEMENTS (numbers); i++)
    g_string_append_printf (text, "%s ",
                            g_ascii_formatd (number, sizeof number, "%.10g",
                                             CLAMP (numbers[i], -FURTHEST, FURTHEST)));
  return g_string_free (g_string_append (text, key), FALSE);
}

static ScopePoint
to_diagram (ScopeEuler *self, ScopePoint point)
{
  return scope_point_step ((ScopePoint){ 0, 0 }, point, 1 / self->scale);
}

/* The selected ellipse if the point is in it, and otherwise the smallest that it is in. */
static guint
grab (ScopeFigure *figure, guint selected, guint hit, ScopePoint point)
{
  ScopeEuler *self = SCOPE_EULER (figure);
  double least = G_MAXDOUBLE;
  guint id = 0;

  if (SCOPE_ID_KIND (hit) == SCOPE_DIAGRAM_SET)
    return hit;

  for (guint s = 0; s < self->result->spec->n_sets; s++)
    {
      double size = SCOPE_ID (SCOPE_DIAGRAM_SET, s) == selected
                        ? 0
                        : scope_ellipse_get_determinant (&self->result->ellipses[s]);

      if (size < least &&
          scope_ellipse_contains (&self->result->ellipses[s], to_diagram (self, point)))
        {
          least = size;
          id = SCOPE_ID (SCOPE_DIAGRAM_SET, s);
        }
    }

  return id;
}

/* An ellipse has a handle at each end of its axes. */
static guint
get_handles (ScopeFigure *figure, guint id, ScopePoint *handles)
{
  ScopeEuler *self = SCOPE_EULER (figure);
  const ScopeEllipse *ellipse;

  if (SCOPE_ID_KIND (id) != SCOPE_DIAGRAM_SET)
    return 0;

  ellipse = &self->result->ellipses[SCOPE_ID_INDEX (id)];
  for (guint i = 0; i < N_HANDLES; i++)
    {
      ScopePoint end = scope_ellipse_map (
          ellipse, scope_point_at_angle (scope_ellipse_get_axes (ellipse).angle + i * G_PI_2));

      handles[i] = scope_point_step ((ScopePoint){ 0, 0 }, end, self->scale);
    }

  return N_HANDLES;
}

/* The end of an axis follows the pointer, which both resizes and turns. */
static ScopeEllipse
pull_handle (const ScopeEllipse *ellipse, guint handle, ScopePoint to, gboolean circles)
{
  ScopeSemiAxes axes = scope_ellipse_get_axes (ellipse);
  double other = handle % 2 == 0 ? axes.b : axes.a;
  double pulled = MAX (scope_point_distance (to, scope_ellipse_get_center (ellipse)),
                       SMALLEST_DRAGGED_AXIS);

  if (circles)
    other = pulled;
  pulled = CLAMP (pulled, other / SCOPE_ELLIPSE_MAX_ASPECT, other * SCOPE_ELLIPSE_MAX_ASPECT);
  return scope_ellipse_from_axes (scope_ellipse_get_center (ellipse),
                                  (ScopeSemiAxes){ pulled, other,
                                                   atan2 (to.y - ellipse->y, to.x - ellipse->x) });
}

static void
drag (ScopeFigure *figure, const ScopeDrag *gesture, ScopeSettings *settings)
{
  ScopeEuler *self = SCOPE_EULER (figure);
  guint set = SCOPE_ID_INDEX (gesture->id);
  ScopeMask twins = self->result->diagram->twins[set];
  g_auto (GStrv) places = g_new0 (char *, self->result->spec->n_sets + 1);
  ScopeEllipse moved = self->result->ellipses[set];

  if (gesture->handle == SCOPE_NONE)
    scope_ellipse_transform (&moved, 0, 1,
                             to_diagram (self, scope_point_step (gesture->to, gesture->from, -1)));
  else
    moved = pull_handle (&moved, gesture->handle, to_diagram (self, gesture->to),
                         scope_settings_get_int (settings, "circles"));

  for (guint s = 0; s < self->result->spec->n_sets; s++)
    places[s] = format_place (scope_mask_has (twins, s) ? &moved : &self->result->ellipses[s],
                              scope_sets_get (self->result->diagram->sets, s)->key);
  g_object_set (settings, "place", places, "refit", FALSE, NULL);
}

void
scope_euler_install_editing (ScopeFigureClass *klass)
{
  klass->grab = grab;
  klass->get_handles = get_handles;
  klass->drag = drag;
}
