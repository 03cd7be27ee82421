package org.javacat.cli;

import org.javacat.tools.minizinc.Installation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "libdir", description = "Print the folder of the catalog library, for minizinc's -I option.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class LibdirCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        spec.commandLine().getOut().println(Installation.current().portableLibrary());
    }
}
