package dev.gavel.governance.platform.web;

import dev.gavel.governance.platform.Role;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Clock;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** How the console writes numbers, dates and codes. Every template has it as {@code fmt}. Nothing is shown as a dash. */
@Component("fmt")
public final class Formats {
    private static final String NOTHING = "–";
    private static final Pattern CODE = Pattern.compile("[A-Z_]+|[a-z_-]+");
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH);
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMMM uuuu", Locale.ENGLISH);
    private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm z", Locale.ENGLISH);
    private static final Map<String, String> TONES = tones(Map.of(
            "good",
                    "approved carried effective announced published done active for add added addition in eligible passed resolved released verified in-force imported accepted held",
            "bad",
                    "rejected failed against delete deleted deletion out ineligible overdue terminated rescinded blocked refused revoked error",
            "warn", "under-review open pending waiting on-hold due recused change changed warning",
            "info", "running preview scheduled submitted proposed restated"));

    private final ZoneId zone;

    Formats(Clock clock) {
        zone = clock.getZone();
    }

    public String number(@Nullable Number value) {
        return number(value, 0);
    }

    public String number(@Nullable Number value, int decimals) {
        return known(value, exact -> fixed(exact, decimals));
    }

    public String signed(@Nullable Number value, int decimals) {
        return known(
                value,
                exact -> (exact.setScale(decimals, RoundingMode.HALF_UP).signum() > 0 ? "+" : "")
                        + fixed(exact, decimals));
    }

    /** A fraction as a percentage: 0.0125 is 1.25%. */
    public String percent(@Nullable Number fraction) {
        return percent(fraction, 2);
    }

    public String percent(@Nullable Number fraction, int decimals) {
        return known(fraction, exact -> fixed(exact.movePointRight(2), decimals) + "%");
    }

    /** An amount to at most two decimals of a million, billion or trillion: 1.25 bn. */
    public String compact(@Nullable Number amount) {
        return known(
                amount,
                exact -> exact.abs().compareTo(BigDecimal.valueOf(1_000_000)) < 0
                        ? fixed(exact, 0)
                        : scaled(exact.movePointLeft(6), List.of("m", "bn", "tn"), 2));
    }

    public String bytes(@Nullable Number size) {
        return known(size, exact -> scaled(exact, List.of("bytes", "kB", "MB", "GB"), 1));
    }

    /** A number and a noun that agrees with it: 1 bond, 2 entries. */
    public String count(Number number, String noun) {
        String plural = noun.equals("index") ? "indices" : noun.replaceFirst("(?<=[^aeiou])y$", "ie") + "s";
        return number(number) + " " + (number.longValue() == 1 ? noun : plural);
    }

    public String date(@Nullable TemporalAccessor day) {
        return day == null ? NOTHING : DATE.withZone(zone).format(day);
    }

    public String month(@Nullable TemporalAccessor month) {
        return month == null ? NOTHING : MONTH.withZone(zone).format(month);
    }

    public String moment(@Nullable TemporalAccessor moment) {
        return moment == null ? NOTHING : MOMENT.withZone(zone).format(moment);
    }

    /** A constant in words: UNDER_REVIEW is "Under review". Text that is already in words is left alone. */
    public String label(@Nullable Object code) {
        String text = code instanceof Role role
                ? role.label()
                : code instanceof Enum<?> constant ? constant.name() : Objects.toString(code, "");
        if (text.isEmpty()) {
            return NOTHING;
        }
        String words = CODE.matcher(text).matches()
                ? text.replace('_', ' ').replace('-', ' ').toLowerCase(Locale.ROOT)
                : text;
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** The colour of a state's badge: good, bad, warn, info or plain. */
    public String tone(@Nullable Object state) {
        return TONES.getOrDefault(label(state).toLowerCase(Locale.ROOT).replace(' ', '-'), "plain");
    }

    /** The options of a select, from value to label, given constants, texts or such a map. */
    public Map<String, String> options(Object choices) {
        Map<String, String> options = new LinkedHashMap<>();
        if (choices instanceof Map<?, ?> labelled) {
            labelled.forEach((value, label) -> options.put(value(value), label.toString()));
        } else {
            Collection<?> values = choices instanceof Object[] array ? List.of(array) : (Collection<?>) choices;
            values.forEach(value -> options.put(value(value), value instanceof Enum ? label(value) : value.toString()));
        }
        return options;
    }

    /** A value as a form sends it. */
    public String value(@Nullable Object value) {
        return value instanceof Enum<?> constant ? constant.name() : Objects.toString(value, "");
    }

    private static String known(@Nullable Number value, Function<BigDecimal, String> format) {
        return value == null || !Double.isFinite(value.doubleValue())
                ? NOTHING
                : format.apply(new BigDecimal(value.toString()));
    }

    private static String fixed(BigDecimal value, int decimals) {
        var text =
                new StringBuilder(value.setScale(decimals, RoundingMode.HALF_UP).toPlainString());
        int firstDigit = text.charAt(0) == '-' ? 1 : 0;
        for (int at = (decimals > 0 ? text.indexOf(".") : text.length()) - 3; at > firstDigit; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString().replace('-', '−');
    }

    private static String scaled(BigDecimal value, List<String> units, int decimals) {
        BigDecimal shown = value.setScale(decimals, RoundingMode.HALF_UP).stripTrailingZeros();
        return units.size() > 1 && shown.abs().compareTo(BigDecimal.valueOf(1000)) >= 0
                ? scaled(value.movePointLeft(3), units.subList(1, units.size()), decimals)
                : fixed(shown, Math.max(0, shown.scale())) + " " + units.get(0);
    }

    private static Map<String, String> tones(Map<String, String> statesByTone) {
        Map<String, String> tones = new HashMap<>();
        statesByTone.forEach(
                (tone, states) -> Arrays.stream(states.split(" ")).forEach(state -> tones.put(state, tone)));
        return tones;
    }
}
