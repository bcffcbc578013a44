package dev.gavel.governance.imports.web;

import dev.gavel.governance.imports.BondHistory;
import dev.gavel.governance.imports.Bonds;
import dev.gavel.governance.imports.RecordedFact;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
@Tag(name = "Bonds")
@Allowed
class BondsApi {
    record BondOnFile(
            String id,
            Map<String, String> terms,
            Map<String, String> ratings,
            @Nullable RecordedFact price) {}

    private final Bonds bonds;

    BondsApi(Bonds bonds) {
        this.bonds = bonds;
    }

    @GetMapping("/bonds")
    @Operation(summary = "Search the bonds by words of their id, name, issuer, sector or currency")
    Paged<Bonds.Listing> searchBonds(
            @RequestParam(defaultValue = "") String q,
            @RequestParam(defaultValue = "") String type,
            @RequestParam(defaultValue = "id") String sort,
            Paging paging) {
        return bonds.search(q, type, sort, paging);
    }

    @GetMapping("/bonds/{id}")
    @Operation(summary = "A bond's latest terms, ratings and price, now or as known at a moment")
    BondOnFile bond(@PathVariable String id, @RequestParam(required = false) @Nullable Instant knownAt) {
        BondHistory bond = bonds.history(id, knownAt);
        var latest = bond.prices().lastEntry();
        return new BondOnFile(id, bond.terms(), bond.ratings(), latest == null ? null : latest.getValue());
    }

    @GetMapping("/facts")
    @Operation(summary = "A bond's history, newest first, with superseded and withdrawn facts")
    Paged<RecordedFact> factsOfBond(
            @RequestParam String bond,
            @RequestParam(defaultValue = "") String kind,
            @RequestParam(required = false) @Nullable Instant knownAt,
            Paging paging) {
        return paging.slice(bonds.history(bond, knownAt).facts().stream()
                .filter(fact -> kind.isEmpty() || fact.kind().equals(kind))
                .toList());
    }
}
