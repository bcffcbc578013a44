package dev.gavel.governance.publishing;

import dev.gavel.engine.bondindex.IntradayPrice;
import dev.gavel.engine.calculation.Mark;
import dev.gavel.engine.calculation.Publication;
import dev.gavel.engine.levels.Level;
import dev.gavel.engine.levels.LevelRequest;
import dev.gavel.engine.levels.Thresholds;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.governance.platform.Sql;
import dev.gavel.governance.publishing.Calculator.Prepared;
import dev.gavel.governance.publishing.Holds.Move;
import dev.gavel.governance.publishing.IntradayPrices.Posted;
import dev.gavel.governance.publishing.Order.Purpose;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.json.JsonMapper;

/** Indicative levels during the day: the closing calculation, run on the latest posted prices. They are never restated. */
@Service
public class IntradayLevels {
    public record Tick(Instant at, Level level, boolean held) {}

    private final JdbcClient jdbc;
    private final IntradayPrices prices;
    private final Calculator calculator;
    private final Editions editions;
    private final Holds holds;
    private final Clock clock;

    IntradayLevels(
            JdbcClient jdbc,
            IntradayPrices prices,
            Calculator calculator,
            Editions editions,
            Holds holds,
            Clock clock) {
        this.jdbc = jdbc;
        this.prices = prices;
        this.calculator = calculator;
        this.editions = editions;
        this.holds = holds;
        this.clock = clock;
    }

    /** Oldest first. */
    public List<Tick> on(String index, LocalDate day) {
        return jdbc.sql("select at, level, held from intraday_level where index_code = ? and day = ? order by at")
                .params(index, day)
                .query((row, n) -> new Tick(
                        Sql.instant(row, "at"),
                        JsonMapper.shared().readValue(row.getString(2), Level.class),
                        row.getBoolean(3)))
                .list();
    }

    /** Sends out a level: a new one if there is news, and otherwise the last again. */
    @Transactional
    public void tick(IndexDefinition index, List<String> underlyings, LocalDate today) {
        String code = index.code();
        editions.lock(code);
        Draft close = editions.draftBefore(code, today).orElseThrow();
        List<Tick> earlier = on(code, today);
        List<HeldValue> confirmed = holds.confirmedIntraday(code, today);
        long basis = prices.countOn(today) + confirmed.size();
        Level accepted = earlier.isEmpty()
                ? close.close().marks().get(0).level()
                : earlier.get(earlier.size() - 1).level();
        if (!earlier.isEmpty() && underlyings.isEmpty() && basis == lastBasis(code)) {
            send(code, today, accepted, earlier.get(earlier.size() - 1).held(), basis);
            return;
        }
        Prepared prepared = prepare(code, underlyings, today, close);
        List<Mark> marks = Publication.indicative(onPostedPrices(prepared, close.day()), prepared.run());
        Level level = marks.get(0).level();
        double from = confirmedLevel(confirmed, earlier).orElse(accepted.headline());
        Optional<String> reason = new Thresholds(prepared.rulebook()).level(index, from, level.headline());
        holds.note(
                new Move(code, Holds.LEVEL, true, today, from, level.headline()),
                holds.open(code, true).get(Holds.LEVEL),
                reason.orElse(null));
        boolean stays = reason.isPresent() || close.close().marks().get(0).headline() == 0;
        send(code, today, stays ? new Level(today, accepted.values()) : level, reason.isPresent(), basis);
    }

    private Prepared prepare(String code, List<String> underlyings, LocalDate today, Draft close) {
        Map<String, List<Level>> live = underlyings.stream()
                .collect(Collectors.toMap(
                        underlying -> underlying,
                        underlying ->
                                on(underlying, today).stream().map(Tick::level).toList()));
        Order order = new Order(Purpose.PREVIEW, code, today, today, clock.instant(), LocalDate.MAX, live);
        return calculator.prepare(order, today, today, close);
    }

    private LevelRequest onPostedPrices(Prepared prepared, LocalDate closed) {
        LocalDate today = prepared.run().through();
        List<Posted> posted = prices.on(today);
        var screening = new IntradayScreening(holds, prepared.index().code(), closed, today, posted);
        List<IntradayPrice> bids = List.of();
        if (prepared.index().isBondIndex()) {
            bids = screening.bids(calculator.request(prepared));
        } else {
            PostedFacts.pin(posted, today, prepared.pins());
        }
        prepared.pins().decision(IntradayPrice.FILE, IntradayPrice.write(bids));
        return calculator.request(prepared).observedBy(screening.contracts(new Thresholds(prepared.rulebook())));
    }

    /** A level that was confirmed since the last one went out unheld. */
    private static Optional<Double> confirmedLevel(List<HeldValue> confirmed, List<Tick> earlier) {
        Instant lastAccepted =
                earlier.stream().filter(tick -> !tick.held()).map(Tick::at).reduce(Instant.MIN, (one, later) -> later);
        return confirmed.stream()
                .filter(hold -> hold.bond().equals(Holds.LEVEL)
                        && hold.closedAt() != null
                        && hold.closedAt().isAfter(lastAccepted))
                .map(HeldValue::suspect)
                .reduce((one, later) -> later);
    }

    private long lastBasis(String index) {
        return jdbc.sql("select basis from intraday_level where index_code = ? order by at desc limit 1")
                .param(index)
                .query(Long.class)
                .single();
    }

    private void send(String index, LocalDate day, Level level, boolean held, long basis) {
        jdbc.sql("insert into intraday_level values (?, ?, ?, ?::jsonb, ?, ?)")
                .params(index, Sql.at(clock.instant()), day, JsonMapper.shared().writeValueAsString(level), held, basis)
                .update();
    }
}
