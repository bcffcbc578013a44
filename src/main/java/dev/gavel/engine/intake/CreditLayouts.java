package dev.gavel.engine.intake;

import dev.gavel.engine.intake.spelling.Ratings;
import dev.gavel.engine.market.EventType;
import dev.gavel.engine.market.Ruling;
import java.util.List;

/** The files that say what happened to bonds, issuers and countries. */
final class CreditLayouts {
    static final Layout RATINGS = Layout.of(
                    "ratings",
                    Column.date("date")
                            .required()
                            .aka(
                                    "rating date, action date, rating action date, effective date, effective, as of, as of date, datum, 日付"),
                    BondLayout.ID,
                    BondLayout.ISSUER.perhaps("ticker, obligor name"),
                    Column.of("agency", Column.Type.AGENCY)
                            .required()
                            .aka("rating agency, rating agency name, agency name, agentur, agence")
                            .perhaps("source, provider"),
                    Column.text("rating")
                            .need(Column.Need.OBSERVATION)
                            .aka(
                                    "new rating, current rating, curr rtg, rtg, credit rating, rating symbol, notation, 格付"),
                    Column.choice("term", List.of("long", "short"), "long: lt, long term; short: st, short term")
                            .perhaps("scale, rating type, rating scale"))
            .keyedBy("date", "id", "issuer", "agency", "term")
            .onClash(Layout.Clash.LATER_WINS)
            .sortedBy("date", "id", "issuer", "agency")
            .orWide(new Pivot("agency", "rating", Ratings::majorAgency))
            .withDialect(BondDialect::ids)
            .checkedBy(CreditChecks::ratings);

    static final Layout EVENTS = Layout.of(
                    "events",
                    BondLayout.ID,
                    BondLayout.ISSUER.perhaps("ticker"),
                    BondLayout.COUNTRY,
                    Column.choice("type", List.of(EventType.values()), """
                                    call: called, full call, partial call; tap: reopening, increase; buyback: repurchase
                                    sinking_payment: sinking fund, sink; default: defaulted; flat: trading flat; cure: cured""")
                            .required()
                            .aka("event type, event, action type, corporate action")
                            .perhaps("action"),
                    Column.date("announced")
                            .required()
                            .aka(
                                    "announcement date, announce date, announced date, announcement, declared date, notice date"),
                    Column.date("effective")
                            .required()
                            .aka("effective date, eff date")
                            .perhaps("event date, settlement date, date"),
                    Column.of("amount", Column.Type.AMOUNT).perhaps("par, par amount, principal, amt"),
                    Column.of("price", Column.Type.PRICE).perhaps("call price, redemption price, tender price"),
                    Column.text("detail").aka("details"),
                    Column.text("ref").aka("event id"),
                    Column.flag("withdrawn"))
            .keyedBy("id", "issuer", "country", "type", "announced", "effective", "amount", "price", "detail", "ref")
            .sortedBy("effective", "announced")
            .withDialect(EventDialect::amend)
            .checkedBy(() -> CreditChecks::event);

    static final Layout MEMBERS = Layout.of(
                    "members",
                    Column.key("index").required().aka("index code, index name"),
                    BondLayout.ID.required(),
                    Column.date("entered")
                            .required()
                            .aka("entry date, date entered, added, date added")
                            .perhaps("from, start date"),
                    Column.date("left")
                            .aka("exit date, date left, removed, date removed, deleted")
                            .perhaps("to, end date"),
                    Column.of("par", Column.Type.AMOUNT)
                            .required()
                            .aka("index par, par amount")
                            .perhaps("par value, amount, face value, notional"),
                    Column.of("awf", Column.Type.FRACTION).aka("additional weight factor, capping factor"))
            .keyedBy("index", "id", "entered")
            .sortedBy("index", "id", "entered")
            .withDialect(BondDialect::ids)
            .checkedBy(() -> CreditChecks::spell);

    /** It has no key: of two overrides that conflict, the later row prevails. */
    static final Layout OVERRIDES = Layout.of(
                    "overrides",
                    Column.text("index"),
                    Column.choice("kind", List.of(Ruling.Kind.values()), "").required(),
                    Column.text("subject").required(),
                    Column.text("value"),
                    Column.date("from").required(),
                    Column.date("until"),
                    Column.text("reference"))
            .checkedBy(() -> OverrideChecks::check);

    static final Layout COUNTRIES = Layout.of(
                    "countries",
                    Column.choice("scheme", "imf", "markit").required(),
                    BondLayout.COUNTRY.required(),
                    Column.choice(
                                    "classification",
                                    List.of("developed", "emerging"),
                                    "developed: dm, advanced; emerging: em, developing")
                            .required(),
                    Column.date("published").required().aka("publication date, date"))
            .keyedBy("scheme", "country", "published")
            .sortedBy("published", "scheme", "country");

    private CreditLayouts() {}
}
