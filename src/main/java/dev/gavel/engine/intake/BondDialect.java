package dev.gavel.engine.intake;

import dev.gavel.engine.intake.spelling.DecimalMark;
import dev.gavel.engine.intake.spelling.Identifier;
import dev.gavel.engine.intake.spelling.Numbers;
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

    private static final Pattern DESCRIPTION =
            Pattern.compile("(\\S+) (?:\\d|Float|Var|V\\d|F ).*(?:\\d\\d/\\d\\d|PERP).*");
    private static final Pattern AFTER_THE_ISSUER = Pattern.compile(
            "(?i) (MTN|144A|REG ?S|\\((FXD|FRN|OTR|\\d?OLD).{0,9}\\)|SR (UN)?SECURED|COMPANY GUAR|(JR )?SUBORDINA\\w*|\\d+[./]\\d[\\d/]*%?|\\d+%)( .*)?$");
    private static final Pattern COUPON_IN_NAME = Pattern.compile(
            "(?<![\\d./])(\\d{1,2}(?:\\.\\d+| ?[¼-¾⅛-⅞]| \\d{1,2}/\\d{1,2})?)(?: ?%| \\d\\d/\\d\\d/\\d| PERP)");
    private static final int LONGEST_NAME = 100;
    private static final Set<String> REDEMPTION_HEADERS = Set.of("mtytype", "mtytyp", "maturitytype");

    private BondDialect() {}

    static void amend(Planner planner) {
        ratings(planner);
        couponWords(planner);
        features(planner);
        if (!planner.isNative) {
            names(planner);
            couponInName(planner);
            flags(planner);
            Holdings.currencies(planner);
            ids(planner);
            Holdings.makeIds(planner);
        }
    }

    /** Identifiers may stand under any header, and a row without an ISIN may still have a CUSIP or a SEDOL. */
    static void ids(Planner planner) {
        if (!planner.isNative && !planner.has("id") && planner.isOpen("id")) {
            planner.unused().stream()
                    .filter(index -> holdsIdentifiers(planner.evidence(index)))
                    .findFirst()
                    .ifPresent(index -> {
                        planner.bind("id", index);
                        planner.notes.assume("Column " + Problem.quote(planner.header(index))
                                + " was taken for id, by its check digits");
                    });
        }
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

    private static boolean holdsIdentifiers(Evidence evidence) {
        Identifier kind = Conventions.prevailing(evidence);
        return kind != null && evidence.values.stream().filter(kind::isValid).count() * 2 > evidence.values.size();
    }

    /** 4¼% Treasury Gilt 2034, or ACME 4 1/2 06/01/30. */
    private static void couponInName(Planner planner) {
        int name = planner.sourceOf("name");
        if (name < 0 || planner.has("coupon") || !planner.isOpen("coupon")) {
            return;
        }
        CellReader coupon = (cell, typed) -> {
            Matcher found = COUPON_IN_NAME.matcher(cell.length() > LONGEST_NAME ? "" : cell);
            Numbers.Quantity percent = found.find() ? Numbers.quantity(found.group(1), DecimalMark.POINT) : null;
            return percent == null ? null : percent.value();
        };
        Set<String> names = planner.evidence(name).values;
        if (names.stream().filter(each -> coupon.read(each, false) != null).count() * 2 > names.size()) {
            planner.feed("coupon", name, coupon);
            planner.notes.assume("The file has no coupon column, so each coupon was read from "
                    + Problem.quote(planner.header(name)));
        }
    }

    /** Columns such as "Callable", with yes or no. */
    private static void flags(Planner planner) {
        CellReader yesOrNo = CellReaders.of(Column.flag("flag"), Style.TYPED_IN);
        for (int index : planner.unused()) {
            String word = Words.key(planner.header(index)).replaceFirst("^is|(flag|indicator|yn)$", "");
            if (BondLayout.BONDS.column("features").words().get(word) instanceof Feature feature) {
                Set<Feature> one = Set.of(feature);
                planner.feed(
                        "features",
                        index,
                        (cell, typed) -> yesOrNo.read(cell, typed) instanceof Boolean yes && yes ? one : null);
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
        }
    }

    private static void names(Planner planner) {
        int issuer = planner.sourceOf("issuer");
        int name = planner.sourceOf("name");
        if (!planner.has("issuer") && planner.isOpen("issuer") && name >= 0) {
            planner.bind("issuer", name);
            planner.amend(
                    "issuer",
                    reader -> (cell, typed) ->
                            reader.read(AFTER_THE_ISSUER.matcher(cell).replaceFirst(""), typed));
            planner.notes.assume("The file has no issuer column, so bonds are grouped by the start of "
                    + Problem.quote(planner.header(name)));
        } else if (issuer >= 0 && Words.key(planner.header(issuer)).endsWith("ticker")) {
            // A terminal's ticker may be the whole description: ACME 4 1/2 06/01/30.
            planner.amend("issuer", reader -> (cell, typed) -> {
                Matcher description = DESCRIPTION.matcher(cell.length() > LONGEST_NAME ? "" : cell);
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
