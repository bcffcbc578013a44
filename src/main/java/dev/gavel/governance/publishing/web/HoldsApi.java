package dev.gavel.governance.publishing.web;

import static dev.gavel.governance.committee.Problems.given;

import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.publishing.HeldValue;
import dev.gavel.governance.publishing.Holds;
import dev.gavel.governance.publishing.Publisher;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Allowed
class HoldsApi {
    private final Holds holds;
    private final Publisher publisher;

    HoldsApi(Holds holds, Publisher publisher) {
        this.holds = holds;
        this.publisher = publisher;
    }

    /** @param suspect the value being confirmed, so that a newer one is never confirmed unseen */
    record Confirmation(@Nullable Double suspect, @Nullable String reason) {}

    @GetMapping("/api/v1/holds")
    Paged<HeldValue> listHolds(
            @RequestParam(defaultValue = "") String index,
            @RequestParam(defaultValue = "false") boolean open,
            Paging paging) {
        return holds.search(index, open, paging);
    }

    @GetMapping("/api/v1/holds/{id}")
    HeldValue getHold(@PathVariable long id) {
        return holds.byId(id);
    }

    @PostMapping("/api/v1/holds/{id}/confirm")
    @Allowed(Role.ANALYST)
    HeldValue confirmHold(Actor actor, @PathVariable long id, @RequestBody Confirmation body) {
        return publisher.confirm(actor, id, given(body.suspect(), "Suspect"), given(body.reason(), "Reason"));
    }
}
