package dev.gavel.engine.intake.spelling;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.YearMonth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1,234,567.89  | POINT | 1234567.89
            1.234.567,89  | COMMA | 1234567.89
            1 234 567,89  | COMMA | 1234567.89
            1\u202F234,5  | COMMA | 1234.5
            1'234'567.5   | POINT | 1234567.5
            12,34,567     | POINT | 1234567
            (1,250.5)     | POINT | -1250.5
            1250,5-       | COMMA | -1250.5
            −0.125        | POINT | -0.125
            ▲0.1          | POINT | -0.1
            １２３．５     | POINT | 123.5
            -$1,000       | POINT | -1000
            1.000,00 €    | COMMA | 1000
            1.5E+09       | POINT | 1500000000
            4 7/8         | POINT | 4.875
            4⅞%           | POINT | 4.875
            .5            | POINT | 0.5
            """)
    void aNumberIsReadInAnyUsualSpelling(String text, DecimalMark mark, BigDecimal expected) {
        assertThat(Numbers.quantity(text, mark).value()).isEqualByComparingTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,23", "1,2345", "0,123", "1.2.3", "12 34", "1e999", "--5", "5-5", "1/0", "3/2", "NaN", "0x10", "5d",
                "", "-", "()"
            })
    void textThatOnlyResemblesANumberIsRefused(String text) {
        assertThat(Numbers.quantity(text, DecimalMark.POINT)).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            99-16     | 99.5
            99-16+    | 99.515625
            101-082   | 101.2578125
            100'31    | 100.96875
            99-16 1/4 | 99.5078125
            99-16¾    | 99.5234375
            99-32     |
            99-168    |
            """)
    void aPriceInThirtySecondsIsExact(String text, BigDecimal expected) {
        assertThat(Numbers.thirtySeconds(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-03-05",
                "2024/3/5",
                "20240305",
                "05.03.2024",
                "5/3/24",
                "05032024",
                "5-Mar-24",
                "05MAR2024",
                "Mar 5, 2024",
                "Tuesday, March 5th, 2024",
                "5. März 2024",
                "05. Mrz 24",
                "5 mars 2024",
                "5 de marzo de 2024",
                "2024年3月5日",
                "令和6年3月5日",
                "R6.3.5",
                "45356",
                "45356.75",
                "2024-03-05T23:30:00-05:00",
                "2024-03-05 00:00:00.000",
                "5/3/2024 12:00:00 AM"
            })
    void aDateIsReadInAnyUsualSpelling(String text) {
        assertThat(Dates.parse(text, DateOrder.DMY, false)).isEqualTo("2024-03-05");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2023-02-29",
                "31/04/2024",
                "Mar 2024",
                "2030",
                "5/3/202",
                "1-2-3-4",
                "0024-03-05",
                "5 Foo 2024",
                "",
                "5/3"
            })
    void anImpossibleOrIncompleteDateIsRefused(String text) {
        assertThat(Dates.parse(text, DateOrder.DMY, false)).isNull();
    }

    @Test
    void aTwoDigitMaturityLiesAheadAndAnIssueDateMayLieBehind() {
        assertThat(Dates.parse("1-Feb-46", DateOrder.DMY, true)).isEqualTo("2046-02-01");
        assertThat(Dates.parse("1-Feb-97", DateOrder.DMY, true)).isEqualTo("2097-02-01");
        assertThat(Dates.parse("1-Feb-97", DateOrder.DMY, false)).isEqualTo("1997-02-01");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2024-03", "202403", "Mar-24", "March 2024", "03/2024", "H24", "CLH2024", "2024-03-01"})
    void aContractMonthIsReadInAnyUsualSpelling(String text) {
        assertThat(Dates.month(text, DateOrder.DMY)).isEqualTo(YearMonth.of(2024, 3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sp     | BBB- *-          | BBB-
            sp     | BBB /*-          | BBB
            sp     | BBB *+           | BBB
            sp     | AA+u             | AA+
            sp     | AAA (sf)         | AAA
            sp     | BBB–             | BBB-
            sp     | A/Watch Neg      | A
            sp     | AA-/A-1+         | AA-
            sp     | A-1+             | A-1+
            sp     | A1               |
            sp     | BBBB             |
            sp     | BBB+/BB          |
            moodys | (P)Baa2          | Baa2
            moodys | Baa3u            | Baa3
            moodys | BAA1             | Baa1
            moodys | #Aaa             | Aaa
            moodys | Ba1e *-          | Ba1
            moodys | VMIG1            | VMIG 1
            moodys | Baa4             |
            fitch  | WD               | NR
            fitch  | BB+(EXP)         | BB+
            fitch  | F1+u             | F1+
            fitch  | AAA(mex)         |
            dbrs   | AA (low)         | AA-
            hr     | HR AA+           | HR AA+
            """)
    void aRatingLosesItsMarksAndNothingElse(String agency, String text, String expected) {
        assertThat(Ratings.symbol(agency, text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "RTG_SP,sp",
        "S&P (P),sp",
        "Moody's Rating,moodys",
        "RTG_MOODY,moodys",
        "Fitch LT,fitch",
        "S&P Outlook,",
        "Spread,"
    })
    void anAgencyIsKnownByItsUsualHeaders(String header, String agency) {
        assertThat(Ratings.majorAgency(header)).isEqualTo(agency);
    }

    @ParameterizedTest
    @CsvSource({
        "us,US",
        "UK,GB",
        "DEU,DE",
        "Korea (South),KR",
        "The Netherlands,NL",
        "Trinidad and Tobago,TT",
        "Österreich,AT",
        "Atlantis,"
    })
    void aCountryIsKnownByCodeOrName(String text, String code) {
        assertThat(CountryCodes.ISO.country(text)).isEqualTo(code);
    }

    /** Apple's shares: US0378331005, 037833100 and 2046251. BAE Systems' SEDOL is 0263494. */
    @ParameterizedTest
    @CsvSource({
        "ISIN,us 0378331005,US0378331005",
        "ISIN,US0378331006,",
        "CUSIP,37833100,037833100",
        "CUSIP,37833101,",
        "SEDOL,263494,0263494"
    })
    void anIdentifierIsRestoredOnlyWhereItsCheckDigitAgrees(Identifier kind, String text, String expected) {
        assertThat(kind.repair(text)).isEqualTo(expected);
    }
}
