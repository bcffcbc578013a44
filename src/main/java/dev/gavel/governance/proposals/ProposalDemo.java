package dev.gavel.governance.proposals;

import dev.gavel.engine.demo.Timeline;
import dev.gavel.engine.rebalance.RebalanceDates;
import dev.gavel.governance.committee.Comments;
import dev.gavel.governance.committee.Motions;
import dev.gavel.governance.committee.Voting;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.DemoStep;
import dev.gavel.governance.platform.Jobs;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Progress;
import dev.gavel.governance.proposals.lines.LineFilter;
import dev.gavel.governance.proposals.lines.Lines;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Past rebalances that have taken effect, and for the coming one, a proposal and an override that await the vote. */
@Component
@Order(20)
class ProposalDemo implements DemoStep {
    private static final String FLAGSHIP = "USD-LIQUID-IG";
    private static final List<String> INDICES = List.of(FLAGSHIP, "USD-IG", "USD-HY", "USD-TREASURY");

    private final Rebalances rebalances;
    private final Versions versions;
    private final Proposals proposals;
    private final Overrides overrides;
    private final Lines lines;
    private final Motions motions;
    private final Voting voting;
    private final Comments comments;
    private final Jobs jobs;
    private final Clock clock;

    ProposalDemo(
            Rebalances rebalances,
            Versions versions,
            Proposals proposals,
            Overrides overrides,
            Lines lines,
            Motions motions,
            Voting voting,
            Comments comments,
            Jobs jobs,
            Clock clock) {
        this.rebalances = rebalances;
        this.versions = versions;
        this.proposals = proposals;
        this.overrides = overrides;
        this.lines = lines;
        this.motions = motions;
        this.voting = voting;
        this.comments = comments;
        this.jobs = jobs;
        this.clock = clock;
    }

    @Override
    public void run() {
        Timeline timeline = new Timeline(LocalDate.now(clock));
        for (YearMonth month = timeline.opening(); month.isBefore(timeline.coming()); month = month.plusMonths(1)) {
            for (String index : INDICES) {
                ProposalVersion version =
                        proposals.submit(ANALYST, run(index, month, null).id(), "");
                carry(version);
                proposals.announce(ANALYST, version.id(), "");
            }
        }
        RebalanceDates coming = rebalances.schedule(FLAGSHIP).in(timeline.coming());
        rebalances.schedule(FLAGSHIP).previews(coming).stream()
                .filter(day -> !day.isAfter(LocalDate.now(clock)))
                .limit(1)
                .forEach(day -> run(FLAGSHIP, timeline.coming(), day));
        proposeKeeping(run("USD-IG", timeline.coming(), null));
        proposals.submit(ANALYST, run("USD-HY", timeline.coming(), null).id(), "");
        ProposalVersion flagship =
                proposals.submit(ANALYST, run(FLAGSHIP, timeline.coming(), null).id(), "");
        comments.add(ANALYST, flagship.topic(), "I have checked the calls and the downgrades against their notices.");
    }

    private ProposalVersion run(String index, YearMonth month, @Nullable LocalDate asOf) {
        RebalanceDates dates = rebalances.schedule(index).in(month).knownOn(asOf);
        Actor runner = asOf == null ? ANALYST : Actor.SYSTEM;
        return versions.run(runner, index, dates, "Run by " + runner.name() + ".", Progress.NONE);
    }

    private void carry(ProposalVersion version) {
        long motion = Objects.requireNonNull(version.motionId());
        for (Actor member : Stream.concat(Stream.of(CHAIR), MEMBERS.stream()).toList()) {
            if (motions.byId(motion).isOpen()) {
                voting.vote(member, motion, version.determination(), true, "");
            }
        }
    }

    private void proposeKeeping(ProposalVersion version) {
        LineFilter downgraded = new LineFilter(LineFilter.Show.DELETE, null, null, null, "RATING", null, "change");
        lines.page(version.id(), downgraded, Paging.FIRST).items().stream()
                .limit(1)
                .forEach(line -> {
                    OverrideForm form = new OverrideForm(
                            version.index(),
                            OverrideKind.KEEP,
                            line.id(),
                            null,
                            version.dates().reference(),
                            version.dates().rebalance(),
                            Ground.MARKET_DISRUPTION,
                            "Dealers have stopped making two-way prices since the downgrade. One more month lets funds sell in good order.");
                    jobs.await(overrides.propose(ANALYST, form).id());
                });
    }
}
