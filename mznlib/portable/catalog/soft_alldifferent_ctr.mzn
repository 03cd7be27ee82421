/** @group catalog.soft
  At most \a n pairs of items of \a x are equal.

  Edge cases: \a n is an upper bound, so minimise it to get the number. k equal items make k * (k - 1) / 2
  pairs.

  Also known as: soft_alldiff_ctr, soft_alldistinct_ctr, soft_alldiff_min_ctr, soft_alldifferent_min_ctr,
  soft_alldistinct_min_ctr, soft_all_equal_max_ctr

  Words: number of clashes, conflicting pairs, nearly all different, penalty for duplicates

  Example: soft_alldifferent_ctr(3, [4, 4, 1, 4, 2])
*/
predicate soft_alldifferent_ctr(var int: n, array[int] of var int: x) =
  let { array[int] of var int: xs = array1d(x) } in n >= sum(i, j in index_set(xs) where i < j)(xs[i] = xs[j]);

test soft_alldifferent_ctr(int: n, array[int] of int: x) =
  let { array[int] of int: xs = array1d(x) } in n >= sum(i, j in index_set(xs) where i < j)(xs[i] = xs[j]);
