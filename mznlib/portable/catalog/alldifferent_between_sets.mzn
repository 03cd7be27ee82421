include "all_different.mzn";

/** @group catalog.sets
  No two of the \a sets are equal.

  Edge cases: The sets may overlap, and one may be empty.

  Also known as: all_null_intersect, alldiff_between_sets, alldistinct_between_sets, alldiff_on_sets,
  alldistinct_on_sets, alldifferent_on_sets

  Words: distinct sets, unique teams, different line-ups, no repeated combination, unique subsets, all_null_intersect,
  alldiff_between_sets, alldistinct_between_sets, alldiff_on_sets, alldistinct_on_sets, alldifferent_on_sets

  Example: alldifferent_between_sets([{1, 2}, {2}, {}, {1, 4}])
*/
predicate alldifferent_between_sets(array[int] of var set of $$A: sets) = catalog_alldifferent_between_sets_holds(sets);

test alldifferent_between_sets(array[int] of set of $$A: sets) = catalog_alldifferent_between_sets_holds(sets);

predicate catalog_alldifferent_between_sets_holds(array[int] of var set of int: sets) =
  if length(sets) < 2 then true else all_different(array1d(sets)) endif;

test catalog_alldifferent_between_sets_holds(array[int] of set of int: sets) =
  forall(i, j in index_set(sets) where i < j)(sets[i] != sets[j]);
