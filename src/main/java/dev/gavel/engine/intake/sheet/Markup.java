package dev.gavel.engine.intake.sheet;

import dev.gavel.engine.intake.spelling.DecimalMark;
import dev.gavel.engine.intake.spelling.Numbers;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Splits XML or HTML into tags and text. Publishers write both by pasting strings together, with bare ampersands that a strict
 * parser refuses. It reads no DTD, and so fetches and expands nothing.
 */
final class Markup {
    private static final Pattern ENTITY = Pattern.compile("&(#\\d{1,7}|#[xX]\\p{XDigit}{1,6}|[a-zA-Z]{2,6}\\d{0,2});");
    private static final Map<String, String> ENTITIES = entities();

    private final Reader in;
    private final String file;
    private final char[] buffer = new char[1 << 14];
    private final StringBuilder text = new StringBuilder();
    private final StringBuilder piece = new StringBuilder();
    private int at;
    private int end;
    private String tag = "";
    private String name = "";

    Markup(Reader in, String file) {
        this.in = in;
        this.file = file;
    }

    /** Moves to the next tag; false at the end of the file. */
    boolean next() throws IOException {
        text.setLength(0);
        while (readTo('<')) {
            text.append(unescape(take(1)));
            checkLength(text);
            int first = peek();
            if (!Character.isLetter(first) && first != '/' && first != '!' && first != '?') {
                text.append('<');
            } else if (!readTag()) {
                return false;
            } else if (first == '!' && startsWith("![CDATA[")) {
                text.append(take(3).substring("![CDATA[".length()));
            } else if (first == '!' || first == '?') {
                piece.setLength(0);
            } else {
                tag = take(1);
                name = localName(tag);
                return true;
            }
        }
        return false;
    }

    /** In lower case and without its prefix; a closing tag starts with a slash. */
    String name() {
        return name;
    }

    boolean closesItself() {
        return tag.endsWith("/");
    }

    /** What stood between the previous tag and this one. */
    CharSequence textBefore() {
        return text;
    }

    /** By its name in any case and without its prefix; empty if the tag does not have it. */
    String attribute(String wanted) {
        for (int equals = tag.indexOf('='); equals > 0; ) {
            int nameEnd = equals;
            while (nameEnd > 0 && tag.charAt(nameEnd - 1) <= ' ') {
                nameEnd--;
            }
            int start = equals + 1;
            while (start < tag.length() && tag.charAt(start) <= ' ') {
                start++;
            }
            boolean quoted = tag.startsWith("\"", start) || tag.startsWith("'", start);
            int found = quoted ? tag.indexOf(tag.charAt(start), start + 1) : tag.indexOf(' ', start);
            int stop = found < 0 ? tag.length() : found;
            if (isNamed(wanted, nameEnd)) {
                return unescape(tag.substring(quoted ? start + 1 : start, stop));
            }
            equals = tag.indexOf('=', stop);
        }
        return "";
    }

    /** A whole number in an attribute. */
    int whole(String attribute, int otherwise) {
        return wholeNumber(attribute(attribute), otherwise);
    }

    static int wholeNumber(String digits, int otherwise) {
        BigDecimal number = digits.length() > 8 ? null : Numbers.plain(digits, DecimalMark.POINT);
        return number == null || number.signum() < 0 ? otherwise : number.intValue();
    }

    /** Passes over the element that starts here. */
    void skip() throws IOException {
        String element = name;
        int depth = closesItself() ? 0 : 1;
        while (depth > 0 && next()) {
            depth += name.equals(element) && !closesItself() ? 1 : 0;
            depth -= name.equals("/" + element) ? 1 : 0;
        }
    }

    private boolean isNamed(String wanted, int nameEnd) {
        int start = nameEnd - wanted.length();
        return start > 0
                && tag.regionMatches(true, start, wanted, 0, wanted.length())
                && (tag.charAt(start - 1) <= ' ' || tag.charAt(start - 1) == ':');
    }

    /** A comment, character data and an attribute's value may all hold the sign that ends a tag. */
    private boolean readTag() throws IOException {
        boolean inValue = false;
        for (int from = 0; readTo('>'); from = piece.length()) {
            for (int i = from; i < piece.length(); i++) {
                inValue = piece.charAt(i) == '"' ? !inValue && i > 0 && piece.charAt(i - 1) == '=' : inValue;
            }
            boolean unfinished = piece.charAt(0) != '!'
                    ? inValue
                    : (startsWith("!--") && !endsWith("-->")) || (startsWith("![CDATA[") && !endsWith("]]>"));
            if (!unfinished) {
                return true;
            }
        }
        return false;
    }

    private boolean startsWith(String start) {
        return piece.length() >= start.length()
                && piece.substring(0, start.length()).equals(start);
    }

    private boolean endsWith(String ending) {
        return piece.indexOf(ending, piece.length() - ending.length()) >= 0;
    }

    private String take(int withoutLast) {
        String taken = piece.substring(0, piece.length() - withoutLast);
        piece.setLength(0);
        return taken;
    }

    private boolean readTo(char stop) throws IOException {
        while (peek() >= 0) {
            char c = buffer[at++];
            piece.append(c);
            if (c == stop) {
                return true;
            }
        }
        return false;
    }

    private int peek() throws IOException {
        if (at == end) {
            checkLength(piece);
            at = 0;
            end = Math.max(0, in.read(buffer));
        }
        return at < end ? buffer[at] : -1;
    }

    private void checkLength(CharSequence held) {
        if (held.length() > Limits.LINE_CHARACTERS) {
            throw Limits.exceeded("A cell of " + file, Limits.CELL_CHARACTERS, "characters");
        }
    }

    private static String localName(String tag) {
        boolean closing = tag.startsWith("/");
        int start = closing ? 1 : 0;
        int stop = start;
        for (; stop < tag.length() && tag.charAt(stop) > ' ' && tag.charAt(stop) != '/'; stop++) {
            start = tag.charAt(stop) == ':' ? stop + 1 : start;
        }
        return (closing ? "/" : "") + tag.substring(start, stop).toLowerCase(Locale.ROOT);
    }

    private static String unescape(String text) {
        return text.indexOf('&') < 0
                ? text
                : ENTITY.matcher(text).replaceAll(entity -> Matcher.quoteReplacement(expand(entity.group(1))));
    }

    private static String expand(String entity) {
        if (entity.startsWith("#")) {
            boolean hex = !Character.isDigit(entity.charAt(1));
            int code = Integer.parseInt(entity.substring(hex ? 2 : 1), hex ? 16 : 10);
            return code > 0 && Character.isValidCodePoint(code) ? Character.toString(code) : "";
        }
        return ENTITIES.getOrDefault(entity, "&" + entity + ";");
    }

    private static Map<String, String> entities() {
        String names =
                "amp & lt < gt > quot \" apos ' nbsp \u00A0 pound £ euro € yen ¥ frac14 ¼ frac12 ½ frac34 ¾ frac18 ⅛"
                        + " frac38 ⅜ frac58 ⅝ frac78 ⅞ ndash – mdash — minus − rsquo ’ auml ä ouml ö uuml ü Auml Ä Ouml Ö Uuml Ü"
                        + " szlig ß eacute é Eacute É egrave è agrave à aacute á iacute í oacute ó ccedil ç ntilde ñ";
        List<String> pairs = List.of(names.split(" "));
        return IntStream.range(0, pairs.size() / 2)
                .boxed()
                .collect(Collectors.toUnmodifiableMap(i -> pairs.get(2 * i), i -> pairs.get(2 * i + 1)));
    }
}
