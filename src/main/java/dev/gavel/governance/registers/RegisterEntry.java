package dev.gavel.governance.registers;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line in a register. It is never changed: a later entry on the same subject takes its place.
 *
 * @param carried the day its motion carried; null if it has not
 */
public record RegisterEntry(
        long id,
        String register,
        Wording wording,
        long motionId,
        @Nullable LocalDate carried) {
    public String page() {
        return page(register, id);
    }

    static String page(String register, long id) {
        return "/registers/" + register + "/" + id;
    }

    String get(String field) {
        return wording.get(field);
    }

    /** The bonds that it names one by one. */
    List<String> bonds() {
        return get("scope").equals("bond") ? List.of(get("subject")) : wording.bonds();
    }

    @Nullable
    String issuer() {
        return get("scope").equals("issuer") ? get("subject") : null;
    }

    /** The date in a field, or the day of the decision if that came later: the past is not rewritten. */
    LocalDate notBeforeCarried(String field) {
        LocalDate asked = wording.date(field);
        return carried != null && carried.isAfter(asked) ? carried : asked;
    }
}
