package dev.gavel.governance.demo;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.gavel.engine.demo.Timeline;
import dev.gavel.engine.intake.FileKind;
import dev.gavel.engine.market.Dossier;
import dev.gavel.engine.market.PriceWindow;
import dev.gavel.engine.market.Quote;
import dev.gavel.governance.imports.Choices;
import dev.gavel.governance.imports.Facts;
import dev.gavel.governance.imports.Import;
import dev.gavel.governance.imports.Imports;
import dev.gavel.governance.imports.Upload;
import dev.gavel.governance.platform.DemoStep;
import dev.gavel.governance.platform.Jobs;
import java.time.Clock;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Leaves the analyst a draft to review: a vendor's corrected prices, in its own layout and with its own faults. */
@Component
@Order(11)
class VendorFileDemo implements DemoStep {
    private static final int LINES = 60;
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d-MMM-yy", Locale.ENGLISH);

    private final Imports imports;
    private final Facts facts;
    private final Jobs jobs;
    private final Clock clock;

    VendorFileDemo(Imports imports, Facts facts, Jobs jobs, Clock clock) {
        this.imports = imports;
        this.facts = facts;
        this.jobs = jobs;
        this.clock = clock;
    }

    @Override
    public void run() {
        LocalDate close = new Timeline(LocalDate.now(clock)).lastClose();
        var prices = facts.current().stream()
                .filter(file ->
                        List.of(FileKind.BONDS.code(), FileKind.PRICES.code()).contains(file.kind()))
                .toList();
        var text = new StringBuilder(
                "Example Pricing Services: corrected evaluations\r\n\r\nISIN;Price Date;Bid Price;Offer\r\n");
        int line = 0;
        for (Dossier bond : facts.market(prices, new PriceWindow(close, close)).bonds()) {
            Quote quote = bond.lastQuoted(close);
            if (quote != null && quote.date().equals(close) && ++line <= LINES) {
                text.append(String.join(
                                ";", bond.id(), DAY.format(close), bid(line, quote.bid()), number(quote.askOrBid())))
                        .append("\r\n");
            }
        }
        text.append("\r\nPrices are indicative, and are not an offer to deal.\r\n");
        Upload file = Upload.of("Corrected prices.csv", text.toString().getBytes(ISO_8859_1));
        Import draft = imports.send(ANALYST, List.of(file), Choices.NONE);
        jobs.await(Objects.requireNonNull(draft.job()).id());
    }

    private static String bid(int line, double bid) {
        return switch (line) {
            case 7, 19, 33 -> number(bid - 0.125);
            case 12 -> number(bid / 10);
            case 25 -> "0";
            case 41 -> "on request";
            default -> number(bid);
        };
    }

    private static String number(double price) {
        return String.format(Locale.GERMANY, "%.3f", price);
    }
}
