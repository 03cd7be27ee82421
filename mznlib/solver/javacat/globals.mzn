% The solver's global constraints. FlatZinc arrays count from 1 and have one dimension, so the first index of an array
% travels as an argument where values are indices, and a matrix comes row after row.

predicate javacat_all_different(array[int] of var int: x, set of int: exempt);
predicate javacat_inverse(array[int] of var int: f, int: f_first, array[int] of var int: g, int: g_first);
predicate javacat_circuit(array[int] of var int: x, int: first, bool: nodes_optional);
predicate javacat_table_int(array[int] of var int: x, array[int] of int: rows);
predicate javacat_table_bool(array[int] of var bool: x, array[int] of int: rows);
predicate javacat_regular(array[int] of var int: x, int: Q, int: S, array[int] of int: d, int: q0, set of int: F);
predicate javacat_cost_regular(array[int] of var int: x, int: Q, int: S, array[int] of int: d, int: q0, set of int: F,
  array[int] of int: costs, var int: total);
predicate javacat_cumulative(array[int] of var int: s, array[int] of var int: d, array[int] of var int: r, var int: b);
predicate javacat_disjunctive(array[int] of var int: s, array[int] of var int: d, bool: strict);
predicate javacat_cumulative_opt(array[int] of var int: s, array[int] of var int: d, array[int] of var int: r,
  var int: b, array[int] of var bool: present);
predicate javacat_disjunctive_opt(array[int] of var int: s, array[int] of var int: d, bool: strict,
  array[int] of var bool: present);
% An optional task that is present starts with the task that it is an option for.
predicate javacat_option(var int: s, var int: shared, var bool: present);
predicate javacat_cardinality(array[int] of var int: x, array[int] of int: cover, array[int] of var int: counts,
  bool: closed);
predicate javacat_cardinality_within(array[int] of var int: x, array[int] of int: cover, array[int] of int: least,
  array[int] of int: most, bool: closed);
predicate javacat_bin_packing_load(array[int] of var int: load, int: first, array[int] of var int: bin,
  array[int] of int: w);
predicate javacat_value_precede_chain(array[int] of int: chain, array[int] of var int: x);
predicate javacat_lex_int(array[int] of var int: x, array[int] of var int: y, bool: strict);
predicate javacat_lex_bool(array[int] of var bool: x, array[int] of var bool: y, bool: strict);

function int: javacat_first(set of int: indices) = if card(indices) = 0 then 1 else min(indices) endif;

% deopt is an error on a value that is known to be absent.
function var int: javacat_start(var opt int: s) = if ub(bool2int(occurs(s))) = 1 then deopt(s) else 0 endif;

% The positions at which each of the keys occurs. It sorts, so as not to go through the whole array for each key.
function array[int] of set of int: javacat_positions(array[int] of int: x, set of int: keys) =
  let {
    array[int] of int: flat = array1d(x);
    int: n = length(x);
    array[int] of int: order = sort_by([i | i in 1..n], flat);
    array[int] of int: starts = [p | p in 1..n where p = 1 \/ flat[order[max(1, p - 1)]] != flat[order[p]]] ++ [n + 1];
    set of int: present = {k | k in flat};
  } in array1d(keys, [
    if k in present then
      let { int: run = card(present intersect (min(present)..k)); } in {order[p] | p in starts[run]..starts[run + 1] - 1}
    else {} endif
  | k in keys]);

test javacat_bounded(array[int] of var int: x) = forall(v in x)(has_bounds(v));

% Whether the variables have at most so many values in all.
test javacat_few_values(array[int] of var int: x, int: most) =
  if javacat_bounded(x) then sum(v in x)(min(card(dom(v)), most + 1)) <= most else false endif;

% The nearest value in a range that is not empty.
function var int: javacat_within(var int: x, set of int: range) =
  if (if has_bounds(x) then dom(x) subset range else false endif) then x else max(min(range), min(max(range), x)) endif;

% A reified constraint gets a propagator through copies of its variables, which are a known solution while b is false.
function array[int] of var int: javacat_copies_if(var bool: b, array[int] of var int: x, array[int] of int: otherwise)
  :: promise_total =
  let { array[int] of var int: flat = array1d(x); } in
  array1d(index_set(x), [if b then flat[i] else otherwise[i] endif | i in index_set(flat)]);
