include "javacat/globals.mzn";

% Each position has a stand-in on the other side, and takes it if it points outside. The stand-ins of a pair take each
% other, so the whole is a permutation.
predicate fzn_inverse_in_range(array[int] of var int: xs, array[int] of var int: ys) =
  let {
    array[int] of var int: x = javacat_partners(xs, index_set(ys));
    array[int] of var int: y = javacat_partners(ys, index_set(xs));
  } in
  javacat_inverse(x ++ javacat_stand_ins(y, length(x)), 1, y ++ javacat_stand_ins(x, length(y)), 1) /\
  if length(x) * length(y) > 10000 then true
  else forall(i in index_set(xs), j in index_set(ys))(xs[i] = j <-> ys[j] = i) endif;

% They count from 1, and the stand-ins come after the others.
function array[int] of var int: javacat_partners(array[int] of var int: xs, set of int: others) :: promise_total =
  let { array[int] of var int: x = array1d(xs); int: n = card(others); } in [
    let {
      var (1..n) union {n + i}: partner;
      constraint if x[i] in others then partner = x[i] - javacat_first(others) + 1 else partner = n + i endif;
    } in partner | i in index_set(x)
  ];

function array[int] of var int: javacat_stand_ins(array[int] of var int: partners, int: others) :: promise_total = [
  let {
    var {i} union (length(partners) + 1..length(partners) + others): taken;
    constraint if partners[i] > others then taken = i else taken = length(partners) + partners[i] endif;
  } in taken | i in index_set(partners)
];
