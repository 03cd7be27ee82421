package org.javacat.loader;

import org.javacat.automaton.plan.Sequences;
import org.javacat.base.IntSet;
import org.javacat.constraints.SetVar;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.flatzinc.Expr;
import org.javacat.model.Typed;

/** A constraint's arguments as one engine knows them, for posting. Arrays are fresh copies. */
final class Arguments extends Call {
    private final Loading loading;
    private final Bindings bindings;
    private final Typed decoded;

    Arguments(Loading loading, int index) {
        super(loading.model(), loading.model().constraints().get(index));
        decoded = loading.presolved().model().constraints().get(index);
        this.loading = loading;
        this.bindings = loading.bindings();
    }

    Loading loading() {
        return loading;
    }

    Typed decoded() {
        return decoded;
    }

    Sequences sequences() {
        return loading.sequences();
    }

    Engine engine() {
        return loading.engine();
    }

    long integer(int position) {
        return ((Expr.IntConst) expr(position)).value();
    }

    long[] integers(int position) {
        return array(position).ints();
    }

    boolean bool(int position) {
        return ((Expr.BoolConst) expr(position)).value();
    }

    IntSet set(int position) {
        return ((Expr.SetConst) expr(position)).value();
    }

    IntSet[] sets(int position) {
        IntSet[] sets = new IntSet[length(position)];
        for (int i = 0; i < sets.length; i++) {
            sets[i] = ((Expr.SetConst) array(position).get(i)).value();
        }
        return sets;
    }

    /** A Boolean argument is 0 or 1. */
    IntVar intVar(int position) {
        return bindings.intVar(expr(position));
    }

    IntVar[] intVars(int position) {
        return bindings.intVars(array(position));
    }

    int literal(int position) {
        return bindings.literal(expr(position));
    }

    int[] literals(int position) {
        int[] literals = new int[length(position)];
        for (int i = 0; i < literals.length; i++) {
            literals[i] = bindings.literal(array(position).get(i));
        }
        return literals;
    }

    SetVar setVar(int position) {
        return bindings.setVar(expr(position));
    }

    SetVar[] setVars(int position) {
        SetVar[] sets = new SetVar[length(position)];
        for (int i = 0; i < sets.length; i++) {
            sets[i] = bindings.setVar(array(position).get(i));
        }
        return sets;
    }
}
