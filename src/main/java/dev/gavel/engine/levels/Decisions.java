package dev.gavel.engine.levels;

import java.util.Optional;

/** What people decided and a calculation must follow, as named text files: approved compositions, holds, rolls. */
@FunctionalInterface
public interface Decisions {
    Decisions NONE = name -> Optional.empty();

    Optional<String> file(String name);
}
