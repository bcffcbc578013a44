package dev.gavel.engine.rulebook;

import org.jspecify.annotations.Nullable;

/** What a rule may ask about its subject. A fact is looked up only when a table or a sentence needs it. */
@FunctionalInterface
public interface Facts {
    /** Text, a number, a boolean or a date; null if the fact is missing. */
    @Nullable
    Object get(String name);
}
