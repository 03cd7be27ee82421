package org.javacat.library;

import static org.javacat.library.Meaning.function;
import static org.javacat.library.Meaning.relation;

import java.util.List;
import java.util.stream.IntStream;

/** An aggregate compared with a bound. */
final class AggregateDefinitions implements Family {
    private static final String BAD_CTR = "CTR must be one of";

    @Override
    public List<Meaning> definitions() {
        return List.of(
                relation(
                                "product_ctr",
                                "var[n] x -3..3 wide, atom ctr, var total -9..9 wide",
                                AggregateDefinitions::product)
                        .sizes("n=0..5")
                        .rejects("product_ctr([v], \"==\", 1)", BAD_CTR),
                relation("range_ctr", "var[n] x, atom ctr, var r 0..6 wide", a -> a.compare(span(a), "ctr", a.get("r")))
                        .rejects("range_ctr([], \"=\", v)", "VARIABLES must have at least 1 item"),
                relation(
                                "scalar_product",
                                "int[n] c, var[n] x, atom ctr, var total",
                                AggregateDefinitions::scalarProduct)
                        .sizes("n=0..4")
                        .rejects("scalar_product([1, 2], [v], \"=\", 1)", "both arrays must have the same length"),
                powers("sum_squares_ctr", 2),
                powers("sum_cubes_ctr", 3).valuesUpTo(600),
                powers("sum_powers4_ctr", 4),
                powers("sum_powers5_ctr", 5).valuesUpTo(30),
                powers("sum_powers6_ctr", 6),
                relation(
                                "compare_and_count",
                                "var[n] x, var[n] y, atom each, atom ctr, var limit -1..n",
                                a -> a.get("limit") >= 0 && a.compare(agreements(a), "ctr", a.get("limit")))
                        .sizes("n=0..4")
                        .rejects("compare_and_count([v], [1], \"=\", \"at most\", 1)", "COUNT must be one of"),
                function("discrepancy", "var[n] x, set[n] bad, int k 0..n result", AggregateDefinitions::discrepancy)
                        .sizes("n=0..4")
                        .alsoWritten("discrepancy($x, $bad, $k + 0 * sum($x))")
                        .rejects("discrepancy([v], [{1}], 2)", "K must be between 0 and 1, but is 2"),
                function(
                                "distance_between",
                                "var d 0..n*n result, var[n] x, var[n] y, atom ctr",
                                AggregateDefinitions::disputes)
                        .sizes("n=0..4")
                        .rejects("distance_between(v, [1], [2], \"lt\")", BAD_CTR));
    }

    private static Meaning powers(String name, int exponent) {
        return relation(
                        name,
                        "var[n] x -2..3 wide, atom ctr, var total -9..70 wide",
                        a -> a.compare(powerSum(a, exponent), "ctr", a.get("total")))
                .sizes("n=0..3")
                .planting((a, random) -> a.put("total", powerSum(a, exponent) + random.nextInt(3) - 1))
                .rejects(name + "([v], \"\", 1)", BAD_CTR);
    }

    private static int powerSum(GroundCall a, int exponent) {
        return IntStream.of(a.ints("x")).map(v -> (int) Math.pow(v, exponent)).sum();
    }

    private static boolean product(GroundCall a) {
        return a.compare(IntStream.of(a.ints("x")).reduce(1, Math::multiplyExact), "ctr", a.get("total"));
    }

    private static int span(GroundCall a) {
        int[] sorted = IntStream.of(a.ints("x")).sorted().toArray();
        return sorted[sorted.length - 1] - sorted[0] + 1;
    }

    private static boolean scalarProduct(GroundCall a) {
        int sum = IntStream.range(0, a.size("n"))
                .map(i -> a.ints("c")[i] * a.ints("x")[i])
                .sum();
        return a.compare(sum, "ctr", a.get("total"));
    }

    private static int agreements(GroundCall a) {
        return Items.count(a.size("n"), i -> a.compare(a.ints("x")[i], "each", a.ints("y")[i]));
    }

    private static int discrepancy(GroundCall a) {
        return Items.count(a.size("n"), i -> a.sets("bad").get(i).contains(a.ints("x")[i]));
    }

    private static int disputes(GroundCall a) {
        int[] x = a.ints("x");
        int[] y = a.ints("y");
        return IntStream.range(0, x.length)
                .map(i -> Items.count(
                        x.length, j -> i != j && a.compare(x[i], "ctr", x[j]) != a.compare(y[i], "ctr", y[j])))
                .sum();
    }
}
