package dev.gavel.engine.rulebook.dmn;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The part of FEEL that a rule may use. Every word and sign has to be on a list, so that whatever a later Drools adds
 * is refused too. It reads words only, and leaves grammar to Drools.
 */
final class Feel {
    /** Left out: the clock, regular expressions, whatever evaluates text or takes a function, and whatever can swell. */
    private static final List<String> FUNCTIONS = List.of(("abs,all,any,ceiling,contains,count,date,date and time,"
                    + "day of week,day of year,decimal,duration,ends with,even,floor,list contains,lower case,max,mean,"
                    + "median,min,modulo,month of year,not,odd,round down,round half down,round half up,round up,sqrt,"
                    + "starts with,string,string length,substring,substring after,substring before,sum,time,"
                    + "upper case,week of year,years and months duration")
            .split(",", -1));

    private static final List<String> CONSTANTS = List.of("true", "false", "null");
    private static final List<String> KEYWORDS = List.of("and", "or", "in", "between", "if", "then", "else");
    private static final Set<String> LOOPS = Set.of("for", "some", "every");
    private static final Set<String> CLOCKS = Set.of("now", "today");
    private static final Set<String> PATTERNS = Set.of("matches", "replace", "split");
    private static final Set<String> DEFINITIONS = Set.of("function", "external");
    private static final String NO_LOOPS = "A rule cannot loop";

    private static final int MOST_CHARACTERS = 32_000;
    private static final int MOST_OPERATORS = 100;
    private static final int DEEPEST = 8;

    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_ '/-]{0,99}");
    private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*+");
    private static final Pattern TEXT =
            Pattern.compile("@?\"(?:[^\"\\\\\\n\\r]++|\\\\[\"'\\\\nrt]|\\\\u\\p{XDigit}{4})*+\"");
    private static final Pattern NUMBER =
            Pattern.compile("(?:\\d++(?:\\.\\d++)?|\\.\\d++)(?:[eE][+-]?(\\d{1,2})(?!\\d))?");
    private static final Pattern POWER = Pattern.compile("\\*\\*\\s*(\\d{1,2})(?![\\w]|\\.\\d)");
    private static final Pattern RANGE_END = Pattern.compile("\\[\\s*(?:[,)\\]]|$)");
    private static final Pattern SIGN = Pattern.compile("\\.\\.(?!\\.)|[<>!]=|[<>=+-]|\\*(?![*/])|/(?![*/])");

    /**
     * What an expression mentions.
     *
     * @param names each use of a fact or a decision
     * @param size the characters or digits that it adds to the values it uses
     * @param power what it raises them to
     */
    record Reading(
            List<String> names,
            double size,
            double power,
            @Nullable String problem) {}

    private final List<String> names;
    private final Members members;
    private final Map<String, Reading> seen = new HashMap<>();

    Feel(Collection<String> names, Members members) {
        this.names = List.copyOf(names);
        this.members = members;
    }

    static Optional<String> nameProblem(String name) {
        String first = name.split("[^\\p{L}\\p{N}_]", 2)[0];
        boolean reserved = KEYWORDS.contains(first)
                || CONSTANTS.contains(first)
                || LOOPS.contains(first)
                || DEFINITIONS.contains(first);
        if (!NAME.matcher(name).matches() || !name.equals(name.strip())) {
            return Optional.of(
                    "\"%s\" cannot be a name: use up to 100 letters, digits, spaces and underscores, and start with a letter"
                            .formatted(name));
        }
        return reserved
                ? Optional.of("\"%s\" cannot be a name: FEEL has its own use for \"%s\"".formatted(name, first))
                : Optional.empty();
    }

    /** Whether a heading names something new, rather than calculates with what is known. */
    static boolean isNewName(String heading, Collection<String> known) {
        boolean calculates = heading.matches(".*( and | or |[/-]).*")
                && !new Feel(known, Members.NONE).read(heading).names().isEmpty();
        return nameProblem(heading).isEmpty() && !calculates;
    }

    Reading read(String expression) {
        return seen.computeIfAbsent(expression, text -> new Scan(text).run());
    }

    private final class Scan {
        private final String text;
        private final List<String> used = new ArrayList<>();
        private final List<String> words = new ArrayList<>();
        private int at;
        private int depth;
        private int operators;
        /** Drools reads what follows a leading = or != twice, so each one inside another doubles its work. */
        private int leadingEquals;

        private double size;
        private double power = 1;
        /** The name just read; empty after any other value; null where a value has yet to come. */
        private @Nullable String value;

        private @Nullable String problem;

        Scan(String text) {
            this.text = text;
            this.size = text.length();
        }

        Reading run() {
            if (text.length() > MOST_CHARACTERS) {
                refuse("It is longer than the limit of 32,000 characters");
            }
            while (problem == null && skipSpace()) {
                token();
                if (depth > DEEPEST || leadingEquals > DEEPEST || operators > MOST_OPERATORS) {
                    refuse("It is too involved: split it over several columns or tables");
                }
            }
            // A name may hold these words, but must not be able to spell a loop with them.
            if (words.contains("satisfies") || words.containsAll(List.of("for", "in", "return"))) {
                refuse(NO_LOOPS);
            }
            return new Reading(List.copyOf(used), size, power, problem);
        }

        private void token() {
            char next = text.charAt(at);
            Matcher found;
            if (next == '"' || next == '@') {
                quoted();
            } else if ((found = take(NUMBER)) != null) {
                size += found.group(1) == null ? 0 : Integer.parseInt(found.group(1));
                value = "";
            } else if ((found = peek(WORD)) != null) {
                word(found.group());
            } else if ((found = take(POWER)) != null) {
                power *= Math.max(1, Integer.parseInt(found.group(1)));
                operators++;
                value = "";
            } else if ((found = take(SIGN)) != null) {
                sign(found.group());
            } else {
                punctuation(next);
            }
        }

