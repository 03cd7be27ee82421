package org.javacat.catalog.custom;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.javacat.automaton.declare.Automaton;
import org.javacat.automaton.declare.Condition;
import org.javacat.automaton.declare.Term;
import org.javacat.catalog.custom.NormalAutomaton.Move;
import org.javacat.catalog.custom.Registers.Promise;

/**
 * Declares a {@link NormalAutomaton} as automata with a flag for each state. Once it finds no arc, no flag holds, and its
 * registers and its measure stay as they are.
 */
final class Translator {
    /** A move, and the amounts that it emits. */
    private record Step(Move move, List<Formula> amounts) {}

    /** The moves on which something takes one value. */
    private record Case(Formula value, List<Move> moves) {}

    private static final int FEW_VALUES = 4;

    private final Automaton automaton = new Automaton();
    private final NormalAutomaton machine;
    private final Plan plan;
    private final Registers registers;
    private final int start;
    /** Flags start false, so that of the start holds outside it. */
    private final Map<Integer, Condition.Flag> flags = new LinkedHashMap<>();

    private Translator(NormalAutomaton machine, Plan plan, Intervals ranges, Promise promise) {
        this.machine = machine;
        this.plan = plan;
        if (ranges.itemsAreNatural()) {
            automaton.assumeNaturalItems();
        }
        registers = new Registers(automaton, machine, plan, ranges, promise);
        start = machine.readsPairs() && plan.movesOnItems ? NormalAutomaton.OPENING : machine.start();
        flags.put(start, automaton.flag());
        for (int state : machine.states()) {
            if (state != start) {
                flags.put(state, automaton.flag());
            }
        }
    }

    /** It measures 1 if the machine rejects the items, and 0 if it accepts them. */
    static Automaton rejection(NormalAutomaton machine, Intervals ranges, int length) {
        Translator translator = new Translator(machine, new Plan(machine, List.of(), length), ranges, Promise.NONE);
        List<Step> steps = new ArrayList<>();
        for (Move move : machine.moves()) {
            steps.add(new Step(move, List.of()));
        }
        translator.declare(steps, machine.stuck());
        List<Integer> accepting = new ArrayList<>();
        for (int state : translator.flags.keySet()) {
            if (machine.program()
                    .accepting()
                    .contains(
                            state == NormalAutomaton.OPENING ? machine.program().start() : state)) {
                accepting.add(state);
            }
        }
        translator.automaton.atEnd.count(Condition.not(translator.inAny(accepting)));
        return translator.automaton.broken();
    }

    /** It measures the aggregate of a tally, with the strongest promise that its counters keep. */
    static Automaton measure(NormalAutomaton machine, Tally tally, Intervals ranges, int length) {
        Plan plan = new Plan(machine, tally.all(), length);
        for (Promise promise : promises(machine, plan, tally, ranges)) {
            try {
                return new Translator(machine, plan, ranges, promise).measure(tally);
            } catch (IllegalArgumentException broken) {
                // The declaration is what checks a promise, so the next one gets its turn.
            }
        }
        return new Translator(machine, plan, ranges, Promise.NONE).measure(tally);
    }

    /** Counters with few values fit a table as they are, and a sum needs all the values of a level. */
    private static List<Promise> promises(NormalAutomaton machine, Plan plan, Tally tally, Intervals ranges) {
        double values = 1;
        for (int counter = 0; counter < machine.counterCount(); counter++) {
            Formula own = Atom.counter(counter);
            values *=
                    NormalAutomaton.has(plan.measured, counter) ? (double) (ranges.max(own) - ranges.min(own)) + 1 : 1;
        }
        if (values <= FEW_VALUES) {
            return List.of();
        }
        return tally.aggregate() == Automaton.Aggregate.SUM
                ? List.of(Promise.COUNTER)
                : List.of(Promise.LEVEL, Promise.COUNTER);
    }

    private Automaton measure(Tally tally) {
        List<Step> steps = new ArrayList<>();
        for (int i = 0; i < machine.moves().size(); i++) {
            steps.add(new Step(machine.moves().get(i), tally.amounts().get(i)));
        }
        declare(steps, List.of());
        for (Formula amount : tally.atEnd()) {
            automaton.atEnd.emit(Condition.ALWAYS, writer(true).term(amount, false));
        }
        return switch (tally.aggregate()) {
            case SUM -> automaton;
            case LEAST -> automaton.least(tally.whenNone());
            case GREATEST -> automaton.greatest(tally.whenNone());
        };
    }

    private StepWriter writer(boolean isOnItem) {
        return new StepWriter(automaton, machine, registers, isOnItem);
    }

    private void declare(List<Step> steps, List<Move> counted) {
        List<Step> all = new ArrayList<>(steps);
        if (start != machine.start()) {
            all.add(idle(start, machine.start()));
        }
        declare(true, all, counted);
        declare(false, all, counted);
    }

    private Step idle(int source, int target) {
        return new Step(NormalAutomaton.idle(source, Guard.ALWAYS, target, machine.counterCount()), List.of());
    }

