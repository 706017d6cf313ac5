io_sources += files(
  'scope-column-roles.c',
  'scope-read-joined-values.c',
  'scope-read-recipe.c',
  'scope-recipe-annotations.c',
  'scope-recipe-list.c',
  'scope-recipe-match.c',
  'scope-recipe-rows.c',
  'scope-recipe-save.c',
  'scope-recipe-sets.c',
  'scope-recipe-terms.c',
  'scope-recipe.c',
  'scope-row-names.c',
)
