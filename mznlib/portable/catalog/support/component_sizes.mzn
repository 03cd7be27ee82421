include "catalog/support/classes.mzn";

% The size of the largest component minus that of the smallest, from each node's label.
function var int: catalog_component_spread(array[int] of var int: label) :: promise_total =
  if length(label) < 3 then 0
  else let { var 0..length(label) - 2: spread; constraint catalog_balance(spread, label) } in spread endif;

function int: catalog_component_spread(array[int] of int: label) = catalog_balance(label);
