include "catalog/valley.mzn";

/** @group catalog.groups
  Every item of \a x is 0 or 1, and the ones are next to each other.

  Edge cases: It holds when there is no 1.

  Also known as: contiguity

  Words: one single block, contiguous ones, no interruption, no split shift, no gaps, runs only once, no idle time in
  between, consecutive ones, non-preemptive, compact timetable, no holes in a timetable, no preemption

  Example: global_contiguity([0, 0, 1, 1, 1, 0])
  Marked: 3..5 (the ones)
*/
predicate global_contiguity(array[int] of var int: x) =
  if length(x) = 0 then true else fzn_global_contiguity(array1d(x)) endif;

test global_contiguity(array[int] of int: x) = forall(v in x)(v in 0..1) /\ valley(x) = 0;

% Decomposition
include "regular.mzn";
include "catalog/valley.mzn";

predicate fzn_global_contiguity(array[int] of var int: x) =
  % The states are before, among and after the ones.
  forall(v in x)(v in 0..1) /\ regular([1 + v | v in x], 3, 2, [| 1, 2 | 3, 2 | 3, 0 |], 1, 1..3);

predicate fzn_global_contiguity_reif(array[int] of var int: x, var bool: b) =
  b <-> forall(v in x)(v in 0..1) /\ valley(x) = 0;
