include "catalog/support/shapes.mzn";

predicate fzn_min_dist_between_inflexion(int: distance, array[int] of var int: x) =
  if distance = length(x) then true else exists(close in catalog_close_turns(x, distance))(close) endif;

predicate fzn_min_dist_between_inflexion_reif(int: distance, array[int] of var int: x, var bool: b) =
  b <-> if distance = length(x) then true else exists(close in catalog_close_turns(x, distance))(close) endif;
