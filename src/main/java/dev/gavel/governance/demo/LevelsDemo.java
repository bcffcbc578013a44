package dev.gavel.governance.demo;

import static dev.gavel.governance.platform.DemoStep.ANALYST;

import dev.gavel.engine.demo.Timeline;
import dev.gavel.engine.intake.FileKind;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.market.PriceWindow;
import dev.gavel.engine.market.Quote;
import dev.gavel.engine.market.Spell;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.imports.Facts;
import dev.gavel.governance.imports.SingleFacts;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.DemoStep;
import dev.gavel.governance.proposals.Compositions;
import dev.gavel.governance.publishing.LevelSources;
import dev.gavel.governance.publishing.Publisher;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;

/** Some months of levels, a price that is held, and a wrong one that was published and then corrected. */
@Configuration(proxyBeanMethods = false)
class LevelsDemo {
    private static final String MISPRICED = "USD-LIQUID-IG";
    private static final String HELD = "USD-HY";
    /** Before the last close, so that the correction comes too late for the index manager. */
    private static final int DAYS_SINCE_THE_ERROR = 2;

    private final Facts facts;
    private final SingleFacts singleFacts;
    private final Rulebooks rulebooks;
    private final LevelSources sources;
    private final Clock clock;
    private Map<String, String> rightPrice = Map.of();

    LevelsDemo(Facts facts, SingleFacts singleFacts, Rulebooks rulebooks, LevelSources sources, Clock clock) {
        this.facts = facts;
        this.singleFacts = singleFacts;
        this.rulebooks = rulebooks;
        this.sources = sources;
        this.clock = clock;
    }

    /** Before the proposals, whose votes new prices would void. */
    @Bean
    @Order(12)
    DemoStep faultyPrices() {
        return () -> {
            LocalDate wrong = before(DAYS_SINCE_THE_ERROR);
            Market market = facts.market(facts.current(), new PriceWindow(wrong, before(0)));
            rightPrice = priceOfLargest(market, MISPRICED, wrong, 1);
            enter(priceOfLargest(market, MISPRICED, wrong, 0.93), "From the provider's second run of the day.");
            enter(priceOfLargest(market, HELD, before(0), 1.24), "From the provider's second run of the day.");
        };
    }

    @Bean
    @Order(30)
    DemoStep publishedLevels(Compositions compositions, Publisher publisher) {
        return () -> {
            publisher.backfill(Actor.SYSTEM, MISPRICED, before(DAYS_SINCE_THE_ERROR + 1));
            publisher.publish(Actor.SYSTEM, MISPRICED, before(0));
            enter(rightPrice, "The provider has withdrawn its second run.");
            for (String index : compositions.indices()) {
                if (!index.equals(MISPRICED) && !compositions.approved(index).isEmpty()) {
                    publisher.backfill(Actor.SYSTEM, index, before(1));
                    publisher.publish(Actor.SYSTEM, index, before(0));
                }
            }
        };
    }

    private static Map<String, String> priceOfLargest(Market market, String index, LocalDate day, double factor) {
        String id = market.spells(index).stream()
                .filter(spell -> spell.left() == null
                        && market.events().stream()
                                .noneMatch(event -> event.subject().equals(spell.id())))
                .min(Comparator.comparing(Spell::entered)
                        .thenComparing(Spell::par, Comparator.reverseOrder())
                        .thenComparing(Spell::id))
                .orElseThrow()
                .id();
        Quote quote = Objects.requireNonNull(market.dossier(id).quoteOn(day, false));
        return Map.of(
                "id", id,
                "date", day.toString(),
                "bid", String.format(Locale.ROOT, "%.3f", quote.bid() * factor),
                "ask", String.format(Locale.ROOT, "%.3f", quote.askOrBid() * factor));
    }

    private void enter(Map<String, String> price, String reason) {
        singleFacts.enter(ANALYST, FileKind.PRICES, price, reason);
    }

    private LocalDate before(int businessDays) {
        return sources.calendar(rulebooks.index(MISPRICED))
                .shift(new Timeline(LocalDate.now(clock)).lastClose(), -businessDays);
    }
}
