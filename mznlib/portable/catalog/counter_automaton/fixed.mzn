% Runs an automaton on fixed items.

include "catalog/counter_automaton/code.mzn";

function int: catalog_term(array[int] of int: code, int: p, array[int] of int: slots, int: step) =
  let { int: operator = code[p] } in
  if operator in {1, 18} then catalog_datum(code, p, step)
  elseif operator <= 4 then slots[catalog_slot(code, p)]
  elseif operator = 16 then abs(catalog_term(code, p + 2, slots, step))
  elseif operator = 19 then catalog_datum(code, p + 2, step) * catalog_term(code, catalog_second(code, p), slots, step)
  elseif operator = 17 then
    catalog_term(code, catalog_operands(code, p)[if catalog_guard(code, p + 2, slots, step) then 2 else 3 endif], slots, step)
  else
    let {
      int: a = catalog_term(code, p + 2, slots, step);
      int: b = catalog_term(code, catalog_second(code, p), slots, step);
    } in if operator = 5 then a + b elseif operator = 6 then a - b elseif operator = 7 then max(a, b) else min(a, b) endif
  endif;

function bool: catalog_guard(array[int] of int: code, int: p, array[int] of int: slots, int: step) =
  let { int: operator = code[p] } in
  if operator = 9 then catalog_term(code, p + 2, slots, step) <= catalog_term(code, catalog_second(code, p), slots, step)
  elseif operator = 10 then catalog_guard(code, p + 2, slots, step) /\ catalog_guard(code, catalog_second(code, p), slots, step)
  elseif operator = 11 then catalog_guard(code, p + 2, slots, step) \/ catalog_guard(code, catalog_second(code, p), slots, step)
  elseif operator = 14 then not catalog_guard(code, p + 2, slots, step)
  else catalog_term(code, p + 2, slots, step) in catalog_members(code, p) endif;

% Gives 1 and the result, or two zeros.
function array[int] of int: catalog_fixed_run(array[int] of int: x, int: window, int: start, set of int: accepting,
    array[int] of int: first, array[int] of int: code, array[int] of int: result) =
  let {
    array[int] of int: arcs = catalog_nodes(code);
    array[int] of int: last = catalog_fixed_steps(x, window, code, arcs, catalog_leaving(code, arcs, start),
      catalog_assigned(code, arcs, length(first)), [start] ++ first, 1, length(x) + 1 - window);
  } in if last[1] in accepting then [1, catalog_term(result, 1, [0] ++ last, 0)] else [0, 0] endif;

% The state, which is 0 once there was no arc to take, and the counters. Halving keeps the recursion shallow.
function array[int] of int: catalog_fixed_steps(array[int] of int: x, int: window, array[int] of int: code,
    array[int] of int: arcs, array[int] of set of int: leaving, array[int, int] of int: assigned,
    array[int] of int: before, int: from, int: to) =
  if from > to \/ before[1] = 0 then before
  elseif from < to then
    let { int: middle = (from + to) div 2 } in
    catalog_fixed_steps(x, window, code, arcs, leaving, assigned,
      catalog_fixed_steps(x, window, code, arcs, leaving, assigned, before, from, middle), middle + 1, to)
  else
    let {
      array[int] of int: slots = [x[from], x[from + window - 1]] ++ [before[k] | k in 2..length(before)];
      array[int] of int: open = [a | a in leaving[before[1]] where catalog_guard(code, arcs[a] + 4, slots, from)];
    } in
    if length(open) = 0 then [0]
    else
      [code[arcs[open[1]] + 3]] ++
      [if assigned[open[1], k] = 0 then slots[2 + k] else catalog_term(code, assigned[open[1], k], slots, from) endif
       | k in 1..length(before) - 1]
    endif
  endif;
