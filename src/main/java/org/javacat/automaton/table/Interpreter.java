package org.javacat.automaton.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.javacat.automaton.declare.Automaton;
import org.javacat.automaton.declare.Automaton.Aggregate;
import org.javacat.automaton.declare.Condition;
import org.javacat.automaton.declare.Term;
import org.javacat.base.IntSet;
import org.jspecify.annotations.Nullable;

/**
 * Runs a declared automaton on values. Either the gains of a path add up to its measure, or it gains nothing and accepts
 * the paths whose measure is allowed. The state is the registers, then the aggregate so far.
 */
public final class Interpreter implements StepFunction {
    private static final long NOTHING_YET = Long.MIN_VALUE;

    private final Automaton automaton;
    private final @Nullable IntSet allowed;
    /** Counters and results are not told apart from here up. */
    private final long horizon;

    private final int total;
    private final int[] counters;
    private final long[] before;
    private final List<Long> riseCuts = new ArrayList<>();
    private final List<Long> valueCuts = new ArrayList<>();
    private boolean readsAnyValue;
    private boolean readsAnyRise;
    private long item;
    private long rise;

    private Interpreter(Automaton automaton, @Nullable IntSet allowed, long horizon) {
        this.automaton = automaton;
        this.allowed = allowed;
        this.horizon = horizon;
        total = automaton.initial.size();
        before = new long[total + 1];
        counters = new int[automaton.counters.size()];
        for (int i = 0; i < counters.length; i++) {
            counters[i] = automaton.counters.get(i);
        }
        // Of a least or greatest amount, only its place among the allowed results is kept.
        IntSet places = automaton.aggregate() == Aggregate.SUM ? null : allowed;
        Automaton.LookAhead ahead = automaton.lookAhead();
        if (ahead != null) {
            inspect(Condition.and(ahead.now(), ahead.later()));
        }
        for (Automaton.Step step : List.of(automaton.onItem, automaton.onPair)) {
            for (Automaton.Update update : step.updates) {
                inspect(update.value(), automaton.levels.contains(update.register()) ? places : null);
            }
            for (Automaton.FlagUpdate update : step.flagUpdates) {
                inspect(update.value());
            }
            for (Automaton.Emission emission : step.emissions) {
                inspect(emission.condition());
                inspect(emission.amount(), places);
            }
        }
    }

    /** No amount may reach the horizon. */
    public static Interpreter measuring(Automaton automaton, long horizon) {
        return new Interpreter(automaton, null, horizon);
    }

    /** Of the values from the horizon up, all or none must be allowed. A sum must have no negative amount. */
    public static Interpreter accepting(Automaton automaton, IntSet allowed, long horizon) {
        return new Interpreter(automaton, allowed, horizon);
    }

    /** With places, all that matters of the term is in which of their ranges or gaps it lies. */
    private void inspect(Term term, @Nullable IntSet places) {
        if (places == null) {
            inspect(term);
        } else if (term instanceof Term.Negation negation) {
            inspect(negation.term(), places.negate());
        } else if (term instanceof Term.Max max) {
            inspect(max.left(), places);
            inspect(max.right(), places);
        } else if (term instanceof Term.IfElse choice) {
            inspect(choice.condition());
            inspect(choice.then(), places);
            inspect(choice.otherwise(), places);
        } else {
            inspect(Term.in(term, places));
        }
    }

    private void inspect(Object part) {
        if (part instanceof Condition.Member member
                && (member.term() instanceof Term.Rise || member.term() instanceof Term.Item)) {
            List<Long> cuts = member.term() instanceof Term.Rise ? riseCuts : valueCuts;
            IntSet values = automaton.isMirrored() ? member.values().negate() : member.values();
            for (int range = 0; range < values.rangeCount(); range++) {
                cuts.add(values.rangeMin(range));
                cuts.add(Math.min(values.rangeMax(range), Long.MAX_VALUE - 1) + 1);
            }
        } else if (part instanceof Condition.Member member) {
            inspect(member.term());
        } else if (part instanceof Condition.Not not) {
            inspect(not.condition());
        } else if (part instanceof Condition.And and) {
            inspect(and.left());
            inspect(and.right());
        } else if (part instanceof Term.Sum sum) {
            inspect(sum.left());
            inspect(sum.right());
        } else if (part instanceof Term.Negation negation) {
            inspect(negation.term());
        } else if (part instanceof Term.Multiple multiple) {
            inspect(multiple.term());
        } else if (part instanceof Term.Weighted weighted) {
            inspect(weighted.term());
        } else if (part instanceof Term.Max max) {
            inspect(max.left());
            inspect(max.right());
        } else if (part instanceof Term.IfElse choice) {
            inspect(choice.condition());
            inspect(choice.then());
            inspect(choice.otherwise());
        }
        readsAnyValue |= part instanceof Term.Item;
        readsAnyRise |= part instanceof Term.Rise;
    }

