package dev.gavel.governance.proposals;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.governance.Client;
import dev.gavel.governance.platform.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class ReadingTest extends RebalanceTest {
    @Autowired
    private Overrides overrides;

    @BeforeEach
    void open() {
        openTheIndex();
    }

    @Test
    void untilItIsAnnouncedNoOutsiderFindsAProposalByAnyRoute() {
        ProposalVersion version = approved();
        Client outsider = as(account(Role.ANALYST, Role.AUTHOR, Role.CHAIR, Role.ADMINISTRATOR));
        List<String> both = Stream.of(
                        "", "/lines", "/versions", "/bond?bond=@-C", "/proposal.csv", "/lines.csv", "/lines.xlsx")
                .flatMap(path -> Stream.of(version.page() + path, "/api/v1" + version.page() + path))
                .map(this::named)
                .toList();
        List<String> paths = new ArrayList<>(both);
        paths.addAll(List.of(
                version.page() + "/figures", "/api/v1%s/difference?from=%d".formatted(version.page(), version.id())));

        paths.forEach(path -> outsider.get(path).expect(404));
        for (String list : List.of(
                "/proposals",
                "/proposals?index=@",
                "/api/v1/proposals?state=APPROVED",
                "/bonds/@-C",
                "/",
                "/motions")) {
            assertThat(outsider.get(named(list)).expect(200).text())
                    .as(list)
                    .doesNotContain(version.page() + "\"", version.page() + "/", version.determination());
        }
        outsider.post("/api/v1" + version.page() + "/announce", Map.of()).expect(404);
        outsider.post("/api/v1/proposals", Map.of("index", index, "month", "2023-03"))
                .expect(403);
        assertThat(as(account(Role.COMPLIANCE)).get(named("/bonds/@-C")).text()).contains(version.page() + "/bond");

        proposals.announce(analyst, version.id(), "");
        paths.forEach(path -> outsider.get(path).expect(200));
        assertThat(outsider.get(version.page()).text()).doesNotContain("Motion " + version.motionId(), "Comments");
    }

    @Test
    void whatIsComingStaysWithTheCommittee() {
        long override = await(overrides.propose(
                analyst,
                new OverrideForm(
                        index,
                        OverrideKind.KEEP,
                        named("@-B"),
                        "",
                        REBALANCE,
                        REBALANCE,
                        Ground.TURNOVER,
                        "A secret.")));
        Client outsider = as(account(Role.ANALYST, Role.MEMBER));

        for (String path : List.of("/watchlist?index=@", "/proposals/why?index=@&bond=@-C", "/overrides/" + override)) {
            for (String route : List.of(named(path), "/api/v1" + named(path))) {
                outsider.get(route).expect(404);
                as(committee.member(0)).get(route).expect(200);
            }
        }
        assertThat(outsider.get("/overrides").text()
                        + outsider.get("/api/v1/overrides").text())
                .doesNotContain(index);
    }

    @Test
    void linesAreSearchedFilteredSortedAndPagedOnTheServer() {
        String page = "/api/v1" + run("2023-03").page() + "/lines";

        assertThat(bonds(page + "?q=@&sort=-maturity")).isEqualTo("DABC");
        assertThat(bonds(page + "?q=@&sort=rating&size=3&page=2")).isEqualTo("B");
        assertThat(bonds(page + "?show=HELD&sort=weight")).isEqualTo("CA");
        assertThat(bonds(page + "?show=CHANGES&sort=change")).isEqualTo("BC");
        assertThat(bonds(page + "?q=CEDAR+@")).isEqualTo("C");
        assertThat(bonds(page + "?q=@&reason=AMOUNT")).isEqualTo("D");
        assertThat(bonds(page + "?cause=Fallen+angels")).isEqualTo("B");
        assertThat(as(analyst).get(page + "?sort=colour").expect(400).text()).contains("must be one of");
        assertThat(as(analyst).get(page + ".csv?show=DELETE").text().lines().skip(1))
                .singleElement()
                .asString()
                .contains("'=Birch");
    }

    @Test
    void aRunThatCannotBeMadeSaysWhy() {
        assertThat(as(analyst)
                        .post("/api/v1/proposals", Map.of("index", index, "month", "March"))
                        .expect(400)
                        .text())
                .contains("Month: write it as");
        assertThat(as(analyst)
                        .post("/api/v1/proposals", Map.of("index", "NONE", "month", "2023-03"))
                        .expect(400)
                        .text())
                .contains("no bond index");
        assertThat(as(analyst)
                        .post("/api/v1/proposals", Map.of("index", index, "month", "2023-03", "asOf", "2023-04-03"))
                        .expect(400)
                        .text())
                .contains("Preview as of");
    }

    private String bonds(String path) {
        return as(analyst)
                .get(named(path))
                .expect(200)
                .json()
                .path("items")
                .valueStream()
                .map(line -> line.path("id").asString().substring(index.length() + 1))
                .collect(Collectors.joining());
    }
}
