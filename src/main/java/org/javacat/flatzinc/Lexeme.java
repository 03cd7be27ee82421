package org.javacat.flatzinc;

import java.util.Objects;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.jspecify.annotations.Nullable;

/** A token that carries its meaning, so that names and integers need no string of their own. */
final class Lexeme implements Token {
    private final int type;
    private final int line;
    private final int offsetInLine;
    private final long integer;
    private final @Nullable Symbol symbol;

    Lexeme(int type, int line, int offsetInLine, long integer, @Nullable Symbol symbol) {
        this.type = type;
        this.line = line;
        this.offsetInLine = offsetInLine;
        this.integer = integer;
        this.symbol = symbol;
    }

    long integer() {
        return integer;
    }

    /** Only punctuation and integers have none. */
    Symbol symbol() {
        return Objects.requireNonNull(symbol);
    }

    /** Counted from 1, as editors do. */
    int column() {
        return offsetInLine + 1;
    }

    @Override
    public String getText() {
        if (symbol != null) {
            return symbol.text;
        }
        if (type == FlatZincParser.INTEGER) {
            return Long.toString(integer);
        }
        return type == EOF ? "<EOF>" : SymbolTable.spelling(type);
    }

    @Override
    public int getType() {
        return type;
    }

    @Override
    public int getLine() {
        return line;
    }

    @Override
    public int getCharPositionInLine() {
        return offsetInLine;
    }

    @Override
    public int getChannel() {
        return DEFAULT_CHANNEL;
    }

    @Override
    public int getTokenIndex() {
        return -1;
    }

    @Override
    public int getStartIndex() {
        return -1;
    }

    @Override
    public int getStopIndex() {
        return -1;
    }

    @Override
    public @Nullable TokenSource getTokenSource() {
        return null;
    }

    @Override
    public @Nullable CharStream getInputStream() {
        return null;
    }
}
