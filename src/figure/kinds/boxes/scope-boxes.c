#include "figure/kinds/boxes/scope-boxes-private.h"

#include <glib/gi18n.h>

#include "core/util/scope-error.h"
#include "core/util/scope-format.h"

#define MOST_BOXES 50000

/* Finding which sets nest is quadratic. */
#define MOST_NESTED_BOXES 1000

G_DEFINE_FINAL_TYPE (ScopeBoxes, scope_boxes, SCOPE_TYPE_FIGURE)

static gboolean
choose_columns (ScopeBoxes *self, GError **error)
{
  guint n_columns;

  if (!scope_membership_view_init (&self->result->view, SCOPE_FIGURE (self), FALSE, error))
    return FALSE;

  n_columns = scope_sets_get_count (self->result->view.columns);
  if (n_columns <= SCOPE_COLUMN_ORDER_MAX_COLUMNS)
    return TRUE;

  g_set_error (error, SCOPE_ERROR, SCOPE_ERROR_LIMIT,
               _ ("Rainbow boxes have at most %s columns, and this would be %s. Choose fewer sets, "
                  "or swap the columns."),
               scope_format_size (SCOPE_COLUMN_ORDER_MAX_COLUMNS).text,
               scope_format_size (n_columns).text);
  return FALSE;
}

/* Equal for names of one box that are drawn alike. An icon, a note or an age belongs to one name.
 */
static void
spell_look (const ScopeMembershipView *view,
            const ScopeIntersection *box,
            guint name,
            GString *look)
{
  gboolean alone = scope_membership_view_get_attributes (view, name)->icon != NULL;

  g_string_printf (look, "%x", scope_membership_view_get_own_color (view, name));

  for (guint i = 0; view->dataset->attributes != NULL && i < box->degree; i++)
    {
      const ScopeMembership *cell = scope_membership_view_get_cell (view, name, box->sets[i]);

      g_string_append_printf (look, " %d%d%d%x", cell->partial, cell->seriousness, cell->frequency,
                              cell->color);
      alone |= cell->note != NULL || cell->age_to > 0;
    }

  if (alone)
    g_string_append_printf (look, "#%u", name);
}

static void
split_by_look (ScopeBoxes *self)
{
  g_autofree guint *classes =
      g_new0 (guint, scope_names_get_count (scope_sets_get_elements (self->result->view.columns)));
  g_autoptr (ScopeNames) looks = scope_names_new ();
  g_autoptr (GString) look = g_string_new (NULL);

  for (const ScopeIntersection *box = self->result->boxes->items;
       box < self->result->boxes->items + self->result->boxes->n_items; box++)
    for (guint i = 0; i < box->n_members; i++)
      {
        spell_look (&self->result->view, box, box->members[i], look);
        classes[box->members[i]] = scope_names_intern (looks, look->str);
      }

  scope_intersections_split (self->result->boxes, classes);
}

/* Of GArray of guint: the columns of each group that is to stay together. */
static GPtrArray *
list_groups (ScopeBoxes *self)
{
  ScopeSettings *settings = scope_figure_get_settings (SCOPE_FIGURE (self));
  GPtrArray *groups = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  g_autoptr (ScopeNames) names = scope_names_new ();

  if (!scope_settings_get_int (settings, "together"))
    return groups;

  if (scope_settings_get_int (settings, "order") != SCOPE_COLUMN_ORDER_BEST)
    {
      scope_figure_warn (SCOPE_FIGURE (self),
                         _ ("Groups are kept together only in the order with the fewest holes."));
      return groups;
    }

  for (guint c = 0; c < scope_sets_get_count (self->result->view.columns); c++)
    {
      const char *name = scope_membership_view_get_group (&self->result->view, c);
      guint group = name != NULL ? scope_names_intern (names, name) : SCOPE_NONE;

      if (group == groups->len)
        g_ptr_array_add (groups, g_array_new (FALSE, FALSE, sizeof (guint)));
      if (name != NULL)
        g_array_append_val (groups->pdata[group], c);
    }

  return groups;
}

