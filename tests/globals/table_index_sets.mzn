% Integer and Boolean tables whose rows and columns do not count from 1.
% expect solutions: 10
include "globals.mzn";
array[0..2] of var -1..3: x;
array[2..4] of var bool: b;
constraint table(x, array2d(-1..3, 0..2, [0, 1, 2, 3, 3, 3, -1, 0, 9, 0, 1, 3, 2, -1, 2]));
constraint table(b, array2d(5..7, 2..4, [true, false, true, false, false, true, true, true, false]));
constraint b[2] \/ x[0] = 0;
solve satisfy;
