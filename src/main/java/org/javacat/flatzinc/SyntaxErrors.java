package org.javacat.flatzinc;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.antlr.v4.runtime.ANTLRErrorStrategy;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.javacat.base.InputException;
import org.jspecify.annotations.Nullable;

/** Stops the parser at the first syntax error, and words it as one line. */
final class SyntaxErrors implements ANTLRErrorStrategy {
    static final String COMPILE_FIRST = "run it with 'minizinc --solver javacat'";
    private static final int LONGEST_QUOTE = 60;
    private static final int MOST_CHOICES_LISTED = 5;

    private final ModelBuilder builder;

    // The first decision made on the current token. All that was possible there is what the user could have written.
    private @Nullable Token decisionToken;
    private @Nullable RuleContext decisionContext;
    private int decisionState;

    SyntaxErrors(ModelBuilder builder) {
        this.builder = builder;
    }

    static String quote(Token token) {
        String text = token.getText();
        return "'" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
    }

    @Override
    public void sync(Parser parser) {
        Token token = parser.getCurrentToken();
        if (token != decisionToken) {
            decisionToken = token;
            decisionContext = parser.getContext();
            decisionState = parser.getState();
        }
    }

    @Override
    public Token recoverInline(Parser parser) {
        throw error(parser);
    }

    @Override
    public void reportError(Parser parser, RecognitionException cause) {
        throw error(parser);
    }

    @Override
    public void recover(Parser parser, RecognitionException cause) {
        throw error(parser);
    }

    @Override
    public void reset(Parser parser) {}

    @Override
    public void reportMatch(Parser parser) {}

    @Override
    public boolean inErrorRecoveryMode(Parser parser) {
        return false;
    }

    private InputException error(Parser parser) {
        sync(parser);
        Token found = parser.getCurrentToken();
        IntervalSet expected = parser.getATN().getExpectedTokens(decisionState, decisionContext);
        if (found.getType() != Token.EOF) {
            return builder.errorAt(
                    found, "syntax error: expected " + describe(expected) + " but found " + describe(found));
        }
        if (parser.getTokenStream().index() == 0) {
            return builder.errorAt(found, "the file is empty: a FlatZinc model needs at least a solve item");
        }
        String missing = expected.contains(FlatZincParser.SOLVE) ? "a solve item" : describe(expected);
        return builder.errorAt(found, "the file ends early and may be truncated: expected " + missing);
    }

    private static String describe(Token found) {
        String text = found.getText();
        if (found.getType() == FlatZincParser.UNEXPECTED) {
            char c = text.charAt(0);
            if (c == '"' || c == '\'') {
                return "a quote that is not closed on its line";
            }
            if (c < ' ' || c > '~') {
                return String.format(Locale.ROOT, "the character U+%04X; is this a text file?", (int) c);
            }
        }
        boolean miniZincOnly = found.getType() == FlatZincParser.UNEXPECTED
                ? "+-*/<>!\\|".contains(text)
                : List.of("include", "output", "enum", "function", "let", "annotation")
                        .contains(text);
        return quote(found) + (miniZincOnly ? "; if this is a MiniZinc model, " + COMPILE_FIRST : "");
    }

    private static String describe(IntervalSet expected) {
        if (expected.contains(FlatZincParser.SOLVE)) {
            return "a declaration, a constraint or a solve item";
        }
        if (expected.contains(FlatZincParser.TRUE)) {
            return "a value";
        }
        if (expected.contains(FlatZincParser.FLOAT)) {
            return "a type";
        }
        List<String> choices = new ArrayList<>();
        for (int type : expected.toArray()) {
            if (type != FlatZincParser.UNION && choices.size() < MOST_CHOICES_LISTED) {
                choices.add(describe(type));
            }
        }
        String last = choices.remove(choices.size() - 1);
        return choices.isEmpty() ? last : String.join(", ", choices) + " or " + last;
    }

    private static String describe(int tokenType) {
        return switch (tokenType) {
            case Token.EOF -> "the end of the file after the solve item";
            case FlatZincParser.NAME -> "a name";
            case FlatZincParser.INTEGER -> "an integer";
            case FlatZincParser.REAL -> "a float";
            default -> FlatZincParser.VOCABULARY.getDisplayName(tokenType);
        };
    }
}
