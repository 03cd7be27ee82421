% A count over one item, which MiniZinc 2.6.4's chain compression can lose.
% expect solutions: 5
include "catalog.mzn";
var {0, 2}: a;
var {0, 2}: y;
var 2..3: c;
constraint used_by([a, c, 1], [y]);
solve satisfy;
