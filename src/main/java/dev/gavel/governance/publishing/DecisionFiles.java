package dev.gavel.governance.publishing;

import dev.gavel.engine.rulebook.IndexDefinition;
import java.time.LocalDate;
import java.util.Map;

/** A bean that gives an index's calculation further files of decisions. They are pinned with each publication. */
public interface DecisionFiles {
    /** Each file's text by its name, for the days through the given one. */
    Map<String, String> filesFor(IndexDefinition index, LocalDate through);
}
