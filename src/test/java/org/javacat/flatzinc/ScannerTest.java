package org.javacat.flatzinc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.math.BigInteger;
import java.util.Random;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Token;
import org.javacat.base.InputException;
import org.junit.jupiter.api.Test;

/** Holds the scanner equal to the lexer that ANTLR generates from the grammar. */
class ScannerTest {
    @Test
    void agreesOnDamagedText() {
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            // ANTLR does not count a lone carriage return as a line break.
            String text = SampleModels.mutate(SampleModels.EVERY_RULE, random).replace("\r", "\r\n");
            assertSameTokens(text, trickle(text, 1 + random.nextInt(40)));
        }
    }

    @Test
    void agreesOnManyNamesAndLongTokens() {
        StringBuilder text = new StringBuilder("Aa BB " + "z".repeat(70_000) + " \"" + "s".repeat(70_000) + "\" ");
        for (int i = 0; i < 20_000; i++) {
            text.append("X_").append(i % 7000).append(i % 9 == 0 ? "\n" : ",");
        }
        assertSameTokens(text.toString(), new StringReader(text.toString()));
    }

    private static void assertSameTokens(String text, Reader reader) {
        FlatZincLexer lexer = new FlatZincLexer(CharStreams.fromString(text));
        Scanner scanner = new Scanner("m.fzn", reader);
        Token expected;
        do {
            expected = lexer.nextToken();
            boolean isInteger = expected.getType() == FlatZincParser.INTEGER;
            Lexeme actual;
            try {
                actual = scanner.nextToken();
            } catch (InputException refusal) {
                boolean tooLarge =
                        isInteger && valueOf(expected.getText()).abs().bitLength() > 63;
                assertTrue(tooLarge || refusal.getMessage().endsWith("never closed"), text);
                return;
            }
            assertEquals(expected.getType(), actual.getType(), text);
            assertEquals(expected.getLine(), actual.getLine(), text);
            assertEquals(expected.getCharPositionInLine(), actual.getCharPositionInLine(), text);
            if (isInteger) {
                assertEquals(valueOf(expected.getText()), BigInteger.valueOf(actual.integer()), text);
            } else {
                assertEquals(expected.getText(), actual.getText(), text);
            }
        } while (expected.getType() != Token.EOF);
    }

    private static BigInteger valueOf(String literal) {
        int radix = literal.matches(".?0[xX].*") ? 16 : literal.contains("0o") ? 8 : 10;
        return new BigInteger(literal.replace("infinity", "" + Long.MAX_VALUE).replaceFirst("0[xXo]", ""), radix);
    }

    /** Gives few characters at a time, so that tokens span refills. */
    private static Reader trickle(String text, int most) {
        return new FilterReader(new StringReader(text)) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                return super.read(buffer, offset, Math.min(length, most));
            }
        };
    }
}
