package dev.gavel.governance.imports;

import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.audit.AuditEntry.Register;
import dev.gavel.governance.imports.Import.Stamp;
import dev.gavel.governance.imports.Review.Case;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** What the audit log says of imports. */
final class ImportEntries {
    static final String RECORDED = "import.recorded";
    static final String WITHDRAWN = "import.withdrawn";

    private ImportEntries() {}

    static AuditEntry sent(Import draft) {
        return withOriginals(about(draft, "import.sent", "Sent %s for import.", draft.title()), draft);
    }

    static AuditEntry remapped(Import draft, ImportFile file, Choices choices) {
        String sentence = choices.leftOut() ? "Left %s out of import %d." : "Changed how %s is read in import %d.";
        return about(draft, "import.mapped", sentence, file.name(), draft.id())
                .before(new Choices(file.kind(), file.mapping(), file.source(), file.leftOut()))
                .after(choices);
    }

    static AuditEntry discarded(Import draft, String reason) {
        return withOriginals(
                        about(draft, "import.discarded", "Discarded %s without recording it.", draft.title()), draft)
                .why(reason)
                .register(Register.DISREGARDED_INPUT);
    }

    static AuditEntry unchanged(Import draft) {
        return about(draft, "import.unchanged", "Found nothing new in %s.", draft.title());
    }

    static AuditEntry recorded(Import draft, Stamp stamp, long position) {
        AuditEntry entry = draft.byForm()
                ? about(draft, RECORDED, "Entered %s.", draft.title())
                : about(draft, RECORDED, "Recorded %s of %s.", count(rowsOf(draft), "row"), draft.title());
        Map<Topic, Long> counts = new TreeMap<>();
        for (ImportFile file : draft.contributing()) {
            Review review = Objects.requireNonNull(file.review());
            entry.content(cleanName(file.id(), file.kind()), Objects.requireNonNull(file.clean()));
            review.findings().forEach(finding -> counts.merge(finding.topic(), finding.count(), Long::sum));
        }
        Map<String, Object> after = new LinkedHashMap<>();
        after.put("at", stamp.at().toString());
        after.put("position", position);
        after.put("findings", counts);
        List<Case> corrections = examples(draft, Topic.CORRECTION);
        return withOriginals(entry, draft)
                .bonds(namedBonds(draft))
                .why(stamp.reason())
                .before(corrections.isEmpty() ? null : corrections)
                .after(after);
    }

    /** An entry for each file with lines that were set aside. */
    static List<AuditEntry> disregarded(Import draft, String reason) {
        List<AuditEntry> entries = new ArrayList<>();
        for (ImportFile file : draft.files()) {
            Reading reading = file.reading();
            if (reading != null && reading.setAside() != null) {
                entries.add(about(
                                draft,
                                "import.set_aside",
                                "Set aside %s and %s of %s.",
                                count(reading.badLines(), "bad row"),
                                count(reading.otherLines(), "other line"),
                                file.name())
                        .content("set_aside", reading.setAside())
                        .why(reason)
                        .register(Register.DISREGARDED_INPUT));
            }
        }
        return entries;
    }

    static AuditEntry withdrawn(Import standing, Stamp stamp) {
        return about(standing, WITHDRAWN, "Withdrew import %d, %s.", standing.id(), standing.title())
                .bonds(namedBonds(standing))
                .why(stamp.reason())
                .after(Map.of("at", stamp.at().toString()))
                .register(Register.DISREGARDED_INPUT);
    }

    static String cleanName(int file, String kind) {
        return "clean." + file + "." + kind;
    }

    /** A bond's story gets what was entered or corrected for it. A routine delivery would drown the rest. */
    private static List<String> namedBonds(Import changed) {
        List<Topic> topics = changed.byForm() ? List.of(Topic.values()) : List.of(Topic.CORRECTION);
        return topics.stream()
                .flatMap(topic -> examples(changed, topic).stream())
                .map(Case::subject)
                .filter(subject -> !subject.startsWith(Fact.ISSUER) && !subject.startsWith(Fact.COUNTRY))
                .toList();
    }

    private static List<Case> examples(Import changed, Topic topic) {
        return changed.contributing().stream()
                .flatMap(file -> Objects.requireNonNull(file.review()).findings().stream())
                .filter(finding -> finding.topic() == topic)
                .flatMap(finding -> finding.examples().stream())
                .toList();
    }

    private static long rowsOf(Import draft) {
        return draft.contributing().stream()
                .mapToLong(file -> Objects.requireNonNull(file.reading()).rows())
                .sum();
    }

    private static AuditEntry withOriginals(AuditEntry entry, Import sent) {
        sent.files().forEach(file -> entry.content("original." + file.id(), file.original()));
        return entry;
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static AuditEntry about(Import subject, String kind, String sentence, Object... values) {
        return AuditEntry.of(kind, String.format(Locale.ROOT, sentence, values)).link(subject.link());
    }

    private static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }
}
