package dev.gavel.engine.analytics;

import com.opengamma.strata.basics.currency.Currency;
import com.opengamma.strata.basics.date.HolidayCalendar;
import com.opengamma.strata.basics.date.HolidayCalendarId;
import com.opengamma.strata.basics.date.HolidayCalendars;
import dev.gavel.engine.BadInput;
import dev.gavel.engine.market.Holiday;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The days a market is open: Strata's calendar, then our corrections to it, then the user's holidays.csv. */
public final class BusinessCalendar {
    private static final String SIFMA = "USGS";
    private static final List<Holiday> CORRECTIONS = List.of(
            // Hurricane Sandy closed the exchange for two days. The bond market only closed early on the first.
            new Holiday("NYSE", LocalDate.of(2012, 10, 29), false),
            // Days of mourning. For President Carter the bond market only closed early.
            new Holiday(SIFMA, LocalDate.of(2004, 6, 11), false),
            new Holiday(SIFMA, LocalDate.of(2018, 12, 5), false),
            new Holiday("NYSE", LocalDate.of(2018, 12, 5), false),
            new Holiday(SIFMA, LocalDate.of(2025, 1, 9), true),
            new Holiday("NYSE", LocalDate.of(2025, 1, 9), false));

    private final String name;
    private final HolidayCalendar standard;
    private final Map<LocalDate, Boolean> openOn = new HashMap<>();

    private BusinessCalendar(String name, HolidayCalendar standard, List<Holiday> holidays) {
        this.name = name;
        this.standard = standard;
        Stream.concat(CORRECTIONS.stream(), holidays.stream())
                .filter(holiday -> holiday.calendar().equalsIgnoreCase(name))
                .forEach(holiday -> openOn.put(holiday.date(), holiday.open()));
    }

    /** A name that only {@code holidays} knows is a calendar of weekends and those closures. */
    public static BusinessCalendar of(String name, List<Holiday> holidays) {
        Optional<HolidayCalendar> standard = standard(name);
        if (standard.isEmpty()
                && holidays.stream().noneMatch(day -> day.calendar().equalsIgnoreCase(name))) {
            throw new BadInput("There is no calendar named " + name
                    + ". Use USGS, NYSE, GBLO or EUTA, or list its closures in holidays.csv");
        }
        return new BusinessCalendar(name, standard.orElse(HolidayCalendars.SAT_SUN), holidays);
    }

    /** The calendar of a currency's bond market. Where none is built in, holidays.csv may name the currency itself. */
    public static BusinessCalendar forCurrency(String currency, List<Holiday> holidays) {
        String name = currency.equals("USD")
                ? SIFMA
                : HolidayCalendarId.findDefaultByCurrency(Currency.of(currency))
                        .map(HolidayCalendarId::getName)
                        .filter(id -> standard(id).isPresent())
                        .orElse(currency);
        return new BusinessCalendar(name, standard(name).orElse(HolidayCalendars.SAT_SUN), holidays);
    }

    public String name() {
        return name;
    }

    public boolean isBusinessDay(LocalDate day) {
        Boolean open = openOn.get(day);
        return open != null ? open : standard.isBusinessDay(day) || isPayrollGoodFriday(day) || isFedFriday(day);
    }

    /** The nth business day after a day, or before it if n is negative. The day itself is not counted, and may be closed. */
    public LocalDate shift(LocalDate day, int businessDays) {
        int step = Integer.signum(businessDays);
        LocalDate reached = day;
        for (int left = Math.abs(businessDays); left > 0; ) {
            reached = reached.plusDays(step);
            if (isBusinessDay(reached)) {
                left--;
            }
        }
        return reached;
    }

    public LocalDate onOrBefore(LocalDate day) {
        return isBusinessDay(day) ? day : shift(day, -1);
    }

    public LocalDate onOrAfter(LocalDate day) {
        return isBusinessDay(day) ? day : shift(day, 1);
    }

    public LocalDate lastBusinessDay(YearMonth month) {
        return onOrBefore(month.atEndOfMonth());
    }

    /** The business days from one day through another, both included. */
    public List<LocalDate> businessDays(LocalDate from, LocalDate through) {
        return from.isAfter(through)
                ? List.of()
                : from.datesUntil(through.plusDays(1))
                        .filter(this::isBusinessDay)
                        .toList();
    }

    /** Since 1996, SIFMA only closes early on a Good Friday on which the US jobs report comes out: the month's first. */
    private boolean isPayrollGoodFriday(LocalDate day) {
        return name.equalsIgnoreCase(SIFMA)
                && day.getYear() >= 1996
                && day.getMonth() == Month.APRIL
                && day.getDayOfMonth() <= 7
                && day.getDayOfWeek() == DayOfWeek.FRIDAY;
    }

    /** The Federal Reserve moves no holiday from a Saturday, but Strata moves its Juneteenth. */
    private boolean isFedFriday(LocalDate day) {
        return name.equalsIgnoreCase("NYFD")
                && day.getMonth() == Month.JUNE
                && day.getDayOfMonth() == 18
                && day.getDayOfWeek() == DayOfWeek.FRIDAY;
    }

    private static Optional<HolidayCalendar> standard(String name) {
        return HolidayCalendars.extendedEnum().find(name.toUpperCase(Locale.ROOT));
    }
}
