include "javacat/globals.mzn";

% In the solver's own predicates, nodes count from 1.
predicate javacat_forest(array[int] of int: from, array[int] of int: to, array[int] of var bool: es, int: nodes);
% A node is reached exactly if chosen edges lead to it from the root.
predicate javacat_reached(array[int] of int: from, array[int] of int: to, array[int] of var bool: es, bool: directed,
  var int: root, array[int] of var bool: reached);
% The same, and the chosen edges weigh at most the budget. No weight is negative.
predicate javacat_reached_within(array[int] of int: from, array[int] of int: to, array[int] of var bool: es,
  bool: directed, var int: root, array[int] of var bool: reached, array[int] of int: w, var int: budget);

test javacat_sure(var bool: b) = if is_fixed(b) then fix(b) else false endif;

function int: javacat_shift(array[int] of var bool: ns) = 1 - javacat_first(index_set(ns));

function array[int] of int: javacat_ends(array[int] of int: ends, array[int] of var bool: ns) =
  let { int: shift = javacat_shift(ns); } in [n + shift | n in ends];

% Any chosen node can be the root of an undirected graph. Taking the first leaves search no choice.
function var int: javacat_some_node(array[int] of var bool: ns) :: promise_total =
  let { set of int: sure = {n | n in index_set(ns) where javacat_sure(ns[n])}; } in
  if card(sure) > 0 then min(sure)
  elseif length(ns) = 0 then 0
  else
    let {
      var index_set(ns): first;
      constraint forall(n in index_set(ns))(
        (ns[n] -> first <= n) /\ (n < max(index_set(ns)) -> (first = n -> ns[n]))
      );
    } in first
  endif;

predicate javacat_ends_chosen(array[int] of int: ends, array[int] of var bool: ns, array[int] of var bool: es) =
  let { array[int] of int: node = array1d(ends); array[int] of var bool: edge = array1d(es); } in
  forall(e in index_set(edge))(edge[e] -> ns[node[e]]);

% For each node, how many chosen edges have it as the given end.
function array[int] of var int: javacat_degrees(array[int] of int: ends, array[int] of var bool: ns,
  array[int] of var bool: es) =
  let { array[int] of var bool: edge = array1d(es); } in
  array1d(index_set(ns), [sum(e in at)(edge[e]) | at in javacat_positions(ends, index_set(ns))]);

% What makes a rooted subgraph a tree.
predicate javacat_tree_degrees(array[int] of int: to, bool: directed, var int: root, array[int] of var bool: ns,
  array[int] of var bool: es) =
  if directed then
    let { array[int] of var int: entering = javacat_degrees(to, ns, es); } in
    forall(n in index_set(ns))(entering[n] + (root = n) = ns[n])
  else sum(es) = sum(ns) - 1 endif;

% What makes a subgraph that is rooted at the source a path.
predicate javacat_path_degrees(array[int] of int: from, array[int] of int: to, bool: directed, var int: source,
  var int: sink, array[int] of var bool: ns, array[int] of var bool: es) =
  let {
    array[int] of var int: leaving = javacat_degrees(from, ns, es);
    array[int] of var int: entering = javacat_degrees(to, ns, es);
  } in
  sink in index_set(ns) /\ forall(n in index_set(ns))(
    (sink = n -> ns[n]) /\
    if directed then entering[n] + (source = n) = ns[n] /\ leaving[n] + (sink = n) = ns[n]
    else entering[n] + leaving[n] + (source = n) + (sink = n) = 2 * ns[n] endif
  );

% The predicates from here to the reified ones hold only at the root of a model.

predicate javacat_rooted(array[int] of int: from, array[int] of int: to, bool: directed, var int: root,
  array[int] of var bool: ns, array[int] of var bool: es) =
  javacat_ends_chosen(from, ns, es) /\ javacat_ends_chosen(to, ns, es) /\
  javacat_reached(javacat_ends(from, ns), javacat_ends(to, ns), array1d(es), directed, root + javacat_shift(ns),
    array1d(ns));

