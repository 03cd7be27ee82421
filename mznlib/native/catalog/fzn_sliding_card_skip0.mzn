predicate fzn_sliding_card_skip0(int: least, int: most, array[int] of var int: x, set of int: values);
predicate fzn_sliding_card_skip0_reif(int: least, int: most, array[int] of var int: x, set of int: values,
    var bool: b);
