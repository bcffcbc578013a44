package dev.gavel.governance.proposals;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.replay.Determination;
import dev.gavel.governance.imports.FactsRecorded;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Job;
import dev.gavel.governance.platform.JobStatus;
import dev.gavel.governance.platform.Jobs;
import dev.gavel.governance.platform.Progress;
import dev.gavel.governance.platform.RecurringJob;
import dev.gavel.governance.registers.RegisterChanged;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/**
 * Keeps live proposals, and the effects of proposed overrides, in step with their inputs. A change that is announced by an
 * event is taken up at once; the sweep finds the rest, such as new rules, or an import that raced with a run.
 */
@Component
class Upkeep implements Job<Upkeep.Request>, RecurringJob {
    private static final Logger LOG = LoggerFactory.getLogger(Upkeep.class);
    private static final String KIND = "proposal.recheck";

    /** The inputs that each proposal or override was last tried on, so that a run which fails is not repeated every minute. */
    private final Map<String, String> tried = new ConcurrentHashMap<>();

    private final ProposalStore proposals;
    private final OverrideStore overrides;
    private final Rebalances rebalances;
    private final Versions versions;
    private final OverrideEffects effects;
    private final Jobs jobs;

    Upkeep(
            ProposalStore proposals,
            OverrideStore overrides,
            Rebalances rebalances,
            Versions versions,
            OverrideEffects effects,
            Jobs jobs) {
        this.proposals = proposals;
        this.overrides = overrides;
        this.rebalances = rebalances;
        this.versions = versions;
        this.effects = effects;
        this.jobs = jobs;
    }

    record Request(long id, boolean override, String occasion) {}

    @EventListener
    void on(FactsRecorded event) {
        recheck(index -> true, (event.withdrawal() ? "Data was withdrawn: " : "New data: ") + event.title() + ".");
    }

    @EventListener
    void on(RegisterChanged event) {
        recheck(
                index -> event.indices().isEmpty() || event.indices().contains(index),
                "A register changed: " + event.title() + ".");
    }

    @EventListener
    void on(OverridesChanged event) {
        recheck(event.index()::equals, event.title() + ".");
    }

    @Override
    public String name() {
        return "proposal-upkeep";
    }

    @Override
    public String cron() {
        return "20 * * * * *";
    }

    @Override
    public void run() {
        for (ProposalVersion version : proposals.live()) {
            sweep(
                    version.page(),
                    version.checked(),
                    () -> rebalances.pin(version.index(), version.dates()),
                    new Request(version.id(), false, "The rules, data or membership changed."));
        }
        for (IndexOverride override : overrides.proposed()) {
            sweep(
                    override.page(),
                    override.checked(),
                    () -> effects.baseline(override.terms()),
                    new Request(override.id(), true, ""));
        }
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
        if (request.override()) {
            effects.reassess(request.id());
            return "/overrides/" + request.id();
        }
        versions.recheck(request.id(), request.occasion(), progress);
        return "/proposals/" + request.id();
    }

    private void sweep(String page, String checked, Supplier<Determination> pinned, Request request) {
        try {
            String key = rebalances.key(pinned.get());
            if (key.equals(checked)) {
                tried.remove(page);
            } else if (!key.equals(tried.put(page, key))) {
                jobs.await(submit(request).id());
            }
        } catch (BadInput unusable) {
            LOG.warn("{} cannot be checked: {}", page, unusable.getMessage());
        }
    }

    private void recheck(Predicate<String> touched, String occasion) {
        proposals.live().stream()
                .filter(version -> touched.test(version.index()))
                .forEach(version -> submit(new Request(version.id(), false, occasion)));
        overrides.proposed().stream()
                .filter(override -> touched.test(override.terms().index()))
                .forEach(override -> submit(new Request(override.id(), true, occasion)));
    }

    private JobStatus submit(Request request) {
        String title = "Checking %s %d against new inputs"
                .formatted(request.override() ? "override" : "proposal", request.id());
        return jobs.submit(Actor.SYSTEM, KIND, title, request);
    }
}
