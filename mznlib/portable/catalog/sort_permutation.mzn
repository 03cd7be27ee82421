include "catalog/support/pointers.mzn";
include "catalog/support/sorting_network.mzn";

/** @group catalog.permutations
  \a target is \a source in non-decreasing order, and \a place gives the index in \a target to which each item of
  \a source goes.

  Edge cases: Equal items may go to their indices in any order.

  Restrictions: The three arrays have the same length.

  Also known as: sort, extended_sortedness, sortedness, sorted, sorting

  Words: rank, ranking, sorted order, position in the sorted array, order of start times, merit order, sort,
  extended_sortedness, sortedness, sorted, sorting

  Example: sort_permutation([7, 4, 7, 2], [4, 2, 3, 1], [2, 4, 7, 7])
*/
predicate sort_permutation(array[int] of var int: source, array[int] of var $$A: place, array[int] of var int: target) =
  catalog_sort_permutation_holds(source, place, target);

test sort_permutation(array[int] of int: source, array[int] of $$A: place, array[int] of int: target) =
  catalog_sort_permutation_holds(source, place, target);

predicate catalog_sort_permutation_holds(array[int] of var int: source, array[int] of var int: place,
    array[int] of var int: target) =
  catalog_check_moves("sort_permutation", length(source), length(place), length(target)) /\
  catalog_moves(source, place, target) /\
  % The network bounds the target before any place is known.
  let {
    array[int] of var int: ordered = catalog_ascending(source);
    array[int] of var int: targets = array1d(target);
  } in
  forall(i in index_set(targets))(targets[i] = ordered[i]) /\
  forall(i in 2..length(targets))(targets[i - 1] <= targets[i]);

test catalog_sort_permutation_holds(array[int] of int: source, array[int] of int: place, array[int] of int: target) =
  catalog_check_moves("sort_permutation", length(source), length(place), length(target)) /\
  catalog_moves(source, place, target) /\
  let { array[int] of int: ordered = catalog_ascending(source); array[int] of int: targets = array1d(target) } in
  forall(i in index_set(targets))(targets[i] = ordered[i]) /\
  forall(i in 2..length(targets))(targets[i - 1] <= targets[i]);
