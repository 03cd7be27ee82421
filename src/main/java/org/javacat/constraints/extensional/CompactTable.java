package org.javacat.constraints.extensional;

import java.util.Arrays;
import org.javacat.audit.Box;
import org.javacat.audit.Checkable;
import org.javacat.base.IntList;
import org.javacat.engine.Engine;
import org.javacat.engine.Lit;
import org.javacat.engine.Premises;
import org.javacat.engine.Propagator;
import org.javacat.engine.ReversibleLongs;

/** Keeps a bit set of the rows of a relation that have no false literal, and falsifies entries that are in none. */
final class CompactTable extends Propagator implements Checkable {
    private final Tuples relation;
    /** By entry. */
    private final int[] literals;
    /** By entry: the piece in which it last had a live row. */
    private final int[] residues;

    private final ReversibleLongs cells;
    private final int liveCells;
    private final IntList blamed = new IntList();

    CompactTable(Engine engine, Tuples relation, int[] literals) {
        super(engine, Cost.LINEAR);
        this.relation = relation;
        this.literals = literals;
        residues = Arrays.copyOf(relation.firstPiece, literals.length);
        cells = engine.cells();
        liveCells = cells.allocate(relation.wordCount, -1);
    }

    @Override
    protected void watch() {
        for (int entry = 0; entry < literals.length; entry++) {
            if (relation.firstPiece[entry] == relation.firstPiece[entry + 1]) {
                engine.addClause(Lit.not(literals[entry]));
            } else if (engine.isFalse(literals[entry])) {
                changed(entry, 0);
            } else {
                engine.watchTrue(Lit.not(literals[entry]), this, entry);
            }
        }
    }

    @Override
    protected boolean changed(int entry, long distance) {
        boolean lostRows = false;
        for (int piece = relation.firstPiece[entry], end = relation.firstPiece[entry + 1]; piece < end; piece++) {
            long lost = liveRows(piece);
            if (lost != 0) {
                int cell = liveCells + relation.pieceWord[piece];
                cells.set(cell, cells.get(cell) ^ lost);
                lostRows = true;
            }
        }
        return lostRows;
    }

    private long liveRows(int piece) {
        return cells.get(liveCells + relation.pieceWord[piece]) & relation.pieceBits[piece];
    }

    @Override
    protected boolean propagate() {
        for (int entry = 0; entry < literals.length; entry++) {
            if (!engine.isFalse(literals[entry])
                    && liveRows(residues[entry]) == 0
                    && !findSupport(entry)
                    && !engine.set(Lit.not(literals[entry]), lazily(entry))) {
                return false;
            }
        }
        return true;
    }

    private boolean findSupport(int entry) {
        for (int piece = relation.firstPiece[entry], end = relation.firstPiece[entry + 1]; piece < end; piece++) {
            if (liveRows(piece) != 0) {
                residues[entry] = piece;
                return true;
            }
        }
        return false;
    }

    /** Covers the rows of the entry greedily, each by the false literal of the lowest level. */
    @Override
    protected void explain(int entry, Premises why) {
        long[] uncovered = relation.scratch;
        int end = relation.firstPiece[entry + 1];
        for (int piece = relation.firstPiece[entry]; piece < end; piece++) {
            uncovered[relation.pieceWord[piece]] = relation.pieceBits[piece];
        }
        blamed.clear();
        for (int piece = relation.firstPiece[entry]; piece < end; piece++) {
            int word = relation.pieceWord[piece];
            while (uncovered[word] != 0) {
                int culprit = earliestFalse(word * Long.SIZE + Long.numberOfTrailingZeros(uncovered[word]), why);
                for (int other = relation.firstPiece[culprit]; other < relation.firstPiece[culprit + 1]; other++) {
                    uncovered[relation.pieceWord[other]] &= ~relation.pieceBits[other];
                }
                if (why.levelOf(literals[culprit]) > 0) {
                    blamed.add(culprit);
                }
            }
        }
        for (int column = 0; column < relation.arity; column++) {
            blame(relation.firstEntry[column], relation.firstEntry[column + 1], why);
        }
    }

    private int earliestFalse(int row, Premises why) {
        int earliest = -1;
        int lowestLevel = Integer.MAX_VALUE;
        for (int place = row * relation.arity, end = place + relation.arity; place < end; place++) {
            int literal = literals[relation.entries[place]];
            if (why.wasTrue(Lit.not(literal)) && why.levelOf(literal) < lowestLevel) {
                earliest = relation.entries[place];
                lowestLevel = why.levelOf(literal);
            }
        }
        return earliest;
    }

    /** Adds the blamed entries of one column, or its true entry in place of several. */
    private void blame(int from, int to, Premises why) {
        int count = 0;
        for (int i = 0; i < blamed.size(); i++) {
            count += blamed.get(i) >= from && blamed.get(i) < to ? 1 : 0;
        }
        for (int entry = from; count > 2 && entry < to; entry++) {
            if (why.wasTrue(literals[entry])) {
                why.literal(literals[entry]);
                return;
            }
        }
        for (int i = 0; count > 0 && i < blamed.size(); i++) {
            if (blamed.get(i) >= from && blamed.get(i) < to) {
                why.literal(Lit.not(literals[blamed.get(i)]));
            }
        }
    }

    @Override
    public boolean rulesOut(Box box) {
        boolean[] open = box.choosable(literals, relation.firstEntry);
        box.spend(relation.entries.length);
        for (int row = 0; row < relation.entries.length; row += relation.arity) {
            int column = 0;
            while (column < relation.arity && open[relation.entries[row + column]]) {
                column++;
            }
            if (column == relation.arity) {
                return false;
            }
        }
        return true;
    }
}
