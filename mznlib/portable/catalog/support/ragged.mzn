% Rows of different lengths, given as one flat array and the rows' sizes.

include "catalog/support/arguments.mzn";

test catalog_check_ragged(string: name, string: argument, int: items, array[int] of int: sizes, int: fewest_rows) =
  catalog_check_length(name, argument, length(sizes), fewest_rows) /\
  catalog_check(forall(size in sizes)(size >= 1), name, "each row of " ++ argument ++ " must have at least 1 item") /\
  catalog_check(sum(sizes) = items, name,
    "the sizes of " ++ argument ++ " must add up to its \(items) items, but add up to \(sum(sizes))");

test catalog_check_shrinking(string: name, array[int] of int: sizes) =
  catalog_check(forall(k in 2..length(sizes))(array1d(sizes)[k] <= array1d(sizes)[k - 1]), name,
    "no row of SETS may be longer than the one before");

function array[int] of int: catalog_row_sizes(array[int, int] of var int: rows) =
  [card(index_set_2of2(rows)) | r in index_set_1of2(rows)];

% The k-th row, counted from 1.
function array[int] of var int: catalog_ragged_row(
    array[int] of var int: x, array[int] of int: sizes, int: k) :: promise_total =
  let { int: first = min(index_set(sizes)); int: start = min(index_set(x)) + sum(j in 0..k - 2)(sizes[first + j]) } in
  [x[start + i] | i in 0..sizes[first + k - 1] - 1];

function array[int] of int: catalog_ragged_row(array[int] of int: x, array[int] of int: sizes, int: k) =
  let { int: first = min(index_set(sizes)); int: start = min(index_set(x)) + sum(j in 0..k - 2)(sizes[first + j]) } in
  [x[start + i] | i in 0..sizes[first + k - 1] - 1];
