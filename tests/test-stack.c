#include "core/order/scope-stack.h"
#include "scope-testing.h"

#define N_PLACES 7

static void
fill_randomly (GRand *rand, ScopeBlock *blocks, guint n)
{
  for (guint b = 0; b < n; b++)
    {
      guint width = 1 + scope_random_index (rand, 3);
      guint first = scope_random_index (rand, N_PLACES - width + 1);

      blocks[b] = (ScopeBlock){ first, first + width - 1, width, 1 + scope_random_index (rand, 4) };
    }
}

/* Infinite if the order does not follow the ranks. */
static double
drop_in_order (const ScopeBlock *blocks, const guint *order, guint n)
{
  double sky[N_PLACES] = { 0 };
  double height = 0;

  for (guint i = 0; i < n; i++)
    {
      const ScopeBlock *block = &blocks[order[i]];
      double y = 0;

      if (i > 0 && block->rank > blocks[order[i - 1]].rank)
        return INFINITY;
      for (guint p = block->first; p <= block->last; p++)
        y = MAX (y, sky[p]);
      for (guint p = block->first; p <= block->last; p++)
        sky[p] = y + block->height;
      height = MAX (height, y + block->height);
    }

  return height;
}

static void
test_height_equals_brute_force (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (guint round = 0; round < 100; round++)
    {
      ScopeBlock blocks[8];
      g_autofree guint *order = scope_indices_new (8);
      double least = INFINITY;

      fill_randomly (rand, blocks, 8);
      do
        least = fmin (least, drop_in_order (blocks, order, 8));
      while (test_next_permutation (order, 8));

      g_assert_cmpfloat (scope_stack_blocks (blocks, 8, N_PLACES), ==, least);
    }
}

static void
test_blocks_rest_on_those_of_no_lower_rank (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);
  ScopeBlock blocks[300];

  fill_randomly (rand, blocks, G_N_ELEMENTS (blocks));
  scope_stack_blocks (blocks, G_N_ELEMENTS (blocks), N_PLACES);

  for (const ScopeBlock *a = blocks; a < blocks + G_N_ELEMENTS (blocks); a++)
    {
      gboolean rests = a->y == 0;

      for (const ScopeBlock *b = blocks; b < blocks + G_N_ELEMENTS (blocks); b++)
        if (a != b && a->first <= b->last && b->first <= a->last && b->y <= a->y)
          {
            g_assert_cmpfloat (b->y + b->height, <=, a->y);
            g_assert_cmpuint (b->rank, >=, a->rank);
            rests |= b->y + b->height == a->y;
          }

      g_assert_true (rests);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/stack/height-equals-brute-force", test_height_equals_brute_force);
  g_test_add_func ("/stack/blocks-rest-on-those-of-no-lower-rank",
                   test_blocks_rest_on_those_of_no_lower_rank);

  return g_test_run ();
}
