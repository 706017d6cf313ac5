#pragma once

#include "core/layers/scope-digraph.h"
#include "core/sets/scope-names.h"

/* An ontology, whatever its syntax: numbered entities, and statements about them.
 * Once finished it never changes. */

typedef enum
{
  SCOPE_ENTITY_UNDECLARED,
  SCOPE_ENTITY_CLASS,
  SCOPE_ENTITY_INDIVIDUAL,
  SCOPE_ENTITY_PROPERTY,
} ScopeEntityKind;

/* Properties that every ontology has, as its first entities. */
enum
{
  SCOPE_IS_A,
  SCOPE_INSTANCE_OF,
  SCOPE_ALT_ID,
  SCOPE_REPLACED_BY,
  SCOPE_CONSIDER,
  SCOPE_SYNONYM,
  SCOPE_SUBSET,
  SCOPE_N_BUILT_IN,
};

typedef struct
{
  const char *id;
  const char *name; /* never NULL once finished */
  const char *definition;
  const char *namespace;
  const char *short_name; /* of a property, such as "part_of" */
  ScopeEntityKind kind;
  gboolean obsolete;
  guint main;       /* the entity of which this is an alternative id, or itself */
  guint8 name_rank; /* while reading: how well the name's language suits */
  guint8 definition_rank;
  guint8 is_annotation; /* a property whose values make no edges */
} ScopeEntity;

/* A property of an entity, or of an earlier statement. */
typedef struct
{
  guint subject;
  guint property;
  guint object; /* SCOPE_NONE if the value is text */
  const char *text;
  guint line;
} ScopeStatement;

typedef struct
{
  GArray *entities;   /* of ScopeEntity */
  GArray *statements; /* of ScopeStatement; once finished, by subject */
  GArray
      *qualifiers; /* of ScopeStatement, whose subject is a statement; once finished, by subject */

  /* Once finished: the links between terms, and the property of each. */
  ScopeDigraph *graph;
  guint *relations;
  guint n_terms;

  const char *release; /* as its file calls it, such as "2024-01-17"; or NULL */

  /*< private >*/
  ScopeNames *ids;
  GStringChunk *texts;
  GString *file; /* or NULL */
} ScopeOntology;

ScopeOntology *scope_ontology_new (void);
void scope_ontology_free (ScopeOntology *self);

/* Functions that build an ontology. They copy the texts that they are given. */

/* Makes room for about so many at once, as growing step by step copies them many times. */
void scope_ontology_reserve (ScopeOntology *self, guint n_entities, guint n_statements);

guint scope_ontology_intern (ScopeOntology *self, const char *id);
const char *scope_ontology_keep (ScopeOntology *self, const char *text);

/* The same pointer each time, for a text that recurs. */
const char *scope_ontology_keep_once (ScopeOntology *self, const char *text);

/* Takes the release from OBO's data-version or OWL's version IRI. */
void scope_ontology_set_release (ScopeOntology *self, const char *version);

/* Texts that lie within this one are from now on kept where they are, and must not change. */
void scope_ontology_take_file (ScopeOntology *self, GString *file);

/* Returns the statement's number, by which it can be qualified. */
guint scope_ontology_state (ScopeOntology *self, ScopeStatement statement);
void scope_ontology_qualify (ScopeOntology *self, ScopeStatement qualifier);

/* Functions that read it once it is built. */

static inline ScopeEntity *
scope_ontology_get (const ScopeOntology *self, guint entity)
{
  return &g_array_index (self->entities, ScopeEntity, entity);
}

/* A term is a class that is declared and not obsolete. */
static inline gboolean
scope_entity_is_term (const ScopeEntity *entity)
{
  return entity->kind == SCOPE_ENTITY_CLASS && !entity->obsolete;
}

/* Whether a link is is_a or part_of, along which annotations are inherited. */
gboolean scope_ontology_is_hierarchical (const ScopeOntology *self, guint link);

/* By id or alternative id, also if written GO_0008150; or SCOPE_NONE. */
guint scope_ontology_find (const ScopeOntology *self, const char *id);

/* The statements with this subject, in the finished statements or qualifiers. */
const ScopeStatement *scope_statements_find (const GArray *statements, guint subject, guint *n);

/* The values of a property of an entity: texts, or the ids of objects. Borrowed. */
GPtrArray *scope_ontology_list_values (const ScopeOntology *self, guint entity, guint property);

/* What the terms have, sorted and each once. Borrowed. */
GPtrArray *scope_ontology_list_namespaces (const ScopeOntology *self);
GPtrArray *scope_ontology_list_relations (const ScopeOntology *self);
GPtrArray *scope_ontology_list_subsets (const ScopeOntology *self);

/* OBO's own word for a well-known relation, such as part_of for BFO:0000050, or NULL. */
const char *scope_relation_get_usual_name (const char *id);

/* What follows the last # or / of an IRI. */
const char *scope_iri_get_local_name (const char *iri);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeOntology, scope_ontology_free)
