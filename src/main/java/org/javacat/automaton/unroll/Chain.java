package org.javacat.automaton.unroll;

import java.util.ArrayList;
import java.util.List;
import org.javacat.arithmetic.IfThenElse;
import org.javacat.arithmetic.LinearSum;
import org.javacat.arithmetic.Logic;
import org.javacat.arithmetic.Maximum;
import org.javacat.automaton.declare.Automaton;
import org.javacat.automaton.declare.Automaton.Aggregate;
import org.javacat.automaton.declare.Condition;
import org.javacat.automaton.declare.Term;
import org.javacat.base.IntSet;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;

/**
 * An automaton unrolled over comparison letters, with a literal or variable for each state it passes through. Learned
 * clauses can then speak of states. It is exact and enumerates no domain, so graphs are free to relax or to rest.
 */
public final class Chain {
    /** An amount that counts if a literal holds. For the least amount it is negated, so the greatest is wanted. */
    private record Emitted(int literal, IntVar amount) {}

    private static final long MANY_VALUES = 4096;

    private final Engine engine;
    private final Comparisons comparisons;
    private final Automaton automaton;
    private final IntVar[] items;
    private int[] flags;
    private IntVar[] registers;
    private List<Emitted> emitted = new ArrayList<>();
    private final List<LinearSum> floors = new ArrayList<>();
    private final List<Inequalities.Step> steps = new ArrayList<>();
    /** By pair: the flag that looks ahead, if there is one. */
    private final int[] foreseen;

    private int read;

    public Chain(Engine engine, Comparisons comparisons, Automaton automaton, IntVar[] items) {
        this.engine = engine;
        this.comparisons = comparisons;
        this.automaton = automaton;
        this.items = items;
        flags = new int[automaton.initial.size()];
        registers = new IntVar[flags.length];
        for (int i = 0; i < flags.length; i++) {
            flags[i] = Lit.FALSE;
            registers[i] = engine.constant(automaton.initial.get(i));
        }
        Automaton.LookAhead ahead = automaton.lookAhead();
        foreseen = ahead == null ? new int[0] : foresee(ahead);
    }

    /** Runs the flags to the end and reads back. They make their literals once, so the real pass finds them made. */
    private int[] foresee(Automaton.LookAhead ahead) {
        int[] start = flags;
        int[] holds = new int[Math.max(0, items.length - 1)];
        int[] waits = new int[holds.length];
        for (int pair = 0; pair < holds.length; pair++) {
            flags = nextFlags(automaton.onItem, pair);
            holds[pair] = literal(ahead.now(), pair);
            waits[pair] = literal(ahead.later(), pair);
            flags = nextFlags(automaton.onPair, pair);
        }
        for (int pair = holds.length - 2; pair >= 0; pair--) {
            int later = comparisons.and(waits[pair], holds[pair + 1]);
            holds[pair] = Lit.not(comparisons.and(Lit.not(holds[pair]), Lit.not(later)));
        }
        comparisons.takeLetters();
        flags = start;
        return holds;
    }

    /** What is emitted, in order, in place of a measure. */
    public IntVar[] amounts() {
        readUpTo(items.length);
        List<Emitted> all = withEnd();
        IntVar[] amounts = new IntVar[all.size()];
        for (int i = 0; i < amounts.length; i++) {
            amounts[i] = signed(all.get(i).amount);
        }
        return amounts;
    }

    /** Returns a range that holds every amount. */
    public IntSet postResult(IntVar result) {
        readUpTo(items.length);
        List<Emitted> all = withEnd();
        long min = Long.MAX_VALUE;
        long max = Long.MIN_VALUE;
        for (Emitted one : all) {
            min = Math.min(min, signed(one.amount).min());
            max = Math.max(max, signed(one.amount).max());
        }
        if (automaton.aggregate() == Aggregate.SUM) {
            LinearSum zero = (isWide() ? runningCount(all) : sum(all)).add(-1, result);
            zero.postEqual(0, Lit.TRUE);
            comparisons.inequalities.noteCount(zero, steps);
        } else if (!postAsClauses(all, signed(result))) {
            Emitted best = best(all);
            IfThenElse.post(engine, signed(result), best.literal, best.amount, whenNone());
        }
        for (int i = 0; i < floors.size() && result.max() - result.min() > engine.wideAbove(); i++) {
            floors.get(i).add(-1, result).postAtMost(0, Lit.TRUE);
        }
        return IntSet.range(min, max);
    }

