package dev.gavel.engine.bondindex;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.bondindex.Composition.Member;
import dev.gavel.engine.levels.LevelRequest;
import dev.gavel.engine.market.Spell;
import dev.gavel.engine.rebalance.Action;
import dev.gavel.engine.tabular.TableWriter;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The compositions that a committee approved, read from the very proposal files that it voted on. */
public final class Approvals implements Compositions {
    /** Lists the proposal files, in the order they became known. */
    public static final String FILE = "compositions.csv";

    /**
     * One proposal file.
     *
     * @param approved it takes effect; otherwise it is only a preview
     * @param announced from this day it is the forwards file; null if it never was
     */
    public record Entry(
            String file,
            LocalDate reference,
            LocalDate effective,
            boolean approved,
            @Nullable LocalDate announced) {}

    private final LevelRequest request;
    private final List<Entry> entries;
    private final Map<Entry, Composition> read = new HashMap<>();

    Approvals(LevelRequest request) {
        this.request = request;
        entries = request.decisions()
                .rows(
                        FILE,
                        row -> new Entry(
                                row.apply("file"),
                                LocalDate.parse(row.apply("reference")),
                                LocalDate.parse(row.apply("effective")),
                                Boolean.parseBoolean(row.apply("approved")),
                                row.apply("announced").isEmpty() ? null : LocalDate.parse(row.apply("announced"))));
    }

    public static byte[] write(List<Entry> entries) {
        return TableWriter.csvBytes(
                List.of("file", "reference", "effective", "approved", "announced"),
                table -> entries.forEach(entry ->
                        table.row(entry.file, entry.reference, entry.effective, entry.approved, entry.announced)));
    }

    @Override
    public Composition first() {
        return effectiveOn(request.from())
                .orElseThrow(() -> new BadInput(
                        "No approved composition of " + request.index().code() + " takes effect on " + request.from()));
    }

    @Override
    public Optional<Composition> effectiveOn(LocalDate day) {
        return entries.stream()
                .filter(entry -> entry.approved && entry.effective.equals(day))
                .reduce((earlier, later) -> later)
                .map(this::composition);
    }

    @Override
    public Optional<Composition> forwardOn(LocalDate day) {
        return entries.stream()
                .filter(entry ->
                        entry.announced != null && !entry.announced.isAfter(day) && entry.effective.isAfter(day))
                .reduce((earlier, later) -> later.effective.isAfter(earlier.effective) ? earlier : later)
                .map(entry -> read.computeIfAbsent(entry, this::composition));
    }

    /** The composition that is held during a day. */
    Optional<Composition> inForceOn(LocalDate day) {
        return entries.stream()
                .filter(entry -> entry.approved && entry.effective.isBefore(day))
                .reduce((earlier, later) -> later.effective.isBefore(earlier.effective) ? earlier : later)
                .map(entry -> read.computeIfAbsent(entry, this::composition));
    }

    private Composition composition(Entry entry) {
        if (request.decisions().file(entry.file).isEmpty()) {
            throw new BadInput(FILE + " names " + entry.file + ", which is missing");
        }
        Map<String, LocalDate> entered = new HashMap<>();
        for (Spell spell : request.market().spells(request.index().code())) {
            if (spell.entered().isBefore(entry.effective)) {
                entered.merge(spell.id(), spell.entered(), (one, other) -> one.isAfter(other) ? one : other);
            }
        }
        List<Optional<Member>> lines = request.decisions()
                .rows(
                        entry.file,
                        row -> row.apply("par").isEmpty()
                                ? Optional.empty()
                                : Optional.of(new Member(
                                        row.apply("id"),
                                        Double.parseDouble(row.apply("par")),
                                        row.apply("awf").isEmpty() ? null : Double.valueOf(row.apply("awf")),
                                        row.apply("rating"),
                                        row.apply("action").equals(Action.ADD.name())
                                                ? entry.effective
                                                : Objects.requireNonNullElse(
                                                        entered.get(row.apply("id")), entry.reference.minusDays(1)))));
        return new Composition(
                entry.reference,
                entry.effective,
                lines.stream().flatMap(Optional::stream).toList());
    }
}
