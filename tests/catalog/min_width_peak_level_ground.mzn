% Level ground after the last fall is no part of the peak.
% expect objective: 2
include "catalog.mzn";
var 0..2: a;
var int: width = min_width_peak([0, 3, 3, 2, a, a, a]);
constraint a = 2;
solve maximize width;
