package dev.gavel.governance.strategies;

import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.tabular.Cells;
import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.committee.Motion;
import dev.gavel.governance.committee.MotionKind;
import dev.gavel.governance.committee.Motions;
import dev.gavel.governance.committee.Problems;
import dev.gavel.governance.notices.Announcement;
import dev.gavel.governance.notices.Notices;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.publishing.Editions;
import dev.gavel.governance.publishing.Launches;
import dev.gavel.governance.publishing.LevelSources;
import dev.gavel.governance.publishing.Published;
import dev.gavel.governance.registers.RegisterEntry;
import dev.gavel.governance.registers.Registers;
import dev.gavel.governance.registers.Terminations;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** An index that closes at zero stays there until its committee restarts it or ends it (Options Indices Policies, Negative Index Levels). */
@Service
@Transactional
public class ZeroCloses implements MotionKind {
    private static final String GROUND = "Objective out of reach";

    private final Docket docket;
    private final Rulebooks rulebooks;
    private final Editions editions;
    private final Launches launches;
    private final LevelSources sources;
    private final Registers registers;
    private final Terminations terminations;
    private final Motions motions;
    private final Notices notices;
    private final Clock clock;

    ZeroCloses(
            Docket docket,
            Rulebooks rulebooks,
            Editions editions,
            Launches launches,
            LevelSources sources,
            Registers registers,
            Terminations terminations,
            Motions motions,
            Notices notices,
            Clock clock) {
        this.docket = docket;
        this.rulebooks = rulebooks;
        this.editions = editions;
        this.launches = launches;
        this.sources = sources;
        this.registers = registers;
        this.terminations = terminations;
        this.motions = motions;
        this.notices = notices;
        this.clock = clock;
    }

    /** A close at zero, and what the committee has settled about it, if anything. */
    public record ZeroClose(
            LocalDate day,
            @Nullable LocalDate restartsOn,
            @Nullable LocalDate lastDay) {
        public boolean undecided() {
            return restartsOn == null && lastDay == null;
        }
    }

    /** The defaults are the first business day after the vote, and the definition's base level. */
    public record RestartRequest(
            @Nullable LocalDate baseDate,
            @Nullable Double baseLevel,
            @Nullable String reason) {}

    public record EndingRequest(
            @Nullable LocalDate lastDay, @Nullable String reason) {}

    private record Terms(
            String index, LocalDate zeroClose, @Nullable LocalDate baseDate, double baseLevel) {}

    /** Empty unless the index's last published level is zero. */
    Optional<ZeroClose> of(IndexDefinition index) {
        String code = index.code();
        return editions.last(code).filter(last -> last.headline() <= 0).map(last -> {
            LocalDate start = last.levels().get(0).seriesStart();
            LocalDate day = editions.history(code, code).stream()
                    .filter(mark -> mark.seriesStart().equals(start) && mark.headline() <= 0)
                    .findFirst()
                    .orElseThrow()
                    .level()
                    .date();
            LocalDate lastDay =
                    terminations.standing(code).map(Terminations.Pause::lastDay).orElse(null);
            return new ZeroClose(day, launches.of(index).higherKey(start), lastDay);
        });
    }

    /** Whether a restart or an ending is before the committee. */
    boolean isMoved(String code) {
        return !docket.inState(Motion.State.OPEN, Docket.RESTART, code).isEmpty()
                || !openEndings(code).isEmpty();
    }

    /** Takes the place of any open motion to restart the index or to end it. */
    public Motion moveRestart(Actor actor, String code, RestartRequest request) {
        IndexDefinition index = docket.admit(actor, code);
        ZeroClose zero = undecided(index);
        double level = Objects.requireNonNullElse(request.baseLevel, index.baseLevel());
        LocalDate date = request.baseDate;
        Problems problems = new Problems();
        problems.addIf(!(level > 0 && Double.isFinite(level)), "Base level: this must be above zero.");
        problems.addIf(
                date != null && !index.isBondIndex() && !sources.calendar(index).isBusinessDay(date),
                "Base date: this must be a business day of " + index.calendar() + ".");
        String reason = problems.text("Reason", request.reason);
        problems.raise();
        if (date != null) {
            docket.requireUnpublished(code, date);
        }
        openEndings(code).forEach(motion -> docket.lapse(motion, "A motion to restart the index took its place."));
        return move(actor, new Terms(code, zero.day, date, level), reason);
    }

