% Fixed optional arrays, items that are known to be absent or present, and plain arrays beside the optional forms.
% Of the 16 assignments, only v = 3 with an absent w gives [1, 3, 2].
% expect solutions: 1
include "catalog/all.mzn";
array[0..4] of opt int: fixed = array1d(0..4, [1, <>, 3, <>, 2]);
array[1..2] of opt int: nothing = [fixed[1], fixed[3]];
constraint assert(peak(fixed) = 1 /\ min_width_peak(fixed) = 1 /\ max_surf_peak(fixed) = 3, "fixed items");
constraint assert(footprint(fixed, "peak") = array1d(0..4, [0, 0, 1, 0, 0]), "footprint");
constraint assert(peak(nothing) = 0 /\ not no_peak(nothing) /\ min_max_peak(nothing, 7) = 7, "no item");
constraint assert(peak([]) = 0 /\ nb_peak([]) = 0 /\ nb_peak([false, true, false]) = 1, "plain items");
var opt 1..3: v;
var opt 1..3: w;
var 2..2: last;
array[int] of var opt int: x = [<>, 1, v, <>, w, last];
var 0..9: peaks;
constraint peak(peaks, fixed) /\ peak(peaks, x);
constraint highest_peak(x) = 3 /\ sum_width_peak(x) = 1 /\ occurs(v) /\ size_max_seq_alldifferent(x) = 3;
constraint change(x, "<=") = 1 /\ among_diff_0(x) = 3;
constraint nb_peak([false, occurs(v), false]) = 1 /\ peak([<>, false, occurs(v), <>, false]) = 1;
solve satisfy;
