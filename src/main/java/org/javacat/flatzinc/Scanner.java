package org.javacat.flatzinc;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CommonTokenFactory;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenFactory;
import org.antlr.v4.runtime.TokenSource;
import org.javacat.base.InputException;
import org.jspecify.annotations.Nullable;

/** The lexer rules of the grammar, written out for speed. It holds no more of the text than one buffer. */
final class Scanner implements TokenSource {
    static final int MAX_TOKEN_LENGTH = 1 << 20;
    private static final int END = -1;

    private final String source;
    private final Reader reader;
    private final SymbolTable symbols = new SymbolTable();
    private char[] buffer = new char[1 << 14];

    /** Where the next token starts. Everything before it may be dropped. */
    private int position;

    private int limit;
    private int line = 1;

    /** The position at which the current line starts; negative once that has left the buffer. */
    private int lineStart;

    Scanner(String source, Reader reader) {
        this.source = source;
        this.reader = reader;
    }

    @Override
    public Lexeme nextToken() {
        while (true) {
            int c = peek(0);
            switch (c) {
                case ' ', '\t', '\f', '\u00A0', '\uFEFF' -> position++;
                case '\n', '\r' -> skipLineBreak();
                case '%' -> skipLineComment();
                case '/' -> {
                    if (peek(1) != '*') {
                        return withText(FlatZincParser.UNEXPECTED, 1);
                    }
                    skipBlockComment();
                }
                default -> {
                    return isLetter(c) ? word() : token(c);
                }
            }
        }
    }

    private Lexeme token(int first) {
        return switch (first) {
            case END -> take(Token.EOF, 0, 0, null);
            case '(' -> punctuation(FlatZincParser.OPEN_PAREN, 1);
            case ')' -> punctuation(FlatZincParser.CLOSE_PAREN, 1);
            case '[' -> punctuation(FlatZincParser.OPEN_BRACKET, 1);
            case ']' -> punctuation(FlatZincParser.CLOSE_BRACKET, 1);
            case '{' -> punctuation(FlatZincParser.OPEN_BRACE, 1);
            case '}' -> punctuation(FlatZincParser.CLOSE_BRACE, 1);
            case ',' -> punctuation(FlatZincParser.COMMA, 1);
            case ';' -> punctuation(FlatZincParser.SEMICOLON, 1);
            case '=' -> punctuation(FlatZincParser.EQUALS, 1);
            case ':' -> peek(1) == ':' ? punctuation(FlatZincParser.COLONS, 2) : punctuation(FlatZincParser.COLON, 1);
            case '.' -> peek(1) == '.' ? punctuation(FlatZincParser.DOTS, 2) : withText(FlatZincParser.UNEXPECTED, 1);
            case '-', '+' -> isDigit(peek(1)) ? number(1) : signedInfinity();
            case '"' -> string();
            case '\'' -> quotedName();
            default -> isDigit(first) ? number(0) : withText(FlatZincParser.UNEXPECTED, 1);
        };
    }

