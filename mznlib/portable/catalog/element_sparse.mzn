include "catalog/support/entries.mzn";
include "catalog/support/keys.mzn";

/** @group catalog.lookup
  \a value is the item of \a entries whose item of \a keys is \a index, or \a otherwise if there is none.

  Edge cases: It is false if \a index is below 1. A listed \a index never gives \a otherwise, although the catalog's
  graph allows that.

  Restrictions: \a keys and \a entries have the same length and are not empty. The keys all differ and are at least 1.

  Other forms: The catalog's \a index and \a value are arrays of one item; plain numbers work too.

  Words: sparse look-up, dictionary, map with a default, exceptions to a rate, special days

  Example: element_sparse([40], [9], [7, 40], [2, 9], 0)
*/
predicate element_sparse(
    array[int] of var int: index, array[int] of var int: value, array[int] of int: keys,
    array[int] of int: entries, int: otherwise) =
  catalog_check_one_item("element_sparse", [length(index), length(value)]) /\
  element_sparse(array1d(index)[1], array1d(value)[1], keys, entries, otherwise);

test element_sparse(
    array[int] of int: index, array[int] of int: value, array[int] of int: keys,
    array[int] of int: entries, int: otherwise) =
  catalog_check_one_item("element_sparse", [length(index), length(value)]) /\
  element_sparse(array1d(index)[1], array1d(value)[1], keys, entries, otherwise);

predicate element_sparse(
    var int: index, var int: value, array[int] of int: keys, array[int] of int: entries,
    int: otherwise) =
  value = (element_sparse(index, keys, entries, otherwise) :: maybe_partial);

test element_sparse(
    int: index, int: value, array[int] of int: keys, array[int] of int: entries,
    int: otherwise) =
  value = (element_sparse(index, keys, entries, otherwise) :: maybe_partial);

/** @group catalog.lookup
  Returns the \a value for which element_sparse holds, and is undefined where there is none.
*/
function var int: element_sparse(
    var int: index, array[int] of int: keys, array[int] of int: entries, int: otherwise) =
  let {
    constraint catalog_check_length("element_sparse", "TABLE", length(keys), 1);
    constraint catalog_check_sparse("element_sparse", keys, entries);
    constraint index >= 1;
  } in catalog_mapped([index], keys, entries, otherwise)[1];

function int: element_sparse(
    int: index, array[int] of int: keys, array[int] of int: entries, int: otherwise) =
  let {
    constraint catalog_check_length("element_sparse", "TABLE", length(keys), 1);
    constraint catalog_check_sparse("element_sparse", keys, entries);
    constraint index >= 1;
  } in catalog_mapped([index], keys, entries, otherwise)[1];
