#pragma once

#include "core/sets/scope-intersections.h"
#include "core/util/scope-progress.h"

/* The automatic threshold is the lowest that gives at most this many clusters. */
#define SCOPE_CLUSTERS_WANTED 64

/* A threshold that would leave more intersections than this unclustered is refused. */
#define SCOPE_CLUSTERS_MAX 5000

typedef struct
{
  ScopeMask sets;
  double size;      /* all that it shows */
  double exclusive; /* in exactly these sets */
  double inclusive; /* in all these sets, whatever else */
} ScopeCluster;

typedef struct
{
  GArray *clusters; /* of ScopeCluster, none empty, highest degree first */
  double threshold;
  double next_lower; /* the nearest thresholds that give other clusters, or 0 */
  double next_higher;
} ScopeClustering;

/* Clusters the intersections of at most 64 sets (Lamy and Tsopra 2020, section
 * 4.2). Single sets, and intersections of at least `threshold` elements, are
 * seeds. Any other intersection is counted in each seed within it that is not
 * within another such seed. A threshold of 0 is automatic.
 * O(intersections × seeds). */
ScopeClustering *scope_clustering_new (const ScopeIntersections *intersections,
                                       double threshold,
                                       ScopeProgress *progress,
                                       GError **error);
void scope_clustering_free (ScopeClustering *self);

/* Whether the elements in exactly these sets are counted in that cluster. */
gboolean scope_clustering_shows (const ScopeClustering *self, guint cluster, ScopeMask sets);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeClustering, scope_clustering_free)
