predicate fzn_highest_peak(var int: height, array[int] of var int: x);