    /** The measure of the first items. Lengths must be asked for in ascending order, and nothing may look ahead. */
    public IntVar prefixResult(int length) {
        readUpTo(length);
        boolean sums = automaton.aggregate() == Aggregate.SUM;
        emitted = new ArrayList<>(
                List.of(sums ? new Emitted(Lit.TRUE, sum(emitted).toVar()) : best(emitted)));
        if (sums) {
            return sum(withEnd()).toVar();
        }
        Emitted best = best(withEnd());
        return signed(IfThenElse.of(engine, best.literal, best.amount, whenNone()));
    }

    /** A fixed result is: no amount beyond it, and one that reaches it. */
    private boolean postAsClauses(List<Emitted> all, IntVar result) {
        if (!result.isFixed()) {
            return false;
        }
        int[] witnesses = new int[all.size() + 1];
        int[] literals = new int[all.size()];
        for (int i = 0; i < literals.length; i++) {
            Emitted one = all.get(i);
            engine.addClause(Lit.not(one.literal), one.amount.atMost(result.min()));
            witnesses[i] = comparisons.and(one.literal, one.amount.atLeast(result.min()));
            literals[i] = one.literal;
        }
        witnesses[all.size()] = whenNone().min() == result.min() ? Lit.not(Logic.or(engine, literals)) : Lit.FALSE;
        engine.addClause(witnesses);
        return true;
    }

    private IntVar whenNone() {
        return signed(engine.constant(automaton.whenNone()));
    }

    private IntVar signed(IntVar x) {
        return automaton.aggregate() == Aggregate.LEAST ? x.negate() : x;
    }

    private LinearSum sum(List<Emitted> all) {
        LinearSum sum = new LinearSum(engine);
        for (Emitted one : all) {
            if (one.amount.isFixed()) {
                sum.add(one.amount.min(), engine.asInt(one.literal));
            } else {
                sum.add(IfThenElse.of(engine, one.literal, one.amount, engine.constant(0)));
            }
        }
        return sum;
    }

    private boolean isWide() {
        for (IntVar item : items) {
            if (item.size() > MANY_VALUES) {
                return true;
            }
        }
        return false;
    }

    /** On wide items, where graphs explain slowly, the counts so far are variables, so that clauses can bound those of prefixes. */
    private LinearSum runningCount(List<Emitted> all) {
        for (Emitted one : all) {
            if (!one.amount.isFixed()) {
                return sum(all);
            }
        }
        LinearSum total = new LinearSum(engine);
        for (Emitted one : all) {
            IntVar soFar = total.add(1, sum(List.of(one))).toVar();
            comparisons.inequalities.noteCount(total.add(-1, soFar), List.of());
            total = new LinearSum(engine).add(soFar);
        }
        return total;
    }

    private Emitted best(List<Emitted> all) {
        if (all.size() <= 1) {
            return all.isEmpty() ? new Emitted(Lit.FALSE, whenNone()) : all.get(0);
        }
        long floor = Long.MAX_VALUE;
        for (Emitted one : all) {
            floor = Math.min(floor, one.amount.min());
        }
        int[] literals = new int[all.size()];
        IntVar[] amounts = new IntVar[all.size()];
        for (int i = 0; i < amounts.length; i++) {
            literals[i] = all.get(i).literal;
            amounts[i] = IfThenElse.of(engine, literals[i], all.get(i).amount, engine.constant(floor));
        }
        return new Emitted(Logic.or(engine, literals), Maximum.of(engine, amounts));
    }

    private List<Emitted> withEnd() {
        List<Emitted> all = new ArrayList<>(emitted);
        emit(automaton.atEnd, -1, all);
        return all;
    }

    private void readUpTo(int length) {
        for (; read < length; read++) {
            if (read > 0) {
                Automaton.LookAhead ahead = automaton.lookAhead();
                if (ahead != null) {
                    flags = flags.clone();
                    flags[ahead.register()] = foreseen[read - 1];
                }
                take(automaton.onPair, read - 1);
            }
            take(automaton.onItem, read);
        }
    }

