#include "figure/scene/scope-icon.h"

#define CURVE_STEPS 6
#define CIRCLE_STEPS 20

/* In a square of side 100: M moves, L draws a line, Q a quadratic curve and O a circle. */
typedef struct
{
  const char *names;
  const char *filled;
  const char *stroked;
} Drawing;

static const Drawing pictograms[] = {
  { "heart|cardio", "M50 88 Q4 54 12 28 Q28 4 50 30 Q72 4 88 28 Q96 54 50 88", "" },
  { "blood", "M50 8 Q84 52 78 70 Q72 92 50 92 Q28 92 22 70 Q16 52 50 8", "" },
  { "brain|nerve|nervous",
    "M14 58 Q2 34 26 26 Q34 8 54 18 Q78 10 82 32 Q100 48 84 64 Q76 74 64 68 L66 90 L54 90 L48 66 "
    "Q26 74 14 58",
    "" },
  { "mind|psy|psychiatric", "", "M50 10 L50 90 M18 20 Q16 62 50 62 Q84 62 82 20" },
  { "eye|vision", "M4 50 Q50 0 96 50 Q50 100 4 50 O50 50 19 O50 50 9", "" },
  { "ear|hearing", "",
    "M26 40 Q28 12 54 12 Q82 16 76 46 Q60 62 58 78 Q48 96 32 80 M46 44 Q52 28 60 40" },
  { "nose", "", "M56 10 L26 68 Q28 82 48 78 Q60 86 72 72" },
  { "mouth|tooth", "M20 30 Q20 6 50 18 Q80 6 80 30 L68 90 L50 56 L32 90", "" },
  { "lung|respiratory", "M42 30 Q8 26 8 88 L42 76 M58 30 Q92 26 92 88 L58 76", "M50 8 L50 40" },
  { "stomach|digestive",
    "M36 6 L50 6 L52 26 Q90 14 88 52 Q82 92 40 82 L24 76 L22 92 L10 92 Q6 58 34 62 Q52 56 40 34",
    "" },
  { "liver|hepatic", "M6 44 Q10 18 48 22 L96 26 Q84 54 52 60 L12 84", "" },
  { "kidney|renal", "M56 8 Q18 6 18 50 Q18 94 56 92 Q78 86 68 66 Q44 50 68 34 Q78 14 56 8",
    "M62 50 Q84 52 84 88" },
  { "bladder|urinary", "O50 48 29", "M30 30 L18 8 M70 30 L82 8 M50 70 L50 94" },
  { "male|genital", "", "O40 60 24 M58 42 L86 14 M60 14 L86 14 L86 40" },
  { "female", "", "O50 34 23 M50 58 L50 96 M32 78 L68 78" },
  { "pregnancy", "O44 14 11 M34 28 L52 28 L56 42 Q92 60 58 78 L54 96 L34 96", "" },
  { "breast|breastfeeding", "M26 6 L40 6 Q46 34 76 52 L86 58 L76 64 Q64 86 38 80 L38 94 L26 94",
    "" },
  { "skin", "M8 56 L92 56 L92 86 L8 86", "M26 56 L32 22 M50 56 L56 22 M74 56 L80 22" },
  { "bone|joint", "O16 68 11 O32 84 11 O68 16 11 O84 32 11", "M24 76 L76 24" },
  { "muscle", "M8 84 L20 14 L44 10 L46 28 L34 30 L36 58 Q64 26 92 56 L92 80 Q50 94 8 84", "" },
  { "endocrine|thyroid", "M50 54 Q30 50 22 12 Q0 60 22 86 L50 74 L78 86 Q100 60 78 12 Q70 50 50 54",
    "" },
  { "metabolism|nutrition", "", "M50 12 L83 31 L83 69 L50 88 L17 69 L17 31 L50 12" },
  { "allergy|immune", "", "M50 92 L50 52 L22 16 M50 52 L78 16 M10 38 L26 58 M90 38 L74 58" },
  { "age", "M20 8 L80 8 L54 50 L80 92 L20 92 L46 50", "" },
  { "child", "O50 28 20", "M24 60 L76 60 M50 50 L50 72 L34 92 M50 72 L66 92" },
  { "body|general", "O50 14 12", "M18 38 L82 38 M50 32 L50 62 L32 94 M50 62 L68 94" },
  { "drug|treatment", "O50 50 38 M22 46 L78 46 L78 54 L22 54", "" },
};

static const Drawing modifiers[] = {
  { "increase|hyper", "M50 6 L94 84 L6 84", "" },
  { "decrease|hypo", "M50 94 L94 16 L6 16", "" },
  { "infection", "O26 32 20 O74 32 20 O50 74 20", "" },
  { "tumour|tumor",
    "M50 2 L62 30 L94 24 L74 50 L94 76 L62 70 L50 98 L38 70 L6 76 L26 50 L6 24 L38 30", "" },
  { "inflammation", "M54 2 Q104 66 68 96 Q56 60 34 96 Q0 66 28 30 L40 48", "" },
  { "pain", "M68 0 L16 58 L46 58 L32 100 L86 38 L56 38", "" },
  { "vessel", "O50 50 44 O50 50 22", "" },
};

