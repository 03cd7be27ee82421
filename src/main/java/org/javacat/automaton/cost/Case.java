package org.javacat.automaton.cost;

import static org.javacat.automaton.cost.LinearForm.FIRST_UNKNOWN;
import static org.javacat.automaton.cost.LinearForm.FROM;
import static org.javacat.automaton.cost.LinearForm.ONE;
import static org.javacat.automaton.cost.LinearForm.TO;

import java.util.ArrayList;
import java.util.List;
import org.javacat.automaton.graph.Region;
import org.jspecify.annotations.Nullable;

/**
 * A conjunction of linear constraints on the symbols of a scope. Equations are solved for unknowns as they come, and
 * what is said of one symbol, or of the rise, becomes a bound. Methods that add to it return it, empty or not.
 */
final class Case {
    /** In the bounds, the place of the number 1 serves for the rise. */
    private static final int RISE = ONE;

    final long[] min;
    final long[] max;
    /** Forms that are at most 0, and forms that are 0, as far as they could not be solved. */
    List<long[]> inequalities = new ArrayList<>();

    List<long[]> equations = new ArrayList<>();
    /** By unknown: what it equals, times the denominator. */
    private final long[] @Nullable [] solved;

    long denominator = 1;
    /** Whether it has all the constraints that it was given, over the integers. */
    boolean isExact = true;

    /** One counter, shared with its copies, of the coefficients that they have read. */
    private final long[] work;

    private boolean isEmpty;
    private boolean hasNews;

    /** The bounds are by symbol, and it takes them over. */
    Case(long[] min, long[] max) {
        this.min = min;
        this.max = max;
        min[RISE] = min[TO] - max[FROM];
        max[RISE] = max[TO] - min[FROM];
        solved = new long[min.length][];
        work = new long[1];
    }

    Case(Case other) {
        min = other.min.clone();
        max = other.max.clone();
        solved = other.solved.clone();
        work = other.work;
        inequalities.addAll(other.inequalities);
        equations.addAll(other.equations);
        denominator = other.denominator;
        isExact = other.isExact;
        isEmpty = other.isEmpty;
    }

    boolean isEmpty() {
        return isEmpty;
    }

    long work() {
        return work[0];
    }

    Region region() {
        return new Region(min[FROM], max[FROM], min[TO], max[TO], min[RISE], max[RISE]);
    }

    long[] symbol(int symbol) {
        long[] form = new long[min.length];
        form[symbol] = 1;
        return form;
    }

    /** The form times the denominator, without the unknowns that are solved or fixed. */
    long[] resolve(long[] form) {
        work[0] += form.length;
        long[] resolved = LinearForm.times(denominator, form);
        for (int symbol = FIRST_UNKNOWN; symbol < form.length; symbol++) {
            long[] value = solved[symbol];
            if (form[symbol] != 0 && value != null) {
                resolved[symbol] = 0;
                resolved = LinearForm.plus(resolved, form[symbol], value);
            }
        }
        foldFixed(resolved, FIRST_UNKNOWN, form.length);
        return resolved;
    }

    private void foldFixed(long[] form, int first, int end) {
        for (int symbol = first; symbol < end; symbol++) {
            if (form[symbol] != 0 && min[symbol] == max[symbol]) {
                form[ONE] = Math.addExact(form[ONE], Math.multiplyExact(form[symbol], min[symbol]));
                form[symbol] = 0;
            }
        }
    }

    private long[] simplified(long[] form) {
        long[] simple = resolve(form);
        if (min[RISE] == max[RISE] && simple[FROM] == -simple[TO]) {
            simple[ONE] = Math.addExact(simple[ONE], Math.multiplyExact(simple[TO], min[RISE]));
            simple[FROM] = 0;
            simple[TO] = 0;
        }
        foldFixed(simple, FROM, TO + 1);
        return simple;
    }

    /** A lower bound of a form. It is {@code -Long.MAX_VALUE} if none is known. */
    long least(long[] form) {
        return extreme(resolve(form), -1);
    }

    long greatest(long[] form) {
        return extreme(resolve(form), 1);
    }

    private long extreme(long[] resolved, int sign) {
        try {
            long items = Math.addExact(end(resolved[FROM], FROM, sign), end(resolved[TO], TO, sign));
            if (resolved[FROM] == -resolved[TO]) {
                items = sign * Math.min(sign * items, sign * end(resolved[TO], RISE, sign));
            }
            long total = Math.addExact(resolved[ONE], items);
            for (int symbol = FIRST_UNKNOWN; symbol < resolved.length; symbol++) {
                total = Math.addExact(total, end(resolved[symbol], symbol, sign));
            }
            return LinearForm.hasSquare(resolved) ? sign * Long.MAX_VALUE : total;
        } catch (ArithmeticException tooLarge) {
            return sign * Long.MAX_VALUE;
        }
    }

    private long end(long coefficient, int symbol, int sign) {
        return Math.multiplyExact(coefficient, coefficient > 0 == sign > 0 ? max[symbol] : min[symbol]);
    }

    Case withAtMostZero(long[] form) {
        addInequality(form);
        return settle();
    }

