package org.javacat.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.javacat.base.InputException;
import org.javacat.base.Technique;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FznArgumentsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "-f -s -n 5 -p 2 -r -7 -t 100 m.fzn",
                "m.fzn -fsn5 -p2 -r-7 -t100",
                "--free-search --statistics --num-solutions=5 --parallel 2 --random-seed=-7 --time-limit 100 -- m.fzn"
            })
    void takesEverySpelling(String line) {
        FznArguments given = new FznArguments(line.split(" ", -1));
        assertEquals(List.of(true, true, false), List.of(given.free, given.statistics, given.all));
        assertEquals(
                List.of(5L, 2L, -7L, 100L),
                List.of(given.solutionLimit, (long) given.threads, given.seed, given.timeLimitMillis));
        assertEquals("m.fzn", given.file());
    }

    @Test
    void listsOfTechniquesAddUp() {
        FznArguments given =
                new FznArguments("--without", "cores, local-search", "--force=", "--without=sharing", "--force=cuts");
        assertEquals(Set.of(Technique.CORES, Technique.LOCAL_SEARCH, Technique.SHARING), given.off);
        assertEquals(Set.of(Technique.CUTS), given.forced);
    }

    @Test
    void anUnknownTechniqueIsAnsweredWithTheKnownOnes() {
        String message = assertThrows(InputException.class, () -> new FznArguments("--force", "cores,luck"))
                .getMessage();
        assertEquals("--force: 'luck' is no technique; choose from " + Technique.labels(), message);
    }

    @Test
    void theManualListsEveryTechnique() throws IOException {
        String manual = Files.readString(Path.of("docs/solver.md"));
        for (Technique technique : Technique.values()) {
            assertTrue(manual.contains("\n| `" + technique.label() + "` |"), technique::label);
        }
    }

    @Test
    void takesAnUnsignedSeed() {
        assertEquals(-1, new FznArguments("-r", "18446744073709551615").seed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -a             | no FlatZinc file was given
            a.fzn b.fzn    | one model at a time, but got both 'a.fzn' and 'b.fzn'
            -x a.fzn       | unknown flag -x
            --fast a.fzn   | unknown flag --fast
            --verbose=1    | --verbose takes no value
            a.fzn -n       | -n needs a whole number
            -t 1.5 a.fzn   | -t needs a whole number, not '1.5'
            -p -1 a.fzn    | -p needs a number from 0 to 1024, not -1
            --force cuts --without cuts | 'cuts' is given to both --without and --force
            """)
    void refusesBadFlags(String line, String message) {
        assertEquals(
                message,
                assertThrows(InputException.class, () -> new FznArguments(line.split(" ", -1)).file())
                        .getMessage());
    }

    @Test
    void oneTechniqueOrRestartIsNamedOrRefused() {
        assertEquals(Set.of(Technique.LOCAL_SEARCH), new FznArguments("--no-local-search").off);
        for (String bad : List.of(
                "--no-luck",
                "--restart=often",
                "--restart-base=0.5",
                "--restart-base=x",
                "--restart-scale=0",
                "--memory=1g")) {
            String message = assertThrows(InputException.class, () -> new FznArguments(bad))
                    .getMessage();
            assertTrue(String.valueOf(message).startsWith(bad.replaceFirst("=.*", "")), message);
        }
    }

    @Test
    void onlyMiniZincsOwnNumberOfSolutionsCounts() {
        assertEquals(2, ParentMiniZinc.solutionLimit("/usr/bin/minizinc", "-n", "2", "-n-i", "m.mzn"));
        assertEquals(30, ParentMiniZinc.solutionLimit("minizinc", "--num-solutions", "2", "-n30"));
        assertEquals(0, ParentMiniZinc.solutionLimit("minizinc", "-n-o", "2", "-n"));
        assertEquals(0, ParentMiniZinc.solutionLimit("/minizinc/xargs", "-n", "2"));
    }
}
