package dev.gavel.governance.strategies;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gavel.engine.futures.FuturesFamily;
import dev.gavel.engine.futures.Reweighting;
import dev.gavel.engine.levels.Hold;
import dev.gavel.engine.levels.LevelRequest;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.market.MarketBuilder;
import dev.gavel.engine.market.PriceWindow;
import dev.gavel.engine.replay.Determination;
import dev.gavel.engine.replay.Determination.Input;
import dev.gavel.engine.replay.PublicationReplay;
import dev.gavel.engine.replay.ReweightingReplay;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.audit.AuditLog;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.committee.Motion;
import dev.gavel.governance.committee.MotionKind;
import dev.gavel.governance.committee.Problems;
import dev.gavel.governance.imports.Facts;
import dev.gavel.governance.notices.Announcement;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.platform.web.Formats;
import dev.gavel.governance.publishing.DecisionFiles;
import dev.gavel.governance.publishing.Edition;
import dev.gavel.governance.publishing.Editions;
import dev.gavel.governance.publishing.Holds;
import dev.gavel.governance.publishing.LevelSources;
import dev.gavel.governance.publishing.Published;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Proposes a futures index's next reweighting, and hands the approved ones to its calculation. */
@Service
@Transactional
public class ReweightingDesk implements MotionKind, DecisionFiles {
    private final Docket docket;
    private final RollDesk rolls;
    private final Rulebooks rulebooks;
    private final Editions editions;
    private final LevelSources sources;
    private final Holds holds;
    private final Facts facts;
    private final ContentStore content;
    private final AuditLog audit;
    private final Formats fmt;
    private final Clock clock;

    ReweightingDesk(
            Docket docket,
            RollDesk rolls,
            Rulebooks rulebooks,
            Editions editions,
            LevelSources sources,
            Holds holds,
            Facts facts,
            ContentStore content,
            AuditLog audit,
            Formats fmt,
            Clock clock) {
        this.docket = docket;
        this.rolls = rolls;
        this.rulebooks = rulebooks;
        this.editions = editions;
        this.sources = sources;
        this.holds = holds;
        this.facts = facts;
        this.content = content;
        this.audit = audit;
        this.fmt = fmt;
        this.clock = clock;
    }

    /** What a motion proposes. {@code file} is the hash of the weights as a CSV file. */
    public record Proposed(Reweighting weights, LocalDate asOf, LocalDate rollStarts, String file) {}

    /** The reweighting after the last published close. Empty for fixed weights, another family, or an index with no level. */
    Optional<FuturesFamily.Due> next(IndexDefinition index) {
        return editions.last(index.code())
                .filter(last -> last.headline() > 0)
                .flatMap(last -> after(index, last.day()));
    }

    boolean isApproved(String code, YearMonth month) {
        return docket.standing(Docket.REWEIGHTING, code).stream()
                .anyMatch(motion -> motion.subject().endsWith("/" + month));
    }

    /** Works on the last published close. It replaces an open proposal for that month, and an approved one if it carries. */
    public Motion propose(Actor actor, String code, @Nullable String reason) {
        actor.require(Role.ANALYST);
        Docket.requireFamily(docket.admit(actor, code), FuturesFamily.METHODOLOGY);
        Problems problems = new Problems();
        String rationale = problems.optionalText("Reason", reason);
        problems.raise();
        Edition last =
                editions.last(code).orElseThrow(() -> new Conflict(code + " has no published level to work from."));
        Rulebook rulebook = rulebooks.today();
        IndexDefinition index = rulebook.index(code);
        Determination pinned = ReweightingReplay.of(
                code, last.levels().get(0).seriesStart(), last.day(), rulebook.hash(), inputs(index, last.day()));
        Reweighting weights = ReweightingReplay.result(pinned, rulebook, content::open);
        String result = content.put(weights.bytes());
        // An import that changes no weight must not void the votes.
        Optional<Motion> same = docket.inState(Motion.State.OPEN, Docket.REWEIGHTING, code).stream()
                .filter(motion -> proposed(motion.contentHash()).file().equals(result))
                .findFirst();
        if (same.isPresent()) {
            return same.get();
        }
        String hash = content.put(pinned.withResult(result).bytes());
        String title = "Reweighting of %s in %s".formatted(code, fmt.month(weights.month()));
        Motion motion = docket.move(actor, Docket.REWEIGHTING, code, weights.month(), title, hash, rationale);
        audit.record(
                actor,
                AuditEntry.of(
                                "reweighting.proposed",
                                "Proposed the %s reweighting of %s, on the close of %s."
                                        .formatted(fmt.month(weights.month()), code, last.day()))
                        .index(code)
                        .link(motion.link())
                        .content("determination", hash));
        return motion;
    }

