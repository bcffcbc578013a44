package dev.gavel.governance.publishing;

import java.util.List;

/** Days of an index have gone out, for the first time or as new versions. It is published inside that transaction. */
public record Published(String index, List<Edition> editions, boolean restated) {}
