% The modulus must be positive.
% expect error: balance_modulo: M must be at least 1, but is 0
include "catalog.mzn";
array[1..4] of var 0..2: x;
constraint balance_modulo(x, 0) = 0;
solve satisfy;
