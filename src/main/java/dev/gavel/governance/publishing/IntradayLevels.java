package dev.gavel.governance.publishing;

import dev.gavel.engine.bondindex.IntradayPrice;
import dev.gavel.engine.bondindex.PriceScreen;
import dev.gavel.engine.calculation.Mark;
import dev.gavel.engine.calculation.Publication;
import dev.gavel.engine.intake.FileKind;
import dev.gavel.engine.levels.Level;
import dev.gavel.engine.levels.Thresholds;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.tabular.TableWriter;
import dev.gavel.governance.platform.Sql;
import dev.gavel.governance.publishing.Calculator.Prepared;
import dev.gavel.governance.publishing.Holds.Move;
import dev.gavel.governance.publishing.IntradayPrices.Kind;
import dev.gavel.governance.publishing.IntradayPrices.Posted;
import dev.gavel.governance.publishing.Order.Purpose;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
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
        Prepared prepared = prepare(index, underlyings, today, close, confirmed);
        List<Mark> marks = Publication.indicative(calculator.request(prepared), prepared.run());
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

    private Prepared prepare(
            IndexDefinition index, List<String> underlyings, LocalDate today, Draft close, List<HeldValue> confirmed) {
        Map<String, List<Level>> live = underlyings.stream()
                .collect(Collectors.toMap(
                        code -> code,
                        code -> on(code, today).stream().map(Tick::level).toList()));
        Order order = new Order(Purpose.PREVIEW, index.code(), today, today, clock.instant(), LocalDate.MAX, live);
        Prepared prepared = calculator.prepare(order, today, today, close);
        List<Posted> posted = prices.on(today);
        if (index.isBondIndex()) {
            prepared.pins()
                    .decision(
                            IntradayPrice.FILE,
                            IntradayPrice.write(acceptedBids(prepared, close.day(), posted, confirmed)));
        } else {
            prepared.pins()
                    .facts(
                            FileKind.FUTURES,
                            "intraday futures",
                            TableWriter.csvBytes(
                                    List.of("date", "commodity", "contract", "price"),
                                    table -> latest(posted, Kind.FUTURE)
                                            .forEach((id, price) -> table.row(
                                                    today, id.split(" ", 2)[0], id.split(" ", 2)[1], price))));
            prepared.pins()
                    .facts(
                            FileKind.SERIES,
                            "intraday series",
                            TableWriter.csvBytes(
                                    List.of("date", "name", "level"),
                                    table -> latest(posted, Kind.SERIES)
                                            .forEach((name, level) -> table.row(today, name, level))));
        }
        return prepared;
    }

    /** Follows each member's posted prices from its last close, and keeps the last that was within its threshold or confirmed. */
    private List<IntradayPrice> acceptedBids(
            Prepared prepared, LocalDate closed, List<Posted> posted, List<HeldValue> confirmed) {
        String code = prepared.index().code();
        LocalDate today = prepared.run().through();
        Map<String, List<Posted>> byBond =
                posted.stream().filter(price -> price.kind() == Kind.BOND).collect(Collectors.groupingBy(Posted::id));
        Map<String, HeldValue> heldAtClose = holds.open(code, false);
        Map<String, HeldValue> open = holds.open(code, true);
        List<IntradayPrice> bids = new ArrayList<>();
        new PriceScreen(calculator.request(prepared)).watchedOn(today).forEach((id, bond) -> {
            Double accepted = heldAtClose.containsKey(id)
                    ? Double.valueOf(heldAtClose.get(id).accepted())
                    : bond.bidOn(closed);
            if (accepted == null) {
                return;
            }
            Optional<String> reason = Optional.empty();
            double last = accepted;
            for (Posted price : byBond.getOrDefault(id, List.of())) {
                last = price.price();
                boolean vouched =
                        confirmed.stream().anyMatch(hold -> hold.bond().equals(id) && hold.suspect() == price.price());
                reason = vouched ? Optional.empty() : bond.reasonToHold(accepted, last);
                accepted = reason.isEmpty() ? last : accepted;
            }
            holds.note(new Move(code, id, true, today, accepted, last), open.get(id), reason.orElse(null));
            bids.add(new IntradayPrice(id, today, accepted));
        });
        return bids;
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

    private static Map<String, Double> latest(List<Posted> posted, Kind kind) {
        Map<String, Double> latest = new TreeMap<>();
        posted.stream().filter(price -> price.kind() == kind).forEach(price -> latest.put(price.id(), price.price()));
        return latest;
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
