#pragma once

#include "io/cells/scope-table-region.h"

/* Programs respell headings: R turns "Adjusted P-value" into "Adjusted.P.value", and "#query" into
 * "X.query". So they are compared by their letters, digits and percent signs, in any letter case.
 */

/* What is left of a heading to compare. */
char *scope_heading_dup_folded (const char *heading);

/* Returns NULL if the heading does not fit the pattern. A pattern that ends in * fits headings that
 * start so and go on, and that rest of the heading is returned. Otherwise it is the whole heading.
 */
const char *scope_heading_match (const char *pattern, const char *heading);

/* The first column that fits a pattern, or SCOPE_NONE. The very spelling comes before others.
 * "@3" is the third column. */
guint scope_heading_find (const ScopeTableRegion *region, const char *pattern);

/* The same for the first of "a|b|c" that any column fits. The patterns may be NULL. */
guint scope_heading_find_any (const ScopeTableRegion *region, const char *patterns);

/* The patterns for a column that gives the species of each annotation. */
#define SCOPE_SPECIES_HEADINGS "tax_id|taxon|taxon id|organism id|organism|species"

/* The usual headings of the two columns of a long table. */
#define SCOPE_ELEMENT_WORDS                                                                        \
  "element|elements|member|members|item|gene|genes|geneid|genesymbol|genename|symbol|"             \
  "protein|drug|drugname|product|élément|gène|médicament"
#define SCOPE_SET_WORDS                                                                            \
  "set|sets|setname|geneset|gsname|pathway|term|list|property|adverseeffect|sideeffect|"           \
  "effect|contraindication|ensemble"
/* These also name attributes, so they count only where the words above fail. */
#define SCOPE_VAGUE_ELEMENT_WORDS "id|name"
#define SCOPE_VAGUE_SET_WORDS "group|category|class|cluster|module|condition|tissue|sample"

/* Whether a first line, such as "Gene", says only that a list follows. */
gboolean scope_is_list_heading (const char *text);

/* Whether a heading, such as "Pathway", is that of the sets in a long table. */
gboolean scope_is_set_heading (const char *text);
