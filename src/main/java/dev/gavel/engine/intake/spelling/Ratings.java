package dev.gavel.engine.intake.spelling;

import dev.gavel.engine.market.Rating;
import dev.gavel.engine.market.RatingScale;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a rating without its marks for watch, outlook, provisional, expected, unsolicited or structured. */
public final class Ratings {
    private static final int LONGEST = 60;
    private static final Map<String, String> AGENCIES = Words.glossary("""
            sp: s and p, snp, spr, standard & poor's, standard and poor's, s&p global, s&p global ratings
            moodys: moody, mdy, mdys, mr, moody's investors service
            fitch: ftc, fr, fitch ibca""");
    private static final Pattern HEADER_FILLER = Pattern.compile(
            "(?i)(?<![a-z])(rtg|ratings?|credit|long|term|lt|issue|bond|current|notation|note)(?![a-z])|rating$|\\(.*\\)");
    private static final Pattern COMPANY_WORDS = Pattern.compile(
            "(?i)\\b(investors?|financial|market|services?|inc|llc|ltd|limited|gmbh|sas|europe|uk|ireland|deutschland|france)\\b");
    private static final Pattern LIKE_A_MAJOR = Pattern.compile("(?i)mood|fitch|poor|s ?& ?p");
    private static final Pattern ENDED =
            Pattern.compile("(?i)n\\.?r\\.?|wd|wdr|withdrawn|not rated|unrated|pif|paid in full");
    private static final Pattern LEADING_MARK = Pattern.compile("(?i)^\\((p|exp)\\) ?|^#|^P\\.(?=[A-C])");
    private static final Pattern TRAILING_MARK = Pattern.compile(
            "(?: ?/? ?\\*[-+]?| ?\\((?i:p|exp|sf|u|hyb|prelim|cwn|cwp|rwn|rwp|(?:on )?watch[a-z ]*|neg[a-z]*|pos[a-z]*|sta[a-z]*|dev[a-z]*)\\)"
                    + "|[ /,]+(?i:(?:credit|rating )?watch|outlook|neg|pos|sta|dev|evolving|cw[npd]|rw[npe]|rur|on review)[A-Za-z ]*"
                    + "| ?(?:u|e|pi|sf|p|prelim))$");
    private static final Set<String> SHORT_TERM = Set.of(
            "A-1+,A-1,A-2,A-3,P-1,P-2,P-3,NP,F1+,F1,F2,F3,SP-1+,SP-1,SP-2,SP-3,MIG 1,MIG 2,MIG 3,VMIG 1,VMIG 2,VMIG 3,SG"
                    .split(","));
    private static final Map<String, String> SHORT_BY_SPELLING =
            SHORT_TERM.stream().collect(Collectors.toMap(Ratings::squeeze, symbol -> symbol));
    private static final Map<String, String> MOODYS_BY_CAPITALS = RatingScale.MOODYS_SYMBOLS.stream()
            .collect(Collectors.toMap(symbol -> symbol.toUpperCase(Locale.ROOT), symbol -> symbol));

    private Ratings() {}

    /** One of the three major agencies by any of its names, also as the header of a column of its ratings; or null. */
    public static @Nullable String majorAgency(String name) {
        return name.length() > LONGEST
                ? null
                : AGENCIES.get(Words.key(HEADER_FILLER.matcher(name).replaceAll("")));
    }

    /** Also by the name of one of its companies, such as "Fitch Ratings Ireland Limited". */
    public static @Nullable String majorAgencyOrCompany(String name) {
        return majorAgency(COMPANY_WORDS.matcher(name).replaceAll(""));
    }

    /** A misspelling, or an affiliate with a scale of its own, such as "Moody's Local". */
    public static boolean resemblesMajorAgency(String name) {
        return LIKE_A_MAJOR.matcher(name).find();
    }

    public static boolean isShortTerm(String symbol) {
        return SHORT_TERM.contains(symbol);
    }

    /** Null if a major agency has no such rating. A local agency's own symbol is kept as it is. */
    public static @Nullable String symbol(String agency, String text) {
        if (text.length() > LONGEST) {
            return null;
        }
        String bare = LEADING_MARK.matcher(Words.narrow(text)).replaceFirst("");
        String symbol = exact(agency, bare);
        Matcher mark = TRAILING_MARK.matcher(bare);
        while (symbol == null && mark.reset(bare).find()) {
            bare = bare.substring(0, mark.start());
            symbol = exact(agency, bare);
        }
        // AA-/A-1+ gives the long-term rating first.
        int slash = bare.indexOf('/');
        if (symbol == null && slash > 0 && SHORT_BY_SPELLING.containsKey(squeeze(bare.substring(slash + 1)))) {
            return symbol(agency, bare.substring(0, slash));
        }
        return symbol != null || Rating.MAJOR_AGENCIES.contains(agency) ? symbol : text;
    }

    private static @Nullable String exact(String agency, String text) {
        String capitals = text.toUpperCase(Locale.ROOT)
                .replace(" ", "")
                .replace("(HIGH)", "+")
                .replace("(LOW)", "-");
        String moodys = MOODYS_BY_CAPITALS.get(capitals);
        if (capitals.equals("WR")) {
            return "WR";
        } else if (ENDED.matcher(text).matches()) {
            return "NR";
        } else if (moodys != null && agency.equals("moodys")) {
            return moodys;
        } else if (agency.equals("sp") && capitals.matches("A[123]")) {
            // Either S&P's short-term A-1 or Moody's A1 in the wrong place.
            return null;
        } else if (RatingScale.score(capitals) != RatingScale.UNRATED) {
            return capitals;
        }
        return moodys != null ? moodys : SHORT_BY_SPELLING.get(squeeze(text));
    }

    private static String squeeze(String symbol) {
        return symbol.toUpperCase(Locale.ROOT)
                .replaceAll("(?<=[A-Z])[- ](?=\\d)", "")
                .strip();
    }
}
