package dev.gavel.governance.publishing;

import dev.gavel.engine.calculation.Close;
import dev.gavel.engine.calculation.Mark;
import dev.gavel.engine.levels.Level;
import dev.gavel.engine.levels.Sheet;
import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.audit.AuditLog;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.publishing.Order.Purpose;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Puts calculated days out, each with its audit entry. A new version leaves the old one where it is. */
@Service
public class Press {
    static final String PUBLISHED = "levels.published";
    static final String RESTATED = "levels.restated";

    /** What the audit log says of one edition. */
    record Logged(String day, int version, double level, boolean held, Map<String, String> files, List<String> notes) {
        static Logged of(Edition edition) {
            return new Logged(
                    edition.day().toString(),
                    edition.version(),
                    edition.headline(),
                    edition.held(),
                    edition.files(),
                    edition.notes());
        }
    }

    private final Editions editions;
    private final Calculator calculator;
    private final Rulebooks rulebooks;
    private final AuditLog audit;
    private final ApplicationEventPublisher events;

    Press(
            Editions editions,
            Calculator calculator,
            Rulebooks rulebooks,
            AuditLog audit,
            ApplicationEventPublisher events) {
        this.editions = editions;
        this.calculator = calculator;
        this.rulebooks = rulebooks;
        this.audit = audit;
        this.events = events;
    }

    /**
     * What the published days from a given one would be with the facts of a moment: of an index, and of every index that is
     * built on it. Nothing is stored.
     */
    public Map<String, List<Close>> preview(String index, LocalDate first, Instant knownAt) {
        Map<String, List<Close>> closes = new LinkedHashMap<>();
        Map<String, List<Level>> supposed = new HashMap<>();
        for (String code : withDependants(index)) {
            List<Close> days = recalculate(code, first, knownAt, supposed).stream()
                    .map(Draft::close)
                    .toList();
            closes.put(code, days);
            days.stream()
                    .flatMap(close -> close.marks().stream())
                    .forEach(mark -> supposed.computeIfAbsent(mark.code(), key -> new ArrayList<>())
                            .add(mark.level()));
        }
        return closes;
    }

    /** The first published day, from a given one, whose level would differ between the facts of two moments. */
    public Optional<LocalDate> firstChange(String index, LocalDate first, Instant before, Instant after) {
        Map<LocalDate, List<Mark>> was = new HashMap<>();
        recalculate(index, first, before, Map.of())
                .forEach(draft -> was.put(draft.day(), draft.close().marks()));
        return recalculate(index, first, after, Map.of()).stream()
                .filter(draft -> !draft.close().marks().equals(was.get(draft.day())))
                .map(Draft::day)
                .findFirst();
    }

    /**
     * Joins the days to come to the corrected past. Otherwise an error on the anchor's own day would pass into every later
     * level, whether or not that day is restated.
     */
    public void rejoin(String index, LocalDate corrected, Instant knownAt) {
        editions.continueFrom(index, recalculate(index, corrected, knownAt, Map.of()));
    }

    /** Publishes a new version of each day whose files would now differ, and carries that through to what is built on the index. */
    @Transactional(propagation = Propagation.MANDATORY)
    public List<Edition> reissue(
            Actor actor, String index, LocalDate first, Instant knownAt, String reason, String link) {
        return reissue(actor, index, first, last -> knownAt, reason, link);
    }

    /** The same on the facts that each index last went out on: a later correction is a matter for the recalculation policy. */
    void release(Actor actor, HeldValue hold, Instant now) {
        String reason = "The held " + (hold.bond().isEmpty() ? "level" : "price") + " was confirmed.";
        reissue(actor, hold.index(), hold.since(), Edition::publishedAt, reason, hold.page());
        withDependants(hold.index()).forEach(code -> rejoin(code, hold.since(), now));
    }

