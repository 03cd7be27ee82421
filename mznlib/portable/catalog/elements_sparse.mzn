include "catalog/support/keys.mzn";

/** @group catalog.lookup
  Each item of \a values is the item of \a entries whose item of \a keys is the matching item of \a indices, or
  \a otherwise if there is none.

  Edge cases: It is false if an item of \a indices is below 1.

  Restrictions: \a indices and \a values have the same length, and so have \a keys and \a entries. The keys all differ
  and are at least 1.

  Words: sparse look-ups, dictionary, map with a default, exceptions to a rate, special days

  Example: elements_sparse([40, 3], [9, 0], [7, 40], [2, 9], 0)
*/
predicate elements_sparse(
    array[int] of var int: indices, array[int] of var int: values, array[int] of int: keys,
    array[int] of int: entries, int: otherwise) =
  catalog_check_same_length("elements_sparse", length(indices), length(values)) /\
  catalog_check_sparse("elements_sparse", keys, entries) /\ forall(i in indices)(i >= 1) /\
  array1d(values) = catalog_mapped(indices, keys, entries, otherwise);

test elements_sparse(
    array[int] of int: indices, array[int] of int: values, array[int] of int: keys,
    array[int] of int: entries, int: otherwise) =
  catalog_check_same_length("elements_sparse", length(indices), length(values)) /\
  catalog_check_sparse("elements_sparse", keys, entries) /\ forall(i in indices)(i >= 1) /\
  array1d(values) = catalog_mapped(indices, keys, entries, otherwise);

/** @group catalog.lookup
  Returns the \a values for which elements_sparse holds, and is undefined where there is none.
*/
function array[int] of var int: elements_sparse(
    array[int] of var int: indices, array[int] of int: keys, array[int] of int: entries, int: otherwise) =
  let {
    constraint catalog_check_sparse("elements_sparse", keys, entries);
    constraint forall(i in indices)(i >= 1);
  } in array1d(index_set(indices), catalog_mapped(indices, keys, entries, otherwise));

function array[int] of int: elements_sparse(
    array[int] of int: indices, array[int] of int: keys, array[int] of int: entries, int: otherwise) =
  let {
    constraint catalog_check_sparse("elements_sparse", keys, entries);
    constraint forall(i in indices)(i >= 1);
  } in array1d(index_set(indices), catalog_mapped(indices, keys, entries, otherwise));
