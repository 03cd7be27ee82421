package org.javacat.flatzinc;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.javacat.base.InputException;

/** Reads FlatZinc item by item. Any fault in the input is an {@link InputException} that says where it is. */
public final class FlatZincReader {
    private FlatZincReader() {}

    public static Model read(Path file) {
        String name = file.toString();
        String lowerCase = name.toLowerCase(Locale.ROOT);
        if (lowerCase.endsWith(".mzn") || lowerCase.endsWith(".dzn")) {
            throw new InputException(name + ": this is a MiniZinc file, not FlatZinc; " + SyntaxErrors.COMPILE_FIRST);
        }
        if (lowerCase.endsWith(".json")) {
            throw new InputException(name + ": JSON is not supported; give the model in FlatZinc's text form");
        }
        // A FileInputStream spares the start of each run the classes and libraries of java.nio.channels.
        boolean onDisk = file.getFileSystem() == FileSystems.getDefault();
        try (InputStream in = onDisk ? new FileInputStream(name) : Files.newInputStream(file)) {
            return read(name, in);
        } catch (FileNotFoundException e) {
            File unread = file.toFile();
            String reason = unread.isDirectory()
                    ? "this is a folder, not a FlatZinc file"
                    : unread.exists() ? "permission denied" : "no such file";
            throw new InputException(name + ": " + reason, e);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    /** Reads to the end of the stream and leaves it open. The name is for messages. */
    public static Model read(String name, InputStream in) {
        try {
            return parse(name, TextDecoder.open(in));
        } catch (IOException e) {
            throw unreadable(name, e);
        } catch (UncheckedIOException e) {
            throw unreadable(name, e.getCause() == null ? e : e.getCause());
        }
    }

    public static Model parse(String name, String text) {
        return parse(name, new StringReader(text));
    }

    private static Model parse(String name, Reader text) {
        ModelBuilder builder = new ModelBuilder(name);
        FlatZincParser parser = new FlatZincParser(new TokenLookahead(new Scanner(name, text)));
        parser.builder = builder;
        parser.setBuildParseTree(false);
        parser.setErrorHandler(new SyntaxErrors(builder));
        parser.model();
        return builder.build();
    }

    private static InputException unreadable(String name, Exception cause) {
        return new InputException(name + ": cannot be read: " + cause.getMessage(), cause);
    }
}
