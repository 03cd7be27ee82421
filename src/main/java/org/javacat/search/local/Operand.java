package org.javacat.search.local;

import org.javacat.base.IntSet;

/** A cell, perhaps negated, plus an offset. A Boolean is 0 or 1. */
final class Operand {
    final Cell cell;
    private final long sign;
    private final long offset;

    Operand(Cell cell, long sign, long offset) {
        this.cell = cell;
        this.sign = sign;
        this.offset = offset;
    }

    static Operand constant(long value) {
        return new Operand(new Cell(IntSet.range(value, value)), 1, 0);
    }

    long value() {
        return valueAt(cell.value);
    }

    long valueAt(long cellValue) {
        return sign * cellValue + offset;
    }

    long cellValueFor(long value) {
        return sign * (value - offset);
    }

    long min() {
        return valueAt(sign > 0 ? cell.min : cell.max);
    }

    long max() {
        return valueAt(sign > 0 ? cell.max : cell.min);
    }

    double width() {
        return (double) cell.max - (double) cell.min;
    }

    boolean allows(long value) {
        return cell.domain.contains(cellValueFor(value));
    }

    Operand plus(long constant) {
        return new Operand(cell, sign, offset + constant);
    }

    Operand negate() {
        return new Operand(cell, -sign, -offset);
    }
}
