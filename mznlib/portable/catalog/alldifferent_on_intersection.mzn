/** @group catalog.pairs
  A value that occurs in both \a x and \a y occurs once in each.

  Edge cases: Other values may repeat.

  Also known as: alldiff_on_intersection, alldistinct_on_intersection

  Words: shared values occur once, common values unique

  Example: alldifferent_on_intersection([1, 1, 3, 4], [4, 2, 2, 3])
*/
predicate alldifferent_on_intersection(array[int] of var int: x, array[int] of var int: y) =
  forall(v in x)(forall(u in y)(u != v) \/ sum(u in x)(u = v) + sum(u in y)(u = v) = 2);

test alldifferent_on_intersection(array[int] of int: x, array[int] of int: y) =
  forall(v in x)(forall(u in y)(u != v) \/ sum(u in x)(u = v) + sum(u in y)(u = v) = 2);
