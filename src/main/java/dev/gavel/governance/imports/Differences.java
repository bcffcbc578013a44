package dev.gavel.governance.imports;

import dev.gavel.governance.imports.FactsRecorded.Touched;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Says what each fact of one kind in a file changes, given the standing fact that it follows or replaces. */
final class Differences {
    private final String kind;
    private final Findings findings;
    private final Suspicions suspicions;
    private final Map<Integer, Long> overlaps = new HashMap<>();
    private long changed;
    private long corrections;
    private LocalDate first = LocalDate.MAX;
    private LocalDate last = LocalDate.MIN;
    private @Nullable Fact lastInFile;

    Differences(String kind, Findings findings, Suspicions suspicions) {
        this.kind = kind;
        this.findings = findings;
        this.suspicions = suspicions;
    }

    /** A fact follows the one before it in the file instead, if that is about the same thing and is the later. */
    void add(Fact fact, @Nullable Fact onFile) {
        if (onFile != null) {
            overlaps.merge(onFile.file(), 1L, Long::sum);
        }
        Fact replaced = onFile != null && fact.replaces(onFile) ? onFile : null;
        if (replaced != null && Objects.equals(replaced.day(), fact.day()) && fact.saysTheSameAs(replaced)) {
            findings.add(Topic.UNCHANGED, fact, fact.qualifier(), fact.value(), fact.value());
        } else {
            Fact previous = replaced != null || !followsLastInFile(fact, onFile) ? onFile : lastInFile;
            describe(fact, previous, replaced != null);
            suspicions.check(kind, fact, previous);
            count(fact, replaced);
        }
        if (!kind.equals(Fact.PRICES) || Double.parseDouble(fact.value()) > 0) {
            lastInFile = fact;
        }
    }

    Optional<Touched> touched() {
        return changed == 0
                ? Optional.empty()
                : Optional.of(new Touched(kind, changed, corrections, dated(first), dated(last)));
    }

    /** The standing file that this one most nearly continues. */
    Optional<Integer> predecessor() {
        return overlaps.isEmpty()
                ? Optional.empty()
                : Optional.of(Collections.max(overlaps.entrySet(), Map.Entry.comparingByValue())
                        .getKey());
    }

    private boolean followsLastInFile(Fact fact, @Nullable Fact onFile) {
        return lastInFile != null
                && !kind.equals(Fact.EVENTS)
                && lastInFile.subject().equals(fact.subject())
                && lastInFile.qualifier().equals(fact.qualifier())
                && lastInFile.isBefore(fact)
                && (onFile == null || !lastInFile.isBefore(onFile));
    }

    private void describe(Fact fact, @Nullable Fact previous, boolean replaces) {
        if (kind.equals(Fact.BONDS)) {
            describeTerms(fact, previous);
        } else if (previous != null && replaces) {
            findings.addChange(Topic.CORRECTION, fact, previous, fact.qualifier());
        } else if (previous != null && kind.equals(Fact.RATINGS)) {
            Topic topic = previous.value().equals(fact.value()) ? Topic.UNCHANGED : Topic.RATING_CHANGE;
            findings.add(topic, fact, fact.qualifier(), previous.value(), fact.value());
        } else {
            findings.add(Topic.NEW_FACT, fact, fact.qualifier(), "", fact.value());
        }
    }

    private void describeTerms(Fact fact, @Nullable Fact previous) {
        if (previous == null) {
            findings.add(Topic.NEW_BOND, fact, "amount", "", fact.value());
        } else if (fact.saysTheSameAs(previous)) {
            findings.add(Topic.UNCHANGED, fact, "amount", fact.value(), fact.value());
        } else {
            if (!fact.value().equals(previous.value())) {
                findings.add(Topic.AMOUNT_CHANGE, fact, "amount", previous.value(), fact.value());
            }
            if (!fact.columns().equals(previous.columns())) {
                findings.addColumns(Topic.TERMS_CHANGE, fact, previous);
            }
        }
    }

    private void count(Fact fact, @Nullable Fact replaced) {
        changed++;
        touch(fact);
        if (replaced != null) {
            corrections++;
            touch(replaced);
        }
    }

    private void touch(Fact fact) {
        touch(fact.dayOrEver());
        if (kind.equals(Fact.EVENTS)) {
            touch(Fact.firstDay(fact.columns().getOrDefault("announced", "")));
        }
    }

    private void touch(LocalDate day) {
        first = day.isBefore(first) ? day : first;
        last = day.isAfter(last) ? day : last;
    }

    private static @Nullable LocalDate dated(LocalDate day) {
        return day.equals(LocalDate.MIN) ? null : day;
    }
}