static ScopePoint
read_point (char **cursor, ScopeRect square)
{
  double x = g_ascii_strtod (*cursor, cursor);
  double y = g_ascii_strtod (*cursor, cursor);

  return scope_point_step ((ScopePoint){ square.left, square.top }, (ScopePoint){ x, y },
                           scope_rect_width (square) / 100);
}

static void
step_to (ScopeScene *scene, gboolean moves, ScopePoint point)
{
  scope_scene_step (scene, moves ? SCOPE_STEP_MOVE : SCOPE_STEP_LINE, point.x, point.y);
}

static void
trace (ScopeScene *scene, const char *path, ScopeRect square)
{
  ScopePoint pen = { 0 };

  for (char *cursor = (char *) path; *cursor != '\0'; cursor += *cursor == ' ')
    {
      char command = *cursor++;
      ScopePoint first = read_point (&cursor, square);
      ScopePoint end = command == 'Q' ? read_point (&cursor, square) : first;
      double radius = command == 'O'
                          ? g_ascii_strtod (cursor, &cursor) * scope_rect_width (square) / 100
                          : 0;

      for (guint i = 0; command == 'O' && i <= CIRCLE_STEPS; i++)
        step_to (scene, i == 0,
                 scope_point_step (first, scope_point_at_angle (2 * G_PI * i / CIRCLE_STEPS),
                                   radius));

      for (guint i = 1; command == 'Q' && i < CURVE_STEPS; i++)
        {
          double t = i / (double) CURVE_STEPS;

          step_to (scene, FALSE,
                   scope_point_mix (scope_point_mix (pen, first, t),
                                    scope_point_mix (first, end, t), t));
        }

      if (command != 'O')
        step_to (scene, command == 'M', end);
      pen = end;
    }
}

static void
draw (ScopeScene *scene, const Drawing *drawing, ScopeRect square, ScopeColor color)
{
  trace (scene, drawing->filled, square);
  scope_scene_add_path (scene, &(ScopeStyle){ .fill = color });
  trace (scene, drawing->stroked, square);
  scope_scene_add_path (scene, &(ScopeStyle){ .stroke = color,
                                              .line_width = scope_rect_width (square) * 0.12 });
}

static gboolean
has_part (char **parts, const char *names)
{
  g_auto (GStrv) words = g_strsplit (names, "|", -1);

  for (guint i = 0; words[i] != NULL; i++)
    if (g_strv_contains ((const char *const *) parts, words[i]))
      return TRUE;
  return FALSE;
}

double
scope_icon_get_side (const ScopeScene *scene)
{
  return 1.8 * scope_scene_get_page (scene)->font_size;
}

void
scope_icon_draw (ScopeScene *scene, const char *code, ScopePoint center, gboolean grey)
{
  static const ScopeColor colors[][3] = { { 0xd32f2fffU, 0xe8830cffU, 0x7a4a25ffU },
                                          { 0x1c1c1cffU, 0x8c8c8cffU, 0x555555ffU } };
  g_autofree char *lower = g_ascii_strdown (code, -1);
  g_auto (GStrv) parts = g_strsplit_set (lower, "- ", -1);
  ScopeColor color = colors[grey][has_part (parts, "risk") ? 1 : has_part (parts, "past") ? 2 : 0];
  gboolean round = has_part (parts, "physio|normal");
  double side = scope_icon_get_side (scene);
  double inner = side * (round ? 0.68 : 0.76);
  double badge = side * 0.46;
  ScopePoint corner = { center.x + side * 0.45, center.y - side * 0.33 };
  guint found = 0;

  scope_scene_add_rect (scene, scope_rect_around (center, side, side),
                        &(ScopeStyle){ .fill = color,
                                       .stroke = SCOPE_COLOR_PAPER,
                                       .line_width = 0.5,
                                       .radius = round ? side / 2 : 1.5 });

  while (found < G_N_ELEMENTS (pictograms) && !has_part (parts, pictograms[found].names))
    found++;
  if (found < G_N_ELEMENTS (pictograms))
    draw (scene, &pictograms[found], scope_rect_around (center, inner, inner), SCOPE_COLOR_PAPER);

  for (guint i = 0, n_drawn = 0; i < G_N_ELEMENTS (modifiers) && n_drawn < 2; i++)
    if (has_part (parts, modifiers[i].names))
      {
        ScopePoint place = { corner.x, corner.y + n_drawn++ * side * 0.66 };

        scope_scene_add_rect (scene, scope_rect_around (place, badge, badge),
                              &(ScopeStyle){ .fill = SCOPE_COLOR_PAPER,
                                             .stroke = color,
                                             .line_width = 0.4,
                                             .radius = badge / 2 });
        draw (scene, &modifiers[i], scope_rect_around (place, badge * 0.7, badge * 0.7), color);
      }
}
