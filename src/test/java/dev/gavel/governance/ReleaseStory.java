package dev.gavel.governance;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gavel.engine.Sha256;
import dev.gavel.governance.platform.Role;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * Five weeks of 2023 that leave one of everything that Gavel stores, for {@link CompatibilityTest}. The bond index is
 * {@link Desk}'s: from 31 March its level is 0.6 of A's price and 0.4 of C's.
 */
final class ReleaseStory {
    static final String START = "2023-03-01T08:00";

    private static final String API = "/api/v1";

    private final StoryService service;
    private final Client administrator;
    private final Client analyst;
    private final Client author;
    private final Client chair;
    private final Client compliance;

    ReleaseStory(StoryService service) {
        this.service = service;
        administrator = service.hire(Role.ADMINISTRATOR);
        analyst = service.hire(Role.ANALYST);
        author = service.hire(Role.AUTHOR);
        chair = service.hire(Role.CHAIR);
        compliance = service.hire(Role.COMPLIANCE);
        service.hire(Role.MEMBER);
    }

    Client compliance() {
        return compliance;
    }

    void tell() {
        Desk.formCommittee(administrator, "Index Committee", List.of(), List.of("chair", "member"));
        post(administrator, "/subscribers", Map.of("address", "fund@example.com", "index", ""));
        Client.of(service.url()).withCookies().signIn("stranger", "a wrong password");
        futures();
        options();
        rebalance();
        String draft = consult();
        restate();
        amend(draft);
        hold();
        meet();
        complain();
        leaveWorkUnfinished();
    }

    /** A reweighting, an ordered roll, and a derived index that closes at zero, is restarted and is held. */
    private void futures() {
        service.at("2023-03-02T23:00");
        String settled = each("2023-03-01,%s,2023-12,10\n") + each("2023-03-02,%s,2023-12,11.5\n");
        service.load("futures.csv", "date,commodity,contract,price\n" + settled + """
                2023-03-02,B,2024-12,20
                2023-03-07,A,2023-12,13.5
                """);
        launch("FUTURES", "2023-03-01", """
                methodology: futures
                weighting: {scheme: capped, cap: component}
                roll: {first_day: 4, days: 1}
                commodities:
                """ + each("  - {code: %s, contracts: ZZZZZZZZZZZZ, cpw: 20}\n"));
        launch("INVERSE", "2023-03-01", """
                methodology: derived
                derived: {type: leveraged, underlying: FUTURES, factor: -10}
                """);
        publish("FUTURES", "2023-03-02");
        publish("INVERSE", "2023-03-02");
        post(analyst, "/indices/FUTURES/reweightings", Map.of("reason", "The monthly rebalance."));
        service.carryOpenMotions();
        post(
                analyst,
                "/indices/FUTURES/rolls",
                Map.of("commodity", "B", "contract", "2024-12", "date", "2023-03-07", "reason", "It is illiquid."));
        service.carryOpenMotions();
        service.at("2023-03-07T23:00");
        publish("FUTURES", "2023-03-07");
        publish("INVERSE", "2023-03-07");
    }

    /** The exchange closes on a roll day, and the committee orders a treatment. */
    private void options() {
        service.at("2023-03-16T23:00");
        service.load("holidays.csv", "calendar,date\nXOPT,2023-01-02\n");
        service.load("rates.csv", "date,name,rate\n2023-03-06,TBILL,4.7\n");
        service.load("series.csv", "date,name,level\n2023-03-15,ACME,100\n2023-03-16,ACME,102\n");
        service.load("option_prices.csv", """
                date,underlying,type,expiry,strike,end_of_day
                2023-03-15,ACME,call,2023-03-17,100,1
                2023-03-16,ACME,call,2023-03-17,100,1.9
                """);
        launch("OPTIONS", "2023-03-15", """
                methodology: options
                calendar: XOPT
                options:
                  underlying: ACME
                  rate: TBILL
                  legs: [{type: underlying, quantity: 1}, {type: call, quantity: -1}]
                """);
        publish("OPTIONS", "2023-03-16");
        service.at("2023-03-17T23:00");
        post(
                analyst,
                "/indices/OPTIONS/disruptions",
                Map.of("kind", "FULL_CLOSURE", "day", "2023-03-17", "reason", "A storm."));
        post(
                analyst,
                "/indices/OPTIONS/treatments",
                Map.of("date", "2023-03-17", "treatment", "previous_close", "reason", "No prices exist."));
        service.carryOpenMotions();
        publish("OPTIONS", "2023-03-17");
    }

