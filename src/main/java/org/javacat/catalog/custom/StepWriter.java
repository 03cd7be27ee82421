package org.javacat.catalog.custom;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.javacat.automaton.declare.Automaton;
import org.javacat.automaton.declare.Condition;
import org.javacat.automaton.declare.Term;

/** Writes forms and guards as the terms and conditions of one kind of step. */
final class StepWriter {
    private final Automaton automaton;
    private final NormalAutomaton machine;
    private final Registers registers;
    private final boolean isOnItem;
    /** By key: the flags in which a step on a pair leaves its tests for the step on the later item. */
    private final Map<String, Condition> remembered = new HashMap<>();

    StepWriter(Automaton automaton, NormalAutomaton machine, Registers registers, boolean isOnItem) {
        this.automaton = automaton;
        this.machine = machine;
        this.registers = registers;
        this.isOnItem = isOnItem;
    }

    Condition condition(Guard guard) {
        if (guard == Guard.ALWAYS || guard == Guard.NEVER) {
            return guard == Guard.ALWAYS ? Condition.ALWAYS : Condition.NEVER;
        }
        if (!guard.isTest()) {
            List<Condition> operands = new ArrayList<>();
            for (Guard operand : guard.needsAll ? guard.not().operands : guard.operands) {
                operands.add(condition(operand));
            }
            return guard.needsAll ? Condition.not(any(operands)) : any(operands);
        }
        if (guard.values.min() == -Long.MAX_VALUE && guard.values.max() == Long.MAX_VALUE) {
            return Condition.not(condition(guard.not()));
        }
        return isOnItem && Plan.isOfPairAlone(guard)
                ? remembered(guard)
                : Term.in(term(guard.form, true), guard.values);
    }

    private Condition remembered(Guard test) {
        Condition known = remembered.get(test.key);
        if (known == null) {
            Condition.Flag flag = automaton.flag();
            automaton.onPair.set(flag, new StepWriter(automaton, machine, registers, false).condition(test));
            automaton.onItem.set(flag, Condition.NEVER);
            remembered.put(test.key, flag);
            return flag;
        }
        return known;
    }

    /** Lists are halved, here and below, so that nothing is nested deeply. */
    static Condition any(List<Condition> conditions) {
        int size = conditions.size();
        return size <= 1
                ? size == 0 ? Condition.NEVER : conditions.get(0)
                : Condition.or(any(conditions.subList(0, size / 2)), any(conditions.subList(size / 2, size)));
    }

    /** It reads the counters' registers for tests, or those for the measure. */
    Term term(Formula form, boolean isTested) {
        List<Term> terms = new ArrayList<>();
        long later = form.factorOf(Atom.Kind.LATER, 0);
        addMultiple(terms, Math.addExact(later, form.factorOf(Atom.Kind.EARLIER, 0)), Term.ITEM);
        addMultiple(terms, isOnItem ? 0 : later, Term.RISE);
        for (Formula.Part part : form.parts) {
            Atom atom = part.atom();
            switch (atom.kind) {
                case COUNTER -> addMultiple(terms, part.factor(), registers.of(atom.index, isTested));
                case MAX ->
                    addMultiple(terms, Math.absExact(part.factor()), extreme(atom, part.factor() > 0, isTested));
                case CHOICE ->
                    terms.add(Term.ifElse(
                            condition(atom.guard),
                            term(atom.operands.get(0).times(part.factor()), isTested),
                            term(atom.operands.get(1).times(part.factor()), isTested)));
                case WEIGHTED ->
                    terms.add(new Term.Weighted(
                            registers.clock(),
                            byClock(machine.data().get(atom.index)),
                            term(atom.operands.get(0).times(part.factor()), isTested)));
                case EARLIER, LATER -> {}
            }
        }
        if (form.constant != 0 || terms.isEmpty()) {
            terms.add(Term.of(form.constant));
        }
        return sum(terms);
    }

    private static void addMultiple(List<Term> terms, long factor, Term term) {
        if (factor != 0) {
            terms.add(factor == 1 ? term : factor == -1 ? new Term.Negation(term) : new Term.Multiple(factor, term));
        }
    }

    private static Term sum(List<Term> terms) {
        int half = terms.size() / 2;
        return half == 0
                ? terms.get(0)
                : Term.plus(sum(terms.subList(0, half)), sum(terms.subList(half, terms.size())));
    }

    /** A maximum, or its negation as a minimum. An absolute value is its two parts, which are plainly not negative. */
    private Term extreme(Atom max, boolean isPositive, boolean isTested) {
        List<Term> terms = new ArrayList<>();
        for (Formula operand : max.operands) {
            Term term = term(isPositive ? operand : operand.times(-1), isTested);
            terms.add(max.isMagnitude() ? extreme(List.of(term, Term.of(0)), isPositive) : term);
        }
        return max.isMagnitude() ? sum(terms) : extreme(terms, isPositive);
    }

    private static Term extreme(List<Term> terms, boolean isMax) {
        int half = terms.size() / 2;
        if (half == 0) {
            return terms.get(0);
        }
        Term left = extreme(terms.subList(0, half), isMax);
        Term right = extreme(terms.subList(half, terms.size()), isMax);
        return isMax ? Term.max(left, right) : Term.min(left, right);
    }

    /** The clock is at the item of this step, which may be a neighbour of the one that the modeller calls ITEM. */
    private long[] byClock(long[] data) {
        int shift = (machine.program().readsPairs() ? 0 : 1) - (isOnItem ? 1 : 0);
        long[] factors = new long[registers.period];
        for (int clock = 0; clock < factors.length; clock++) {
            factors[clock] = data[Math.floorMod(clock + shift, factors.length)];
        }
        return factors;
    }
}
