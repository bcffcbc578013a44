package dev.gavel.engine.demo;

import static dev.gavel.engine.demo.Segment.EMERGING;
import static dev.gavel.engine.demo.Segment.HIGH_YIELD;
import static dev.gavel.engine.demo.Segment.INVESTMENT_GRADE;
import static dev.gavel.engine.demo.Segment.MUNICIPAL;
import static dev.gavel.engine.demo.Underwriter.MILLION;

import dev.gavel.engine.market.CouponType;
import dev.gavel.engine.market.EventType;
import dev.gavel.engine.market.Feature;
import dev.gavel.engine.market.Offering;
import dev.gavel.engine.market.RatingScale;
import java.time.LocalDate;

/** Something that happens to one issuer in one month, and gives an index committee something to look at. */
enum Storyline {
    FALLEN_ANGEL(INVESTMENT_GRADE, "BBB-", Timing.EVERY_MONTH),
    RISING_STAR(HIGH_YIELD, "BB+", Timing.EVERY_MONTH),
    OUT_OF_THE_AA_BAND(INVESTMENT_GRADE, "AA-", Timing.EVERY_MONTH),
    NEW_ISSUE(INVESTMENT_GRADE, "A", Timing.EVERY_MONTH),
    NEW_DOUBLE_A_ISSUE(INVESTMENT_GRADE, "AA", Timing.EVERY_MONTH),
    NEW_HIGH_YIELD_ISSUE(HIGH_YIELD, "BB-", Timing.EVERY_MONTH),
    NEW_EMERGING_ISSUE(EMERGING, "BBB", Timing.EVERY_MONTH),
    NEW_MUNICIPAL_ISSUE(MUNICIPAL, "AA", Timing.EVERY_MONTH),
    TAP(INVESTMENT_GRADE, "A-", Timing.EVERY_MONTH),
    CALL(INVESTMENT_GRADE, "BBB+", Timing.EVERY_MONTH),
    HIGH_YIELD_CALL(HIGH_YIELD, "BB", Timing.EVERY_MONTH),
    BUYBACK(INVESTMENT_GRADE, "A+", Timing.EVERY_MONTH),
    ROLL_OFF(INVESTMENT_GRADE, "A", Timing.EVERY_MONTH),
    ADVANCE_REFUNDING(MUNICIPAL, "AA+", Timing.EVERY_MONTH),
    SINKING_FUND(MUNICIPAL, "A+", Timing.EVERY_MONTH),
    OLD_DEFAULT(HIGH_YIELD, "CCC", Timing.EVERY_MONTH),
    DEFAULT(HIGH_YIELD, "CCC", Timing.COMING_MONTH),
    MISSED_COUPON(HIGH_YIELD, "CCC+", Timing.COMING_MONTH),
    CURE(HIGH_YIELD, "B-", Timing.COMING_MONTH),
    TENDER(INVESTMENT_GRADE, "BBB", Timing.COMING_MONTH),
    CURRENT_REFUNDING(MUNICIPAL, "AA-", Timing.COMING_MONTH),
    OPTIONAL_CALL(HIGH_YIELD, "B+", Timing.COMING_MONTH),
    OPTIONAL_TENDER(INVESTMENT_GRADE, "A-", Timing.COMING_MONTH),
    EXCHANGE_OFFER(HIGH_YIELD, "B", Timing.COMING_MONTH),
    SANCTION(EMERGING, "BB+", Timing.COMING_MONTH),
    FREEZE(EMERGING, "BB", Timing.COMING_MONTH),
    SANCTION_LIFTED(EMERGING, "BBB-", Timing.COMING_MONTH),
    MERGER(INVESTMENT_GRADE, "BBB+", Timing.COMING_MONTH),
    EXTENSION(INVESTMENT_GRADE, "BBB", Timing.COMING_MONTH),
    COUPON_STEP(INVESTMENT_GRADE, "BBB", Timing.COMING_MONTH),
    REG_S_TWIN(INVESTMENT_GRADE, "A", Timing.COMING_MONTH),
    LATE_ENTRY(INVESTMENT_GRADE, "A-", Timing.COMING_MONTH),
    MINIMUM_RUN(INVESTMENT_GRADE, "BBB+", Timing.COMING_MONTH),
    LOCKOUT(INVESTMENT_GRADE, "BBB-", Timing.COMING_MONTH),
    NOT_YET_SETTLED(INVESTMENT_GRADE, "A+", Timing.COMING_MONTH),
    STALE_PRICE(INVESTMENT_GRADE, "A", Timing.COMING_MONTH),
    UNPRICED_ISSUE(INVESTMENT_GRADE, "BBB+", Timing.COMING_MONTH),
    LOST_AMOUNT(INVESTMENT_GRADE, "A-", Timing.COMING_MONTH);

    enum Timing {
        EVERY_MONTH,
        COMING_MONTH
    }

    final Segment segment;
    final int score;
    final Timing timing;

    Storyline(Segment segment, String rating, Timing timing) {
        this.segment = segment;
        this.score = RatingScale.score(rating);
        this.timing = timing;
    }