    @Override
    public boolean addValueCuts(Set<Long> cuts) {
        cuts.addAll(valueCuts);
        return !readsAnyValue;
    }

    @Override
    public boolean addRiseCuts(Set<Long> cuts) {
        cuts.addAll(riseCuts);
        return !readsAnyRise;
    }

    @Override
    public long[] start() {
        long[] state = new long[total + 1];
        for (int i = 0; i < total; i++) {
            state[i] = automaton.initial.get(i);
        }
        state[total] = automaton.aggregate() == Aggregate.SUM ? 0 : NOTHING_YET;
        return state;
    }

    @Override
    public long item(long[] state, long value) {
        return take(automaton.onItem, state, value, 0);
    }

    @Override
    public long pair(long[] state, long value, long difference) {
        return take(automaton.onPair, state, value, difference);
    }

    @Override
    public long finish(long[] state) {
        long gain = take(automaton.atEnd, state, 0, 0);
        long result = state[total] == NOTHING_YET ? automaton.whenNone() : state[total];
        if (allowed == null) {
            return gain + result;
        }
        return allowed.contains(result) ? 0 : REJECT;
    }

    private long take(Automaton.Step step, long[] state, long value, long difference) {
        item = automaton.isMirrored() ? -value : value;
        rise = automaton.isMirrored() ? -difference : difference;
        System.arraycopy(state, 0, before, 0, state.length);
        for (int i = 0; i < step.updates.size(); i++) {
            state[step.updates.get(i).register()] = value(step.updates.get(i).value());
        }
        for (int i = 0; i < step.flagUpdates.size(); i++) {
            state[step.flagUpdates.get(i).register()] =
                    holds(step.flagUpdates.get(i).value()) ? 1 : 0;
        }
        for (int counter : counters) {
            state[counter] = Math.min(state[counter], horizon);
        }
        for (int i = 0; i < automaton.clamps.size(); i++) {
            Automaton.Clamp clamp = automaton.clamps.get(i);
            state[clamp.register()] = Math.max(clamp.min(), Math.min(clamp.max(), state[clamp.register()]));
        }
        long gain = 0;
        for (int i = 0; i < step.emissions.size(); i++) {
            Automaton.Emission emission = step.emissions.get(i);
            if (holds(emission.condition())) {
                gain += aggregate(state, value(emission.amount()));
            }
        }
        boolean beyondHope =
                allowed != null && automaton.aggregate() != Aggregate.LEAST && state[total] > allowed.max();
        return beyondHope ? REJECT : gain;
    }

    private long aggregate(long[] state, long amount) {
        if (automaton.aggregate() == Aggregate.SUM) {
            if (allowed == null) {
                return amount;
            }
            state[total] = Math.min(state[total] + amount, horizon);
        } else if (state[total] == NOTHING_YET
                || amount > state[total] == (automaton.aggregate() == Aggregate.GREATEST)) {
            state[total] = representative(amount);
        }
        return 0;
    }

    /** One value for each stretch of allowed, or of forbidden, results. It keeps their order. */
    private long representative(long result) {
        if (allowed == null) {
            return result;
        }
        long first = allowed.min() - 1;
        for (int range = 0; range < allowed.rangeCount() && allowed.rangeMin(range) <= result; range++) {
            first = result <= allowed.rangeMax(range) ? allowed.rangeMin(range) : allowed.rangeMax(range) + 1;
        }
        return first;
    }

    /** As the latest step saw it. */
    boolean holds(Condition condition) {
        if (condition instanceof Condition.Flag flag) {
            return before[flag.index()] == 1;
        }
        if (condition instanceof Condition.Not not) {
            return !holds(not.condition());
        }
        if (condition instanceof Condition.And and) {
            return holds(and.left()) && holds(and.right());
        }
        return !(condition instanceof Condition.Member member)
                || member.values().contains(value(member.term()));
    }

    private long value(Term term) {
        if (term instanceof Term.Constant constant) {
            return constant.value();
        }
        if (term instanceof Term.Register register) {
            return before[register.index()];
        }
        if (term instanceof Term.Sum sum) {
            return Math.addExact(value(sum.left()), value(sum.right()));
        }
        if (term instanceof Term.Negation negation) {
            return -value(negation.term());
        }
        if (term instanceof Term.Multiple multiple) {
            return Math.multiplyExact(multiple.factor(), value(multiple.term()));
        }
        if (term instanceof Term.Weighted weighted) {
            return Math.multiplyExact(weighted.factors()[(int) value(weighted.clock())], value(weighted.term()));
        }
        if (term instanceof Term.Max max) {
            return Math.max(value(max.left()), value(max.right()));
        }
        if (term instanceof Term.IfElse choice) {
            return value(holds(choice.condition()) ? choice.then() : choice.otherwise());
        }
        return term instanceof Term.Item ? item : rise;
    }
}
