package dev.gavel.governance.proposals.lines;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.engine.rebalance.Action;
import dev.gavel.governance.ServiceTest;
import dev.gavel.governance.platform.Paging;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

/** Holds the catalogue that is read back from the table, as after a restart, equal to a plain filter and sort. */
class LinesTest extends ServiceTest {
    private static final long PROPOSAL = -1;
    private static final List<String> NAMES =
            List.of("Tab\there", "Back\\slash \\N", "Line\nbreak", "Ünïcode 債券", "", "100%_");

    @Autowired
    private LineTable table;

    @Test
    void everyFilterAndSortAgreesWithAPlainOneOverAwkwardText() {
        Random random = new Random(7);
        List<StoredLine> all =
                IntStream.range(0, 300).mapToObj(n -> line(n, random)).toList();
        tampering(() -> {
            table.insert(PROPOSAL, all);
            Lines lines = new Lines(table);

            assertThat(lines.page(PROPOSAL, LineFilter.of(LineFilter.Show.ALL), new Paging(1, 1000))
                            .items())
                    .isEqualTo(all);
            for (LineFilter.Show show : LineFilter.Show.values()) {
                for (String word : List.of("", "債券", "\\N", "%_", "b01", "b299", "ünïcode", "absent")) {
                    List<StoredLine> expected = all.stream()
                            .filter(line -> show.admits(line.action()))
                            .filter(line -> (line.name() + " " + line.id())
                                    .toLowerCase(Locale.ROOT)
                                    .contains(word.toLowerCase(Locale.ROOT)))
                            .sorted(Comparator.comparing(StoredLine::weight).reversed())
                            .toList();
                    Paging second = new Paging(2, 4);
                    assertThat(lines.page(
                                    PROPOSAL, new LineFilter(show, word, null, null, null, null, "-weight"), second))
                            .as("%s with %s", show, word)
                            .isEqualTo(second.slice(expected));
                }
            }
        });
    }

    private static StoredLine line(int n, Random random) {
        Action action = Action.values()[random.nextInt(Action.values().length)];
        return new StoredLine(
                "B%03d".formatted(n),
                NAMES.get(random.nextInt(NAMES.size())),
                "ISSUER",
                "",
                "US",
                LocalDate.of(2030, 1, 1).plusDays(n),
                action,
                action,
                "",
                "It\r\nis so.",
                "A",
                null,
                BigDecimal.valueOf(random.nextInt(1_000_000), 2),
                1e-7,
                null,
                1e15,
                0,
                random.nextDouble(),
                1.0,
                "",
                "",
                "",
                "");
    }
}
