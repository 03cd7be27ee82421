% How often listed values occur. Every function is total, and returns a 1-based array.

include "global_cardinality.mzn";
include "catalog/support/keys.mzn";

test catalog_check_values(string: name, array[int] of int: values, int: partners) =
  catalog_check_keys(name, "VALUES", values) /\ catalog_check_same_length(name, length(values), partners);

test catalog_check_quotas(
    string: name, array[int] of int: values, array[int] of int: low, array[int] of int: up, int: most) =
  catalog_check_values(name, values, length(low)) /\ catalog_check_same_length(name, length(low), length(up)) /\
  forall(k in 1..length(low))(
    catalog_check_at_least(name, "VALUES.omin", array1d(low)[k], 0) /\
    catalog_check_between(name, "VALUES.omax", array1d(up)[k], array1d(low)[k], most));

function array[int] of var int: catalog_times_used(
    array[int] of var int: x, array[int] of int: values) :: promise_total =
  if length(x) = 0 \/ length(values) = 0 then [0 | v in values]
  else
    let {
      array[1..length(values)] of var 0..length(x): times;
      constraint global_cardinality(array1d(x), array1d(values), times);
    } in times
  endif;

function array[int] of int: catalog_times_used(array[int] of int: x, array[int] of int: values) =
  [sum(v in x)(v = value) | value in values];

predicate catalog_within_quotas(array[int] of var int: times, array[int] of int: low, array[int] of int: up) =
  forall(k in index_set(times))(times[k] in array1d(low)[k]..array1d(up)[k]);

test catalog_within_quotas(array[int] of int: times, array[int] of int: low, array[int] of int: up) =
  forall(k in index_set(times))(times[k] in array1d(low)[k]..array1d(up)[k]);

% A loop is an item that equals its own index.
function var int: catalog_loop_count(array[int] of var int: x) :: promise_total = sum(i in index_set(x))(x[i] = i);

function int: catalog_loop_count(array[int] of int: x) = sum(i in index_set(x))(x[i] = i);

function array[int] of var int: catalog_times_used_without_loops(
    array[int] of var int: x, array[int] of int: values) :: promise_total =
  let { array[int] of var int: times = catalog_times_used(x, values) } in
  [ let { int: v = array1d(values)[k] } in if v in index_set(x) then times[k] - bool2int(x[v] = v) else times[k] endif
  | k in index_set(times)];

function array[int] of int: catalog_times_used_without_loops(array[int] of int: x, array[int] of int: values) =
  let { array[int] of int: times = catalog_times_used(x, values) } in
  [ let { int: v = array1d(values)[k] } in if v in index_set(x) then times[k] - bool2int(x[v] = v) else times[k] endif
  | k in index_set(times)];
