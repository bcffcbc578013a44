package dev.gavel.engine.demo;

import static dev.gavel.engine.demo.MarketFiles.decimal;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A believable market of invented issuers, written as a data folder. The same arguments give the same bytes. */
public final class FictionalMarket {
    private static final int DEMO_BONDS = 2400;
    private static final long DEMO_SEED = 1;
    private static final double SHARE_WITH_NEWS = 0.03;
    private static final List<Storyline> STORYLINES = List.of(Storyline.values());
    private static final List<Segment> MIX = mix();

    private final Timeline timeline;
    private final Dice dice;
    private final Economy economy;
    private final Underwriter underwriter;
    private final List<Economy.Day> pricedDays;
    private int bondsLeft;
    private String lastTicker = "";

    private FictionalMarket(LocalDate today, int bonds, long seed, boolean snapshot) {
        timeline = new Timeline(today);
        dice = new Dice(seed);
        economy = new Economy(dice, timeline.tradingDays());
        underwriter = new Underwriter(dice, timeline, economy, !snapshot);
        List<LocalDate> newsDays = timeline.newsDays(timeline.coming());
        LocalDate lastInTime = newsDays.get(newsDays.size() - 1);
        pricedDays = economy.days().stream()
                .filter(day -> !snapshot || day.date().equals(lastInTime))
                .toList();
        bondsLeft = bonds;
    }

    /** A few thousand bonds, with daily prices since the opening rebalance. {@link Memberships} adds members.csv. */
    public static Timeline writeDemo(Path folder, LocalDate today) throws IOException {
        return new FictionalMarket(today, DEMO_BONDS, DEMO_SEED, false).write(folder);
    }

    /** For benchmarks: any number of bonds, with mostly distinct amounts, and one day's prices for the coming rebalance. */
    public static Timeline writeSnapshot(Path folder, LocalDate today, int bonds, long seed) throws IOException {
        return new FictionalMarket(today, bonds, seed, true).write(folder);
    }

    private Timeline write(Path folder) throws IOException {
        try (MarketFiles files = new MarketFiles(Files.createDirectories(folder))) {
            publish(underwriter.ordinary(Segment.TREASURY), files);
            for (YearMonth month : timeline.monthsWithNews()) {
                for (Storyline storyline : STORYLINES) {
                    if (storyline.timing == Storyline.Timing.EVERY_MONTH || month.equals(timeline.coming())) {
                        publish(cast(storyline, month), files);
                    }
                }
            }
            while (bondsLeft > 0) {
                publish(
                        dice.chance(SHARE_WITH_NEWS)
                                ? cast(dice.oneOf(STORYLINES), timeline.coming())
                                : underwriter.ordinary(dice.oneOf(MIX)),
                        files);
            }
            writeRates(files);
            writeCountries(files);
        }
        return timeline;
    }

    private Issuer cast(Storyline storyline, YearMonth month) {
        Issuer issuer = underwriter.plain(storyline.segment, storyline.score);
        storyline.play(
                new Scene(issuer, month, dice.oneOf(timeline.newsDays(month)), lastTicker, timeline, underwriter));
        return issuer;
    }

    private void publish(Issuer issuer, MarketFiles files) {
        if (issuer.issues.size() > bondsLeft) {
            issuer.issues.subList(bondsLeft, issuer.issues.size()).clear();
            issuer.events.clear();
        }
        if (issuer.issues.isEmpty()) {
            return;
        }
        bondsLeft -= issuer.issues.size();
        if (issuer.segment == Segment.INVESTMENT_GRADE) {
            lastTicker = issuer.name.ticker();
        }
        files.write(issuer);
        issuer.issues.forEach(issue -> writePrices(issuer, issue, files));
    }

    private void writePrices(Issuer issuer, Issue issue, MarketFiles files) {
        boolean riskless = issuer.segment == Segment.TREASURY;
        double premium = dice.normal(riskless ? 0.005 : 0.08);
        double bidToAsk = riskless ? 0.031 : 0.1 + 0.025 * issuer.scoreOn(issue.settled);
        for (Economy.Day day : pricedDays) {
            LocalDate date = day.date();
            premium += dice.normal(riskless ? 0.001 : 0.006);
            if (!date.isBefore(issue.announced) && !date.isAfter(issue.lastPriced) && date.isBefore(issue.maturity)) {
                double bid = Economy.bid(day, issuer, issue, premium);
                files.price(date, issue, bid, bid + bidToAsk);
            }
        }
    }

    private void writeRates(MarketFiles files) throws IOException {
        CsvWriter rates = files.open("rates.csv", "date,name,rate");
        CsvWriter fx = files.open("fx.csv", "date,currency,spot,forward");
        for (Economy.Day day : economy.days()) {
            String date = day.date().toString();
            rates.writeRecord(date, "SOFR", decimal(day.shortRate(), 2));
            fx.writeRecord(date, "EUR", decimal(day.euro(), 5), decimal(day.euro() * 1.00125, 5));
            fx.writeRecord(date, "GBP", decimal(day.pound(), 5), decimal(day.pound() * 0.99995, 5));
        }
    }

    /** An upgrade that is published and not yet due, for the watchlist. */
    private void writeCountries(MarketFiles files) throws IOException {
        LocalDate published = timeline.rebalance(timeline.opening().plusMonths(1));
        files.open("countries.csv", "scheme,country,classification,published")
                .writeRecord("imf", "PL", "developed", published.toString());
    }

    private static List<Segment> mix() {
        List<Segment> mix = new ArrayList<>(Collections.nCopies(8, Segment.INVESTMENT_GRADE));
        mix.addAll(Collections.nCopies(7, Segment.HIGH_YIELD));
        mix.addAll(Collections.nCopies(3, Segment.EMERGING));
        mix.addAll(Collections.nCopies(3, Segment.MUNICIPAL));
        mix.add(Segment.EUROPEAN);
        return List.copyOf(mix);
    }
}
