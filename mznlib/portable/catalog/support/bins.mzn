% Items that are assigned to bins. Arrays are 1-based, and every function is total.

include "catalog/support/spans.mzn";

% Whether each item is in a bin, with a row for every possible bin if they are few, and else for the bin of each item.
function array[int, int] of var bool: catalog_bin_members(array[int] of var int: bin) :: promise_total =
  if if catalog_bounded(bin) then card(dom_array(bin)) <= max(20, length(bin)) else false endif
  then array2d(1..card(dom_array(bin)), index_set(bin), [v = b | b in dom_array(bin), v in bin])
  else array2d(index_set(bin), index_set(bin), [i = j \/ bin[min(i, j)] = bin[max(i, j)] | i, j in index_set(bin)])
  endif;

function array[int, int] of bool: catalog_bin_members(array[int] of int: bin) =
  array2d(index_set(bin), index_set(bin), [u = v | u, v in bin]);

% In each bin that holds an item, the number of marked items compares with the limit as the code says.
predicate catalog_bin_counts(array[int] of var int: bin, array[int] of var bool: marked, int: code, var int: limit) =
  let { array[int, int] of var bool: member = catalog_bin_members(bin) } in
  forall(b in index_set_1of2(member))(
    exists(i in index_set(bin))(member[b, i]) ->
    catalog_compare(sum(i in index_set(bin))(member[b, i] /\ marked[i]), code, limit));

test catalog_bin_counts(array[int] of int: bin, array[int] of bool: marked, int: code, int: limit) =
  let { array[int, int] of bool: member = catalog_bin_members(bin) } in
  forall(b in index_set_1of2(member))(
    exists(i in index_set(bin))(member[b, i]) ->
    catalog_compare(sum(i in index_set(bin))(member[b, i] /\ marked[i]), code, limit));

% True at the first item of each value in each bin.
function array[int] of var bool: catalog_first_in_bin(array[int] of var int: bin,
    array[int] of var int: x) :: promise_total =
  [sum(j in 1..i - 1)(bin[j] = bin[i] /\ x[j] = x[i]) = 0 | i in index_set(bin)];

function array[int] of bool: catalog_first_in_bin(array[int] of int: bin, array[int] of int: x) =
  [sum(j in 1..i - 1)(bin[j] = bin[i] /\ x[j] = x[i]) = 0 | i in index_set(bin)];
