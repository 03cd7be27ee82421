package org.javacat.automaton.declare;

import java.util.List;

/**
 * What makes a register a counter: it is never negative and never tested, and reaches other counters and the amounts
 * only by copying, by a maximum or minimum, or by adding what is not negative. Graphs cut counters off at a horizon, so
 * a broken promise would lose solutions.
 */
final class CounterPromise {
    private final List<Integer> counters;

    CounterPromise(List<Integer> counters) {
        this.counters = counters;
    }

    void checkUpdate(Term.Register register, Term value) {
        require(
                counters.contains(register.index())
                        ? onlyGrows(value, false) && isNatural(value, false)
                        : !readsCounter(value));
    }

    void checkAmount(Term amount) {
        require(onlyGrows(amount, false));
    }

    void checkTest(Condition condition) {
        require(!readsCounter(condition));
    }

    void checkStart(long start) {
        require(start >= 0);
    }

    private static void require(boolean kept) {
        if (!kept) {
            throw new IllegalArgumentException(
                    "a counter must not be negative, tested, lessened, or copied to a plain register");
        }
    }

    /** The flag says that the term is only used on a pair that does not fall. */
    private boolean onlyGrows(Term term, boolean neverFalls) {
        if (term instanceof Term.Register || !readsCounter(term)) {
            return true;
        }
        if (term instanceof Term.IfElse choice) {
            return !readsCounter(choice.condition())
                    && onlyGrows(choice.then(), neverFalls || excludesFall(choice.condition()))
                    && onlyGrows(choice.otherwise(), neverFalls || excludesFall(Condition.not(choice.condition())));
        }
        if (term instanceof Term.Sum && !isNatural(term, neverFalls)) {
            return false;
        }
        Term[] operands = operandsOf(term);
        return operands.length > 0 && onlyGrows(operands[0], neverFalls) && onlyGrows(operands[1], neverFalls);
    }

    private boolean isNatural(Term term, boolean neverFalls) {
        if (term instanceof Term.Constant constant) {
            return constant.value() >= 0;
        }
        if (term instanceof Term.Register register) {
            return counters.contains(register.index());
        }
        if (term instanceof Term.IfElse choice) {
            return isNatural(choice.then(), neverFalls || excludesFall(choice.condition()))
                    && isNatural(choice.otherwise(), neverFalls || excludesFall(Condition.not(choice.condition())));
        }
        Term[] operands = operandsOf(term);
        if (operands.length == 0) {
            return term instanceof Term.Rise && neverFalls;
        }
        return term instanceof Term.Max
                ? isNatural(operands[0], neverFalls) || isNatural(operands[1], neverFalls)
                : isNatural(operands[0], neverFalls) && isNatural(operands[1], neverFalls);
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

    private static boolean excludesFall(Condition condition) {
        if (condition instanceof Condition.And and) {
            return excludesFall(and.left()) || excludesFall(and.right());
        }
        return condition == Condition.RISES
                || (condition instanceof Condition.Not not && not.condition() == Condition.FALLS);
    }

    private boolean readsCounter(Condition condition) {
        if (condition instanceof Condition.Member member) {
            return readsCounter(member.term());
        }
        if (condition instanceof Condition.And and) {
            return readsCounter(and.left()) || readsCounter(and.right());
        }
        return condition instanceof Condition.Not not && readsCounter(not.condition());
    }

    private boolean readsCounter(Term term) {
        if (term instanceof Term.Register register) {
            return counters.contains(register.index());
        }
        if (term instanceof Term.Negation negation) {
            return readsCounter(negation.term());
        }
        if (term instanceof Term.IfElse choice) {
            return readsCounter(choice.condition()) || readsCounter(choice.then()) || readsCounter(choice.otherwise());
        }
        Term[] operands = operandsOf(term);
        return operands.length > 0 && (readsCounter(operands[0]) || readsCounter(operands[1]));
    }
}
