% A count too large to fold into states.
% expect objective: 38
include "catalog.mzn";
array[1..40] of var 0..1: x;
constraint forall(i in 3..36)(x[i] = i mod 2);
solve maximize inflexion(x);
