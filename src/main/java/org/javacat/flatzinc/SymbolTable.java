package org.javacat.flatzinc;

import java.util.Arrays;

/** One {@link Symbol} for each keyword and name, found from the scanner's buffer without making a string. */
final class SymbolTable {
    private static final int GOLDEN_RATIO = 0x9E3779B9;

    /** Open addressing. A slot holds a hash above a position in {@link #symbols}, counted from 1; 0 is free. */
    private long[] slots = new long[1024];

    private Symbol[] symbols = new Symbol[slots.length / 2];
    private int size;

    SymbolTable() {
        for (int type = FlatZincParser.ARRAY; type <= FlatZincParser.VAR; type++) {
            add(new Symbol(spelling(type), type));
        }
        add(new Symbol("infinity", FlatZincParser.INTEGER));
    }

    /** The text of a keyword or of punctuation. */
    static String spelling(int tokenType) {
        String quoted = FlatZincParser.VOCABULARY.getLiteralName(tokenType);
        return quoted.substring(1, quoted.length() - 1);
    }

    /** The symbol for the characters from {@code start} on, whose {@link String#hashCode} is {@code hash}. */
    Symbol intern(char[] buffer, int start, int length, int hash) {
        int mask = slots.length - 1;
        for (int i = firstSlot(hash); slots[i] != 0; i = (i + 1) & mask) {
            if ((int) (slots[i] >> 32) == hash) {
                Symbol symbol = symbols[(int) slots[i] - 1];
                if (matches(symbol.text, buffer, start, length)) {
                    return symbol;
                }
            }
        }
        return add(new Symbol(new String(buffer, start, length), FlatZincParser.NAME), hash);
    }

    private static boolean matches(String text, char[] buffer, int start, int length) {
        if (text.length() != length) {
            return false;
        }
        for (int i = 0; i < length; i++) {
            if (text.charAt(i) != buffer[start + i]) {
                return false;
            }
        }
        return true;
    }

    private void add(Symbol keyword) {
        add(keyword, keyword.text.hashCode());
    }

    private Symbol add(Symbol symbol, int hash) {
        if (size == symbols.length) {
            symbols = Arrays.copyOf(symbols, 2 * size);
            long[] old = slots;
            slots = new long[2 * old.length];
            for (long entry : old) {
                if (entry != 0) {
                    place(entry);
                }
            }
        }
        symbols[size++] = symbol;
        place(((long) hash << 32) | size);
        return symbol;
    }

    private void place(long entry) {
        int i = firstSlot((int) (entry >> 32));
        while (slots[i] != 0) {
            i = (i + 1) & (slots.length - 1);
        }
        slots[i] = entry;
    }

    private int firstSlot(int hash) {
        return (hash * GOLDEN_RATIO) >>> Integer.numberOfLeadingZeros(slots.length - 1);
    }
}
