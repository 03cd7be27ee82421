include "catalog/support/arguments.mzn";
include "catalog/support/counters.mzn";

/** @group catalog.picking
  \a position is the index of the \a ith item of \a x that is not 0, counting from 1.

  Edge cases: It is false when \a x has too few such items.

  Restrictions: \a ith is between 1 and the length of \a x.

  Words: position of the nth non-zero item, first working day, index of the kth active period

  Example: ith_pos_different_from_0(2, 4, [0, 7, 0, 3, 5])
*/
predicate ith_pos_different_from_0(int: ith, var int: position, array[int] of var int: x) =
  catalog_check_between("ith_pos_different_from_0", "ITH", ith, 1, length(x)) /\
  let {
    array[int] of var int: seen = catalog_running_count([v != 0 | v in x]);
    var int: place = position - catalog_offset(x);
  } in place >= 1 /\ place <= length(x) /\ forall(i in 1..length(x))(place <= i <-> seen[i] >= ith);

test ith_pos_different_from_0(int: ith, int: position, array[int] of int: x) =
  catalog_check_between("ith_pos_different_from_0", "ITH", ith, 1, length(x)) /\
  let { array[int] of int: at = [k | k in 1..length(x) where array1d(x)[k] != 0] } in
  if length(at) < ith then false else position = at[ith] + catalog_offset(x) endif;
