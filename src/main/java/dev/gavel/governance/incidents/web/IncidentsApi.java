package dev.gavel.governance.incidents.web;

import static dev.gavel.governance.committee.Problems.given;

import dev.gavel.governance.incidents.Impact;
import dev.gavel.governance.incidents.Impacts;
import dev.gavel.governance.incidents.Incident;
import dev.gavel.governance.incidents.Incidents;
import dev.gavel.governance.incidents.Recalculations;
import dev.gavel.governance.incidents.WeeklyReview;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.platform.web.Download;
import java.time.Clock;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Allowed({Role.ANALYST, Role.MEMBER, Role.COMPLIANCE})
class IncidentsApi {
    private final Incidents incidents;
    private final Impacts impacts;
    private final Recalculations recalculations;
    private final Clock clock;

    IncidentsApi(Incidents incidents, Impacts impacts, Recalculations recalculations, Clock clock) {
        this.incidents = incidents;
        this.impacts = impacts;
        this.recalculations = recalculations;
        this.clock = clock;
    }

    record NewIncident(
            @Nullable String index,
            @Nullable String kind,
            @Nullable String detail,
            @Nullable String bond,
            @Nullable LocalDate occurred,
            @Nullable String description) {
        Incident.Report report() {
            return new Incident.Report(
                    text(kind), text(detail), text(bond), given(occurred, "Occurred on"), text(description));
        }
    }

    /** @param impact the incident's {@code impact}, as it was when the figures were read */
    record IncidentDecision(
            @Nullable Boolean restate,
            @Nullable String reason,
            @Nullable String impact,
            @Nullable Boolean refer) {}

    record ChallengeChange(
            Incident.@Nullable Challenge state, @Nullable String note) {}

    record CauseChange(
            Incident.@Nullable Cause cause, @Nullable String note) {}

    @GetMapping("/api/v1/incidents")
    Paged<Incident> listIncidents(Actor actor, @RequestParam(defaultValue = "") String index, Paging paging) {
        return paging.slice(incidents.list(actor, index));
    }

    @PostMapping("/api/v1/incidents")
    @ResponseStatus(HttpStatus.CREATED)
    Incident reportIncident(Actor actor, @RequestBody NewIncident body) {
        return incidents.report(actor, given(body.index(), "Index"), body.report());
    }

    @GetMapping("/api/v1/incidents/review")
    WeeklyReview reviewIncidents(Actor actor, @RequestParam(required = false) @Nullable LocalDate week) {
        return incidents.review(actor, week != null ? week : LocalDate.now(clock));
    }

    @GetMapping("/api/v1/incidents/{id}")
    Incident getIncident(Actor actor, @PathVariable long id) {
        return incidents.get(actor, id);
    }

    @GetMapping("/api/v1/incidents/{id}/impact")
    Paged<Impact.Difference> listRestatedLevels(Actor actor, @PathVariable long id, Paging paging) {
        return paging.slice(impacts.of(incidents.get(actor, id)).differences());
    }

    @GetMapping({"/incidents/{id}/impact.csv", "/api/v1/incidents/{id}/impact.csv"})
    ResponseEntity<Download> downloadRestatedLevels(Actor actor, @PathVariable long id) {
        return Download.of(
                "incident-" + id + ".csv", impacts.of(incidents.get(actor, id)).csv());
    }

    @PostMapping("/api/v1/incidents/{id}/refresh")
    @Allowed({Role.ANALYST, Role.MEMBER})
    Incident refreshIncident(Actor actor, @PathVariable long id) {
        return incidents.refresh(actor, id);
    }

    @PostMapping("/api/v1/incidents/{id}/decision")
    @Allowed({Role.ANALYST, Role.MEMBER})
    Incident decideIncident(Actor actor, @PathVariable long id, @RequestBody IncidentDecision body) {
        var decision = new Recalculations.Decision(
                id, given(body.restate(), "Decision"), text(body.reason()), given(body.impact(), "Impact"));
        return recalculations.decide(actor, decision, Boolean.TRUE.equals(body.refer()));
    }

    @PostMapping("/api/v1/incidents/{id}/challenge")
    @Allowed(Role.ANALYST)
    Incident challengePrice(Actor actor, @PathVariable long id, @RequestBody ChallengeChange body) {
        return incidents.challenge(actor, id, given(body.state(), "State"), text(body.note()));
    }

    @PostMapping("/api/v1/incidents/{id}/cause")
    Incident attributeIncident(Actor actor, @PathVariable long id, @RequestBody CauseChange body) {
        return incidents.attribute(actor, id, given(body.cause(), "Cause"), text(body.note()));
    }

    private static String text(@Nullable String typed) {
        return typed == null ? "" : typed.strip();
    }
}
