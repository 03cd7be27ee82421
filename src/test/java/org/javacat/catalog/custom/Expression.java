package org.javacat.catalog.custom;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.function.LongBinaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;

/** A term or guard three times over: as a modeller writes it, as it is encoded, and by what it means. A guard is 0 or 1. */
record Expression(String text, long[] code, ToLongFunction<Moment> meaning) {
    record Moment(long[] items, int position, long[] counters) {}

    static final Expression ITEM = new Expression("ITEM", node(3, new long[1]), m -> m.items[m.position]);
    static final Expression NEXT = new Expression("NEXT", node(4, new long[1]), m -> m.items[m.position + 1]);
    static final Expression ALWAYS = constant(0).atMost(constant(0)).called("ALWAYS");
    static final Expression RISES = NEXT.atMost(ITEM).not().called("RISES");
    static final Expression FALLS = ITEM.atMost(NEXT).not().called("FALLS");
    static final Expression STAYS = ITEM.atMost(NEXT).and(NEXT.atMost(ITEM)).called("STAYS");

    static long[] node(int operator, long[]... operands) {
        long[] all = joined(operands);
        return joined(new long[] {operator, all.length + 2}, all);
    }

    static long[] joined(long[]... parts) {
        return Arrays.stream(parts).flatMapToLong(Arrays::stream).toArray();
    }

    static Expression constant(long value) {
        return new Expression("constant(" + value + ")", node(1, new long[] {value}), m -> value);
    }

    static Expression counter(int number) {
        return new Expression("counter(" + number + ")", node(2, new long[] {number}), m -> m.counters[number - 1]);
    }

    static Expression data(long... values) {
        return new Expression(
                "at_position(" + Arrays.toString(values) + ")", node(18, values), m -> values[m.position]);
    }

    long at(Moment moment) {
        return meaning.applyAsLong(moment);
    }

    private Expression called(String name) {
        return new Expression(name, code, meaning);
    }

    private Expression with(int operator, String format, Expression other, LongBinaryOperator rule) {
        // A number stands for a constant beside any other term.
        String second = other.code[0] == 1 && operator != 19 ? Long.toString(other.code[2]) : other.text;
        return new Expression(
                format.formatted(text, second),
                node(operator, code, other.code),
                m -> rule.applyAsLong(at(m), other.at(m)));
    }

    Expression plus(Expression other) {
        return with(5, "(%s + %s)", other, Math::addExact);
    }

    Expression minus(Expression other) {
        return with(6, "(%s - %s)", other, Math::subtractExact);
    }

    Expression max(Expression other) {
        return with(7, "max(%s, %s)", other, Math::max);
    }

    Expression min(Expression other) {
        return with(8, "min(%s, %s)", other, Math::min);
    }

    /** This must be a constant or data. */
    Expression times(Expression other) {
        return with(19, "(%2$s * %1$s)", other, Math::multiplyExact);
    }

    Expression abs() {
        return new Expression("abs(" + text + ")", node(16, code), m -> Math.abs(at(m)));
    }

    Expression atMost(Expression other) {
        return with(9, "at_most(%s, %s)", other, (a, b) -> a <= b ? 1 : 0);
    }

    Expression and(Expression other) {
        return with(10, "(%s /\\ %s)", other, Math::min);
    }

    Expression or(Expression other) {
        return with(11, "(%s \\/ %s)", other, Math::max);
    }

    Expression not() {
        return new Expression("(not " + text + ")", node(14, code), m -> 1 - at(m));
    }

    Expression oneOf(long... values) {
        return new Expression(
                "one_of(%s, {%s})"
                        .formatted(
                                text,
                                Arrays.stream(values).mapToObj(Long::toString).collect(joining(", "))),
                node(
                        15,
                        code,
                        Arrays.stream(values).flatMap(v -> LongStream.of(v, v)).toArray()),
                m -> Arrays.stream(values).anyMatch(v -> v == at(m)) ? 1 : 0);
    }

    Expression choose(Expression then, Expression otherwise) {
        return new Expression(
                "if_else(%s, %s, %s)".formatted(text, then.text, otherwise.text),
                node(17, code, then.code, otherwise.code),
                m -> at(m) == 1 ? then.at(m) : otherwise.at(m));
    }
}
