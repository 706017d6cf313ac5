#pragma once

#include "core/layers/scope-dag-layout.h"
#include "figure/kinds/terms/scope-term-figure.h"

/* The kind of an edge's id. Its index is the link's. */
#define SCOPE_DAG_EDGE (SCOPE_TERM + 1)

typedef struct
{
  ScopeTerms terms;
  ScopeDagLayout *layout;
} ScopeDagResult;

/* An ontology's terms in layers, painted with the scores of one or two models. */
struct _ScopeDag
{
  ScopeTermFigure parent_instance;

  ScopeDagResult *result;

  /* How it is drawn on its page. */
  gboolean is_chart;
  gboolean is_sideways;
  gboolean is_staggered;
};

/* "is_a", or "indirect" for a link through removed terms. */
const char *scope_dag_get_relation (const ScopeTerms *terms, guint relation);

/* scope-dag-draw.c */
void scope_dag_draw (ScopeFigure *figure, ScopeScene *scene);
