% Two arrays of the same length that point back at each other.

include "inverse.mzn";
include "catalog/support/pointers.mzn";

predicate catalog_inverses(array[int] of var int: f, array[int] of var int: g) =
  catalog_point_into(f, index_set(g)) /\ catalog_point_into(g, index_set(f)) /\
  if length(f) = 0 then true
  elseif mzn_in_root_context(true) then inverse(f, g)
  else catalog_undoes(catalog_places(f, index_set(g)), catalog_places(g, index_set(f))) endif;

test catalog_inverses(array[int] of int: f, array[int] of int: g) =
  forall(i in index_set(f))(if f[i] in index_set(g) then g[f[i]] = i else false endif);

predicate catalog_undoes(array[int] of var int: f, array[int] of var int: g) = forall(i in index_set(f))(g[f[i]] = i);
