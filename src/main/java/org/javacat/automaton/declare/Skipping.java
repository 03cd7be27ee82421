package org.javacat.automaton.declare;

import static org.javacat.automaton.declare.Condition.and;
import static org.javacat.automaton.declare.Condition.not;
import static org.javacat.automaton.declare.Condition.or;
import static org.javacat.automaton.declare.Term.ITEM;
import static org.javacat.automaton.declare.Term.ifElse;

import java.util.Map;
import java.util.TreeMap;
import org.javacat.automaton.declare.Automaton.Emission;
import org.javacat.automaton.declare.Automaton.FlagUpdate;
import org.javacat.automaton.declare.Automaton.Step;
import org.javacat.automaton.declare.Automaton.Update;

/**
 * Makes an automaton pass over the items that have one value, the gap, as if they were not there. The new one reads only
 * items. It holds the last that it has taken, and on the next takes the step of their pair and then that of the item.
 * With nothing but gaps it emits nothing. Facts and floors, which are implied, are left out.
 *
 * <p>Its registers take the values that they would on the other items alone, so their promises still hold.
 */
public final class Skipping {
    /** What the terms of an old step mean in the new one. A register without an entry is as it was. */
    private static final class Reading {
        final Term item;
        final Term rise;
        final Map<Integer, Term> registers = new TreeMap<>();
        final Map<Integer, Condition> flags = new TreeMap<>();

        Reading(Term item, Term rise) {
            this.item = item;
            this.rise = rise;
        }

        Term of(Term term) {
            if (term instanceof Term.Register register) {
                return registers.getOrDefault(register.index(), term);
            }
            if (term instanceof Term.Sum sum) {
                return new Term.Sum(of(sum.left()), of(sum.right()));
            }
            if (term instanceof Term.Negation negation) {
                return new Term.Negation(of(negation.term()));
            }
            if (term instanceof Term.Multiple multiple) {
                return new Term.Multiple(multiple.factor(), of(multiple.term()));
            }
            if (term instanceof Term.Max max) {
                return new Term.Max(of(max.left()), of(max.right()));
            }
            if (term instanceof Term.IfElse choice) {
                return ifElse(of(choice.condition()), of(choice.then()), of(choice.otherwise()));
            }
            if (term instanceof Term.Item || term instanceof Term.Rise) {
                return term instanceof Term.Item ? item : rise;
            }
            if (term instanceof Term.Constant) {
                return term;
            }
            throw new IllegalArgumentException("no gaps for an automaton that reads " + term);
        }

        Condition of(Condition condition) {
            if (condition instanceof Condition.Flag flag) {
                return flags.getOrDefault(flag.index(), condition);
            }
            if (condition instanceof Condition.Member member) {
                return Term.in(of(member.term()), member.values());
            }
            if (condition instanceof Condition.And both) {
                return and(of(both.left()), of(both.right()));
            }
            return condition instanceof Condition.Not negated ? not(of(negated.condition())) : condition;
        }
    }

    private Skipping() {}

    /** An automaton that looks ahead must have {@linkplain Automaton#withoutLookAhead() another means}. */
    public static Automaton over(long gap, Automaton given) {
        Automaton old = given.withoutLookAhead();
        if (old == null) {
            throw new IllegalArgumentException("no gaps for an automaton that must look ahead");
        }
        Automaton a = old.withoutSteps();
        Condition present = not(Term.is(ITEM, old.isMirrored() ? -gap : gap));
        Condition.Flag started = a.flag();
        Term.Register last = a.register(0);
        a.onItem.set(started, or(started, present));
        Step pair = old.onPair;
        if (!(pair.updates.isEmpty() && pair.flagUpdates.isEmpty() && pair.emissions.isEmpty())) {
            a.onItem.set(last, ifElse(present, ITEM, last));
        }
        Reading onPair = new Reading(last, Term.minus(ITEM, last));
        Reading onItem = after(pair, onPair, and(present, started), new Reading(ITEM, Term.of(0)), a.onItem);
        Reading next = after(old.onItem, onItem, present, onItem, a.onItem);
        for (Map.Entry<Integer, Term> register : next.registers.entrySet()) {
            a.onItem.updates.add(new Update(register.getKey(), register.getValue()));
        }
        for (Map.Entry<Integer, Condition> flag : next.flags.entrySet()) {
            a.onItem.flagUpdates.add(new FlagUpdate(flag.getKey(), flag.getValue()));
        }
        for (Emission emission : old.atEnd.emissions) {
            a.atEnd.emissions.add(new Emission(and(started, emission.condition()), emission.amount()));
        }
        return a;
    }

    /** Takes an old step if a condition holds: adds what it emits to a new one, and returns the registers after it. */
    private static Reading after(Step old, Reading reading, Condition taken, Reading before, Step into) {
        Reading after = new Reading(ITEM, Term.of(0));
        after.registers.putAll(before.registers);
        after.flags.putAll(before.flags);
        for (Update update : old.updates) {
            Term kept = before.of(new Term.Register(update.register()));
            after.registers.put(update.register(), ifElse(taken, reading.of(update.value()), kept));
        }
        for (FlagUpdate update : old.flagUpdates) {
            Condition kept = before.of(new Condition.Flag(update.register()));
            after.flags.put(update.register(), or(and(taken, reading.of(update.value())), and(not(taken), kept)));
        }
        for (Emission emission : old.emissions) {
            into.emissions.add(
                    new Emission(and(taken, reading.of(emission.condition())), reading.of(emission.amount())));
        }
        return after;
    }
}
