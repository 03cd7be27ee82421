package org.javacat.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import org.javacat.base.InputException;
import org.javacat.tools.minizinc.Installation;
import org.javacat.tools.minizinc.TextFiles;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code javacat} command. It exits with 0 for success, 1 for a failed check, and 2 when it could not run. */
@Command(
        name = "javacat",
        description = "Tools for MiniZinc models that use the Global Constraint Catalog.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = JavacatMain.Version.class,
        subcommands = {
            CatalogCommand.class,
            LibdirCommand.class,
            TestCommand.class,
            BenchCommand.class,
            BenchTaskCommand.class,
            ReportCommand.class,
        })
public final class JavacatMain {
    private static final int COULD_NOT_RUN = 2;

    private JavacatMain() {}

    public static void main(String[] arguments) {
        System.exit(commandLine().execute(arguments));
    }

    static CommandLine commandLine() {
        return new CommandLine(new JavacatMain())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((e, line, parsed) -> {
                    Throwable fault = e instanceof UncheckedIOException unchecked ? unchecked.getCause() : e;
                    if (fault instanceof InputException) {
                        line.getErr().println("javacat: " + fault.getMessage());
                    } else if (fault instanceof IOException io) {
                        String file = io instanceof FileSystemException named ? named.getFile() + ": " : "";
                        line.getErr().println("javacat: " + file + TextFiles.reason(io));
                    } else if (fault instanceof InterruptedException) {
                        line.getErr().println("javacat: interrupted");
                    } else {
                        e.printStackTrace(line.getErr());
                    }
                    return COULD_NOT_RUN;
                });
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"javacat " + Installation.version()};
        }
    }
}
