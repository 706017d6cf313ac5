#include "figure/scene/scope-typesetter.h"

#include <math.h>
#include <string.h>

/* All text is shaped at this size and then scaled, so each weight loads one font. */
#define MASTER_SIZE 64.0

/* No label has room for more, and wrapping is quadratic. */
#define LONGEST_WRAPPED_CHARS 2000

#define ELLIPSIS "…"
#define HYPHEN "-"
#define LEAST_SYLLABLE 3
#define WIDTH_STEP 1.06

struct _ScopeTextWidths
{
  GHashTable *by_weight[2]; /* from a text to its width in Pango units */
};

struct _ScopeTypesetter
{
  PangoLayout *layouts[2]; /* regular and bold */
  ScopeTextWidths *widths;
  ScopeTextWidths *recalled; /* another typesetter's, or NULL */
  GHashTable *shortened;     /* the lines that were given an ellipsis */
  GMutex drawing;            /* Pango serves one thread at a time */
};

void
scope_typesetter_prepare (void)
{
  pango_cairo_font_map_get_default ();
}

gboolean
scope_font_is_installed (const char *family)
{
  g_autofree PangoFontFamily **families = NULL;
  int n_families;

  pango_font_map_list_families (pango_cairo_font_map_get_default (), &families, &n_families);
  for (int i = 0; i < n_families; i++)
    if (g_ascii_strcasecmp (pango_font_family_get_name (families[i]), family) == 0)
      return TRUE;
  return FALSE;
}

/* A family that is not installed may still have a stand-in with its metrics, so it comes first. */
static char *
dup_families (const char *family)
{
  if (family == NULL)
    return g_strdup (SCOPE_FONT_FAMILIES);
  return scope_font_is_installed (family) ? g_strdup (family)
                                          : g_strconcat (family, "," SCOPE_FONT_FAMILIES, NULL);
}

ScopeTypesetter *
scope_typesetter_new (void)
{
  return scope_typesetter_new_with_font (NULL);
}

