package dev.gavel.engine.bondindex;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.analytics.BusinessCalendar;
import dev.gavel.engine.bondindex.Composition.Member;
import dev.gavel.engine.bondindex.Price.Source;
import dev.gavel.engine.market.Bond;
import dev.gavel.engine.market.Dossier;
import dev.gavel.engine.market.Series;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The positions that an index holds, through its days and its rebalances. */
final class Portfolio {
    private static final int NAMED_IN_A_NOTE = 5;

    private final Setting setting;
    private final BusinessCalendar cashCalendar;
    private List<Position> positions = List.of();

    Portfolio(Setting setting) {
        this.setting = setting;
        cashCalendar = BusinessCalendar.of(
                setting.conventions().cashCalendar(), setting.market().holidays());
    }

    /** In order of id. */
    List<Position> positions() {
        return positions;
    }

    /** Takes on a new composition, with no cash. */
    void rebalance(Composition composition) {
        Map<String, Position> next = new TreeMap<>();
        for (Member member : composition.members()) {
            Position position = open(composition, member);
            if (position != null) {
                next.put(member.id(), position);
            }
        }
        if (next.size() < composition.members().size()) {
            checkCap(List.copyOf(next.values()), composition.effective());
        }
        if (next.isEmpty()) {
            setting.note(composition.effective(), "", "The index holds no bonds, so its level stays until it does.");
        }
        for (Position old : positions) {
            if (old.value().receivable() != 0) {
                Position kept = next.putIfAbsent(old.bond().id(), old.remainder());
                if (kept != null) {
                    kept.inherit(old);
                }
            }
        }
        positions = List.copyOf(next.values());
    }

    void advance(LocalDate last, LocalDate day) {
        double growth =
                positions.stream().anyMatch(position -> position.value().cash() != 0) ? cashGrowth(last, day) : 1;
        Map<Source, List<String>> unusual = new EnumMap<>(Source.class);
        for (Position position : positions) {
            position.advance(day, growth);
            if (position.par() > 0 && position.price().source() != Source.BID) {
                unusual.computeIfAbsent(position.price().source(), source -> new ArrayList<>())
                        .add(position.bond().id());
            }
        }
        noteBonds(day, unusual.get(Source.PREVIOUS), "No price for %s: the previous close is used.");
        noteBonds(
                day,
                unusual.get(Source.DISREGARDED),
                "A bid of zero or less is disregarded for %s: the previous close is used.");
        noteBonds(day, unusual.get(Source.HELD), "The price is held at its last accepted value for %s.");
    }

    private @Nullable Position open(Composition composition, Member member) {
        LocalDate day = composition.effective();
        Dossier dossier = setting.market().dossier(member.id());
        Bond atReference = dossier.termsOn(composition.reference());
        Bond bond = atReference != null ? atReference : dossier.termsOn(day);
        Life life = bond == null ? null : new Life(setting, bond, member.entered());
        if (life != null && life.isRedeemedBy(day)) {
            setting.note(
                    day, member.id(), member.id() + " is left out: it was redeemed before the rebalance took effect.");
            return null;
        }
        if (setting.prices().removal(member.id(), composition.reference().minusDays(1), day) != null) {
            setting.note(day, member.id(), member.id() + " is left out: the committee has removed it.");
            return null;
        }
        Position position = life == null ? null : Position.open(setting, composition, member, life);
        if (position == null) {
            setting.note(day, member.id(), member.id() + " is left out: it could not be valued.");
        }
        return position;
    }

    /** The others keep their weight factors when a bond is left out, which can lift an issuer past its cap. */
    private void checkCap(List<Position> held, LocalDate day) {
        Map<String, Double> byIssuer = new TreeMap<>();
        held.forEach(
                position -> byIssuer.merge(position.life().issuerOn(day), position.openingMarketValue(), Double::sum));
        double total = held.stream().mapToDouble(Position::openingMarketValue).sum();
        List<String> over = new ArrayList<>(byIssuer.keySet());
        over.removeIf(issuer -> byIssuer.getOrDefault(issuer, 0.0)
                <= total * (setting.conventions().issuerCap() + 1e-9));
        if (!over.isEmpty()) {
            setting.note(day, "", "With bonds left out, the issuer cap is exceeded by " + some(over, "issuers") + ".");
        }
    }

    private double cashGrowth(LocalDate last, LocalDate day) {
        String name = setting.conventions().cashRate();
        if (name == null) {
            return 1;
        }
        LocalDate fixed = cashCalendar.shift(day, -setting.conventions().cashRateLag());
        Double rate = setting.market().series(Series.Kind.RATE, name).latest(fixed);
        if (rate == null) {
            throw new BadInput(
                    "rates.csv has no " + name + " rate on or before " + fixed + ", which the index's cash earns");
        }
        setting.ages().interestRate(name, fixed).ifPresent(warning -> setting.note(day, name, warning + "."));
        return 1 + rate / 100 * ChronoUnit.DAYS.between(last, day) / 360;
    }

    private void noteBonds(LocalDate day, @Nullable List<String> ids, String sentence) {
        if (ids != null) {
            setting.note(day, ids.size() == 1 ? ids.get(0) : "", sentence.formatted(some(ids, "bonds")));
        }
    }

    static String some(List<String> names, String plural) {
        return names.size() <= NAMED_IN_A_NOTE
                ? String.join(", ", names)
                : names.size() + " " + plural + " (" + String.join(", ", names.subList(0, NAMED_IN_A_NOTE))
                        + " and others)";
    }
}
