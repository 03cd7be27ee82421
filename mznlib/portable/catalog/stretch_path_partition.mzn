include "catalog/support/stretches.mzn";

/** @group catalog.windows
  Whenever \a x enters one of the sets of \a parts, it stays in that set for at least its \a shortest and at most its
  \a longest items in a row.

  Edge cases: The first and the last stretch have the same limits as the others. A stretch ends only where the set is
  left, as in the catalog's example, and not at every change of value. Items outside all sets have no limits.

  Restrictions: \a x and \a parts are not empty, and the sets are not empty and do not overlap. Each \a shortest is at
  least 0, and at most its \a longest and the length of \a x.

  Also known as: stretch

  Words: consecutive working days, work block, rest block, minimum up time, minimum down time, minimum run length,
  maximum run length, product family campaign, roster, stretch, nurse rostering, maximum consecutive working days, no
  isolated working day, minimum rest between blocks of work

  Example: stretch_path_partition([1, 3, 2, 0, 0, 3, 3, 1], [1..3, {0}], [3, 2], [5, 2])
*/
predicate stretch_path_partition(
    array[int] of var int: x, array[int] of set of int: parts, array[int] of int: shortest,
    array[int] of int: longest) =
  catalog_check_stretch_path_partition(length(x), parts, shortest, longest) /\
  fzn_stretch_path_partition(array1d(x), array1d(parts), array1d(shortest), array1d(longest));

test stretch_path_partition(
    array[int] of int: x, array[int] of set of int: parts, array[int] of int: shortest, array[int] of int: longest) =
  catalog_check_stretch_path_partition(length(x), parts, shortest, longest) /\
  catalog_stretches_hold(x, parts, shortest, longest, false);

test catalog_check_stretch_path_partition(
    int: size, array[int] of set of int: parts, array[int] of int: shortest, array[int] of int: longest) =
  let { string: name = "stretch_path_partition" } in
  catalog_check_stretches(name, "PARTLIMITS", size, length(parts), shortest, longest) /\
  catalog_check_at_least(name, "PARTLIMITS.lmin", min(shortest), 0) /\
  catalog_check(forall(p in parts)(card(p) > 0), name, "each set of PARTLIMITS must hold a value") /\
  catalog_check(card(array_union(parts)) = sum(p in parts)(card(p)), name, "the sets of PARTLIMITS must not overlap");

% Decomposition
include "catalog/support/stretches.mzn";

predicate fzn_stretch_path_partition(
    array[int] of var int: x, array[int] of set of int: parts, array[int] of int: shortest,
    array[int] of int: longest) =
  catalog_stretches(x, parts, shortest, longest, false);

predicate fzn_stretch_path_partition_reif(
    array[int] of var int: x, array[int] of set of int: parts, array[int] of int: shortest, array[int] of int: longest,
    var bool: b) =
  b <-> catalog_stretches_by_age(x, parts, shortest, longest, false);
