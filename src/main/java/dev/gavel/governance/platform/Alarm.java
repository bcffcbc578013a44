package dev.gavel.governance.platform;

import java.util.Optional;

/** A bean that can put a warning at the top of every page, for everyone. It is asked for each page, so must be quick. */
@FunctionalInterface
public interface Alarm {
    /** The warning, and the page that says more to those who may open it. */
    record Raised(String sentence, String page) {}

    Optional<Raised> raised();
}
