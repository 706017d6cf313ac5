#include "core/order/scope-stack.h"
#include "scope-testing.h"

#define N_PLACES 7

static void
fill_randomly (GRand *rand, ScopeStackedBox *boxes, guint n)
{
  for (guint b = 0; b < n; b++)
    {
      guint width = 1 + scope_random_index (rand, 3);
      guint first = scope_random_index (rand, N_PLACES - width + 1);

      boxes[b] = (ScopeStackedBox){ first, first + width - 1, width,
                                    1 + scope_random_index (rand, 4) };
    }
}

/* Infinite if the order does not follow the ranks. */
static double
drop_in_order (const ScopeStackedBox *boxes, const guint *order, guint n)
{
  double sky[N_PLACES] = { 0 };
  double height = 0;

  for (guint i = 0; i < n; i++)
    {
      const ScopeStackedBox *box = &boxes[order[i]];
      double y = 0;

      if (i > 0 && box->rank > boxes[order[i - 1]].rank)
        return INFINITY;
      for (guint p = box->first; p <= box->last; p++)
        y = MAX (y, sky[p]);
      for (guint p = box->first; p <= box->last; p++)
        sky[p] = y + box->height;
      height = MAX (height, y + box->height);
    }

  return height;
}

static void
test_height_equals_brute_force (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (guint round = 0; round < 100; round++)
    {
      ScopeStackedBox boxes[8];
      g_autofree guint *order = scope_indices_new (8);
      double least = INFINITY;

      fill_randomly (rand, boxes, 8);
      do
        least = fmin (least, drop_in_order (boxes, order, 8));
      while (test_next_permutation (order, 8));

      g_assert_cmpfloat (scope_stack_boxes (boxes, 8, N_PLACES), ==, least);
    }
}

static void
test_blocks_rest_on_those_of_no_lower_rank (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);
  ScopeStackedBox boxes[300];

  fill_randomly (rand, boxes, G_N_ELEMENTS (boxes));
  scope_stack_boxes (boxes, G_N_ELEMENTS (boxes), N_PLACES);

  for (const ScopeStackedBox *a = boxes; a < boxes + G_N_ELEMENTS (boxes); a++)
    {
      gboolean rests = a->y == 0;

      for (const ScopeStackedBox *b = boxes; b < boxes + G_N_ELEMENTS (boxes); b++)
        if (a != b && a->first <= b->last && b->first <= a->last && b->y <= a->y)
          {
            g_assert_cmpfloat (b->y + b->height, <=, a->y);
            g_assert_cmpuint (b->rank, >=, a->rank);
            rests |= b->y + b->height == a->y;
          }

      g_assert_true (rests);
    }
}

static void
test_inner_boxes_rest_on_outer_ones_at_no_cost (void)
{
  /* The third lies inside the first, and the second comes between them by its width. */
  ScopeStackedBox free_to_move[] = { { 0, 4, 4, 1 }, { 2, 5, 3, 1 }, { 1, 2, 1, 1 } };
  const guint outers[] = { SCOPE_NONE, SCOPE_NONE, 0 };
  g_autoptr (GRand) rand = g_rand_new_with_seed (3);

  g_assert_cmpfloat (scope_stack_boxes (free_to_move, 3, N_PLACES), ==, 3);
  g_assert_cmpfloat (free_to_move[2].y, ==, free_to_move[0].y + 2);
  g_assert_cmpfloat (scope_stack_nest (free_to_move, 3, N_PLACES, outers), ==, 3);
  g_assert_cmpfloat (free_to_move[2].y, ==, free_to_move[0].y + 1);

  for (guint round = 0; round < 50; round++)
    {
      ScopeStackedBox boxes[12];
      guint any_outers[G_N_ELEMENTS (boxes)];
      double height;

      fill_randomly (rand, boxes, G_N_ELEMENTS (boxes));
      for (guint b = 0; b < G_N_ELEMENTS (boxes); b++)
        any_outers[b] = b > 0 ? scope_random_index (rand, b) : SCOPE_NONE;
      height = scope_stack_boxes (boxes, G_N_ELEMENTS (boxes), N_PLACES);
      g_assert_cmpfloat (scope_stack_nest (boxes, G_N_ELEMENTS (boxes), N_PLACES, any_outers), <=,
                         height);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/stack/height-equals-brute-force", test_height_equals_brute_force);
  g_test_add_func ("/stack/blocks-rest-on-those-of-no-lower-rank",
                   test_blocks_rest_on_those_of_no_lower_rank);
  g_test_add_func ("/stack/inner-boxes-rest-on-outer-ones-at-no-cost",
                   test_inner_boxes_rest_on_outer_ones_at_no_cost);

  return g_test_run ();
}
