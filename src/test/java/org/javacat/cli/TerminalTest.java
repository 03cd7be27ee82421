package org.javacat.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TerminalTest {
    private static String shown(boolean isTerminal, Map<String, String> environment) {
        StringWriter text = new StringWriter();
        Terminal terminal = new Terminal(new PrintWriter(text), isTerminal, environment);
        terminal.progress(1, 4, 3725);
        terminal.line(Terminal.Colour.RED, "FAIL", " a\033[2Jb");
        terminal.endProgress();
        return text.toString();
    }

    @Test
    void aPipeGetsPlainLines() {
        assertEquals("FAIL a?[2Jb\n", shown(false, Map.of()));
        assertEquals("FAIL a?[2Jb\n", shown(true, Map.of("TERM", "dumb")));
    }

    @Test
    void aTerminalGetsProgressAndColourUnlessAskedNotTo() {
        assertTrue(shown(true, Map.of()).contains("\033[31mFAIL"));
        String plain = shown(true, Map.of("NO_COLOR", "1"));
        assertFalse(plain.contains("\033[31m"));
        assertTrue(plain.contains("[######------------------] 1/4, about 1:02:05 left"), plain);
    }
}
