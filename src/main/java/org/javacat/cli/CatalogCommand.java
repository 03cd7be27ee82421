package org.javacat.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.javacat.tools.minizinc.Installation;
import org.javacat.tools.reference.Lookup;
import org.javacat.tools.reference.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "catalog", description = "List the catalog constraints, search them, or explain one.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CatalogCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "NAME", arity = "0..*", description = "A name, words to search for, or 'recipes'.")
    private List<String> words = List.of();

    @Override
    public Integer call() throws IOException {
        Installation installation = Installation.current();
        Reference reference = Reference.read(installation.portableLibrary(), installation.nativeLibrary());
        PrintWriter out = spec.commandLine().getOut();
        out.print(Lookup.answer(reference, String.join(" ", words)));
        out.flush();
        return 0;
    }
}