/* A group takes part as an unseen box, a hole in which costs more than all others can. */
static gboolean
order_columns (ScopeBoxes *self, ScopeProgress *progress, GError **error)
{
  guint n_boxes = self->result->boxes->n_items;
  g_autoptr (GPtrArray) groups = list_groups (self);
  g_autofree ScopeColumnOrderBox *boxes = NULL;
  gint64 most_holes = 0;

  if (n_boxes > MOST_BOXES)
    {
      g_set_error (error, SCOPE_ERROR, SCOPE_ERROR_LIMIT,
                   _ ("Rainbow boxes have at most %s boxes, and this would be %s. Choose fewer "
                      "sets, or use RainBio."),
                   scope_format_size (MOST_BOXES).text, scope_format_size (n_boxes).text);
      return FALSE;
    }

  boxes = g_new (ScopeColumnOrderBox, n_boxes + groups->len);
  for (guint b = 0; b < n_boxes; b++)
    {
      boxes[b] = (ScopeColumnOrderBox){ self->result->boxes->items[b].sets,
                                        self->result->boxes->items[b].degree, 1 };
      most_holes += boxes[b].n_columns - 1;
    }

  for (guint g = 0; g < groups->len; g++)
    {
      const GArray *columns = groups->pdata[g];

      boxes[n_boxes + g] = (ScopeColumnOrderBox){ (gpointer) columns->data, columns->len,
                                                  MIN (most_holes + 1, G_MAXINT32 / groups->len) };
    }

  self->result->layout = scope_figure_keep (
      self,
      scope_box_layout_new (scope_sets_get_count (self->result->view.columns), boxes,
                            n_boxes + groups->len, scope_figure_get_settings (SCOPE_FIGURE (self)),
                            progress, error),
      scope_box_layout_free);
  while (self->result->layout != NULL && self->result->layout->n_boxes > n_boxes)
    g_array_unref (self->result->layout->pieces[--self->result->layout->n_boxes]);
  return self->result->layout != NULL;
}

static gboolean
is_inside (const ScopeIntersection *inner, const ScopeIntersection *outer)
{
  guint n_found = 0;

  for (guint i = 0; i < outer->degree && n_found < inner->degree; i++)
    n_found += outer->sets[i] == inner->sets[n_found];
  return n_found == inner->degree;
}

/* For each box, the smallest of those that cover all its columns and more. */
static guint *
find_outers (const ScopeIntersections *boxes)
{
  const ScopeIntersection *items = boxes->items;
  guint *outers = g_new (guint, boxes->n_items);

  for (guint inner = 0; inner < boxes->n_items; inner++)
    {
      guint least_degree = G_MAXUINT;

      outers[inner] = SCOPE_NONE;
      for (guint b = 0; b < boxes->n_items; b++)
        if (items[b].degree > items[inner].degree && items[b].degree < least_degree &&
            is_inside (&items[inner], &items[b]))
          {
            outers[inner] = b;
            least_degree = items[b].degree;
          }
    }

  return outers;
}

static gboolean
lay_out (ScopeFigure *figure, ScopeProgress *progress, GError **error)
{
  ScopeBoxes *self = SCOPE_BOXES (figure);

  scope_progress_begin (progress, _ ("Finding intersections"));
  if (!choose_columns (self, error))
    return FALSE;

  self->result->boxes = scope_figure_keep (figure,
                                           scope_intersections_new (self->result->view.columns),
                                           scope_intersections_unref);
  if (self->result->view.dataset->attributes != NULL || !self->result->view.sets_as_columns)
    split_by_look (self);
  if (!order_columns (self, progress, error))
    return FALSE;

  if (!self->result->view.sets_as_columns && self->result->boxes->n_items <= MOST_NESTED_BOXES)
    self->result->layout->outers = find_outers (self->result->boxes);
  return TRUE;
}

static void
write_caption (ScopeFigure *figure, GString *caption)
{
  const ScopeBoxes *self = SCOPE_BOXES (figure);

  g_string_append (caption,
                   self->result->view.sets_as_columns
                       ? _ ("Rainbow boxes (Lamy et al. 2017). Each column is a set, and each box "
                            "lists the elements that are in exactly the sets that it covers.")
                       : _ ("Rainbow boxes (Lamy et al. 2017). Each column is an element, and each "
                            "box names the sets that hold exactly the elements that it covers."));
  scope_box_layout_write_caption (self->result->layout, scope_figure_get_settings (figure),
                                  caption);
}

/* Two column headers, one after the other, open their comparison. */
static const char *
pair (ScopeFigure *figure, guint first, guint second, ScopeSettings *settings)
{
  const ScopeSets *columns = SCOPE_BOXES (figure)->result->view.columns;

  if (SCOPE_ID_KIND (first) != SCOPE_BOXES_HEADER || SCOPE_ID_KIND (second) != SCOPE_BOXES_HEADER)
    return NULL;

  g_object_set (settings, "first", scope_sets_get (columns, SCOPE_ID_INDEX (first))->key, "second",
                scope_sets_get (columns, SCOPE_ID_INDEX (second))->key, NULL);
  return "compare";
}

static void
scope_boxes_class_init (ScopeBoxesClass *klass)
{
  ScopeFigureClass *figure_class = SCOPE_FIGURE_CLASS (klass);

  scope_figure_class_bind_result (figure_class, ScopeBoxes, result);
  figure_class->lay_out = lay_out;
  figure_class->write_caption = write_caption;
  figure_class->pair = pair;
  figure_class->draw = scope_boxes_draw;
  scope_boxes_install_reports (figure_class);
}

static void
scope_boxes_init (ScopeBoxes *self)
{
}
