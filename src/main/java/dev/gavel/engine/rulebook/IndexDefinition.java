package dev.gavel.engine.rulebook;

import dev.gavel.engine.market.Coded;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An index, as its YAML file defines it. Futures, derived and options indices read their own keys from {@link #fields}.
 *
 * @param source the file's text
 */
public record IndexDefinition(
        String file,
        String source,
        String code,
        String name,
        String methodology,
        String currency,
        String calendar,
        double baseLevel,
        Timing schedule,
        Criteria criteria,
        Weighting weighting) {

    /** The keys that every family has. */
    public static final List<String> COMMON_KEYS =
            List.of("code", "name", "methodology", "currency", "calendar", "base_level", "objective", "esg");

    private static final Set<String> OTHER_FAMILIES = Set.of("futures", "derived", "options");
    /** Read, and checked, where levels are calculated. */
    private static final List<String> CALCULATION_KEYS = List.of("children", "hedge");

    private static final Pattern CODE = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_.-]{0,63}");

    public enum Frequency implements Coded {
        WEEKLY,
        MONTHLY,
        QUARTERLY
    }

    /** Business days before the rebalance date; null leaves it to the methodology. */
    public record Timing(
            Frequency frequency,
            @Nullable Integer reference,
            @Nullable Integer announcement) {}

    public enum Scheme implements Coded {
        MARKET_VALUE,
        EQUAL
    }

    /** The cap is a fraction; null leaves it to the methodology. */
    public record Weighting(Scheme scheme, @Nullable Double issuerCap) {}

    public static IndexDefinition read(Path file) {
        return parse(file.toString(), RulebookFiles.read(file));
    }

    public static IndexDefinition parse(String file, String source) {
        YamlFields yaml = YamlFields.parse(file, source);
        yaml.require("code");
        String code = yaml.read(
                "code",
                "up to 64 letters, digits, dots, hyphens and underscores",
                text -> CODE.matcher(text).matches() ? text : null);
        String methodology = yaml.text("methodology");
        boolean bonds = !OTHER_FAMILIES.contains(methodology);
        String currency = yaml.read("currency", "an ISO 4217 code", Criteria::currency);
        double baseLevel = yaml.number("base_level", 100);
        if (baseLevel <= 0) {
            yaml.problem("base_level", "must be above zero");
        }
        List.of("objective", "esg").forEach(key -> yaml.text(key, ""));
        yaml.allow(bonds ? CALCULATION_KEYS : yaml.keys());
        YamlFields bondKeys = bonds ? yaml : YamlFields.parse(file, "");
        IndexDefinition index = new IndexDefinition(
                file,
                source,
                Objects.requireNonNullElse(code, ""),
                yaml.text("name", Objects.requireNonNullElse(code, "")),
                methodology,
                Objects.requireNonNullElse(currency, "USD"),
                yaml.text("calendar", bonds ? "USGS" : "NYSE"),
                baseLevel,
                timing(bondKeys.section("schedule")),
                Criteria.read(bondKeys.section("criteria")),
                weighting(bondKeys.section("weighting")));
        yaml.finish();
        return index;
    }

    public IndexDefinition with(Criteria other) {
        return new IndexDefinition(
                file, source, code, name, methodology, currency, calendar, baseLevel, schedule, other, weighting);
    }

    public boolean isBondIndex() {
        return !OTHER_FAMILIES.contains(methodology);
    }

    /** A fresh reader of the file, with the common keys already allowed. */
    public YamlFields fields() {
        YamlFields yaml = YamlFields.parse(file, source);
        yaml.allow(COMMON_KEYS);
        return yaml;
    }

    private static Timing timing(YamlFields yaml) {
        Timing timing = new Timing(
                yaml.choice("frequency", Frequency.class, Frequency.MONTHLY),
                yaml.whole("reference", 0, 20),
                yaml.whole("announcement", 0, 20));
        if (timing.reference() != null && timing.announcement() != null && timing.announcement() > timing.reference()) {
            yaml.problem(
                    "announcement",
                    "would come before the reference date: both count business days before the rebalance");
        }
        return timing;
    }

    private static Weighting weighting(YamlFields yaml) {
        BigDecimal cap = yaml.number("issuer_cap");
        if (cap != null && (cap.signum() <= 0 || cap.compareTo(BigDecimal.ONE) > 0)) {
            yaml.problem("issuer_cap", "is " + cap + ", but must be a fraction above 0 and at most 1: 0.03 is 3%");
        }
        return new Weighting(
                yaml.choice("scheme", Scheme.class, Scheme.MARKET_VALUE), cap == null ? null : cap.doubleValue());
    }
}
