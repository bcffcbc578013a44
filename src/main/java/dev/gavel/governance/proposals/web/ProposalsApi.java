package dev.gavel.governance.proposals.web;

import dev.gavel.engine.rebalance.Action;
import dev.gavel.engine.rebalance.Explanation;
import dev.gavel.engine.rebalance.Line;
import dev.gavel.engine.rebalance.RebalanceDates;
import dev.gavel.engine.review.Remedies;
import dev.gavel.engine.review.Summary;
import dev.gavel.engine.review.Watchlist;
import dev.gavel.engine.rulebook.Step;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.JobStatus;
import dev.gavel.governance.platform.NotFound;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.proposals.ProposalState;
import dev.gavel.governance.proposals.ProposalVersion;
import dev.gavel.governance.proposals.Proposals;
import dev.gavel.governance.proposals.Verdicts;
import dev.gavel.governance.proposals.lines.Difference;
import dev.gavel.governance.proposals.lines.LineFilter;
import dev.gavel.governance.proposals.lines.Lines;
import dev.gavel.governance.proposals.lines.StoredLine;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
@Allowed
class ProposalsApi {
    private final Proposals proposals;
    private final Verdicts verdicts;
    private final Lines lines;

    ProposalsApi(Proposals proposals, Verdicts verdicts, Lines lines) {
        this.proposals = proposals;
        this.verdicts = verdicts;
        this.lines = lines;
    }

    /** A version in a list. */
    record ListedProposal(
            long id,
            String index,
            String month,
            LocalDate rebalance,
            LocalDate effective,
            @Nullable LocalDate asOf,
            int version,
            ProposalState state,
            long additions,
            long deletions,
            long changes,
            long constituents,
            double turnover,
            String determination,
            @Nullable Long motionId) {
        static ListedProposal of(ProposalVersion version) {
            RebalanceDates dates = version.dates();
            Summary summary = version.summary();
            return new ListedProposal(
                    version.id(),
                    version.index(),
                    dates.month().toString(),
                    dates.rebalance(),
                    dates.effective(),
                    dates.asOf(),
                    version.version(),
                    version.state(),
                    summary.count(Action.ADD),
                    summary.count(Action.DELETE),
                    summary.count(Action.CHANGE),
                    summary.after().bonds(),
                    summary.turnover(),
                    version.determination(),
                    version.motionId());
        }
    }

    record ProposalStep(@Nullable String reason) {}

    /** A table or a rule that was applied to a bond, with the numbers of the rows that matched. */
    record AppliedRule(
            String file,
            String name,
            List<Integer> rows,
            Map<String, @Nullable Object> inputs,
            Map<String, @Nullable Object> outputs,
            String clause,
            String sentence) {
        static AppliedRule of(Step step) {
            return new AppliedRule(
                    step.file(),
                    step.name(),
                    step.rows(),
                    step.inputs(),
                    step.outputs(),
                    step.clause(),
                    step.sentence());
        }
    }

    record BondVerdict(
            String index,
            String bond,
            LocalDate rebalance,
            Action action,
            Action byRules,
            List<String> reasons,
            String explanation,
            List<Remedies.Remedy> remedies,
            Map<String, @Nullable Object> facts,
            List<AppliedRule> steps) {
        static BondVerdict of(Verdicts.Verdict verdict) {
            Explanation found = verdict.explanation();
            if (found == null) {
                throw new NotFound("No bond \"%s\" is known on %s, the cut-off."
                        .formatted(verdict.bond(), verdict.dates().reference()));
            }
            Line line = found.line();
            return new BondVerdict(
                    verdict.index(),
                    line.id(),
                    verdict.dates().rebalance(),
                    line.action(),
                    line.byRules(),
                    line.reasons(),
                    line.explanation(),
                    verdict.remedies(),
                    found.facts(),
                    found.steps().stream().map(AppliedRule::of).toList());
        }
    }

    @GetMapping("/proposals")
    Paged<ListedProposal> listProposals(
            Actor actor,
            @RequestParam(required = false) @Nullable String index,
            @RequestParam(required = false) @Nullable ProposalState state,
            Paging paging) {
        return proposals.search(actor, index, state, paging).map(ListedProposal::of);
    }

    @PostMapping("/proposals")
    @Allowed(Role.ANALYST)
    @ResponseStatus(HttpStatus.ACCEPTED)
    JobStatus runProposal(Actor actor, @RequestBody RunRequest request) {
        return proposals.run(actor, request.index(), request.month(), request.asOf());
    }

    @GetMapping("/proposals/{id}")
    ProposalVersion getProposal(Actor actor, @PathVariable long id) {
        return proposals.get(actor, id);
    }

    @GetMapping("/proposals/{id}/versions")
    List<ListedProposal> listVersionsOfProposal(Actor actor, @PathVariable long id) {
        return proposals.situation(actor, proposals.get(actor, id)).versions().stream()
                .map(ListedProposal::of)
                .toList();
    }

    @GetMapping("/proposals/{id}/lines")
    Paged<StoredLine> listLinesOfProposal(Actor actor, @PathVariable long id, LineFilter filter, Paging paging) {
        return lines.page(proposals.get(actor, id).id(), filter, paging);
    }

    @GetMapping("/proposals/{id}/difference")
    Difference compareProposals(Actor actor, @PathVariable long id, @RequestParam long from, Paging paging) {
        return lines.difference(
                proposals.get(actor, from).id(), proposals.get(actor, id).id(), paging);
    }

    @GetMapping("/proposals/{id}/bond")
    BondVerdict explainBondInProposal(Actor actor, @PathVariable long id, @RequestParam String bond) {
        return BondVerdict.of(verdicts.in(proposals.get(actor, id), bond));
    }

    @GetMapping("/proposals/why")
    BondVerdict explainBondAtNextRebalance(Actor actor, @RequestParam String index, @RequestParam String bond) {
        return BondVerdict.of(verdicts.next(actor, index, bond));
    }

    @PostMapping("/proposals/{id}/submit")
    @Allowed({Role.ANALYST, Role.CHAIR})
    ProposalVersion submitProposal(
            Actor actor, @PathVariable long id, @RequestBody(required = false) @Nullable ProposalStep body) {
        return proposals.submit(actor, id, body == null ? null : body.reason());
    }

    @PostMapping("/proposals/{id}/announce")
    @Allowed({Role.ANALYST, Role.CHAIR})
    ProposalVersion announceProposal(
            Actor actor, @PathVariable long id, @RequestBody(required = false) @Nullable ProposalStep body) {
        return proposals.announce(actor, id, body == null ? null : body.reason());
    }

    @PostMapping("/proposals/{id}/discard")
    @Allowed({Role.ANALYST, Role.CHAIR})
    ProposalVersion discardProposal(Actor actor, @PathVariable long id, @RequestBody ProposalStep body) {
        return proposals.discard(actor, id, body.reason());
    }

    @GetMapping("/watchlist")
    @Allowed({Role.ANALYST, Role.MEMBER, Role.COMPLIANCE})
    Paged<Watchlist.Item> listWatchlist(
            Actor actor,
            @RequestParam String index,
            @RequestParam(required = false) Watchlist.@Nullable Kind kind,
            Paging paging) {
        Verdicts.Watched watched = verdicts.watchlist(actor, index);
        return paging.slice(kind == null ? watched.items() : watched.of(kind));
    }
}
