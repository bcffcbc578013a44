package dev.gavel.engine.demo;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.gavel.engine.market.DayCount;
import dev.gavel.engine.market.Event;
import dev.gavel.engine.market.Feature;
import dev.gavel.engine.market.Rating;
import dev.gavel.engine.market.RatingScale;
import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The clean files of a data folder, written a row at a time. */
final class MarketFiles implements Closeable {
    private final Path folder;
    private final List<CsvWriter> open = new ArrayList<>();
    private final CsvWriter bonds;
    private final CsvWriter ratings;
    private final CsvWriter events;
    private final CsvWriter prices;

    MarketFiles(Path folder) throws IOException {
        this.folder = folder;
        bonds = open(
                "bonds.csv",
                "id,name,issuer,issuer_type,sector,currency,country,instrument,coupon_type,coupon,frequency,day_count,"
                        + "issue_date,maturity,first_call,amount,as_of,known,seniority,offering,features,linked_id");
        ratings = open("ratings.csv", "date,id,issuer,agency,rating");
        events = open("events.csv", "id,issuer,country,type,announced,effective,amount,price,detail");
        prices = open("prices.csv", "date,id,bid,ask");
    }

    CsvWriter open(String name, String header) throws IOException {
        CsvWriter file = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(folder.resolve(name));
        open.add(file);
        return file.writeRecord(header.split(","));
    }

    void write(Issuer issuer) {
        for (Issue issue : issuer.issues) {
            terms(issuer, issue, issue.amount, null);
            if (issue.amountLost != null) {
                terms(issuer, issue, null, issue.amountLost);
            }
            ratings(issuer, issue.id, "", issue.announced);
        }
        if (issuer.segment == Segment.EMERGING) {
            LocalDate debut = issuer.issues.stream()
                    .map(issue -> issue.announced)
                    .min(LocalDate::compareTo)
                    .orElseThrow();
            ratings(issuer, "", issuer.name.ticker(), debut);
        }
        issuer.events.forEach(this::event);
    }

    void price(LocalDate day, Issue issue, double bid, double ask) {
        prices.writeRecord(day.toString(), issue.id, decimal(bid, 3), decimal(ask, 3));
    }

    static String decimal(double value, int places) {
        return BigDecimal.valueOf(Math.round(value * StrictMath.pow(10, places)), places)
                .stripTrailingZeros()
                .toPlainString();
    }

    @Override
    public void close() throws IOException {
        for (CsvWriter file : open) {
            file.close();
        }
    }

    private void terms(Issuer issuer, Issue issue, @Nullable Long amount, @Nullable LocalDate asOf) {
        boolean european = issuer.segment == Segment.EUROPEAN;
        DayCount dayCount = european || issuer.segment == Segment.TREASURY ? DayCount.ACT_ACT : DayCount.THIRTY_360;
        String coupon = decimal(issue.coupon, 3);
        bonds.writeRecord(
                issue.id,
                issuer.name.name() + " " + coupon + "% " + issue.maturity.getYear(),
                issuer.name.ticker(),
                issuer.type.code(),
                issuer.name.sector(),
                issuer.currency(),
                issuer.country,
                issue.instrument.code(),
                issue.couponType.code(),
                coupon,
                european ? "1" : "2",
                dayCount.code(),
                text(issue.settled),
                text(issue.maturity),
                text(issue.firstCall),
                text(amount),
                text(asOf),
                text(issue.announced),
                issue.seniority.code(),
                issue.offering.code(),
                issue.features.stream().map(Feature::code).collect(Collectors.joining(";")),
                text(issue.twin));
    }

    private void ratings(Issuer issuer, String id, String ticker, LocalDate first) {
        List<LocalDate> days = new ArrayList<>(List.of(first));
        days.addAll(issuer.actions.tailMap(first, false).keySet());
        for (LocalDate day : days) {
            for (String agency : Rating.MAJOR_AGENCIES) {
                ratings.writeRecord(day.toString(), id, ticker, agency, symbol(agency, issuer, day));
            }
        }
    }

    private static String symbol(String agency, Issuer issuer, LocalDate day) {
        int score = issuer.scoreOn(day);
        List<String> moodys = RatingScale.MOODYS_SYMBOLS;
        return agency.equals("moodys")
                ? moodys.get(Math.min(score - issuer.split, moodys.size()) - 1)
                : RatingScale.symbol(score);
    }

    private void event(Event event) {
        events.writeRecord(
                event.scope() == Event.Scope.BOND ? event.subject() : "",
                event.scope() == Event.Scope.ISSUER ? event.subject() : "",
                "",
                event.type().code(),
                text(event.announced()),
                text(event.effective()),
                text(event.amount()),
                text(event.price()),
                event.detail());
    }

    private static String text(@Nullable Object value) {
        return value == null ? "" : value.toString();
    }
}
