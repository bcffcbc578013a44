package dev.gavel.governance.compliance.web;

import dev.gavel.governance.compliance.BondStories;
import dev.gavel.governance.compliance.DecisionRecords;
import dev.gavel.governance.compliance.Retrospect;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.platform.web.Download;
import java.time.LocalDate;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Allowed(Role.COMPLIANCE)
class RecordsApi {
    private final DecisionRecords records;
    private final BondStories stories;
    private final Retrospect retrospect;

    RecordsApi(DecisionRecords records, BondStories stories, Retrospect retrospect) {
        this.records = records;
        this.stories = stories;
        this.retrospect = retrospect;
    }

    @GetMapping({"/audit/decisions/{motion}.pdf", "/api/v1/audit/decisions/{motion}.pdf"})
    ResponseEntity<Download> downloadDecisionRecord(Actor actor, @PathVariable long motion) {
        return Download.of("decision-" + motion + ".pdf", records.pdf(actor, motion));
    }

    @GetMapping("/api/v1/audit/story")
    Paged<BondStories.Step> getStoryOfBond(Actor actor, @RequestParam String bond, Paging paging) {
        return paging.slice(stories.of(actor, bond));
    }

    @GetMapping("/api/v1/audit/as-it-stood")
    Retrospect.Standing getIndexAsItStood(
            Actor actor,
            @RequestParam String index,
            @RequestParam LocalDate day,
            @RequestParam(defaultValue = "false") boolean hindsight,
            Paging paging) {
        return retrospect.on(actor, index, day, hindsight, paging);
    }
}