    private Lexeme word() {
        int hash = 0;
        int end = position;
        // Most of a file is ASCII words, and most of them are read before this is compiled, when calls are dear.
        for (char[] text = buffer; end < limit; end++) {
            char c = text[end];
            if (!((c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || (c >= '0' && c <= '9'))) {
                break;
            }
            hash = 31 * hash + c;
        }
        int length = end - position;
        for (int c = peek(length); isLetter(c) || isDigit(c); c = peek(++length)) {
            hash = 31 * hash + c;
        }
        Symbol symbol = symbols.intern(buffer, position, length, hash);
        return take(symbol.tokenType, length, symbol.tokenType == FlatZincParser.INTEGER ? Long.MAX_VALUE : 0, symbol);
    }

    private Lexeme quotedName() {
        int length = 1;
        int hash = '\'';
        for (int c = peek(length); c != '\''; c = peek(++length)) {
            if (endsLine(c)) {
                return withText(FlatZincParser.UNEXPECTED, 1);
            }
            hash = 31 * hash + c;
        }
        if (length++ == 1) {
            return withText(FlatZincParser.UNEXPECTED, 1);
        }
        return take(FlatZincParser.NAME, length, 0, symbols.intern(buffer, position, length, 31 * hash + '\''));
    }

    private Lexeme string() {
        int length = 1;
        int lengthIfMisdecoded = 0;
        for (int c = peek(length); c != '"'; c = peek(++length)) {
            if (c == '\uFFFD' && peek(length + 1) == '\\' && peek(length + 2) == '"') {
                lengthIfMisdecoded = length + 3;
            }
            if (endsLine(c == '\\' ? peek(++length) : c)) {
                return lengthIfMisdecoded > 0
                        ? withText(FlatZincParser.STRING, lengthIfMisdecoded)
                        : withText(FlatZincParser.UNEXPECTED, 1);
            }
        }
        return withText(FlatZincParser.STRING, length + 1);
    }

    private Lexeme signedInfinity() {
        String infinity = "infinity";
        for (int i = 0; i < infinity.length(); i++) {
            if (peek(1 + i) != infinity.charAt(i)) {
                return withText(FlatZincParser.UNEXPECTED, 1);
            }
        }
        return integer(1 + infinity.length(), Long.MAX_VALUE);
    }

    private Lexeme number(int signLength) {
        if (peek(signLength) == '0') {
            int mark = peek(signLength + 1);
            int radix = mark == 'x' || mark == 'X' ? 16 : mark == 'o' ? 8 : 0;
            if (radix != 0 && digit(peek(signLength + 2), radix) >= 0) {
                return digits(signLength + 2, radix);
            }
        }
        int integerLength = endOfDigits(signLength);
        int length = integerLength;
        if (peek(length) == '.' && isDigit(peek(length + 1))) {
            length = endOfDigits(length + 1);
        }
        if (peek(length) == 'e' || peek(length) == 'E') {
            int exponent = length + (peek(length + 1) == '-' || peek(length + 1) == '+' ? 2 : 1);
            length = isDigit(peek(exponent)) ? endOfDigits(exponent) : length;
        }
        return length == integerLength ? digits(signLength, 10) : withText(FlatZincParser.REAL, length);
    }

    private Lexeme digits(int from, int radix) {
        int length = from;
        long magnitude = 0;
        for (int digit = digit(peek(length), radix); digit >= 0; digit = digit(peek(++length), radix)) {
            if (magnitude >= Long.MAX_VALUE / 16 && magnitude > (Long.MAX_VALUE - digit) / radix) {
                throw error("this integer is beyond the supported range: it does not fit in 64 bits");
            }
            magnitude = magnitude * radix + digit;
        }
        return integer(length, magnitude);
    }

    private Lexeme integer(int length, long magnitude) {
        return take(FlatZincParser.INTEGER, length, buffer[position] == '-' ? -magnitude : magnitude, null);
    }

    private int endOfDigits(int from) {
        int end = from;
        while (isDigit(peek(end))) {
            end++;
        }
        return end;
    }

    private void skipLineBreak() {
        int length = peek(0) == '\r' && peek(1) == '\n' ? 2 : 1;
        position += length;
        line++;
        lineStart = position;
    }

    private void skipLineComment() {
        while (!endsLine(peek(0))) {
            position++;
        }
    }

    private void skipBlockComment() {
        int firstLine = line;
        int firstColumn = getCharPositionInLine() + 1;
        position += 2;
        for (int c = peek(0); c != '*' || peek(1) != '/'; c = peek(0)) {
            if (c == END) {
                throw Model.errorAt(source, firstLine, firstColumn, "this comment is never closed");
            } else if (endsLine(c)) {
                skipLineBreak();
            } else {
                position++;
            }
        }
        position += 2;
    }

    private Lexeme punctuation(int type, int length) {
        return take(type, length, 0, null);
    }

    private Lexeme withText(int type, int length) {
        return take(type, length, 0, new Symbol(new String(buffer, position, length), type));
    }

    private Lexeme take(int type, int length, long integer, @Nullable Symbol symbol) {
        Lexeme lexeme = new Lexeme(type, line, position - lineStart, integer, symbol);
        position += length;
        return lexeme;
    }

    /** May move the text within the buffer, and so change {@link #position}. */
    private int peek(int offset) {
        return position + offset < limit ? buffer[position + offset] : refill(offset);
    }

    private int refill(int offset) {
        if (offset > MAX_TOKEN_LENGTH) {
            throw error("a name, number or string may have at most " + MAX_TOKEN_LENGTH + " characters");
        }
        System.arraycopy(buffer, position, buffer, 0, limit - position);
        limit -= position;
        lineStart -= position;
        position = 0;
        if (offset >= buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * buffer.length);
        }
        try {
            while (limit <= offset) {
                int count = reader.read(buffer, limit, buffer.length - limit);
                if (count < 0) {
                    return END;
                }
                limit += count;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return buffer[offset];
    }

    private InputException error(String message) {
        return Model.errorAt(source, line, getCharPositionInLine() + 1, message);
    }

    private static boolean isLetter(int c) {
        return (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z') || c == '_' || (c > '\u00A0' && c < '\uFEFF');
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    private static int digit(int c, int radix) {
        if (radix == 10) {
            return isDigit(c) ? c - '0' : -1;
        }
        return c <= 'f' ? Character.digit(c, radix) : -1;
    }

    private static boolean endsLine(int c) {
        return c == '\n' || c == '\r' || c == END;
    }

    @Override
    public int getLine() {
        return line;
    }

    @Override
    public int getCharPositionInLine() {
        return position - lineStart;
    }

    @Override
    public @Nullable CharStream getInputStream() {
        return null;
    }

    @Override
    public String getSourceName() {
        return source;
    }

    @Override
    public void setTokenFactory(TokenFactory<?> factory) {
        throw new UnsupportedOperationException("the parser needs Lexeme tokens");
    }

    @Override
    public TokenFactory<?> getTokenFactory() {
        return CommonTokenFactory.DEFAULT;
    }
}
