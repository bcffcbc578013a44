package dev.gavel.governance.imports;

import dev.gavel.governance.imports.FactsRecorded.Touched;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one file changes, against the facts that stood when it was last compared.
 *
 * @param subjects how many bonds a file of bonds or prices covers; 0 for any other kind
 * @param changes the hash of a CSV file with every warning and change, where the findings have only examples
 */
public record Review(long subjects, List<Finding> findings, List<Touched> touched, String changes) {

    /** A topic's whole count, and its first few cases. */
    public record Finding(Topic topic, long count, List<Case> examples) {}

    /**
     * One change or warning.
     *
     * @param what the column, agency or type of event, where the subject has several
     */
    public record Case(String subject, @Nullable LocalDate date, String what, String before, String after) {}

    public List<Finding> warnings() {
        return findings.stream().filter(finding -> finding.topic().isWarning()).toList();
    }

    public long count(Topic topic) {
        return findings.stream()
                .filter(finding -> finding.topic() == topic)
                .mapToLong(Finding::count)
                .sum();
    }
}
