package dev.gavel.engine.intake.spelling;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads dates. Every method gives null for text that is not one. */
public final class Dates {
    private static final int FIRST_YEAR = 1850;
    private static final int LAST_YEAR = 2200;
    private static final int LONGEST = 60;

    /** Two digits from here on are in the 1900s, except for a date that lies ahead, such as a maturity. */
    private static final int PIVOT = 70;

    private static final LocalDate EXCEL_DAY_ZERO = LocalDate.of(1899, 12, 30);
    private static final String FUTURES_MONTHS = "FGHJKMNQUVXZ";
    private static final Pattern TIME = Pattern.compile(
            "(?i)(?:T|[ ,:]+)\\d{1,2}:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)?(?: ?[AP]M)?(?: ?(?:Z|UTC|GMT|[A-Z]{1,2}[SD]?T))?(?: ?[-+]\\d\\d(?::?\\d\\d)?)?");
    private static final Pattern SERIAL = Pattern.compile("([1-9]\\d{4}|10\\d{4})(?:[.,]\\d+)?");
    private static final Pattern ERA = Pattern.compile("(令和|平成|昭和|R|H|S) ?(\\d{1,2}|元)([年./].*)");
    private static final Pattern PART = Pattern.compile("\\d+|\\p{L}+|[^-/.,' ()]");
    private static final Pattern CONTRACT = Pattern.compile("[A-Z]{0,3} ?([FGHJKMNQUVXZ])(\\d\\d|\\d{4})");
    private static final Map<String, String> MONTHS = Words.glossary("""
            1: jan, january, januar, jän, jänner, janv, janvier, ene, enero, gen, gennaio, januari, janeiro
            2: feb, february, februar, febr, fév, févr, février, febrero, febbraio, februari, fevereiro
            3: mar, march, märz, mrz, maerz, mars, marzo, mrt, maart, março
            4: apr, april, avr, avril, abr, abril, aprile
            5: may, mai, mayo, mag, maggio, mei, maio
            6: jun, june, juni, juin, junio, giu, giugno, junho
            7: jul, july, juli, juil, juill, juillet, julio, lug, luglio, julho
            8: aug, august, août, ago, agosto, augustus
            9: sep, sept, september, septembre, septiembre, set, settembre, setembro
            10: oct, october, okt, oktober, octobre, octubre, ott, ottobre, out, outubro
            11: nov, november, novembre, noviembre, novembro
            12: dec, december, dez, dezember, décembre, dic, diciembre, dicembre, dezembro""");
    private static final Set<String> FILLERS = Set.of(
            ("st nd rd th er of de 年 月 日 년 월 일 mon tue tues wed thu thur thurs fri sat sun monday tuesday wednesday thursday"
                            + " friday saturday sunday montag dienstag mittwoch donnerstag freitag samstag sonntag lundi"
                            + " mardi mercredi jeudi vendredi samedi dimanche")
                    .split(" "));

    /** One instance of each day serves every row. Threads may race to fill a slot, since either's date will do. */
    private static final @Nullable LocalDate[] SHARED = new LocalDate[(LAST_YEAR - FIRST_YEAR + 1) * 12 * 31];

    private Dates() {}

    /** The common path: {@code 2024-03-28}. */
    public static @Nullable LocalDate iso(String text) {
        return text.length() == 10 && text.charAt(4) == '-' && text.charAt(7) == '-'
                ? date(digits(text, 0, 4), digits(text, 5, 7), digits(text, 8, 10))
                : null;
    }

    /**
     * Any usual spelling. A time of day is dropped.
     *
     * @param ahead whether a two-digit year is always in this century
     */
    public static @Nullable LocalDate parse(String text, DateOrder order, boolean ahead) {
        LocalDate iso = iso(text);
        if (iso != null || text.length() > LONGEST) {
            return iso;
        }
        String day = westernYear(TIME.matcher(Words.narrow(text)).replaceFirst(""));
        Matcher serial = SERIAL.matcher(day);
        if (serial.matches()) {
            return EXCEL_DAY_ZERO.plusDays(Integer.parseInt(serial.group(1)));
        }
        List<String> parts = parts(day);
        if (parts.size() == 1 && day.length() == 8) {
            LocalDate compact = date(digits(day, 0, 4), digits(day, 4, 6), digits(day, 6, 8));
            return compact != null
                    ? compact
                    : arrange(day.substring(0, 2), day.substring(2, 4), day.substring(4), order, ahead);
        }
        return parts.size() == 3
                ? arrange(parts.get(0), parts.get(1), parts.get(2), day.contains("年") ? DateOrder.YMD : order, ahead)
                : null;
    }

