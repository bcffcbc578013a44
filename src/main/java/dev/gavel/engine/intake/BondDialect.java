package dev.gavel.engine.intake;

import dev.gavel.engine.intake.spelling.Identifier;
import dev.gavel.engine.intake.spelling.Ratings;
import dev.gavel.engine.intake.spelling.Words;
import dev.gavel.engine.market.CouponType;
import dev.gavel.engine.market.Feature;
import dev.gavel.engine.market.Rating;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What vendors say about a bond in other ways than one column for each of its terms. */
final class BondDialect {
    /** Stands in the id column of a file that has none, until the row's other cells have been read. */
    static final Object ID_TO_BE_MADE = new Object();

    private static final Pattern DESCRIPTION =
            Pattern.compile("(\\S+) (?:\\d|Float|Var|V\\d|F ).*(?:\\d\\d/\\d\\d|PERP).*");
    private static final Set<String> REDEMPTION_HEADERS = Set.of("mtytype", "mtytyp", "maturitytype");

    private BondDialect() {}

    static void amend(Planner planner) {
        ratings(planner);
        couponWords(planner);
        features(planner);
        if (!planner.isNative) {
            names(planner);
            ids(planner);
            if (!planner.has("id")
                    && planner.isOpen("id")
                    && Stream.of("issuer", "coupon", "maturity").allMatch(planner::has)) {
                planner.feed("id", -1, (text, typed) -> ID_TO_BE_MADE);
                planner.notes.assume(
                        "The file has no identifiers, so each id was made from issuer, coupon and maturity");
            }
        }
    }

    /** A row without an ISIN may still have a CUSIP or a SEDOL. */
    static void ids(Planner planner) {
        int chosen = planner.sourceOf("id");
        if (planner.isNative || chosen < 0 || Identifier.namedBy(planner.header(chosen)) == null) {
            return;
        }
        for (Identifier kind : Identifier.values()) {
            for (int index : planner.unused()) {
                if (Words.key(planner.header(index)).matches("(id)?" + Words.key(kind.name()) + "(code|1)?")) {
                    planner.feed("id", index, planner.reader("id", index));
                }
            }
        }
    }

    private static void ratings(Planner planner) {
        for (String agency : Rating.MAJOR_AGENCIES) {
            planner.unused().stream()
                    .filter(index -> agency.equals(Ratings.majorAgency(planner.header(index))))
                    .filter(index -> planner.isOpen(agency) && !planner.has(agency))
                    .findFirst()
                    .ifPresent(index -> planner.bind(agency, index));
            planner.amend(agency, reader -> {
                CellReader rating = (cell, typed) -> {
                    Object value = reader.read(cell, typed);
                    return value instanceof String text ? CreditChecks.rating(agency, text) : value;
                };
                return rating.sharing();
            });
        }
    }

    private static void names(Planner planner) {
        int issuer = planner.sourceOf("issuer");
        int name = planner.sourceOf("name");
        if (!planner.has("issuer") && planner.isOpen("issuer") && name >= 0) {
            planner.bind("issuer", name);
            planner.notes.assume(
                    "The file has no issuer column, so bonds are grouped by " + Problem.quote(planner.header(name)));
        } else if (issuer >= 0 && Words.key(planner.header(issuer)).endsWith("ticker")) {
            // A terminal's ticker may be the whole description: ACME 4 1/2 06/01/30.
            planner.amend("issuer", reader -> (cell, typed) -> {
                Matcher description = DESCRIPTION.matcher(cell.length() > 60 ? "" : cell);
                return reader.read(description.matches() ? description.group(1) : cell, typed);
            });
        }
        if (!planner.has("name") && planner.isOpen("name")) {
            Stream.concat(planner.unused().stream(), Stream.of(issuer))
                    .filter(index ->
                            index >= 0 && Words.key(planner.header(index)).equals("issuername"))
                    .findFirst()
                    .ifPresent(index -> planner.bind("name", index));
        }
    }

    /** "floater" in place of a coupon. */
    private static void couponWords(Planner planner) {
        int coupon = planner.sourceOf("coupon");
        if (coupon < 0 || planner.evidence(coupon).words.stream().allMatch(word -> couponType(word) == null)) {
            return;
        }
        planner.amend("coupon", reader -> (cell, typed) -> couponType(cell) == null ? reader.read(cell, typed) : null);
        planner.feed("coupon_type", coupon, (cell, typed) -> couponType(cell));
        planner.notes.assume(
                "A word in column " + Problem.quote(planner.header(coupon)) + " was taken for the coupon_type");
    }

    private static @Nullable Object couponType(String cell) {
        Object type = BondLayout.COUPON_TYPE.words().get(Words.key(cell));
        return type == CouponType.FLOATING || type == CouponType.ZERO ? type : null;
    }

    /** "PERP" in place of a maturity, and a terminal's PERP/CALL or CALL/SINK. */
    private static void features(Planner planner) {
        int maturity = planner.sourceOf("maturity");
        if (maturity >= 0 && planner.evidence(maturity).words.stream().anyMatch(CellReaders::isNever)) {
            planner.feed(
                    "features",
                    maturity,
                    (cell, typed) -> CellReaders.isNever(cell) ? Set.of(Feature.PERPETUAL) : null);
        }
        for (int index : planner.isNative ? List.<Integer>of() : planner.unused()) {
            if (REDEMPTION_HEADERS.contains(Words.key(planner.header(index)))) {
                CellReader features = planner.reader("features", index);
                CellReader known = (cell, typed) -> {
                    String words = cell.replaceAll("(?i)at maturity|normal|bullet|/?\\bext(endible)?\\b", "");
                    Object value = features.read(words, typed);
                    return value instanceof CellReader.Fault
                            ? new CellReader.Doubt(null, "was not understood as features")
                            : value;
                };
                planner.feed("features", index, known.sharing());
            }
        }
    }
}
