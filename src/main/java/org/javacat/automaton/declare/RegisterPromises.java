package org.javacat.automaton.declare;

import java.util.List;
import org.javacat.base.IntSet;

/**
 * Checks what lets a table merge the values of a register; a broken promise would lose solutions. Neither a counter nor a
 * level is ever tested, or read by a register of another kind. A counter is never negative, and is only copied, compared
 * by a maximum or minimum, or added to what is not negative. A level is only copied or compared with items and constants.
 */
final class RegisterPromises {
    // The ways that a pair can go, as bits.
    private static final int FALL = 1;
    private static final int STAY = 2;
    private static final int RISE = 4;
    private static final int ANY_WAY = FALL | STAY | RISE;

    private final List<Integer> counters;
    private final List<Integer> levels;
    private boolean itemsAreNatural;

    RegisterPromises(List<Integer> counters, List<Integer> levels) {
        this.counters = counters;
        this.levels = levels;
    }

    void assumeNaturalItems() {
        itemsAreNatural = true;
    }

    void checkUpdate(Term.Register register, Term value) {
        require(
                counters.contains(register.index())
                        ? onlyGrows(value, ANY_WAY) && isNatural(value, ANY_WAY)
                        : !reads(counters, value));
        require(levels.contains(register.index()) ? picksItem(value) : !reads(levels, value));
    }

    void checkEmission(Condition condition, Term amount) {
        checkTest(condition);
        require(onlyGrows(amount, waysWhere(condition, true)) && (!reads(levels, amount) || picksItem(amount)));
    }

    void checkTest(Condition condition) {
        require(!reads(counters, condition) && !reads(levels, condition));
    }

    void checkStart(long start) {
        require(start >= 0);
    }

    private static void require(boolean kept) {
        if (!kept) {
            throw new IllegalArgumentException("a counter or a level is used in a way that its declaration rules out");
        }
    }

    private boolean picksItem(Term term) {
        if (term instanceof Term.IfElse choice) {
            return !reads(levels, choice.condition()) && picksItem(choice.then()) && picksItem(choice.otherwise());
        }
        Term[] operands = operandsOf(term);
        if (operands.length > 0) {
            return !(term instanceof Term.Sum) && picksItem(operands[0]) && picksItem(operands[1]);
        }
        return term instanceof Term.Item
                || term instanceof Term.Constant
                || (term instanceof Term.Register level && levels.contains(level.index()));
    }

    /** The term is only used on pairs that go one of the given ways. */
    private boolean onlyGrows(Term term, int ways) {
        if (term instanceof Term.Register || !reads(counters, term)) {
            return true;
        }
        if (term instanceof Term.IfElse choice) {
            return !reads(counters, choice.condition())
                    && onlyGrows(choice.then(), ways & waysWhere(choice.condition(), true))
                    && onlyGrows(choice.otherwise(), ways & waysWhere(choice.condition(), false));
        }
        Term[] operands = operandsOf(term);
        return operands.length > 0
                && (!(term instanceof Term.Sum) || isNatural(term, ways))
                && onlyGrows(operands[0], ways)
                && onlyGrows(operands[1], ways);
    }

    private boolean isNatural(Term term, int ways) {
        if (term instanceof Term.Constant constant) {
            return constant.value() >= 0;
        }
        if (term instanceof Term.Register register) {
            return counters.contains(register.index());
        }
        if (term instanceof Term.IfElse choice) {
            return isNatural(choice.then(), ways & waysWhere(choice.condition(), true))
                    && isNatural(choice.otherwise(), ways & waysWhere(choice.condition(), false));
        }
        Term[] operands = operandsOf(term);
        if (operands.length > 0) {
            return term instanceof Term.Max
                    ? isNatural(operands[0], ways) || isNatural(operands[1], ways)
                    : isNatural(operands[0], ways) && isNatural(operands[1], ways);
        }
        if (term instanceof Term.Multiple multiple) {
            return multiple.factor() >= 0 && isNatural(multiple.term(), ways);
        }
        if (term instanceof Term.Weighted weighted) {
            boolean natural = isNatural(weighted.term(), ways);
            for (long factor : weighted.factors()) {
                natural &= factor >= 0;
            }
            return natural;
        }
        if (term instanceof Term.Negation negation) {
            return negation.term() instanceof Term.Rise && (ways & RISE) == 0;
        }
        return term instanceof Term.Rise ? (ways & FALL) == 0 : term instanceof Term.Item && itemsAreNatural;
    }

    /** The two operands of a sum, a maximum or a minimum, and none of any other term. */
    private static Term[] operandsOf(Term term) {
        if (term instanceof Term.Sum sum) {
            return new Term[] {sum.left(), sum.right()};
        }
        if (term instanceof Term.Max max) {
            return new Term[] {max.left(), max.right()};
        }
        return term instanceof Term.Negation negation
                        && negation.term() instanceof Term.Max max
                        && max.left() instanceof Term.Negation left
                        && max.right() instanceof Term.Negation right
                ? new Term[] {left.term(), right.term()}
                : new Term[0];
    }

    /** The ways that a pair can go while a condition has some truth value, or more. */
    private static int waysWhere(Condition condition, boolean truth) {
        if (condition instanceof Condition.Not not) {
            return waysWhere(not.condition(), !truth);
        }
        if (condition instanceof Condition.And and) {
            int left = waysWhere(and.left(), truth);
            return truth ? left & waysWhere(and.right(), true) : left | waysWhere(and.right(), false);
        }
        if (condition instanceof Condition.Member member && member.term() instanceof Term.Rise) {
            IntSet rises = truth
                    ? member.values()
                    : IntSet.range(-Long.MAX_VALUE, Long.MAX_VALUE).minus(member.values());
            return rises.isEmpty()
                    ? 0
                    : (rises.min() < 0 ? FALL : 0) | (rises.contains(0) ? STAY : 0) | (rises.max() > 0 ? RISE : 0);
        }
        return condition instanceof Condition.Always && !truth ? 0 : ANY_WAY;
    }

    private static boolean reads(List<Integer> registers, Condition condition) {
        if (condition instanceof Condition.Member member) {
            return reads(registers, member.term());
        }
        if (condition instanceof Condition.And and) {
            return reads(registers, and.left()) || reads(registers, and.right());
        }
        return condition instanceof Condition.Not not && reads(registers, not.condition());
    }

    private static boolean reads(List<Integer> registers, Term term) {
        if (term instanceof Term.Register register) {
            return registers.contains(register.index());
        }
        if (term instanceof Term.Negation negation) {
            return reads(registers, negation.term());
        }
        if (term instanceof Term.Multiple multiple) {
            return reads(registers, multiple.term());
        }
        if (term instanceof Term.Weighted weighted) {
            return reads(registers, weighted.clock()) || reads(registers, weighted.term());
        }
        if (term instanceof Term.IfElse choice) {
            return reads(registers, choice.condition())
                    || reads(registers, choice.then())
                    || reads(registers, choice.otherwise());
        }
        Term[] operands = operandsOf(term);
        return operands.length > 0 && (reads(registers, operands[0]) || reads(registers, operands[1]));
    }
}
