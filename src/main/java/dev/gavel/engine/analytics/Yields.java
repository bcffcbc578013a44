package dev.gavel.engine.analytics;

import dev.gavel.engine.market.Bond;
import dev.gavel.engine.market.Event;
import dev.gavel.engine.market.EventType;
import dev.gavel.engine.market.Market;
import java.time.LocalDate;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A bond's yields and risk at one price. A figure is null where it does not exist, such as a perpetual's yield to maturity.
 *
 * @param toCall to the next call
 * @param worstDate the redemption date that gives the yield to worst
 * @param nominal for an inflation-linked bond, whose other yields are real: to maturity, with projected inflation
 * @param risk to maturity; a perpetual's is to its next call
 */
public record Yields(
        @Nullable Double toMaturity,
        @Nullable Double toCall,
        @Nullable Double toWorst,
        @Nullable LocalDate worstDate,
        @Nullable Double nominal,
        CashFlows.@Nullable Risk risk) {
    public static final Yields NONE = new Yields(null, null, null, null, null, null);
    private static final double PAR = 100;

    /** From a clean price, with what is known on the day. */
    public static Yields of(Bond bond, Market market, LocalDate day, double cleanPrice) {
        Accrual accrual = Accrual.of(bond, market, day);
        double dirty = cleanPrice + accrual.accrued(day);
        Redemption maturity = Redemption.of(bond.maturity(), PAR, accrual, day, dirty);
        Redemption nextCall = null;
        Redemption worst = maturity;
        for (var call : calls(bond, market, day).entrySet()) {
            Redemption called = Redemption.of(call.getKey(), call.getValue(), accrual, day, dirty);
            nextCall = nextCall == null ? called : nextCall;
            if (called != null && (worst == null || called.percent() < worst.percent())) {
                worst = called;
            }
        }
        Redemption horizon = maturity != null ? maturity : nextCall;
        if (worst == null || horizon == null) {
            return NONE;
        }
        Double inflation = Inflation.projected(bond, market, day);
        return new Yields(
                maturity == null ? null : maturity.percent(),
                nextCall == null ? null : nextCall.percent(),
                worst.percent(),
                worst.date(),
                inflation == null ? null : horizon.flows().inflated(inflation).yieldAt(dirty),
                horizon.flows().riskAt(horizon.percent()));
    }

    /** The first call date and each announced call of the whole bond, while they lie ahead and before maturity. */
    private static NavigableMap<LocalDate, Double> calls(Bond bond, Market market, LocalDate day) {
        NavigableMap<LocalDate, Double> calls = new TreeMap<>();
        if (bond.firstCall() != null) {
            calls.put(bond.firstCall(), bond.callPrice());
        }
        for (Event event : market.eventsOf(bond, day)) {
            if ((event.type() == EventType.CALL || event.type() == EventType.OPTIONAL_CALL) && event.amount() == null) {
                calls.put(event.effective(), event.price() == null ? PAR : event.price());
            }
        }
        calls.headMap(day, true).clear();
        return bond.maturity() == null ? calls : calls.headMap(bond.maturity(), false);
    }

    private record Redemption(LocalDate date, CashFlows flows, double percent) {
        static @Nullable Redemption of(
                @Nullable LocalDate date, double price, Accrual accrual, LocalDate day, double dirtyPrice) {
            if (date == null) {
                return null;
            }
            CashFlows flows = CashFlows.until(date, price, accrual, day);
            Double percent = flows == null ? null : flows.yieldAt(dirtyPrice);
            return flows == null || percent == null ? null : new Redemption(date, flows, percent);
        }
    }
}
