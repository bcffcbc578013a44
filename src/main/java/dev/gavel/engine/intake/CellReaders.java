package dev.gavel.engine.intake;

import dev.gavel.engine.intake.spelling.CountryCodes;
import dev.gavel.engine.intake.spelling.DateOrder;
import dev.gavel.engine.intake.spelling.Dates;
import dev.gavel.engine.intake.spelling.Identifier;
import dev.gavel.engine.intake.spelling.Ratings;
import dev.gavel.engine.intake.spelling.Words;
import dev.gavel.engine.market.Feature;
import dev.gavel.engine.tabular.Cells;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.Currency;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The reader for each type of column. */
final class CellReaders {
    private static final Pattern NEVER =
            Pattern.compile("(.*\\D)?[29]999(\\D.*|1231)?|(?i)perp\\w*\\.?|undated|open end");
    private static final Pattern FEATURE_SEPARATOR = Pattern.compile("[;,|/+]");
    private static final Map<String, String> CURRENCIES = Words.glossary("""
            USD: US dollar, US dollars, U.S. dollar, United States dollar; EUR: euro, euros; CHF: Swiss franc
            GBP: pound sterling, sterling, British pound; JPY: yen, Japanese yen, 円; CAD: Canadian dollar
            AUD: Australian dollar; CNY: RMB; CNH""");

    private CellReaders() {}

    static CellReader of(Column column, Style style) {
        CellReader reader = switch (column.type()) {
            case TEXT -> (text, typed) -> style.exact() ? text : Words.tidy(text);
            case KEY -> style.exact() ? (text, typed) -> text : key(column);
            case RATING -> (text, typed) -> CreditChecks.rating(column.name(), text);
            case ID -> (text, typed) -> id(text, style);
            case DATE, DATE_AHEAD ->
                (text, typed) -> date(text, style.order(), column.type() == Column.Type.DATE_AHEAD);
            case MONTH -> (text, typed) -> month(text, style.order());
            case NUMBER, WHOLE, PERCENT, FRACTION, PRICE, AMOUNT -> new NumberReader(column.type(), style);
            case CHOICE -> (text, typed) -> choice(column, text);
            case FEATURES -> (text, typed) -> features(column, text);
            case CURRENCY -> (text, typed) -> currency(text);
            case COUNTRY -> (text, typed) -> country(text, style.countries());
            case AGENCY -> (text, typed) -> agency(text, style);
        };
        boolean isText = column.type().isText();
        CellReader checked = (cell, typed) -> {
            if (cell.isEmpty() || (!style.exact() && Words.isNothing(cell))) {
                return null;
            } else if (!style.exact() && Words.isSpreadsheetError(cell)) {
                return new CellReader.Fault("is a spreadsheet's error. Mend the cell, and save the file again");
            }
            Object value = reader.read(unwrap(cell, style), typed);
            return !isText && value instanceof CellReader.Fault && Words.isNoValue(cell) ? null : value;
        };
        if (column.type().isNumber() || column.type() == Column.Type.ID) {
            return checked;
        }
        CellReader shared = checked.sharing();
        if (column.type() != Column.Type.DATE && column.type() != Column.Type.DATE_AHEAD) {
            return shared;
        }
        return (cell, typed) -> {
            LocalDate iso = Dates.iso(cell);
            return iso != null ? iso : shared.read(cell, typed);
        };
    }

    /** Undoes what keeps a spreadsheet from reading a cell as a formula or a number. */
    static String unwrap(String cell, Style style) {
        if (!style.exact()
                && cell.length() > 2
                && cell.startsWith("=\"")
                && cell.indexOf('"', 2) == cell.length() - 1) {
            return cell.substring(2, cell.length() - 1);
        }
        return Cells.unguard(cell);
    }

    static @Nullable Object date(String text, @Nullable DateOrder order, boolean ahead) {
        LocalDate date = Dates.parse(text, order == null ? DateOrder.DMY : order, ahead);
        if (order == null && !Objects.equals(date, Dates.parse(text, DateOrder.MDY, ahead))) {
            return new CellReader.Fault(
                    "does not show whether day or month is first. Write it as YYYY-MM-DD, or convert the file with --date-order");
        } else if (date != null || isNever(text)) {
            return date;
        }
        boolean otherOrder = Stream.of(DateOrder.values()).anyMatch(other -> Dates.parse(text, other, ahead) != null);
        return new CellReader.Fault(
                otherOrder
                        ? "is not in the order of the other dates. Write it as YYYY-MM-DD, or convert the file with --date-order"
                        : "is not a date. Write it as YYYY-MM-DD");
    }

    /** How vendors fill the maturity of a perpetual, or the end of what has not ended. */
    static boolean isNever(String text) {
        return NEVER.matcher(text).matches();
    }

    private static Object month(String text, @Nullable DateOrder order) {
        YearMonth month = Dates.month(text, order == null ? DateOrder.DMY : order);
        return month != null && (order != null || month.equals(Dates.month(text, DateOrder.MDY)))
                ? month
                : new CellReader.Fault("is not a month. Write it as YYYY-MM");
    }

