package org.javacat.predicate;

import java.util.List;
import org.javacat.flatzinc.ArrayExpr;
import org.javacat.flatzinc.Expr;
import org.javacat.presolve.BoundInference;

/** What a row is given to bound the arguments that the model leaves without bounds. Positions count from 0. */
public final class Bounding {
    /** Says what an enforced constraint implies. A row without one loses only proofs. */
    public interface Rule {
        void apply(Bounding bounds);
    }

    private final List<Expr> arguments;
    private final BoundInference inference;

    Bounding(List<Expr> arguments, BoundInference inference) {
        this.arguments = arguments;
        this.inference = inference;
    }

    public List<Expr> arguments() {
        return arguments;
    }

    /** Bounds a variable, or each of an array. Either end may be infinite. */
    public void bound(int position, double low, double high) {
        for (Expr item : items(position)) {
            inference.bound(item, low, high);
        }
    }

    /** All the variables before the first array are numbers of its items, or of its stretches. */
    public void boundCounts() {
        int array = 0;
        while (!(arguments.get(array) instanceof ArrayExpr)) {
            array++;
        }
        for (int count = 0; count < array; count++) {
            bound(count, 0, length(array));
        }
    }

    /** An array holds indices of one as long, whose first index another argument gives. */
    public void boundIndices(int array, int first) {
        bound(array, least(first), greatest(first) + length(array) - 1);
    }

    public void boundBySet(int position, int set) {
        inference.boundBySet(arguments.get(position), ((Expr.SetConst) arguments.get(set)).value());
    }

    /** Of a value, or of all in an array; 0 for an empty one. */
    public double least(int position) {
        double least = length(position) == 0 ? 0 : Double.POSITIVE_INFINITY;
        for (Expr item : items(position)) {
            least = Math.min(least, inference.min(item));
        }
        return least;
    }

    public double greatest(int position) {
        double greatest = length(position) == 0 ? 0 : Double.NEGATIVE_INFINITY;
        for (Expr item : items(position)) {
            greatest = Math.max(greatest, inference.max(item));
        }
        return greatest;
    }

    public int length(int position) {
        return items(position).size();
    }

    private List<Expr> items(int position) {
        return arguments.get(position) instanceof ArrayExpr array ? array.items() : List.of(arguments.get(position));
    }
}
