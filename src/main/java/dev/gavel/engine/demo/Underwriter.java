package dev.gavel.engine.demo;

import dev.gavel.engine.market.CouponType;
import dev.gavel.engine.market.Feature;
import dev.gavel.engine.market.Instrument;
import dev.gavel.engine.market.IssuerType;
import dev.gavel.engine.market.Offering;
import dev.gavel.engine.market.Seniority;
import java.time.LocalDate;

/** Invents issuers, and brings their bonds to market on the terms usual in their segment. */
final class Underwriter {
    static final long MILLION = 1_000_000;

    private final Dice dice;
    private final Timeline timeline;
    private final Economy economy;
    private final Names names;
    private final LocalDate opening;
    private final boolean roundAmounts;
    private int issuers;

    Underwriter(Dice dice, Timeline timeline, Economy economy, boolean roundAmounts) {
        this.dice = dice;
        this.timeline = timeline;
        this.economy = economy;
        this.names = new Names(dice);
        this.opening = timeline.rebalance(timeline.opening());
        this.roundAmounts = roundAmounts;
    }

    /** An issuer with a usual rating and the usual mix of bonds. */
    Issuer ordinary(Segment segment) {
        Issuer issuer = issuer(segment, dice.between(segment.scores.least(), segment.scores.most()));
        issuer.split = issuer.scoreOn(opening) > 1 && dice.chance(0.3) ? 1 : 0;
        if (segment == Segment.EMERGING && dice.chance(0.4)) {
            issuer.type = IssuerType.QUASI_SOVEREIGN;
        }
        for (int left = dice.between(segment.bonds.least(), segment.bonds.most()); left > 0; left--) {
            vary(issuer, seasoned(issuer));
        }
        return issuer;
    }

    /** An issuer of three large, plain, long bonds, which only its storyline can move in or out of an index. */
    Issuer plain(Segment segment, int score) {
        Issuer issuer = issuer(segment, score);
        for (int years = 5; years <= 9; years += 2) {
            LocalDate settled = timeline.onOrBefore(opening.minusDays(dice.between(400, 1100)));
            LocalDate maturity = opening.plusYears(years).plusDays(dice.between(0, 360));
            issue(issuer, settled, maturity, dice.between(20, 30) * 50L * MILLION);
        }
        return issuer;
    }

    Issue issue(Issuer issuer, LocalDate settled, LocalDate maturity, long amount) {
        Issue issue = new Issue(issuer.nextId(), settled, maturity, amount);
        double years = Economy.years(settled, maturity);
        double yield = economy.yieldAtIssue(issuer, settled, years) + dice.normal(0.15);
        issue.coupon = issuer.segment == Segment.MUNICIPAL
                ? 4 + dice.between(0, 4) * 0.25
                : Math.max(1, Math.round(yield * 8)) / 8.0;
        issuer.issues.add(issue);
        return issue;
    }

    private Issuer issuer(Segment segment, int score) {
        return new Issuer(++issuers, names.next(segment), segment, dice.oneOf(segment.countries), score);
    }

    /** A bond sold before the opening rebalance, and still outstanding after it. */
    private Issue seasoned(Issuer issuer) {
        Segment segment = issuer.segment;
        int years = (int) Math.round(dice.skewed(segment.years.least(), segment.years.most()));
        int daysOld = dice.between(45, Math.min(years * 365 - 75, years * 200 + 700));
        LocalDate settled = timeline.onOrBefore(opening.minusDays(daysOld));
        LocalDate maturity = settled.plusYears(years);
        if (segment == Segment.TREASURY || segment == Segment.MUNICIPAL) {
            maturity = maturity.withDayOfMonth(segment == Segment.TREASURY ? 15 : 1);
        }
        return issue(issuer, settled, maturity, amount(segment));
    }

    private long amount(Segment segment) {
        long amount = (long) (dice.skewed(segment.millions.least(), segment.millions.most()) * MILLION);
        boolean untouched = roundAmounts && segment.millions.least() >= 200 && dice.chance(0.8);
        long lot = untouched ? 50 * MILLION : 1000;
        return amount / lot * lot;
    }

    private void vary(Issuer issuer, Issue issue) {
        switch (issuer.segment) {
            case INVESTMENT_GRADE -> varyCorporate(issuer, issue);
            case HIGH_YIELD -> {
                issue.offering = dice.chance(0.55) ? Offering.RULE_144A : Offering.REGISTERED;
                callable(issue, issue.maturity.minusYears(2));
            }
            case EUROPEAN -> issue.offering = Offering.EUROBOND;
            case EMERGING -> issue.offering = dice.chance(0.5) ? Offering.REG_S : Offering.RULE_144A;
            case MUNICIPAL -> {
                if (dice.chance(0.08)) {
                    issue.features.add(Feature.PREREFUNDED);
                } else if (Economy.years(issue.settled, issue.maturity) > 12) {
                    callable(issue, issue.maturity.withYear(issue.settled.getYear() + 10));
                }
            }
            case TREASURY -> {}
        }
    }

    private void varyCorporate(Issuer issuer, Issue issue) {
        if (issuer.name.sector().equals("Banks") && dice.chance(0.4)) {
            issue.couponType = CouponType.FIXED_TO_FLOAT;
            issue.seniority = dice.chance(0.25) ? Seniority.SUBORDINATED : Seniority.SENIOR;
            callable(issue, issue.maturity.minusYears(1));
            return;
        }
        switch (dice.between(1, 60)) {
            case 1 -> issue.features.add(Feature.CONVERTIBLE);
            case 2 -> issue.features.add(Feature.SECURED);
            case 3 -> issue.couponType = CouponType.FLOATING;
            case 4 -> issue.instrument = Instrument.PREFERRED;
            case 5 -> issue.offering = Offering.PRIVATE;
            case 6, 7 -> issue.offering = Offering.RULE_144A;
            case 8, 9 -> issue.offering = Offering.RULE_144A_RIGHTS;
            case 10, 11, 12 -> issue.features.add(Feature.MTN);
            case 13 -> {
                issue.couponType = CouponType.ZERO;
                issue.coupon = 0;
            }
            default -> {
                if (dice.chance(0.5)) {
                    callable(issue, issue.maturity.minusMonths(3));
                }
            }
        }
    }

    private static void callable(Issue issue, LocalDate firstCall) {
        issue.features.add(Feature.CALLABLE);
        issue.firstCall = firstCall;
    }
}
