include "javacat/globals.mzn";

% Long arrays get the propagator while b is true, and else name an index that does not come back.
predicate fzn_inverse_reif(array[int] of var int: f, array[int] of var int: invf, var bool: b) =
  if length(f) != length(invf) then not b
  elseif length(f) <= 100 then
    b <-> forall(i in index_set(f))(f[i] in index_set(invf) /\ invf[javacat_within(f[i], index_set(invf))] = i) /\
      forall(j in index_set(invf))(invf[j] in index_set(f) /\ f[javacat_within(invf[j], index_set(f))] = j)
  else
    let { var index_set(f): culprit; var int: image = f[culprit]; } in
    javacat_inverse(javacat_copies_if(b, f, [j | j in index_set(invf)]), min(index_set(f)),
      javacat_copies_if(b, invf, [i | i in index_set(f)]), min(index_set(invf))) /\
    (b -> culprit = min(index_set(f))) /\
    (b \/ not (image in index_set(invf)) \/ invf[javacat_within(image, index_set(invf))] != culprit)
  endif;
