% Walks along next, which maps 1..n into itself. Each round doubles the length of a step, so log n rounds of n look-ups
% see a whole orbit, and fixed successors fix every result by propagation alone. Every function is total.
% The recursive ones have no let, since MiniZinc 2.6.4 mixes up the local variables of nested calls.

include "catalog/support/pointers.mzn";

function array[int] of var int: catalog_ahead(array[int] of var int: x, array[int] of var int: next) :: promise_total =
  [x[j] | j in next];

function array[int] of int: catalog_ahead(array[int] of int: x, array[int] of int: next) = [x[j] | j in next];

% For each node, the node that is at least so many steps ahead.
function array[int] of var int: catalog_far_ahead(array[int] of var int: next, int: steps) :: promise_total =
  if steps <= 1 then next else catalog_far_ahead(catalog_ahead(next, next), (steps + 1) div 2) endif;

function array[int] of int: catalog_far_ahead(array[int] of int: next, int: steps) =
  if steps <= 1 then next else catalog_far_ahead(catalog_ahead(next, next), (steps + 1) div 2) endif;

% For each node, the least x among the nodes of a walk from it that has at least the given size.
function array[int] of var int: catalog_least_ahead(array[int] of var int: x, array[int] of var int: next, int: size)
    :: promise_total =
  if size <= 2 then [min(x[i], x[next[i]]) | i in index_set(x)]
  else catalog_least_ahead(catalog_least_ahead(x, next, 2), catalog_ahead(next, next), (size + 1) div 2) endif;

function array[int] of int: catalog_least_ahead(array[int] of int: x, array[int] of int: next, int: size) =
  if size <= 2 then [min(x[i], x[next[i]]) | i in index_set(x)]
  else catalog_least_ahead(catalog_least_ahead(x, next, 2), catalog_ahead(next, next), (size + 1) div 2) endif;

% For each node, the sum of x over the walk from it that has exactly the given size, which is at least 1.
function array[int] of var int: catalog_sum_ahead(array[int] of var int: x, array[int] of var int: next, int: size)
    :: promise_total =
  if size = 1 then x
  elseif size = 2 \/ size mod 2 = 1 then catalog_step_sum(x, next, catalog_sum_ahead(x, next, size - 1))
  else catalog_sum_ahead(catalog_step_sum(x, next, x), catalog_ahead(next, next), size div 2) endif;

function array[int] of int: catalog_sum_ahead(array[int] of int: x, array[int] of int: next, int: size) =
  if size = 1 then x
  elseif size mod 2 = 1 then catalog_step_sum(x, next, catalog_sum_ahead(x, next, size - 1))
  else catalog_sum_ahead(catalog_step_sum(x, next, x), catalog_ahead(next, next), size div 2) endif;

function array[int] of var int: catalog_step_sum(array[int] of var int: x, array[int] of var int: next,
    array[int] of var int: rest) :: promise_total =
  [x[i] + rest[next[i]] | i in index_set(x)];

function array[int] of int: catalog_step_sum(array[int] of int: x, array[int] of int: next, array[int] of int: rest) =
  [x[i] + rest[next[i]] | i in index_set(x)];

% For each node, the least node that it reaches. In a permutation, that names its cycle.
function array[int] of var int: catalog_orbit_labels(array[int] of var int: next) :: promise_total =
  catalog_least_ahead([i | i in index_set(next)], next, length(next));

function array[int] of int: catalog_orbit_labels(array[int] of int: next) =
  catalog_least_ahead([i | i in index_set(next)], next, length(next));

% succ is a permutation. That neighbours share a label is implied, and lets a label spread along a path.
predicate catalog_in_cycles(array[int] of var int: succ) =
  catalog_permutes(succ) /\
  if mzn_in_root_context(true) then
    let {
      array[int] of var int: next = catalog_places(succ);
      array[int] of var int: label = catalog_orbit_labels(next);
    } in forall(i in index_set(next))(label[next[i]] = label[i])
  else true endif;

test catalog_in_cycles(array[int] of int: succ) = catalog_permutes(succ);

% The number of cycles of a permutation whose least node counts.
function var int: catalog_cycles(array[int] of var int: succ, array[int] of var bool: counts) :: promise_total =
  let { array[int] of var int: label = catalog_orbit_labels(catalog_places(succ)) } in
  sum(i in index_set(label))(label[i] = i /\ counts[i]);

function int: catalog_cycles(array[int] of int: succ, array[int] of bool: counts) =
  let { array[int] of int: label = catalog_orbit_labels(catalog_places(succ)) } in
  sum(i in index_set(label))(label[i] = i /\ counts[i]);

function var int: catalog_cycles(array[int] of var int: succ) :: promise_total =
  catalog_cycles(succ, [true | v in succ]);

function int: catalog_cycles(array[int] of int: succ) = catalog_cycles(succ, [true | v in succ]);

function var int: catalog_long_cycles(array[int] of var int: succ) :: promise_total =
  catalog_cycles(succ, [succ[i] != i | i in index_set(succ)]);

function int: catalog_long_cycles(array[int] of int: succ) =
  catalog_cycles(succ, [succ[i] != i | i in index_set(succ)]);
