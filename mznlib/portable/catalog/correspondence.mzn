include "catalog/support/pointers.mzn";

/** @group catalog.permutations
  \a target is a rearrangement of \a source, and \a place gives the index in \a target to which each item of \a source
  goes.

  Edge cases: No two items go to the same index, even when they are equal.

  Restrictions: The three arrays have the same length.

  Words: permutation, reorder, rearrange, shuffle, position of each item, resequencing, one-to-one assignment

  Example: correspondence([7, 4, 7, 9], [4, 1, 2, 3], [4, 7, 9, 7])
*/
predicate correspondence(array[int] of var int: source, array[int] of var $$A: place, array[int] of var int: target) =
  catalog_check_moves("correspondence", length(source), length(place), length(target)) /\
  catalog_moves(source, place, target);

test correspondence(array[int] of int: source, array[int] of $$A: place, array[int] of int: target) =
  catalog_check_moves("correspondence", length(source), length(place), length(target)) /\
  catalog_moves(source, place, target);
