package dev.gavel.benchmark;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The checks of USD-LIQUID-IG as plain Java: the floor that no rules engine can beat. */
final class HandWrittenRules {
    private static final Set<String> KNOWN_COUPONS = Set.of("fixed", "step_up", "event_driven", "fixed_to_fixed");

    private final Map<String, Object> bond;
    private final Set<String> reasons = new HashSet<>();

    private HandWrittenRules(Map<String, Object> bond) {
        this.bond = bond;
    }

    static Set<String> reasons(Map<String, Object> bond) {
        HandWrittenRules rules = new HandWrittenRules(bond);
        rules.common();
        rules.terms();
        rules.credit();
        return rules.reasons;
    }

    private void common() {
        boolean redeemed = number("days_to_redemption") <= 0 || (has("amount_known") && number("par") <= 0);
        fail("REDEEMED", redeemed);
        fail("NOT_SETTLED", !redeemed && number("days_to_settlement") > 0);
        fail("SANCTION", is("sanction", "delete") || (!is("sanction", "none") && !has("member")));
        fail("NO_PRICE", !has("has_price") || number("price_age") > 5);
        fail("MISSING_DATA", !has("amount_known") || is("domicile_market", "unknown"));
    }

    private void terms() {
        boolean floater = is("coupon_type", "fixed_to_float")
                && is("seniority", "senior")
                && is("sector", "Banks")
                && number("months_call_to_maturity") <= 25;
        boolean excluded = has("convertible")
                || has("contingent_convertible")
                || has("warrants")
                || has("perpetual")
                || has("accrual_mismatch");
        fail("CURRENCY", !is("currency", "USD"));
        fail("ISSUER_TYPE", !is("issuer_type", "corporate") || has("government_guaranteed") || has("secured"));
        fail(
                "BOND_TYPE",
                !is("instrument", "bond")
                        || number("frequency") == 12
                        || excluded
                        || !(KNOWN_COUPONS.contains((String) bond.get("coupon_type")) || floater));
        fail("OFFERING", !(is("offering", "registered") || is("offering", "144a_rights")) || has("non_dtc"));
        boolean atCall = has("has_first_call")
                && (has("hybrid") || has("soft_bullet") || is("coupon_type", "fixed_to_fixed") || floater);
        boolean extended = has("extension") || (atCall && number("days_to_first_call") <= 0);
        fail("EXTENDED", extended);
        fail("TERM", !extended && number("remaining_life") < (has("member") ? 3 : 3.5));
        fail("CALL", number("months_to_call") <= 1);
        fail("TENDER", number("months_to_tender") <= 1);
    }

    private void credit() {
        boolean emergingIssuer = is("guarantor_market", "none")
                ? is("domicile_market", "emerging") || is("incorporation_market", "emerging")
                : is("guarantor_market", "emerging");
        fail("COUNTRY", !is("domicile_market", "unknown") && (emergingIssuer || is("risk_market", "emerging")));
        fail("RATING", number("rating_score") == 0 || number("rating_score") > 10);
        fail(
                "DEFAULT",
                is("payment_status", "default")
                        || number("worst_score") == 22
                        || (is("payment_status", "flat") && !has("member")));
        fail("AMOUNT", has("amount_known") && number("par") < 750e6);
        fail("ISSUER_AMOUNT", number("issuer_amount") < 2e9);
    }

    private void fail(String reason, boolean fails) {
        if (fails) {
            reasons.add(reason);
        }
    }

    private boolean has(String fact) {
        return (Boolean) bond.get(fact);
    }

    private boolean is(String fact, String word) {
        return word.equals(bond.get(fact));
    }

    private double number(String fact) {
        return ((Number) bond.get(fact)).doubleValue();
    }
}
