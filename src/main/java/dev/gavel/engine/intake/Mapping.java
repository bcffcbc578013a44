package dev.gavel.engine.intake;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.intake.spelling.CountryCodes;
import dev.gavel.engine.intake.spelling.DateOrder;
import dev.gavel.engine.intake.spelling.DecimalMark;
import dev.gavel.engine.intake.spelling.Numbers;
import dev.gavel.engine.market.Coded;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a person has settled about a file, where it leaves things open. It is all text, so that it can be stored as JSON and
 * used again next month.
 *
 * @param headers the header that holds each column; empty to leave a column out
 * @param constants the value of a column on every row
 * @param scales the factor by which to multiply a column
 * @param settings by the code of each {@link Setting}
 */
public record Mapping(
        Map<String, String> headers,
        Map<String, String> constants,
        Map<String, String> scales,
        Map<String, String> settings) {
    public static final Mapping NONE = new Mapping(Map.of(), Map.of(), Map.of(), Map.of());

    private static final String WORD_KEY = "word ";

    /** The things that can be settled. The first four are about one column, and the others about the file. */
    public enum Setting implements Coded {
        MAP,
        SET,
        SCALE,
        /** What a vendor's own word means. Its "column" is the column and the word: {@code coupon_type:VARIABLE}. */
        WORD,
        SHEET,
        DATE_ORDER,
        DECIMAL,
        COUNTRIES,
        ENCODING,
        FX_QUOTE;

        /** As {@code gavel convert} spells it. */
        public String flag() {
            return "--" + code().replace('_', '-');
        }

        /** The values that it can take; empty where they depend on the file. */
        public List<String> choices() {
            return switch (this) {
                case DATE_ORDER -> Coded.codes(DateOrder.class);
                case DECIMAL -> Coded.codes(DecimalMark.class);
                case COUNTRIES -> Coded.codes(CountryCodes.class);
                case FX_QUOTE -> Coded.codes(FxQuote.class);
                default -> List.of();
            };
        }
    }

    public Mapping {
        headers = sorted(headers);
        constants = sorted(constants);
        scales = sorted(scales);
        settings = sorted(settings);
    }

    /** With one more thing settled. The column is ignored for a setting of the whole file */
    public Mapping with(Setting setting, String column, String value) {
        return switch (setting) {
            case MAP -> new Mapping(plus(headers, column, value), constants, scales, settings);
            case SET -> new Mapping(headers, plus(constants, column, value), scales, settings);
            case SCALE -> new Mapping(headers, constants, plus(scales, column, value), settings);
            case WORD -> new Mapping(headers, constants, scales, plus(settings, WORD_KEY + column, value));
            default -> new Mapping(headers, constants, scales, plus(settings, setting.code(), value));
        };
    }

    public Mapping with(Setting setting, String value) {
        return with(setting, "", value);
    }

    /** Empty if it has not been settled. */
    public String setting(Setting setting) {
        return settings.getOrDefault(setting.code(), "").strip();
    }

    <E extends Enum<E> & Coded> @Nullable E setting(Setting setting, Class<E> type) {
        return Coded.parse(type, setting(setting)).orElse(null);
    }

    /** By each word in lower case. */
    Map<String, String> words(String column) {
        String prefix = WORD_KEY + column + ":";
        Map<String, String> words = new HashMap<>();
        settings.forEach((key, meaning) -> {
            if (key.startsWith(prefix)) {
                words.put(key.substring(prefix.length()).strip().toLowerCase(Locale.ROOT), meaning.strip());
            }
        });
        return words;
    }

    @Nullable
    Charset encoding() {
        String name = setting(Setting.ENCODING);
        try {
            return name.isEmpty() ? null : Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new BadInput(
                    "--encoding " + Problem.quote(name) + " is not known. Give one such as windows-1252 or Shift_JIS");
        }
    }

    @Nullable
    BigDecimal scale(String column) {
        String factor = scales.getOrDefault(column, "").strip();
        BigDecimal scale = Numbers.decimal(factor, DecimalMark.POINT);
        if (!factor.isEmpty() && (scale == null || scale.signum() <= 0)) {
            throw new BadInput("--scale " + column + "=" + Problem.shorten(factor)
                    + " needs a number above zero, such as 1000000");
        }
        return scale;
    }

    /** Refuses a misspelt column, which would otherwise be ignored. */
    void check(Layout layout) {
        List<String> problems = new ArrayList<>();
        String known = layout.columns().stream().map(Column::name).collect(Collectors.joining(", "));
        Stream<String> worded = settings.keySet().stream()
                .filter(key -> key.startsWith(WORD_KEY))
                .map(key -> key.substring(WORD_KEY.length()).replaceFirst(":.*", ""));
        Stream.concat(Stream.of(headers, constants, scales).flatMap(each -> each.keySet().stream()), worded)
                .distinct()
                .filter(column -> !layout.has(column))
                .forEach(column -> problems.add(
                        Problem.quote(column) + " is not a column of " + layout.name() + ". They are " + known));
        for (String column : scales.keySet()) {
            if (scale(column) != null
                    && layout.has(column)
                    && !layout.column(column).type().isNumber()) {
                problems.add("--scale cannot apply to " + column + ", which is not a number");
            }
        }
        for (Setting setting : Setting.values()) {
            String code = setting(setting).toLowerCase(Locale.ROOT);
            if (!code.isEmpty()
                    && !setting.choices().isEmpty()
                    && !setting.choices().contains(code)) {
                problems.add(setting.flag() + " " + Problem.quote(code) + " is not one of "
                        + String.join(", ", setting.choices()));
            }
        }
        if (!problems.isEmpty()) {
            throw new BadInput(problems);
        }
    }

    private static Map<String, String> sorted(@Nullable Map<String, String> map) {
        return map == null ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(map));
    }

    private static Map<String, String> plus(Map<String, String> map, String key, String value) {
        Map<String, String> more = new TreeMap<>(map);
        more.put(key, value);
        return more;
    }
}
