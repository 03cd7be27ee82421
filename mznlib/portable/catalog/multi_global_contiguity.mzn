/** @group catalog.groups
  No item of \a x is negative, and the items with each positive value are next to each other.

  Edge cases: 0 may occur anywhere.

  Also known as: multi_contiguity

  Words: each product in one campaign, keep equal values together, one block for each value, never return to a product,
  contiguous batches, no interleaving, production, group identical jobs, batching

  Example: multi_global_contiguity([0, 3, 3, 0, 1, 1, 2, 0])
  Marked: 2..3, 5..6, 7 (the blocks)
*/
predicate multi_global_contiguity(array[int] of var int: x) =
  let { array[int] of var int: xs = array1d(x) } in
  forall(v in xs)(v >= 0) /\
  forall(i in 3..length(xs))(xs[i] <= 0 \/ xs[i] = xs[i - 1] \/ forall(j in 1..i - 2)(xs[j] != xs[i]));

test multi_global_contiguity(array[int] of int: x) =
  let { array[int] of int: xs = array1d(x) } in
  forall(v in xs)(v >= 0) /\
  forall(i in 3..length(xs))(xs[i] <= 0 \/ xs[i] = xs[i - 1] \/ forall(j in 1..i - 2)(xs[j] != xs[i]));
