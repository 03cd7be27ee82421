include "inverse_set.mzn";
include "catalog/support/arcs.mzn";

% Two arrays of sets, neither empty, describe one relation from its two sides.
predicate catalog_converses(array[int] of var set of int: f, array[int] of var set of int: g) =
  catalog_sets_within(f, index_set(g)) /\ catalog_sets_within(g, index_set(f)) /\
  if mzn_in_root_context(true) then inverse_set(f, g)
  else forall(i in index_set(f), j in index_set(g))(j in f[i] <-> i in g[j]) endif;

test catalog_converses(array[int] of set of int: f, array[int] of set of int: g) =
  array_union(f) subset index_set(g) /\ forall(j in index_set(g))(g[j] = {i | i in index_set(f) where j in f[i]});
