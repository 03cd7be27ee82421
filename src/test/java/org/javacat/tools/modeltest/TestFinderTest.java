package org.javacat.tools.modeltest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.javacat.base.InputException;
import org.javacat.tools.minizinc.Workbench;
import org.javacat.tools.modeltest.TestResult.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class TestFinderTest {
    @TempDir
    private Path folder;

    private List<ModelTest> find(String text) throws IOException {
        return TestFinder.find(List.of(Files.writeString(folder.resolve("model.mzn"), text)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "% expect solutoins: 3",
                "% Expect solutoins: 3",
                "% expect solutions 3",
                "% expect solutions:",
                "% expect solutions: three",
                "% expect solutions: -1",
                "% expect objective: 1,000",
                "% expect satisfiable: no",
                "% expect unsat",
                "% expect",
                "% expcet solutions: 3",
                "% expected unsatisfiable",
                "% expect solution: x",
                "% expect solution: ;",
                "% expect (absent.dzn) satisfiable",
                "% expect (small) satisfiable",
                "% expect time limit: 0",
                "% expect time limit: 5",
                "/***\n!Test\nexpcted: !Result {}\n***/",
                "/***\n!Tset\nexpected: !Result {}\n***/",
                "/***\n!Test\nexpected: !Result {staus: SATISFIED, solution: {}}\n***/",
                "/***\n!Test\nexpected: []\n***/",
                "/***\n!Test\nexpected: [\n***/",
                "/***\n!Test\nexpected: !Result {solution: {x: &a [*a]}}\n***/",
                "/***\n!Test\nexpected: !Result {solution: {x: !Range 5}}\n***/",
            })
    void aHeaderWithAMistakeIsAFailingTest(String header) throws IOException {
        List<ModelTest> tests = find(header + "\nvar 1..3: x;");
        assertEquals(1, tests.size());
        assertInstanceOf(ModelTest.Malformed.class, tests.get(0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "% expect solutions: 3",
                "%expect   solutions :3  ",
                "\t%% Expect Solutions: 3 % one for each value",
                "\ufeff% expect\u00a0solutions: 3\r\n",
                "var 1..3: x; % expect solutions: 3",
                "% Expect this to be quick.\n% except on Sundays\n/***** a banner *****/\n% expect solutions: 3",
                "string: s = \"% expect nonsense\";\n% expect solutions: 3",
            })
    void ordinarySpellingsAreRead(String text) throws IOException {
        List<ModelTest> tests = find(text);
        assertEquals(1, tests.size());
        assertEquals(
                "solutions: 3", ((ModelTest.Solve) tests.get(0)).expectation().describe());
    }

    @Test
    void aLegacyCodePageDoesNotHideATest() throws IOException {
        Path model = folder.resolve("model.mzn");
        Files.writeString(model, "% caf\u00e9\n% expect satisfiable", StandardCharsets.ISO_8859_1);
        assertInstanceOf(ModelTest.Solve.class, TestFinder.find(List.of(model)).get(0));
    }

    @Test
    void eachDataHasItsOwnTestAndLimit() throws IOException {
        Files.writeString(folder.resolve("big one.dzn"), "");
        List<ModelTest> tests = find("""
                % expect time limit: 5
                % expect (n = 1) satisfiable
                % expect (big one.dzn) objective: 3
                % expect (big one.dzn) time limit: 1.5 s
                % expect (n = 1) solutions: 2
                """);
        assertEquals(
                List.of("n = 1", "big one.dzn"),
                tests.stream().map(ModelTest::variant).toList());
        assertEquals(
                List.of(Duration.ofSeconds(5), Duration.ofMillis(1500)),
                tests.stream().map(test -> ((ModelTest.Solve) test).timeLimit()).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"solvers: []", "solvers: [cbc]", "type: compile", "markers: [skip]"})
    void specTestsThatAreNotForUsAreSkipped(String line) throws IOException {
        List<ModelTest> tests =
                find("/***\n--- !Test\n" + line + "\nexpected: !Result {}\n--- !Test\nexpected: !Result {}\n***/");
        assertEquals(
                List.of(ModelTest.Skipped.class, ModelTest.Solve.class),
                tests.stream().map(Object::getClass).toList());
    }

    @Test
    void foldersAreSearchedOnceAndAPathWithoutTestsIsAnError() throws IOException {
        Workbench bench = new Workbench(folder);
        Path test = bench.write("deep/er/test.mzn", "% expect satisfiable");
        Path part = bench.write("part.mzn", "int: n;");
        bench.write(".hidden/test.mzn", "% expect satisfiable");
        assertEquals(
                List.of(test),
                TestFinder.find(List.of(folder, test)).stream()
                        .map(ModelTest::model)
                        .toList());
        assertThrows(InputException.class, () -> TestFinder.find(List.of(test, part)));
    }

    @Test
    void namesAndMessagesStayTextInXml() throws Exception {
        ModelTest test = new ModelTest.Skipped(Path.of("a<b>&\"c\".mzn"), "]]>", "");
        Path file = folder.resolve("new/junit.xml");
        JUnitXml.write(
                List.of(
                        new TestResult(test, Verdict.FAILED, "</failure>", "bell\u0007 ]]> <x>", 1.5),
                        new TestResult(test, Verdict.SKIPPED, "off", "", 0),
                        new TestResult(test, Verdict.PASSED, "", "", 0.25)),
                file);
        Element suite = (Element) DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getElementsByTagName("testsuite")
                .item(0);
        assertEquals(
                List.of("3", "1", "1", "1.750"),
                List.of("tests", "failures", "skipped", "time").stream()
                        .map(suite::getAttribute)
                        .toList());
        Element failure = (Element) suite.getElementsByTagName("failure").item(0);
        assertEquals(test.name(), ((Element) failure.getParentNode()).getAttribute("name"));
        assertEquals("</failure>", failure.getAttribute("message"));
        assertEquals("bell\ufffd ]]> <x>", failure.getTextContent());
    }
}
