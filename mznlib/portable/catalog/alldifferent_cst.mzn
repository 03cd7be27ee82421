include "catalog/support/uniques.mzn";

/** @group catalog.distinct
  The sums of each item of \a x and its \a offset all differ.

  Edge cases: Equal items are allowed where their offsets differ.

  Restrictions: \a x and \a offset have the same length.

  Words: different end times, different arrivals, queens, diagonals, shifted values, alldiff_cst, alldistinct_cst

  Example: alldifferent_cst([4, 4, 2], [0, 1, 1])
*/
predicate alldifferent_cst(array[int] of var int: x, array[int] of int: offset) =
  catalog_check_same_length("alldifferent_cst", length(x), length(offset)) /\
  let { array[int] of var int: y = array1d(x); array[int] of int: by = array1d(offset) } in
  catalog_unique([y[i] + by[i] | i in index_set(y)]);

test alldifferent_cst(array[int] of int: x, array[int] of int: offset) =
  catalog_check_same_length("alldifferent_cst", length(x), length(offset)) /\
  let { array[int] of int: y = array1d(x); array[int] of int: by = array1d(offset) } in
  catalog_unique([y[i] + by[i] | i in index_set(y)]);
