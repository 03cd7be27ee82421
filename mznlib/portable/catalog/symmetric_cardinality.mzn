include "catalog/support/converses.mzn";
include "catalog/support/pointers.mzn";

/** @group catalog.sets
  \a x and \a y describe one relation from its two sides: j is in the set of \a x at i exactly when i is in the set of
  \a y at j. Each set's size lies between its items of \a x_least and \a x_most, or of \a y_least and \a y_most.

  Edge cases: It is false when a set holds a value that is not an index of the other array, which the catalog's graph
  overlooks.

  Restrictions: \a x and \a y are not empty, and each has as many limits as sets. Limits are in order, between 0 and
  the length of the other array.

  Words: many-to-many assignment, staff and projects, reviewers per paper, shifts per nurse and nurses per shift,
  degree bounds, b-matching

  Example: symmetric_cardinality([{1, 2}, {2}], [1, 1], [2, 1], [{1}, {1, 2}, {}], [0, 2, 0], [1, 2, 1])
*/
predicate symmetric_cardinality(array[int] of var set of $$A: x, array[int] of int: x_least, array[int] of int: x_most,
    array[int] of var set of $$B: y, array[int] of int: y_least, array[int] of int: y_most) =
  catalog_symmetric_cardinality_holds(x, x_least, x_most, y, y_least, y_most);

test symmetric_cardinality(array[int] of set of $$A: x, array[int] of int: x_least, array[int] of int: x_most,
    array[int] of set of $$B: y, array[int] of int: y_least, array[int] of int: y_most) =
  catalog_symmetric_cardinality_holds(x, x_least, x_most, y, y_least, y_most);

predicate catalog_symmetric_cardinality_holds(array[int] of var set of int: x, array[int] of int: x_least,
    array[int] of int: x_most, array[int] of var set of int: y, array[int] of int: y_least, array[int] of int: y_most) =
  catalog_check_set_sizes("VARS", length(x), array1d(x_least), array1d(x_most), length(y)) /\
  catalog_check_set_sizes("VALS", length(y), array1d(y_least), array1d(y_most), length(x)) /\
  catalog_converses(x, y) /\ catalog_sizes_within(array1d(x), array1d(x_least), array1d(x_most)) /\
  catalog_sizes_within(array1d(y), array1d(y_least), array1d(y_most)) /\
  % Implied: both sides count the same pairs.
  sum(members in x)(card(members)) = sum(members in y)(card(members));

test catalog_symmetric_cardinality_holds(array[int] of set of int: x, array[int] of int: x_least,
    array[int] of int: x_most, array[int] of set of int: y, array[int] of int: y_least, array[int] of int: y_most) =
  catalog_check_set_sizes("VARS", length(x), array1d(x_least), array1d(x_most), length(y)) /\
  catalog_check_set_sizes("VALS", length(y), array1d(y_least), array1d(y_most), length(x)) /\
  catalog_converses(x, y) /\ catalog_sizes_within(array1d(x), array1d(x_least), array1d(x_most)) /\
  catalog_sizes_within(array1d(y), array1d(y_least), array1d(y_most));

test catalog_check_set_sizes(string: argument, int: sets, array[int] of int: least, array[int] of int: most,
    int: others) =
  catalog_check_length("symmetric_cardinality", argument, sets, 1) /\
  catalog_check_one_each("symmetric_cardinality", argument ++ ".l", length(least), sets) /\
  catalog_check_one_each("symmetric_cardinality", argument ++ ".u", length(most), sets) /\
  forall(i in 1..sets)(
    catalog_check_between("symmetric_cardinality", argument ++ ".u", most[i], 0, others) /\
    catalog_check_between("symmetric_cardinality", argument ++ ".l", least[i], 0, most[i]));

predicate catalog_sizes_within(array[int] of var set of int: sets, array[int] of int: least, array[int] of int: most) =
  forall(i in index_set(sets))(card(sets[i]) in least[i]..most[i]);

test catalog_sizes_within(array[int] of set of int: sets, array[int] of int: least, array[int] of int: most) =
  forall(i in index_set(sets))(card(sets[i]) in least[i]..most[i]);