    /** Empty for another kind of decision. */
    public Optional<Proposed> proposedBy(Docket.Item item) {
        return item.kind().equals(Docket.REWEIGHTING) ? Optional.of(proposed(item.contentHash())) : Optional.empty();
    }

    private Proposed proposed(String hash) {
        Determination pinned = Determination.parse(content.bytes(hash));
        LocalDate asOf = pinned.date(ReweightingReplay.AS_OF);
        IndexDefinition index = rulebooks.byHash(pinned.rulebook()).index(pinned.index());
        return new Proposed(
                Reweighting.read(content.bytes(pinned.result())),
                asOf,
                after(index, asOf).orElseThrow().rollStarts(),
                pinned.result());
    }

    /** Votes count from the day the index first published; its earlier history follows the rules alone. */
    @Override
    public Map<String, String> filesFor(IndexDefinition index, LocalDate through) {
        if (!index.methodology().equals(FuturesFamily.METHODOLOGY)) {
            return Map.of();
        }
        String code = index.code();
        Instant live = editions.first(code)
                .map(day -> editions.edition(code, day, 1).publishedAt())
                .orElseGet(clock::instant);
        List<Reweighting> approved = docket.standing(Docket.REWEIGHTING, code).stream()
                .map(motion -> Reweighting.read(content.bytes(
                        Determination.parse(content.bytes(motion.contentHash())).result())))
                .toList();
        return after(index, LocalDate.ofInstant(live, clock.getZone()))
                .map(due ->
                        Map.of(Reweighting.FILE, new String(Reweighting.approved(code, due.month(), approved), UTF_8)))
                .orElse(Map.of());
    }

    @Override
    public String code() {
        return Docket.REWEIGHTING;
    }

    @Override
    public String label() {
        return "Reweighting";
    }

    @Override
    public LocalDate dueDate(Motion motion) {
        return proposed(motion.contentHash()).rollStarts();
    }

    @Override
    public void carried(Motion motion) {
        Proposed proposed = proposed(motion.contentHash());
        docket.requireUnpublished(Docket.indexOf(motion), proposed.rollStarts());
        String body =
                "The index moves to these weights in the roll that starts on %s. They are measured on the close of %s.\n\n%s"
                        .formatted(
                                proposed.rollStarts(),
                                proposed.asOf(),
                                proposed.weights().lines().stream()
                                        .map(ReweightingDesk::inWords)
                                        .collect(Collectors.joining("\n")));
        docket.enact(
                motion,
                AuditEntry.of("reweighting.approved", "The committee approved: " + motion.title() + ".")
                        .content("determination", motion.contentHash()),
                Announcement.of("reweighting", motion.title(), body)
                        .effective(proposed.rollStarts())
                        .attach(Reweighting.FILE, proposed.file()));
    }

    @EventListener
    void lapseIfOvertaken(Published published) {
        LocalDate last =
                published.editions().get(published.editions().size() - 1).day();
        docket.inState(Motion.State.OPEN, Docket.REWEIGHTING, published.index()).stream()
                .filter(motion -> !dueDate(motion).isAfter(last))
                .forEach(motion -> docket.lapse(motion, "The roll began before the committee had decided."));
    }

    private static String inWords(Reweighting.Line line) {
        return String.format(
                        Locale.ROOT,
                        "%s: from %.2f%% to %.2f%%. %s",
                        line.commodity(),
                        100 * line.oldWeight(),
                        100 * line.weight(),
                        line.explanation())
                .strip();
    }

    private Optional<FuturesFamily.Due> after(IndexDefinition index, LocalDate day) {
        if (!index.methodology().equals(FuturesFamily.METHODOLOGY)) {
            return Optional.empty();
        }
        MarketBuilder calendars = Market.builder(PriceWindow.ALL);
        facts.holidays().forEach(calendars::holiday);
        return FuturesFamily.nextReweighting(
                new LevelRequest(rulebooks.inForce(day), index, calendars.build(), day, day));
    }

    private List<Input> inputs(IndexDefinition index, LocalDate asOf) {
        List<Input> inputs = new ArrayList<>(sources.imported(index, clock.instant()));
        Map<String, String> decisions = new TreeMap<>(filesFor(index, asOf));
        decisions.putAll(rolls.filesFor(index, asOf));
        decisions.put(Hold.FILE, new String(Hold.write(holds.heldPrices(index, LocalDate.EPOCH, asOf)), UTF_8));
        decisions.forEach((name, text) ->
                inputs.add(new Input(PublicationReplay.DECISION, name, content.put(text.getBytes(UTF_8)))));
        return inputs;
    }
}
