package dev.gavel.engine.derived;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.levels.IndexFamily;
import dev.gavel.engine.levels.LevelRequest;
import dev.gavel.engine.levels.LevelSeries;
import dev.gavel.engine.levels.Measure;
import dev.gavel.engine.levels.Note;
import dev.gavel.engine.levels.Observer;
import dev.gavel.engine.levels.Rates;
import dev.gavel.engine.market.Series;
import dev.gavel.engine.rulebook.IndexDefinition;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** Finds an underlying's levels: those supplied as a series, or failing that a calculation of the rulebook's index. */
final class Underlyings {
    private final LevelRequest request;
    private final IndexFamily anyIndex;
    private final LocalDate base;
    private final Rates rates;
    private final List<Underlying> found = new ArrayList<>();

    Underlyings(LevelRequest request, IndexFamily anyIndex) {
        this.request = request;
        this.anyIndex = anyIndex;
        this.base = request.calendar().onOrBefore(request.from());
        this.rates = new Rates(request);
    }

    LevelRequest request() {
        return request;
    }

    LocalDate base() {
        return base;
    }

    Rates rates() {
        return rates;
    }

    List<Underlying> found() {
        return found;
    }

    Underlying find(Reference reference) {
        return find(reference, base);
    }

    /** An index that has to be calculated starts on {@code since}. */
    Underlying find(Reference reference, LocalDate since) {
        Series series = reference.seriesNames().stream()
                .map(name -> request.market().series(Series.Kind.LEVEL, name))
                .filter(supplied -> !supplied.values().isEmpty())
                .findFirst()
                .orElseGet(() -> calculate(reference, since));
        Underlying underlying = new Underlying(reference.toString(), series, base, request.observer());
        found.add(underlying);
        return underlying;
    }

    private Series calculate(Reference reference, LocalDate since) {
        IndexDefinition index = DerivedFamily.sourceOf(request.rulebook(), reference.name())
                .orElseThrow(() -> new BadInput(
                        "%s is built on %s, which is neither an index in the rulebook nor a name in series.csv"
                                .formatted(request.index().code(), reference)));
        // A child that comes back is another series, so only the one that is running on the base date counts.
        LevelSeries levels = anyIndex
                .calculate(new LevelRequest(
                        request.rulebook(),
                        index,
                        request.market(),
                        since,
                        request.to(),
                        notesOf(index),
                        request.decisions()))
                .series()
                .stream()
                .filter(each -> each.code().equals(reference.name())
                        && !each.base().date().isAfter(base))
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new BadInput("%s is built on %s, but %s has no such child by %s"
                        .formatted(request.index().code(), reference, index.code(), base)));
        Set<Measure> measures = levels.base().values().keySet();
        Measure usual = measures.contains(Measure.EXCESS_RETURN)
                ? Measure.EXCESS_RETURN
                : measures.iterator().next();
        Measure measure = Objects.requireNonNullElse(reference.measure(), usual);
        if (!measures.contains(measure)) {
            throw new BadInput("%s is built on %s, but %s has no %s"
                    .formatted(request.index().code(), reference, index.code(), measure.code()));
        }
        NavigableMap<LocalDate, Double> values = new TreeMap<>();
        levels.levels().forEach(level -> values.put(level.date(), level.value(measure)));
        return new Series(values);
    }

    private Observer notesOf(IndexDefinition index) {
        return new Observer() {
            @Override
            public void note(Note note) {
                request.observer()
                        .note(new Note(note.date(), note.subject(), "In " + index.code() + ": " + note.text()));
            }
        };
    }
}
