#pragma once

#include <glib.h>

/* The cells in the workbook stream of an .xls, in BIFF5 or BIFF8 ([MS-XLS]). */

typedef enum
{
  SCOPE_BIFF_FORMULA = 0x0006,
  SCOPE_BIFF_EOF = 0x000a,
  SCOPE_BIFF_DATE_1904 = 0x0022,
  SCOPE_BIFF_FILE_PASS = 0x002f,
  SCOPE_BIFF_CONTINUE = 0x003c,
  SCOPE_BIFF_CODE_PAGE = 0x0042,
  SCOPE_BIFF_BOUND_SHEET = 0x0085,
  SCOPE_BIFF_MUL_RK = 0x00bd,
  SCOPE_BIFF_RICH_LABEL = 0x00d6,
  SCOPE_BIFF_XF = 0x00e0,
  SCOPE_BIFF_MERGE_CELLS = 0x00e5,
  SCOPE_BIFF_SST = 0x00fc,
  SCOPE_BIFF_LABEL_SST = 0x00fd,
  SCOPE_BIFF_NUMBER = 0x0203,
  SCOPE_BIFF_LABEL = 0x0204,
  SCOPE_BIFF_BOOL_ERR = 0x0205,
  SCOPE_BIFF_STRING = 0x0207,
  SCOPE_BIFF_ROW = 0x0208,
  SCOPE_BIFF_RK = 0x027e,
  SCOPE_BIFF_FORMAT = 0x041e,
  SCOPE_BIFF_BOF = 0x0809,
} ScopeBiffType;

typedef enum
{
  SCOPE_BIFF_CELL_NUMBER,
  SCOPE_BIFF_CELL_DATE, /* its number counts days */
  SCOPE_BIFF_CELL_TEXT,
  SCOPE_BIFF_CELL_ERROR,  /* its text names the error */
  SCOPE_BIFF_CELL_UNREAD, /* a formula whose text is absent */
} ScopeBiffCellKind;

/* A cell with a value. That of a formula is its stored result. */
typedef struct
{
  double number;
  const char *text;
  guint16 row; /* from 0, as is the column */
  guint16 column;
  ScopeBiffCellKind kind;
} ScopeBiffCell;

/* A cell that is merged with others. Its rows and its first column count from 0. */
typedef struct
{
  guint16 first_row;
  guint16 last_row;
  guint16 column;
} ScopeBiffMerge;

typedef struct
{
  const char *name;
  guint32 offset; /* of its records in the stream */
  gboolean is_worksheet;
  gboolean is_hidden;
  GArray *cells; /* of ScopeBiffCell, in reading order and each once */
  GHashTable *hidden_rows;
  GArray *merges; /* of ScopeBiffMerge */
} ScopeBiffSheet;

typedef struct
{
  gboolean is_encrypted;
  gboolean counts_from_1904;
  GArray *sheets;      /* of ScopeBiffSheet */
  GStringChunk *texts; /* holds the names and the texts, in UTF-8 */
} ScopeBiff;

/* Returns NULL if the stream is damaged. Of an encrypted one, nothing else is read. */
ScopeBiff *scope_biff_read (const GByteArray *stream);
void scope_biff_free (ScopeBiff *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeBiff, scope_biff_free)
