#include "figure/export/scope-export.h"

#include <glib/gi18n.h>

#include "core/platform/scope-file.h"
#include "core/util/scope-error.h"
#include "core/util/scope-format.h"
#include "figure/export/scope-pdf.h"
#include "figure/export/scope-svg.h"
#include "figure/scene/scope-flatten.h"

#define MM_PER_INCH 25.4
#define HEIGHT_TOLERANCE_MM 0.05
#define USUAL_DPI 300
#define USUAL_MOST_PIXELS 40e6

struct _ScopeExport
{
  ScopeSettings parent_instance;
};

G_DEFINE_FINAL_TYPE (ScopeExport, scope_export, SCOPE_TYPE_SETTINGS)

static const char *const extensions[] = {
  [SCOPE_EXPORT_PNG] = ".png",
  [SCOPE_EXPORT_SVG] = ".svg",
  [SCOPE_EXPORT_PDF] = ".pdf",
  [SCOPE_EXPORT_TSV] = ".tsv",
};

static const GEnumValue formats[] = { { SCOPE_EXPORT_PNG, "PNG", "png" },
                                      { SCOPE_EXPORT_SVG, "SVG", "svg" },
                                      { SCOPE_EXPORT_PDF, "PDF", "pdf" },
                                      { SCOPE_EXPORT_TSV, "TSV", "tsv" },
                                      { 0 } };

static const ScopeSetting setting_table[] = {
  { "width", SCOPE_SETTING_NUMBER, N_ ("Width"),
    N_ ("The width on paper in millimetres; 0 for the figure’s own"), N_ ("MM"),
    .range = { 0, 5000 }, .steps = { 180, 5 } },
  { "height", SCOPE_SETTING_NUMBER, N_ ("Height"),
    N_ ("The most height in millimetres, beyond which a list "
        "continues on further pages of a PDF; 0 for no limit"),
    N_ ("MM"), .range = { 0, 5000 }, .steps = { 240, 5 } },
  { "font-size", SCOPE_SETTING_NUMBER, N_ ("Smallest type"),
    N_ ("The size of the smallest type in points"), N_ ("PT"), .range = { 2, 72 },
    .usual = SCOPE_USUAL_FONT_SIZE, .steps = { SCOPE_USUAL_FONT_SIZE, 0.5 } },
  { "font", SCOPE_SETTING_TEXT, N_ ("Font"), N_ ("The font family of all text"), N_ ("FAMILY") },
  { "title", SCOPE_SETTING_TEXT, N_ ("Title"), N_ ("A title above the figure"), N_ ("TEXT") },
  { "transparent", SCOPE_SETTING_SWITCH, N_ ("Transparent background"),
    N_ ("Leave the background transparent instead of white") },
  { "dpi", SCOPE_SETTING_INTEGER, N_ ("Resolution"),
    N_ ("Dots per inch in a PNG; 0 for 300, or less if the figure is huge"), N_ ("DPI"),
    .range = { 0, 4800 }, .steps = { 300, 50 } },
  { "members", SCOPE_SETTING_SWITCH, N_ ("List members"),
    N_ ("Give each member a row of its own in a TSV"), .usual = TRUE },
  { "area", SCOPE_SETTING_TEXT, N_ ("Area"),
    N_ ("A part of an ontology graph, as LEFT,TOP,RIGHT,BOTTOM from 0 to 1"), N_ ("L,T,R,B") },

  /* The window remembers it. On the command line, a file's extension says it. */
  { "format", SCOPE_SETTING_CHOICE, NULL, NULL, .choices = formats,
    .flags = SCOPE_SETTING_NO_FLAG },
  { NULL },
};

static void
scope_export_class_init (ScopeExportClass *klass)
{
  scope_settings_class_install (klass, setting_table);
}

static void
scope_export_init (ScopeExport *self)
{
}

ScopeSettings *
scope_export_new (void)
{
  return g_object_new (SCOPE_TYPE_EXPORT, NULL);
}

ScopeExportFormat
scope_export_format_for_name (const char *name)
{
  const char *dot = strrchr (name, '.');

  for (guint format = SCOPE_EXPORT_PNG; dot != NULL && format < G_N_ELEMENTS (extensions); format++)
    if (g_ascii_strcasecmp (dot, extensions[format]) == 0)
      return format;
  return SCOPE_EXPORT_UNKNOWN;
}

const char *
scope_export_format_get_extension (ScopeExportFormat format)
{
  return extensions[format];
}

void
scope_export_set_area (ScopeSettings *self, const ScopeScene *scene, const ScopeRect *area)
{
  ScopeRect page = scope_scene_get_bounds (scene);
  ScopeRect part = scope_rect_intersection (page, area != NULL ? *area : page);
  const double fractions[] = { (part.left - page.left) / scope_rect_width (page),
                               (part.top - page.top) / scope_rect_height (page),
                               (part.right - page.left) / scope_rect_width (page),
                               (part.bottom - page.top) / scope_rect_height (page) };
  g_autoptr (GString) text = g_string_new (NULL);
  char number[G_ASCII_DTOSTR_BUF_SIZE];

  for (guint i = 0; i < G_N_ELEMENTS (fractions); i++)
    g_string_append_printf (text, "%s%s", i > 0 ? "," : "",
                            g_ascii_dtostr (number, sizeof number, CLAMP (fractions[i], 0, 1)));
  g_object_set (self, "area", area != NULL ? text->str : NULL, NULL);
}

