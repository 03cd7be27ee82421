package org.javacat.flatzinc;

import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.misc.Interval;

/**
 * The one token that an LL(1) parser needs, and the one before. The parser asks for them many times over, mostly before
 * the JIT compiler has got to it, so ANTLR's general streams cost more than scanning does.
 */
final class TokenLookahead implements TokenStream {
    private final Scanner scanner;
    private Lexeme previous;
    private Lexeme next;
    private int nextType;
    private int index;

    TokenLookahead(Scanner scanner) {
        this.scanner = scanner;
        next = scanner.nextToken();
        nextType = next.getType();
        previous = next;
    }

    @Override
    public Token LT(int distance) {
        if (distance != 1 && distance != -1) {
            throw unsupported();
        }
        return distance == 1 ? next : previous;
    }

    @Override
    public int LA(int distance) {
        return distance == 1 ? nextType : LT(distance).getType();
    }

    @Override
    public void consume() {
        previous = next;
        next = scanner.nextToken();
        nextType = next.getType();
        index++;
    }

    @Override
    public int index() {
        return index;
    }

    @Override
    public TokenSource getTokenSource() {
        return scanner;
    }

    @Override
    public String getSourceName() {
        return scanner.getSourceName();
    }

    @Override
    public int mark() {
        throw unsupported();
    }

    @Override
    public void release(int marker) {
        throw unsupported();
    }

    @Override
    public void seek(int position) {
        throw unsupported();
    }

    @Override
    public int size() {
        throw unsupported();
    }

    @Override
    public Token get(int position) {
        throw unsupported();
    }

    @Override
    public String getText() {
        throw unsupported();
    }

    @Override
    public String getText(Interval interval) {
        throw unsupported();
    }

    @Override
    public String getText(RuleContext context) {
        throw unsupported();
    }

    @Override
    public String getText(Token start, Token stop) {
        throw unsupported();
    }

    private static UnsupportedOperationException unsupported() {
        return new UnsupportedOperationException("the grammar must stay LL(1)");
    }
}
