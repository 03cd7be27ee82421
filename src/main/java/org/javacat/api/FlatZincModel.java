package org.javacat.api;

import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.javacat.base.InputException;
import org.javacat.flatzinc.FlatZincReader;
import org.javacat.flatzinc.Model;
import org.javacat.flatzinc.Output;
import org.javacat.flatzinc.Solve;
import org.javacat.fraction.ScaledModel;

/** A FlatZinc model. It is immutable, so any number of solvers may share it. Bad input is a {@link ModelException}. */
public final class FlatZincModel {
    final Model model;
    final ScaledModel scaled;
    private final Map<String, Output> outputs = new LinkedHashMap<>();

    private FlatZincModel(Model model) {
        this.model = model;
        scaled = ScaledModel.of(model);
        for (Output output : model.outputs()) {
            outputs.put(output.name(), output);
        }
    }

    public static FlatZincModel read(Path file) {
        try {
            return new FlatZincModel(FlatZincReader.read(file));
        } catch (InputException e) {
            throw new ModelException(e);
        }
    }

    /** Reads the stream to its end and leaves it open. The name stands for it in messages. */
    public static FlatZincModel read(String name, InputStream in) {
        try {
            return new FlatZincModel(FlatZincReader.read(name, in));
        } catch (InputException e) {
            throw new ModelException(e);
        }
    }

    /** The name stands for the text in messages. */
    public static FlatZincModel parse(String name, String text) {
        try {
            return new FlatZincModel(FlatZincReader.parse(name, text));
        } catch (InputException e) {
            throw new ModelException(e);
        }
    }

    public boolean hasObjective() {
        return model.solve().goal() != Solve.Goal.SATISFY;
    }

    /** If so, {@link Solution#floatObjective()} and {@link Result#floatObjectiveBound()} give its values. */
    public boolean hasFloatObjective() {
        return scaled.hasFloatObjective();
    }

    /** The variables and arrays that a {@link Solution} holds: those with an output annotation. */
    public List<String> outputNames() {
        return List.copyOf(outputs.keySet());
    }

    /** What a value of the scaled objective stands for: a {@code Long}, or a {@code BigDecimal} for a float. */
    Number objective(long scaledValue) {
        if (hasFloatObjective()) {
            return BigDecimal.valueOf(scaled.objective(scaledValue));
        }
        return scaledValue;
    }

    Output output(String name) {
        Output output = outputs.get(name);
        if (output == null) {
            throw new IllegalArgumentException("'" + name + "' is not an output of " + model.source());
        }
        return output;
    }
}
