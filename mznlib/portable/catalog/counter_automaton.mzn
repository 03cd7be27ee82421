% A modeller's own automata with counters. The terms, guards and arcs are in counter_automaton/notation.mzn.

include "catalog/counter_automaton/bounds.mzn";
include "catalog/counter_automaton/checks.mzn";
include "catalog/counter_automaton/fixed.mzn";
include "catalog/counter_automaton/notation.mzn";

% Reads each ITEM of x, and returns the result on the counters' last values. The first arc whose guard holds is taken,
% and its updates happen at once. With no arc to take, or outside the accepting states at the end, it is undefined.
function var int: item_automaton(array[int] of var int: x, $$S: start, set of $$T: accepting,
    array[int] of CatalogCode: initial, array[int] of CatalogCode: arcs, array[int] of CatalogCode: result) =
  catalog_automaton(array1d(x), 1, catalog_int(start), catalog_int_set(accepting),
    catalog_ints(initial), catalog_ints(arcs), catalog_ints(result));

function int: item_automaton(array[int] of int: x, $$S: start, set of $$T: accepting,
    array[int] of CatalogCode: initial, array[int] of CatalogCode: arcs, array[int] of CatalogCode: result) =
  catalog_automaton(array1d(x), 1, catalog_int(start), catalog_int_set(accepting),
    catalog_ints(initial), catalog_ints(arcs), catalog_ints(result));

% The same for each pair of neighbours, ITEM and NEXT.
function var int: pair_automaton(array[int] of var int: x, $$S: start, set of $$T: accepting,
    array[int] of CatalogCode: initial, array[int] of CatalogCode: arcs, array[int] of CatalogCode: result) =
  catalog_automaton(array1d(x), 2, catalog_int(start), catalog_int_set(accepting),
    catalog_ints(initial), catalog_ints(arcs), catalog_ints(result));

function int: pair_automaton(array[int] of int: x, $$S: start, set of $$T: accepting,
    array[int] of CatalogCode: initial, array[int] of CatalogCode: arcs, array[int] of CatalogCode: result) =
  catalog_automaton(array1d(x), 2, catalog_int(start), catalog_int_set(accepting),
    catalog_ints(initial), catalog_ints(arcs), catalog_ints(result));

% Without a result, each holds if the automaton accepts x.
predicate item_automaton(array[int] of var int: x, $$S: start, set of $$T: accepting,
    array[int] of CatalogCode: initial, array[int] of CatalogCode: arcs) =
  catalog_run(array1d(x), 1, catalog_int(start), catalog_int_set(accepting),
    catalog_ints(initial), catalog_ints(arcs), [1, 3, 0])[1] = 1;

test item_automaton(array[int] of int: x, $$S: start, set of $$T: accepting,
    array[int] of CatalogCode: initial, array[int] of CatalogCode: arcs) =
  catalog_run(array1d(x), 1, catalog_int(start), catalog_int_set(accepting),
    catalog_ints(initial), catalog_ints(arcs), [1, 3, 0])[1] = 1;

predicate pair_automaton(array[int] of var int: x, $$S: start, set of $$T: accepting,
    array[int] of CatalogCode: initial, array[int] of CatalogCode: arcs) =
  catalog_run(array1d(x), 2, catalog_int(start), catalog_int_set(accepting),
    catalog_ints(initial), catalog_ints(arcs), [1, 3, 0])[1] = 1;

test pair_automaton(array[int] of int: x, $$S: start, set of $$T: accepting,
    array[int] of CatalogCode: initial, array[int] of CatalogCode: arcs) =
  catalog_run(array1d(x), 2, catalog_int(start), catalog_int_set(accepting),
    catalog_ints(initial), catalog_ints(arcs), [1, 3, 0])[1] = 1;

function var int: catalog_automaton(array[int] of var int: x, int: window, int: start, set of int: accepting,
    array[int] of int: initial, array[int] of int: arcs, array[int] of int: result) =
  let {
    array[int] of var int: run = catalog_run(x, window, start, accepting, initial, arcs, result);
    constraint run[1] = 1;
  } in run[2];

function int: catalog_automaton(array[int] of int: x, int: window, int: start, set of int: accepting,
    array[int] of int: initial, array[int] of int: arcs, array[int] of int: result) =
  let {
    array[int] of int: run = catalog_run(x, window, start, accepting, initial, arcs, result);
    constraint run[1] = 1;
  } in run[2];

% Gives 1 and the result, or 0 and some value. Being total makes reification free, and the promise also keeps MiniZinc
% 2.10 from half-reifying the guards.
function array[int] of var int: catalog_run(array[int] of var int: x, int: window, int: start, set of int: accepting,
    array[int] of int: initial, array[int] of int: arcs, array[int] of int: result) :: promise_total =
  if is_fixed(x) then catalog_run(fix(x), window, start, accepting, initial, arcs, result)
  else
    let {
      array[int] of int: first = catalog_checked_first_values(length(x), window, start, accepting, initial, arcs, result);
      array[int] of int: box = catalog_result_box(x, window, start, accepting, first, arcs, result);
    } in
    if length(box) = 0 then [0, 0]
    else
      let {
        int: otherwise = max(-box[2], min(0, box[1]));
        var 0..1: accepted;
        var catalog_box_range(box[1], box[2]): value;
        constraint fzn_counter_automaton(x, window, start, accepting, first, arcs, result, otherwise, accepted, value);
      } in [accepted, value]
    endif
  endif;

function array[int] of int: catalog_run(array[int] of int: x, int: window, int: start, set of int: accepting,
    array[int] of int: initial, array[int] of int: arcs, array[int] of int: result) =
  catalog_fixed_run(x, window, start, accepting,
                    catalog_checked_first_values(length(x), window, start, accepting, initial, arcs, result), arcs, result);

% Decomposition
include "catalog/counter_automaton/unrolled.mzn";

% The arcs and the result are in the code of counter_automaton/code.mzn. If the automaton accepts x, accepted is 1 and
% value is its result. If not, they are 0 and otherwise.
predicate fzn_counter_automaton(array[int] of var int: x, int: window, int: start, set of int: accepting,
    array[int] of int: first, array[int] of int: arcs, array[int] of int: result, int: otherwise,
    var int: accepted, var int: value) =
  let {
    array[int] of var int: last = catalog_unrolled(x, window, start, accepting, first, arcs);
    var int: reached = catalog_var_term(result, 1, [0] ++ last, 0);
  } in accepted = last[1] /\ if lb(accepted) = 1 then value = reached
                             else (accepted = 1 -> value = reached) /\ (accepted = 0 -> value = otherwise) endif;
