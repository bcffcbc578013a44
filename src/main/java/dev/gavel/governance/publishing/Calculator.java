package dev.gavel.governance.publishing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gavel.engine.Sha256;
import dev.gavel.engine.calculation.Close;
import dev.gavel.engine.calculation.Mark;
import dev.gavel.engine.calculation.Publication;
import dev.gavel.engine.calculation.Run;
import dev.gavel.engine.levels.Hold;
import dev.gavel.engine.levels.Level;
import dev.gavel.engine.levels.LevelRequest;
import dev.gavel.engine.levels.Measure;
import dev.gavel.engine.levels.Thresholds;
import dev.gavel.engine.replay.Determination;
import dev.gavel.engine.replay.PublicationReplay;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.publishing.Order.Purpose;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Turns an {@link Order} into drafts: one determination for each stretch of days under the same rules. */
@Component
class Calculator {
    /** The anchor is a month end at least this old, by when its prices are seldom still corrected. */
    private static final int ANCHOR_AGE_DAYS = 15;
    /** Long enough before the anchor for a hedge to be struck, and for any coupon then owed to have gone ex-dividend. */
    private static final int RUN_UP_DAYS = 28;

    private final Rulebooks rulebooks;
    private final LevelSources sources;
    private final Holdings holdings;
    private final Launches launches;
    private final Editions editions;
    private final Holds holds;
    private final Screening screening;
    private final Disruptions disruptions;
    private final ContentStore content;

    Calculator(
            Rulebooks rulebooks,
            LevelSources sources,
            Holdings holdings,
            Launches launches,
            Editions editions,
            Holds holds,
            Screening screening,
            Disruptions disruptions,
            ContentStore content) {
        this.rulebooks = rulebooks;
        this.sources = sources;
        this.holdings = holdings;
        this.launches = launches;
        this.editions = editions;
        this.holds = holds;
        this.screening = screening;
        this.disruptions = disruptions;
        this.content = content;
    }

    /** A stretch of days with its inputs pinned. */
    record Prepared(Rulebook rulebook, IndexDefinition index, Run run, Pins pins) {}

    /** What the days of one determination have in common. A year at most bounds the prices in memory. */
    private record Stretch(String rulebook, LocalDate base, boolean levelsOnly, int year, boolean withheld) {}

    List<Draft> draft(Order order) {
        NavigableMap<LocalDate, Double> bases = launches.of(rulebooks.index(order.index()));
        Set<LocalDate> decided = disruptions.withheld(order.index());
        var pauses = sources.pauses(order.index());
        Predicate<LocalDate> withheld =
                day -> decided.contains(day) || pauses.stream().anyMatch(pause -> pause.covers(day));
        Draft before = editions.draftBefore(order.index(), order.first()).orElse(null);
        List<Draft> drafts = new ArrayList<>();
        LocalDate first = order.first().isBefore(bases.firstKey()) ? bases.firstKey() : order.first();
        while (!first.isAfter(order.through())) {
            Stretch stretch = stretchOf(first, order, bases, withheld);
            LocalDate last = first;
            while (last.isBefore(order.through())
                    && stretchOf(last.plusDays(1), order, bases, withheld).equals(stretch)) {
                last = last.plusDays(1);
            }
            if (!stretch.withheld()) {
                drafts.addAll(calculate(order.purpose(), prepare(order, first, last, before)));
                before = drafts.isEmpty() ? before : drafts.get(drafts.size() - 1);
            }
            first = last.plusDays(1);
        }
        return drafts;
    }

    Prepared prepare(Order order, LocalDate first, LocalDate last, @Nullable Draft before) {
        Rulebook rulebook = rulebooks.inForce(first);
        IndexDefinition index = rulebook.findIndex(order.index())
                .orElseThrow(
                        () -> new Conflict("The rules in force on " + first + " do not define " + order.index() + "."));
        var base = Objects.requireNonNull(launches.of(index).floorEntry(first));
        List<Mark> anchor;
        List<Mark> previous = List.of();
        if (before == null || before.day().isBefore(base.getKey())) {
            Level level = new Level(base.getKey(), Map.of(Measure.TOTAL_RETURN, base.getValue()));
            anchor = List.of(new Mark(index.code(), index.name(), base.getKey(), level));
        } else {
            // New rules apply from their own first day: the past is joined as it stands, not worked out again under
            // them.
            anchor = before.rulesKey().equals(rulesKey(rulebook, index))
                    ? before.anchor()
                    : before.close().calculated();
            previous = before.close().marks();
        }
        LocalDate from = index.isBondIndex()
                ? runUp(index, base.getKey(), anchor.get(0).level().date())
                : base.getKey();
        Pins pins = sources.pin(rulebook, index, from, last, order);
        disruptions.pinClosures(index, pins);
        pins.decision(Hold.FILE, Hold.write(holds.heldPrices(index, from, last)));
        Run run = new Run(from, first, last, anchor, previous, first.isBefore(order.filesFrom()), List.of());
        return new Prepared(rulebook, index, run, pins);
    }