    /** Declares the steps on items or those on pairs. The states that move on the others stay. */
    private void declare(boolean isOnItem, List<Step> all, List<Move> counted) {
        List<Step> steps = new ArrayList<>();
        int idle = 0;
        for (int state : flags.keySet()) {
            if (movesOnItem(state) != isOnItem) {
                steps.add(idle(state, state));
                idle++;
            }
        }
        if (idle == flags.size()) {
            return;
        }
        for (Step step : all) {
            if (movesOnItem(step.move.source()) == isOnItem) {
                steps.add(step);
            }
        }
        Automaton.Step on = isOnItem ? automaton.onItem : automaton.onPair;
        StepWriter writer = writer(isOnItem);
        declareStates(on, writer, steps);
        for (int counter = 0; counter < machine.counterCount(); counter++) {
            if (NormalAutomaton.has(plan.tested, counter)) {
                declareCounter(on, writer, steps, counter, true);
            }
            if (NormalAutomaton.has(plan.measured, counter)) {
                declareCounter(on, writer, steps, counter, false);
            }
        }
        Map<String, Case> amounts = new LinkedHashMap<>();
        for (Step step : steps) {
            for (Formula amount : step.amounts) {
                add(amounts, amount, step.move);
            }
        }
        for (Case amount : amounts.values()) {
            on.emit(anyTaken(writer, amount.moves), writer.term(amount.value, false));
        }
        for (Move move : counted) {
            if (movesOnItem(move.source()) == isOnItem) {
                on.count(anyTaken(writer, List.of(move)));
            }
        }
    }

    private boolean movesOnItem(int state) {
        return plan.movesOnItems || state == NormalAutomaton.OPENING;
    }

    private void declareStates(Automaton.Step on, StepWriter writer, List<Step> steps) {
        for (Map.Entry<Integer, Condition.Flag> state : flags.entrySet()) {
            List<Move> entering = new ArrayList<>();
            for (Step step : steps) {
                if (step.move.target() == state.getKey()) {
                    entering.add(step.move);
                }
            }
            Condition enters = anyTaken(writer, entering);
            on.set(state.getValue(), state.getKey() == start ? Condition.not(enters) : enters);
        }
    }

    private void declareCounter(Automaton.Step on, StepWriter writer, List<Step> steps, int counter, boolean isTested) {
        Map<String, Case> cases = new LinkedHashMap<>();
        for (Step step : steps) {
            add(cases, step.move.values().get(counter), step.move);
        }
        Formula own = Atom.counter(counter);
        boolean mayStay = cases.remove(own.key) != null || !machine.stuck().isEmpty();
        List<Case> changes = new ArrayList<>(cases.values());
        if (!changes.isEmpty()) {
            Term value = writer.term(mayStay ? own : changes.remove(changes.size() - 1).value, isTested);
            for (Case change : changes) {
                value = Term.ifElse(anyTaken(writer, change.moves), writer.term(change.value, isTested), value);
            }
            on.set(registers.of(counter, isTested), value);
        }
    }

    private static void add(Map<String, Case> cases, Formula value, Move move) {
        cases.putIfAbsent(value.key, new Case(value, new ArrayList<>()));
        Objects.requireNonNull(cases.get(value.key)).moves.add(move);
    }

    /** A guard that several states share is tested once, so that it can decide the step while the state is open. */
    private Condition anyTaken(StepWriter writer, List<Move> moves) {
        Map<Integer, Guard> bySource = new LinkedHashMap<>();
        for (Move move : moves) {
            bySource.put(
                    move.source(),
                    bySource.getOrDefault(move.source(), Guard.NEVER).or(move.guard()));
        }
        List<Condition> ways = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Guard guard : bySource.values()) {
            if (seen.add(guard.key)) {
                List<Integer> sources = new ArrayList<>();
                for (Map.Entry<Integer, Guard> other : bySource.entrySet()) {
                    if (implies(guard, other.getValue())) {
                        sources.add(other.getKey());
                    }
                }
                ways.add(Condition.and(inAny(sources), writer.condition(guard)));
            }
        }
        return StepWriter.any(ways);
    }

    private static boolean implies(Guard premise, Guard consequence) {
        return premise.key.equals(consequence.key)
                || (premise.isTest()
                        && consequence.isTest()
                        && premise.form.isSame(consequence.form)
                        && premise.values.minus(consequence.values).isEmpty());
    }

    private Condition inAny(List<Integer> states) {
        List<Integer> others = new ArrayList<>(flags.keySet());
        others.removeAll(states);
        if (machine.stuck().isEmpty() && others.size() < states.size()) {
            return Condition.not(inAny(others));
        }
        List<Condition> each = new ArrayList<>();
        for (int state : states) {
            Condition flag = Objects.requireNonNull(flags.get(state));
            each.add(state == start ? Condition.not(flag) : flag);
        }
        return StepWriter.any(each);
    }
}
