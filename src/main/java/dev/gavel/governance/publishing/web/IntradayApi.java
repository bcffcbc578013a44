package dev.gavel.governance.publishing.web;

import static dev.gavel.governance.committee.Problems.given;

import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.publishing.IntradayLevels;
import dev.gavel.governance.publishing.IntradayPrices;
import dev.gavel.governance.publishing.IntradayPrices.Kind;
import dev.gavel.governance.publishing.IntradayPrices.Posted;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Allowed
class IntradayApi {
    private final IntradayPrices prices;
    private final IntradayLevels levels;
    private final Rulebooks rulebooks;
    private final Clock clock;

    IntradayApi(IntradayPrices prices, IntradayLevels levels, Rulebooks rulebooks, Clock clock) {
        this.prices = prices;
        this.levels = levels;
        this.rulebooks = rulebooks;
        this.clock = clock;
    }

    /** With no kind, the bid of a bond. */
    record IntradayPrice(
            @Nullable Kind kind,
            @Nullable String id,
            @Nullable Double price) {}

    record IntradayPost(@Nullable List<@Nullable IntradayPrice> prices) {}

    record Accepted(int accepted) {}

    @PostMapping("/api/v1/intraday/prices")
    @Allowed(Role.ANALYST)
    @ResponseStatus(HttpStatus.ACCEPTED)
    Accepted postIntradayPrices(Actor actor, @RequestBody IntradayPost body) {
        List<Posted> posted = new ArrayList<>();
        for (IntradayPrice entry : given(body.prices(), "prices")) {
            String place = "prices[" + posted.size() + "]";
            IntradayPrice price = given(entry, place);
            posted.add(new Posted(
                    Objects.requireNonNullElse(price.kind(), Kind.BOND),
                    given(price.id(), place + ": id").strip(),
                    given(price.price(), place + ": price")));
        }
        prices.post(actor, posted);
        return new Accepted(posted.size());
    }

    /** Newest first. */
    @GetMapping("/api/v1/indices/{code}/intraday")
    Paged<IntradayLevels.Tick> listIntradayLevels(
            @PathVariable String code, @RequestParam(required = false) @Nullable LocalDate day, Paging paging) {
        List<IntradayLevels.Tick> ticks =
                new ArrayList<>(levels.on(rulebooks.index(code).code(), day != null ? day : LocalDate.now(clock)));
        Collections.reverse(ticks);
        return paging.slice(ticks);
    }
}