    LevelRequest request(Prepared prepared) {
        Pins pins = prepared.pins();
        return PublicationReplay.request(
                prepared.rulebook(),
                prepared.index(),
                sources.market(prepared.index(), pins, prepared.run().from()),
                prepared.run(),
                pins.inputs(),
                pins);
    }

    private List<Draft> calculate(Purpose purpose, Prepared prepared) {
        IndexDefinition index = prepared.index();
        Run run = prepared.run();
        Pins pins = prepared.pins();
        boolean screened = purpose == Purpose.PUBLISH && !run.levelsOnly();
        if (screened) {
            screening.prices(request(prepared), run);
            pins.decision(Hold.FILE, Hold.write(holds.heldPrices(index, run.from(), run.through())));
        }
        Publication publication =
                new Publication(request(prepared), run, purpose == Purpose.PREVIEW ? Sha256::of : content::put);
        if (screened) {
            screening.levels(prepared.rulebook(), index, run, publication.levels());
        }
        List<LocalDate> held = holds.heldDays(index, publication.levels(), new Thresholds(prepared.rulebook()));
        List<Close> closes = publication.closes(held);
        pins.decision(Run.FILE, run.holding(held).bytes());
        String determination = purpose == Purpose.PREVIEW || closes.isEmpty() ? "" : record(prepared, closes);
        String key = rulesKey(prepared.rulebook(), index);
        return closes.stream()
                .map(close -> {
                    List<Mark> later = publication.anchorOn(close.day()
                            .minusDays(ANCHOR_AGE_DAYS)
                            .withDayOfMonth(1)
                            .minusDays(1));
                    return new Draft(
                            close, run.levelsOnly(), later.isEmpty() ? run.anchor() : later, key, determination);
                })
                .toList();
    }

    private String record(Prepared prepared, List<Close> closes) {
        prepared.pins().store();
        return content.put(Determination.of(
                        PublicationReplay.KIND,
                        prepared.index().code(),
                        Map.of(
                                "first",
                                closes.get(0).day().toString(),
                                "last",
                                closes.get(closes.size() - 1).day().toString()),
                        prepared.rulebook().hash(),
                        prepared.pins().inputs())
                .withResult(content.put(Publication.manifest(closes)))
                .bytes());
    }

    /** The rebalance from which a bond index is calculated, so that it is whole by the anchor's day. */
    private LocalDate runUp(IndexDefinition index, LocalDate base, LocalDate anchor) {
        NavigableSet<LocalDate> rebalances =
                holdings.rebalanceDays(index.code()).tailSet(base, true);
        LocalDate inForce = Objects.requireNonNullElse(rebalances.floor(anchor), base);
        LocalDate latest =
                inForce.isAfter(anchor.minusDays(RUN_UP_DAYS)) ? anchor.minusDays(RUN_UP_DAYS) : inForce.minusDays(1);
        return Objects.requireNonNullElse(rebalances.floor(latest), base);
    }

    private Stretch stretchOf(
            LocalDate day, Order order, NavigableMap<LocalDate, Double> bases, Predicate<LocalDate> withheld) {
        return new Stretch(
                rulebooks.inForce(day).hash(),
                Objects.requireNonNull(bases.floorKey(day)),
                day.isBefore(order.filesFrom()),
                day.getYear(),
                withheld.test(day));
    }

    private static String rulesKey(Rulebook rulebook, IndexDefinition index) {
        var digest = Sha256.digest();
        rulebook.files().forEach((file, text) -> {
            if (file.equals(index.file()) || file.endsWith(".dmn")) {
                digest.update(text.getBytes(UTF_8));
            }
        });
        return Sha256.of(digest.digest());
    }
}
