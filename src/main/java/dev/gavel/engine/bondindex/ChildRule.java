package dev.gavel.engine.bondindex;

import dev.gavel.engine.market.Bond;
import dev.gavel.engine.market.RatingScale;
import dev.gavel.engine.rulebook.YamlFields;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * One entry under a definition's {@code children}: a filter that makes one child or, with {@code by}, one for each value of an
 * attribute.
 */
record ChildRule(String code, String name, @Nullable String by, List<BiPredicate<Position, LocalDate>> filters) {
    private static final String TERM = "a term such as P5Y or P18M";

    /** The part of a child's code and name that follows its parent's. */
    record Child(String code, String name) {}

    static List<ChildRule> read(YamlFields definition) {
        List<ChildRule> rules = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (YamlFields child : definition.sections("children")) {
            ChildRule rule = one(child);
            if (!seen.add(rule.code())) {
                child.problem("code", "is " + rule.code() + ", which another child has too");
            }
            rules.add(rule);
        }
        return rules;
    }

    /** The child that a position belongs to, from the rebalance on the given day. */
    Optional<Child> childOf(Position position, LocalDate effective) {
        if (!filters.stream().allMatch(filter -> filter.test(position, effective))) {
            return Optional.empty();
        }
        if (by == null) {
            return Optional.of(new Child(code, name));
        }
        String value = attribute(position, by);
        return value.isBlank()
                ? Optional.empty()
                : Optional.of(new Child(code + "-" + slug(value), name.isEmpty() ? value : name + " " + value));
    }

    private static ChildRule one(YamlFields child) {
        String by = child.read("by", "a column of bonds.csv", column -> column.toLowerCase(Locale.ROOT));
        String code = by == null ? child.text("code") : child.text("code", by);
        List<BiPredicate<Position, LocalDate>> filters = new ArrayList<>();
        Period least = child.read("min_term", TERM, Period::parse);
        if (least != null) {
            filters.add(lastsAtLeast(least));
        }
        Period under = child.read("max_term", TERM, Period::parse);
        if (under != null) {
            filters.add(lastsAtLeast(under).negate());
        }
        if (child.has("rating")) {
            filters.add(ratedWithin(child.section("rating")));
        }
        YamlFields where = child.section("where");
        for (String column : where.keys()) {
            List<String> wanted = Objects.requireNonNullElse(where.list(column, "text", value -> value), List.of());
            String key = column.toLowerCase(Locale.ROOT);
            filters.add((position, effective) -> wanted.stream().anyMatch(attribute(position, key)::equalsIgnoreCase));
        }
        return new ChildRule(slug(code), child.text("name", by == null ? code : ""), by, filters);
    }

    private static BiPredicate<Position, LocalDate> lastsAtLeast(Period term) {
        return (position, effective) -> {
            LocalDate maturity = position.bond().maturity();
            return maturity == null || !maturity.isBefore(effective.plus(term));
        };
    }

    private static BiPredicate<Position, LocalDate> ratedWithin(YamlFields band) {
        int best = score(band, "best", "AAA");
        int worst = score(band, "worst", "D");
        if (worst < best) {
            band.problem("worst", "is better than best");
        }
        return (position, effective) -> {
            int score = RatingScale.score(position.member().rating());
            return score >= best && score <= worst;
        };
    }

    private static int score(YamlFields band, String key, String fallback) {
        String symbol = band.read(
                key, "a rating such as BBB-", text -> RatingScale.score(text) == RatingScale.UNRATED ? null : text);
        return RatingScale.score(symbol == null ? fallback : symbol);
    }

    private static String attribute(Position position, String column) {
        Bond bond = position.bond();
        return switch (column) {
            case "id" -> bond.id();
            case "rating" -> position.member().rating().replaceAll("[+-]$", "");
            case "sector" -> bond.sector();
            case "issuer" -> bond.issuer();
            case "issuer_type" -> bond.issuerType().code();
            case "currency" -> bond.currency();
            case "country" -> Objects.toString(bond.countries().domicile(), "");
            case "country_risk" -> Objects.toString(bond.countries().risk(), "");
            case "country_incorporation" -> Objects.toString(bond.countries().incorporation(), "");
            case "instrument" -> bond.instrument().code();
            case "coupon_type" -> bond.coupon().type().code();
            case "seniority" -> bond.seniority().code();
            case "offering" -> bond.offering().code();
            default -> bond.attributes().getOrDefault(column, "");
        };
    }

    private static String slug(String text) {
        return text.toUpperCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}+]+", "-")
                .replaceAll("^-|-$", "");
    }
}
