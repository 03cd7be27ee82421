% The result is also an item.
% expect solutions: 80
include "catalog.mzn";
array[1..5] of var 0..2: x;
constraint peak(x[3], x);
solve satisfy;
