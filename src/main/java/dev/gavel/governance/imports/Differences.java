package dev.gavel.governance.imports;

import dev.gavel.governance.imports.FactsRecorded.Touched;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Says what each fact of one kind in a file changes, given the standing fact that it follows or replaces. */
final class Differences {
    private static final int ISO_DATE_LENGTH = 10;

    private final String kind;
    private final WarningLimits limits;
    private final Findings findings;
    private final Map<Integer, Long> overlaps = new HashMap<>();
    private long changed;
    private long corrections;
    private LocalDate first = LocalDate.MAX;
    private LocalDate last = LocalDate.MIN;
    private @Nullable Fact lastGoodPrice;

    Differences(String kind, WarningLimits limits, Findings findings) {
        this.kind = kind;
        this.limits = limits;
        this.findings = findings;
    }

    /** Prices must come in order of bond and day, since one may jump from another in the same file. */
    void add(Fact fact, @Nullable Fact prior) {
        boolean sameDay = prior != null && Objects.equals(prior.day(), fact.day());
        boolean replaces = sameDay || (prior != null && kind.equals(Fact.EVENTS));
        if (prior != null) {
            overlaps.merge(prior.file(), 1L, Long::sum);
        }
        boolean repeats = prior != null && fact.saysTheSameAs(prior);
        if (kind.equals(Fact.PRICES)) {
            checkPrice(fact, prior, sameDay && repeats);
        }
        if (repeats && (sameDay || kind.equals(Fact.BONDS) || kind.equals(Fact.RATINGS))) {
            findings.add(Topic.UNCHANGED, fact, fact.qualifier(), fact.value(), fact.value());
        } else if (kind.equals(Fact.BONDS)) {
            compareTerms(fact, prior);
        } else if (prior != null && replaces) {
            describeChange(Topic.CORRECTION, fact, prior);
        } else if (prior != null && kind.equals(Fact.RATINGS) && !prior.value().equals(fact.value())) {
            findings.add(Topic.RATING_CHANGE, fact, fact.qualifier(), prior.value(), fact.value());
        } else {
            findings.add(Topic.NEW_FACT, fact, fact.qualifier(), "", fact.value());
        }
        if (!(sameDay && repeats)) {
            changed++;
            touch(fact);
            if (prior != null && replaces) {
                corrections++;
                touch(prior);
            }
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

    private void touch(Fact fact) {
        touch(Objects.requireNonNullElse(fact.day(), LocalDate.MIN));
        if (kind.equals(Fact.EVENTS)) {
            touch(LocalDate.parse(fact.columns().getOrDefault("announced", "").substring(0, ISO_DATE_LENGTH)));
        }
    }

    private void touch(LocalDate day) {
        first = day.isBefore(first) ? day : first;
        last = day.isAfter(last) ? day : last;
    }

    private void compareTerms(Fact fact, @Nullable Fact prior) {
        if (prior == null) {
            findings.add(Topic.NEW_BOND, fact, "amount", "", fact.value());
            return;
        }
        if (!fact.value().equals(prior.value())) {
            findings.add(Topic.AMOUNT_CHANGE, fact, "amount", prior.value(), fact.value());
            checkAmount(fact, prior);
        }
        if (!fact.columns().equals(prior.columns())) {
            describeColumns(Topic.TERMS_CHANGE, fact, prior);
        }
        LocalDate onFile = prior.day();
        if (onFile == null && fact.day() == null) {
            describeChange(Topic.UNDATED_CHANGE, fact, prior);
        } else if (onFile != null && (fact.day() == null || fact.day().isBefore(onFile))) {
            findings.add(Topic.OUTDATED, fact, "as_of", onFile.toString(), Objects.toString(fact.day(), ""));
        }
    }

    private void checkAmount(Fact fact, Fact prior) {
        if (fact.value().isEmpty() || prior.value().isEmpty()) {
            return;
        }
        double now = Double.parseDouble(fact.value());
        double before = Double.parseDouble(prior.value());
        if (Math.min(now, before) > 0 && Math.max(now, before) >= limits.amountJump() * Math.min(now, before)) {
            findings.add(Topic.AMOUNT_JUMP, fact, "amount", prior.value(), fact.value());
        }
    }

    private void checkPrice(Fact fact, @Nullable Fact prior, boolean alreadyOnFile) {
        double bid = Double.parseDouble(fact.value());
        Fact previous = laterOf(prior, lastGoodPrice, fact.subject());
        if (bid > 0) {
            lastGoodPrice = fact;
        }
        if (alreadyOnFile) {
            return;
        }
        if (bid <= 0) {
            findings.add(Topic.ZERO_PRICE, fact, "bid", previous == null ? "" : previous.value(), fact.value());
        } else if (previous != null) {
            double before = Double.parseDouble(previous.value());
            if (before > 0 && Math.abs(bid - before) > limits.priceJump() * before) {
                findings.add(Topic.PRICE_JUMP, fact, "bid", previous.value(), fact.value());
            }
        }
    }

    private static @Nullable Fact laterOf(@Nullable Fact onFile, @Nullable Fact inFile, String subject) {
        if (inFile == null || !inFile.subject().equals(subject)) {
            return onFile;
        }
        return onFile != null && Objects.requireNonNull(onFile.day()).isAfter(inFile.day()) ? onFile : inFile;
    }

    private void describeChange(Topic topic, Fact fact, Fact prior) {
        if (fact.value().equals(prior.value())) {
            describeColumns(topic, fact, prior);
        } else {
            findings.add(
                    topic, fact, kind.equals(Fact.BONDS) ? "amount" : fact.qualifier(), prior.value(), fact.value());
        }
    }

    private void describeColumns(Topic topic, Fact fact, Fact prior) {
        Map<String, String> now = fact.columns();
        Map<String, String> was = prior.columns();
        var names = new TreeSet<>(now.keySet());
        names.addAll(was.keySet());
        names.removeIf(name -> Objects.equals(now.get(name), was.get(name)));
        var before = new StringJoiner(", ");
        var after = new StringJoiner(", ");
        for (String name : names) {
            before.add(was.getOrDefault(name, "none"));
            after.add(now.getOrDefault(name, "none"));
        }
        findings.add(topic, fact, String.join(", ", names), before.toString(), after.toString());
    }

    private static @Nullable LocalDate dated(LocalDate day) {
        return day.equals(LocalDate.MIN) ? null : day;
    }
}
