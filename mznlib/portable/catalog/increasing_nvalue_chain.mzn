include "catalog/support/arguments.mzn";

/** @group catalog.distinct
  \a x is cut before each item whose \a linked is 0. Within each piece the items never fall, and \a n is the number of
  distinct values of each piece, added up.

  Edge cases: Every item of \a linked must be 0 or 1, even the first, which has no other effect. It is false for empty
  arrays: the catalog's text counts 1 there, and its restrictions allow only 0.

  Restrictions: \a linked and \a x have the same length.

  Words: distinct values in sorted pieces, sorted segments, number of distinct rows, batches within groups

  Example: increasing_nvalue_chain(4, [0, 1, 1, 0, 1], [3, 3, 6, 2, 5])
*/
predicate increasing_nvalue_chain(var int: n, array[int] of var int: linked, array[int] of var int: x) =
  catalog_check_same_length("increasing_nvalue_chain", length(linked), length(x)) /\
  catalog_pieces_rise(array1d(linked), array1d(x)) /\ n = catalog_piece_values(array1d(linked), array1d(x));

test increasing_nvalue_chain(int: n, array[int] of int: linked, array[int] of int: x) =
  catalog_check_same_length("increasing_nvalue_chain", length(linked), length(x)) /\
  catalog_pieces_rise(array1d(linked), array1d(x)) /\ n = catalog_piece_values(array1d(linked), array1d(x));

/** @group catalog.distinct
  Returns the \a n for which increasing_nvalue_chain holds.
*/
function var int: increasing_nvalue_chain(array[int] of var int: linked, array[int] of var int: x) =
  let {
    constraint catalog_check_same_length("increasing_nvalue_chain", length(linked), length(x));
    constraint catalog_pieces_rise(array1d(linked), array1d(x));
  } in catalog_piece_values(array1d(linked), array1d(x));

function int: increasing_nvalue_chain(array[int] of int: linked, array[int] of int: x) =
  let {
    constraint catalog_check_same_length("increasing_nvalue_chain", length(linked), length(x));
    constraint catalog_pieces_rise(array1d(linked), array1d(x));
  } in catalog_piece_values(array1d(linked), array1d(x));

predicate catalog_pieces_rise(array[int] of var int: linked, array[int] of var int: x) =
  length(x) > 0 /\ forall(b in linked)(b in 0..1) /\
  forall(i in 2..length(x))(linked[i] = 0 \/ x[i - 1] <= x[i]);

function var int: catalog_piece_values(array[int] of var int: linked, array[int] of var int: x) :: promise_total =
  1 + sum(i in 2..length(x))(linked[i] = 0 \/ x[i - 1] < x[i]);

test catalog_pieces_rise(array[int] of int: linked, array[int] of int: x) =
  length(x) > 0 /\ forall(b in linked)(b in 0..1) /\
  forall(i in 2..length(x))(linked[i] = 0 \/ x[i - 1] <= x[i]);

function int: catalog_piece_values(array[int] of int: linked, array[int] of int: x) =
  1 + sum(i in 2..length(x))(linked[i] = 0 \/ x[i - 1] < x[i]);
