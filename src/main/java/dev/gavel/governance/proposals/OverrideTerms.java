package dev.gavel.governance.proposals;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.gavel.engine.market.Ruling;
import dev.gavel.engine.rulebook.Values;
import dev.gavel.governance.audit.AuditEntry;
import java.math.BigDecimal;
import java.time.LocalDate;

/**
 * What an override orders, and why.
 *
 * @param until its expiry: the last day on which it stands
 */
public record OverrideTerms(
        String index,
        OverrideKind kind,
        String subject,
        String value,
        LocalDate from,
        LocalDate until,
        Ground ground,
        String rationale) {

    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    public AuditEntry.Register basis() {
        return ground.basis();
    }

    public String title() {
        return switch (kind) {
            case KEEP -> "Keep %s in %s".formatted(subject, index);
            case REMOVE -> "Remove %s from %s".formatted(subject, index);
            case BLOCK -> "Block %s from %s".formatted(subject, index);
            case SET_PAR ->
                "Set the par of %s in %s to %s".formatted(subject, index, Values.inWords(new BigDecimal(value)));
            case SET_PRICE -> "Price %s in %s at %s".formatted(subject, index, value);
            case RECLASSIFY_BOND, RECLASSIFY_COUNTRY -> "Classify %s in %s as %s".formatted(subject, index, value);
            case MOVE_REBALANCE -> "Move the %s rebalance from %s to %s".formatted(index, day(subject), day(value));
            case REMOVE_NOW ->
                "Remove %s from %s after the close of %s, at %s"
                        .formatted(
                                subject, index, ProposalVersion.DAY.format(from), value.isEmpty() ? "its bid" : value);
        };
    }

    /** Those who track the index must act on these before any rebalance is announced. */
    boolean needsNotice() {
        return kind == OverrideKind.MOVE_REBALANCE || kind == OverrideKind.REMOVE_NOW;
    }

    Ruling ruling(long id, LocalDate lastDay) {
        return new Ruling(index, Ruling.Kind.valueOf(kind.name()), subject, value, from, lastDay, "Override " + id);
    }

    private static String day(String date) {
        return ProposalVersion.DAY.format(LocalDate.parse(date));
    }
}
