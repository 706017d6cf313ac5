#include "io/tables/scope-attribute-reader.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/util/scope-color-name.h"
#include "io/cells/scope-boolean-cell.h"
#include "io/scope-text.h"

#define UNKNOWN_WORDS                                                                              \
  "|unknown|notknown|frequencynotknown|postmarketing|na|n/a|?|inconnu|inconnue|indéterminée"

ScopeAttribute
scope_attribute_for_name (const char *name)
{
  static const char *const names[] = {
    [SCOPE_ATTRIBUTE_CATEGORY] = "category|type|kind|propertytype|catégorie",
    [SCOPE_ATTRIBUTE_ELEMENT_GROUP] =
        "elementgroup|drugclass|class|druggroup|pharmacologicalclass|family|classe",
    [SCOPE_ATTRIBUTE_SET_GROUP] = "setgroup|systemorganclass|soc|organclass|organ|system",
    [SCOPE_ATTRIBUTE_CODE] = "code|icd10|icd|icd10code|meddra|meddracode|cim10",
    [SCOPE_ATTRIBUTE_ICON] = "icon|vcm|vcmicon|icône",
    [SCOPE_ATTRIBUTE_PARTIAL] = "partial|level|unadvised|relative|membership|niveau",
    [SCOPE_ATTRIBUTE_SERIOUS] = "serious|seriousness|severity|grave|gravité",
    [SCOPE_ATTRIBUTE_FREQUENCY] = "frequency|freq|incidence|fréquence",
    [SCOPE_ATTRIBUTE_NOTE] = "note|notes|comment|remark|remarque",
    [SCOPE_ATTRIBUTE_AGE] = "age|agerange|ages|âge",
    [SCOPE_ATTRIBUTE_COLOR] = "colour|color|couleur",
  };
  ScopeAttribute attribute = 0;

  while (attribute < SCOPE_N_ATTRIBUTES && !scope_text_is_one_of (name, names[attribute]))
    attribute++;
  return attribute;
}

/* Takes the number at the cursor, with a decimal point or comma; NAN if there is none. */
static double
take_number (const char **cursor)
{
  gsize length = strspn (*cursor += strspn (*cursor, " "), "0123456789.,");
  g_autofree char *text = g_strndup (*cursor, length);
  double number;

  *cursor += length;
  *cursor += strspn (*cursor, " ");
  return scope_text_to_number (text, &number) ? number : NAN;
}

/* "1/10,000" has a thousands separator, where "0,5%" has a decimal comma. */
static double
take_denominator (const char **cursor)
{
  double number = 0;

  for (; g_ascii_isdigit (**cursor) ||
         (**cursor != '\0' && strchr (",. ", **cursor) != NULL && g_ascii_isdigit ((*cursor)[1]));
       ++*cursor)
    number = g_ascii_isdigit (**cursor) ? 10 * number + g_ascii_digit_value (**cursor) : number;
  return number;
}

/* The highest of the numbers in "2.1%", "1-5%", "< 1%", "≥1/100 to <1/10" or "0.03". */
static gboolean
parse_incidence (const char *text, ScopeFrequency *frequency)
{
  gboolean in_percent = strchr (text, '%') != NULL;
  double highest = -1;

  for (const char *cursor = text; *(cursor += strcspn (cursor, "0123456789.")) != '\0';)
    {
      const char *before = cursor;
      double share = take_number (&cursor) / (in_percent ? 100 : 1);

      while (before > text && before[-1] == ' ')
        before--;
      if (*cursor == '/' && ++cursor != NULL)
        share /= take_denominator (&cursor);
      highest = fmax (highest, share * (before > text && before[-1] == '<' ? 0.999 : 1));
    }

  *frequency = SCOPE_FREQUENCY_VERY_RARE;
  for (guint i = 0; i < 4; i++)
    *frequency += highest * pow (10, 4 - i) > 1 - 1e-9;
  return highest >= 0 && highest <= 1;
}

