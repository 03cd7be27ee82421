package org.javacat.tools.modeltest;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.javacat.base.Spelling;

/**
 * Tells a comment that was meant as an expectation from prose. It must open with a word like "expect", and go on to an
 * outcome that could be checked: a status, or something that has a value.
 */
final class NearMiss {
    static final String FORMS = "write '% expect' and one of: satisfiable, unsatisfiable, solutions: N, objective: N,"
            + " solution: NAME = VALUE, error: TEXT, time limit: SECONDS";

    private static final int MOST_TYPOS = 2;
    private static final List<String> KEYWORDS =
            List.of("solutions", "solution", "satisfiable", "unsatisfiable", "objective");

    private static final String NUMBER = "[+-]?\\d(?:[\\d.,]*\\d)?";
    private static final String IS = " ?(?:[:=<>~-]+ |[:=<>~]+|is |of |(?:to|should|must) be )? ?";
    /** Where a claim may stop. A noun after it would make it the start of a sentence. */
    private static final String END =
            "(?: ?(?:[^\\w ].*)?| (?:for|when|if|with|on|in|at|because|since|as|here|and|after)\\b.*)";

    private static final Pattern OPENING =
            form("\\P{L}*(?:(?:test|check|assert|javacat|ci|todo|note)\\b\\P{L}*)*(\\p{L}+)(.*)");
    private static final Pattern GLUED = form("^(\\P{L}*expect(?:ed)?)(?=solution|objective|unsat|sat|error)");
    private static final Pattern EMBEDDED = form(".*?(?:% ?|[\\s:;,.])(expect (?:\\(.+\\) ?)?(?:solutions|objective): ?"
            + NUMBER + ")|.*% ?(expect (?:\\(.+\\) ?)?(?:un)?satisfiable)");
    private static final Pattern DATA =
            form("(?:for |with |on )?(?:[(\\[{]((?:[^=]*?=.*?|.*?\\.(?:dzn|json)|\\w*))[)\\]}]"
                    + "(?=[ :]*(?:[\\w=]|$))|(\\S+\\.(?:dzn|json))\\b)[ :,=>-]*(.*)");
    private static final Pattern FILLER = form(
            "^(?:(?:an?|the|exactly|only|all|at least|at most|to|be|is|it|this|model"
                    + "|that|status|result|outcome|answer|find|have|(?:number|num|no\\.?|nr|count) ?of|num|n(?= sol))\\b[ :=_#]*)+");

    private static final Pattern UNSATISFIABLE = form(
            "(?:unsat|un-?satisfiab(?:le|ility)|unsatisfied|infeasible|not[ -]sat(?:isfiable)?|no solutions?)" + END);
    private static final Pattern SATISFIABLE = form("(?:sat|satisfiab(?:le|ility)|satisfied|feasible)" + END);
    private static final Pattern COUNT = form("(?:sols?|solutions?|count)(?:[ _-]?count)?" + IS + "(" + NUMBER + ")"
            + END + "|(\\d+) (?:\\w+ )?(?:sols?|solutions?)" + END);
    private static final Pattern OBJECTIVE =
            form("(?:(?:optimal|best|min|max)[ _-])?(?:obj|objectives?|opt|optimum|optimal"
                    + "|minimum|maximum)(?:[ _-]?value)?" + IS + "(" + NUMBER + ")" + END);
    private static final Pattern OTHER =
            form("(?:solutions?|objective|optimum|errors?|time[ _-]?limit|time-?out) ?[:=].*"
                    + "|(?:time[ _-]?limit|time-?out)" + IS + "\\d.*|(?:\\w+ )?error ?[\"'].*"
                    + "|(?:optimal )?solutions? [\\w\\[\\], ]+=.*|(?:one|two|three|unique|single) solutions?" + END
                    + "|(?:unbounded|optimal)\\W*|" + NUMBER + "\\W*");
    /** After "expected" these would describe a quantity of the model, as in "expected cost = 5". */
    private static final Pattern AFTER_THE_VERB = form("[\\w-]+ ?:.*|[\\w\\[\\],]+ ?==? ?[^=].*"
            + "|(?:solutions?|objective|optimum|failure|time[ _-]?limit)(?: [^ ]+)?\\W*"
            + "|(?:(?:type|compile|syntax) )?error\\b(?! (?:messages?|bars?|rates?|to|of)\\b).*");

