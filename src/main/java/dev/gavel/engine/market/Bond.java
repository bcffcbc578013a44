package dev.gavel.engine.market;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A bond's terms, as one row of bonds.csv gives them.
 *
 * @param maturity null for a perpetual
 * @param callPrice per 100 of par
 * @param amount par outstanding in units of the currency; null when unknown
 * @param asOf the day this row describes: events effective by then are already in the amount
 * @param known the day the bond became public; null for always
 * @param linkedId a registered bond's Reg S twin, or the reverse
 * @param attributes the user's own columns, by lower-case name
 */
public record Bond(
        String id,
        String name,
        String issuer,
        IssuerType issuerType,
        String sector,
        String currency,
        Countries countries,
        Instrument instrument,
        Coupon coupon,
        @Nullable LocalDate issueDate,
        @Nullable LocalDate maturity,
        @Nullable LocalDate firstCall,
        double callPrice,
        @Nullable BigDecimal amount,
        @Nullable LocalDate asOf,
        @Nullable LocalDate known,
        Seniority seniority,
        Offering offering,
        Set<Feature> features,
        @Nullable String linkedId,
        Map<String, String> attributes) {

    public boolean has(Feature feature) {
        return features.contains(feature);
    }
}