    void play(Scene scene) {
        Issue bond = scene.bond();
        LocalDate news = scene.news();
        switch (this) {
            case FALLEN_ANGEL, OUT_OF_THE_AA_BAND -> scene.rate(news, score + 1);
            case RISING_STAR -> scene.rate(news, score - 1);
            case NEW_ISSUE, NEW_DOUBLE_A_ISSUE, NEW_HIGH_YIELD_ISSUE, NEW_EMERGING_ISSUE, NEW_MUNICIPAL_ISSUE ->
                scene.sell(news, scene.timeline().shift(news, 3), 1250);
            case TAP -> scene.resize(bond, EventType.TAP, news, scene.rebalance(), 500);
            case CALL, HIGH_YIELD_CALL -> call(scene);
            case BUYBACK -> scene.resize(bond, EventType.BUYBACK, news, scene.rebalance(), 150);
            case ROLL_OFF -> bond.maturity = scene.midMonth(0).plusYears(3);
            case ADVANCE_REFUNDING -> scene.ofBond(EventType.ADVANCE_REFUNDING, scene.midMonth(30), "");
            case SINKING_FUND -> sink(scene);
            case OLD_DEFAULT -> fail(scene, scene.midMonth(-12));
            case DEFAULT -> fail(scene, news);
            case MISSED_COUPON -> scene.ofBond(EventType.FLAT, news, "");
            case CURE -> reverse(scene, EventType.FLAT, "", EventType.CURE);
            case TENDER -> scene.redeem(EventType.TENDER, scene.midMonth(1), 101.5);
            case CURRENT_REFUNDING -> scene.redeem(EventType.CURRENT_REFUNDING, scene.midMonth(1), 100);
            case OPTIONAL_CALL -> scene.resize(bond, EventType.OPTIONAL_CALL, news, news, 200);
            case OPTIONAL_TENDER -> scene.resize(bond, EventType.OPTIONAL_TENDER, news, news, 600);
            case EXCHANGE_OFFER -> scene.resize(bond, EventType.EXCHANGE_OFFER, news, news, 350);
            case SANCTION -> scene.ofIssuer(EventType.SANCTION, news, "delete");
            case FREEZE -> scene.ofBond(EventType.SANCTION, news, "freeze");
            case SANCTION_LIFTED -> reverse(scene, EventType.SANCTION, "block", EventType.SANCTION_LIFTED);
            case MERGER -> scene.ofIssuer(EventType.MERGER, news, scene.rival());
            case EXTENSION -> extend(scene);
            case COUPON_STEP -> stepUp(scene);
            case REG_S_TWIN -> sellTwins(scene);
            case LATE_ENTRY -> tapAfterTheCutOff(scene);
            case MINIMUM_RUN -> shrinkNewMember(scene);
            case LOCKOUT -> {
                scene.rate(scene.midMonth(-1), score + 1);
                scene.rate(news, score);
            }
            case NOT_YET_SETTLED -> scene.sell(news, scene.midMonth(1), 1000);
            case STALE_PRICE -> bond.lastPriced = scene.timeline().shift(news, -8);
            case UNPRICED_ISSUE -> scene.sell(news, news, 900).lastPriced = LocalDate.MIN;
            case LOST_AMOUNT -> bond.amountLost = news;
        }
    }

    private static void call(Scene scene) {
        scene.bond().features.add(Feature.CALLABLE);
        scene.bond().firstCall = scene.midMonth(1);
        scene.bond().coupon += 1.5;
        scene.redeem(EventType.CALL, scene.midMonth(1), 100);
    }

    private static void sink(Scene scene) {
        scene.bond().features.add(Feature.SINKING);
        scene.resize(scene.bond(), EventType.SINKING_PAYMENT, scene.bond().settled, scene.midMonth(0), 50);
    }

    private static void fail(Scene scene, LocalDate day) {
        scene.ofIssuer(EventType.DEFAULT, day, "");
        scene.rate(day, RatingScale.score("D"));
    }

    private static void reverse(Scene scene, EventType trouble, String detail, EventType relief) {
        scene.ofIssuer(trouble, scene.midMonth(-12), detail);
        scene.ofIssuer(relief, scene.news(), "");
    }

    private static void extend(Scene scene) {
        Issue bond = scene.bond();
        bond.features.add(Feature.SOFT_BULLET);
        bond.firstCall = bond.maturity;
        bond.maturity = bond.maturity.plusYears(2);
        scene.ofBond(EventType.EXTENSION, scene.news(), bond.maturity.toString());
    }

    private static void stepUp(Scene scene) {
        scene.bond().couponType = CouponType.EVENT_DRIVEN;
        scene.rate(scene.news(), COUPON_STEP.score + 1);
        scene.ofBond(EventType.COUPON_CHANGE, scene.midMonth(1), Double.toString(scene.bond().coupon + 0.25));
    }

    private static void sellTwins(Scene scene) {
        Issue registered = scene.sell(scene.news(), scene.news(), 500);
        Issue offshore = scene.sell(scene.news(), scene.news(), 400);
        offshore.offering = Offering.REG_S;
        offshore.coupon = registered.coupon;
        offshore.twin = registered.id;
        registered.twin = offshore.id;
    }

    /** The one piece of news that can be dated after today, since it is late by definition. */
    private static void tapAfterTheCutOff(Scene scene) {
        scene.bond().amount = 600 * MILLION;
        scene.resize(scene.bond(), EventType.TAP, scene.businessDaysBefore(2), scene.rebalance(), 400);
    }

    private static void shrinkNewMember(Scene scene) {
        LocalDate sold = scene.midMonth(-3);
        scene.resize(scene.sell(sold.minusWeeks(1), sold, 850), EventType.BUYBACK, scene.news(), scene.news(), 200);
    }
}