    private void take(Automaton.Step step, int position) {
        for (Condition fact : step.facts) {
            engine.addClause(literal(fact, position));
        }
        for (Term floor : step.floors) {
            floors.add(add(new LinearSum(engine), 1, floor, position));
        }
        int firstEmitted = emitted.size();
        emit(step, position, emitted);
        int[] nextFlags = nextFlags(step, position);
        IntVar[] nextRegisters = registers.clone();
        for (Automaton.Update update : step.updates) {
            nextRegisters[update.register()] = variable(update.value(), position);
        }
        int[] counted = new int[emitted.size() - firstEmitted];
        for (int i = 0; i < counted.length; i++) {
            counted[i] = emitted.get(firstEmitted + i).literal;
        }
        int[] letters = comparisons.takeLetters();
        if (letters.length > 0) {
            steps.add(new Inequalities.Step(letters, flags, nextFlags, counted));
        }
        flags = nextFlags;
        registers = nextRegisters;
    }

    private int[] nextFlags(Automaton.Step step, int position) {
        int[] next = flags.clone();
        for (Automaton.FlagUpdate update : step.flagUpdates) {
            next[update.register()] = literal(update.value(), position);
        }
        return next;
    }

    private void emit(Automaton.Step step, int position, List<Emitted> into) {
        for (Automaton.Emission emission : step.emissions) {
            int literal = literal(emission.condition(), position);
            if (!engine.isFalse(literal)) {
                into.add(new Emitted(literal, signed(variable(emission.amount(), position))));
            }
        }
    }

    private int literal(Condition condition, int position) {
        if (condition instanceof Condition.Flag flag) {
            return flags[flag.index()];
        }
        if (condition instanceof Condition.Not not) {
            return Lit.not(literal(not.condition(), position));
        }
        if (condition instanceof Condition.And and) {
            int left = literal(and.left(), position);
            return engine.isFalse(left) ? Lit.FALSE : comparisons.and(left, literal(and.right(), position));
        }
        if (condition instanceof Condition.Member member) {
            return comparisons.member(add(new LinearSum(engine), 1, member.term(), position), member.values());
        }
        return Lit.TRUE;
    }

    private IntVar variable(Term term, int position) {
        return comparisons.variable(add(new LinearSum(engine), 1, term, position));
    }

    private LinearSum add(LinearSum sum, long scale, Term term, int position) {
        long itemScale = automaton.isMirrored() ? -scale : scale;
        if (term instanceof Term.Constant constant) {
            return sum.add(Math.multiplyExact(scale, constant.value()));
        }
        if (term instanceof Term.Register register) {
            return sum.add(scale, registers[register.index()]);
        }
        if (term instanceof Term.Sum both) {
            return add(add(sum, scale, both.left(), position), scale, both.right(), position);
        }
        if (term instanceof Term.Negation negation) {
            return add(sum, -scale, negation.term(), position);
        }
        if (term instanceof Term.Multiple multiple) {
            return add(sum, Math.multiplyExact(scale, multiple.factor()), multiple.term(), position);
        }
        if (term instanceof Term.Weighted weighted) {
            long factor = weighted.factors()[(int) registers[weighted.clock().index()].min()];
            return add(sum, Math.multiplyExact(scale, factor), weighted.term(), position);
        }
        if (term instanceof Term.Max max) {
            return sum.add(scale, comparisons.greater(variable(max.left(), position), variable(max.right(), position)));
        }
        if (term instanceof Term.IfElse choice) {
            int condition = literal(choice.condition(), position);
            if (engine.isAssigned(condition)) {
                return add(sum, scale, engine.isTrue(condition) ? choice.then() : choice.otherwise(), position);
            }
            IntVar then = variable(choice.then(), position);
            return sum.add(scale, comparisons.choice(condition, then, variable(choice.otherwise(), position)));
        }
        return term instanceof Term.Item
                ? sum.add(itemScale, items[position])
                : sum.add(itemScale, items[position + 1]).add(-itemScale, items[position]);
    }
}
