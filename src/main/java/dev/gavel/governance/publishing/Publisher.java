package dev.gavel.governance.publishing;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.publishing.HeldValue.State;
import dev.gavel.governance.publishing.Order.Purpose;
import dev.gavel.governance.publishing.Readiness.Limit;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Publishes the days that an index has not published yet. Doing so twice changes nothing. */
@Service
public class Publisher {
    /**
     * What went out.
     *
     * @param waiting why the last day asked for is not out; null if it is
     */
    public record Outcome(List<Edition> editions, @Nullable String waiting) {}

    private final Rulebooks rulebooks;
    private final Launches launches;
    private final Editions editions;
    private final Calculator calculator;
    private final Readiness readiness;
    private final Press press;
    private final Holds holds;
    private final Stoppages stoppages;
    private final LevelSources sources;
    private final Clock clock;

    Publisher(
            Rulebooks rulebooks,
            Launches launches,
            Editions editions,
            Calculator calculator,
            Readiness readiness,
            Press press,
            Holds holds,
            Stoppages stoppages,
            LevelSources sources,
            Clock clock) {
        this.rulebooks = rulebooks;
        this.launches = launches;
        this.editions = editions;
        this.calculator = calculator;
        this.readiness = readiness;
        this.press = press;
        this.holds = holds;
        this.stoppages = stoppages;
        this.sources = sources;
        this.clock = clock;
    }

    /** A day for which no price has arrived goes out on the previous closes. */
    @Transactional
    public Outcome publish(Actor actor, String code, LocalDate through) {
        return publish(actor, code, through, LocalDate.MIN, false);
    }

    /** Stops before a day for which no price has arrived. */
    @Transactional
    public Outcome publishPriced(Actor actor, String code, LocalDate through) {
        return publish(actor, code, through, LocalDate.MIN, true);
    }

    /** An index's history from before it goes live: levels alone, with no constituent files and no holds. */
    @Transactional
    public Outcome backfill(Actor actor, String code, LocalDate through) {
        editions.lock(code);
        if (editions.firstWithFiles(code).isPresent()) {
            throw new Conflict(code + " is already live, so each further day is published in full.");
        }
        return publish(actor, code, through, LocalDate.MAX, true);
    }

    private Outcome publish(Actor actor, String code, LocalDate through, LocalDate filesFrom, boolean awaitPrices) {
        actor.require(Role.ANALYST);
        IndexDefinition index = rulebooks.index(code);
        if (through.isAfter(LocalDate.now(clock))) {
            throw new BadInput("Through " + through + " is in the future.");
        }
        editions.lock(code);
        var bases = launches.of(index);
        if (bases.isEmpty()) {
            throw new Conflict(
                    code + (index.isBondIndex() ? " has no approved composition yet." : " has not been launched yet."));
        }
        LocalDate first =
                editions.last(code).map(last -> last.day().plusDays(1)).orElse(bases.firstKey());
        LocalDate last = sources.lastLevelDay(index, through);
        if (last.isBefore(first)) {
            return new Outcome(List.of(), null);
        }
        Order whole = new Order(Purpose.PUBLISH, code, first, last, clock.instant(), filesFrom, Map.of());
        Draft before = editions.draftBefore(code, first).orElse(null);
        Optional<Limit> limit =
                readiness.limit(calculator.request(calculator.prepare(whole, first, last, before)), first, awaitPrices);
        List<Edition> issued = press.issue(
                actor,
                code,
                calculator.draft(limit.map(Limit::through).map(whole::through).orElse(whole)));
        if (!issued.isEmpty()) {
            holds.lapseIntraday(code, issued.get(issued.size() - 1).day());
        }
        String waiting = limit.map(Limit::reason).orElse(null);
        stoppages.note(code, waiting);
        return new Outcome(issued, waiting);
    }

    /**
     * Accepts a held value. A bond's price counts from the next calculation on. The days on which a closing level, or the
     * price of a future or an option, was held are published again.
     *
     * @param seen the suspect value that the actor was looking at
     */
    @Transactional
    public HeldValue confirm(Actor actor, long id, double seen, String why) {
        actor.require(Role.ANALYST);
        if (why.isBlank()) {
            throw new BadInput("Reason is missing. Say how the value was checked.");
        }
        editions.lock(holds.byId(id).index());
        HeldValue hold = holds.byId(id);
        if (hold.state() != State.OPEN) {
            throw new Conflict("This hold has already ended.");
        }
        if (Math.abs(seen - hold.suspect()) > 1e-9 * Math.abs(hold.accepted())) {
            throw new Conflict("The held value has changed since you looked at it. Check the new one.");
        }
        holds.close(actor, hold, State.CONFIRMED, why.strip());
        if (hold.republishes(rulebooks.index(hold.index()))) {
            press.release(actor, hold, clock.instant());
        }
        return holds.byId(id);
    }
}
