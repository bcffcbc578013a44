package dev.gavel.governance.platform.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FormatsTest {
    private final Formats fmt = new Formats(Clock.system(ZoneId.of("America/New_York")));

    @Test
    void numbersAreGroupedRoundedAndNeverMinusZero() {
        assertThat(List.of(
                        fmt.number(1234567.5),
                        fmt.number(-0.001, 2),
                        fmt.signed(0.125, 2),
                        fmt.signed(-3, 0),
                        fmt.percent(0.0125)))
                .containsExactly("1,234,568", "0.00", "+0.13", "−3", "1.25%");
    }

    @Test
    void amountsMoveUpAUnitWhenTheyRoundToAThousand() {
        assertThat(Stream.of(999_999L, 750_000_000L, 999_999_999L, 1_250_000_000L)
                        .map(fmt::compact))
                .containsExactly("999,999", "750 m", "1 bn", "1.25 bn");
    }

    @Test
    void whatIsUnknownIsADashAndNotZero() {
        assertThat(List.of(fmt.number(null), fmt.percent(Double.NaN), fmt.date(null), fmt.label(null)))
                .containsOnly("–");
    }

    @Test
    void momentsAreInTheServicesZone() {
        assertThat(fmt.moment(Instant.parse("2024-03-01T02:30:00Z"))).isEqualTo("29 Feb 2024, 21:30 EST");
        assertThat(fmt.date(LocalDate.of(2024, 3, 1))).isEqualTo("1 Mar 2024");
    }

    @Test
    void aUsersFileNameCannotLeaveItsFolderOrItsHeader() {
        assertThat(Stream.of("../../etc/passwd.csv", "a\"\r\nSet-Cookie: b.csv", "Société.xlsx", "価格.csv", "..")
                        .map(Download::safeName))
                .containsExactly("etc-passwd.csv", "a-Set-Cookie-b.csv", "Societe.xlsx", "download.csv", "download.");
    }
}
