package org.javacat.tools.bench;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.io.FilenameUtils;
import org.javacat.base.InputException;
import org.javacat.tools.minizinc.ModelFiles;
import org.javacat.tools.minizinc.TextFiles;

/** Finds the instances of a suite: a CSV file, a folder with {@code suite.csv}, a folder of models, or one model. */
public final class Suite {
    private static final Pattern INCLUDE = Pattern.compile("(?m)^[^%\\n]*?\\binclude\\s*\"([^\"\\n]+)\"");

    private Suite() {}

    public static List<Instance> read(Path suite) throws IOException {
        List<Instance> instances;
        if (Files.isDirectory(suite)) {
            Path listing = suite.resolve("suite.csv");
            try (DirectoryStream<Path> files = Files.newDirectoryStream(suite, "[sS][uU][iI][tT][eE].[cC][sS][vV]")) {
                for (Path file : files) {
                    listing = Files.exists(listing) ? listing : file;
                }
            }
            instances = Files.exists(listing) ? SuiteCsv.read(listing) : scan(suite.toRealPath());
        } else if (LooseFiles.isModelOrData(suite.toString())) {
            instances = LooseFiles.read(List.of(suite));
        } else {
            instances = SuiteCsv.read(suite);
        }
        if (instances.isEmpty()) {
            throw new InputException("found no instance in " + suite);
        }
        return instances;
    }

    private static List<Instance> scan(Path root) throws IOException {
        List<Path> models = models(root);
        List<Path> dataFiles = ModelFiles.under(root, ".dzn", ".json").stream()
                .filter(file -> !isCampaignOutput(file, root))
                .toList();
        List<List<Path>> owners =
                dataFiles.stream().map(data -> owners(data, models)).toList();
        List<Instance> instances = new ArrayList<>();
        for (Path model : models) {
            String problem =
                    FilenameUtils.removeExtension(root.relativize(model).toString());
            int before = instances.size();
            for (int i = 0; i < dataFiles.size(); i++) {
                Path data = dataFiles.get(i);
                if (owners.get(i).contains(model)) {
                    String name = problem + "/" + model.resolveSibling("").relativize(data);
                    instances.add(Instance.of(name, problem, List.of(model, data), null, Instance.Known.NOTHING));
                }
            }
            if (instances.size() == before) {
                instances.add(Instance.of(problem, problem, List.of(model), null, Instance.Known.NOTHING));
            }
        }
        return instances;
    }

    /** The {@code .mzn} files, less solution checkers and those that another one includes. */
    private static List<Path> models(Path root) throws IOException {
        List<Path> all = ModelFiles.under(root, ".mzn");
        Set<String> included = new HashSet<>();
        for (Path file : all) {
            INCLUDE.matcher(TextFiles.read(file))
                    .results()
                    .forEach(include ->
                            included.add(FilenameUtils.normalize(file.resolveSibling("") + "/" + include.group(1))));
        }
        return all.stream()
                .filter(file ->
                        !included.contains(file.toString()) && !ModelFiles.hasSuffix(file.toString(), ".mzc.mzn"))
                .toList();
    }

    /** Among the models in the nearest folder at or above the data: the one it is named after, or else all. */
    private static List<Path> owners(Path data, List<Path> models) {
        for (Path folder = data.getParent(); folder != null; folder = folder.getParent()) {
            Path here = folder;
            List<Path> nearest = models.stream()
                    .filter(model -> here.equals(model.getParent()))
                    .toList();
            if (!nearest.isEmpty()) {
                Optional<Path> namesake = nearest.stream()
                        .filter(model -> isNamedAfter(data, model) || isNamedAfter(here.relativize(data), model))
                        .max(Comparator.comparingInt(model -> model.toString().length()));
                return namesake.map(List::of).orElse(nearest);
            }
        }
        return List.of();
    }

    private static boolean isNamedAfter(Path data, Path model) {
        String start = (data.isAbsolute() ? data.getFileName() : data).toString();
        return start.matches("(?s)" + Pattern.quote(FilenameUtils.getBaseName(model.toString())) + "\\P{L}.*");
    }

    /** Results kept inside a suite's folder are JSON too, but they are not data. */
    static boolean isCampaignOutput(Path file, Path root) {
        for (Path folder = file.getParent(); folder != null && folder.startsWith(root); folder = folder.getParent()) {
            boolean own = file.equals(folder.resolve(Store.CAMPAIGN))
                    || file.startsWith(folder.resolve(Store.RUNS))
                    || file.startsWith(folder.resolve(Store.SLURM));
            if (own && Files.exists(folder.resolve(Store.CAMPAIGN))) {
                return true;
            }
        }
        return false;
    }
}
