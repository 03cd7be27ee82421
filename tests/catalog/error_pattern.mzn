% An unknown pattern is an error that lists the known ones.
% expect error: footprint: PATTERN must be one of "increasing", "decreasing"
include "catalog/time_series.mzn";

array[1..5] of var 0..3: x;
constraint footprint(x, "hill")[2] = 1;
