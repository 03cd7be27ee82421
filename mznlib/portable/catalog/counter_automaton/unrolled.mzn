% The decomposition of an automaton. The letter of a step is the arc that it takes, and regular makes the letters a path.

include "regular.mzn";
include "catalog/counter_automaton/bounds.mzn";
include "catalog/counter_automaton/fixed.mzn";
include "catalog/support/counters.mzn";

function var int: catalog_var_term(array[int] of int: code, int: p, array[int] of var int: slots, int: step) :: promise_total =
  let { int: operator = code[p] } in
  if operator in {1, 18} then catalog_datum(code, p, step)
  elseif operator <= 4 then slots[catalog_slot(code, p)]
  elseif operator = 16 then abs(catalog_var_term(code, p + 2, slots, step))
  elseif operator = 19 then catalog_datum(code, p + 2, step) * catalog_var_term(code, catalog_second(code, p), slots, step)
  elseif operator = 17 then
    catalog_either(catalog_var_guard(code, p + 2, slots, step), catalog_var_term(code, catalog_second(code, p), slots, step),
                   catalog_var_term(code, catalog_operands(code, p)[3], slots, step))
  else
    let {
      var int: a = catalog_var_term(code, p + 2, slots, step);
      var int: b = catalog_var_term(code, catalog_second(code, p), slots, step);
    } in if operator = 5 then a + b elseif operator = 6 then a - b elseif operator = 7 then max(a, b) else min(a, b) endif
  endif;

function var bool: catalog_var_guard(array[int] of int: code, int: p, array[int] of var int: slots, int: step) =
  let { int: operator = code[p] } in
  if operator = 9 then catalog_var_term(code, p + 2, slots, step) <= catalog_var_term(code, catalog_second(code, p), slots, step)
  elseif operator = 10 then catalog_var_guard(code, p + 2, slots, step) /\ catalog_var_guard(code, catalog_second(code, p), slots, step)
  elseif operator = 11 then catalog_var_guard(code, p + 2, slots, step) \/ catalog_var_guard(code, catalog_second(code, p), slots, step)
  elseif operator = 14 then not catalog_var_guard(code, p + 2, slots, step)
  else catalog_var_term(code, p + 2, slots, step) in catalog_members(code, p) endif;

% Gives 1 if the automaton accepts and 0 if not, and then the counters' last values. Past the arcs, each state has a
% letter for finding no arc. That leads to one more state, whose own letter repeats and leaves the counters alone.
function array[int] of var int: catalog_unrolled(array[int] of var int: x, int: window, int: start,
    set of int: accepting, array[int] of int: first, array[int] of int: code) :: promise_total =
  if length(x) < window then [bool2int(start in accepting)] ++ first
  else
    let {
      int: steps = length(x) + 1 - window;
      array[int] of int: arcs = catalog_nodes(code);
      array[int] of set of int: leaving = catalog_leaving(code, arcs, start);
      int: stuck = length(leaving) + 1;
      array[int] of int: source = [code[p + 2] | p in arcs] ++ [s | s in 1..stuck];
      array[int] of int: target = [code[p + 3] | p in arcs] ++ [stuck | s in 1..stuck];
      array[int, int] of int: assigned = catalog_assigned(code, arcs, length(first));
      array[int] of int: hull = catalog_boxes(x, window, start, first, code);
      array[1..steps] of var index_set(source): letter;
      array[int, int] of var int: counters = array2d(0..steps, 1..length(first),
        first ++ [let { var catalog_box_range(hull[2 * k], hull[2 * k + 1]): v } in v | i in 1..steps, k in 1..length(first)]);
      constraint regular(letter, stuck, length(source),
        array2d(1..stuck, index_set(source), [if source[a] = s then target[a] else 0 endif | s in 1..stuck, a in index_set(source)]),
        start, 1..stuck);
      constraint forall(i in 1..steps)(
        let {
          array[int] of var int: slots = [x[i], x[i + window - 1]] ++ [counters[i - 1, k] | k in 1..length(first)];
          array[int] of var bool: holds = [catalog_var_guard(code, p + 4, slots, i) | p in arcs];
        } in
        forall(s in index_set(leaving), a in leaving[s])(
          (letter[i] = a -> holds[a]) /\
          (holds[a] -> not (letter[i] in {later | later in leaving[s] where later > a} union {length(arcs) + s}))) /\
        forall(k in 1..length(first))(
          counters[i, k] = catalog_updated(code, col(assigned, k), k, slots, i, letter[i], stuck)));
      var 0..1: accepted;
      constraint accepted = 1 <-> letter[steps] in {a | a in index_set(arcs) where target[a] in accepting};
    } in [accepted] ++ [counters[steps, k] | k in 1..length(first)]
  endif;

% A counter after a step, given the term that each arc assigns it. If all only add to it, it is a sum, which bounds
% pass through in both directions.
function var int: catalog_updated(array[int] of int: code, array[int] of int: terms, int: k,
    array[int] of var int: slots, int: step, var int: letter, int: states) :: promise_total =
  if forall(p in terms where p > 0)(catalog_adds_to(code, p, k)) then
    let { array[int] of var int: without = [if j = 2 + k then 0 else slots[j] endif | j in index_set(slots)] } in
    slots[2 + k] + catalog_lettered(letter, [if p = 0 then 0 else catalog_var_term(code, p, without, step) endif | p in terms] ++
                                            [0 | s in 1..states])
  else
    catalog_lettered(letter, [if p = 0 then slots[2 + k] else catalog_var_term(code, p, slots, step) endif | p in terms] ++
                             [slots[2 + k] | s in 1..states])
  endif;

function var int: catalog_lettered(var int: letter, array[int] of var int: values) :: promise_total =
  if is_fixed(values) then fix(values)[letter] else values[letter] endif;

test catalog_adds_to(array[int] of int: code, int: p, int: k) =
  if code[p] in 5..6 then
    (catalog_adds_to(code, p + 2, k) /\ not catalog_reads_counter(code, catalog_second(code, p), k)) \/
    (code[p] = 5 /\ catalog_adds_to(code, catalog_second(code, p), k) /\ not catalog_reads_counter(code, p + 2, k))
  else catalog_slot(code, p) = 2 + k endif;

test catalog_reads_counter(array[int] of int: code, int: p, int: k) =
  catalog_slot(code, p) = 2 + k \/ exists(q in catalog_operands(code, p))(catalog_reads_counter(code, q, k));
