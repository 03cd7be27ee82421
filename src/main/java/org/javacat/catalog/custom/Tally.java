package org.javacat.catalog.custom;

import java.util.ArrayList;
import java.util.List;
import org.javacat.automaton.declare.Automaton.Aggregate;
import org.javacat.base.IntSet;
import org.javacat.catalog.custom.NormalAutomaton.Move;
import org.jspecify.annotations.Nullable;

/**
 * The result of an automaton as a sum, a least or a greatest of amounts, so that the counters that only collect it need no
 * place in a table. The result is {@code factor * aggregate + offset}.
 *
 * @param amounts by move; for a sum there is at most one
 * @param whenNone the aggregate if no amount counts
 */
record Tally(
        Aggregate aggregate,
        List<List<Formula>> amounts,
        List<Formula> atEnd,
        long whenNone,
        long factor,
        long offset) {
    static Tally of(NormalAutomaton machine, Intervals ranges) {
        Tally extreme = extreme(machine, machine.result(), ranges);
        extreme = extreme != null ? extreme : withDefault(machine, ranges);
        return extreme != null ? extreme : sum(machine, ranges);
    }

    List<Formula> all() {
        List<Formula> all = new ArrayList<>(atEnd);
        for (List<Formula> ofMove : amounts) {
            all.addAll(ofMove);
        }
        return all;
    }

    /**
     * Each move adds what it changes in the result. That serves for all counters together if no change depends on one, as
     * when a run is added to a total at its end. Otherwise it serves for those that are only added to.
     */
    private static Tally sum(NormalAutomaton machine, Intervals ranges) {
        Formula together = Formula.of(0);
        Formula addedTo = Formula.of(0);
        for (int counter = 0; counter < machine.counterCount(); counter++) {
            Formula part = Atom.counter(counter).times(machine.result().factorOf(Atom.Kind.COUNTER, counter));
            boolean isAddedTo = true;
            for (Formula value : machine.values(1L << counter)) {
                isAddedTo &= !NormalAutomaton.has(value.minus(Atom.counter(counter)).reads, counter);
            }
            together = together.plus(part);
            addedTo = isAddedTo ? addedTo.plus(part) : addedTo;
        }
        long read = 0;
        for (Move move : machine.moves()) {
            read |= change(together, move).reads;
        }
        Formula collected = (read & Atom.COUNTERS) == 0 ? together : addedTo;
        long offset = machine.result().constant;
        for (Formula.Part part : collected.parts) {
            offset = Math.addExact(
                    offset, Math.multiplyExact(part.factor(), machine.program().first()[part.atom().index]));
        }
        Formula rest = machine.result().minus(collected).withoutConstant();
        boolean onlyFalls = ranges.max(rest) <= 0;
        for (Move move : machine.moves()) {
            onlyFalls &= ranges.max(change(collected, move)) <= 0;
        }
        int sign = onlyFalls ? -1 : 1;
        List<List<Formula>> amounts = new ArrayList<>();
        for (Move move : machine.moves()) {
            amounts.add(unlessZero(change(collected, move).times(sign)));
        }
        return new Tally(Aggregate.SUM, amounts, unlessZero(rest.times(sign)), 0, sign, offset);
    }

    private static List<Formula> unlessZero(Formula amount) {
        return amount.isZero() ? List.of() : List.of(amount);
    }

    private static Formula change(Formula counters, Move move) {
        Formula change = counters.times(-1);
        for (Formula.Part part : counters.parts) {
            change = change.plus(move.values().get(part.atom().index).times(part.factor()));
        }
        return change;
    }

    /** For a result that is a record that some counter keeps, or the better of that and other terms. */
    private static @Nullable Tally extreme(NormalAutomaton machine, Formula result, Intervals ranges) {
        for (int sign = 1; sign >= -1 && result.parts.size() == 1; sign -= 2) {
            Formula.Part only = result.parts.get(0);
            Formula best = Formula.of(only.atom()).times(sign);
            Tally tally = greatest(machine, best.maximands(), ranges);
            if (tally != null) {
                return tally.scaled(Math.multiplyExact(sign, only.factor()), result.constant);
            }
        }
        return null;
    }

    /** For a record whose first value stands for none, and gives way to another in the result. */
    private static @Nullable Tally withDefault(NormalAutomaton machine, Intervals ranges) {
        Atom choice = machine.result().alone(Atom.Kind.CHOICE);
        for (int side = 0; choice != null && choice.guard.isTest() && side < 2; side++) {
            Formula record = choice.operands.get(side);
            Formula none = choice.operands.get(1 - side);
            Guard isRecord = side == 0 ? choice.guard : choice.guard.not();
            Tally tally =
                    none.parts.isEmpty() && record.isSame(isRecord.form) ? extreme(machine, record, ranges) : null;
            boolean fits = tally != null
                    && tally.factor == 1
                    && tally.atEnd.isEmpty()
                    && !isRecord.values.contains(tally.whenNone);
            for (Formula amount : tally == null ? List.<Formula>of() : tally.all()) {
                fits &= IntSet.range(ranges.min(amount), ranges.max(amount))
                        .minus(isRecord.values)
                        .isEmpty();
            }
            if (tally != null && fits) {
                return new Tally(
                        tally.aggregate, tally.amounts, List.of(), none.constant, 1, machine.result().constant);
            }
        }
        return null;
    }

    private static @Nullable Tally greatest(NormalAutomaton machine, List<Formula> candidates, Intervals ranges) {
        List<List<Formula>> amounts = new ArrayList<>();
        for (int i = 0; i < machine.moves().size(); i++) {
            amounts.add(new ArrayList<>());
        }
        List<Formula> atEnd = new ArrayList<>();
        long floor = Long.MIN_VALUE;
        int direction = 0;
        for (Formula candidate : candidates) {
            Formula.Part only = candidate.parts.size() == 1 ? candidate.parts.get(0) : null;
            if (candidate.parts.isEmpty()) {
                floor = Math.max(floor, candidate.constant);
            } else if (only != null && addRecords(machine, candidate, amounts)) {
                direction = (int) only.factor();
                long first = Math.multiplyExact(direction, machine.program().first()[only.atom().index]);
                floor = Math.max(floor, Math.addExact(first, candidate.constant));
            } else {
                atEnd.add(candidate);
            }
        }
        Tally tally = new Tally(Aggregate.GREATEST, amounts, atEnd, floor, 1, 0);
        boolean floorCounts = false;
        for (Formula amount : tally.all()) {
            floorCounts |= ranges.min(amount) < floor;
        }
        if (floorCounts) {
            atEnd.add(Formula.of(floor));
        }
        return direction == 0 ? null : direction > 0 ? tally : tally.mirrored();
    }

    /** If a counter, up to its sign and a constant, is only ever the maximum of itself and other terms, adds those. */
    private static boolean addRecords(NormalAutomaton machine, Formula record, List<List<Formula>> amounts) {
        Formula.Part part = record.parts.get(0);
        if (part.atom().kind != Atom.Kind.COUNTER || Math.abs(part.factor()) != 1) {
            return false;
        }
        List<List<Formula>> rivals = new ArrayList<>();
        boolean hasRival = false;
        for (Formula value : machine.values(1L << part.atom().index)) {
            List<Formula> others = new ArrayList<>();
            boolean keepsOwn = false;
            for (Formula one :
                    value.times(part.factor()).plus(Formula.of(record.constant)).maximands()) {
                if (one.isSame(record)) {
                    keepsOwn = true;
                } else if (NormalAutomaton.has(one.reads, part.atom().index)) {
                    return false;
                } else {
                    others.add(one);
                }
            }
            if (!keepsOwn) {
                return false;
            }
            hasRival |= !others.isEmpty();
            rivals.add(others);
        }
        for (int move = 0; move < rivals.size(); move++) {
            amounts.get(move).addAll(rivals.get(move));
        }
        return hasRival;
    }

    /** The same greatest amount, as the negation of a least one. */
    private Tally mirrored() {
        List<List<Formula>> byMove = new ArrayList<>();
        for (List<Formula> ofMove : amounts) {
            byMove.add(negated(ofMove));
        }
        return new Tally(Aggregate.LEAST, byMove, negated(atEnd), Math.negateExact(whenNone), -1, 0);
    }

    private static List<Formula> negated(List<Formula> forms) {
        List<Formula> negated = new ArrayList<>();
        for (Formula form : forms) {
            negated.add(form.times(-1));
        }
        return negated;
    }

    private Tally scaled(long by, long shift) {
        return new Tally(aggregate, amounts, atEnd, whenNone, Math.multiplyExact(factor, by), shift);
    }
}
