predicate fzn_all_disjoint_reif(array[int] of var set of int: xs, var bool: b) =
  b <-> forall(v in array_union(s in xs)(ub(s)))(sum(s in xs where v in ub(s))(v in s) <= 1);