    private void rebalance() {
        service.at("2023-04-01T08:00");
        Desk desk = new Desk("SMALL", service::url, analyst);
        desk.defineIndex();
        desk.importMarket();
        desk.propose();
        desk.submit();
        post(
                analyst,
                "/comments",
                Map.of("index", "SMALL", "topic", "proposal/2023-03-31", "comment", "The downgrade is confirmed."));
        service.carryOpenMotions();
        desk.announce();
        post(
                analyst,
                "/overrides",
                Map.of(
                        "index", "SMALL",
                        "kind", "BLOCK",
                        "subject", "SMALL-B",
                        "from", "2023-04-03",
                        "until", "2023-04-28",
                        "ground", "OTHER_CIRCUMSTANCE",
                        "rationale", "Its rating is in dispute."));
        post(
                analyst,
                "/indices/SMALL/disruptions",
                Map.of("kind", "DELAY", "day", "2023-04-03", "time", "22:15", "reason", "Prices are late."));
        service.carryOpenMotions();
    }

    /** Returns the draft's path. */
    private String consult() {
        String draft = startDraft("Raise the minimum par");
        edit(draft, "indices/SMALL.yaml", "250000000", "450000000");
        post(author, draft + "/impact", Map.of());
        post(author, draft + "/backtest", Map.of("index", "SMALL", "rebalances", 1));
        post(author, draft + "/consultations", Map.of("closes", "2023-04-04", "reason", "It is urgent."));
        JsonNode response = post(author, draft + "/responses", Map.of("respondent", "A fund", "response", "Yes."));
        post(author, draft + "/responses/" + response.path("id") + "/review", Map.of("conclusion", "We go ahead."));
        return draft;
    }

    /** 4 April goes out at 101.2, and is restated to 100.9. */
    private void restate() {
        close("2023-04-03", 101, 100);
        close("2023-04-04", 102, 100);
        service.at("2023-04-05T09:00");
        prices("2023-04-04", 101.5, 100);
        JsonNode incident = service.done(analyst.get(API + "/incidents")).at("/items/0");
        String page = "/incidents/" + incident.path("id");
        post(analyst, page + "/cause", Map.of("cause", "DATA_PROVIDER", "note", "A late evaluation."));
        post(
                analyst,
                page + "/decision",
                Map.of("restate", true, "refer", true, "reason", "It is material.", "impact", incident.path("impact")));
        service.carryOpenMotions();
    }

    private void amend(String draft) {
        post(author, draft + "/submit", Map.of());
        service.carryOpenMotions();
    }

    /** An indicative level; then C falls by a fifth and is held, and the other indices stop for want of prices. */
    private void hold() {
        service.at("2023-04-05T15:00");
        post(analyst, "/intraday/prices", Map.of("prices", List.of(Map.of("id", "SMALL-A", "price", 103))));
        service.runRoutine("intraday-levels");
        service.at("2023-04-05T22:30");
        prices("2023-04-05", 101.5, 80);
        service.runRoutine("daily-publication");
    }

    private void meet() {
        service.at("2023-04-06T10:00");
        JsonNode called = post(
                chair,
                "/meetings?committee=1",
                Map.of("title", "Monthly meeting", "startsAt", "2023-04-06T09:30", "items", List.of("Registers")));
        String meeting = "/meetings/" + called.path("id");
        enter("exclusions", Map.of("bonds", "SMALL-B", "offering", "retail", "effective", "2023-04-06"));
        enter("sectors", Map.of("bonds", "SMALL-B", "sub_sector", "Life Insurance", "effective", "2023-04-06"));
        enter(
                "sanctions",
                Map.of(
                        "scope", "bond",
                        "subject", "SMALL-B",
                        "treatment", "block",
                        "authority", "A fictional programme",
                        "effective", "2023-04-06"));
        enter(
                "seniority",
                Map.of(
                        "bonds", "SMALL-B",
                        "tier", "Other subordinated",
                        "deferrable", "no",
                        "issued", "2020-03-27",
                        "maturity", "2030-03-27",
                        "effective", "2023-04-06"));
        enter(
                "bond-types",
                Map.of(
                        "index", "SMALL",
                        "type", "Toggle",
                        "features", "It may pay in kind.",
                        "bonds", "SMALL-B",
                        "ruling", "ineligible",
                        "effective", "2023-04-06"));
        enter("reviews", Map.of("indices", "SMALL", "held", "2023-04-06", "outcome", "no change needed"));
        enter("terminations", Map.of("index", "OPTIONS", "ground", "Declining use", "last_day", "2023-12-29"));
        service.carryOpenMotions();
        service.done(chair.put(
                API + meeting + "/attendance",
                Map.of("present", List.of("chair", "member"), "guests", "analyst", "notes", "All agreed.")));
        post(chair, meeting + "/close", Map.of());
    }

