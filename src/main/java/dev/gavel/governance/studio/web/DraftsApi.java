package dev.gavel.governance.studio.web;

import dev.gavel.engine.drafting.Merge;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.JobStatus;
import dev.gavel.governance.platform.NotFound;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.studio.Assessments;
import dev.gavel.governance.studio.BacktestReport;
import dev.gavel.governance.studio.Checks;
import dev.gavel.governance.studio.Consultation;
import dev.gavel.governance.studio.Consultations;
import dev.gavel.governance.studio.Draft;
import dev.gavel.governance.studio.Drafts;
import dev.gavel.governance.studio.ImpactReport;
import dev.gavel.governance.studio.Readiness;
import dev.gavel.governance.studio.Requirements;
import dev.gavel.governance.studio.Submissions;
import dev.gavel.governance.studio.Workspace;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/drafts")
@Allowed({Role.AUTHOR, Role.MEMBER, Role.COMPLIANCE, Role.ADMINISTRATOR})
class DraftsApi {
    private final Drafts drafts;
    private final Requirements requirements;
    private final Assessments assessments;
    private final Consultations consultations;
    private final Submissions submissions;

    DraftsApi(
            Drafts drafts,
            Requirements requirements,
            Assessments assessments,
            Consultations consultations,
            Submissions submissions) {
        this.drafts = drafts;
        this.requirements = requirements;
        this.assessments = assessments;
        this.consultations = consultations;
        this.submissions = submissions;
    }

    /** The moved files are those in which the approved rules have changed since the draft's base. */
    record DraftDetail(
            Draft draft,
            String descriptionFingerprint,
            List<String> changes,
            List<String> moved,
            List<RulesApi.RuleFile> files) {
        static DraftDetail of(Workspace work) {
            return new DraftDetail(
                    work.draft(),
                    Drafts.fingerprint(work.draft()),
                    work.changesInWords(),
                    work.moved(),
                    RulesApi.RuleFile.in(work.rules()));
        }
    }

    record BacktestRequest(@Nullable String index, @Nullable Integer rebalances) {}

    @GetMapping
    Paged<Draft> listDrafts(Paging paging) {
        return paging.slice(drafts.all());
    }

    @PostMapping
    @Allowed(Role.AUTHOR)
    @ResponseStatus(HttpStatus.CREATED)
    Draft startDraft(Actor actor, @RequestBody Drafts.Description said) {
        return drafts.start(actor, said);
    }

    @GetMapping("/{id}")
    DraftDetail getDraft(@PathVariable long id) {
        return DraftDetail.of(drafts.open(id));
    }

    @PutMapping("/{id}/description")
    @Allowed(Role.AUTHOR)
    Draft describeDraft(
            Actor actor,
            @PathVariable long id,
            @RequestParam(defaultValue = "") String seen,
            @RequestBody Drafts.Description said) {
        return drafts.describe(actor, id, said, seen);
    }

    @PostMapping("/{id}/catch-up")
    @Allowed(Role.AUTHOR)
    Draft bringDraftUpToDate(
            Actor actor, @PathVariable long id, @RequestParam(required = false) Merge.@Nullable Side keep) {
        return drafts.catchUp(actor, id, keep);
    }

    @GetMapping("/{id}/checks")
    Checks checkDraft(@PathVariable long id) {
        return Checks.of(drafts.open(id).rules());
    }

    @GetMapping("/{id}/readiness")
    Readiness getWhatADraftStillNeeds(@PathVariable long id) {
        return requirements.of(drafts.open(id));
    }

    @PostMapping("/{id}/impact")
    @Allowed(Role.AUTHOR)
    @ResponseStatus(HttpStatus.ACCEPTED)
    JobStatus workOutImpact(Actor actor, @PathVariable long id) {
        return assessments.assess(actor, id);
    }

    @GetMapping("/{id}/impact")
    ImpactReport getImpact(Actor actor, @PathVariable long id) {
        return assessments
                .impact(actor, drafts.open(id).draft())
                .orElseThrow(() -> new NotFound("The draft's impact has not been worked out since its last edit."));
    }

    @PostMapping("/{id}/backtest")
    @Allowed(Role.AUTHOR)
    @ResponseStatus(HttpStatus.ACCEPTED)
    JobStatus runBacktest(Actor actor, @PathVariable long id, @RequestBody BacktestRequest request) {
        return assessments.backtest(actor, id, request.index(), request.rebalances());
    }

    @GetMapping("/{id}/backtest")
    BacktestReport getBacktest(Actor actor, @PathVariable long id) {
        return assessments
                .lastBacktest(actor, drafts.open(id).draft())
                .orElseThrow(() -> new NotFound("The draft has not been backtested since its last edit."));
    }

    @GetMapping("/{id}/consultations")
    List<Consultation> listConsultations(@PathVariable long id) {
        return consultations.of(drafts.open(id).draft());
    }

    @PostMapping("/{id}/consultations")
    @Allowed(Role.AUTHOR)
    @ResponseStatus(HttpStatus.CREATED)
    Consultation openConsultation(Actor actor, @PathVariable long id, @RequestBody ConsultationPages.Opening opening) {
        return consultations.open(actor, id, opening.closes(), opening.reason());
    }

    @PostMapping("/{id}/responses")
    @Allowed({Role.AUTHOR, Role.COMPLIANCE})
    @ResponseStatus(HttpStatus.CREATED)
    Consultation.Response recordResponse(
            Actor actor, @PathVariable long id, @RequestBody ConsultationPages.Answer answer) {
        return consultations.respond(actor, id, answer.respondent(), answer.received(), answer.response());
    }

    @PostMapping("/{id}/responses/{response}/review")
    @Allowed({Role.AUTHOR, Role.MEMBER})
    Consultation.Response reviewResponse(
            Actor actor,
            @PathVariable long id,
            @PathVariable long response,
            @RequestBody ConsultationPages.Conclusion said) {
        return consultations.review(actor, id, response, said.conclusion());
    }

    @PostMapping("/{id}/submit")
    @Allowed(Role.AUTHOR)
    Draft submitDraft(Actor actor, @PathVariable long id) {
        return submissions.submit(actor, id);
    }

    @PostMapping("/{id}/discard")
    @Allowed(Role.AUTHOR)
    Draft discardDraft(Actor actor, @PathVariable long id) {
        return drafts.discard(actor, id);
    }
}
