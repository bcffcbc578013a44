package dev.gavel.governance.imports.web;

import dev.gavel.governance.imports.Imports;
import dev.gavel.governance.imports.Sources;
import dev.gavel.governance.imports.Sources.Source;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/sources")
@Tag(name = "Imports")
@Allowed(Role.ANALYST)
class SourcesApi {
    record NewSource(@Nullable String name, long importId, int fileId) {}

    private final Sources sources;
    private final Imports imports;

    SourcesApi(Sources sources, Imports imports) {
        this.sources = sources;
        this.imports = imports;
    }

    @GetMapping
    @Allowed({Role.ANALYST, Role.COMPLIANCE})
    Paged<Source> listSources(Paging paging) {
        return paging.slice(sources.all());
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Save how an import's file was read, under a name")
    Source saveSource(Actor actor, @RequestBody NewSource body) {
        String name = Objects.requireNonNullElse(body.name(), "");
        return sources.save(actor, name, imports.get(actor, body.importId()).file(body.fileId()));
    }

    @DeleteMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void removeSource(Actor actor, @RequestParam String name) {
        sources.remove(actor, name);
    }
}
