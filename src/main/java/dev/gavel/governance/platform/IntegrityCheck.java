package dev.gavel.governance.platform;

import java.util.List;

/** A part of the scheduled check: compares what a package stores with what the audit log says of it. */
public interface IntegrityCheck {
    /** What is checked, as in "Votes". */
    String subject();

    /** A sentence for each thing that differs; none when all is well. Runs in a read-only snapshot. */
    List<String> problems();
}
