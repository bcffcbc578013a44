package dev.gavel.engine.rebalance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gavel.engine.intake.FileKind;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class WeightsTest {
    private static final String CAP_40 = "weighting: {issuer_cap: 0.4}";

    @Test
    void anExcessThatPushesAnotherIssuerOverIsSpreadAgain() {
        // 60, 30, 6, 4: A's excess lifts B to 45, and B's then leaves 20 to share 6 to 4.
        Proposal proposal =
                Markets.of("A1,A,45", "A2,A,15", "B,B,30", "C,C,6", "D,D,4").propose(CAP_40);

        assertThat(weights(proposal)).containsExactly(new double[] {0.3, 0.1, 0.4, 0.12, 0.08}, within(1e-12));
        assertThat(Markets.line(proposal, "C").holding().awf()).isCloseTo(2, within(1e-12));
        assertThat(proposal.cappedIssuers()).containsExactly("A", "B");
    }

    @Test
    void tooFewIssuersShareAlike() {
        Proposal proposal = Markets.of("A,A,90", "B,B,10").propose(CAP_40);

        assertThat(weights(proposal)).containsExactly(new double[] {0.5, 0.5}, within(1e-12));
        assertThat(proposal.warnings()).anyMatch(warning -> warning.contains("too few issuers"));
    }

    @Test
    void aFrozenMemberKeepsItsFactorAndUsesUpItsIssuersCap() {
        // A1 is 0.75 of 40 in 100, which leaves its issuer 10; B and C share the other 60.
        Proposal proposal = Markets.of("A1,A,40", "A2,A,30", "B,B,18", "C,C,12")
                .with(FileKind.MEMBERS, "index,id,entered,par,awf\nX,A1,2023-01-31,40,0.75\n")
                .with(FileKind.EVENTS, "id,type,announced,effective,detail\nA1,sanction,2024-03-01,2024-03-01,freeze\n")
                .propose(CAP_40);

        assertThat(weights(proposal)).containsExactly(new double[] {0.3, 0.1, 0.36, 0.24}, within(1e-12));
        assertThat(Markets.line(proposal, "A1").holding().awf()).isEqualTo(0.75);
    }

    @Test
    void withTooFewIssuersAFrozenWeightIsPartOfItsIssuersShare() {
        Proposal proposal = Markets.of("A1,A,20", "A2,A,70", "B,B,10")
                .with(FileKind.MEMBERS, "index,id,entered,par\nX,A1,2023-01-31,20\n")
                .with(FileKind.EVENTS, "id,type,announced,effective,detail\nA1,sanction,2024-03-01,2024-03-01,freeze\n")
                .propose(CAP_40);

        assertThat(weights(proposal)).containsExactly(new double[] {0.2, 0.3, 0.5}, within(1e-12));
    }

    @Property(tries = 40, seed = "3")
    void weightsSumToOneAndRespectTheCap(
            @ForAll long seed, @ForAll @IntRange(min = 10, max = 40) int issuers, @ForAll boolean equal) {
        Random random = new Random(seed);
        String[] bonds = IntStream.range(0, 80)
                .mapToObj(n -> "B%d,I%d,%d"
                        .formatted(
                                n, n < issuers ? n : random.nextInt(3), 1 + (long) Math.exp(random.nextDouble() * 20)))
                .toArray(String[]::new);

        Proposal proposal = Markets.of(bonds)
                .propose("weighting: {issuer_cap: 0.1, scheme: " + (equal ? "equal" : "market_value") + "}");

        assertThat(Arrays.stream(weights(proposal)).sum()).isCloseTo(1, within(1e-12));
        assertThat(proposal.lines().stream()
                        .collect(Collectors.groupingBy(
                                Line::issuer,
                                Collectors.summingDouble(line -> line.holding().weight())))
                        .values())
                .allMatch(weight -> weight > 0 && weight <= 0.1 + 1e-12);
    }

    private static double[] weights(Proposal proposal) {
        return proposal.lines().stream()
                .mapToDouble(line -> line.holding().weight())
                .toArray();
    }
}
