package org.javacat.minizinc;

import java.nio.file.Path;
import java.util.Objects;
import org.javacat.base.InputException;

/** An installed javacat: the folder that holds {@code bin/}, {@code lib/} and {@code share/minizinc/}. */
public record Installation(Path home) {
    public Installation {
        home = home.toAbsolutePath().normalize();
    }

    /** The installation that the launcher named in the system property {@code javacat.home}. */
    public static Installation current() {
        String home = System.getProperty("javacat.home");
        if (home == null) {
            throw new InputException(
                    "the system property javacat.home must name the folder where javacat is installed");
        }
        return new Installation(Path.of(home));
    }

    public static String version() {
        return Objects.requireNonNullElse(Installation.class.getPackage().getImplementationVersion(), "development");
    }

    /** The catalog library for solvers other than javacat. */
    public Path portableLibrary() {
        return home.resolve("share/minizinc/javacat-portable");
    }

    public Path solverConfigurations() {
        return home.resolve("share/minizinc/solvers");
    }

    public Path launcher() {
        return home.resolve("bin/javacat");
    }
}
