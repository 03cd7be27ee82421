package org.javacat.tools.modeltest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.javacat.base.InputException;
import org.javacat.tools.minizinc.ModelFiles;
import org.javacat.tools.minizinc.TextFiles;

/** Finds the tests in model files and in the folders that hold them. */
public final class TestFinder {
    private TestFinder() {}

    /** Never returns an empty list. In a folder, a model that expects nothing is taken to be a part of others. */
    public static List<ModelTest> find(List<Path> paths) throws IOException {
        List<ModelTest> tests = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        for (Path path : paths) {
            boolean folder = Files.isDirectory(path);
            boolean found = false;
            for (Path model : folder ? ModelFiles.under(path, ".mzn") : List.of(path)) {
                String text = TextFiles.read(model);
                List<ModelTest> own = new ArrayList<>(SpecHeader.read(model, text));
                own.addAll(ExpectComments.read(model, text));
                found |= !own.isEmpty();
                if (seen.add(model.toRealPath())) {
                    tests.addAll(own);
                }
            }
            if (!found) {
                throw new InputException("found no test in " + path
                        + "; a test is a .mzn file with a comment such as '% expect solutions: 3'");
            }
        }
        return tests;
    }
}