        private void sign(String sign) {
            if (sign.endsWith("=") && text.startsWith("=", at)) {
                refuse("Write = to test for equality, and != for its opposite");
            }
            leadingEquals += value == null && (sign.equals("=") || sign.equals("!=")) ? 1 : 0;
            operators++;
            value = null;
        }

        private void quoted() {
            if (take(TEXT) == null) {
                refuse("Text needs a closing quotation mark on the same line, and a backslash in it is written twice");
            }
            value = "";
        }

        private void word(String first) {
            int start = at;
            String name = longest(names);
            int nameEnd = name == null ? -1 : endOf(name);
            String function = longest(FUNCTIONS);
            if (function != null && endOf(function) >= nameEnd && opensAt(endOf(function))) {
                advance(endOf(function), null);
            } else if (name != null && !opensAt(nameEnd)) {
                used.add(name);
                advance(nameEnd, name);
            } else if (KEYWORDS.contains(first)) {
                operators++;
                advance(start + first.length(), null);
            } else if (CONSTANTS.contains(first)) {
                advance(start + first.length(), "");
            } else {
                refuse(unknown(first));
            }
        }

        private void advance(int end, @Nullable String read) {
            WORD.matcher(text).region(at, end).results().forEach(word -> words.add(word.group()));
            at = end;
            value = read;
        }

        private String unknown(String word) {
            boolean called = opensAt(at + word.length());
            if (LOOPS.contains(word)) {
                return NO_LOOPS;
            } else if (DEFINITIONS.contains(word)) {
                return "A rule cannot define a function";
            } else if (called && CLOCKS.contains(word)) {
                return "A rule cannot read the clock, or it could not be replayed";
            } else if (called && PATTERNS.contains(word)) {
                return "A rule cannot use a regular expression: try contains, starts with or ends with";
            } else if (called) {
                return word + " is not a function that a rule may use";
            }
            return "".equals(value)
                    ? "%s is not understood here. Write a number in full, and put commas between values".formatted(word)
                    : "%s is not a fact or a table. If it is text, put it in quotation marks: \"%s\""
                            .formatted(word, word);
        }

        private void punctuation(char sign) {
            boolean closesRange = sign == '[' && value != null && peek(RANGE_END) != null;
            boolean opensRange = sign == ']' && value == null;
            at++;
            if (sign == '.') {
                member();
            } else if (sign == '?') {
                value = "";
            } else if (sign == ',') {
                operators = depth == 0 ? 0 : operators;
                leadingEquals = depth == 0 ? 0 : leadingEquals;
                value = null;
            } else if (closesRange || sign == ')' || (sign == ']' && !opensRange)) {
                depth = Math.max(0, depth - 1);
                value = "";
            } else if (sign == '(' || sign == '[' || opensRange) {
                open(sign);
            } else {
                refuse(unexpected(sign));
            }
        }

        private void open(char bracket) {
            if (value != null) {
                refuse(bracket == '[' ? "A rule cannot filter a list" : "A rule can call only FEEL's own functions");
            }
            depth++;
            // An empty list looks like the start of a range, and is a value all the same.
            value = bracket == ']' ? "" : null;
        }

        private String unexpected(char sign) {
            return switch (sign) {
                case '*', '/' -> "A rule cannot hold a comment, and a power must be a whole number below 100";
                case '{' -> "A rule cannot build a context: give the table several result columns";
                case '“', '”', '\'' -> "Put text in straight double quotation marks, as in \"USD\"";
                case '%' -> "Write a percentage as a fraction: 0.03 is 3%";
                default -> "The sign " + sign + " cannot be used here";
            };
        }

        private void member() {
            skipSpace();
            String member = value == null ? null : longest(members.after(value));
            if (member == null) {
                refuse("A dot can be followed only by a result of another table, or by a part of a date such as year");
            } else {
                advance(endOf(member), "");
            }
        }

        private @Nullable String longest(Iterable<String> candidates) {
            String longest = null;
            for (String candidate : candidates) {
                if (endOf(candidate) > (longest == null ? at : endOf(longest))) {
                    longest = candidate;
                }
            }
            return longest;
        }

        /** Where the name ends, or -1 if it does not stand here. FEEL allows any spacing between its words. */
        private int endOf(String name) {
            int end = at;
            for (int i = 0; i < name.length(); i++) {
                if (name.charAt(i) == ' ') {
                    int next = afterSpace(end);
                    if (next == end && i > 0 && name.charAt(i - 1) != ' ') {
                        return -1;
                    }
                    end = next;
                } else if (end >= text.length() || text.charAt(end++) != name.charAt(i)) {
                    return -1;
                }
            }
            boolean runsOn =
                    end < text.length() && (Character.isLetterOrDigit(text.charAt(end)) || text.charAt(end) == '_');
            return runsOn ? -1 : end;
        }

        private boolean opensAt(int position) {
            return text.startsWith("(", afterSpace(position));
        }

        private int afterSpace(int position) {
            int end = position;
            while (end < text.length() && " \t\n\r".indexOf(text.charAt(end)) >= 0) {
                end++;
            }
            return end;
        }

        private boolean skipSpace() {
            at = afterSpace(at);
            return at < text.length();
        }

        private @Nullable Matcher peek(Pattern pattern) {
            Matcher matcher = pattern.matcher(text).region(at, text.length());
            return matcher.lookingAt() ? matcher : null;
        }

        private @Nullable Matcher take(Pattern pattern) {
            Matcher matcher = peek(pattern);
            at = matcher == null ? at : matcher.end();
            return matcher;
        }

        private void refuse(String cause) {
            problem = problem == null ? cause : problem;
        }
    }
}