    private static Object id(String cell, Style style) {
        if (style.exact()) {
            return cell;
        }
        String text = cell.length() > 1 && cell.charAt(0) == '\'' && Character.isDigit(cell.charAt(1))
                ? cell.substring(1)
                : cell;
        Identifier kind = style.identifier();
        if (Identifier.isRounded(text)) {
            return new CellReader.Fault(
                    "is an identifier that Excel rounded to a number. Export it again, with the column as text");
        } else if (Identifier.hasControls(text)) {
            return new CellReader.Fault("has a line break or another control character. Remove it");
        } else if (kind == null || kind.isValid(text)) {
            return Words.tidy(text);
        }
        String repaired = kind.repair(text);
        if (repaired != null) {
            return new CellReader.Doubt(
                    repaired, "was restored to the " + kind + " that its check digit shows it to be");
        } else if (kind.hasShape(text)) {
            String advice = "fails the " + kind + " check digit. Look for a mistyped character";
            // Under a plain header it may be the user's own key.
            return style.onlyIdentifiers() ? new CellReader.Fault(advice) : new CellReader.Doubt(text, advice);
        }
        return style.onlyIdentifiers() && !Identifier.ISIN.isValid(text)
                ? new CellReader.Fault(
                        "is not a valid " + kind + ". Correct it, or name the column id if these are your own keys")
                : text;
    }

    /** A name that Gavel itself uses is taken in any spelling. Others are the user's own, and are never merged. */
    private static CellReader key(Column column) {
        Map<String, String> firstSpellings = new HashMap<>();
        return (cell, typed) -> {
            String key = Words.key(cell);
            String text = column.words().get(key) instanceof String known ? known : Words.tidy(cell);
            String first = firstSpellings.size() < SharingReader.MOST_VALUES
                    ? firstSpellings.putIfAbsent(key, text)
                    : firstSpellings.get(key);
            return first == null || first.equals(text)
                    ? text
                    : new CellReader.Doubt(
                            text,
                            "differs from an earlier " + column.name()
                                    + " only in case or punctuation, and counts as another");
        };
    }

    /** An index passes over the ratings of a local agency, so a major one must not be taken for that in silence. */
    private static Object agency(String text, Style style) {
        String major = style.exact() ? Ratings.majorAgency(text) : Ratings.majorAgencyOrCompany(text);
        if (major != null) {
            return major;
        }
        String local = text.toLowerCase(Locale.ROOT);
        return !style.exact() && Ratings.resemblesMajorAgency(text)
                ? new CellReader.Doubt(
                        local, "counts as a local agency. If it is a major one, write sp, moodys or fitch")
                : local;
    }

    private static Object choice(Column column, String text) {
        Object value = column.words().get(Words.key(text.replaceFirst("^(\\d+)[.,]0+$", "$1")));
        return value != null
                ? value
                : new CellReader.Fault("is not one of " + String.join(", ", column.choices())
                        + ". Correct it, or convert the file with --word");
    }

    private static @Nullable Object features(Column column, String text) {
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        for (String word : FEATURE_SEPARATOR
                .splitAsStream(text)
                .filter(word -> !word.isBlank())
                .toList()) {
            if (!(column.words().get(Words.key(word)) instanceof Feature feature)) {
                return new CellReader.Fault("has " + Problem.quote(word.strip()) + ", which is not one of "
                        + String.join(", ", column.choices()));
            }
            features.add(feature);
        }
        return features.isEmpty() ? null : Collections.unmodifiableSet(features);
    }

    static Object currency(String text) {
        String code = switch (text) {
            case "€" -> "EUR";
            case "£" -> "GBP";
            case "US$" -> "USD";
            default -> CURRENCIES.getOrDefault(Words.key(text), Words.key(text).toUpperCase(Locale.ROOT));
        };
        return IsoCurrencies.CODES.contains(code)
                ? code
                : new CellReader.Fault("is not a currency. Give its ISO 4217 code, such as USD");
    }

    private static Object country(String text, CountryCodes codes) {
        String code = codes.country(text);
        if (code != null) {
            return code;
        } else if (CountryCodes.isNoOneCountry(text)) {
            return new CellReader.Doubt(null, "is no one country, and was left empty");
        }
        String bloomberg = text.length() == 2 ? CountryCodes.BLOOMBERG.country(text) : null;
        return new CellReader.Fault(
                bloomberg == null
                        ? "is not a known country. Give its ISO 3166 code, such as US, or its name"
                        : "is not an ISO 3166 country. Write " + bloomberg
                                + ", or convert the file with --countries bloomberg");
    }

    /** With the codes that an older JDK lacks, and the offshore yuan. */
    private static final class IsoCurrencies {
        private static final Set<String> CODES = Stream.concat(
                        Currency.getAvailableCurrencies().stream().map(Currency::getCurrencyCode),
                        Stream.of("CNH", "SLE", "VED", "XCG", "ZWG"))
                .collect(Collectors.toUnmodifiableSet());
    }
}
