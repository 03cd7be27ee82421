package org.javacat.catalog.custom;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What a {@link Formula} adds up. Atoms that are written alike have equal keys. */
final class Atom {
    enum Kind {
        LATER,
        EARLIER,
        COUNTER,
        MAX,
        CHOICE,
        WEIGHTED
    }

    // Masks of what is read. The bits below them are the counters.
    static final long COUNTERS = (1L << 32) - 1;
    static final long EARLIER = 1L << 32;
    static final long LATER = 1L << 33;
    static final long DATA = 1L << 34;

    final Kind kind;
    /** Of a counter, or of the data that weighs the operand. */
    final int index;

    final List<Formula> operands;
    /** It chooses the first operand. */
    final Guard guard;

    final String key;
    /** What its value is made of, apart from what guards only test. */
    final long reads;

    final long tests;

    @SuppressWarnings("EnumOrdinal") // The parts of a formula sort by key, and must come in the order of the kinds.
    private Atom(Kind kind, int index, List<Formula> operands, Guard guard, long own) {
        this.kind = kind;
        this.index = index;
        this.operands = operands;
        this.guard = guard;
        StringBuilder text =
                new StringBuilder().append(kind.ordinal()).append('#').append(index);
        long read = own;
        long tested = guard.tests;
        for (Formula operand : operands) {
            text.append('(').append(operand.key).append(')');
            read |= operand.reads;
            tested |= operand.tests;
        }
        key = text.append(kind == Kind.CHOICE ? guard.key : "").toString();
        reads = read;
        tests = tested;
    }

    /** Whether it is the absolute value of its operands. */
    boolean isMagnitude() {
        return kind == Kind.MAX && operands.size() == 2 && operands.get(0).isNegationOf(operands.get(1));
    }

    /** The item of an item automaton is the later one. */
    static Formula item(boolean isLater) {
        return Formula.of(
                new Atom(isLater ? Kind.LATER : Kind.EARLIER, 0, List.of(), Guard.ALWAYS, isLater ? LATER : EARLIER));
    }

    static Formula counter(int index) {
        return Formula.of(new Atom(Kind.COUNTER, index, List.of(), Guard.ALWAYS, 1L << index));
    }

    static Formula weighted(int data, Formula form) {
        return Formula.of(new Atom(Kind.WEIGHTED, data, List.of(form), Guard.ALWAYS, DATA));
    }

    /** Nested maxima become one, and of operands that differ by a constant only the greatest stays. */
    static Formula max(Formula left, Formula right) {
        Map<String, Formula> greatest = new TreeMap<>();
        List<Formula> all = new ArrayList<>(left.maximands());
        all.addAll(right.maximands());
        for (Formula operand : all) {
            String key = operand.withoutConstant().key;
            Formula known = greatest.get(key);
            greatest.put(key, known == null || known.constant < operand.constant ? operand : known);
        }
        List<Formula> operands = List.copyOf(greatest.values());
        return operands.size() == 1 ? operands.get(0) : Formula.of(new Atom(Kind.MAX, 0, operands, Guard.ALWAYS, 0));
    }

    static Formula min(Formula left, Formula right) {
        return max(left.times(-1), right.times(-1)).times(-1);
    }

    /** A choice by the comparison of its own cases is a maximum or minimum, and what both cases add stands outside. */
    static Formula choice(Guard guard, Formula then, Formula otherwise) {
        Formula lead = then.minus(otherwise);
        if (guard == Guard.ALWAYS || guard == Guard.NEVER || lead.isZero()) {
            return guard == Guard.NEVER ? otherwise : then;
        }
        if (guard.tellsPositive(lead)) {
            return max(then, otherwise);
        }
        if (guard.tellsPositive(lead.times(-1))) {
            return min(then, otherwise);
        }
        Formula common = then.commonWith(otherwise);
        return common.plus(
                Formula.of(new Atom(Kind.CHOICE, 0, List.of(then.minus(common), otherwise.minus(common)), guard, 0)));
    }
}
