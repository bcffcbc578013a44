package dev.gavel.engine.bondindex;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.bondindex.Composition.Member;
import dev.gavel.engine.levels.DecisionLine;
import dev.gavel.engine.levels.LevelRequest;
import dev.gavel.engine.rebalance.Action;
import dev.gavel.engine.tabular.TableWriter;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The compositions that a committee approved, read from the very proposal files that it voted on. */
public final class Approvals implements Compositions {
    /** Lists the proposal files, in the order they became known. */
    public static final String FILE = "compositions.csv";
    /** The index's members.csv after the last of them, which says when each bond entered. */
    public static final String SPELLS = "spells.csv";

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
        entries = request.decisions().lines(FILE).stream()
                .map(line -> new Entry(
                        line.text("file"),
                        line.date("reference"),
                        line.date("effective"),
                        Boolean.parseBoolean(line.text("approved")),
                        line.text("announced").isEmpty() ? null : line.date("announced")))
                .toList();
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
        String proposal = request.decisions()
                .file(entry.file)
                .orElseThrow(() -> new BadInput(FILE + " names " + entry.file + ", which is missing"));
        Map<String, LocalDate> entered = new HashMap<>();
        for (DecisionLine spell : request.decisions().lines(SPELLS)) {
            if (spell.date("entered").isBefore(entry.effective)) {
                entered.merge(
                        spell.text("id"), spell.date("entered"), (one, other) -> one.isAfter(other) ? one : other);
            }
        }
        List<Member> members = DecisionLine.parse(entry.file, proposal).stream()
                .filter(line -> !line.text("par").isEmpty())
                .map(line -> new Member(
                        line.text("id"),
                        line.number("par"),
                        line.text("awf").isEmpty() ? null : line.number("awf"),
                        line.text("rating"),
                        line.text("action").equals(Action.ADD.name())
                                ? entry.effective
                                : entered.getOrDefault(line.text("id"), entry.reference.minusDays(1))))
                .toList();
        return new Composition(entry.reference, entry.effective, members);
    }
}
