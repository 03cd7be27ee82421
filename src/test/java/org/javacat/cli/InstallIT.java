package org.javacat.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.javacat.cli.FznProcess.Ended;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstallIT {
    private static final Path CHECKOUT = Path.of("").toAbsolutePath();
    private static final String RELEASE = "javacat-" + System.getProperty("javacat.version");
    private static final List<String> ANSWER = List.of("[0, 1, 0]", "----------", "==========");

    private Path folder;
    private Path home;
    private FznProcess user;

    @BeforeEach
    void becomeANewUser(@TempDir Path temporary) throws IOException {
        folder = Files.createDirectory(temporary.toRealPath().resolve("my work"));
        home = Files.createDirectory(folder.resolve("my home"));
        user = new FznProcess(folder).with("HOME", home).with("MZN_SOLVER_PATH", "");
        Files.writeString(folder.resolve("my model.mzn"), """
                include "catalog.mzn";
                array[1..3] of var 0..1: x;
                constraint peak(x) = 1;
                solve satisfy;
                output [show(x)];
                """);
    }

    @Test
    void theArchiveRegistersItselfWithOneCommand() throws Exception {
        Path stale = home.resolve(".local/share/minizinc/javacat/stale.mzn");
        Files.createDirectories(stale.getParent());
        Files.createFile(stale);
        user.run(unpack().resolve("install")).succeeded();
        PathUtils.deleteDirectory(folder.resolve(RELEASE));

        assertFalse(Files.exists(stale));
        assertSolves("--solver", "javacat");
        assertSolves("--solver", "javacat-decomposed");
        String library = user.run(home.resolve(".local/bin/javacat"), "libdir").out();
        assertSolves("--solver", "gecode", "-G", "std", "-I", library.strip());

        Ended started = user.with("JAVACAT_JAVA_OPTS", "-XX:MaxRAM=128g -Xshare:on -Xlog:class+load:stderr")
                .run(home.resolve(".local/bin/fzn-javacat"), "--version");
        assertTrue(started.err().contains("org.javacat.cli.FznMain source: shared objects file"), started.err());
    }

    @Test
    void theReadmesBenchmarkRunsInTheArchive() throws Exception {
        Path release = unpack();
        Matcher command =
                Pattern.compile("(?m)^javacat bench (\\S+) ").matcher(Files.readString(release.resolve("README.md")));
        assertTrue(command.find());
        Path suite = release.resolve(command.group(1));
        assertTrue(PathUtils.directoryAndFileContentEquals(CHECKOUT.resolve("bench"), suite));
        // The whole suite takes minutes, so only its first instance stays.
        Path list = suite.resolve("suite.csv");
        Files.write(list, Files.readAllLines(list).subList(0, 2));
        new FznProcess(release)
                .with("HOME", home)
                .with("MZN_SOLVER_PATH", "")
                .run(
                        release.resolve("bin/javacat"),
                        "bench",
                        command.group(1),
                        "--solver",
                        "javacat -f",
                        "--time-limit",
                        "20",
                        "--out",
                        "results")
                .succeeded();
        assertTrue(Files.exists(release.resolve("results/report.html")));
    }

    @Test
    void everyBundledLibraryComesWithItsLicence() throws Exception {
        Path release = unpack();
        String overview = Files.readString(release.resolve("THIRD-PARTY-NOTICES.md"));
        List<String> jars;
        try (Stream<Path> files = Files.list(release.resolve("lib/javacat"))) {
            jars = files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".jar") && !name.equals("javacat.jar"))
                    .toList();
        }
        assertFalse(jars.isEmpty());
        for (String jar : jars) {
            StringBuilder text = new StringBuilder();
            try (Stream<Path> files = Files.list(release.resolve("lib/javacat/licenses/" + jar.replace(".jar", "")))) {
                for (Path file : files.toList()) {
                    text.append(Files.readString(file));
                }
            }
            assertTrue(overview.contains("`" + jar + "`"), jar);
            assertTrue(text.indexOf("Redistribution") >= 0, jar + " lacks the terms of its licence");
            assertTrue(
                    Pattern.compile("Copyright (\\(c\\) )?(\\d{4}|The )")
                            .matcher(text)
                            .find(),
                    jar + " lacks its notice");
        }
    }

    @Test
    void aPrefixIsRelocatableAndLeavesTheHomeFolderAlone() throws Exception {
        user.run(unpack().resolve("install"), "--prefix", "it's \"here\" $now").succeeded();
        assertTrue(PathUtils.isEmptyDirectory(home));
        Path moved = Files.move(folder.resolve("it's \"here\" $now"), folder.resolve("moved here"));
        user.with("MZN_SOLVER_PATH", moved.resolve("share/minizinc/solvers"));
        assertSolves("--solver", "javacat");
    }

    @Test
    void quickstartOutlivesItsClone() throws Exception {
        // A repository of the working tree, so that the test also sees changes that are not committed.
        Path origin = Files.createDirectory(folder.resolve("origin"));
        for (String part : List.of("pom.xml", ".mvn", "bin", "examples", "grammar", "mznlib", "packaging", "src")) {
            user.run("cp", "-R", CHECKOUT.resolve(part), origin).succeeded();
        }
        user.run("sh", "-ec", """
                        cd origin && git init -q && git add -A
                        git -c user.name=test -c user.email=test@example.invalid commit -qm Test
                        git clone -q "file://$PWD" "../my clone"
                        """).succeeded();

        Ended example = user.run(folder.resolve("my clone/bin/quickstart")).succeeded();
        assertTrue(example.lines().contains("----------"), example.out());
        PathUtils.deleteDirectory(folder.resolve("my clone"));
        assertSolves("--solver", "javacat");
    }

    @Test
    void launchersWorkThroughLinks() throws Exception {
        Path first = Files.createSymbolicLink(home.resolve("first link"), FznProcess.SOLVER);
        Path second = Files.createSymbolicLink(folder.resolve("second link"), folder.relativize(first));
        assertEquals(
                List.of(RELEASE.replace("javacat-", "javacat ")),
                user.run(second, "--version").lines());
    }

    @Test
    void launchersSayWhenJavaIsMissingOrOld() throws Exception {
        Path java = Files.createDirectories(folder.resolve("old/bin")).resolve("java");
        user.with("JAVA_HOME", "").with("PATH", java.getParent());
        Ended missing = user.run(FznProcess.SOLVER, "--version");
        assertEquals(2, missing.exit());
        assertTrue(missing.err().startsWith("javacat: needs Java 17 or later, and found none."), missing.err());

        Files.writeString(java, "#!/bin/sh\nexit 1\n");
        assertTrue(java.toFile().setExecutable(true));
        Files.writeString(folder.resolve("old/release"), "JAVA_VERSION=\"11.0.2\"\n");
        Ended old = user.run(FznProcess.SOLVER, "--version");
        assertTrue(old.err().startsWith("javacat: needs Java 17 or later, and found 11.0.2."), old.err());
    }

    @Test
    void scriptsSayWhatToInstallWhereTheyCannot() throws Exception {
        Path tools = Files.createDirectory(folder.resolve("tools"));
        user.run("sh", "-c", "ln -s \"$(command -v dirname)\" \"$(command -v sed)\" tools")
                .succeeded();
        Ended ended = user.with("JAVA_HOME", "").with("PATH", tools).run(CHECKOUT.resolve("bin/quickstart"));
        assertEquals(2, ended.exit());
        assertTrue(ended.err().contains("apt-get install default-jdk-headless maven minizinc"), ended.err());
    }

    @Test
    void scriptsAskThePackageManagerOnlyForWhatIsMissing() throws Exception {
        String script = """
                . "$0"
                as_root() { echo "$*"; case $* in *install*) absent_tool() { :; } ;; esac; }
                mkdir tools && touch tools/apt-get && chmod +x tools/apt-get && PATH=$PWD/tools:$PATH
                require sh absent_tool maven
                """;
        Ended ended = user.run("sh", "-ec", script, CHECKOUT.resolve("packaging/prerequisites.sh"));
        assertTrue(ended.succeeded().err().endsWith(" install absent_tool\n"), ended.err());
    }

    private Path unpack() throws Exception {
        user.run("tar", "xzf", FznProcess.DIST.resolveSibling(RELEASE + ".tar.gz"))
                .succeeded();
        return folder.resolve(RELEASE);
    }

    private void assertSolves(String... solver) throws Exception {
        Object[] command = Stream.concat(Stream.of("minizinc", "-a", "my model.mzn"), Stream.of(solver))
                .toArray();
        assertEquals(ANSWER, user.run(command).succeeded().lines());
    }
}
