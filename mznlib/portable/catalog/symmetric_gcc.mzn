include "catalog/support/converses.mzn";
include "catalog/support/pointers.mzn";

/** @group catalog.sets
  \a x and \a y describe one relation from its two sides: j is in the set of \a x at i exactly when i is in the set of
  \a y at j. \a x_size and \a y_size are the sizes of their sets.

  Edge cases: It is false when a set holds a value that is not an index of the other array, which the catalog's graph
  overlooks.

  Restrictions: \a x and \a y are not empty, and each has as many sizes as sets.

  Also known as: sgcc

  Words: many-to-many assignment, staff and projects, workload counts, shifts per nurse and nurses per shift, degrees,
  b-matching, sgcc

  Example: symmetric_gcc([{1, 2}, {2}], [2, 1], [{1}, {1, 2}, {}], [1, 2, 0])
*/
predicate symmetric_gcc(array[int] of var set of $$A: x, array[int] of var int: x_size, array[int] of var set of $$B: y,
    array[int] of var int: y_size) = catalog_symmetric_gcc_holds(x, x_size, y, y_size);

test symmetric_gcc(array[int] of set of $$A: x, array[int] of int: x_size, array[int] of set of $$B: y,
    array[int] of int: y_size) = catalog_symmetric_gcc_holds(x, x_size, y, y_size);

predicate catalog_symmetric_gcc_holds(array[int] of var set of int: x, array[int] of var int: x_size,
    array[int] of var set of int: y, array[int] of var int: y_size) =
  catalog_check_symmetric_gcc(x, x_size, y, y_size) /\
  catalog_converses(x, y) /\ forall(i in 1..length(x))(card(array1d(x)[i]) = array1d(x_size)[i]) /\
  forall(j in 1..length(y))(card(array1d(y)[j]) = array1d(y_size)[j]) /\
  % Implied: both sides count the same pairs.
  sum(x_size) = sum(y_size);

test catalog_symmetric_gcc_holds(array[int] of set of int: x, array[int] of int: x_size, array[int] of set of int: y,
    array[int] of int: y_size) =
  catalog_check_symmetric_gcc(x, x_size, y, y_size) /\
  catalog_converses(x, y) /\ forall(i in 1..length(x))(card(array1d(x)[i]) = array1d(x_size)[i]) /\
  forall(j in 1..length(y))(card(array1d(y)[j]) = array1d(y_size)[j]);

test catalog_check_symmetric_gcc(array[int] of var set of int: x, array[int] of var int: x_size,
    array[int] of var set of int: y, array[int] of var int: y_size) =
  catalog_check_length("symmetric_gcc", "VARS", length(x), 1) /\
  catalog_check_length("symmetric_gcc", "VALS", length(y), 1) /\
  catalog_check_one_each("symmetric_gcc", "VARS.nocc", length(x_size), length(x)) /\
  catalog_check_one_each("symmetric_gcc", "VALS.nocc", length(y_size), length(y));
