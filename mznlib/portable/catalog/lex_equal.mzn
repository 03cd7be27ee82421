include "catalog/support/arguments.mzn";

/** @group catalog.pairs
  \a x and \a y agree at every place.

  Edge cases: Places are counted from the start of each array, whatever its index set.

  Restrictions: \a x and \a y have the same length.

  Also known as: equal, eq

  Words: arrays equal, identical vectors, same plan

  Example: lex_equal([1, 4, 2], [1, 4, 2])
*/
predicate lex_equal(array[int] of var int: x, array[int] of var int: y) =
  catalog_check_same_length("lex_equal", length(x), length(y)) /\
  let {
    array[int] of var int: xs = array1d(x);
    array[int] of var int: ys = array1d(y);
  } in forall(i in index_set(xs))(xs[i] = ys[i]);

test lex_equal(array[int] of int: x, array[int] of int: y) =
  catalog_check_same_length("lex_equal", length(x), length(y)) /\
  let {
    array[int] of int: xs = array1d(x);
    array[int] of int: ys = array1d(y);
  } in forall(i in index_set(xs))(xs[i] = ys[i]);
