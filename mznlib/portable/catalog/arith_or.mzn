include "catalog/support/arguments.mzn";

/** @group catalog.pairs
  At each place, the item of \a x or that of \a y stands in the relation \a relop to \a value.

  Edge cases: Both may. Places are counted from the start of each array, whatever its index set.

  Restrictions: \a x and \a y have the same length. \a relop is "=", "!=", "<", "<=", ">" or ">=".

  Words: one of two within a limit, either or at each place

  Example: arith_or([0, 4, 0], [2, 0, 0], "=", 0)
*/
predicate arith_or(array[int] of var int: x, array[int] of var int: y, string: relop, int: value) =
  catalog_check_arith_or(x, y, relop) /\
  let {
    array[int] of var int: xs = array1d(x);
    array[int] of var int: ys = array1d(y);
  } in
  forall(i in index_set(xs))(
    catalog_compare(xs[i], catalog_code(relop), value) \/ catalog_compare(ys[i], catalog_code(relop), value));

test arith_or(array[int] of int: x, array[int] of int: y, string: relop, int: value) =
  catalog_check_arith_or(x, y, relop) /\
  let {
    array[int] of int: xs = array1d(x);
    array[int] of int: ys = array1d(y);
  } in
  forall(i in index_set(xs))(
    catalog_compare(xs[i], catalog_code(relop), value) \/ catalog_compare(ys[i], catalog_code(relop), value));

test catalog_check_arith_or(array[int] of var int: x, array[int] of var int: y, string: relop) =
  catalog_check_same_length("arith_or", length(x), length(y)) /\
  catalog_check_comparison("arith_or", "RELOP", relop);
