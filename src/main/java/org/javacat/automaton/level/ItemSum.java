package org.javacat.automaton.level;

import java.util.ArrayList;
import java.util.List;
import org.javacat.base.Integers;
import org.jspecify.annotations.Nullable;

/**
 * A sum of functions of single items, as a list from the last position back, so that the prefixes of a running sum share
 * their memory. Arithmetic that would wrap is an {@link ArithmeticException}.
 */
final class ItemSum {
    static final ItemSum ZERO = new ItemSum();

    /** -1 for {@link #ZERO}. */
    final int position;
    /** By the index of the item's value. The first is 0, and some other is not. */
    final long[] amounts;

    final ItemSum earlier;
    final int firstPosition;
    final int length;

    private ItemSum() {
        position = -1;
        amounts = new long[0];
        earlier = this;
        firstPosition = -1;
        length = 0;
    }

    private ItemSum(ItemSum earlier, int position, long[] amounts) {
        this.position = position;
        this.amounts = amounts;
        this.earlier = earlier;
        firstPosition = earlier.length == 0 ? position : earlier.firstPosition;
        length = earlier.length + 1;
    }

    /** With a later item's amounts, of which the first is 0. */
    ItemSum then(int later, long[] laterAmounts) {
        for (long amount : laterAmounts) {
            if (amount != 0) {
                return new ItemSum(this, later, laterAmounts);
            }
        }
        return this;
    }

    /** This plus a multiple of another. */
    ItemSum plus(long factor, ItemSum other) {
        List<ItemSum> heads = new ArrayList<>();
        ItemSum mine = this;
        ItemSum theirs = other;
        while (theirs.length > 0 && (mine.length > 0 || factor != 1)) {
            int at = Math.max(mine.position, theirs.position);
            long[] sum = mine.position == at ? mine.amounts.clone() : new long[theirs.amounts.length];
            for (int i = 0; theirs.position == at && i < sum.length; i++) {
                sum[i] = Math.addExact(sum[i], Math.multiplyExact(factor, theirs.amounts[i]));
            }
            heads.add(new ItemSum(ZERO, at, sum));
            mine = mine.position == at ? mine.earlier : mine;
            theirs = theirs.position == at ? theirs.earlier : theirs;
        }
        ItemSum total = theirs.length > 0 ? theirs : mine;
        for (int i = heads.size() - 1; i >= 0; i--) {
            total = total.then(heads.get(i).position, heads.get(i).amounts);
        }
        return total;
    }

    /** {@code this * denominator == other * numerator}, with a positive numerator. */
    record Ratio(long numerator, long denominator) {}

    /** Null unless it is a multiple of another. Neither is zero. */
    @Nullable
    Ratio ratioTo(ItemSum other) {
        if (length != other.length || position != other.position) {
            return null;
        }
        int index = 0;
        while (amounts[index] == 0) {
            index++;
        }
        long divisor = Integers.gcd(amounts[index], other.amounts[index]) * Long.signum(amounts[index]);
        Ratio ratio = new Ratio(amounts[index] / divisor, other.amounts[index] / divisor);
        ItemSum theirs = other;
        for (ItemSum mine = this; mine.length > 0; mine = mine.earlier, theirs = theirs.earlier) {
            if (mine == theirs || mine.position != theirs.position) {
                return mine == theirs && ratio.numerator == ratio.denominator ? ratio : null;
            }
            for (int i = 0; i < mine.amounts.length; i++) {
                if (Math.multiplyExact(mine.amounts[i], ratio.denominator)
                        != Math.multiplyExact(theirs.amounts[i], ratio.numerator)) {
                    return null;
                }
            }
        }
        return ratio;
    }

    /** Of all its amounts. */
    long divisor() {
        long divisor = 0;
        for (ItemSum part = this; part.length > 0; part = part.earlier) {
            for (long amount : part.amounts) {
                divisor = Integers.gcd(divisor, amount);
            }
        }
        return divisor;
    }
}
