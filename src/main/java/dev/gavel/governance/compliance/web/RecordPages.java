package dev.gavel.governance.compliance.web;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.committee.Motion;
import dev.gavel.governance.committee.MotionFilter;
import dev.gavel.governance.committee.Motions;
import dev.gavel.governance.compliance.BondStories;
import dev.gavel.governance.compliance.Retrospect;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.NotFound;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import java.time.Clock;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** What compliance reads beside the log itself: decisions, a bond's story, and how things stood. */
@Controller
@Allowed(Role.COMPLIANCE)
class RecordPages {
    private final Motions motions;
    private final BondStories stories;
    private final Retrospect retrospect;
    private final Rulebooks rulebooks;
    private final Clock clock;

    RecordPages(Motions motions, BondStories stories, Retrospect retrospect, Rulebooks rulebooks, Clock clock) {
        this.motions = motions;
        this.stories = stories;
        this.retrospect = retrospect;
        this.rulebooks = rulebooks;
        this.clock = clock;
    }

    @GetMapping("/audit/decisions")
    String decisions(
            Actor actor,
            @RequestParam(defaultValue = "CARRIED") Motion.State state,
            @RequestParam(defaultValue = "") String q,
            Paging paging,
            Model model) {
        model.addAttribute("motions", motions.search(actor, new MotionFilter(state, null, null, q), paging))
                .addAttribute("states", EnumSet.complementOf(EnumSet.of(Motion.State.OPEN)))
                .addAttribute("state", state)
                .addAttribute("q", q);
        return "compliance/decisions";
    }

    @GetMapping("/audit/story")
    String story(Actor actor, @RequestParam(defaultValue = "") String bond, Paging paging, Model model) {
        model.addAttribute("bond", bond.strip());
        if (!bond.isBlank()) {
            try {
                model.addAttribute("steps", paging.slice(stories.of(actor, bond.strip())));
            } catch (NotFound unknown) {
                model.addAttribute("problems", List.of(String.valueOf(unknown.getMessage())));
            }
        }
        return "compliance/story";
    }

    @GetMapping("/audit/as-it-stood")
    String asItStood(
            Actor actor,
            @RequestParam(defaultValue = "") String index,
            @RequestParam(required = false) @Nullable LocalDate day,
            @RequestParam(defaultValue = "false") boolean hindsight,
            Paging paging,
            Model model) {
        LocalDate chosen = Objects.requireNonNullElse(day, LocalDate.now(clock));
        model.addAttribute(
                        "indices",
                        rulebooks.today().indices().stream()
                                .map(IndexDefinition::code)
                                .toList())
                .addAttribute("index", index)
                .addAttribute("day", chosen)
                .addAttribute("hindsight", hindsight);
        if (!index.isEmpty()) {
            try {
                model.addAttribute("stood", retrospect.on(actor, index, chosen, hindsight, paging));
            } catch (BadInput bad) {
                model.addAttribute("problems", bad.problems());
            }
        }
        return "compliance/as-it-stood";
    }
}
