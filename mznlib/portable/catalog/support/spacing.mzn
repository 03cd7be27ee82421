% At most limit items lie within any width consecutive values. Arrays are 1-based.

include "cumulative.mzn";
include "catalog/support/arguments.mzn";

predicate catalog_spaced_by_pairs(array[int] of var int: x, int: limit, int: width) =
  forall(i in index_set(x))(sum(j in index_set(x) where j != i)(x[j] <= x[i] /\ x[i] < x[j] + width) < limit);

test catalog_spaced_by_pairs(array[int] of int: x, int: limit, int: width) =
  forall(i in index_set(x))(sum(j in index_set(x) where j != i)(x[j] <= x[i] /\ x[i] < x[j] + width) < limit);

% The standard decomposition lists every instant of a horizon up to 5000. One task beyond that makes it compare pairs.
predicate catalog_spaced(array[int] of var int: x, int: limit, int: width) =
  if length(x) <= limit then true
  elseif not catalog_bounded(x) then catalog_spaced_by_pairs(x, limit, width)
  else
    let {
      int: horizon = ub_array(x) + width - lb_array(x);
      array[int] of var int: starts =
        if limit > 1 /\ horizon in 2 * length(x)..5000 then x ++ [lb_array(x) + 5001] else x endif;
    } in cumulative(starts, [width | v in starts], [1 | v in starts], limit)
  endif;

predicate catalog_spaced_reif(array[int] of var int: x, int: limit, int: width, var bool: holds) =
  holds <-> catalog_spaced_by_pairs(x, limit, width);

test catalog_spaced(array[int] of int: x, int: limit, int: width) = catalog_spaced_by_pairs(x, limit, width);
