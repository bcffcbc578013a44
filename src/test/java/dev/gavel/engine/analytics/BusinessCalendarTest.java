package dev.gavel.engine.analytics;

import static java.time.LocalDate.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.market.Holiday;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BusinessCalendarTest {
    private static final BusinessCalendar SIFMA = BusinessCalendar.of("USGS", List.of());

    @ParameterizedTest(name = "{0} on {1} is open: {2}")
    @CsvSource({
        "USGS, 2015-04-03, true", "USGS, 2021-04-02, true", "USGS, 2023-04-07, true", "USGS, 2026-04-03, true",
        "USGS, 2017-11-10, true", "USGS, 2025-01-09, true", "NYSE, 2025-01-09, false", "NYSE, 2023-04-07, false",
        "USGS, 2018-12-05, false", "USGS, 2024-03-29, false", "USGS, 2027-06-18, false", "USGS, 2024-10-14, false",
        "NYSE, 2024-10-14, true", "GBLO, 2024-08-26, false", "EUTA, 2024-05-01, false", "EUTA, 2024-08-26, true",
        // As in QuantLib's United States calendars.
        "NYSE, 2012-10-29, false", "USGS, 2012-10-29, true", "USGS, 2004-06-11, false", "USGS, 1994-04-01, false",
        "USGS, 1996-04-05, true", "NYSE, 2027-06-18, false", "NYFD, 2027-06-18, true", "NYFD, 2026-06-19, false"
    })
    void marketsOpenAndCloseAsTheirPublishersAnnounced(String calendar, LocalDate day, boolean open) {
        assertThat(BusinessCalendar.of(calendar, List.of()).isBusinessDay(day)).isEqualTo(open);
    }

    @Test
    void countingSkipsWeekendsAndHolidays() {
        assertThat(SIFMA.lastBusinessDay(YearMonth.of(2024, 3))).isEqualTo("2024-03-28");
        assertThat(SIFMA.shift(parse("2024-03-28"), 1)).isEqualTo("2024-04-01");
        assertThat(SIFMA.shift(parse("2024-06-30"), -2)).isEqualTo("2024-06-27");
    }

    @Test
    void aUsersHolidaysCloseAndOpenDays() {
        BusinessCalendar amended = BusinessCalendar.of(
                "USGS",
                List.of(
                        new Holiday("USGS", parse("2024-03-28"), false),
                        new Holiday("USGS", parse("2024-03-29"), true),
                        new Holiday("NYSE", parse("2024-03-27"), false)));
        assertThat(amended.businessDays(parse("2024-03-27"), parse("2024-03-31")))
                .containsExactly(parse("2024-03-27"), parse("2024-03-29"));
    }

    @Test
    void aCalendarNamedInLowerCaseKeepsItsHolidaysBesideTheUsers() {
        BusinessCalendar lower = BusinessCalendar.of("usgs", List.of(new Holiday("USGS", parse("2024-07-03"), false)));
        assertThat(lower.shift(parse("2024-07-02"), 1)).isEqualTo("2024-07-05");
    }

    @Test
    void anUnknownCalendarIsRefusedUnlessItsHolidaysAreListed() {
        assertThatThrownBy(() -> BusinessCalendar.of("MARS", List.of()))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("MARS");
        assertThat(BusinessCalendar.of("MARS", List.of(new Holiday("MARS", parse("2024-03-27"), false)))
                        .shift(parse("2024-03-26"), 3))
                .isEqualTo("2024-04-01");
    }

    @ParameterizedTest
    @CsvSource({"USD, USGS", "GBP, GBLO", "EUR, EUTA", "KRW, KRW"})
    void aBondsCalendarFollowsItsCurrency(String currency, String calendar) {
        assertThat(BusinessCalendar.forCurrency(currency, List.of()).name()).isEqualTo(calendar);
    }
}
