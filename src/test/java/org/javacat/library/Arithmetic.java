package org.javacat.library;

import static org.javacat.library.Meaning.UNDEFINED;
import static org.javacat.library.Meaning.function;
import static org.javacat.library.Meaning.relation;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/** Arithmetic on a few numbers. */
final class Arithmetic implements Family {
    @Override
    public List<Meaning> definitions() {
        return List.of(
                function("abs_value", "var y result, var x", a -> Math.abs(a.get("x"))),
                function("distance", "var x, var y, var z result", a -> Math.abs(a.get("x") - a.get("y"))),
                relation("divisible", "var q -1..12 wide, var d 0..4 wide", a -> divides(a.get("d"), a.get("q"))),
                relation(
                        "divisible_or",
                        "var x 0..8 wide, var y 0..8 wide",
                        a -> Math.min(a.get("x"), a.get("y")) > 0
                                && (divides(a.get("x"), a.get("y")) || divides(a.get("y"), a.get("x")))),
                relation("eq", "var x, var y", a -> a.get("x") == a.get("y")),
                relation("neq", "var x, var y", a -> a.get("x") != a.get("y")),
                relation("geq", "var x, var y", a -> a.get("x") >= a.get("y")),
                relation("gt", "var x, var y", a -> a.get("x") > a.get("y")),
                relation("leq", "var x, var y", a -> a.get("x") <= a.get("y")),
                relation("lt", "var x, var y", a -> a.get("x") < a.get("y")),
                relation("eq_cst", "var x, var y, int c", a -> a.get("x") - a.get("y") == a.get("c")),
                relation("neq_cst", "var x, var y, int c", a -> a.get("x") - a.get("y") != a.get("c")),
                relation("geq_cst", "var x, var y, int c", a -> a.get("x") - a.get("y") >= a.get("c")),
                relation("leq_cst", "var x, var y, int c", a -> a.get("x") - a.get("y") <= a.get("c")),
                function("gcd", "var x 0..36 wide, var y 0..36 wide, var z 0..6 wide result", Arithmetic::gcd)
                        // Neighbouring Fibonacci numbers take the most steps.
                        .planting((a, random) -> {
                            if (random.nextInt(3) == 0) {
                                a.put("x", 55);
                                a.put("y", 89);
                            }
                        }),
                function("multiple", "var x -6..6 wide, var y -6..6 wide, int c 1..3 result", Arithmetic::ratio)
                        .rejects("multiple(v, 4, 0)", "C must be at least 1, but is 0"),
                relation("opposite_sign", "var x, var y", a -> a.get("x") * a.get("y") <= 0),
                relation("same_sign", "var x, var y", a -> a.get("x") * a.get("y") >= 0),
                function("sign_of", "var s -1..1 result, var x", a -> Integer.signum(a.get("x"))),
                relation(
                        "zero_or_not_zero",
                        "var x -1..1 wide, var y -1..1 wide",
                        a -> (a.get("x") == 0) == (a.get("y") == 0)),
                function(
                        "power",
                        "var x 0..4, var n 0..5, var y 0..9 wide result",
                        a -> a.get("x") < 0 || a.get("n") < 0 ? UNDEFINED : (long) Math.pow(a.get("x"), a.get("n"))),
                function(
                        "remainder",
                        "var q -1..12 wide, var d 0..5 wide, var r result",
                        a -> a.get("q") < 0 || a.get("d") < 1 ? UNDEFINED : a.get("q") % a.get("d")),
                function(
                                "in_interval_reified",
                                "var x, int low, int up, var b 0..1 result",
                                a -> within(a.get("x"), a.get("low"), a.get("up")) ? 1 : 0)
                        .where(a -> a.get("low") <= a.get("up"))
                        .rejects("in_interval_reified(v, 3, 2, 1)", "UP must be at least 3, but is 2"),
                relation("in_intervals", "var x -3..9 wide, int[n] low -3..8 wide, int[n] up", Arithmetic::inIntervals)
                        .fixing((a, random) -> {
                            // Now and then an interval is too wide to list.
                            int[] up = IntStream.of(a.ints("low"))
                                    .map(low -> low + (a.isLarge() || low > 6 ? 5000 : random.nextInt(3)))
                                    .toArray();
                            a.put("up", up);
                        })
                        .rejects("in_intervals(v, [], [])", "INTERVALS must have at least 1 item")
                        .rejects("in_intervals(v, [1, 5], [2, 4])", "no low of INTERVALS may be above its up"),
                relation(
                                "domain",
                                "var[n] x, int low, int up",
                                a -> IntStream.of(a.ints("x")).allMatch(v -> within(v, a.get("low"), a.get("up"))))
                        .sizes("n=0..4")
                        .where(a -> a.get("low") <= a.get("up"))
                        .rejects("domain([v], 3, 2)", "UP must be at least 3, but is 2"));
    }

    private static boolean within(int value, int low, int up) {
        return low <= value && value <= up;
    }

    private static boolean divides(int divisor, int value) {
        return value >= 0 && divisor > 0 && value % divisor == 0;
    }

    private static long gcd(GroundCall a) {
        return a.get("x") < 1 || a.get("y") < 1
                ? UNDEFINED
                : BigInteger.valueOf(a.get("x"))
                        .gcd(BigInteger.valueOf(a.get("y")))
                        .longValue();
    }

    private static long ratio(GroundCall a) {
        int smaller = Math.min(Math.abs(a.get("x")), Math.abs(a.get("y")));
        int larger = Math.max(Math.abs(a.get("x")), Math.abs(a.get("y")));
        return divides(smaller, larger) ? larger / smaller : UNDEFINED;
    }

    private static boolean inIntervals(GroundCall a) {
        return IntStream.range(0, a.size("n")).anyMatch(k -> within(a.get("x"), a.ints("low")[k], a.ints("up")[k]));
    }
}
