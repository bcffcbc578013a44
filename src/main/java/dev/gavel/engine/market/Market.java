package dev.gavel.engine.market;

import dev.gavel.engine.BadInput;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Every fact that a calculation may use. It does not change once built, so threads can share it. */
public final class Market {
    private final Map<String, Dossier> dossiers;
    private final List<Dossier> bonds;
    private final Map<String, List<Rating>> issuerRatings;
    private final List<Event> events;
    private final Map<Event.Scope, Map<String, List<Event>>> eventsBySubject = new HashMap<>();
    private final Map<String, List<Spell>> spells = new HashMap<>();
    private final List<CountryChange> countryChanges;
    private final List<Holiday> holidays;
    private final List<Ruling> rulings;
    private final Map<Series.Kind, Map<String, Series>> series;

    Market(MarketBuilder facts) {
        dossiers = facts.dossiers;
        bonds = dossiers.values().stream()
                .filter(dossier -> !dossier.terms().isEmpty())
                .sorted(Comparator.comparing(Dossier::id))
                .toList();
        issuerRatings = facts.issuerRatings;
        events = facts.events.stream()
                .sorted(Comparator.comparing(Event::effective).thenComparing(Event::announced))
                .toList();
        for (Event event : events) {
            eventsBySubject
                    .computeIfAbsent(event.scope(), scope -> new HashMap<>())
                    .computeIfAbsent(event.subject(), subject -> new ArrayList<>())
                    .add(event);
        }
        facts.spells
                .values()
                .forEach(spell -> spells.computeIfAbsent(spell.index(), index -> new ArrayList<>())
                        .add(spell));
        countryChanges = List.copyOf(facts.countryChanges.values());
        holidays = List.copyOf(facts.holidays.values());
        rulings = List.copyOf(facts.rulings);
        series = facts.series;
    }

    public static MarketBuilder builder(PriceWindow window) {
        return new MarketBuilder(window);
    }

    /** Every id that has terms, in order of id. */
    public List<Dossier> bonds() {
        return bonds;
    }

    /** Empty for an id that nothing mentions. */
    public Dossier dossier(String id) {
        Dossier dossier = dossiers.get(id);
        return dossier == null ? new Dossier(id) : dossier;
    }

    public List<Rating> issuerRatingsOn(String issuer, LocalDate day) {
        return Dossier.standing(issuerRatings.getOrDefault(issuer, List.of()), day);
    }

    /** All events, known yet or not, by effective date and then announcement. */
    public List<Event> events() {
        return events;
    }

    /** The events known on a day that name the bond, its issuer, its domicile or its country of risk, in the same order. */
    public List<Event> eventsOf(Bond bond, LocalDate knownOn) {
        List<Event> found = new ArrayList<>(0);
        found.addAll(naming(Event.Scope.BOND, bond.id()));
        found.addAll(naming(Event.Scope.ISSUER, bond.issuer()));
        found.addAll(naming(Event.Scope.COUNTRY, bond.countries().domicile()));
        if (!Objects.equals(bond.countries().risk(), bond.countries().domicile())) {
            found.addAll(naming(Event.Scope.COUNTRY, bond.countries().risk()));
        }
        if (found.isEmpty()) {
            return List.of();
        }
        found.removeIf(event -> !event.isKnownOn(knownOn));
        found.sort(Comparator.comparing(Event::effective).thenComparing(Event::announced));
        return found;
    }

    public List<Spell> spells(String index) {
        return Collections.unmodifiableList(spells.getOrDefault(index, List.of()));
    }

    public Set<String> indicesWithSpells() {
        return Collections.unmodifiableSet(spells.keySet());
    }

    public List<CountryChange> countryChanges() {
        return countryChanges;
    }

    public List<Holiday> holidays() {
        return holidays;
    }

    /** The committee's overrides for an index, in the order they were carried. */
    public List<Ruling> rulings(String index) {
        return rulings.stream()
                .filter(ruling -> ruling.index().isEmpty() || ruling.index().equals(index))
                .toList();
    }

    /** Rates are in percent, and exchange rates in US dollars per unit. A future is named {@code CL 2024-03}. */
    public Series series(Series.Kind kind, String name) {
        return series.getOrDefault(kind, Map.of()).getOrDefault(name, Series.EMPTY);
    }

    public Set<String> seriesNames(Series.Kind kind) {
        return Collections.unmodifiableSet(series.getOrDefault(kind, Map.of()).keySet());
    }

    /** Units of {@code into} for one unit of {@code from}, at the latest spot rates on or before a day. */
    public double spot(String from, String into, LocalDate day) {
        return from.equals(into) ? 1 : dollarsPer(from, day) / dollarsPer(into, day);
    }

    private double dollarsPer(String currency, LocalDate day) {
        Double rate = currency.equals("USD")
                ? Double.valueOf(1)
                : series(Series.Kind.FX_SPOT, currency).latest(day);
        if (rate == null) {
            throw new BadInput("fx.csv has no spot rate for " + currency + " on or before " + day);
        }
        return rate;
    }

    private List<Event> naming(Event.Scope scope, @Nullable String subject) {
        return subject == null
                ? List.of()
                : eventsBySubject.getOrDefault(scope, Map.of()).getOrDefault(subject, List.of());
    }
}
