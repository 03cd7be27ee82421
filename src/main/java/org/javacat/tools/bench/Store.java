package org.javacat.tools.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.javacat.base.InputException;
import org.javacat.tools.minizinc.TextFiles;

/** A campaign's folder. Each run is a file of its own, written atomically, so many machines can fill one folder. */
public record Store(Path folder) {
    static final String CAMPAIGN = "campaign.json";
    static final String RUNS = "runs";
    static final String SLURM = "slurm";

    static final JsonMapper JSON = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .annotationIntrospector(new RequiredFields())
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    private static final int LONGEST_NAME = 80;

    /** Every field must be there, but for those that are written only when they have a value. */
    private static final class RequiredFields extends JacksonAnnotationIntrospector {
        private static final long serialVersionUID = 1;

        @Override
        public Boolean hasRequiredMarker(AnnotatedMember field) {
            return !field.hasAnnotation(JsonInclude.class);
        }
    }

    /** Keeps other commands out of the folder until closed. The system frees the lock of a killed process. */
    public Closeable lock() throws IOException {
        FileChannel channel;
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            channel = FileChannel.open(folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw TextFiles.cannotWrite(folder, e);
        }
        try {
            if (channel.tryLock() != null) {
                return channel;
            }
        } catch (IOException someClusterFileSystemsHaveNoLocks) {
            return channel;
        }
        channel.close();
        throw new InputException("another javacat bench is running in " + folder);
    }

    /** Starts the campaign, or adds it to the one that the folder holds. With {@code underWay}, runs may be about to
     * land, so the campaign must fit even if none has yet. */
    public void begin(Campaign wanted, boolean underWay) throws IOException {
        Campaign whole = wanted;
        if (Files.exists(folder.resolve(CAMPAIGN))) {
            Campaign earlier = campaign();
            List<Campaign.Key> made =
                    earlier.keys().stream().filter(key -> underWay || has(key)).toList();
            whole = earlier.extendedBy(wanted, made);
        } else if (Files.exists(folder.resolve(RUNS))) {
            throw new InputException(
                    folder + " has " + RUNS + "/ but no " + CAMPAIGN + "; choose another --out folder");
        }
        write(folder.resolve(CAMPAIGN), whole);
    }

    public Campaign campaign() throws IOException {
        Path file = folder.resolve(CAMPAIGN);
        if (!Files.exists(file)) {
            throw new InputException(folder + " holds no benchmark results: there is no " + CAMPAIGN);
        }
        int format = read(file, JsonNode.class).path("format").asInt();
        if (format > Campaign.FORMAT) {
            throw new InputException(file + " has format " + format + ", and this javacat reads up to "
                    + Campaign.FORMAT + "; upgrade javacat");
        }
        return read(file, Campaign.class);
    }

    /** Whether the folder's campaign already has this solver. */
    public boolean knows(Campaign.Entrant entrant) throws IOException {
        return Files.exists(folder.resolve(CAMPAIGN)) && campaign().solvers().contains(entrant);
    }

    /** The runs that are recorded, in the campaign's order. */
    List<RunRecord> runs(Campaign campaign) throws IOException {
        List<RunRecord> runs = new ArrayList<>();
        for (Campaign.Key key : campaign.keys()) {
            if (has(key)) {
                runs.add(run(key));
            }
        }
        return runs;
    }

    public boolean has(Campaign.Key key) {
        return Files.exists(file(key));
    }

    public RunRecord run(Campaign.Key key) throws IOException {
        return read(file(key), RunRecord.class);
    }

    /** Forgets those of the runs that hung, crashed or did not compile. */
    public void dropFaults(List<Campaign.Key> keys) throws IOException {
        for (Campaign.Key key : keys) {
            if (has(key) && run(key).ending().isFault()) {
                Files.delete(file(key));
            }
        }
    }

    void save(RunRecord run) throws IOException {
        write(file(run.key()), run);
    }

    static void write(Path file, Object value) throws IOException {
        TextFiles.writeAtomically(file, JSON.writerWithDefaultPrettyPrinter().writeValueAsString(value) + "\n");
    }

    static <T> T read(Path file, Class<T> type) throws IOException {
        String problem = "it is empty";
        try {
            T value = JSON.readValue(TextFiles.read(file), type);
            if (value != null) {
                return value;
            }
        } catch (JsonProcessingException e) {
            problem = e.getOriginalMessage().lines().findFirst().orElse("");
        }
        throw new InputException(
                file + " is damaged (" + problem + "); restore it, or delete it to have it made again");
    }

    /** The readable part is for people; the fingerprint keeps apart names that it blurs. */
    private Path file(Campaign.Key key) {
        String readable = (key.instance() + "-" + key.solver())
                .replaceAll("[^A-Za-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        String fingerprint = TextFiles.fingerprint((key.instance() + "\0" + key.solver()).getBytes(UTF_8));
        return folder.resolve(RUNS)
                .resolve(readable.substring(0, Math.min(readable.length(), LONGEST_NAME)) + "_" + key.seed() + "_"
                        + fingerprint + ".json");
    }
}