predicate javacat_tree(array[int] of int: from, array[int] of int: to, bool: directed, var int: root,
  array[int] of var bool: ns, array[int] of var bool: es) =
  javacat_rooted(from, to, directed, root, ns, es) /\ javacat_tree_degrees(to, directed, root, ns, es) /\
  if not directed then javacat_forest(javacat_ends(from, ns), javacat_ends(to, ns), array1d(es), length(ns)) endif;

predicate javacat_path(array[int] of int: from, array[int] of int: to, bool: directed, var int: source, var int: sink,
  array[int] of var bool: ns, array[int] of var bool: es) =
  javacat_rooted(from, to, directed, source, ns, es) /\
  javacat_path_degrees(from, to, directed, source, sink, ns, es) /\
  if not directed then javacat_forest(javacat_ends(from, ns), javacat_ends(to, ns), array1d(es), length(ns)) endif;

function var int: javacat_weight(array[int] of int: w, array[int] of var bool: es) =
  let { array[int] of int: weight = array1d(w); array[int] of var bool: edge = array1d(es); } in
  sum(e in index_set(edge))(weight[e] * edge[e]);

% Bounds the weight of a tree from below. It has one edge fewer than nodes, so all weights can be raised alike.
predicate javacat_light_tree(array[int] of int: from, array[int] of int: to, array[int] of int: w, bool: directed,
  var int: root, array[int] of var bool: ns, array[int] of var bool: es, var int: total) =
  let { int: lift = -min([0] ++ array1d(w)); } in
  javacat_reached_within(javacat_ends(from, ns), javacat_ends(to, ns), array1d(es), directed, root + javacat_shift(ns),
    array1d(ns), [v + lift | v in w], total + lift * (sum(ns) - 1));

% The weight of a tree or path. That of a spanning one can be bounded from above just as well.
predicate javacat_weighed(array[int] of int: from, array[int] of int: to, array[int] of int: w, bool: directed,
  var int: root, array[int] of var bool: ns, array[int] of var bool: es, var int: total) =
  total = javacat_weight(w, es) /\ javacat_light_tree(from, to, w, directed, root, ns, es, total) /\
  if forall(n in ns)(javacat_sure(n)) then
    javacat_light_tree(from, to, [-v | v in w], directed, root, ns, es, -total)
  endif;

% These may be reified.

function var bool: javacat_is_rooted(array[int] of int: from, array[int] of int: to, bool: directed, var int: root,
  array[int] of var bool: ns, array[int] of var bool: es) =
  if length(ns) = 0 then false else
    let { array[int] of var bool: reached = javacat_reach(from, to, directed, root, ns, es); } in
    root in index_set(ns) /\ javacat_ends_chosen(from, ns, es) /\ javacat_ends_chosen(to, ns, es) /\
    forall(n in index_set(ns))(ns[n] <-> reached[n])
  endif;

function array[int] of var bool: javacat_reach(array[int] of int: from, array[int] of int: to, bool: directed,
  var int: root, array[int] of var bool: ns, array[int] of var bool: es) :: promise_total =
  let {
    array[index_set(ns)] of var bool: reached;
    constraint javacat_reached(javacat_ends(from, ns), javacat_ends(to, ns), array1d(es), directed,
      javacat_within(root, index_set(ns)) + javacat_shift(ns), array1d(reached));
  } in reached;

function var bool: javacat_is_tree(array[int] of int: from, array[int] of int: to, bool: directed, var int: root,
  array[int] of var bool: ns, array[int] of var bool: es) =
  javacat_is_rooted(from, to, directed, root, ns, es) /\ javacat_tree_degrees(to, directed, root, ns, es);

function var bool: javacat_is_path(array[int] of int: from, array[int] of int: to, bool: directed, var int: source,
  var int: sink, array[int] of var bool: ns, array[int] of var bool: es) =
  javacat_is_rooted(from, to, directed, source, ns, es) /\
  javacat_path_degrees(from, to, directed, source, sink, ns, es);