static const char *
get_text (ScopeSettings *self, const char *name)
{
  const char *text = scope_settings_get_string (self, name);

  return text != NULL && *text != '\0' ? text : NULL;
}

ScopePage
scope_export_get_page (ScopeSettings *self)
{
  return (ScopePage){
    .width = scope_settings_get_double (self, "width") * SCOPE_PT_PER_MM,
    .height = scope_settings_get_double (self, "height") * SCOPE_PT_PER_MM,
    .font_size = scope_settings_get_double (self, "font-size"),
    .font = get_text (self, "font"),
    .title = get_text (self, "title"),
    .is_cropped = get_text (self, "area") != NULL,
  };
}

ScopeFigure *
scope_export_arrange (ScopeSettings *self,
                      ScopeFigure *figure,
                      ScopeProgress *progress,
                      GError **error)
{
  ScopePage page;

  g_return_val_if_fail (SCOPE_IS_SETTINGS (self), NULL);
  g_return_val_if_fail (SCOPE_IS_FIGURE (figure), NULL);

  page = scope_export_get_page (self);
  return scope_figure_arrange (figure, &page, progress, error);
}

gboolean
scope_export_parse_area (const char *text, ScopeRect *area, GError **error)
{
  g_auto (GStrv) parts = scope_format_split (text != NULL && *text != '\0' ? text : "0,0,1,1");
  gboolean valid = g_strv_length (parts) == 4;
  double at[4] = { 0 };

  for (guint i = 0; valid && i < G_N_ELEMENTS (at); i++)
    {
      char *end;

      at[i] = g_ascii_strtod (parts[i], &end);
      valid = *end == '\0' && at[i] >= 0 && at[i] <= 1 && (i < 2 || at[i] > at[i - 2]);
    }

  *area = (ScopeRect){ at[0], at[1], at[2], at[3] };
  if (!valid)
    g_set_error (error, SCOPE_ERROR, SCOPE_ERROR_SETTING,
                 _ ("“%s” is not an area. Give LEFT,TOP,RIGHT,BOTTOM from 0 to 1."), text);
  return valid;
}

static ScopeScene *
cut_area (ScopeSettings *self, ScopeScene *scene, GError **error)
{
  ScopeRect page = scope_scene_get_bounds (scene);
  ScopeRect area;

  if (scope_scene_get_footer (scene) == NULL)
    return scope_scene_ref (scene);
  if (!scope_export_parse_area (scope_settings_get_string (self, "area"), &area, error))
    return NULL;

  return scope_flatten_page (scene,
                             scope_rect_make (page.left + area.left * scope_rect_width (page),
                                              page.top + area.top * scope_rect_height (page),
                                              scope_rect_width (area) * scope_rect_width (page),
                                              scope_rect_height (area) * scope_rect_height (page)));
}

ScopeScene *
scope_export_make_page (ScopeSettings *self, ScopeFigure *figure, GError **error)
{
  g_autoptr (ScopeFigure) arranged = scope_export_arrange (self, figure, NULL, error);

  return arranged != NULL ? cut_area (self, scope_figure_get_scene (arranged), error) : NULL;
}

static double
get_most_height (const ScopePage *page)
{
  return page->height > 0 ? page->height : SCOPE_MAX_PAGE_SIDE_PT;
}

/* It is 1 for a scene that fits its page. */
static double
get_zoom (ScopeSettings *self, const ScopeScene *scene)
{
  ScopePage page = scope_export_get_page (self);
  double width = scope_rect_width (scope_scene_get_bounds (scene));
  double height = scope_rect_height (scope_scene_get_bounds (scene));
  double zoom = page.width > 0 ? page.width / width : MIN (1, SCOPE_MAX_PAGE_SIDE_PT / width);

  if (scope_scene_get_scrolling (scene) != SCOPE_SCROLLS_NEVER)
    return zoom;
  return MIN (zoom, get_most_height (&page) / height);
}

ScopePagination *
scope_export_make_sheets (ScopeSettings *self, ScopeScene *scene)
{
  ScopePage page;

  g_return_val_if_fail (SCOPE_IS_SETTINGS (self), NULL);
  g_return_val_if_fail (scene != NULL, NULL);

  page = scope_export_get_page (self);
  return scope_pagination_new (scene, get_zoom (self, scene), get_most_height (&page));
}

ScopePoint
scope_export_get_page_size (ScopeSettings *self, const ScopeScene *scene)
{
  ScopeRect page = scope_scene_get_bounds (scene);
  double mm_per_unit = get_zoom (self, scene) / SCOPE_PT_PER_MM;

  return (ScopePoint){ mm_per_unit * scope_rect_width (page),
                       mm_per_unit * scope_rect_height (page) };
}

