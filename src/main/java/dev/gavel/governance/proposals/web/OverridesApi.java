package dev.gavel.governance.proposals.web;

import dev.gavel.governance.committee.Motion;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.JobStatus;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.proposals.IndexOverride;
import dev.gavel.governance.proposals.OverrideForm;
import dev.gavel.governance.proposals.OverrideKind;
import dev.gavel.governance.proposals.Overrides;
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
@RequestMapping("/api/v1/overrides")
@Allowed({Role.ANALYST, Role.MEMBER, Role.COMPLIANCE})
class OverridesApi {
    private final Overrides overrides;

    OverridesApi(Overrides overrides) {
        this.overrides = overrides;
    }

    record OverrideEnding(@Nullable String reason) {}

    @GetMapping
    Paged<IndexOverride> listOverrides(
            Actor actor,
            @RequestParam(required = false) @Nullable String index,
            @RequestParam(required = false) @Nullable OverrideKind kind,
            @RequestParam(required = false) @Nullable String subject,
            Paging paging) {
        return paging.slice(overrides.search(actor, index, kind, subject));
    }

    @PostMapping
    @Allowed({Role.ANALYST, Role.MEMBER})
    @ResponseStatus(HttpStatus.ACCEPTED)
    JobStatus proposeOverride(Actor actor, @RequestBody OverrideForm form) {
        return overrides.propose(actor, form);
    }

    @GetMapping("/{id}")
    IndexOverride getOverride(Actor actor, @PathVariable long id) {
        return overrides.get(actor, id);
    }

    @PostMapping("/{id}/end")
    @Allowed({Role.ANALYST, Role.MEMBER})
    Motion moveToEndOverride(Actor actor, @PathVariable long id, @RequestBody OverrideEnding body) {
        return overrides.end(actor, id, body.reason());
    }
}