static gboolean
parse_frequency (const char *text, ScopeFrequency *frequency)
{
  static const char *const words[] = {
    UNKNOWN_WORDS,
    "veryrare|trèsrare",
    "rare",
    "infrequent|uncommon|occasional|peufréquent",
    "frequent|common|fréquent",
    "veryfrequent|verycommon|trèsfréquent",
  };
  g_auto (GStrv) parts = g_strsplit_set (text, "|;", -1);
  gboolean understood = TRUE;

  for (char **part = parts; *part != NULL; part++)
    {
      g_autofree char *word = g_strndup (*part, strcspn (*part, "("));
      ScopeFrequency band = SCOPE_FREQUENCY_UNKNOWN;

      while (band < G_N_ELEMENTS (words) && !scope_text_is_one_of (word, words[band]))
        band++;

      if (band < G_N_ELEMENTS (words) || parse_incidence (*part, &band))
        *frequency = MAX (*frequency, band);
      else
        understood = FALSE;
    }

  return understood;
}

/* "0-18", "<18", ">65" or "65+", in years. */
static gboolean
parse_ages (const char *text, ScopeMembership *membership)
{
  const char *cursor = text + strcspn (text, "0123456789");
  gboolean under = *text == '<' || g_str_has_prefix (text, "≤") || g_str_has_prefix (text, "under");
  gboolean over = *text == '>' || g_str_has_prefix (text, "≥") || g_str_has_prefix (text, "over") ||
                  strchr (text, '+') != NULL;
  double first = take_number (&cursor);
  double second;

  cursor += strcspn (cursor, "0123456789");
  second = take_number (&cursor);
  if (strstr (text, "mo") != NULL || strstr (text, "week") != NULL || strstr (text, "day") != NULL)
    return FALSE;

  membership->age_from = under ? 0 : first;
  membership->age_to = under ? first : over ? SCOPE_OLDEST_AGE : second;
  if (membership->age_from < membership->age_to && membership->age_to <= 2 * SCOPE_OLDEST_AGE)
    return TRUE;

  membership->age_from = membership->age_to = 0;
  return FALSE;
}

static ScopeBooleanCell
parse_choice (const char *text, const char *yes, const char *no)
{
  if (scope_text_is_one_of (text, UNKNOWN_WORDS))
    return SCOPE_BOOLEAN_CELL_MISSING;
  return scope_text_is_one_of (text, yes)  ? SCOPE_BOOLEAN_CELL_YES
         : scope_text_is_one_of (text, no) ? SCOPE_BOOLEAN_CELL_NO
                                           : scope_boolean_cell_parse (text);
}

static gboolean
parse_membership (ScopeAttributes *attributes,
                  ScopeAttribute attribute,
                  const char *text,
                  ScopeMembership *membership)
{
  ScopeBooleanCell mark = SCOPE_BOOLEAN_CELL_BLANK;

  if (attribute == SCOPE_ATTRIBUTE_FREQUENCY)
    return parse_frequency (text, &membership->frequency);
  if (attribute == SCOPE_ATTRIBUTE_AGE)
    return parse_ages (text, membership);
  if (attribute == SCOPE_ATTRIBUTE_COLOR)
    return scope_color_parse (text, &membership->color);

  if (attribute == SCOPE_ATTRIBUTE_NOTE)
    {
      membership->note = scope_attributes_keep (attributes, text);
    }
  else if (attribute == SCOPE_ATTRIBUTE_PARTIAL)
    {
      mark = parse_choice (
          text, "partial|unadvised|relative|semi|caution|precaution|notrecommended|déconseillé",
          "absolute|full|contraindicated|absolue");
      membership->partial = mark == SCOPE_BOOLEAN_CELL_YES;
    }
  else
    {
      mark = parse_choice (text, "serious|severe|grave",
                           "notserious|nonserious|mild|moderate|minor|nongrave");
      membership->seriousness = mark == SCOPE_BOOLEAN_CELL_YES  ? SCOPE_SERIOUS
                                : mark == SCOPE_BOOLEAN_CELL_NO ? SCOPE_NOT_SERIOUS
                                                                : SCOPE_SERIOUSNESS_UNKNOWN;
    }

  return mark != SCOPE_BOOLEAN_CELL_OTHER;
}

