/* What is written in a region, in several shapes to choose from. */

#include "figure/diagram/scope-diagram-labels.h"

#define MOST_NAMED_MEMBERS 10
#define MOST_MEMBERS_A_LINE 3

static GPtrArray *
new_texts (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) g_strfreev);
}

/* "↑12 ↓3", or NULL if no member has a direction. */
static char *
dup_directions (const ScopeDiagram *diagram, guint region, guint *n_kinds)
{
  static const char *const arrows[] = { NULL, "↑", "↓", "↕" };
  g_autoptr (GPtrArray) parts = g_ptr_array_new_with_free_func (g_free);
  guint counts[G_N_ELEMENTS (arrows)];

  scope_diagram_count_directions (diagram, region, counts);
  for (guint d = SCOPE_DIRECTION_UP; d < G_N_ELEMENTS (arrows); d++)
    if (counts[d] > 0)
      g_ptr_array_add (parts, g_strconcat (arrows[d], scope_format_size (counts[d]).text, NULL));

  *n_kinds = parts->len + (counts[SCOPE_DIRECTION_NONE] > 0);
  return parts->len > 0 ? scope_format_join (parts, "\t") : NULL;
}

/* The text has a newline where a line must end, and a tab where it may. */
static void
add_shapes (GPtrArray *texts, const char *text)
{
  g_autofree char *wide = g_strdelimit (g_strdup (text), "\t", ' ');

  g_ptr_array_add (texts, g_strsplit (wide, "\n", -1));
  if (strchr (text, '\t') != NULL)
    g_ptr_array_add (texts, g_strsplit_set (text, "\t\n", -1));
}

GPtrArray *
scope_diagram_list_number_texts (const ScopeDiagram *diagram,
                                 ScopeFigure *figure,
                                 guint region,
                                 guint *n_whole)
{
  double size = scope_diagram_get_region (diagram, region)->wanted;
  ScopeNumbers numbers = size > 0 ? scope_figure_get_numbers (figure) : SCOPE_NUMBERS_COUNTS;
  ScopeNumber share = scope_figure_format_share (figure, diagram->sets, size);
  ScopeNumber bare = numbers == SCOPE_NUMBERS_PERCENTAGES ? share : scope_format_size (size);
  guint n_kinds = 0;
  g_autofree char *directions = scope_settings_get_int (scope_figure_get_settings (figure),
                                                        "directions")
                                    ? dup_directions (diagram, region, &n_kinds)
                                    : NULL;

  /* Where all go one way, the arrow stands before the count itself. */
  gboolean is_one_way = directions != NULL && n_kinds == 1 && numbers != SCOPE_NUMBERS_PERCENTAGES;
  g_autoptr (GString) text = g_string_new (is_one_way ? directions : bare.text);
  GPtrArray *texts = new_texts ();

  if (numbers == SCOPE_NUMBERS_BOTH)
    g_string_append_printf (text, "\n%s", share.text);
  if (directions != NULL && !is_one_way)
    g_string_append_printf (text, "\n%s", directions);

  add_shapes (texts, text->str);
  *n_whole = texts->len;
  if (!g_str_equal (text->str, bare.text))
    add_shapes (texts, bare.text);
  return texts;
}

GPtrArray *
scope_diagram_list_member_texts (const ScopeDiagram *diagram, ScopeFigure *figure, guint region)
{
  const ScopeIntersection *item = scope_diagram_get_region (diagram, region)->intersection;
  g_autoptr (GPtrArray) names = NULL;
  GPtrArray *texts = new_texts ();

  if (!scope_settings_get_int (scope_figure_get_settings (figure), "name-members") ||
      item == NULL || item->n_members > MOST_NAMED_MEMBERS)
    return texts;

  names = scope_intersection_list_members (item, diagram->sets);
  for (guint n_across = 1; n_across <= MIN (MOST_MEMBERS_A_LINE, names->len); n_across++)
    {
      g_autoptr (GString) text = g_string_new (NULL);

      for (guint i = 0; i < names->len; i++)
        {
          g_autofree char *name = g_strdelimit (g_strdup (names->pdata[i]), "\n", ' ');

          if (i > 0)
            g_string_append (text, i % n_across == 0 ? "\n" : " · ");
          g_string_append (text, name);
        }

      g_ptr_array_add (texts, g_strsplit (text->str, "\n", -1));
    }

  return texts;
}
