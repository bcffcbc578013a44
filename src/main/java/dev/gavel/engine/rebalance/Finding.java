package dev.gavel.engine.rebalance;

import java.util.List;
import java.util.TreeSet;

/** One reason that a bond has, in a sentence with its own values, and the clause behind it. */
record Finding(String reason, String sentence, String clause) {
    static final String REASON = "reason";
    static final String PASS = "PASS";

    static List<String> reasons(List<Finding> findings) {
        return switch (findings.size()) {
            case 0 -> List.of();
            case 1 -> List.of(findings.get(0).reason());
            default ->
                List.copyOf(new TreeSet<>(findings.stream().map(Finding::reason).toList()));
        };
    }

    static String explain(List<Finding> findings) {
        StringBuilder text = new StringBuilder(128);
        for (Finding finding : findings) {
            text.append(text.isEmpty() ? "" : " ")
                    .append(finding.sentence().isEmpty() ? finding.reason() : finding.sentence());
            if (!finding.clause().isEmpty()) {
                text.append(" (").append(finding.clause()).append(')');
            }
            text.append('.');
        }
        return text.toString();
    }
}
