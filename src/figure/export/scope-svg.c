#include "figure/export/scope-svg.h"

static void
write_number (GString *svg, double number)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];

  g_string_append (svg, g_ascii_formatd (text, sizeof text, "%.12g",
                                         round (number * 1000) / 1000 + 0.0));
}

static void
write_attribute (GString *svg, const char *name, double number)
{
  g_string_append_printf (svg, " %s=\"", name);
  write_number (svg, number);
  g_string_append_c (svg, '"');
}

static void
write_pair (GString *svg, const char *before, double x, double y)
{
  g_string_append (svg, before);
  write_number (svg, x);
  g_string_append_c (svg, ' ');
  write_number (svg, y);
}

static void
write_color (GString *svg, const char *name, const char *opacity_name, ScopeColor color)
{
  if (color == SCOPE_COLOR_NONE)
    {
      g_string_append_printf (svg, " %s=\"none\"", name);
      return;
    }

  g_string_append_printf (svg, " %s=\"#%06x\"", name, color >> 8);
  if (scope_color_get (color, 3) < 1)
    write_attribute (svg, opacity_name, scope_color_get (color, 3));
}

static void
write_style (GString *svg, const ScopeStyle *style)
{
  write_color (svg, "fill", "fill-opacity", style->fill);

  if (style->stroke != SCOPE_COLOR_NONE)
    {
      write_color (svg, "stroke", "stroke-opacity", style->stroke);
      write_attribute (svg, "stroke-width", style->line_width);
    }

  if (style->dash > 0)
    {
      write_pair (svg, " stroke-dasharray=\"", style->dash, SCOPE_DASH_GAP);
      g_string_append_c (svg, '"');
    }
}

static void
write_rect (GString *svg, ScopeRect rect, const ScopeStyle *style)
{
  g_string_append (svg, "<rect");
  write_attribute (svg, "x", rect.left);
  write_attribute (svg, "y", rect.top);
  write_attribute (svg, "width", scope_rect_width (rect));
  write_attribute (svg, "height", scope_rect_height (rect));
  if (style->radius > 0)
    write_attribute (svg, "rx", style->radius);
  write_style (svg, style);
  g_string_append (svg, "/>\n");
}

static void
write_rotation (GString *svg, double degrees, ScopePoint center)
{
  g_string_append (svg, " transform=\"rotate(");
  write_number (svg, degrees);
  write_pair (svg, " ", center.x, center.y);
  g_string_append (svg, ")\"");
}

static void
write_ellipse (GString *svg, const ScopeShape *shape)
{
  ScopeSemiAxes axes = scope_ellipse_get_axes (&shape->ellipse);

  g_string_append (svg, "<ellipse");
  write_attribute (svg, "cx", shape->ellipse.x);
  write_attribute (svg, "cy", shape->ellipse.y);
  write_attribute (svg, "rx", axes.a);
  write_attribute (svg, "ry", axes.b);
  write_rotation (svg, axes.angle * 180 / G_PI, scope_ellipse_get_center (&shape->ellipse));
  write_style (svg, &shape->style);
  g_string_append (svg, "/>\n");
}

static void
write_path (GString *svg, const ScopeStep *steps, const ScopeShape *shape)
{
  static const char *const commands[] = { [SCOPE_STEP_MOVE] = "M", [SCOPE_STEP_LINE] = "L" };

  g_string_append (svg, "<path d=\"");

  for (guint i = 0; i < shape->n_steps; i++)
    if (steps[i].kind == SCOPE_STEP_CLOSE)
      g_string_append_c (svg, 'Z');
    else
      write_pair (svg, commands[steps[i].kind], steps[i].point.x, steps[i].point.y);

  g_string_append_c (svg, '"');
  write_style (svg, &shape->style);
  g_string_append (svg, "/>\n");
}

/* XML has no way to write most control characters, escaped or not. */
static void
write_characters (GString *svg, const char *text)
{
  g_autoptr (GString) legal = g_string_new (NULL);
  g_autofree char *escaped = NULL;

  for (; *text != '\0'; text = g_utf8_next_char (text))
    {
      gunichar character = g_utf8_get_char (text);

      g_string_append_unichar (legal, character < ' ' || character == 0xfffe || character == 0xffff
                                          ? ' '
                                          : character);
    }

  escaped = g_markup_escape_text (legal->str, -1);
  g_string_append (svg, escaped);
}

