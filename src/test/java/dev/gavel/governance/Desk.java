package dev.gavel.governance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import tools.jackson.databind.JsonNode;

/**
 * One small index taken through its rebalance of 31 March 2023, by the API alone. Bond A stays, B is downgraded and
 * leaves, and C is a new issue. Every step is safe to send again if its answer was lost.
 */
public final class Desk {
    public final String index;
    private final Supplier<String> url;
    private final Client analyst;
    private long proposal;

    public Desk(String index, Supplier<String> url, Client analyst) {
        this.index = index;
        this.url = url;
        this.analyst = analyst;
    }

    /** The first member takes the chair. */
    public static void formCommittee(Client administrator, String name, List<String> indices, List<String> members) {
        administrator
                .post(
                        "/api/v1/committees",
                        Map.of(
                                "name",
                                name,
                                "general",
                                indices.isEmpty(),
                                "indices",
                                indices,
                                "chair",
                                members.get(0),
                                "members",
                                members.stream()
                                        .map(member -> Map.of("account", member))
                                        .toList(),
                                "analysts",
                                List.of()))
                .expect(201);
    }

    public void defineIndex() {
        analyst()
                .upload("/api/v1/rules/indices", "file", Map.of(index + ".yaml", file("""
                code: @
                name: A small index
                methodology: fixed-income
                currency: USD
                calendar: USGS
                criteria: {issuers: [@], min_par: 250000000, rating: {best: AAA, worst: BBB-}}
                """)))
                .expect(201);
    }

    /** Returns the draft's path. */
    public String sendMarket() {
        Map<String, byte[]> files = Map.of(
                "bonds.csv", file("""
                id,name,issuer,currency,country,coupon_type,coupon,issue_date,maturity,amount
                @-A,Alder 2033,@,USD,US,zero,0,2020-03-27,2033-03-27,600000000
                @-B,Bříza <b>2030</b>,@,USD,US,zero,0,2020-03-27,2030-03-27,400000000
                @-C,Cedar 2028,@,USD,US,zero,0,2023-03-10,2028-03-27,400000000
                """),
                "ratings.csv",
                        file(
                                "date,id,agency,rating\n2020-03-27,@-A,sp,A\n2020-03-27,@-B,sp,BBB\n2023-03-15,@-B,sp,BB+\n2023-03-10,@-C,sp,AA\n"),
                "prices.csv", file("date,id,bid\n" + prices("2023-03-27") + prices("2023-03-31")),
                "members.csv",
                        file("index,id,entered,left,par\n@,@-A,2022-01-31,,600000000\n@,@-B,2022-01-31,,400000000\n"));
        return "/api/v1/imports/"
                + analyst()
                        .upload("/api/v1/imports", "file", files)
                        .expect(202)
                        .json()
                        .path("id")
                        .asLong();
    }

    /** Waits for the import's job, and returns the import. */
    public JsonNode settled(String draft) {
        return until(draft, found -> found.at("/job/state").asString("DONE").matches("DONE|FAILED"));
    }

    public void record(String draft) {
        JsonNode read = settled(draft);
        if (read.path("state").asString().equals("DRAFT")) {
            assertThat(read.at("/job/problems")).isEmpty();
            analyst()
                    .post(
                            draft + "/record",
                            Map.of("revision", read.path("revision").asInt()))
                    .expect(202);
        }
    }

    public void importMarket() {
        String draft = sendMarket();
        record(draft);
        assertThat(settled(draft).path("state").asString()).isEqualTo("RECORDED");
    }

    public void propose() {
        String link = finish(analyst().post("/api/v1/proposals", Map.of("index", index, "month", "2023-03")));
        proposal = Long.parseLong(link.replaceAll("\\D", ""));
    }

    /** Returns the motion's number. */
    public long submit() {
        return analyst()
                .post("/api/v1" + proposalPage() + "/submit")
                .expect(200)
                .json()
                .path("motionId")
                .asLong();
    }

    public Reply vote(Client member, long motion) {
        String hash = analyst()
                .get("/api/v1/motions/" + motion)
                .expect(200)
                .json()
                .at("/motion/contentHash")
                .asString();
        return member.post("/api/v1/motions/" + motion + "/vote", Map.of("choice", "FOR", "contentHash", hash));
    }

    public void announce() {
        analyst().post("/api/v1" + proposalPage() + "/announce").expect(200);
    }

    public String proposalPage() {
        return "/proposals/" + proposal;
    }

    /** Waits for the analyst's job, which must succeed, and returns its link. */
    public String finish(Reply accepted) {
        JsonNode job = until(
                "/api/v1/jobs/" + accepted.expect(202).json().path("id").asString(),
                found -> found.path("state").asString().matches("DONE|FAILED"));
        assertThat(job.path("problems")).isEmpty();
        return job.path("link").asString();
    }

    public JsonNode until(String path, Predicate<JsonNode> ready) {
        return await().atMost(ServiceProcess.PATIENCE)
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(50))
                .until(() -> analyst().get(path).expect(200).json(), ready);
    }

    public Client analyst() {
        return analyst.at(url.get());
    }

    private static String prices(String day) {
        return "X,@-A,100\nX,@-B,100\nX,@-C,100\n".replace("X", day);
    }

    private byte[] file(String text) {
        return text.replace("@", index).getBytes(UTF_8);
    }
}