    private NearMiss() {}

    /** How to spell the comment, if it is nearly an expectation. A heading may have its claim on the next line. */
    static Optional<String> advice(String comment, String nextLine) {
        String text = Normalizer.normalize(comment, Normalizer.Form.NFKC).replace('\u2212', '-');
        Matcher opening = OPENING.matcher(GLUED.matcher(text).replaceFirst("$1 "));
        if (opening.matches() && isLikeExpect(opening.group(1).toLowerCase(Locale.ROOT))) {
            String rest = opening.group(2).replaceFirst("^[\\s:=_,.>*`\\]\\p{Pd}]+", "");
            boolean isVerb = opening.group(1).matches("(?i)expects?");
            if (rest.isEmpty() && comment.equals("expect")) {
                return Optional.of(FORMS);
            }
            Optional<String> advice = claim(rest.isEmpty() ? nextLine.replaceFirst("^[\\s*-]+", "") : rest, isVerb);
            if (advice.isPresent()) {
                return advice;
            }
        }
        Matcher embedded = EMBEDDED.matcher(text);
        return embedded.matches()
                ? Optional.of("give it a comment of its own: '% " + either(embedded) + "'")
                : Optional.empty();
    }

    private static boolean isLikeExpect(String word) {
        return word.matches("expect(s|ed|ing|ations?)?|exp")
                || (!word.matches(
                                "exact|export(ed)?|expert|aspect|respect(ed)?|(in|su)spect(ed)?|e[jlr]ect(ed)?|effect")
                        && Math.min(Spelling.distance(word, "expect"), Spelling.distance(word, "expected"))
                                <= MOST_TYPOS);
    }

    private static Optional<String> claim(String text, boolean isVerb) {
        Matcher data = DATA.matcher(text);
        boolean hasData = data.matches();
        String bracket = hasData ? "(" + either(data).strip() + ") " : "";
        String words = FILLER.matcher(hasData ? data.group(3) : text.replaceFirst("^\\(", ""))
                .replaceFirst("");
        words = Pattern.compile("\\p{L}{6,}").matcher(words).replaceAll(NearMiss::corrected);
        Matcher count = COUNT.matcher(words);
        Matcher objective = OBJECTIVE.matcher(words);
        String claim;
        if (UNSATISFIABLE.matcher(words).matches()) {
            claim = "unsatisfiable";
        } else if (SATISFIABLE.matcher(words).matches()) {
            claim = "satisfiable";
        } else if (count.matches()) {
            claim = "solutions: " + either(count);
        } else if (objective.matches()) {
            claim = "objective: " + objective.group(1);
        } else {
            boolean looksLikeOne = OTHER.matcher(words).matches()
                    || (isVerb && AFTER_THE_VERB.matcher(words).matches())
                    || (isVerb && text.matches("(?i)[(\\[][^)]*(=|\\.dzn|\\.json).*"));
            return looksLikeOne ? Optional.of(FORMS) : Optional.empty();
        }
        return Optional.of("write '% expect " + bracket + claim + "'");
    }

    /** The keyword that is nearest to a misspelt word, or else the word. */
    private static String corrected(MatchResult match) {
        String word = match.group();
        int least = MOST_TYPOS + 1;
        for (String keyword : KEYWORDS) {
            int distance = Spelling.distance(match.group().toLowerCase(Locale.ROOT), keyword);
            if (distance < least && Character.toLowerCase(match.group().charAt(0)) == keyword.charAt(0)) {
                least = distance;
                word = keyword;
            }
        }
        return word;
    }

    private static String either(Matcher match) {
        return match.group(match.group(1) == null ? 2 : 1);
    }

    private static Pattern form(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    }
}
