package org.javacat.flatzinc;

import java.util.List;
import java.util.Random;

/** FlatZinc that uses every rule of the grammar, and damaged copies of it. */
public final class SampleModels {
    public static final String EVERY_RULE = """
            % Größe 表
            predicate p(array [int,int] of var int: a, array [1..2] of set of {1,2}: b, string: s, 1.0..2.0: f);
            predicate q();
            int: n = 0x1F;
            bool: yes = true;
            float: rate = -1.5e3;
            set of int: wide = -infinity..-3 union {0} union 4..infinity;
            array [1..3] of int: c = [1, -0o17, +3,];
            array [1..2] of float: fs = [1.0, 2E-1];
            array [1..2] of set of int: ss = [{}, 1..2];
            set of float: reals = {1.0, 2.0};
            var 1..3: x :: output_var :: var_is_introduced :: is_defined_var;
            var {5,1,3}: 'my y' :: output_var;
            var bool: b :: output_var :: mzn_path("a \\"é\\"\\n");
            var set of 1..4: s :: output_var; /* a
            block */ var int: größe;
            var 2..9: alias :: output_var = x;
            array [1..4] of var int: grid :: output_array([0..1, -2..-1]) = [x, 7, 'my y', n];
            array [1..0] of var bool: none :: output_array([1..2, 1..0]) = [];
            array [1..2] of var 0..1: fresh;
            constraint int_lin_le(c, [x, fresh[2], größe], n) :: domain :: defines_var(x);
            constraint bool_clause([b, false], []);
            solve :: seq_search([int_search(grid, first_fail, indomain_min, complete)])
                  :: restart_geometric(1.5, 100) :: note("why", {1}, c[1], true) maximize x;
            """;

    private static final List<String> SCRAPS = List.of(
            ("[ ] ( ) { } , ; : :: .. . = - \" ' \\ % /* */ \n \0 \uFFFD\\\" 0x 0o 1e e- 0 1 -1 1.5 1..0 9223372036854775807 "
                            + "9223372036854775808 infinity union var set of array int bool float solve x s grid true")
                    .split(" ", -1));

    private SampleModels() {}

    /** The text with a few pieces cut, copied, inserted or swapped for others. */
    public static String mutate(String original, Random random) {
        StringBuilder text = new StringBuilder(original);
        for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
            int from = random.nextInt(text.length());
            int to = Math.min(text.length(), from + 1 + random.nextInt(8));
            String scrap = SCRAPS.get(random.nextInt(SCRAPS.size()));
            switch (random.nextInt(9)) {
                case 0 -> text.setLength(from);
                case 1 -> text.delete(from, to);
                case 2 -> text.insert(random.nextInt(text.length()), text.substring(from, to));
                case 3 -> text.insert(from, scrap);
                case 4 -> text.setCharAt(from, (char) random.nextInt(0x100));
                default -> replaceWord(text, from, scrap);
            }
        }
        return text.toString();
    }

    /** Such edits often keep the syntax, and so reach the checks behind it. */
    private static void replaceWord(StringBuilder text, int inside, String replacement) {
        int from = inside;
        int to = inside;
        while (from > 0 && Character.isLetterOrDigit(text.charAt(from - 1))) {
            from--;
        }
        while (to < text.length() && Character.isLetterOrDigit(text.charAt(to))) {
            to++;
        }
        text.replace(from, to, replacement);
    }
}
