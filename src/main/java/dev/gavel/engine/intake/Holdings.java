package dev.gavel.engine.intake;

import dev.gavel.engine.intake.spelling.Identifier;
import dev.gavel.engine.intake.spelling.Words;
import dev.gavel.engine.market.Feature;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A vendor's list is often a fund's holdings: it has cash and derivatives among its bonds, and may lack identifiers. */
final class Holdings {
    private static final List<String> CLASS_HEADERS =
            List.of("asset class", "asset type", "security type", "anlageklasse", "classe d'actifs");
    private static final Pattern NOT_A_BOND = Pattern.compile(
            "(?iu)cash.*|money market.*|.*derivatives?|futures?|forwards?|swaps?|options?|fx|currency|equity|fund|geldmarkt|barmittel|liquidités");
    private static final Pattern CASH_NAME =
            Pattern.compile("(?i)\\b(money market|net other assets|cash collateral)\\b");

    private static final Set<String> OWN_CURRENCY_HEADERS = Set.of("marketcurrency", "localcurrency", "marktwahrung");
    private static final Pattern STATED_CURRENCY = Pattern.compile("(?<![A-Z])(USD|EUR|GBP|JPY|CHF)(?![A-Z])");

    private Holdings() {}

    static void makeIds(Planner planner) {
        List<String> parts = List.of("issuer", "coupon", "maturity");
        if (planner.has("id") || !planner.isOpen("id") || !parts.stream().allMatch(planner::has)) {
            return;
        }
        planner.notes.assume("The file has no identifiers, so each id was made from issuer, coupon and maturity");
        planner.feed("id", -1, (text, typed) -> null);
        planner.finish(row -> {
            if (row.has("maturity") || row.number("coupon", 0) != 0) {
                row.set(
                        "id",
                        parts.stream()
                                .map(row::text)
                                .collect(Collectors.joining(" "))
                                .strip());
            }
        });
    }

    /** A fund reports in one currency, whatever its bonds are in. */
    static void currencies(Planner planner) {
        int reported = planner.sourceOf("currency");
        for (int index : planner.mapping.headers().containsKey("currency") || reported < 0
                ? List.<Integer>of()
                : planner.unused()) {
            Set<String> own = planner.evidence(index).values;
            if (OWN_CURRENCY_HEADERS.contains(Words.key(planner.header(index)))
                    && !own.isEmpty()
                    && !own.equals(planner.evidence(reported).values)) {
                planner.bind("currency", index);
                planner.notes.assume("Column " + Problem.quote(planner.header(index))
                        + " was taken for currency. Check that prices and amounts are in it, and not in "
                        + Problem.quote(planner.header(reported)));
            }
        }
        int amount = planner.sourceOf("amount");
        Matcher stated = STATED_CURRENCY.matcher(amount < 0 ? "" : planner.header(amount));
        if (stated.find()) {
            String currency = stated.group();
            planner.finish(row -> {
                if (row.has("amount")
                        && row.has("currency")
                        && !row.text("currency").equals(currency)) {
                    row.reject(
                            "amount",
                            "is in " + currency + ", and the bond in " + row.text("currency")
                                    + ". Export amounts in each bond's own currency");
                }
            });
        }
    }

    static void checkBond(Row row) {
        boolean termless = !row.has("id")
                && !row.has("maturity")
                && row.number("coupon", 0) == 0
                && !row.features().contains(Feature.PERPETUAL);
        if (isClassedAsCash(row) || CASH_NAME.matcher(row.text("name")).find()) {
            row.setAside("is cash or a derivative");
        } else if (termless && row.problems().isEmpty()) {
            row.setAside("is not a bond");
        }
        restoreCusip(row);
    }

    /** For a price or a rating. */
    static void checkObservation(Row row) {
        if (row.plan().isNative()) {
            return;
        }
        boolean nameless = !row.has("id") && !(row.plan().layout().has("issuer") && row.has("issuer"));
        if (isClassedAsCash(row)) {
            row.setAside("is cash or a derivative");
        } else if (nameless && row.problems().isEmpty() && row.plan().sourceOf("id") >= 0) {
            row.setAside("has no identifier");
        }
    }

    private static boolean isClassedAsCash(Row row) {
        for (String header : CLASS_HEADERS) {
            String assetClass = row.attributes().get(header);
            if (assetClass != null && NOT_A_BOND.matcher(assetClass).matches()) {
                return true;
            }
        }
        return false;
    }

    /** A North American ISIN holds the CUSIP that Excel took for a number. */
    private static void restoreCusip(Row row) {
        String cusip = row.attributes().get("cusip");
        String id = row.text("id");
        if (cusip != null
                && !Identifier.CUSIP.isValid(cusip)
                && id.matches("(US|CA).{10}")
                && Identifier.ISIN.isValid(id)) {
            Map<String, String> attributes = new HashMap<>(row.attributes());
            attributes.put("cusip", id.substring(2, 11));
            row.attributes(Map.copyOf(attributes));
            row.warn(new Problem(row.plan().file(), row.line(), "cusip", cusip, "was restored from the ISIN"));
        }
    }
}
