package dev.gavel.engine.intake;

import dev.gavel.engine.intake.Column.Need;
import dev.gavel.engine.market.CouponType;
import dev.gavel.engine.market.DayCount;
import dev.gavel.engine.market.Feature;
import dev.gavel.engine.market.Instrument;
import dev.gavel.engine.market.IssuerType;
import dev.gavel.engine.market.Offering;
import dev.gavel.engine.market.Seniority;
import java.util.List;

/** The columns of bonds.csv, and the headers and words that vendors use for them. */
final class BondLayout {
    static final Column ID =
            Column.of("id", Column.Type.ID).aka("""
                    isin, isin code, id isin, isin number, isin no, code isin, bond isin, security isin, isinコード, cusip, id cusip
                    cusip number, cusip id, cusip9, identifier, sedol, sedol1, id sedol1, bond id, security id, instrument id""").perhaps("figi, id bb global, wkn, ric, symbol, 銘柄コード");

    static final Column ISSUER = Column.key("issuer")
            .aka("issuer ticker, issuer name, issuer code, issuer id, emittent, émetteur, 発行体")
            .perhaps("company, company name, borrower, obligor, entity, entity name");

    static final Column COUNTRY = Column.of("country", Column.Type.COUNTRY)
            .aka(
                    "country of domicile, cntry of domicile, domicile, country code, country iso, issuer country, country name, cntry")
            .perhaps("location, land, standort, pays, 国");

    static final Column CURRENCY =
            Column.of("currency", Column.Type.CURRENCY).required().aka("""
                    ccy, crncy, curr, currency code, principal currency, issue currency, market currency, local currency, währung
                    marktwährung, devise, 通貨""");

    static final Column COUPON_TYPE = Column.choice("coupon_type", List.of(CouponType.values()), """
                    fixed: fix, fixed rate, fixed coupon, plain vanilla fixed coupon, straight, fest, fixe
                    step_up: step, step cpn, step coupon, stepped; zero: zero coupon, zero cpn, zc, discount
                    floating: float, floater, frn, floating rate, floating coupon, flt, variabel, fixed margin over index
                    fixed_to_float: fix to float, fixed to floating, fixed then floating, fixed/floating
                    fixed_to_fixed: fixed resettable; pik: pay in kind, payment in kind; inflation_linked: index linked, inflation, linker, tips""")
            .aka("cpn type, cpn typ, coupon typ, kuponart");

