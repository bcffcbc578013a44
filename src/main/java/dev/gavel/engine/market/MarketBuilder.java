package dev.gavel.engine.market;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Gathers facts in the order they were recorded: a later fact about the same thing and date supersedes an earlier one. */
public final class MarketBuilder {
    final Map<String, Dossier> dossiers = new LinkedHashMap<>();
    final Map<String, List<Rating>> issuerRatings = new HashMap<>();
    final List<Event> events = new ArrayList<>();
    final Map<List<Object>, Spell> spells = new LinkedHashMap<>();
    final Map<List<Object>, CountryChange> countryChanges = new LinkedHashMap<>();
    final Map<List<Object>, Holiday> holidays = new LinkedHashMap<>();
    final List<Ruling> rulings = new ArrayList<>();
    final Map<Series.Kind, Map<String, Series>> series = new HashMap<>();
    private final PriceWindow window;
    private @Nullable Dossier last;

    MarketBuilder(PriceWindow window) {
        this.window = window;
    }

    public void bond(Bond bond) {
        dossier(bond.id()).add(bond);
    }

    public void bondRating(String id, Rating rating) {
        dossier(id).add(rating);
    }

    public void issuerRating(String issuer, Rating rating) {
        Dossier.supersede(
                issuerRatings.computeIfAbsent(issuer, key -> new ArrayList<>()), rating, Dossier.BY_DATE_AND_SCALE);
    }

    public void quote(String id, Quote quote) {
        if (!quote.date().isAfter(window.to())) {
            dossier(id).add(quote, window);
        }
    }

    /** Events have no key of their own (two taps can share a day), so whoever reads them settles which ones stand. */
    public void event(Event event) {
        events.add(event);
    }

    public void spell(Spell spell) {
        spells.put(List.of(spell.index(), spell.id(), spell.entered()), spell);
    }

    public void countryChange(CountryChange change) {
        countryChanges.put(List.of(change.scheme(), change.country(), change.published()), change);
    }

    public void holiday(Holiday holiday) {
        holidays.put(List.of(holiday.calendar(), holiday.date()), holiday);
    }

    public void ruling(Ruling ruling) {
        rulings.add(ruling);
    }

    public void value(Series.Kind kind, String name, LocalDate date, double value) {
        series.computeIfAbsent(kind, key -> new TreeMap<>())
                .computeIfAbsent(name, key -> new Series(new TreeMap<>()))
                .values()
                .put(date, value);
    }

    public Market build() {
        return new Market(this);
    }

    /** The facts of a bond mostly come together, and a look-up among a million misses the processor's cache. */
    private Dossier dossier(String id) {
        if (last == null || !last.id().equals(id)) {
            last = dossiers.computeIfAbsent(id, Dossier::new);
        }
        return last;
    }
}