    private void complain() {
        JsonNode recorded = post(
                compliance,
                "/complaints",
                Map.of("complainant", "A fund", "index", "SMALL", "summary", "The restatement came late."));
        String complaint = "/complaints/" + recorded.path("id");
        post(compliance, complaint + "/assign", Map.of("handler", "author"));
        post(author, complaint + "/answer", Map.of("finding", "NOT_UPHELD", "response", "It came the next morning."));
    }

    /** A draft of the rules, a draft import, an open motion, and the job that is to publish 6 April at 101.2. */
    private void leaveWorkUnfinished() {
        service.at("2023-04-06T22:30");
        prices("2023-04-06", 102, 100);
        edit(startDraft("Rename the index"), "indices/FUTURES.yaml", "code: FUTURES", "code: FUTURES\nname: Five");
        enter("notices", Map.of("title", "A new column", "text", "Files gain a column.", "effective", "2023-06-01"));

        byte[] vendors = "Ref;Price Date;Bid Price\nSMALL-B;06-Apr-23;99,5\nSMALL-C;06-Apr-23;\n".getBytes(UTF_8);
        JsonNode sent = service.done(analyst.upload(API + "/imports?kind=prices", "file", Map.of("run.csv", vendors)));
        JsonNode file = sent.at("/files/0/id");
        Map<String, ?> mapping = Map.of(
                "headers", Map.of("id", "Ref"),
                "constants", Map.of(),
                "scales", Map.of(),
                "settings", Map.of());
        service.done(analyst.put(
                API + "/imports/" + sent.path("id") + "/files/" + file, Map.of("kind", "prices", "mapping", mapping)));
        post(analyst, "/sources", Map.of("name", "Evening run", "importId", sent.path("id"), "fileId", file));

        service.stopJobs();
        analyst.post(API + "/indices/SMALL/publish", Map.of("through", "2023-04-06"))
                .expect(202);
    }

    private String startDraft(String title) {
        Map<String, String> description =
                Map.of("title", title, "rationale", "Funds have asked for it.", "effective", "2023-06-01");
        return "/drafts/" + post(author, "/drafts", description).path("id");
    }

    private void edit(String draft, String file, String from, String to) {
        Reply old = author.get(API + draft + "/download?path=" + file).expect(200);
        service.done(author.put(
                API + draft + "/text?path=" + file + "&seen=" + Sha256.of(old.bytes()),
                Map.of("text", old.text().replace(from, to))));
    }

    private void enter(String register, Map<String, String> answers) {
        Map<String, String> all = new HashMap<>(answers);
        all.put("rationale", "As the papers show.");
        post(analyst, "/registers/" + register, all);
    }

    private void launch(String code, String baseDate, String yaml) {
        byte[] definition = ("code: " + code + "\n" + yaml).getBytes(UTF_8);
        service.done(analyst.upload(API + "/rules/indices", "file", Map.of(code + ".yaml", definition)));
        post(analyst, "/indices/" + code + "/launch", Map.of("baseDate", baseDate));
    }

    private void close(String day, double bidOfA, double bidOfC) {
        service.at(day + "T22:30");
        prices(day, bidOfA, bidOfC);
        publish("SMALL", day);
    }

    private void prices(String day, double bidOfA, double bidOfC) {
        service.load("prices.csv", "date,id,bid\n%s,SMALL-A,%s\n%1$s,SMALL-C,%s\n".formatted(day, bidOfA, bidOfC));
    }

    private void publish(String index, String through) {
        post(analyst, "/indices/" + index + "/publish", Map.of("through", through, "mode", "EVERY_DAY"));
    }

    private JsonNode post(Client client, String path, Map<String, ?> body) {
        return service.done(client.post(API + path, body));
    }

    private static String each(String line) {
        return Stream.of("A", "B", "C", "D", "E").map(line::formatted).collect(Collectors.joining());
    }
}
