% Counts in each row and each column of a matrix.

include "catalog/support/occurrences.mzn";

% Whether two arrays list the cells of 0..last_row by 0..last_column, row by row.
test catalog_check_grid(
    string: name, string: argument, array[int] of int: rows, array[int] of int: columns, int: cells, int: last_row,
    int: last_column) =
  catalog_check(
    cells = length(rows) /\ array1d(rows) = [r | r in 0..last_row, c in 0..last_column] /\
    array1d(columns) = [c | r in 0..last_row, c in 0..last_column],
    name, argument ++ " must list every pair from (0, 0) to (\(last_row), \(last_column)) in increasing order");

% The items all have a colour of the second index set, and row k of the counts, from 1, says how many have each.
predicate catalog_colour_counts(array[int] of var int: x, array[int, int] of var int: counts, int: k) =
  let {
    array[int] of int: colours = [c | c in index_set_2of2(counts)];
    array[int] of var int: times = catalog_times_used(x, colours);
  } in
  catalog_all_listed(x, colours) /\ sum(times) = length(x) /\
  times = [counts[min(index_set_1of2(counts)) + k - 1, c] | c in colours];

test catalog_colour_counts(array[int] of int: x, array[int, int] of int: counts, int: k) =
  let {
    array[int] of int: colours = [c | c in index_set_2of2(counts)];
    array[int] of int: times = catalog_times_used(x, colours);
  } in
  catalog_all_listed(x, colours) /\ sum(times) = length(x) /\
  times = [counts[min(index_set_1of2(counts)) + k - 1, c] | c in colours];
