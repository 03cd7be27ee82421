package org.javacat.load;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;

/** A linear expression. Each product lies in the supported range, but the total may pass 64 bits. */
record WeightedSum(List<Part> parts, long constant) {
    static final WeightedSum ZERO = new WeightedSum(List.of(), 0);

    record Part(long weight, Quantity quantity) {
        Part {
            Quantity.requireSupported(Math.multiplyExact(weight, quantity.min()));
            Quantity.requireSupported(Math.multiplyExact(weight, quantity.max()));
        }
    }

    WeightedSum plus(long more) {
        return new WeightedSum(parts, Quantity.requireSupported(Math.addExact(constant, more)));
    }

    /** Folds constants and merges equal variables, as MiniZinc does. */
    WeightedSum plus(long weight, Quantity quantity) {
        if (quantity.isConstant()) {
            return plus(Math.multiplyExact(weight, quantity.min()));
        }
        List<Part> merged = new ArrayList<>();
        long total = weight;
        for (Part part : parts) {
            if (part.quantity.text().equals(quantity.text())) {
                total = Math.addExact(total, part.weight);
            } else {
                merged.add(part);
            }
        }
        if (total != 0) {
            merged.add(new Part(total, quantity));
        }
        return new WeightedSum(merged, constant);
    }

    WeightedSum times(long factor) {
        WeightedSum product = ZERO.plus(Math.multiplyExact(factor, constant));
        for (Part part : parts) {
            product = product.plus(Math.multiplyExact(factor, part.weight), part.quantity);
        }
        return product;
    }

    /** Exact within the supported range and somewhat beyond, and the nearer end of a long otherwise. */
    long at(long[] items) {
        return total(part -> part.quantity.at(items));
    }

    long min() {
        return total(part -> part.weight > 0 ? part.quantity.min() : part.quantity.max());
    }

    long max() {
        return total(part -> part.weight > 0 ? part.quantity.max() : part.quantity.min());
    }

    private long total(ToLongFunction<Part> valueOf) {
        // A total that wraps on the way is right whenever the true one fits, and the rough one tells whether it does.
        long wrapping = constant;
        double rough = (double) constant;
        for (Part part : parts) {
            long product = part.weight * valueOf.applyAsLong(part);
            wrapping += product;
            rough += (double) product;
        }
        return Math.abs(rough) < 9e18 ? wrapping : rough > 0 ? Long.MAX_VALUE : -Long.MAX_VALUE;
    }

    /** The first two arguments of an {@code int_lin} call. */
    String arguments() {
        return parts.stream().map(Part::weight).toList() + ", "
                + parts.stream().map(Part::quantity).toList();
    }
}
