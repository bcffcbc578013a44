package dev.gavel.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.governance.Client;
import dev.gavel.governance.GavelService;
import dev.gavel.governance.accounts.Accounts;
import dev.gavel.governance.accounts.Profile;
import dev.gavel.governance.accounts.Tokens;
import dev.gavel.governance.authoring.NewIndices;
import dev.gavel.governance.committee.Charter;
import dev.gavel.governance.committee.Charters;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Home;
import dev.gavel.governance.platform.Role;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;

/**
 * Runs {@link ImportBenchmark}, starts the service again so that nothing is cached, and times a proposal that holds nearly
 * every bond: its run, its pages under 20 users at once, its approval and its announcement.
 *
 * <p>Arguments: BONDS [HOME], with 2,000 bonds or more. A home that is named is kept, and one that exists is used without a new import.
 */
public final class ProposalBenchmark {
    private static final List<String> SETTINGS = List.of("--server.port=0", "--gavel.jobs.recurring=false");
    private static final String PASSWORD = "a long enough password";
    private static final int PAUSE_MILLIS = 500;

    private final ConfigurableApplicationContext service;
    private final String index = "ALL-" + Instant.now().getEpochSecond();
    private final Client analyst;
    private final List<Client> members;

    private ProposalBenchmark(ConfigurableApplicationContext service) {
        this.service = service;
        analyst = account("analyst", Role.ANALYST);
        members = List.of(account("chair", Role.CHAIR), account("member", Role.MEMBER));
        service.getBean(NewIndices.class)
                .add(
                        Actor.SYSTEM,
                        "code: %s\nname: All bonds\nmethodology: fixed-income\ncurrency: USD\ncalendar: USGS\n"
                                .formatted(index));
        service.getBean(Charters.class)
                .form(
                        Actor.SYSTEM,
                        new Charter(
                                index,
                                false,
                                List.of(index),
                                name("chair"),
                                List.of(Charter.Seat.of(name("member"))),
                                List.of()));
    }

    public static void main(String[] args) throws Exception {
        Path scratch = Files.createTempDirectory("gavel-benchmark");
        Path home = args.length > 1 ? Path.of(args[1]) : scratch.resolve("home");
        try {
            if (!Files.exists(home)) {
                ImportBenchmark.main(new String[] {args[0], home.toString()});
            }
            try (var service = GavelService.start(new Home(home), SETTINGS)) {
                var benchmark = new ProposalBenchmark(service);
                String page = benchmark.run();
                benchmark.browse(page);
                benchmark.decide(page);
            }
        } finally {
            FileSystemUtils.deleteRecursively(scratch);
        }
    }

    private String run() throws InterruptedException {
        Crowd.millis(analyst, "/proposals");
        long start = System.nanoTime();
        JsonNode job = analyst.post("/api/v1/proposals", Map.of("index", index, "month", "2024-05"))
                .expect(202)
                .json();
        List<Long> meanwhile = new ArrayList<>();
        for (String step = ""; !job.get("state").asString().equals("DONE"); Thread.sleep(PAUSE_MILLIS)) {
            job = analyst.get("/api/v1/jobs/" + job.get("id").asString())
                    .expect(200)
                    .json();
            assertThat(job.get("problems")).isEmpty();
            if (!job.get("step").asString().equals(step)) {
                step = job.get("step").asString();
                say(start, step.isEmpty() ? "The proposal is stored" : step);
            }
            meanwhile.add(Crowd.millis(analyst, "/proposals"));
        }
        Collections.sort(meanwhile);
        System.out.printf(
                "/proposals, meanwhile: median %d ms, slowest %d ms%n",
                meanwhile.get(meanwhile.size() / 2), Collections.max(meanwhile));
        String page = job.get("link").asString();
        System.out.println(analyst.get("/api/v1" + page).json().at("/summary/counts"));
        return page;
    }

    private void browse(String page) throws InterruptedException, ExecutionException {
        JsonNode lines = analyst.get("/api/v1" + page + "/lines?size=1000").json();
        List<JsonNode> bonds = lines.get("items").valueStream().toList();
        int pages = lines.get("total").asInt() / 50;
        Supplier<JsonNode> anyBond = () -> bonds.get(ThreadLocalRandom.current().nextInt(bonds.size()));
        Supplier<String> anyPage =
                () -> "&page=" + (1 + ThreadLocalRandom.current().nextInt(pages));
        var crowd = new Crowd(() -> {
            Client browser = stranger().withCookies();
            browser.signIn(name("member"), PASSWORD).expect(302);
            return browser;
        });
        for (String path : List.of(
                "", "/figures", "/versions", "/lines?show=EXCLUDE&reason=DEFAULT", "/lines?q=power&sort=-par")) {
            crowd.add(page + path);
        }
        for (String sort : List.of("-weight", "name", "maturity")) {
            crowd.add("any page by " + sort, () -> page + "/lines?sort=" + sort + anyPage.get());
        }
        crowd.add(
                "a search for any of 1,000 ids",
                () -> page + "/lines?q=" + anyBond.get().get("id").asString());
        crowd.add(
                "the trace of any of 1,000 bonds",
                () -> page + "/bond?bond=" + anyBond.get().get("id").asString());
        crowd.time();
    }

    private void decide(String page) {
        JsonNode version =
                analyst.post("/api/v1" + page + "/submit", Map.of()).expect(200).json();
        long start = System.nanoTime();
        for (Client member : members) {
            member.post(
                            "/api/v1/motions/" + version.get("motionId").asLong() + "/vote",
                            Map.of(
                                    "choice",
                                    "FOR",
                                    "contentHash",
                                    version.get("determination").asString()))
                    .expect(200);
        }
        say(start, "Two votes approve it");
        start = System.nanoTime();
        analyst.post("/api/v1" + page + "/announce", Map.of()).expect(200);
        say(start, "It is announced, with its pro-forma file");
    }

    private Client account(String title, Role role) {
        Actor actor = service.getBean(Accounts.class)
                .create(Actor.SYSTEM, name(title), new Profile(title, null, Set.of(role), true), PASSWORD)
                .actor();
        return stranger()
                .withToken(service.getBean(Tokens.class)
                        .issue(actor, "Benchmark", null)
                        .secret());
    }

    private Client stranger() {
        return Client.of("http://127.0.0.1:" + service.getEnvironment().getProperty("local.server.port"));
    }

    private String name(String title) {
        return title + "-" + index.toLowerCase(Locale.ROOT);
    }

    private static void say(long since, String what) {
        System.out.printf(Locale.ROOT, "%6.1f s  %s%n", (System.nanoTime() - since) / 1e9, what);
    }
}
