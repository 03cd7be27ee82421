% The values that an array uses, whatever their order. Arrays are 1-based, and every function is total.

include "among.mzn";
include "nvalue.mzn";
include "catalog/support/classes.mzn";

function var int: catalog_among(array[int] of var int: x, set of int: values) :: promise_total =
  if length(x) = 0 \/ card(values) = 0 then 0
  else let { var 0..length(x): n; constraint among(n, x, values) } in n endif;

% True at the first item of each value.
function array[int] of var bool: catalog_firsts(array[int] of var int: x) :: promise_total =
  [forall(j in 1..i - 1)(x[j] != x[i]) | i in index_set(x)];

function var int: catalog_distinct(array[int] of var int: x) :: promise_total =
  if not catalog_few_values(x) then sum(catalog_firsts(x))
  % The standard nvalue lists the holes of the domains too.
  elseif catalog_narrow(x) then let { var 1..length(x): n; constraint nvalue(n, x) } in n
  else sum(u in dom_array(x))(exists(v in x)(v = u)) endif;

% How often the most frequent of the given values occurs.
function var int: catalog_most_frequent(array[int] of var int: x, set of int: values) :: promise_total =
  if catalog_few_values(x) then
    if card(values intersect dom_array(x)) = 0 then 0 else max(catalog_counts_of(x, values intersect dom_array(x))) endif
  else
    let { array[int] of var int: times = catalog_multiplicities(x) } in
    max([0] ++ [catalog_either(x[i] in values, times[i], 0) | i in index_set(x)])
  endif;

% Every value occurs in x at least as often as in y.
predicate catalog_covers(array[int] of var int: x, array[int] of var int: y) =
  if catalog_few_values(y) then
    let {
      array[int] of var int: supply = catalog_counts_of(x, dom_array(y));
      array[int] of var int: demand = catalog_counts_of(y, dom_array(y));
    } in
    % With a plain >=, MiniZinc 2.6.4's chain compression can drop a supply's definition.
    forall(k in index_set(demand))(
      demand[k] = if length(x) = length(y) then supply[k] else min(supply[k], demand[k]) endif)
  else
    let { array[int] of var int: demand = catalog_multiplicities(y) } in
    forall(i in index_set(y))(sum(v in x)(v = y[i]) >= demand[i])
  endif;

% The number of items in each block of consecutive values, and zeros. x is not empty.
function array[int] of var int: catalog_block_sizes(array[int] of var int: x) :: promise_total =
  if catalog_narrow(x) then
    let {
      array[int] of var int: size = catalog_counts_of(x, catalog_hull(x)) ++ [0];
      array[0..length(size)] of var 0..length(x): block;
      constraint block[0] = 0;
      constraint forall(k in index_set(size))(block[k] = catalog_either(size[k] > 0, block[k - 1] + size[k], 0));
    } in [catalog_either(size[k] = 0, block[k - 1], 0) | k in 2..length(size)]
  else
    let {
      array[int] of var bool: first = catalog_firsts(x);
      array[int] of var bool: opens = [first[i] /\ forall(v in x)(v != x[i] - 1) | i in index_set(x)];
      array[int] of var int: block = [sum(j in index_set(x))(opens[j] /\ x[j] <= v) | v in x];
    } in catalog_counts_of(block, 1..length(x))
  endif;

function array[int] of int: catalog_block_sizes(array[int] of int: x) =
  let { set of int: used = {v | v in x} } in
  catalog_occurrences([max(u in used where u <= v /\ not (u - 1 in used))(u) | v in x]);

% For each item, the last position before it that repeats a value up to it, or 0. x is not empty.
function array[int] of var int: catalog_last_repeats(array[int] of var int: x) :: promise_total =
  catalog_running_max([max([0] ++ [j * bool2int(x[j] = x[i]) | j in 1..i - 1]) | i in index_set(x)]);

% The distinct value of the given rank, from 0. Where there is none, some other value.
function var int: catalog_ranked(array[int] of var int: x, int: rank) :: promise_total =
  let {
    array[0..rank] of var catalog_hull(x): ranked;
    constraint ranked[0] = min(x);
    constraint forall(k in 1..rank)(ranked[k] = min(v in x)(catalog_either(v > ranked[k - 1], v, catalog_ceiling(x))));
  } in ranked[rank];

% The first item that is not 0, or 0.
function var int: catalog_first_nonzero(array[int] of var int: x) :: promise_total =
  let {
    array[index_set(x)] of var catalog_hull(x): onward;
    constraint onward[length(x)] = x[length(x)];
    constraint forall(i in 1..length(x) - 1)(onward[i] = catalog_either(x[i] != 0, x[i], onward[i + 1]));
  } in onward[1];