    /** Puts a termination to the committee, in place of the motion to restart. */
    public Motion moveEnding(Actor actor, String code, EndingRequest request) {
        undecided(docket.admit(actor, code));
        RegisterEntry entry = registers.propose(
                actor,
                Terminations.CODE,
                Map.of(
                        "index",
                        code,
                        "ground",
                        GROUND,
                        "last_day",
                        Objects.toString(request.lastDay, ""),
                        "rationale",
                        Problems.requireText("Reason", request.reason)));
        lapseRestart(code, "A motion to end the index took its place.");
        return motions.byId(entry.motionId());
    }

    @EventListener
    void review(Published published) {
        String code = published.index();
        if (!published.restated() && published.editions().stream().allMatch(edition -> edition.headline() > 0)) {
            return;
        }
        IndexDefinition index = rulebooks.index(code);
        ZeroClose zero = of(index).filter(ZeroClose::undecided).orElse(null);
        if (zero == null) {
            lapseRestart(code, "The index no longer awaits a decision on a close at zero.");
        } else if (!isMoved(code)
                && published.editions().stream()
                        .anyMatch(edition -> edition.day().equals(zero.day))) {
            String title = "%s closed at zero on %s".formatted(code, zero.day);
            move(
                    Actor.SYSTEM,
                    new Terms(code, zero.day, null, index.baseLevel()),
                    title + ". The committee may restart it, or move to end it instead.");
            notices.publish(
                    Actor.SYSTEM,
                    Announcement.of(
                                    "zero close",
                                    title,
                                    "It will be published as zero until the committee ends it or restarts it as a new series.")
                            .about(code)
                            .effective(zero.day)
                            .link(Editions.pageOf(code)));
        }
    }

    @Override
    public String code() {
        return Docket.RESTART;
    }

    @Override
    public String label() {
        return "Zero close";
    }

    @Override
    public void carried(Motion motion) {
        Terms terms = docket.terms(motion, Terms.class);
        editions.lock(terms.index);
        IndexDefinition index = rulebooks.index(terms.index);
        undecided(index);
        LocalDate base = Objects.requireNonNullElseGet(
                terms.baseDate, () -> sources.calendar(index).shift(LocalDate.now(clock), 1));
        launches.restart(Actor.SYSTEM, terms.index, base, terms.baseLevel);
        String sentence =
                "%s starts a new series at %s on %s.".formatted(terms.index, Cells.number(terms.baseLevel), base);
        docket.enact(
                motion,
                AuditEntry.of("index.restarted", sentence).after(terms),
                Announcement.of(
                                "restart",
                                "%s restarts on %s".formatted(terms.index, base),
                                "%s The series that closed at zero on %s is kept, and no return links the two."
                                        .formatted(sentence, terms.zeroClose))
                        .effective(base));
    }

    private Motion move(Actor actor, Terms terms, String reason) {
        String title = "Restart of %s at %s on %s"
                .formatted(
                        terms.index,
                        Cells.number(terms.baseLevel),
                        Objects.toString(terms.baseDate, "the first business day after the vote"));
        return docket.move(actor, Docket.RESTART, terms.index, "zero", title, docket.store(terms), reason);
    }

    private ZeroClose undecided(IndexDefinition index) {
        return of(index)
                .filter(ZeroClose::undecided)
                .orElseThrow(() -> new Conflict(index.code() + " has no close at zero that awaits a decision."));
    }

    private void lapseRestart(String code, String why) {
        docket.inState(Motion.State.OPEN, Docket.RESTART, code).forEach(motion -> docket.lapse(motion, why));
    }

    private List<Motion> openEndings(String code) {
        return registers.entries(Actor.SYSTEM, Terminations.CODE, code).stream()
                .map(listed -> motions.byId(listed.entry().motionId()))
                .filter(motion -> motion.isOpen() && code.equals(motion.index()))
                .toList();
    }
}
