include "catalog/support/entries.mzn";
include "catalog/support/uniques.mzn";

/** @group catalog.lookup
  \a values is \a entries in the order that \a indices gives, and \a indices names each position once.

  Edge cases: It is false if an item of \a indices is not an index of \a entries. Equal entries are allowed.

  Restrictions: All three arrays have the same length.

  Words: reorder, permute, sequence of jobs, one-to-one assignment, elements_alldiff, elements_alldistinct

  Example: elements_alldifferent([3, 1, 2], [20, 10, 30], [10, 30, 20])
*/
predicate elements_alldifferent(
    array[int] of var int: indices, array[int] of var int: values, array[int] of var int: entries) =
  catalog_check_same_length("elements_alldifferent", length(indices), length(values)) /\
  catalog_check_same_length("elements_alldifferent", length(indices), length(entries)) /\
  catalog_are_entries(entries, indices, values) /\ catalog_unique(indices);

test elements_alldifferent(
    array[int] of int: indices, array[int] of int: values, array[int] of int: entries) =
  catalog_check_same_length("elements_alldifferent", length(indices), length(values)) /\
  catalog_check_same_length("elements_alldifferent", length(indices), length(entries)) /\
  catalog_are_entries(entries, indices, values) /\ catalog_unique(indices);

/** @group catalog.lookup
  Returns the \a values for which elements_alldifferent holds, and is undefined where there is none.
*/
function array[int] of var int: elements_alldifferent(array[int] of var int: indices, array[int] of var int: entries) =
  let {
    constraint catalog_check_same_length("elements_alldifferent", length(indices), length(entries));
    constraint forall(i in indices)(i in index_set(entries)) /\ catalog_unique(indices);
  } in array1d(index_set(indices), [catalog_entry(entries, i) | i in indices]);

function array[int] of int: elements_alldifferent(array[int] of int: indices, array[int] of int: entries) =
  let {
    constraint catalog_check_same_length("elements_alldifferent", length(indices), length(entries));
    constraint forall(i in indices)(i in index_set(entries)) /\ catalog_unique(indices);
  } in array1d(index_set(indices), [catalog_entry(entries, i) | i in indices]);
