package org.javacat.search.local;

/** A node whose result says whether it holds. */
abstract class RelationNode extends Node {
    /** Whether a false result makes no demand. */
    boolean isImplied;

    private double distance;

    RelationNode(Operand[] inputs, Operand control) {
        super(inputs, control);
    }

    /** One that must hold. */
    RelationNode(Operand[] inputs) {
        this(inputs, Operand.constant(1));
    }

    /** How far it is from holding, which is 0 if it does. */
    abstract double distance();

    @Override
    final long compute() {
        distance = distance();
        return distance == 0 ? 1 : 0;
    }

    @Override
    final double measure(long computed) {
        return computed == 0 ? distance : isImplied ? 0 : 1;
    }
}
