predicate fzn_all_disjoint(array[int] of var set of int: xs) =
  forall(v in array_union(s in xs)(ub(s)))(sum(s in xs where v in ub(s))(v in s) <= 1);
