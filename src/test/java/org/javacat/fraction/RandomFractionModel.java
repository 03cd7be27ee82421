package org.javacat.fraction;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A random model with fractional constants. Its meaning is kept in exact fractions, and its FlatZinc is written as
 * MiniZinc would: constants and bounds are computed in doubles, and printed with 16 digits.
 */
final class RandomFractionModel {
    static final int INTEGERS = 3;
    private static final int[] DENOMINATORS = {1, 2, 3, 4, 5, 7, 10, 10, 100};

    /** A float, with its value for each point: exact, and as doubles have it. */
    record Term(String text, List<Rational> exact, List<Double> rounded) {}

    /** All assignments of the integers. */
    final List<long[]> points = new ArrayList<>();

    final List<Term> outputs = new ArrayList<>();
    final Term objective;
    final boolean maximizes;

    private final Random random;
    private final StringBuilder declarations = new StringBuilder();
    private final List<String> constraints = new ArrayList<>();
    private final List<Predicate<Integer>> rules = new ArrayList<>();
    private int names;

    RandomFractionModel(long seed) {
        random = new Random(seed * 7919);
        // The first is from 1 to 3, to serve as an index or divisor.
        for (int i = 0; i < 3 * 5 * 4; i++) {
            points.add(new long[] {1 + i % 3, i / 3 % 5 - 2, i / 15});
        }
        declarations.append("var 1..3: x0 :: output_var; var -2..2: x1 :: output_var; var 0..3: x2 :: output_var;\n");
        for (int i = 0; i < INTEGERS; i++) {
            int index = i;
            Term x = declare(p -> Rational.of(points.get(p)[index]), p -> (double) points.get(p)[index]);
            post("int2float", "x" + i, x.text);
        }
        for (int i = 1 + random.nextInt(5); i > 0; i--) {
            addFunction();
        }
        for (int i = random.nextInt(3); i > 0; i--) {
            addRule();
        }
        objective = outputs.get(outputs.size() - 1);
        maximizes = random.nextBoolean();
        Collections.shuffle(constraints, random);
    }

    String text(boolean optimizing) {
        String search = random.nextBoolean()
                ? ""
                : ":: float_search([" + objective.text + "], 0.01, input_order, indomain_split, complete) ";
        String goal = !optimizing ? "satisfy" : (maximizes ? "maximize " : "minimize ") + objective.text;
        return declarations + String.join("", constraints) + "solve " + search + goal + ";\n";
    }

    boolean accepts(int point) {
        return rules.stream().allMatch(rule -> rule.test(point));
    }

    private void addFunction() {
        Term a = any();
        Term b = any();
        Term c = any();
        switch (random.nextInt(13)) {
            case 0 -> post("float_plus", a.text, b.text, combine(a, b, Rational::plus, Double::sum).text);
            case 1 -> {
                Term factor = small();
                post("float_times", a.text, factor.text, combine(a, factor, Rational::times, (x, y) -> x * y).text);
            }
            case 2 -> {
                Term divisor = random.nextBoolean() ? outputs.get(0) : nonZeroConstant();
                post("float_div", a.text, divisor.text, combine(a, divisor, Rational::over, (x, y) -> x / y).text);
            }
            case 3 -> post("float_abs", a.text, combine(a, a, (x, y) -> x.abs(), (x, y) -> Math.abs(x)).text);
            case 4 -> post("float_max", a.text, b.text, combine(a, b, Rational::max, Math::max).text);
            case 5 -> post("array_float_minimum", combine(a, b, Rational::min, Math::min).text, list(a, b, a));
            case 6 -> element("array_var_float_element", List.of(a, b, c));
            case 7 -> element("array_float_element", List.of(constant(), constant(), constant()));
            case 8 -> ifThenElse(a, b);
            case 9 -> round(a);
            case 10 -> {
                Term base = random.nextBoolean() ? outputs.get(0) : nonZeroConstant();
                Term exponent = random.nextBoolean() ? outputs.get(1) : constant(Rational.of(random.nextInt(6) - 2));
                Term power = combine(
                        base, exponent, (x, n) -> x.pow(n.floor().intValue()), (x, n) -> Math.pow(x, Math.rint(n)));
                post("float_pow", base.text, exponent.text, power.text);
            }
            default -> {
                Term k = constant();
                Term l = constant();
                Term offset = constant();
                Term sum = declare(
                        p -> k.exact
                                .get(p)
                                .times(a.exact.get(p))
                                .plus(l.exact.get(p).times(b.exact.get(p)))
                                .minus(offset.exact.get(p)),
                        p -> k.rounded.get(p) * a.rounded.get(p)
                                + l.rounded.get(p) * b.rounded.get(p)
                                - offset.rounded.get(p));
                post("float_lin_eq", "[" + k.text + ", " + l.text + ", -1.0]", list(a, b, sum), offset.text);
            }
        }
    }

