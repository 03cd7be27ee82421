package org.javacat.catalog.custom;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.javacat.base.IntSet;

/**
 * A guard in normal form: a form that lies in a set, or all or any of some guards. Tests of the same form merge, so every
 * spelling of a comparison comes to the same, and so does what is left for the later arcs of a state.
 */
final class Guard {
    private static final IntSet ALL = IntSet.range(-Long.MAX_VALUE, Long.MAX_VALUE);

    static final Guard ALWAYS = new Guard(Formula.of(0), ALL, List.of(), true);
    static final Guard NEVER = new Guard(Formula.of(0), IntSet.EMPTY, List.of(), true);

    /** It is {@linkplain Formula#primitive primitive}. It and the values matter only without operands. */
    final Formula form;

    final IntSet values;
    final List<Guard> operands;
    final boolean needsAll;
    /** The mask of all that it reads. */
    final long tests;

    /** Guards that are written alike have equal keys. */
    final String key;

    private Guard(Formula form, IntSet values, List<Guard> operands, boolean needsAll) {
        this.form = form;
        this.values = values;
        this.operands = operands;
        this.needsAll = needsAll;
        long tested = form.reads | form.tests;
        StringBuilder text = new StringBuilder(needsAll ? "[&" : "[|").append(form.key);
        for (int range = 0; range < values.rangeCount(); range++) {
            text.append(',').append(values.rangeMin(range)).append(':').append(values.rangeMax(range));
        }
        for (Guard operand : operands) {
            tested |= operand.tests;
            text.append(operand.key);
        }
        tests = tested;
        key = text.append(']').toString();
    }

    static Guard atLeast(Formula form, long least) {
        return within(form, IntSet.range(least, Long.MAX_VALUE));
    }

    /** A set that reaches {@code ±Long.MAX_VALUE} has no end there. */
    static Guard within(Formula form, IntSet values) {
        if (form.parts.isEmpty()) {
            return values.contains(form.constant) ? ALWAYS : NEVER;
        }
        long step = Math.absExact(form.divisor());
        IntSet quotients = IntSet.EMPTY;
        for (int range = 0; range < values.rangeCount(); range++) {
            long min = values.rangeMin(range);
            long max = values.rangeMax(range);
            quotients = quotients.union(IntSet.range(
                    min == -Long.MAX_VALUE ? min : -Math.floorDiv(Math.subtractExact(form.constant, min), step),
                    max == Long.MAX_VALUE ? max : Math.floorDiv(Math.subtractExact(max, form.constant), step)));
        }
        return test(form.primitive(), form.divisor() < 0 ? quotients.negate() : quotients);
    }

    private static Guard test(Formula form, IntSet values) {
        return values.isEmpty() ? NEVER : values.equals(ALL) ? ALWAYS : new Guard(form, values, List.of(), true);
    }

    boolean isTest() {
        return operands.isEmpty();
    }

    Guard not() {
        if (isTest()) {
            return test(form, ALL.minus(values));
        }
        Guard[] negated = new Guard[operands.size()];
        for (int i = 0; i < negated.length; i++) {
            negated[i] = operands.get(i).not();
        }
        return new Guard(form, values, List.of(negated), !needsAll);
    }

    Guard and(Guard other) {
        return join(other, true);
    }

    Guard or(Guard other) {
        return join(other, false);
    }

    private Guard join(Guard other, boolean all) {
        Guard neutral = all ? ALWAYS : NEVER;
        Guard decisive = all ? NEVER : ALWAYS;
        Map<String, Guard> merged = new TreeMap<>();
        for (Guard side : List.of(this, other)) {
            for (Guard one : !side.isTest() && side.needsAll == all ? side.operands : List.of(side)) {
                String name = one.isTest() ? one.form.key : one.key;
                Guard known = merged.get(name);
                Guard both = known == null || !one.isTest()
                        ? one
                        : test(one.form, all ? known.values.intersect(one.values) : known.values.union(one.values));
                if (both == decisive) {
                    return decisive;
                }
                if (both != neutral) {
                    merged.put(name, both);
                }
            }
        }
        List<Guard> kept = List.copyOf(merged.values());
        return kept.isEmpty() ? neutral : kept.size() == 1 ? kept.get(0) : new Guard(Formula.of(0), ALL, kept, all);
    }

    /** Whether it holds if a form is positive, and fails if that is negative. */
    boolean tellsPositive(Formula lead) {
        return isTest() && (key.equals(atLeast(lead, 0).key) || key.equals(atLeast(lead, 1).key));
    }

    /** Adds its tests to a list, with those inside their forms. */
    void addTests(List<Guard> found) {
        if (isTest()) {
            found.add(this);
            addTests(form, found);
        }
        for (Guard operand : operands) {
            operand.addTests(found);
        }
    }

    static void addTests(Formula form, List<Guard> found) {
        for (Formula.Part part : form.parts) {
            if (part.atom().kind == Atom.Kind.CHOICE) {
                part.atom().guard.addTests(found);
            }
            for (Formula operand : part.atom().operands) {
                addTests(operand, found);
            }
        }
    }
}