/* The name is a string of CSS, in which a quote or a backslash would need escaping. */
static void
write_family (GString *svg, const char *family)
{
  g_autofree char *plain = g_strdup (family);

  if (family == NULL)
    return;

  /* CSS knows a generic family only without quotes. */
  if (g_ascii_strcasecmp (family, "serif") == 0 || g_ascii_strcasecmp (family, "monospace") == 0)
    {
      g_string_append_printf (svg, "%s,", family);
      return;
    }

  g_string_append_c (svg, '\'');
  write_characters (svg, g_strdelimit (plain, "'\\", ' '));
  g_string_append (svg, "',");
}

/* Pango takes a line's direction from its first letter, while SVG must be told. An embedding says
 * it without changing which end the anchor is at. */
static void
write_line (GString *svg, const char *text)
{
  gboolean right_to_left;

  G_GNUC_BEGIN_IGNORE_DEPRECATIONS
  right_to_left = pango_find_base_dir (text, -1) == PANGO_DIRECTION_RTL;
  G_GNUC_END_IGNORE_DEPRECATIONS

  if (right_to_left)
    g_string_append (svg, "&#x202b;");
  write_characters (svg, text);
  if (right_to_left)
    g_string_append (svg, "&#x202c;");
}

static void
write_text (GString *svg, const ScopeShape *shape)
{
  ScopePoint point = scope_shape_get_baseline (shape, shape->anchor);

  g_string_append (svg, "<text");
  write_attribute (svg, "x", point.x);
  write_attribute (svg, "y", point.y);
  write_attribute (svg, "font-size", shape->font.size);

  if (shape->font.bold)
    g_string_append (svg, " font-weight=\"bold\"");
  if (shape->anchor != SCOPE_ANCHOR_START)
    g_string_append_printf (svg, " text-anchor=\"%s\"",
                            shape->anchor == SCOPE_ANCHOR_END ? "end" : "middle");
  if (shape->upwards)
    write_rotation (svg, -90, point);

  write_style (svg, &shape->style);
  g_string_append_c (svg, '>');
  write_line (svg, shape->text);
  g_string_append (svg, "</text>\n");
}

GBytes *
scope_svg_write (const ScopeScene *scene, double zoom, gboolean transparent)
{
  GString *svg = g_string_new (
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
      "<svg xmlns=\"http://www.w3.org/2000/svg\" version=\"1.1\" width=\"");
  ScopeRect page = scope_scene_get_bounds (scene);

  write_number (svg, zoom * scope_rect_width (page));
  g_string_append (svg, "pt\" height=\"");
  write_number (svg, zoom * scope_rect_height (page));
  write_pair (svg, "pt\" viewBox=\"", page.left, page.top);
  write_pair (svg, " ", scope_rect_width (page), scope_rect_height (page));
  g_string_append (svg, "\" font-family=\"");
  write_family (svg, scope_scene_get_page (scene)->font);
  g_string_append (svg, SCOPE_FONT_FAMILIES "\" fill-rule=\"evenodd\""
                                            " stroke-linejoin=\"round\" xml:space=\"preserve\">\n");
  if (!transparent)
    write_rect (svg, page, &(ScopeStyle){ .fill = SCOPE_COLOR_PAPER });

  for (guint i = 0; i < scope_scene_get_count (scene); i++)
    {
      const ScopeShape *shape = scope_scene_get (scene, i);

      if ((shape->style.flags & SCOPE_SHAPE_CONTROL) != 0)
        continue;

      if (shape->kind == SCOPE_SHAPE_TEXT)
        write_text (svg, shape);
      else if (shape->kind == SCOPE_SHAPE_ELLIPSE)
        write_ellipse (svg, shape);
      else if (shape->kind == SCOPE_SHAPE_PATH)
        write_path (svg, scope_scene_get_steps (scene, shape), shape);
      else
        write_rect (svg, shape->rect, &shape->style);
    }

  g_string_append (svg, "</svg>\n");
  return g_string_free_to_bytes (svg);
}