    /** A futures contract's month: {@code 2024-03}, {@code Mar-24}, {@code CLH24}, or the date that Excel made of one. */
    public static @Nullable YearMonth month(String text, DateOrder order) {
        String narrow = text.length() > LONGEST ? "" : Words.narrow(text);
        List<String> parts = parts(narrow);
        Matcher code = CONTRACT.matcher(narrow);
        LocalDate day;
        if (parts.size() == 2 && parts.get(0).length() == 4 && year(parts.get(0), true) > 0) {
            day = date(year(parts.get(0), true), month(parts.get(1)), 1);
        } else if (parts.size() == 2 && month(parts.get(0)) > 0) {
            boolean unclear = Words.isDigit(narrow.charAt(0)) && parts.get(1).length() < 4;
            day = unclear ? null : date(year(parts.get(1), false), month(parts.get(0)), 1);
        } else if (code.matches()) {
            day = date(year(code.group(2), false), FUTURES_MONTHS.indexOf(code.group(1)) + 1, 1);
        } else if (narrow.length() == 6) {
            day = date(digits(narrow, 0, 4), digits(narrow, 4, 6), 1);
        } else {
            day = parse(narrow, order, false);
        }
        return day == null ? null : YearMonth.from(day);
    }

    private static List<String> parts(String text) {
        return PART.matcher(text)
                .results()
                .map(part -> part.group())
                .filter(part -> !FILLERS.contains(part.toLowerCase(Locale.ROOT)))
                .toList();
    }

    private static @Nullable LocalDate arrange(
            String first, String second, String third, DateOrder order, boolean ahead) {
        boolean named = !Words.isDigit(second.charAt(0));
        if (!Words.isDigit(first.charAt(0))) {
            return date(year(third, ahead), month(first), day(second));
        } else if (first.length() == 4 || (order == DateOrder.YMD && third.length() < 4)) {
            return date(year(first, ahead), month(second), day(third));
        }
        return named || order == DateOrder.DMY
                ? date(year(third, ahead), month(second), day(first))
                : order == DateOrder.MDY ? date(year(third, ahead), month(first), day(second)) : null;
    }

    /** Japanese publishers count years from the start of an era: R6.3.28 is in 2024. */
    private static String westernYear(String text) {
        Matcher era = ERA.matcher(text);
        if (!era.matches()) {
            return text;
        }
        int before = switch (era.group(1)) {
            case "令和", "R" -> 2018;
            case "平成", "H" -> 1988;
            default -> 1925;
        };
        return (before + (era.group(2).equals("元") ? 1 : Integer.parseInt(era.group(2)))) + era.group(3);
    }

    private static int year(String part, boolean ahead) {
        int year = part.length() == 2 || part.length() == 4 ? digits(part, 0, part.length()) : -1;
        return year < 0 || part.length() == 4 ? year : year + (ahead || year < PIVOT ? 2000 : 1900);
    }

    private static int month(String part) {
        return Words.isDigit(part.charAt(0)) ? day(part) : Integer.parseInt(MONTHS.getOrDefault(Words.key(part), "-1"));
    }

    private static int day(String part) {
        return part.length() > 2 ? -1 : digits(part, 0, part.length());
    }

    private static int digits(String text, int from, int to) {
        int value = 0;
        for (int i = from; i < to; i++) {
            if (!Words.isDigit(text.charAt(i))) {
                return -1;
            }
            value = value * 10 + text.charAt(i) - '0';
        }
        return value;
    }

    private static @Nullable LocalDate date(int year, int month, int day) {
        boolean real = year >= FIRST_YEAR
                && year <= LAST_YEAR
                && month >= 1
                && month <= 12
                && day >= 1
                && day <= Month.of(month).length(Year.isLeap(year));
        if (!real) {
            return null;
        }
        int slot = ((year - FIRST_YEAR) * 12 + month - 1) * 31 + day - 1;
        LocalDate date = SHARED[slot];
        if (date == null) {
            date = LocalDate.of(year, month, day);
            SHARED[slot] = date;
        }
        return date;
    }
}
