package dev.gavel.governance.strategies;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gavel.engine.futures.FuturesFamily;
import dev.gavel.engine.futures.UnscheduledRoll;
import dev.gavel.engine.levels.LevelRequest;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.market.PriceWindow;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.tabular.TableWriter;
import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.committee.Motion;
import dev.gavel.governance.committee.MotionKind;
import dev.gavel.governance.committee.Problems;
import dev.gavel.governance.imports.Facts;
import dev.gavel.governance.notices.Announcement;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.publishing.DecisionFiles;
import dev.gavel.governance.publishing.LevelSources;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Unscheduled rolls: the committee moves a commodity into a later contract ahead of its schedule. */
@Service
@Transactional
public class RollDesk implements MotionKind, DecisionFiles {
    private final Docket docket;
    private final Rulebooks rulebooks;
    private final LevelSources sources;
    private final Facts facts;
    private final Clock clock;

    RollDesk(Docket docket, Rulebooks rulebooks, LevelSources sources, Facts facts, Clock clock) {
        this.docket = docket;
        this.rulebooks = rulebooks;
        this.sources = sources;
        this.facts = facts;
        this.clock = clock;
    }

    /** The roll starts at the close of {@code date}, and takes one day unless {@code days} says otherwise. */
    public record RollRequest(
            @Nullable String commodity,
            @Nullable LocalDate date,
            @Nullable Integer days,
            @Nullable YearMonth contract,
            @Nullable String reason) {}

    private record Terms(String index, UnscheduledRoll roll) {}

    public Motion move(Actor actor, String code, RollRequest request) {
        IndexDefinition index = docket.admit(actor, code);
        Docket.requireFamily(index, FuturesFamily.METHODOLOGY);
        Problems problems = new Problems();
        String commodity = problems.line("Commodity", request.commodity);
        problems.addIf(request.date == null, "First close: this is required.");
        problems.addIf(request.contract == null, "Into contract: this is required.");
        String reason = problems.text("Reason", request.reason);
        problems.raise();
        var roll = new UnscheduledRoll(
                commodity,
                Objects.requireNonNull(request.date),
                Objects.requireNonNullElse(request.days, 1),
                Objects.requireNonNull(request.contract));
        docket.requireUnpublished(code, roll.date());
        Market market = facts.market(sources.imported(index, clock.instant()), PriceWindow.ALL);
        FuturesFamily.check(new LevelRequest(rulebooks.today(), index, market, roll.date(), roll.date()), roll);
        String title = "Unscheduled roll of %s: %s".formatted(code, roll.inWords());
        return docket.move(
                actor,
                Docket.ROLL,
                code,
                commodity + "/" + roll.date(),
                title,
                docket.store(new Terms(code, roll)),
                reason);
    }

    @Override
    public Map<String, String> filesFor(IndexDefinition index, LocalDate through) {
        if (!index.methodology().equals(FuturesFamily.METHODOLOGY)) {
            return Map.of();
        }
        List<String> held = FuturesFamily.commodities(index);
        byte[] file = TableWriter.csvBytes(
                UnscheduledRoll.COLUMNS,
                table -> docket.standing(Docket.ROLL, index.code()).stream()
                        .map(this::roll)
                        .filter(roll -> held.contains(roll.commodity()))
                        .forEach(roll ->
                                table.row(index.code(), roll.commodity(), roll.date(), roll.days(), roll.contract())));
        return Map.of(UnscheduledRoll.FILE, new String(file, UTF_8));
    }

    @Override
    public String code() {
        return Docket.ROLL;
    }

    @Override
    public String label() {
        return "Unscheduled roll";
    }

    @Override
    public LocalDate dueDate(Motion motion) {
        return roll(motion).date();
    }

    @Override
    public void carried(Motion motion) {
        UnscheduledRoll roll = roll(motion);
        docket.requireUnpublished(Docket.indexOf(motion), roll.date());
        String body = "The index rolls %s. It stays in that contract until its usual schedule moves it on."
                .formatted(roll.inWords());
        docket.enact(
                motion,
                AuditEntry.of("roll.ordered", "The committee ordered a roll of " + roll.inWords() + ".")
                        .after(roll)
                        .register(AuditEntry.Register.DISCRETION),
                Announcement.of("unscheduled roll", motion.title(), body).effective(roll.date()));
    }

    private UnscheduledRoll roll(Motion motion) {
        return docket.terms(motion, Terms.class).roll;
    }
}