/* The first value stands, and one that contradicts it is reported. */
static const char *
settle (ScopeAttributeReader *self,
        ScopeAttribute attribute,
        const char *old,
        const char *const *values,
        guint line)
{
  const char *value = scope_attributes_keep (self->sets->attributes, values[attribute]);

  if (old != NULL && value != NULL && value != old)
    scope_warning_group_add (&self->odd[attribute], line, _ ("“%s” on line %u"), value, line);
  return old != NULL ? old : value;
}

void
scope_attribute_reader_add (ScopeAttributeReader *self,
                            guint set,
                            guint element,
                            const char *const values[SCOPE_N_ATTRIBUTES],
                            guint line)
{
  ScopeMembership membership = { 0 };
  ScopeSetAttributes *of_set;
  ScopeAttributes *attributes;

  if (self->sets->attributes == NULL)
    self->sets->attributes = scope_attributes_new ();
  attributes = self->sets->attributes;

  of_set = scope_attributes_edit_set (attributes, set);
  of_set->category = scope_attributes_keep (attributes, values[SCOPE_ATTRIBUTE_CATEGORY]);
  of_set->group = settle (self, SCOPE_ATTRIBUTE_SET_GROUP, of_set->group, values, line);
  of_set->code = settle (self, SCOPE_ATTRIBUTE_CODE, of_set->code, values, line);
  of_set->icon = settle (self, SCOPE_ATTRIBUTE_ICON, of_set->icon, values, line);
  scope_attributes_set_element_group (
      attributes, element,
      settle (self, SCOPE_ATTRIBUTE_ELEMENT_GROUP,
              scope_attributes_get_element_group (attributes, element), values, line));

  for (ScopeAttribute attribute = SCOPE_ATTRIBUTE_PARTIAL; attribute < SCOPE_N_ATTRIBUTES;
       attribute++)
    if (values[attribute] != NULL && *values[attribute] != '\0' &&
        !parse_membership (attributes, attribute, values[attribute], &membership))
      scope_warning_group_add (&self->odd[attribute], line, _ ("“%s” on line %u"),
                               values[attribute], line);

  scope_attributes_add_membership (attributes, set, element, &membership);
}

void
scope_attribute_reader_end (ScopeAttributeReader *self)
{
  static const char *const troubles[] = {
    [SCOPE_ATTRIBUTE_ELEMENT_GROUP] = N_ ("classes that contradict an earlier one"),
    [SCOPE_ATTRIBUTE_SET_GROUP] = N_ ("organ classes that contradict an earlier one"),
    [SCOPE_ATTRIBUTE_CODE] = N_ ("codes that contradict an earlier one"),
    [SCOPE_ATTRIBUTE_ICON] = N_ ("icons that contradict an earlier one"),
    [SCOPE_ATTRIBUTE_PARTIAL] = N_ ("levels that were not understood"),
    [SCOPE_ATTRIBUTE_SERIOUS] = N_ ("values of seriousness that were not understood"),
    [SCOPE_ATTRIBUTE_FREQUENCY] = N_ ("frequencies that were not understood"),
    [SCOPE_ATTRIBUTE_AGE] = N_ ("age ranges that were not understood"),
    [SCOPE_ATTRIBUTE_COLOR] = N_ ("colours that were not understood"),
  };

  for (ScopeAttribute attribute = 0; attribute < SCOPE_N_ATTRIBUTES; attribute++)
    {
      if (self->odd[attribute].count > 0)
        scope_diagnostics_warn_of (self->diagnostics, &self->odd[attribute],
                                   _ (troubles[attribute]));
      scope_warning_group_clear (&self->odd[attribute]);
    }
}
