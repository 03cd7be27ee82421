package org.javacat.constraints.extensional;

import java.util.Arrays;
import org.javacat.base.IntList;
import org.javacat.constraints.support.Choices;
import org.javacat.engine.Engine;
import org.javacat.engine.Lit;

/**
 * Rows of entries, each column with entries of its own. It can be imposed on many sets of literals, one literal an
 * entry, which then share its memory.
 */
final class Tuples {
    final int arity;
    /** By column, and one more: its first entry. */
    final int[] firstEntry;
    /** Row after row. */
    final int[] entries;

    final int wordCount;
    /** By entry, and one more: its first piece. A piece is a non-zero word of the bit set of the entry's rows. */
    final int[] firstPiece;

    final int[] pieceWord;
    final long[] pieceBits;
    /** Zero between explanations, which borrow it. */
    final long[] scratch;

    private final int[][] placesOf;

    Tuples(int[] firstEntry, int[] entries) {
        this.firstEntry = firstEntry;
        this.entries = entries;
        arity = firstEntry.length - 1;
        wordCount = (entries.length / arity + Long.SIZE - 1) / Long.SIZE;
        scratch = new long[wordCount];
        placesOf = Choices.group(entries, firstEntry[arity]);
        firstPiece = new int[placesOf.length + 1];
        IntList words = new IntList();
        long[] bits = new long[entries.length];
        for (int entry = 0; entry < placesOf.length; entry++) {
            for (int place : placesOf[entry]) {
                int row = place / arity;
                if (words.size() == firstPiece[entry] || words.get(words.size() - 1) != row / Long.SIZE) {
                    words.add(row / Long.SIZE);
                }
                bits[words.size() - 1] |= 1L << row;
            }
            firstPiece[entry + 1] = words.size();
        }
        pieceWord = words.toArray();
        pieceBits = Arrays.copyOf(bits, words.size());
    }

    /** The true literals must form a row. The caller sees to it that exactly one is true in each column. */
    void impose(Engine engine, int[] literals) {
        if (arity != 2) {
            engine.post(new CompactTable(engine, this, literals));
            return;
        }
        // With two columns, a clause says it all: an entry needs one of its partners.
        for (int entry = 0; entry < placesOf.length; entry++) {
            int[] places = placesOf[entry];
            int[] clause = new int[places.length + 1];
            for (int i = 0; i < places.length; i++) {
                clause[i] = literals[entries[places[i] ^ 1]];
            }
            clause[places.length] = Lit.not(literals[entry]);
            engine.addClause(clause);
        }
    }
}
