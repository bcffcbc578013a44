package dev.gavel.governance.strategies;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.governance.BrowserTest;
import dev.gavel.governance.authoring.NewIndices;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.committee.CommitteeFixture;
import dev.gavel.governance.committee.Motion;
import dev.gavel.governance.committee.Motions;
import dev.gavel.governance.committee.TestCommittee;
import dev.gavel.governance.imports.Imports;
import dev.gavel.governance.imports.Upload;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.publishing.Editions;
import dev.gavel.governance.publishing.HeldValue;
import dev.gavel.governance.publishing.Holds;
import dev.gavel.governance.publishing.IntradayLevels;
import dev.gavel.governance.publishing.IntradayPrices;
import dev.gavel.governance.publishing.Launches;
import dev.gavel.governance.publishing.Publisher;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.beans.factory.annotation.Autowired;

/** One fresh index on a calendar of its own, in 2024. In a file or a definition, {@code #} stands for the index's code. */
abstract class StrategyFixture extends BrowserTest {
    @Autowired
    CommitteeFixture committees;

    @Autowired
    Imports imports;

    @Autowired
    NewIndices indices;

    @Autowired
    Launches launches;

    @Autowired
    Publisher publisher;

    @Autowired
    Editions editions;

    @Autowired
    Motions motions;

    @Autowired
    private Holds holds;

    @Autowired
    private IntradayLevels levels;

    @Autowired
    private Rulebooks rules;

    String code;
    TestCommittee committee;

    @BeforeEach
    void anIndexAndItsCommittee() {
        code = unique("STRAT");
        committee = committees.governing(code, code + "-X2");
        today("2024-01-01");
        load("holidays.csv", "calendar,date\n#,2024-01-01\n");
    }

    void today(String day) {
        clock.moveTo(Instant.parse(day + "T23:00:00Z"));
    }

    void load(String name, String text) {
        imports.load(
                committee.analyst(),
                List.of(Upload.of(name, text.replace("#", code).getBytes(UTF_8))));
    }

    void launch(String yaml, String baseDate) {
        IndexDefinition index = indices.add(committee.analyst(), ("calendar: #\n" + yaml).replace("#", code));
        launches.launch(committee.analyst(), index.code(), LocalDate.parse(baseDate));
    }

    /** Publishes that evening, and gives the level. */
    double publish(String index, String day) {
        today(day);
        assertThat(publisher
                        .publish(committee.analyst(), index, LocalDate.parse(day))
                        .waiting())
                .isNull();
        return editions.last(index).orElseThrow().headline();
    }

    /** Posts a price a minute after the day's last, and gives the indicative level. */
    double tick(String day, IntradayPrices.Kind kind, String id, double price) {
        LocalDate today = LocalDate.parse(day);
        int earlier = levels.on(code, today).size();
        clock.moveTo(Instant.parse(day + "T15:00:00Z").plusSeconds(60L * earlier));
        as(committee.analyst())
                .post(
                        "/api/v1/intraday/prices",
                        Map.of("prices", List.of(Map.of("kind", kind, "id", id.replace("#", code), "price", price))))
                .expect(202);
        levels.tick(rules.index(code), List.of(), today);
        return levels.on(code, today).get(earlier).level().headline();
    }

    HeldValue lastHold() {
        return holds.search(code, false, Paging.FIRST).items().get(0);
    }

    void confirm(HeldValue hold) {
        publisher.confirm(committee.analyst(), hold.id(), hold.suspect(), "The exchange confirms it.");
    }

    Motion move(String what, Map<String, ?> body) {
        return motions.byId(as(committee.analyst())
                .post(api(what), body)
                .expect(200)
                .json()
                .get("id")
                .asLong());
    }

    String api(String path) {
        return "/api/v1/indices/" + code + "/" + path;
    }

    String announcements() {
        return as(committee.analyst())
                .get("/api/v1/announcements?index=" + code)
                .expect(200)
                .text();
    }
}
