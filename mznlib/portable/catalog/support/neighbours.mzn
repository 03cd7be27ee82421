% Rows compared with later rows. They come as one 1-based array, and are as wide as the list of comparisons.

include "catalog/support/arguments.mzn";

test catalog_check_columns(string: name, set of int: rows, set of int: columns, array[int] of string: ctrs) =
  catalog_check_length(name, "CTRS", length(ctrs), 1) /\
  catalog_check(card(rows) = 0 \/ card(columns) = length(ctrs), name,
    "CTRS must have an item for each of the \(card(columns)) columns, but has \(length(ctrs))") /\
  forall(ctr in ctrs)(catalog_check_comparison(name, "each of CTRS", ctr));

function var int: catalog_row_changes(array[int] of var int: cells, array[int] of string: ctrs) :: promise_total =
  let { int: width = length(ctrs); array[int] of int: code = [catalog_code(ctr) | ctr in ctrs] } in
  sum(row in 1..length(cells) div width - 1)(
    exists(c in 1..width)(catalog_compare(cells[(row - 1) * width + c], code[c], cells[row * width + c])));

function int: catalog_row_changes(array[int] of int: cells, array[int] of string: ctrs) =
  let { int: width = length(ctrs); array[int] of int: code = [catalog_code(ctr) | ctr in ctrs] } in
  sum(row in 1..length(cells) div width - 1)(
    exists(c in 1..width)(catalog_compare(cells[(row - 1) * width + c], code[c], cells[row * width + c])));

% Whether each distance is a period. With jokers, a 0 matches anything.
function array[int] of var bool: catalog_periods(
    array[int] of var int: cells, array[int] of string: ctrs, bool: jokers) :: promise_total =
  let { int: width = length(ctrs); array[int] of int: code = [catalog_code(ctr) | ctr in ctrs] } in
  [ forall(i in 1..length(cells) - p * width)(
      catalog_compare(cells[i], code[(i - 1) mod width + 1], cells[i + p * width]) \/
      if jokers then cells[i] = 0 \/ cells[i + p * width] = 0 else false endif)
  | p in 1..length(cells) div width];

function array[int] of bool: catalog_periods(
    array[int] of int: cells, array[int] of string: ctrs, bool: jokers) =
  let { int: width = length(ctrs); array[int] of int: code = [catalog_code(ctr) | ctr in ctrs] } in
  [ forall(i in 1..length(cells) - p * width)(
      catalog_compare(cells[i], code[(i - 1) mod width + 1], cells[i + p * width]) \/
      if jokers then cells[i] = 0 \/ cells[i + p * width] = 0 else false endif)
  | p in 1..length(cells) div width];

function var int: catalog_least_period(array[int] of var int: cells, array[int] of string: ctrs, bool: jokers)
    :: promise_total =
  let {
    array[int] of var bool: repeats = catalog_periods(cells, ctrs, jokers);
    var index_set(repeats): least;
    constraint forall(p in index_set(repeats))(least <= p <-> least < p \/ repeats[p]);
  } in least;

function int: catalog_least_period(array[int] of int: cells, array[int] of string: ctrs, bool: jokers) =
  let { array[int] of bool: repeats = catalog_periods(cells, ctrs, jokers) } in
  min(p in index_set(repeats) where repeats[p])(p);
