include "javacat/globals.mzn";

% Makes the variables follow a path through a decision diagram, and returns the edge that it takes at each level.
function array[int] of var int: javacat_diagram_path(array[int] of var int: x, int: N, array[int] of int: level,
  array[int] of int: from, array[int] of set of int: label, array[int] of int: to) =
  let {
    int: L = length(x);
    array[int] of var int: input = array1d(x);
    array[int] of set of int: edges = javacat_positions([level[n] | n in from], 1..L);
    array[1..L + 1] of var 0..N: node;
    array[int] of var int: taken = [let { var edges[i] union {0}: e; } in e | i in 1..L];
    constraint node[1] = 1 /\ node[L + 1] = 0;
    constraint forall(i in 1..L)(
      javacat_table_int([taken[i], node[i], node[i + 1]], [[e, from[e], to[e]][c] | e in edges[i], c in 1..3]) /\
      if sum(e in edges[i])(card(label[e])) <= 1000 + 20 * card(edges[i]) then
        javacat_table_int([taken[i], input[i]], [[e, v][c] | e in edges[i], v in label[e], c in 1..2])
      else
        input[i] in array_union(e in edges[i])(label[e]) /\ forall(e in edges[i])(taken[i] = e -> input[i] in label[e])
      endif
    );
  } in taken;

% For each edge, whether the variables lead from the root through it.
function array[int] of var bool: javacat_diagram_flow(array[int] of var int: x, int: N, array[int] of int: level,
  array[int] of int: from, array[int] of set of int: label, array[int] of int: to) :: promise_total =
  let {
    array[int] of var int: input = array1d(x);
    array[int] of set of int: entering = javacat_positions(to, 0..N);
    array[1..N] of var bool: active;
    array[int] of var bool: flows = [active[from[e]] /\ input[level[from[e]]] in label[e] | e in index_set(from)];
    constraint active[1] /\ forall(n in 2..N)(active[n] <-> exists(e in entering[n])(flows[e]));
  } in flows;

% Shortest and longest paths bound the cost. They run on an automaton whose letters number the edges out of a node.
predicate javacat_diagram_cost(array[int] of var int: taken, int: N, array[int] of int: from, array[int] of int: cost,
  array[int] of int: to, var int: total) =
  let {
    array[int] of set of int: leaving = javacat_positions(from, 1..N + 1);
    int: width = max([1] ++ [card(out) | out in leaving]);
    array[int] of int: letter = [card(leaving[from[e]] intersect (1..e)) | e in index_set(from)];
    array[int] of int: cells = [
      if a <= card(out) then [e | e in out][a] else 0 endif | out in leaving, a in 1..width
    ];
  } in
  javacat_cost_regular([letter[e] | e in taken], N + 1, width,
    [if e = 0 then 0 elseif to[e] = 0 then N + 1 else to[e] endif | e in cells], 1, {N + 1},
    [if e = 0 then 0 else cost[e] endif | e in cells], total);
