package org.javacat.automaton.table;

import java.util.List;
import java.util.TreeSet;
import org.javacat.automaton.declare.Automaton;
import org.javacat.automaton.declare.Condition;
import org.javacat.automaton.declare.Term;
import org.jspecify.annotations.Nullable;

/**
 * Finds whether items and rises can be cut into ranges within which an automaton moves alike and its amounts are linear.
 * The cuts of its conditions are the {@link Interpreter}'s, and those here are where a maximum changes sides.
 */
final class LinearCells {
    /** An amount that is {@code perItem * ITEM + perRise * RISE + constant}. */
    private record Plane(long perItem, long perRise, long constant) {
        Plane plus(long factor, Plane other) {
            return new Plane(
                    Math.addExact(perItem, Math.multiplyExact(factor, other.perItem)),
                    Math.addExact(perRise, Math.multiplyExact(factor, other.perRise)),
                    Math.addExact(constant, Math.multiplyExact(factor, other.constant)));
        }
    }

    private static final Plane ZERO = new Plane(0, 0, 0);

    final TreeSet<Long> valueCuts = new TreeSet<>();
    final TreeSet<Long> riseCuts = new TreeSet<>();
    final boolean exist;
    /** Whether some amount is not constant within its cell. */
    final boolean amountsVary;

    private final int itemSign;

    LinearCells(Automaton automaton) {
        itemSign = automaton.isMirrored() ? -1 : 1;
        Automaton.LookAhead ahead = automaton.lookAhead();
        boolean fits = ahead == null || isEven(Condition.and(ahead.now(), ahead.later()));
        boolean vary = false;
        for (Automaton.Step step : List.of(automaton.onItem, automaton.onPair, automaton.atEnd)) {
            for (Automaton.Update update : step.updates) {
                fits &= isClamped(automaton, update.register()) && isEven(update.value());
            }
            for (Automaton.FlagUpdate update : step.flagUpdates) {
                fits &= isEven(update.value());
            }
            for (Automaton.Emission emission : step.emissions) {
                fits &= isEven(emission.condition()) && isLinear(emission.amount());
                vary |= !isEven(emission.amount());
            }
        }
        exist = fits;
        amountsVary = vary;
    }

    private static boolean isClamped(Automaton automaton, int register) {
        for (Automaton.Clamp clamp : automaton.clamps) {
            if (clamp.register() == register) {
                return true;
            }
        }
        return false;
    }

    /** Whether it is the same throughout each cell. */
    private static boolean isEven(Condition condition) {
        if (condition instanceof Condition.And and) {
            return isEven(and.left()) && isEven(and.right());
        }
        if (condition instanceof Condition.Not not) {
            return isEven(not.condition());
        }
        return !(condition instanceof Condition.Member member)
                || member.term() instanceof Term.Rise
                || member.term() instanceof Term.Item
                || isEven(member.term());
    }

    private static boolean isEven(Term term) {
        boolean even = !(term instanceof Term.Item || term instanceof Term.Rise)
                && (!(term instanceof Term.IfElse choice) || isEven(choice.condition()));
        for (Term operand : operands(term)) {
            even = even && isEven(operand);
        }
        return even;
    }

    private boolean isLinear(Term term) {
        if (term instanceof Term.Max max) {
            return isEven(max) || addCut(plane(new Term.Sum(max.left(), new Term.Negation(max.right()))));
        }
        boolean linear = !(term instanceof Term.IfElse choice) || isEven(choice.condition());
        for (Term operand : operands(term)) {
            linear = linear && isLinear(operand);
        }
        return linear;
    }

    /** Cuts where a plane changes its sign, if that depends on the item alone or on the rise alone. */
    private boolean addCut(@Nullable Plane lead) {
        if (lead == null || (lead.perItem != 0 && lead.perRise != 0)) {
            return false;
        }
        long slope = itemSign * (lead.perItem + lead.perRise);
        if (slope != 0) {
            (lead.perItem != 0 ? valueCuts : riseCuts).add(Math.floorDiv(-lead.constant, slope) + 1);
        }
        return true;
    }

    private static @Nullable Plane plane(Term term) {
        if (term instanceof Term.Constant constant) {
            return new Plane(0, 0, constant.value());
        }
        if (term instanceof Term.Item || term instanceof Term.Rise) {
            return term instanceof Term.Item ? new Plane(1, 0, 0) : new Plane(0, 1, 0);
        }
        if (!(term instanceof Term.Sum || term instanceof Term.Negation || term instanceof Term.Multiple)) {
            return null;
        }
        long factor = term instanceof Term.Multiple multiple ? multiple.factor() : term instanceof Term.Sum ? 1 : -1;
        Plane sum = ZERO;
        for (Term operand : operands(term)) {
            Plane one = plane(operand);
            if (one == null) {
                return null;
            }
            sum = sum.plus(factor, one);
        }
        return sum;
    }

    private static List<Term> operands(Term term) {
        if (term instanceof Term.Sum sum) {
            return List.of(sum.left(), sum.right());
        }
        if (term instanceof Term.Max max) {
            return List.of(max.left(), max.right());
        }
        if (term instanceof Term.IfElse choice) {
            return List.of(choice.then(), choice.otherwise());
        }
        if (term instanceof Term.Negation negation) {
            return List.of(negation.term());
        }
        if (term instanceof Term.Multiple multiple) {
            return List.of(multiple.term());
        }
        return term instanceof Term.Weighted weighted ? List.of(weighted.term()) : List.of();
    }
}
