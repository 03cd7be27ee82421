package org.javacat.tools.minizinc;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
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

    /** The current installation or, in a program that no launcher started, the one whose launcher is on the path. */
    public static Installation find(Map<String, String> environment) throws IOException {
        return System.getProperty("javacat.home") == null ? onPath(environment.getOrDefault("PATH", "")) : current();
    }

    static Installation onPath(String path) throws IOException {
        for (String folder : path.split(File.pathSeparator, -1)) {
            Path launcher = Path.of(folder, "javacat");
            if (!folder.isEmpty() && Files.isRegularFile(launcher)) {
                return new Installation(launcher.toRealPath().resolveSibling(".."));
            }
        }
        throw new InputException("javacat is not on the path; name its folder in the system property javacat.home");
    }

    public static String version() {
        return Objects.requireNonNullElse(Installation.class.getPackage().getImplementationVersion(), "development");
    }

    /** The catalog library for solvers other than javacat. */
    public Path portableLibrary() {
        return home.resolve("share/minizinc/javacat-portable");
    }

    /** The library of the solver configuration {@code javacat}. */
    public Path nativeLibrary() {
        return home.resolve("share/minizinc/javacat");
    }

    public Path solverConfigurations() {
        return home.resolve("share/minizinc/solvers");
    }

    public Path launcher() {
        return home.resolve("bin/javacat");
    }
}
