package dev.gavel.governance.imports;

import java.time.LocalDate;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Warns of facts that read well and may still be wrong. */
final class Suspicions {
    /** These are announced ahead of their day; any other fact is observed on it. */
    private static final Set<String> KNOWN_AHEAD = Set.of(Fact.EVENTS, Fact.MEMBERS, "holidays");

    private final WarningLimits limits;
    private final LocalDate today;
    private final Findings findings;

    Suspicions(WarningLimits limits, LocalDate today, Findings findings) {
        this.limits = limits;
        this.today = today;
        this.findings = findings;
    }

    void check(String kind, Fact fact, @Nullable Fact previous) {
        if (fact.dayOrEver().isAfter(today) && !KNOWN_AHEAD.contains(kind)) {
            findings.add(Topic.FUTURE_DATE, fact, fact.qualifier(), "", fact.value());
        }
        if (kind.equals(Fact.PRICES)) {
            checkPrice(fact, previous);
        } else if (previous != null && kind.equals(Fact.EVENTS)) {
            checkEvent(fact, previous);
        } else if (previous != null && kind.equals(Fact.BONDS) && !fact.saysTheSameAs(previous)) {
            checkAmount(fact, previous);
            checkBlanks(fact, previous);
            checkDating(fact, previous);
        }
    }

    private void checkPrice(Fact fact, @Nullable Fact previous) {
        double bid = Double.parseDouble(fact.value());
        if (bid <= 0) {
            findings.add(Topic.ZERO_PRICE, fact, "bid", previous == null ? "" : previous.value(), fact.value());
        } else if (previous != null) {
            double before = Double.parseDouble(previous.value());
            if (before > 0 && Math.abs(bid - before) > limits.priceJump() * before) {
                findings.add(Topic.PRICE_JUMP, fact, "bid", previous.value(), fact.value());
            }
        }
    }

    private void checkEvent(Fact fact, Fact previous) {
        if (!fact.replaces(previous) && !previous.isTakenBack() && !fact.isTakenBack()) {
            findings.add(Topic.MOVED_EVENT, fact, fact.qualifier(), day(previous), day(fact));
        }
    }

    private void checkAmount(Fact fact, Fact previous) {
        if (fact.value().isEmpty() || previous.value().isEmpty()) {
            return;
        }
        double now = Double.parseDouble(fact.value());
        double before = Double.parseDouble(previous.value());
        if (Math.min(now, before) > 0 && Math.max(now, before) >= limits.amountJump() * Math.min(now, before)) {
            findings.add(Topic.AMOUNT_JUMP, fact, "amount", previous.value(), fact.value());
        }
    }

    private void checkBlanks(Fact fact, Fact previous) {
        Set<String> lost = new TreeSet<>(previous.columns().keySet());
        lost.removeAll(fact.columns().keySet());
        if (fact.value().isEmpty() && !previous.value().isEmpty()) {
            lost.add("amount");
        }
        if (!lost.isEmpty()) {
            findings.add(Topic.LOST_TERMS, fact, String.join(", ", lost), "given", "blank");
        }
    }

    private void checkDating(Fact fact, Fact previous) {
        if (fact.day() == null && previous.day() == null) {
            findings.addChange(Topic.UNDATED_CHANGE, fact, previous, "amount");
        } else if (fact.isBefore(previous)) {
            findings.add(Topic.OUTDATED, fact, "as_of", day(previous), day(fact));
        }
    }

    private static String day(Fact fact) {
        return Objects.toString(fact.day(), "");
    }
}
