% Counts over two parallel arrays, which are 1-based.

include "catalog/support/arguments.mzn";
include "catalog/support/intervals.mzn";

function var int: catalog_agreements(array[int] of var int: x, int: code, array[int] of var int: y) :: promise_total =
  sum(i in index_set(x))(catalog_compare(x[i], code, y[i]));

function int: catalog_agreements(array[int] of int: x, int: code, array[int] of int: y) =
  sum(i in index_set(x))(catalog_compare(x[i], code, y[i]));

function var int: catalog_hits(array[int] of var int: x, array[int] of set of int: sets) :: promise_total =
  sum(i in index_set(x))(catalog_in(x[i], sets[i]));

function int: catalog_hits(array[int] of int: x, array[int] of set of int: sets) =
  sum(i in index_set(x))(catalog_in(x[i], sets[i]));

% The ordered pairs of positions at which the comparison holds in just one of the arrays.
function var int: catalog_disputed_pairs(
    array[int] of var int: x, int: code, array[int] of var int: y) :: promise_total =
  sum(i, j in index_set(x) where i != j)(catalog_compare(x[i], code, x[j]) != catalog_compare(y[i], code, y[j]));

function int: catalog_disputed_pairs(array[int] of int: x, int: code, array[int] of int: y) =
  sum(i, j in index_set(x) where i != j)(catalog_compare(x[i], code, x[j]) != catalog_compare(y[i], code, y[j]));
