% The classes that come from dividing, rounded down. The results are 1-based.

include "catalog/support/classes.mzn";

function array[int] of var int: catalog_quotients(array[int] of var int: x, int: size) :: promise_total =
  [catalog_div(v, size) | v in x];

function array[int] of int: catalog_quotients(array[int] of int: x, int: size) = [catalog_div(v, size) | v in x];

function array[int] of var int: catalog_remainders(array[int] of var int: x, int: m) :: promise_total =
  [catalog_mod(v, m) | v in x];

function array[int] of int: catalog_remainders(array[int] of int: x, int: m) = [catalog_mod(v, m) | v in x];
