package org.javacat.tools.bench;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.javacat.base.InputException;
import org.javacat.tools.minizinc.ModelFiles;
import org.javacat.tools.minizinc.ModelText;
import org.javacat.tools.minizinc.TextFiles;

/** Makes instances of the models and data files on a command line. What they hold says which belong together. */
public final class LooseFiles {
    private LooseFiles() {}

    public static boolean isModelOrData(String name) {
        return ModelFiles.hasSuffix(name, ".mzn", ".dzn", ".json");
    }

    public static List<Instance> read(List<Path> paths) throws IOException {
        List<Path> models = new ArrayList<>();
        List<Path> parts = new ArrayList<>();
        List<Path> data = new ArrayList<>();
        for (Path path : paths.stream().distinct().toList()) {
            if (Files.isDirectory(path) && isModelOrData(paths.get(0).toString())) {
                data.addAll(dataIn(path));
            } else if (!isModelOrData(path.toString())) {
                throw new InputException(path + " is a whole suite, so no other file can be named beside it");
            } else if (!ModelFiles.hasSuffix(path.toString(), ".mzn")) {
                data.add(path);
            } else {
                (new ModelText(TextFiles.read(path)).hasSolveItem() ? models : parts).add(path);
            }
        }
        if (models.isEmpty() && parts.isEmpty()) {
            throw new InputException(
                    paths.get(0) + " is data; name its model too, as in: javacat bench model.mzn data.dzn");
        }
        if (models.isEmpty()) {
            models.addAll(parts);
            parts.clear();
        }
        List<List<Path>> dataSets = dataSets(data);
        List<Instance> instances = new ArrayList<>();
        for (Path model : models) {
            String problem = FilenameUtils.removeExtension(shortName(model, models));
            for (List<Path> files : dataSets) {
                String name = files.isEmpty()
                        ? problem
                        : files.stream()
                                .map(file -> shortName(file, data))
                                .collect(Collectors.joining("+", problem + "/", ""));
                List<Path> all = Stream.of(List.of(model), parts, files)
                        .flatMap(List::stream)
                        .toList();
                instances.add(Instance.of(name, problem, all, null, Instance.Known.NOTHING));
            }
        }
        return instances;
    }

    private static List<Path> dataIn(Path folder) throws IOException {
        List<Path> files = ModelFiles.under(folder, ".dzn", ".json").stream()
                .filter(file -> !Suite.isCampaignOutput(file, folder))
                .toList();
        if (files.isEmpty()) {
            throw new InputException("found no .dzn or .json file in " + folder);
        }
        return files;
    }

    /** Files that assign the same name are alternatives. Every other file goes with each of them. */
    private static List<List<Path>> dataSets(List<Path> data) throws IOException {
        Map<Path, Set<String>> names = new LinkedHashMap<>();
        Map<String, Integer> uses = new HashMap<>();
        for (Path file : data) {
            Set<String> own = names(file);
            if (names.put(file, own) == null) {
                own.forEach(name -> uses.merge(name, 1, Integer::sum));
            }
        }
        List<Path> alternatives = new ArrayList<>();
        List<Path> shared = new ArrayList<>();
        names.forEach((file, own) ->
                (own.stream().anyMatch(name -> uses.getOrDefault(name, 0) > 1) ? alternatives : shared).add(file));
        return alternatives.isEmpty()
                ? List.of(shared)
                : alternatives.stream()
                        .map(file ->
                                Stream.concat(shared.stream(), Stream.of(file)).toList())
                        .toList();
    }

    private static Set<String> names(Path file) throws IOException {
        String text = TextFiles.read(file);
        if (!ModelFiles.hasSuffix(file.toString(), ".json")) {
            return Set.copyOf(new ModelText(text).assignments().keySet());
        }
        Set<String> names = new HashSet<>();
        try {
            Store.JSON.readTree(text).fieldNames().forEachRemaining(names::add);
        } catch (JsonProcessingException e) {
            throw new InputException(file + " is not valid JSON: " + e.getOriginalMessage(), e);
        }
        return names;
    }

    /** The file's name, or its path where another file has that name too. */
    private static String shortName(Path file, List<Path> others) {
        String name = String.valueOf(file.getFileName());
        return others.stream().anyMatch(other -> !other.equals(file) && other.endsWith(name)) ? file.toString() : name;
    }
}
