% A step function: each stage is an interval with one value.

include "catalog/support/entries.mzn";
include "catalog/support/intervals.mzn";

test catalog_check_stages(string: name, array[int] of int: low, array[int] of int: up, array[int] of int: values) =
  catalog_check_intervals(name, "TABLE", low, up) /\ catalog_check_same_length(name, length(low), length(values)) /\
  catalog_check(forall(k in 2..length(low))(array1d(low)[k] > array1d(low)[k - 1]), name,
    "the lows of TABLE must be strictly increasing");

% The value of the first stage that holds v, if any does. Arrays are 1-based.
function var int: catalog_stage_value(
    var int: v, array[int] of int: low, array[int] of int: up, array[int] of int: values) :: promise_total =
  values[1 + sum(k in 2..length(low))(v >= max(low[k], max(j in 1..k - 1)(up[j]) + 1))];

function int: catalog_stage_value(int: v, array[int] of int: low, array[int] of int: up, array[int] of int: values) =
  values[1 + sum(k in 2..length(low))(v >= max(low[k], max(j in 1..k - 1)(up[j]) + 1))];
