package dev.gavel.governance.registers;

import dev.gavel.governance.imports.BondSection;
import dev.gavel.governance.platform.Actor;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Shows on a bond's page the carried entries that name it or its issuer. */
@Component
@Order(50)
class EntriesOnBond implements BondSection {
    private final RegisterStore store;
    private final OnFile onFile;
    private final Clock clock;

    EntriesOnBond(RegisterStore store, OnFile onFile, Clock clock) {
        this.store = store;
        this.onFile = onFile;
        this.clock = clock;
    }

    @Override
    public Optional<View> about(Actor actor, String id) {
        String issuer = onFile.issuerOf(id).orElse("");
        List<RegisterEntry> entries = store.carriedBy(clock.instant()).stream()
                .filter(entry -> entry.bonds().contains(id) || issuer.equals(entry.issuer()))
                .toList();
        return entries.isEmpty() ? Optional.empty() : Optional.of(new View("registers/bond", entries));
    }
}