    /** The first published day, from a given one, that is no longer calculated as it last was. */
    public Optional<LocalDate> firstDrift(String index, LocalDate first, Instant now) {
        return recalculate(index, first, now, Map.of()).stream()
                .filter(draft -> editions.draftBefore(index, draft.day().plusDays(1))
                        .filter(last -> Math.abs(headline(last) - headline(draft)) > 1e-11 * headline(last))
                        .isPresent())
                .map(Draft::day)
                .findFirst();
    }

    private static double headline(Draft draft) {
        return draft.close().calculated().get(0).headline();
    }

    private List<Edition> reissue(
            Actor actor,
            String index,
            LocalDate first,
            Function<Edition, Instant> knownAt,
            String reason,
            String link) {
        List<Edition> issued = new ArrayList<>();
        for (String code : withDependants(index)) {
            editions.lock(code);
            Edition last = editions.last(code).orElseThrow();
            LocalDate filesFrom = editions.firstWithFiles(code).orElse(LocalDate.MAX);
            List<Draft> drafts = calculator.draft(
                    new Order(Purpose.RESTATE, code, first, last.day(), knownAt.apply(last), filesFrom, Map.of()));
            editions.continueFrom(code, drafts);
            issued.addAll(record(
                    actor,
                    code,
                    drafts.stream().filter(draft -> differs(code, draft)).toList(),
                    reason,
                    link));
        }
        return issued;
    }

    List<Edition> issue(Actor actor, String index, List<Draft> drafts) {
        editions.continueFrom(index, drafts);
        return record(actor, index, drafts, "", null);
    }

    private List<Draft> recalculate(String index, LocalDate first, Instant knownAt, Map<String, List<Level>> supposed) {
        LocalDate last = editions.last(index).orElseThrow().day();
        return calculator.draft(new Order(Purpose.PREVIEW, index, first, last, knownAt, LocalDate.MAX, supposed));
    }

    private List<Edition> record(Actor actor, String index, List<Draft> drafts, String reason, @Nullable String link) {
        List<Edition> issued = drafts.stream()
                .map(draft -> editions.add(actor, index, draft, reason, link))
                .toList();
        issued.stream()
                .collect(Collectors.groupingBy(Edition::determination, LinkedHashMap::new, Collectors.toList()))
                .forEach((determination, days) -> {
                    String span = days.size() == 1
                            ? "for " + days.get(0).day()
                            : "from " + days.get(0).day() + " to "
                                    + days.get(days.size() - 1).day();
                    AuditEntry entry = link == null
                            ? AuditEntry.of(PUBLISHED, "Published " + index + " " + span + ".")
                                    .link(days.get(0).page())
                            : AuditEntry.of(RESTATED, "Restated " + index + " " + span + ".")
                                    .link(link)
                                    .why(reason)
                                    .decision();
                    audit.record(
                            actor,
                            entry.index(index)
                                    .content("determination", determination)
                                    .after(days.stream().map(Logged::of).toList()));
                });
        if (!issued.isEmpty()) {
            events.publishEvent(new Published(index, issued, link != null));
        }
        return issued;
    }

    /** Components and forwards are left out of it, since they change whenever a later proposal is approved. */
    private boolean differs(String index, Draft draft) {
        return editions.versions(index, draft.day()).stream()
                .findFirst()
                .map(edition -> Stream.of(Close.INDEX_FILE, Sheet.CONSTITUENTS)
                        .anyMatch(file -> !Objects.equals(
                                edition.files().get(file), draft.close().files().get(file))))
                .orElse(true);
    }

    /** Those with published levels, each after whatever it is built on. */
    private List<String> withDependants(String index) {
        List<String> published = editions.indices();
        List<String> affected = new ArrayList<>(List.of(index));
        var rulebook = rulebooks.today();
        for (var other : LevelSources.inOrderOfDependence(rulebook)) {
            if (LevelSources.underlyingIndices(rulebook, other).stream().anyMatch(affected::contains)) {
                affected.add(other.code());
            }
        }
        return affected.stream().filter(published::contains).toList();
    }
}