    private void element(String predicate, List<Term> items) {
        Term item = select(p -> items.get((int) points.get(p)[0] - 1));
        post(predicate, "x0", list(items.toArray(new Term[0])), item.text);
    }

    private void ifThenElse(Term then, Term otherwise) {
        String condition = bool();
        Predicate<Integer> holds = compare("_reif", condition);
        Term result = select(p -> holds.test(p) ? then : otherwise);
        String isFirst = bool();
        String isSecond = bool();
        String suffix = random.nextBoolean() ? "_reif" : "_imp";
        post("float_eq" + suffix, result.text, then.text, isFirst);
        post("float_eq" + suffix, otherwise.text, result.text, isSecond);
        post("bool_clause", "[" + isFirst + "]", "[" + condition + "]");
        post("array_bool_or", "[" + isSecond + ", " + condition + "]", "true");
    }

    private void round(Term value) {
        int kind = random.nextInt(3);
        Function<Integer, Rational> whole = p -> {
            Rational x = value.exact.get(p);
            Rational nearest = Rational.of(x.abs().plus(Rational.HALF).floor()).times(Rational.of(x.signum()));
            return kind == 0 ? Rational.of(x.floor()) : kind == 1 ? Rational.of(x.ceiling()) : nearest;
        };
        String name = "n" + names++;
        declarations.append("var -100000..100000: ").append(name).append(";\n");
        post(List.of("float_floor", "float_ceil", "float_round").get(kind), value.text, name);
        post("int2float", name, declare(whole, p -> whole.apply(p).toDouble()).text);
        rules.add(p -> whole.apply(p).abs().compareTo(Rational.of(100_000)) <= 0);
    }

    private void addRule() {
        if (random.nextBoolean()) {
            rules.add(compare("", ""));
            return;
        }
        String first = bool();
        String second = bool();
        rules.add(compare("_reif", first).or(compare("_imp", second)));
        post("bool_clause", "[" + first + ", " + second + "]", "[]");
    }

    /** Its constants are often values that the terms take, for that is where rounding would tell. */
    private Predicate<Integer> compare(String suffix, String control) {
        Term a = outputs.get(random.nextInt(outputs.size()));
        Term b = any();
        int kind = random.nextInt(4);
        String relation = List.of("eq", "ne", "le", "lt").get(kind) + suffix;
        IntPredicate test = List.<IntPredicate>of(s -> s == 0, s -> s != 0, s -> s <= 0, s -> s < 0)
                .get(kind);
        String last = control.isEmpty() ? "" : ", " + control;
        int tie = random.nextInt(points.size());
        if (random.nextInt(3) == 0) {
            post("float_" + relation, a.text, b.text + last);
            return p -> test.test(a.exact.get(p).compareTo(b.exact.get(p)));
        }
        if (random.nextInt(4) == 0) {
            Term low = simple(a.exact.get(tie));
            Term high = simple(a.exact.get(random.nextInt(points.size())));
            Term point = constant();
            post("float_dom" + suffix, a.text, list(low, high, point, point) + last);
            return p -> a.exact.get(p).equals(point.exact.get(p))
                    || (a.exact.get(p).compareTo(low.exact.get(p)) >= 0
                            && a.exact.get(p).compareTo(high.exact.get(p)) <= 0);
        }
        Term k = constant();
        Function<Integer, Rational> sum =
                p -> k.exact.get(p).times(a.exact.get(p)).plus(b.exact.get(p));
        Term limit = simple(sum.apply(tie));
        post("float_lin_" + relation, "[" + k.text + ", 1.0]", list(a, b), limit.text + last);
        return p -> test.test(sum.apply(p).compareTo(limit.exact.get(p)));
    }

