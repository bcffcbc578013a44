package dev.gavel.governance.strategies.web;

import dev.gavel.engine.futures.Reweighting;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.committee.Motion;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.NotFound;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.platform.web.Download;
import dev.gavel.governance.strategies.Docket;
import dev.gavel.governance.strategies.Outlooks;
import dev.gavel.governance.strategies.ReweightingDesk;
import dev.gavel.governance.strategies.RollDesk;
import dev.gavel.governance.strategies.TreatmentDesk;
import dev.gavel.governance.strategies.ZeroCloses;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/indices/{code}")
@Allowed
class DecisionsApi {
    private final Rulebooks rulebooks;
    private final Docket docket;
    private final Outlooks outlooks;
    private final ReweightingDesk reweightings;
    private final RollDesk rolls;
    private final TreatmentDesk treatments;
    private final ZeroCloses zeroCloses;

    DecisionsApi(
            Rulebooks rulebooks,
            Docket docket,
            Outlooks outlooks,
            ReweightingDesk reweightings,
            RollDesk rolls,
            TreatmentDesk treatments,
            ZeroCloses zeroCloses) {
        this.rulebooks = rulebooks;
        this.docket = docket;
        this.outlooks = outlooks;
        this.reweightings = reweightings;
        this.rolls = rolls;
        this.treatments = treatments;
        this.zeroCloses = zeroCloses;
    }

    record IndexDecision(Docket.Item decision, ReweightingDesk.@Nullable Proposed reweighting) {}

    record ReweightingRequest(@Nullable String reason) {}

    @GetMapping("/outlook")
    Outlooks.Outlook getOutlook(@PathVariable String code) {
        return outlooks.of(rulebooks.index(code));
    }

    @GetMapping("/adjustments")
    Paged<Outlooks.Adjustment> listAdjustments(@PathVariable String code, Paging paging) {
        return paging.slice(outlooks.adjustments(rulebooks.index(code)));
    }

    @GetMapping("/decisions")
    Paged<Docket.Item> listDecisions(Actor actor, @PathVariable String code, Paging paging) {
        return paging.slice(docket.items(actor, code));
    }

    @GetMapping("/decisions/{hash}")
    IndexDecision getDecision(Actor actor, @PathVariable String code, @PathVariable String hash) {
        Docket.Item item = docket.item(actor, code, hash);
        return new IndexDecision(item, reweightings.proposedBy(item).orElse(null));
    }

    @GetMapping("/decisions/{hash}/reweightings.csv")
    ResponseEntity<Download> downloadReweighting(Actor actor, @PathVariable String code, @PathVariable String hash) {
        return reweightings
                .proposedBy(docket.item(actor, code, hash))
                .map(proposed ->
                        Download.of(Reweighting.FILE, proposed.weights().bytes()))
                .orElseThrow(() -> new NotFound("This decision is not a reweighting."));
    }

    @PostMapping("/reweightings")
    @Allowed(Role.ANALYST)
    Motion proposeReweighting(
            Actor actor,
            @PathVariable String code,
            @RequestBody(required = false) @Nullable ReweightingRequest request) {
        return reweightings.propose(actor, code, request == null ? null : request.reason);
    }

    @PostMapping("/rolls")
    @Allowed({Role.ANALYST, Role.MEMBER})
    Motion moveUnscheduledRoll(Actor actor, @PathVariable String code, @RequestBody RollDesk.RollRequest request) {
        return rolls.move(actor, code, request);
    }

    @PostMapping("/treatments")
    @Allowed({Role.ANALYST, Role.MEMBER})
    Motion moveTreatmentOfClosure(
            Actor actor, @PathVariable String code, @RequestBody TreatmentDesk.TreatmentRequest request) {
        return treatments.move(actor, code, request);
    }

    @PostMapping("/restart")
    @Allowed({Role.ANALYST, Role.MEMBER})
    Motion moveRestart(Actor actor, @PathVariable String code, @RequestBody ZeroCloses.RestartRequest request) {
        return zeroCloses.moveRestart(actor, code, request);
    }

    @PostMapping("/ending")
    @Allowed({Role.ANALYST, Role.MEMBER})
    Motion moveEnding(Actor actor, @PathVariable String code, @RequestBody ZeroCloses.EndingRequest request) {
        return zeroCloses.moveEnding(actor, code, request);
    }
}
