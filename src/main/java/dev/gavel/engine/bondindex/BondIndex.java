package dev.gavel.engine.bondindex;

import dev.gavel.engine.analytics.BusinessCalendar;
import dev.gavel.engine.levels.Calculation;
import dev.gavel.engine.levels.Level;
import dev.gavel.engine.levels.LevelRequest;
import dev.gavel.engine.levels.Observer;
import dev.gavel.engine.levels.Sheet;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.YamlFields;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Takes a bond index through its days: each one's close, and after some closes a rebalance. */
public final class BondIndex {
    /** The composition that takes effect after a close, at its opening values. */
    public static final String COMPONENTS = "components";
    /** The coming composition as announced so far, at the day's prices. */
    public static final String FORWARDS = "forwards";

    public static final String CROSS_REFERENCE = "xref";

    private final IndexDefinition index;
    private final Observer observer;
    private final Setting setting;
    private final BusinessCalendar calendar;
    private final Compositions compositions;
    private final boolean hedged;
    private final Portfolio portfolio;
    private final StaleInputs staleInputs;
    private final Children children;
    private final Basket whole;
    private LocalDate last;

    private BondIndex(LevelRequest request) {
        index = request.index();
        observer = request.observer();
        Options options = Options.of(index);
        hedged = options.hedged();
        setting = Setting.of(request);
        calendar = request.calendar();
        compositions =
                request.decisions().file(Approvals.FILE).isPresent() ? new Approvals(request) : new Backtest(request);
        portfolio = new Portfolio(setting);
        staleInputs = new StaleInputs(setting, calendar, hedged);
        children = new Children(setting, index.code(), index.name(), options.children());
        Composition first = compositions.first();
        last = first.effective();
        whole = new Basket(setting, index.code(), index.name(), baseOn(last));
        rebalance(first);
        renewHedges(last, true);
        report(last, List.of(whole));
    }

    /** The keys of a definition that only the calculation reads. */
    private record Options(boolean hedged, List<ChildRule> children) {
        static Options of(IndexDefinition index) {
            YamlFields yaml = index.fields();
            yaml.allow(yaml.keys());
            Options options = new Options(yaml.flag("hedge", false), ChildRule.read(yaml));
            yaml.finish();
            return options;
        }
    }

    /** Refuses a definition whose {@code children} or {@code hedge} cannot be read. */
    public static void check(IndexDefinition index) {
        Options.of(index);
    }

    public static Calculation calculate(LevelRequest request) {
        BondIndex run = new BondIndex(request);
        run.last.plusDays(1).datesUntil(request.to().plusDays(1)).forEachOrdered(run::pass);
        return new Calculation(run.whole.series(), run.children.series());
    }

    /** Every business day has a level, and so has each month's last calendar day. */
    public static boolean hasLevelOn(LocalDate day, BusinessCalendar calendar) {
        return calendar.isBusinessDay(day) || day.getDayOfMonth() == day.lengthOfMonth();
    }

    private void pass(LocalDate day) {
        var next = compositions.effectiveOn(day);
        if (next.isEmpty() && !hasLevelOn(day, calendar)) {
            return;
        }
        boolean monthEnds = day.equals(calendar.lastBusinessDay(YearMonth.from(day)));
        portfolio.advance(last, day);
        staleInputs.check(day, whole.currencies(), portfolio.positions());
        baskets().forEach(basket -> basket.close(day, monthEnds));
        report(day, baskets());
        next.ifPresent(this::rebalance);
        renewHedges(day, monthEnds);
        last = day;
        observer.closed(day);
    }

    private void renewHedges(LocalDate day, boolean monthEnds) {
        YearMonth month = YearMonth.from(day);
        LocalDate monthOpened =
                day.isBefore(calendar.lastBusinessDay(month)) ? calendar.lastBusinessDay(month.minusMonths(1)) : day;
        baskets().forEach(basket -> basket.renewHedge(monthEnds, monthOpened));
    }

    private void rebalance(Composition composition) {
        LocalDate day = composition.effective();
        portfolio.rebalance(composition);
        whole.hold(portfolio.positions());
        staleInputs.check(day, whole.currencies(), portfolio.positions());
        children.rebalance(portfolio.positions(), baseOn(day));
        if (observer.wantsComponents(day)) {
            observer.sheet(ConstituentFile.of(COMPONENTS, index.code(), day, constituents(portfolio, day)));
        }
    }

    private void report(LocalDate day, List<Basket> baskets) {
        if (!observer.wantsSheets(day)) {
            return;
        }
        List<Constituent> lines = constituents(portfolio, day);
        observer.sheet(ConstituentFile.of(Sheet.CONSTITUENTS, index.code(), day, lines));
        observer.sheet(ConstituentFile.crossReference(day, lines));
        Map<Position, Constituent> described = new HashMap<>();
        lines.forEach(line -> described.put(line.position(), line));
        List<Statistics> statistics = new ArrayList<>();
        for (Basket basket : baskets) {
            List<Constituent> held = basket.positions().stream()
                    .filter(position -> position.par() > 0)
                    .map(position -> Objects.requireNonNull(described.get(position)))
                    .toList();
            statistics.add(new Statistics(basket, day, held));
        }
        observer.sheet(Statistics.sheet(day, statistics));
        compositions.forwardOn(day).ifPresent(coming -> {
            Portfolio proForma = new Portfolio(setting.unobserved());
            proForma.rebalance(new Composition(day, day, coming.members()));
            observer.sheet(ConstituentFile.of(FORWARDS, index.code(), day, constituents(proForma, day)));
        });
    }

    private List<Constituent> constituents(Portfolio held, LocalDate day) {
        return held.positions().stream()
                .map(position -> Constituent.of(position, day, setting))
                .toList();
    }

    private List<Basket> baskets() {
        List<Basket> baskets = new ArrayList<>(List.of(whole));
        baskets.addAll(children.live());
        return baskets;
    }

    private Level baseOn(LocalDate day) {
        return Basket.base(day, index.baseLevel(), setting.conventions(), hedged);
    }
}
