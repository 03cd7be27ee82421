% Tables of allowed rows. The standard table has no reified form that suits wide domains.

include "table.mzn";
include "catalog/support/arguments.mzn";

test catalog_check_relation(string: name, string: argument, int: width, array[int, int] of int: rows) =
  catalog_check_length(name, argument, width, 1) /\
  catalog_check(card(index_set_1of2(rows)) = 0 \/ card(index_set_2of2(rows)) = width, name,
    "each row of the table must be as long as " ++ argument ++ ", which has \(width) items");

test catalog_check_preferences(string: name, string: argument, int: width, array[int, int] of int: rows) =
  catalog_check_relation(name, argument, width, rows) /\
  let {
    set of int: columns = index_set_2of2(rows);
    array[int] of int: sorted = catalog_rows_in_order([r | r in index_set_1of2(rows)], rows, columns);
  } in
  catalog_check(forall(k in 2..length(sorted))(exists(c in columns)(rows[sorted[k - 1], c] != rows[sorted[k], c])),
    name, "the rows of PREFERENCE_TABLE must all differ");

% Sorting is stable, so equal rows end up side by side.
function array[int] of int: catalog_rows_in_order(
    array[int] of int: chosen, array[int, int] of int: rows, set of int: columns) =
  if card(columns) = 0 \/ length(chosen) = 0 then chosen
  else
    let { int: c = min(columns) } in
    catalog_rows_in_order(sort_by(chosen, [rows[r, c] | r in chosen]), rows, columns diff {c})
  endif;

predicate catalog_matches_row(array[int] of var int: x, array[int, int] of int: rows, int: r) =
  forall(c in 1..length(x))(array1d(x)[c] = rows[r, min(index_set_2of2(rows)) + c - 1]);

test catalog_matches_row(array[int] of int: x, array[int, int] of int: rows, int: r) =
  forall(c in 1..length(x))(array1d(x)[c] = rows[r, min(index_set_2of2(rows)) + c - 1]);

predicate catalog_in_rows(array[int] of var int: x, array[int, int] of int: rows) =
  if length(rows) = 0 then false
  else table(array1d(x), array2d(1..card(index_set_1of2(rows)), 1..length(x), array1d(rows))) endif;

predicate catalog_in_rows_reif(array[int] of var int: x, array[int, int] of int: rows, var bool: holds) =
  holds <-> exists(r in index_set_1of2(rows))(catalog_matches_row(x, rows, r));

test catalog_in_rows(array[int] of int: x, array[int, int] of int: rows) =
  exists(r in index_set_1of2(rows))(catalog_matches_row(x, rows, r));

% Each row with its own index after it.
function array[int, int] of int: catalog_numbered_rows(array[int, int] of int: rows) =
  let { int: last = if length(rows) = 0 then 0 else max(index_set_2of2(rows)) + 1 endif } in
  array2d(index_set_1of2(rows), 0..card(index_set_2of2(rows)),
    [if c = last then r else rows[r, c] endif | r in index_set_1of2(rows), c in index_set_2of2(rows) union {last}]);

% The index of the one row that x equals, or else that of the first.
function var int: catalog_row_index(array[int] of var int: x, array[int, int] of int: rows) :: promise_total =
  if length(rows) = 0 then 0
  else
    let { int: first = min(index_set_1of2(rows)) } in
    max(r in index_set_1of2(rows))(first + (r - first) * bool2int(catalog_matches_row(x, rows, r)))
  endif;

function int: catalog_row_index(array[int] of int: x, array[int, int] of int: rows) =
  if length(rows) = 0 then 0
  else
    let { int: first = min(index_set_1of2(rows)) } in
    max(r in index_set_1of2(rows))(first + (r - first) * bool2int(catalog_matches_row(x, rows, r)))
  endif;

% Both arrays are rows, and their indices compare as the code says.
predicate catalog_preferred(
    array[int] of var int: x, int: code, array[int] of var int: y, array[int, int] of int: rows) =
  if length(rows) = 0 then false
  else
    let { var index_set_1of2(rows): row_of_x; var index_set_1of2(rows): row_of_y } in
    catalog_in_rows(array1d(x) ++ [row_of_x], catalog_numbered_rows(rows)) /\
    catalog_in_rows(array1d(y) ++ [row_of_y], catalog_numbered_rows(rows)) /\ catalog_compare(row_of_x, code, row_of_y)
  endif;

predicate catalog_preferred_reif(
    array[int] of var int: x, int: code, array[int] of var int: y, array[int, int] of int: rows, var bool: holds) =
  holds <-> catalog_in_rows(x, rows) /\ catalog_in_rows(y, rows) /\
    catalog_compare(catalog_row_index(x, rows), code, catalog_row_index(y, rows));

test catalog_preferred(array[int] of int: x, int: code, array[int] of int: y, array[int, int] of int: rows) =
  catalog_in_rows(x, rows) /\ catalog_in_rows(y, rows) /\
  catalog_compare(catalog_row_index(x, rows), code, catalog_row_index(y, rows));