    Case withZero(long[] form) {
        addEquation(form);
        return settle();
    }

    Case within(long[] form, long least, long greatest) {
        if (least == greatest) {
            return withZero(LinearForm.beyond(1, form, least));
        }
        addInequality(LinearForm.beyond(-1, form, least));
        return withAtMostZero(LinearForm.beyond(1, form, greatest));
    }

    /** Solves an equation for an unknown over the rationals, which relaxes the case unless its coefficient is 1 or -1. */
    Case solvedFor(int unknown, long[] equation) {
        isExact &= Math.abs(equation[unknown]) == 1;
        substitute(unknown, equation);
        return settle();
    }

    private Case settle() {
        while (hasNews && !isEmpty) {
            hasNews = false;
            List<long[]> oldEquations = equations;
            List<long[]> oldInequalities = inequalities;
            equations = new ArrayList<>();
            inequalities = new ArrayList<>();
            for (long[] equation : oldEquations) {
                addEquation(equation);
            }
            for (long[] inequality : oldInequalities) {
                addInequality(inequality);
            }
        }
        return this;
    }

    private void addEquation(long[] form) {
        long[] zero = simplified(form);
        long divisor = LinearForm.divisor(zero);
        isEmpty |= divisor == 0 ? zero[ONE] != 0 : zero[ONE] % divisor != 0;
        isEmpty = isEmpty || extreme(zero, -1) > 0 || extreme(zero, 1) < 0;
        if (isEmpty || divisor == 0) {
            return;
        }
        zero = LinearForm.reduced(zero, divisor);
        int pivot = ONE;
        for (int symbol = FIRST_UNKNOWN; symbol < zero.length; symbol++) {
            boolean isWider = pivot == ONE || max[symbol] - min[symbol] >= max[pivot] - min[pivot];
            pivot = Math.abs(zero[symbol]) == 1 && isWider ? symbol : pivot;
        }
        if (pivot != ONE) {
            substitute(pivot, zero);
        } else if (LinearForm.hasUnknown(zero) && !LinearForm.hasSquare(zero)) {
            equations.add(zero);
        } else {
            addInequality(zero);
            addInequality(LinearForm.times(-1, zero));
        }
    }

    private void substitute(int unknown, long[] zero) {
        long scale = Math.absExact(zero[unknown]);
        long[] value = LinearForm.times(zero[unknown] > 0 ? -1 : 1, zero);
        value[unknown] = 0;
        for (int other = FIRST_UNKNOWN; other < solved.length; other++) {
            long[] old = solved[other];
            if (old != null && (old[unknown] != 0 || scale != 1)) {
                long[] fresh = LinearForm.plus(LinearForm.times(scale, old), old[unknown], value);
                fresh[unknown] = 0;
                solved[other] = fresh;
            }
        }
        solved[unknown] = LinearForm.times(denominator, value);
        denominator = Math.multiplyExact(denominator, scale);
        hasNews = true;
        // The bounds of a square mostly follow from those of its operand, so leaving them out loses little.
        if (!LinearForm.hasSquare(value)) {
            addInequality(LinearForm.beyond(-1, symbol(unknown), min[unknown]));
            addInequality(LinearForm.beyond(1, symbol(unknown), max[unknown]));
        }
    }

    private void addInequality(long[] form) {
        long[] row = simplified(form);
        long least = extreme(row, -1);
        isEmpty |= least > 0;
        if (isEmpty || extreme(row, 1) <= 0) {
            return;
        }
        if (LinearForm.hasSquare(row)) {
            isExact = false;
            return;
        }
        long divisor = LinearForm.divisor(row);
        row = divisor == 1 ? row : LinearForm.reduced(row, divisor);
        int only = onlySymbol(row);
        if (only >= 0) {
            narrow(only, row[only == RISE ? TO : only] > 0, Math.negateExact(row[ONE]));
            return;
        }
        inequalities.add(row);
        least = extreme(row, -1);
        for (int symbol = FIRST_UNKNOWN; symbol < row.length; symbol++) {
            if (max[symbol] - min[symbol] == 1 && least > -Math.abs(row[symbol]) && row[symbol] != 0) {
                narrow(symbol, row[symbol] > 0, row[symbol] > 0 ? min[symbol] : -max[symbol]);
            }
        }
    }

    /** The symbol or the rise that a row speaks of alone, or -1. */
    private static int onlySymbol(long[] row) {
        int only = -1;
        int count = 0;
        for (int symbol = FROM; symbol < row.length; symbol++) {
            only = row[symbol] == 0 ? only : symbol;
            count += row[symbol] == 0 ? 0 : 1;
        }
        return count == 1 ? only : count == 2 && row[FROM] != 0 && row[FROM] == -row[TO] ? RISE : -1;
    }

    /** The symbol, or else its negation, is at most a limit. */
    private void narrow(int symbol, boolean fromAbove, long limit) {
        if (fromAbove) {
            max[symbol] = Math.min(max[symbol], limit);
        } else {
            min[symbol] = Math.max(min[symbol], Math.negateExact(limit));
        }
        hasNews = true;
        isEmpty |= min[symbol] > max[symbol] || region().isEmpty();
    }
}