ScopeTypesetter *
scope_typesetter_new_with_font (const char *family)
{
  g_autofree char *families = dup_families (family);
  ScopeTypesetter *self = g_new0 (ScopeTypesetter, 1);
  PangoContext *context = pango_font_map_create_context (pango_cairo_font_map_get_default ());
  g_autoptr (PangoFontDescription) font = pango_font_description_new ();
  cairo_font_options_t *options = cairo_font_options_create ();

  cairo_font_options_set_hint_metrics (options, CAIRO_HINT_METRICS_OFF);
  cairo_font_options_set_hint_style (options, CAIRO_HINT_STYLE_NONE);
  cairo_font_options_set_antialias (options, CAIRO_ANTIALIAS_GRAY);
  pango_cairo_context_set_font_options (context, options);
  cairo_font_options_destroy (options);
  pango_context_set_round_glyph_positions (context, FALSE);

  pango_font_description_set_family (font, families);
  pango_font_description_set_absolute_size (font, MASTER_SIZE * PANGO_SCALE);
  self->widths = g_atomic_rc_box_new (ScopeTextWidths);

  for (guint bold = 0; bold < G_N_ELEMENTS (self->layouts); bold++)
    {
      pango_font_description_set_weight (font, bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
      self->widths->by_weight[bold] = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
      self->layouts[bold] = pango_layout_new (context);
      pango_layout_set_font_description (self->layouts[bold], font);
      pango_layout_set_single_paragraph_mode (self->layouts[bold], TRUE);
    }

  self->shortened = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_mutex_init (&self->drawing);
  g_object_unref (context);
  return self;
}

static void
clear_widths (gpointer data)
{
  ScopeTextWidths *widths = data;

  for (guint i = 0; i < G_N_ELEMENTS (widths->by_weight); i++)
    g_hash_table_unref (widths->by_weight[i]);
}

void
scope_text_widths_unref (ScopeTextWidths *widths)
{
  g_atomic_rc_box_release_full (widths, clear_widths);
}

ScopeTextWidths *
scope_typesetter_dup_widths (ScopeTypesetter *self)
{
  return g_atomic_rc_box_acquire (self->widths);
}

void
scope_typesetter_recall_widths (ScopeTypesetter *self, ScopeTextWidths *widths)
{
  g_return_if_fail (self->recalled == NULL);

  self->recalled = g_atomic_rc_box_acquire (widths);
}

void
scope_typesetter_free (ScopeTypesetter *self)
{
  for (guint i = 0; i < G_N_ELEMENTS (self->layouts); i++)
    g_object_unref (self->layouts[i]);
  scope_text_widths_unref (self->widths);
  g_clear_pointer (&self->recalled, scope_text_widths_unref);
  g_hash_table_unref (self->shortened);
  g_mutex_clear (&self->drawing);
  g_free (self);
}

/* Line ends and tabs in a name become spaces. So do noncharacters, which Cairo refuses in a PDF. */
static char *
dup_printable (const char *text)
{
  GString *printable = g_string_new (NULL);

  for (guint n = 0; *text != '\0' && n < LONGEST_WRAPPED_CHARS; text = g_utf8_next_char (text), n++)
    {
      gunichar character = g_utf8_get_char (text);
      gboolean is_noncharacter = (character & 0xfffe) == 0xfffe ||
                                 (character >= 0xfdd0 && character <= 0xfdef);

      g_string_append_unichar (printable,
                               g_unichar_iscntrl (character) || is_noncharacter ? ' ' : character);
    }

  if (*text != '\0')
    g_string_append (printable, ELLIPSIS);
  return g_string_free (printable, FALSE);
}

static PangoLayout *
shape (ScopeTypesetter *self, const char *text, ScopeFont font)
{
  PangoLayout *layout = self->layouts[font.bold ? 1 : 0];
  g_autofree char *printable = dup_printable (text);

  pango_layout_set_text (layout, printable, -1);
  return layout;
}

double
scope_typesetter_measure (ScopeTypesetter *self, const char *text, ScopeFont font)
{
  guint weight = font.bold ? 1 : 0;
  GHashTable *widths = self->widths->by_weight[weight];
  int width = GPOINTER_TO_INT (g_hash_table_lookup (widths, text));

  if (width == 0)
    {
      if (self->recalled != NULL)
        width = GPOINTER_TO_INT (g_hash_table_lookup (self->recalled->by_weight[weight], text));
      if (width == 0)
        pango_layout_get_size (shape (self, text, font), &width, NULL);
      g_hash_table_insert (widths, g_strdup (text), GINT_TO_POINTER (width));
    }

  return pango_units_to_double (width) * font.size / MASTER_SIZE;
}

/* A text with the places where it may be cut. */
typedef struct
{
  ScopeTypesetter *typesetter;
  ScopeFont font;
  char *text;
  guint n_chars;
  PangoLogAttr *attrs;
} Paragraph;

static void
paragraph_clear (Paragraph *paragraph)
{
  g_free (paragraph->text);
  g_free (paragraph->attrs);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Paragraph, paragraph_clear)

static Paragraph
paragraph_make (ScopeTypesetter *typesetter, const char *text, ScopeFont font)
{
  Paragraph paragraph = { typesetter, font, dup_printable (text) };
  const char *character = paragraph.text;

  paragraph.n_chars = g_utf8_strlen (paragraph.text, -1);
  paragraph.attrs = g_new0 (PangoLogAttr, paragraph.n_chars + 1);
  pango_get_log_attrs (paragraph.text, -1, -1, NULL, paragraph.attrs, (int) paragraph.n_chars + 1);

  for (guint i = 1; i < paragraph.n_chars; i++, character = g_utf8_next_char (character))
    {
      paragraph.attrs[i].is_line_break |= *character == '_' && i > 1;

      /* An id such as GO:0005737 stays whole. */
      if (*character == ':')
        paragraph.attrs[i].is_line_break = FALSE;
    }

  return paragraph;
}

static guint
next_break (const Paragraph *paragraph, guint from)
{
  do
    from++;
  while (from < paragraph->n_chars && !paragraph->attrs[from].is_line_break);
  return from;
}

static char *
cut (const Paragraph *paragraph, guint start, guint end, const char *suffix)
{
  g_autofree char *part = g_utf8_substring (paragraph->text, start, end);

  return g_strconcat (g_strchomp (part), suffix, NULL);
}

static double
measure_part (const Paragraph *paragraph, guint start, guint end, const char *suffix)
{
  g_autofree char *part = cut (paragraph, start, end, suffix);

  return scope_typesetter_measure (paragraph->typesetter, part, paragraph->font);
}

double
scope_typesetter_measure_word (ScopeTypesetter *self, const char *text, ScopeFont font)
{
  g_auto (Paragraph) paragraph = paragraph_make (self, text, font);
  double widest = 0;

  for (guint start = 0; start < paragraph.n_chars; start = next_break (&paragraph, start))
    {
      double width = measure_part (&paragraph, start, next_break (&paragraph, start), "");

      widest = MAX (widest, width);
    }

  return widest;
}

static guint
count_lines (const Paragraph *paragraph, double width)
{
  guint n_lines = 0;

  for (guint start = 0, end = 0; start < paragraph->n_chars; start = end, n_lines++)
    do
      end = next_break (paragraph, end);
    while (end < paragraph->n_chars &&
           measure_part (paragraph, start, next_break (paragraph, end), "") <= width);
  return n_lines;
}

double
scope_typesetter_measure_wrapped (ScopeTypesetter *self,
                                  const char *text,
                                  ScopeFont font,
                                  double least,
                                  guint max_lines)
{
  double whole = scope_typesetter_measure (self, text, font);
  g_auto (Paragraph) paragraph = { 0 };
  double width;

  if (whole <= least || max_lines == 1)
    return MAX (whole, least);

  paragraph = paragraph_make (self, text, font);
  width = fmax (scope_typesetter_measure_word (self, text, font), MAX (least, whole / max_lines));
  while (width < whole && count_lines (&paragraph, width) > max_lines)
    width *= WIDTH_STEP;
  return MIN (width, whole);
}

gboolean
scope_typesetter_has_shortened (ScopeTypesetter *self, const char *line)
{
  return g_hash_table_contains (self->shortened, line);
}

/* The last place up to which the text fits with a suffix. */
static guint
find_cut (const Paragraph *paragraph, guint start, double width, const char *suffix)
{
  guint fitting = start;
  guint too_long = paragraph->n_chars;

  while (fitting + 1 < too_long)
    {
      guint middle = (fitting + too_long) / 2;

      if (measure_part (paragraph, start, middle, suffix) <= width)
        fitting = middle;
      else
        too_long = middle;
    }

  while (fitting > start && !paragraph->attrs[fitting].is_cursor_position)
    fitting--;
  return fitting;
}

/* Only among small letters, as a hyphen in a symbol or an id would make another name. */
static gboolean
can_hyphenate (const Paragraph *paragraph, guint at)
{
  const char *character = g_utf8_offset_to_pointer (paragraph->text, at - 1);

  for (guint i = 0; i <= LEAST_SYLLABLE; i++, character = g_utf8_next_char (character))
    if (!g_unichar_islower (g_utf8_get_char (character)))
      return FALSE;
  return TRUE;
}

/* Where to cut a word that is longer than a line; `start` if nowhere. */
static guint
find_hyphen (const Paragraph *paragraph, guint start, double width)
{
  guint last = find_cut (paragraph, start, width, HYPHEN);

  for (guint at = last; at >= start + LEAST_SYLLABLE && at + LEAST_SYLLABLE > last; at--)
    if (can_hyphenate (paragraph, at))
      return at;
  return start;
}

static void
break_lines (const Paragraph *paragraph,
             double first_width,
             double indent,
             guint max_lines,
             GPtrArray *lines)
{
  for (guint start = 0, end = 0; start < paragraph->n_chars; start = end)
    {
      double width = first_width - (start > 0 ? indent : 0);
      gboolean hyphenated;

      while (end < paragraph->n_chars &&
             measure_part (paragraph, start, next_break (paragraph, end), "") <= width)
        end = next_break (paragraph, end);

      hyphenated = end == start;
      if (hyphenated)
        end = find_hyphen (paragraph, start, width);

      if (end == start || (end < paragraph->n_chars && lines->len + 1 >= max_lines))
        {
          /* Where not even an ellipsis fits, the line is left empty. */
          const char *mark = measure_part (paragraph, start, start, ELLIPSIS) <= width ? ELLIPSIS
                                                                                       : "";

          g_ptr_array_add (lines, cut (paragraph, start,
                                       find_cut (paragraph, start, width, ELLIPSIS), mark));
          g_hash_table_add (paragraph->typesetter->shortened,
                            g_strdup (lines->pdata[lines->len - 1]));
          return;
        }

      g_ptr_array_add (lines, cut (paragraph, start, end, hyphenated ? HYPHEN : ""));
    }
}

GStrv
scope_typesetter_wrap (ScopeTypesetter *self,
                       const char *text,
                       ScopeFont font,
                       double width,
                       guint max_lines)
{
  return scope_typesetter_wrap_hanging (self, text, font, width, 0, max_lines);
}

GStrv
scope_typesetter_wrap_hanging (ScopeTypesetter *self,
                               const char *text,
                               ScopeFont font,
                               double width,
                               double indent,
                               guint max_lines)
{
  GPtrArray *lines = g_ptr_array_new ();

  /* A width that was computed from this very text must hold it. */
  width += 1e-6;

  if (*text == '\0' || scope_typesetter_measure (self, text, font) <= width)
    {
      g_ptr_array_add (lines, dup_printable (text));
    }
  else
    {
      g_auto (Paragraph) paragraph = paragraph_make (self, text, font);

      break_lines (&paragraph, width, indent, max_lines, lines);
    }

  g_ptr_array_add (lines, NULL);
  return (GStrv) g_ptr_array_free (lines, FALSE);
}

void
scope_typesetter_draw (ScopeTypesetter *self,
                       cairo_t *cr,
                       const char *text,
                       ScopeFont font,
                       gboolean as_outlines)
{
  PangoLayoutLine *line;

  cairo_save (cr);
  cairo_scale (cr, font.size / MASTER_SIZE, font.size / MASTER_SIZE);
  cairo_move_to (cr, 0, 0);

  g_mutex_lock (&self->drawing);
  line = pango_layout_get_line_readonly (shape (self, text, font), 0);
  if (as_outlines)
    pango_cairo_layout_line_path (cr, line);
  else
    pango_cairo_show_layout_line (cr, line);
  g_mutex_unlock (&self->drawing);

  if (as_outlines)
    {
      cairo_set_fill_rule (cr, CAIRO_FILL_RULE_WINDING);
      cairo_fill (cr);
    }

  cairo_new_path (cr);
  cairo_restore (cr);
}