char *
scope_export_dup_height_note (ScopeSettings *self,
                              const ScopeScene *scene,
                              ScopeExportFormat format)
{
  double most_mm;
  double height_mm;

  g_return_val_if_fail (SCOPE_IS_SETTINGS (self), NULL);
  g_return_val_if_fail (scene != NULL || format == SCOPE_EXPORT_TSV, NULL);

  most_mm = scope_settings_get_double (self, "height");
  if (most_mm == 0 || (format != SCOPE_EXPORT_PNG && format != SCOPE_EXPORT_SVG))
    return NULL;

  height_mm = scope_export_get_page_size (self, scene).y;
  if (height_mm < most_mm + HEIGHT_TOLERANCE_MM)
    return NULL;
  return g_strdup_printf (_ ("The picture is %s mm tall, and not %s at most, as only a PDF can "
                             "continue a list on further pages."),
                          scope_format_size (ceil (height_mm)).text,
                          scope_format_size (most_mm).text);
}

gboolean
scope_export_get_image_size (ScopeSettings *self,
                             const ScopeScene *scene,
                             ScopeImageSize *size,
                             GError **error)
{
  ScopePoint mm;
  double dpi;
  double width;
  double height;

  g_return_val_if_fail (SCOPE_IS_SETTINGS (self), FALSE);
  g_return_val_if_fail (scene != NULL, FALSE);
  g_return_val_if_fail (size != NULL, FALSE);

  mm = scope_export_get_page_size (self, scene);
  dpi = scope_settings_get_int (self, "dpi");
  if (dpi == 0)
    {
      dpi = MM_PER_INCH * MIN (sqrt (USUAL_MOST_PIXELS / (mm.x * mm.y)),
                               SCOPE_MAX_IMAGE_SIDE_PX / MAX (mm.x, mm.y));
      dpi = floor (CLAMP (dpi, 1, USUAL_DPI));
    }

  width = MAX (1, round (mm.x / MM_PER_INCH * dpi));
  height = MAX (1, round (mm.y / MM_PER_INCH * dpi));

  if (MAX (width, height) > SCOPE_MAX_IMAGE_SIDE_PX || width * height > SCOPE_MAX_IMAGE_PIXELS)
    {
      g_set_error (
          error, SCOPE_ERROR, SCOPE_ERROR_LIMIT,
          _ ("An image of %s × %s pixels is too large. Lower the width or the resolution."),
          scope_format_size (width).text, scope_format_size (height).text);
      return FALSE;
    }

  *size = (ScopeImageSize){ (int) width, (int) height, (int) dpi };
  return TRUE;
}

GBytes *
scope_export_to_bytes (ScopeSettings *self,
                       ScopeFigure *figure,
                       ScopeExportFormat format,
                       ScopeProgress *progress,
                       GError **error)
{
  gboolean is_table;
  gboolean transparent;
  g_autoptr (ScopeScene) scene = NULL;
  ScopeImageSize size;

  g_return_val_if_fail (SCOPE_IS_SETTINGS (self), NULL);
  g_return_val_if_fail (SCOPE_IS_FIGURE (figure), NULL);

  is_table = scope_figure_get_scene (figure) == NULL;
  transparent = scope_settings_get_int (self, "transparent");
  scope_progress_begin (progress, _ ("Exporting"));

  if (format == SCOPE_EXPORT_TSV)
    return scope_figure_to_table (figure, scope_settings_get_int (self, "members"));

  if (format == SCOPE_EXPORT_UNKNOWN || is_table)
    {
      g_set_error_literal (error, SCOPE_ERROR, SCOPE_ERROR_SETTING,
                           is_table ? _ ("A table can only be written as .tsv")
                                    : _ ("The file’s name must end in .png, .svg, .pdf or .tsv"));
      return NULL;
    }

  scene = scope_export_make_page (self, figure, error);
  if (scene == NULL)
    return NULL;

  if (format == SCOPE_EXPORT_SVG)
    return scope_svg_write (scene, get_zoom (self, scene), transparent);
  if (format == SCOPE_EXPORT_PDF)
    {
      g_autoptr (ScopePagination) sheets = scope_export_make_sheets (self, scene);

      return scope_pdf_write (sheets, transparent, error);
    }
  return scope_export_get_image_size (self, scene, &size, error)
             ? scope_png_write (scene, size, transparent, progress, error)
             : NULL;
}

gboolean
scope_export_to_file (ScopeSettings *self,
                      ScopeFigure *figure,
                      GFile *file,
                      ScopeProgress *progress,
                      GError **error)
{
  g_autofree char *name = NULL;
  g_autoptr (GBytes) bytes = NULL;

  g_return_val_if_fail (SCOPE_IS_SETTINGS (self), FALSE);
  g_return_val_if_fail (SCOPE_IS_FIGURE (figure), FALSE);
  g_return_val_if_fail (G_IS_FILE (file), FALSE);

  name = g_file_get_basename (file);
  bytes = scope_export_to_bytes (self, figure, scope_export_format_for_name (name), progress,
                                 error);
  return bytes != NULL && scope_progress_check (progress, error) &&
         scope_save_bytes (file, bytes, error);
}