    private Term any() {
        return random.nextInt(6) == 0 ? constant() : outputs.get(random.nextInt(outputs.size()));
    }

    /** Products of products would overflow. */
    private Term small() {
        return random.nextInt(4) == 0
                ? constant()
                : outputs.get(random.nextInt(Math.min(outputs.size(), INTEGERS + 1)));
    }

    /** The value itself, if 16 digits can tell it. */
    private Term simple(Rational value) {
        return value.bitLength() <= 13 ? constant(value) : constant();
    }

    private Term nonZeroConstant() {
        Term constant = constant();
        return constant.exact.get(0).signum() == 0 ? constant(Rational.HALF) : constant;
    }

    private Term constant() {
        Rational denominator = Rational.of(DENOMINATORS[random.nextInt(DENOMINATORS.length)]);
        return constant(Rational.of(random.nextInt(25) - 9).over(denominator));
    }

    /** With the errors of a calculation, such as 3 * 0.1 or (x + 10.1) - 10.1. */
    private Term constant(Rational value) {
        double noisy =
                switch (random.nextInt(3)) {
                    case 0 -> value.toDouble();
                    case 1 -> 3 * (value.toDouble() / 10) * 10 / 3;
                    default -> value.bitLength() < 8 ? value.toDouble() + 10.1 - 10.1 : value.toDouble();
                };
        return new Term(
                print(noisy), Collections.nCopies(points.size(), value), Collections.nCopies(points.size(), noisy));
    }

    private Term select(Function<Integer, Term> chosen) {
        return declare(
                p -> chosen.apply(p).exact.get(p), p -> chosen.apply(p).rounded.get(p));
    }

    private Term combine(Term a, Term b, BinaryOperator<Rational> exact, BinaryOperator<Double> rounded) {
        return declare(
                p -> exact.apply(a.exact.get(p), b.exact.get(p)),
                p -> rounded.apply(a.rounded.get(p), b.rounded.get(p)));
    }

    private Term declare(Function<Integer, Rational> exact, Function<Integer, Double> rounded) {
        Term term = new Term("f" + names++, new ArrayList<>(), new ArrayList<>());
        for (int p = 0; p < points.size(); p++) {
            term.exact.add(exact.apply(p));
            term.rounded.add(rounded.apply(p));
        }
        String domain = random.nextInt(3) == 0
                ? "float"
                : print(Collections.min(term.rounded)) + ".." + print(Collections.max(term.rounded));
        declarations.append("var " + domain + ": " + term.text + " :: output_var;\n");
        outputs.add(term);
        return term;
    }

    private String print(double value) {
        return Double.toString(
                random.nextBoolean()
                        ? value
                        : new BigDecimal(value).round(new MathContext(16)).doubleValue());
    }

    private String bool() {
        String name = "b" + names++;
        declarations.append("var bool: ").append(name).append(";\n");
        return name;
    }

    private static String list(Term... terms) {
        return List.of(terms).stream().map(Term::text).collect(Collectors.joining(", ", "[", "]"));
    }

    private void post(String predicate, String... arguments) {
        constraints.add("constraint " + predicate + "(" + String.join(", ", arguments) + ");\n");
    }
}
