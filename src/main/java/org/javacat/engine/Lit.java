package org.javacat.engine;

/** Literals are ints: twice the Boolean variable, plus one when negated. */
public final class Lit {
    /** No literal. It is never assigned. */
    public static final int NONE = 0;

    public static final int TRUE = 2;
    public static final int FALSE = 3;

    private Lit() {}

    public static int not(int literal) {
        return literal ^ 1;
    }

    public static int of(boolean value) {
        return value ? TRUE : FALSE;
    }

    static int variable(int literal) {
        return literal >> 1;
    }
}
