package dev.gavel.engine.rebalance;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.market.Bond;
import dev.gavel.engine.market.Coded;
import dev.gavel.engine.market.Countries;
import dev.gavel.engine.market.Coupon;
import dev.gavel.engine.market.CouponType;
import dev.gavel.engine.market.Feature;
import dev.gavel.engine.market.Instrument;
import dev.gavel.engine.market.IssuerType;
import dev.gavel.engine.market.Offering;
import dev.gavel.engine.market.Ruling;
import dev.gavel.engine.market.Ruling.Kind;
import dev.gavel.engine.market.Seniority;
import dev.gavel.engine.market.Spell;
import java.math.BigDecimal;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The committee's overrides that stand on a rebalance date. Of two that conflict, the later prevails. */
public final class Rulings {
    /** The columns of bonds.csv that a committee can reclassify; {@code add_feature} and {@code drop_feature} too. */
    public static final List<String> RECLASSIFIABLE = List.of(
            "issuer",
            "issuer_type",
            "sector",
            "country",
            "country_incorporation",
            "country_risk",
            "country_guarantor",
            "instrument",
            "coupon_type",
            "seniority",
            "offering",
            "add_feature",
            "drop_feature");

    private final Map<String, List<Ruling>> byBond = new HashMap<>();
    private final Map<String, String> countries = new HashMap<>();

    Rulings(List<Ruling> rulings, RebalanceDates dates, Membership membership, Schedule schedule) {
        for (Ruling ruling : rulings) {
            // Moving a rebalance must not make its overrides lapse.
            boolean stands = ruling.standsOn(dates.rebalance())
                    || ruling.standsOn(dates.scheduled())
                    || hasRemoved(ruling, membership.spellOf(ruling.subject()), dates, schedule);
            if (ruling.kind() == Kind.RECLASSIFY_COUNTRY && stands) {
                countries.put(
                        ruling.subject(),
                        value(
                                ruling,
                                ruling.value(),
                                "developed or emerging",
                                word -> List.of("developed", "emerging").contains(word) ? word : null));
            } else if (ruling.kind() != Kind.MOVE_REBALANCE && stands) {
                byBond.computeIfAbsent(ruling.subject(), id -> new ArrayList<>())
                        .add(ruling);
            }
        }
    }

    /** A removal between rebalances ends the spell that it hit, even if it has expired before the next one records that. */
    private static boolean hasRemoved(Ruling ruling, @Nullable Spell spell, RebalanceDates dates, Schedule schedule) {
        return ruling.kind() == Kind.REMOVE_NOW
                && spell != null
                && !ruling.from().isAfter(dates.rebalance())
                && (!ruling.from().isBefore(spell.entered())
                        || !ruling.from()
                                .isBefore(schedule.from(spell.entered()).reference()));
    }

    Map<String, String> countries() {
        return countries;
    }

    Set<String> bonds() {
        return byBond.keySet();
    }

    List<Ruling> about(String id) {
        return byBond.getOrDefault(id, List.of());
    }

    @Nullable
    BigDecimal number(String id, Kind kind) {
        BigDecimal last = null;
        for (Ruling ruling : about(id)) {
            if (ruling.kind() == kind) {
                last = value(
                        ruling,
                        ruling.value(),
                        "a number, zero or more",
                        text -> text.startsWith("-") ? null : new BigDecimal(text));
            }
        }
        return last;
    }

    Bond reclassified(Bond bond) {
        Bond result = bond;
        for (Ruling ruling : about(bond.id())) {
            if (ruling.kind() == Kind.RECLASSIFY_BOND) {
                Bond before = result;
                result = value(
                        ruling,
                        ruling.value(),
                        "column=value, for one of " + String.join(", ", RECLASSIFIABLE),
                        text -> {
                            String[] parts = text.split("=", 2);
                            return parts.length == 2 && RECLASSIFIABLE.contains(parts[0])
                                    ? reclassify(before, parts[0], parts[1])
                                    : null;
                        });
            }
        }
        return result;
    }

    static <T> T value(Ruling ruling, String text, String expected, Function<String, @Nullable T> parser) {
        T value;
        try {
            value = parser.apply(text);
        } catch (IllegalArgumentException | DateTimeParseException unreadable) {
            value = null;
        }
        if (value == null) {
            throw new BadInput("overrides.csv: the %s for %s has \"%s\", but needs %s"
                    .formatted(ruling.kind().code(), ruling.subject(), text, expected));
        }
        return value;
    }

    private static Bond reclassify(Bond bond, String column, String value) {
        Countries was = bond.countries();
        Countries countries = switch (column) {
            case "country" ->
                new Countries(
                        value,
                        Objects.requireNonNullElse(was.incorporation(), value),
                        Objects.requireNonNullElse(was.risk(), value),
                        was.guarantor());
            case "country_incorporation" -> new Countries(was.domicile(), value, was.risk(), was.guarantor());
            case "country_risk" -> new Countries(was.domicile(), was.incorporation(), value, was.guarantor());
            case "country_guarantor" ->
                new Countries(was.domicile(), was.incorporation(), was.risk(), value.isEmpty() ? null : value);
            default -> was;
        };
        Set<Feature> features = new HashSet<>(bond.features());
        if (column.equals("add_feature")) {
            features.add(word(Feature.class, value));
        } else if (column.equals("drop_feature")) {
            features.remove(word(Feature.class, value));
        }
        Coupon coupon = bond.coupon();
        if (column.equals("coupon_type")) {
            coupon = new Coupon(
                    word(CouponType.class, value),
                    coupon.rate(),
                    coupon.frequency(),
                    coupon.dayCount(),
                    coupon.firstDate(),
                    coupon.exDividendDays(),
                    coupon.floating(),
                    coupon.inflation());
        }
        return new Bond(
                bond.id(),
                bond.name(),
                column.equals("issuer") ? value : bond.issuer(),
                column.equals("issuer_type") ? word(IssuerType.class, value) : bond.issuerType(),
                column.equals("sector") ? value : bond.sector(),
                bond.currency(),
                countries,
                column.equals("instrument") ? word(Instrument.class, value) : bond.instrument(),
                coupon,
                bond.issueDate(),
                bond.maturity(),
                bond.firstCall(),
                bond.callPrice(),
                bond.amount(),
                bond.asOf(),
                bond.known(),
                column.equals("seniority") ? word(Seniority.class, value) : bond.seniority(),
                column.equals("offering") ? word(Offering.class, value) : bond.offering(),
                Set.copyOf(features),
                bond.linkedId(),
                bond.attributes());
    }

    private static <E extends Enum<E> & Coded> E word(Class<E> type, String code) {
        return Coded.parse(type, code).orElseThrow(IllegalArgumentException::new);
    }
}
