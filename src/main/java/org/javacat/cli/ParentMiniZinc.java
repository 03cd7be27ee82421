package org.javacat.cli;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/**
 * The {@code minizinc} that started this process. It accepts {@code -n} for any model, but keeps it from the solver when
 * there is an objective, whatever the solver's configuration says. So the number is read from its command line.
 */
final class ParentMiniZinc {
    private ParentMiniZinc() {}

    /** 0 if there is none, the parent is another program, or the system does not tell. */
    static long solutionLimit() {
        try {
            // The fields after the bracketed name are the state and the parent's id.
            String stat = read("/proc/self/stat");
            String parent = stat.substring(stat.lastIndexOf(')') + 2).split(" ", 3)[1];
            return solutionLimit(read("/proc/" + parent + "/cmdline").split("\0", -1));
        } catch (IOException e) {
            return 0;
        }
    }

    static long solutionLimit(String... command) {
        if (!command[0].startsWith("minizinc", command[0].lastIndexOf('/') + 1)) {
            return 0;
        }
        long limit = 0;
        for (int i = 1; i < command.length; i++) {
            boolean apart = command[i].equals("-n") || command[i].equals("--num-solutions");
            if (apart && i + 1 < command.length) {
                limit = count(command[++i], limit);
            } else if (command[i].startsWith("-n")) {
                limit = count(command[i].substring(2), limit);
            }
        }
        return limit;
    }

    private static long count(String text, long otherwise) {
        if (text.isEmpty() || !Character.isDigit(text.charAt(0))) {
            return otherwise;
        }
        try {
            return Long.parseLong(text);
        } catch (NumberFormatException e) {
            return otherwise;
        }
    }

    private static String read(String file) throws IOException {
        try (InputStream in = new FileInputStream(file)) {
            return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
        }
    }
}