    static final Layout BONDS = Layout.of(
                    "bonds",
                    ID.required(),
                    Column.text("name")
                            .aka(
                                    "security name, bond name, security description, security des, instrument name, gilt name, conventional gilts")
                            .perhaps(
                                    "description, security, holding, holdings, holding name, bezeichnung, libellé, nom, 銘柄名"),
                    ISSUER.required().aka("ticker, emittententicker"),
                    Column.choice("issuer_type", List.of(IssuerType.values()), """
                                    corporate: corp, corporates; sovereign: govt, government, treasury, govt/treasury/central bank
                                    municipal: muni
                                    quasi_sovereign: quasi, agency; supranational: supra"""),
                    Column.key("sector")
                            .perhaps(
                                    "bics level 2, industry group, industry, industry sector, bics level 1, sektor, secteur"),
                    CURRENCY,
                    COUNTRY,
                    Column.of("country_incorporation", Column.Type.COUNTRY)
                            .aka("country of incorporation, cntry of incorporation, cntry of incorp"),
                    Column.of("country_risk", Column.Type.COUNTRY).aka("country of risk, cntry of risk, risk country"),
                    Column.of("country_guarantor", Column.Type.COUNTRY).aka("guarantor country, country of guarantor"),
                    Column.choice("instrument", List.of(Instrument.values()), """
                                    bond: note, debenture, gilt, market based note, market based bond, tips, frn, market based frn
                                    bill: t-bill, treasury bill, market based bill; loan: term loan; preferred: pfd""")
                            .perhaps("instrument type, security type"),
                    COUPON_TYPE,
                    Column.of("coupon", Column.Type.PERCENT)
                            .need(Need.HEADER)
                            .aka(
                                    "cpn, coupon rate, cpn rate, coupon rate/yield, coupon/yield, current coupon, interest rate, int rate, kupon, zinssatz, taux du coupon, 利率, クーポン")
                            .perhaps("rate, taux"),
                    Column.choice("frequency", List.of(0, 1, 2, 3, 4, 6, 12), """
                                    0: at maturity, zero; 1: annual, annually, a, yearly, jährlich, annuel; 4: quarterly, q
                                    2: semi-annual, semi-annually, semi, s/a, s, half-yearly, halbjährlich, semestriel; 12: monthly, m""")
                            .aka(
                                    "cpn freq, coupon frequency, coupon freq, freq, payment frequency, interest payment frequency"),
                    Column.choice("day_count", List.of(DayCount.values()), """
                                    30/360: bond basis, 30/360 bond basis, 30/360 ISDA, 30A/360; 30U/360: 30/360 US, US 30/360, 30/360 SIA
                                    30E/360: ISMA-30/360, ICMA-30/360, 30/360 ICMA, 30/360 ISMA, 30/360 European, eurobond basis
                                    ACT/ACT: actual/actual, ACT/ACT ICMA, ACT/ACT ISMA, actual/actual ICMA, actual/actual ISMA
                                    ACT/360: actual/360, A/360; ACT/365F: ACT/365, actual/365, actual/365 fixed, ACT/365 fixed, A/365""")
                            .aka("dcc, day cnt des, day count convention, day count basis, day cnt"),
                    Column.date("issue_date")
                            .aka(
                                    "issue dt, first issue date, original issue date, first settle dt, first settlement date, emissionsdatum, date d'émission, 発行日")
                            .perhaps(
                                    "dated date, accrual date, int acc dt, acc first, interest accrual date, start date, issued"),
                    Column.date("first_coupon")
                            .aka("first coupon date, first cpn dt, cpn first, first interest payment date"),
                    Column.of("maturity", Column.Type.DATE_AHEAD)
                            .need(Need.HEADER)
                            .aka("""
                            maturity date, mty, maturity dt, mat date, final maturity, redemption date, fälligkeit, endfälligkeit
                            échéance, date d'échéance, 償還日, 満期日"""),
                    Column.of("first_call", Column.Type.DATE_AHEAD)
                            .aka("first call date, first call dt")
                            .perhaps("call date, next call date, nxt call dt"),
                    Column.of("call_price", Column.Type.PRICE).aka("first call price, first call px"),
                    Column.of("ex_dividend_days", Column.Type.WHOLE).aka("ex div days"),
                    Column.of("amount", Column.Type.AMOUNT)
                            .aka("""
                                    amount outstanding, amt out, amt outstanding, outstanding amount, par outstanding, outstanding amt
                                    nominal outstanding, total amount in issue, amount in issue, ausstehendes volumen, encours, 発行残高""")
                            .perhaps(
                                    "outstanding, currently outstanding, issue size, amount issued, amt issued, emissionsvolumen"),
                    Column.date("as_of")
                            .aka("as of date, as at, stichtag, 基準日")
                            .perhaps("date, record date, close of business date, price date"),
                    Column.date("known").perhaps("announce dt, announcement date"),
                    Column.choice("seniority", List.of(Seniority.values()), """
                                    senior: sr, sr unsecured, senior unsecured, unsecured, secured, sr secured, senior secured, 1st lien
                                    senior: 2nd lien, first lien, sr preferred, senior preferred, sr non preferred, senior non preferred
                                    subordinated: sub, sr subordinated, senior subordinated, jr subordinated, junior subordinated""")
                            .aka("payment rank")
                            .perhaps("rank, ranking"),
                    Column.choice("offering", List.of(Offering.values()), """
                            registered: sec registered, public; 144a: rule 144a; reg_s: regulation s; private: private placement"""),
                    Column.choice("features", List.of(Feature.values()), """
                                    callable: call; puttable: put, putable; sinking: sink, sinkable, sinking fund; perpetual: perp
                                    convertible: conv; contingent_convertible: coco""").as(Column.Type.FEATURES),
                    Column.of("linked_id", Column.Type.ID),
                    rateName("base_rate"),
                    Column.of("spread", Column.Type.PERCENT),
                    Column.text("cpi_series"),
                    Column.number("base_cpi"),
                    Column.of("price", Column.Type.PRICE)
                            .aka("bid, bid price, px bid, clean price, px last, last price")
                            .perhaps("px mid, mid price, end of day, kurs, cours"),
                    Column.of("sp", Column.Type.RATING),
                    Column.of("moodys", Column.Type.RATING),
                    Column.of("fitch", Column.Type.RATING))
            .keyedBy("id", "as_of")
            .sortedBy("id", "as_of")
            .withDialect(BondDialect::amend)
            .checkedBy(() -> BondChecks::check);

    private BondLayout() {}

    static Column rateName(String column) {
        return Column.choice(column, List.of("SOFR", "TBILL", "FEDFUNDS"), "").as(Column.Type.KEY);
    }
}
