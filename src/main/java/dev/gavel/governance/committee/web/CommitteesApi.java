package dev.gavel.governance.committee.web;

import dev.gavel.engine.BadInput;
import dev.gavel.governance.committee.Charter;
import dev.gavel.governance.committee.Charters;
import dev.gavel.governance.committee.Committee;
import dev.gavel.governance.committee.Committees;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/committees")
@Allowed
class CommitteesApi {
    private final Committees committees;
    private final Charters charters;

    CommitteesApi(Committees committees, Charters charters) {
        this.committees = committees;
        this.charters = charters;
    }

    /** A new charter, with the revision of the one that it replaces. */
    record Revision(int revision, @Nullable Charter charter) {}

    @GetMapping
    Paged<Committee> listCommittees(Paging paging) {
        return paging.slice(committees.remits().committees());
    }

    @GetMapping("/{id}")
    Committee getCommittee(@PathVariable long id) {
        return committees.byId(id);
    }

    @PostMapping
    @Allowed(Role.ADMINISTRATOR)
    @ResponseStatus(HttpStatus.CREATED)
    Committee formCommittee(Actor actor, @RequestBody Charter charter) {
        return charters.form(actor, charter);
    }

    @PutMapping("/{id}")
    @Allowed(Role.ADMINISTRATOR)
    Committee reviseCommittee(Actor actor, @PathVariable long id, @RequestBody Revision body) {
        Charter charter = body.charter();
        if (charter == null) {
            throw new BadInput("charter: this is required.");
        }
        return charters.revise(actor, id, body.revision(), charter);
    }
}
