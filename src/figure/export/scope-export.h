#pragma once

#include "figure/export/scope-pagination.h"
#include "figure/export/scope-png.h"
#include "figure/scope-figure.h"

/* Cairo paints no wider, and PDF readers open no page beyond 200 inches. */
#define SCOPE_MAX_IMAGE_SIDE_PX 32767
#define SCOPE_MAX_IMAGE_PIXELS 400000000
#define SCOPE_MAX_PAGE_SIDE_PT 14400

typedef enum
{
  SCOPE_EXPORT_UNKNOWN,
  SCOPE_EXPORT_PNG,
  SCOPE_EXPORT_SVG,
  SCOPE_EXPORT_PDF,
  SCOPE_EXPORT_TSV,
} ScopeExportFormat;

/* The page's settings "width", "height", "font-size", "font" and "title"; and "transparent", "dpi",
 * "members", "area" and "format". */
#define SCOPE_TYPE_EXPORT (scope_export_get_type ())
G_DECLARE_FINAL_TYPE (ScopeExport, scope_export, SCOPE, EXPORT, ScopeSettings)

ScopeSettings *scope_export_new (void);

/* By extension, in any letter case. */
ScopeExportFormat scope_export_format_for_name (const char *name);
const char *scope_export_format_get_extension (ScopeExportFormat format);

/* Its texts are borrowed from the settings. */
ScopePage scope_export_get_page (ScopeSettings *self);

/* The figure on that page, whose notes say what is left out. The functions below arrange a figure
 * by themselves. */
ScopeFigure *scope_export_arrange (ScopeSettings *self,
                                   ScopeFigure *figure,
                                   ScopeProgress *progress,
                                   GError **error);

/* What goes on paper: the arranged figure's scene, or the chosen area of an elastic one. */
ScopeScene *scope_export_make_page (ScopeSettings *self, ScopeFigure *figure, GError **error);

/* Chooses an area of a scene, or with NULL all of it. */
void scope_export_set_area (ScopeSettings *self, const ScopeScene *scene, const ScopeRect *area);

/* Reads a text of the setting "area" as fractions of a scene. NULL and "" are all of it. */
gboolean scope_export_parse_area (const char *text, ScopeRect *area, GError **error);

/* The pages that a PDF or a printer gives it. */
ScopePagination *scope_export_make_sheets (ScopeSettings *self, ScopeScene *scene);

/* Its size on paper as one picture, in millimetres. */
ScopePoint scope_export_get_page_size (ScopeSettings *self, const ScopeScene *scene);

/* A sentence that says that the picture will be taller than was asked, or NULL if it will not. */
char *scope_export_dup_height_note (ScopeSettings *self,
                                    const ScopeScene *scene,
                                    ScopeExportFormat format);

/* Fails beyond the limits. Unless a resolution is set it is 300 dpi, or less for a huge figure. */
gboolean scope_export_get_image_size (ScopeSettings *self,
                                      const ScopeScene *scene,
                                      ScopeImageSize *size,
                                      GError **error);

GBytes *scope_export_to_bytes (ScopeSettings *self,
                               ScopeFigure *figure,
                               ScopeExportFormat format,
                               ScopeProgress *progress,
                               GError **error);

/* The format follows the file's extension. */
gboolean scope_export_to_file (ScopeSettings *self,
                               ScopeFigure *figure,
                               GFile *file,
                               ScopeProgress *progress,
                               GError **error);
