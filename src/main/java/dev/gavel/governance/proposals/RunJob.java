package dev.gavel.governance.proposals;

import dev.gavel.engine.rebalance.RebalanceDates;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Job;
import dev.gavel.governance.platform.Progress;
import org.springframework.stereotype.Component;

/** An analyst's run of a proposal or a preview. */
@Component
class RunJob implements Job<RunJob.Request> {
    static final String KIND = "proposal.run";

    record Request(String index, RebalanceDates dates) {}

    private final Versions versions;

    RunJob(Versions versions) {
        this.versions = versions;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Class<Request> payloadType() {
        return Request.class;
    }

    @Override
    public String run(Actor actor, Request request, Progress progress) {
        return versions.run(actor, request.index(), request.dates(), "Run by " + actor.name() + ".", progress)
                .page();
    }
}
