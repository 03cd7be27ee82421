include "javacat/globals.mzn";

% Whether the nodes that are not their own successors form one cycle. Unless nodes are optional, that must be all.
predicate javacat_is_circuit(array[int] of var int: x, bool: optional, var bool: b) =
  if length(x) < 2 then b <-> forall(i in index_set(x))(optional /\ x[i] = i) else
    let {
      set of int: nodes = index_set(x);
      int: n = length(x);
      array[int] of var int: next = array1d(nodes, [javacat_within(v, nodes) | v in x]);
      var int: moving = if optional then sum(i in nodes)(x[i] != i) else n endif;
      array[0..n] of var nodes: walk;
    } in
    walk[0] = if optional then min(i in nodes)(if x[i] != i then i else max(nodes) endif) else min(nodes) endif /\
    forall(k in 1..n)(walk[k] = next[walk[k - 1]]) /\
    (b <-> forall(v in x)(v in nodes) /\ forall(k in 1..n)(k <= moving -> (walk[k] = walk[0] <-> k = moving))) /\
    javacat_circuit(javacat_copies_if(b, x, [min(nodes) + k mod n | k in 1..n]), min(nodes), optional)
  endif;
