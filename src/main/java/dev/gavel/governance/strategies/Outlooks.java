package dev.gavel.governance.strategies;

import dev.gavel.engine.futures.FuturesFamily;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.governance.publishing.Edition;
import dev.gavel.governance.publishing.Editions;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** What lies ahead of an index, and what lately had to be adjusted in it. */
@Service
public class Outlooks {
    private static final int NOTED_MONTHS = 6;

    private final Editions editions;
    private final ReweightingDesk reweightings;
    private final ZeroCloses zeroCloses;

    Outlooks(Editions editions, ReweightingDesk reweightings, ZeroCloses zeroCloses) {
        this.editions = editions;
        this.reweightings = reweightings;
        this.zeroCloses = zeroCloses;
    }

    /**
     * Where an index stands.
     *
     * @param lastClose null until a level is published
     * @param approved whether the committee has approved the next reweighting
     */
    public record Outlook(
            @Nullable LocalDate lastClose,
            FuturesFamily.@Nullable Due reweighting,
            boolean approved,
            ZeroCloses.@Nullable ZeroClose zeroClose) {}

    /** A fallback, adjustment or order that a published level carries. */
    public record Adjustment(LocalDate day, String text, String page) {}

    public Outlook of(IndexDefinition index) {
        FuturesFamily.Due due = reweightings.next(index).orElse(null);
        return new Outlook(
                editions.last(index.code()).map(Edition::day).orElse(null),
                due,
                due != null && reweightings.isApproved(index.code(), due.month()),
                zeroCloses.of(index).orElse(null));
    }

    /** Those of the last six months that were published, newest first. */
    public List<Adjustment> adjustments(IndexDefinition index) {
        return editions.last(index.code()).stream()
                .flatMap(last -> editions.since(index.code(), last.day().minusMonths(NOTED_MONTHS)).stream())
                .flatMap(edition ->
                        edition.notes().stream().map(note -> new Adjustment(edition.day(), note, edition.page())))
                .sorted(Comparator.comparing(Adjustment::day).reversed())
                .toList();
    }
}
