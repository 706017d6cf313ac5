#include "core/sets/scope-clustering.h"
#include "scope-testing.h"

#define N_ELEMENTS 400
#define MOST_SETS 8

/* The box function of section 4.2, element by element: B(c) is the standard
 * intersection of c, less the boxes of the seeds that hold c. */
typedef struct
{
  guint n_sets;
  ScopeMask sets_of[N_ELEMENTS];
  guint exclusive[1 << MOST_SETS];
  guint inclusive[1 << MOST_SETS];
  guint shown[1 << MOST_SETS];
  guint n_boxes;
} Definition;

static void
define (Definition *definition, const ScopeSets *sets, guint threshold)
{
  *definition = (Definition){ .n_sets = scope_sets_get_count (sets) };

  for (guint s = 0; s < definition->n_sets; s++)
    for (guint i = 0; i < scope_sets_get (sets, s)->members->len; i++)
      definition->sets_of[g_array_index (scope_sets_get (sets, s)->members, guint, i)] |=
          scope_mask_bit (s);
  for (guint e = 0; e < N_ELEMENTS; e++)
    definition->exclusive[definition->sets_of[e]]++;

  for (guint e = 0; e < N_ELEMENTS; e++)
    {
      ScopeMask boxes[1 << MOST_SETS];
      guint n_boxes = 0;

      /* Falling, so that a combination comes after all that hold it. */
      for (ScopeMask c = definition->sets_of[e]; c != 0; c = (c - 1) & definition->sets_of[e])
        {
          gboolean in_box = definition->exclusive[c] >= threshold || scope_mask_count (c) == 1;

          for (guint i = 0; i < n_boxes; i++)
            in_box &= !scope_mask_contains (boxes[i], c);

          definition->inclusive[c]++;
          if (in_box)
            {
              boxes[n_boxes++] = c;
              definition->n_boxes += definition->shown[c]++ == 0;
            }
        }
    }
}

static void
assert_as_defined (const ScopeClustering *clustering,
                   const ScopeIntersections *intersections,
                   const Definition *definition)
{
  g_assert_cmpuint (clustering->clusters->len, ==, definition->n_boxes);

  for (guint b = 0; b < clustering->clusters->len; b++)
    {
      const ScopeCluster *cluster = &g_array_index (clustering->clusters, ScopeCluster, b);
      double listed = 0;

      g_assert_cmpfloat (cluster->size, ==, definition->shown[cluster->sets]);
      g_assert_cmpfloat (cluster->exclusive, ==, definition->exclusive[cluster->sets]);
      g_assert_cmpfloat (cluster->inclusive, ==, definition->inclusive[cluster->sets]);

      for (guint i = 0; i < intersections->n_items; i++)
        if (scope_clustering_shows (clustering, b,
                                    scope_intersection_get_mask (&intersections->items[i])))
          listed += intersections->items[i].size;
      g_assert_cmpfloat (listed, ==, cluster->size);
    }
}

static void
test_follows_the_definition (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  g_autofree Definition *definition = g_new (Definition, 1);

  for (guint round = 0; round < 64; round++)
    {
      g_autoptr (ScopeDataset) dataset = test_random_dataset (rand, 1 + round % MOST_SETS,
                                                              N_ELEMENTS);
      g_autoptr (ScopeIntersections) intersections = scope_intersections_new (dataset->sets);
      guint threshold = 1 + scope_random_index (rand, 12);
      g_autoptr (ScopeClustering) given = scope_clustering_new (intersections, threshold, NULL,
                                                                NULL);
      g_autoptr (ScopeClustering) automatic = scope_clustering_new (intersections, 0, NULL, NULL);

      define (definition, dataset->sets, threshold);
      assert_as_defined (given, intersections, definition);

      threshold = 0;
      do
        define (definition, dataset->sets, ++threshold);
      while (definition->n_boxes > 64);

      g_assert_cmpfloat (automatic->threshold, ==, threshold);
      assert_as_defined (automatic, intersections, definition);
    }
}

static void
test_steps_go_from_change_to_change (void)
{
  g_autoptr (ScopeDataset) dataset = test_load ("a.ivenn",
                                                "A:a,b,c,d,e,f,x;B:a,b,c,d,e,g;C:f,g,y,z,w;");
  g_autoptr (ScopeIntersections) intersections = scope_intersections_new (dataset->sets);
  const double steps[][3] = { { 1, 0, 2 }, { 2, 1, 6 }, { 5, 1, 6 }, { 6, 2, 0 }, { 99, 2, 0 } };

  for (guint i = 0; i < G_N_ELEMENTS (steps); i++)
    {
      g_autoptr (ScopeClustering) clustering = scope_clustering_new (intersections, steps[i][0],
                                                                     NULL, NULL);

      g_assert_cmpfloat (clustering->next_lower, ==, steps[i][1]);
      g_assert_cmpfloat (clustering->next_higher, ==, steps[i][2]);
    }
}

static void
test_too_low_a_threshold_is_refused (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);
  g_autoptr (ScopeDataset) dataset = test_random_dataset (rand, 64, 6000);
  g_autoptr (ScopeIntersections) intersections = scope_intersections_new (dataset->sets);
  g_autoptr (ScopeClustering) automatic = scope_clustering_new (intersections, 0, NULL, NULL);
  g_autoptr (GError) error = NULL;

  g_assert_cmpuint (automatic->clusters->len, ==, 64);
  g_assert_cmpfloat (automatic->next_lower, ==, 0);
  g_assert_null (scope_clustering_new (intersections, 1, NULL, &error));
  assert_contains (error->message, "Use 2 or more");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/clustering/follows-the-definition", test_follows_the_definition);
  g_test_add_func ("/clustering/steps-go-from-change-to-change",
                   test_steps_go_from_change_to_change);
  g_test_add_func ("/clustering/too-low-a-threshold-is-refused",
                   test_too_low_a_threshold_is_refused);

  return g_test_run ();
}
