package org.javacat.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Map;

/** Prints lines above a progress bar. Off a terminal there is no bar and no colour. */
final class Terminal {
    private static final int BAR_WIDTH = 24;
    private static final String ERASE_LINE = "\r\033[K";

    enum Colour {
        RED("31"),
        GREEN("32"),
        YELLOW("33");

        private final String code;

        Colour(String code) {
            this.code = code;
        }
    }

    private final PrintWriter out;
    private final boolean interactive;
    private final boolean coloured;
    private String bar = "";

    Terminal(PrintWriter out, boolean isTerminal, Map<String, String> environment) {
        this.out = out;
        interactive = isTerminal && !"dumb".equals(environment.get("TERM"));
        coloured = interactive && environment.getOrDefault("NO_COLOR", "").isEmpty();
    }

    @SuppressWarnings("SystemConsoleNull") // It is null off a terminal, except on Java 22 to 24, which have isTerminal.
    static Terminal of(PrintWriter out) {
        boolean isTerminal = System.console() != null;
        if (isTerminal && Runtime.version().feature() >= 22) {
            try {
                isTerminal = (Boolean) Console.class.getMethod("isTerminal").invoke(System.console());
            } catch (ReflectiveOperationException e) {
                isTerminal = false;
            }
        }
        return new Terminal(out, isTerminal, System.getenv());
    }

    /** Control characters in the text, which may come from a file name or a solver, are never sent as they are. */
    void line(String text) {
        print(printable(text));
    }

    void line(Colour colour, String head, String text) {
        print((coloured ? "\033[" + colour.code + "m" + printable(head) + "\033[0m" : printable(head))
                + printable(text));
    }

    void progress(int done, int total, double secondsLeft) {
        if (interactive) {
            int filled = total == 0 ? BAR_WIDTH : (int) ((long) BAR_WIDTH * done / total);
            String left = Double.isFinite(secondsLeft) ? ", about " + clock(Math.round(secondsLeft)) + " left" : "";
            bar = "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + done + "/" + total + left;
            out.print(ERASE_LINE + bar);
            out.flush();
        }
    }

    void endProgress() {
        out.print(bar.isEmpty() ? "" : ERASE_LINE);
        bar = "";
        out.flush();
    }

    private void print(String text) {
        out.println(bar.isEmpty() ? text : ERASE_LINE + text);
        out.print(bar);
        out.flush();
    }

    private static String printable(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?");
    }

    private static String clock(long seconds) {
        return String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
}
