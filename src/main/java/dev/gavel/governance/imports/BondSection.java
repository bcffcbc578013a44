package dev.gavel.governance.imports;

import dev.gavel.governance.platform.Actor;
import java.util.Optional;

/** A bean that adds a section to each bond's page, in {@code @Order}. */
public interface BondSection {

    /** Empty when there is nothing to say, or nothing that this actor may see. */
    Optional<View> about(Actor actor, String id);

    /** The page shows the template's fragment {@code bond(data)}, which should be a {@code <section class="panel">}. */
    record View(String template, Object data) {}
}
