package dev.gavel.governance.proposals.web;

import dev.gavel.engine.rebalance.Action;
import dev.gavel.engine.review.Summary;
import dev.gavel.governance.audit.AuditTrail;
import dev.gavel.governance.committee.Comments;
import dev.gavel.governance.committee.Motions;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.platform.web.Formats;
import dev.gavel.governance.proposals.Compositions;
import dev.gavel.governance.proposals.Overrides;
import dev.gavel.governance.proposals.ProposalState;
import dev.gavel.governance.proposals.ProposalVersion;
import dev.gavel.governance.proposals.Proposals;
import dev.gavel.governance.proposals.Rebalances;
import dev.gavel.governance.proposals.lines.LineFilter;
import dev.gavel.governance.proposals.lines.Lines;
import dev.gavel.governance.proposals.lines.StoredLine;
import java.time.Clock;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@Allowed
class ProposalPages {
    private static final int ALL_SHOWN_UP_TO = 120;
    private static final Paging FIRST_FEW = new Paging(1, 6);

    private final Proposals proposals;
    private final Rebalances rebalances;
    private final Lines lines;
    private final Overrides overrides;
    private final Motions motions;
    private final Comments comments;
    private final Compositions compositions;
    private final AuditTrail trail;
    private final Formats formats;
    private final Clock clock;

    ProposalPages(
            Proposals proposals,
            Rebalances rebalances,
            Lines lines,
            Overrides overrides,
            Motions motions,
            Comments comments,
            Compositions compositions,
            AuditTrail trail,
            Formats formats,
            Clock clock) {
        this.proposals = proposals;
        this.rebalances = rebalances;
        this.lines = lines;
        this.overrides = overrides;
        this.motions = motions;
        this.comments = comments;
        this.compositions = compositions;
        this.trail = trail;
        this.formats = formats;
        this.clock = clock;
    }

    /** The first lines under a heading. */
    record Group(String title, Summary.@Nullable Cause cause, Paged<StoredLine> lines) {
        public String sign() {
            return cause == null || cause.action() == Action.CHANGE ? "" : cause.action() == Action.ADD ? "+" : "−";
        }
    }

    @GetMapping("/proposals")
    String list(
            Actor actor,
            @RequestParam(defaultValue = "") String index,
            @RequestParam(required = false) @Nullable ProposalState state,
            Paging paging,
            Model model) {
        model.addAttribute("proposals", proposals.search(actor, index, state, paging))
                .addAttribute("indices", Options.indices(rebalances.indices()))
                .addAttribute("own", Options.indices(proposals.confided(actor)))
                .addAttribute("states", ProposalState.values())
                .addAttribute("index", index)
                .addAttribute("state", state)
                .addAttribute("month", YearMonth.now(clock));
        return "proposals/list";
    }

    @PostMapping("/proposals")
    @Allowed(Role.ANALYST)
    String run(Actor actor, RunRequest request) {
        return "redirect:"
                + proposals
                        .run(actor, request.index(), request.month(), request.asOf())
                        .page();
    }

    @GetMapping("/proposals/{id}")
    String review(Actor actor, @PathVariable long id, Model model) {
        ProposalVersion version = open(actor, id, model);
        Summary summary = version.summary();
        long changes = summary.causes().stream().mapToLong(Summary.Cause::bonds).sum();
        Paging shown = changes <= ALL_SHOWN_UP_TO ? new Paging(1, ALL_SHOWN_UP_TO) : FIRST_FEW;
        List<Group> groups = summary.causes().stream()
                .sorted(Comparator.comparing(cause -> cause.action() == Action.CHANGE))
                .map(cause -> new Group(cause.name(), cause, lines.page(id, LineFilter.causedBy(cause), shown)))
                .toList();
        List<Group> concerns = summary.concerns().keySet().stream()
                .map(concern -> new Group(concern, null, lines.page(id, LineFilter.concerning(concern), FIRST_FEW)))
                .toList();
        Long motion = version.motionId();
        model.addAttribute("groups", groups)
                .addAttribute("concerns", concerns)
                .addAttribute("overrides", overrides.bearingOn(actor, version))
                .addAttribute(
                        "motion",
                        motion == null ? null : motions.findView(actor, motion).orElse(null))
                .addAttribute("thread", comments.thread(actor, version.topic()));
        return "proposals/review";
    }

    @GetMapping("/proposals/{id}/lines")
    String lines(
            Actor actor,
            @PathVariable long id,
            @ModelAttribute("filter") LineFilter filter,
            Paging paging,
            Model model) {
        ProposalVersion version = open(actor, id, model);
        model.addAttribute("lines", lines.page(id, filter, paging).map(line -> LineRow.of(version, line, formats)))
                .addAttribute("choices", lines.choices(id))
                .addAttribute("shows", Options.titled(List.of(LineFilter.Show.values()), LineFilter.Show::title));
        return "proposals/lines";
    }

    @GetMapping("/proposals/{id}/figures")
    String figures(Actor actor, @PathVariable long id, Model model) {
        model.addAttribute("charts", Mixes.of(open(actor, id, model).summary()));
        return "proposals/figures";
    }

    /** Without {@code from}, it compares with the version before. */
    @GetMapping("/proposals/{id}/versions")
    String versions(
            Actor actor,
            @PathVariable long id,
            @RequestParam(required = false) @Nullable Long from,
            Paging paging,
            Model model) {
        ProposalVersion version = proposals.get(actor, id);
        Proposals.Situation situation = proposals.situation(actor, version);
        Optional<ProposalVersion> other = from != null
                ? Optional.of(proposals.get(actor, from))
                : situation.versions().stream()
                        .filter(each -> each.version() < version.version())
                        .findFirst();
        model.addAttribute("p", version)
                .addAttribute("situation", situation)
                .addAttribute("other", other.orElse(null))
                .addAttribute(
                        "difference",
                        other.map(each -> lines.difference(each.id(), id, paging))
                                .orElse(null))
                .addAttribute("determination", situation.insider() ? compositions.determination(version) : null)
                .addAttribute("entries", situation.insider() ? trail.about(version.page()) : List.of());
        return "proposals/versions";
    }

    @PostMapping("/proposals/{id}/submit")
    @Allowed({Role.ANALYST, Role.CHAIR})
    String submit(
            Actor actor,
            @PathVariable long id,
            @RequestParam(defaultValue = "") String rationale,
            RedirectAttributes redirect) {
        return done(proposals.submit(actor, id, rationale), "The proposal is before the committee.", redirect);
    }

    @PostMapping("/proposals/{id}/announce")
    @Allowed({Role.ANALYST, Role.CHAIR})
    String announce(
            Actor actor,
            @PathVariable long id,
            @RequestParam(defaultValue = "") String reason,
            RedirectAttributes redirect) {
        return done(proposals.announce(actor, id, reason), "The rebalance has been announced.", redirect);
    }

    @PostMapping("/proposals/{id}/discard")
    @Allowed({Role.ANALYST, Role.CHAIR})
    String discard(
            Actor actor,
            @PathVariable long id,
            @RequestParam(defaultValue = "") String reason,
            RedirectAttributes redirect) {
        return done(proposals.discard(actor, id, reason), "This version has been discarded.", redirect);
    }

    private ProposalVersion open(Actor actor, long id, Model model) {
        ProposalVersion version = proposals.get(actor, id);
        model.addAttribute("p", version).addAttribute("situation", proposals.situation(actor, version));
        return version;
    }

    private static String done(ProposalVersion version, String notice, RedirectAttributes redirect) {
        redirect.addFlashAttribute("notice", notice);
        return "redirect:" + version.page();
    }
}
