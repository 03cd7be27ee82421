include "catalog/support/arguments.mzn";

/** @group catalog.pairs
  \a x and \a y differ at some place.

  Edge cases: Places are counted from the start of each array, whatever its index set.

  Restrictions: \a x and \a y have the same length, and are not empty.

  Also known as: different, diff

  Words: arrays differ, different vectors, not the same plan

  Example: lex_different([1, 4, 2], [1, 5, 2])
*/
predicate lex_different(array[int] of var int: x, array[int] of var int: y) =
  catalog_check_lex_different(x, y) /\
  let {
    array[int] of var int: xs = array1d(x);
    array[int] of var int: ys = array1d(y);
  } in exists(i in index_set(xs))(xs[i] != ys[i]);

test lex_different(array[int] of int: x, array[int] of int: y) =
  catalog_check_lex_different(x, y) /\
  let {
    array[int] of int: xs = array1d(x);
    array[int] of int: ys = array1d(y);
  } in exists(i in index_set(xs))(xs[i] != ys[i]);

test catalog_check_lex_different(array[int] of var int: x, array[int] of var int: y) =
  catalog_check_length("lex_different", "VECTOR1", length(x), 1) /\
  catalog_check_same_length("lex_different", length(x), length(y));
