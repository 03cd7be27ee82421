include "catalog/support/arguments.mzn";

/** @group catalog.vectors
  Each item of \a x equals the one of \a values at the same place.

  Edge cases: Places are counted from the start of each array, whatever its index set.

  Restrictions: \a x and \a values have the same length.

  Words: equal arrays, fixed assignment, match a tuple, match a pattern, forbid a solution, nogood

  Example: vec_eq_tuple([4, 0, 4], [4, 0, 4])
*/
predicate vec_eq_tuple(array[int] of var int: x, array[int] of int: values) =
  catalog_check_same_length("vec_eq_tuple", length(x), length(values)) /\
  let { array[int] of var int: xs = array1d(x); array[int] of int: wanted = array1d(values) } in
  forall(i in index_set(xs))(xs[i] = wanted[i]);

test vec_eq_tuple(array[int] of int: x, array[int] of int: values) =
  catalog_check_same_length("vec_eq_tuple", length(x), length(values)) /\
  let { array[int] of int: xs = array1d(x); array[int] of int: wanted = array1d(values) } in
  forall(i in index_set(xs))(xs[i] = wanted[i]);
