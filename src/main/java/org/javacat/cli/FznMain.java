package org.javacat.cli;

import org.javacat.base.InputException;
import org.javacat.tools.minizinc.Installation;

/** The {@code fzn-javacat} command. */
public final class FznMain {
    private FznMain() {}

    public static void main(String[] arguments) throws InterruptedException {
        long start = System.nanoTime();
        try {
            FznArguments given = new FznArguments(arguments);
            if (given.help) {
                System.out.print(FznArguments.help());
            } else if (given.version) {
                System.out.println("javacat " + Installation.version());
            } else {
                new FznRun(given, start).supervise();
            }
        } catch (InputException e) {
            FznRun.complain(e.getMessage() + " (see --help)");
            System.exit(FznRun.BAD_FLAGS);
        }
    }
}
