package dev.gavel.benchmark;

import dev.gavel.engine.demo.FictionalMarket;
import dev.gavel.governance.Client;
import dev.gavel.governance.GavelService;
import dev.gavel.governance.accounts.Accounts;
import dev.gavel.governance.accounts.Profile;
import dev.gavel.governance.accounts.Tokens;
import dev.gavel.governance.imports.Choices;
import dev.gavel.governance.imports.Import;
import dev.gavel.governance.imports.Imports;
import dev.gavel.governance.imports.Upload;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Home;
import dev.gavel.governance.platform.Role;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;

/**
 * Times the import of a fictional market into an empty service on its durable embedded PostgreSQL, the pages that are
 * fetched meanwhile, and then searches. The files are handed over in the process, so no network time counts.
 *
 * <p>Arguments: BONDS [HOME]. A home that is named is kept, with the market in it. With {@code -Dagain=true} a
 * second market follows, in which most of the same ids have other terms, ratings and prices.
 */
public final class ImportBenchmark {
    private static final int PAUSE_MILLIS = 500;
    private static final int REPEATS = 10;

    private final Imports imports;
    private final JdbcClient jdbc;
    private final Actor analyst;
    private final Client client;
    private final List<Double> pagesMeanwhile = new ArrayList<>();
    private long started;

    private ImportBenchmark(ConfigurableApplicationContext service) {
        imports = service.getBean(Imports.class);
        jdbc = service.getBean(JdbcClient.class);
        analyst = service.getBean(Accounts.class)
                .create(Actor.SYSTEM, "analyst", new Profile("Analyst", null, Set.of(Role.ANALYST), true), null)
                .actor();
        client = Client.of("http://127.0.0.1:" + service.getEnvironment().getProperty("local.server.port"))
                .withToken(service.getBean(Tokens.class)
                        .issue(analyst, "Benchmark", null)
                        .secret());
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        Path scratch = Files.createTempDirectory("gavel-benchmark");
        Home home = new Home(args.length > 1 ? Path.of(args[1]) : scratch.resolve("home")).create();
        FictionalMarket.writeSnapshot(scratch.resolve("data"), MarketSnapshot.TODAY, Integer.parseInt(args[0]), 1);
        try (var service = GavelService.start(home, List.of("--server.port=0", "--gavel.jobs.recurring=false"))) {
            var benchmark = new ImportBenchmark(service);
            benchmark.importFolder(scratch.resolve("data"));
            benchmark.search();
            if (Boolean.getBoolean("again")) {
                FictionalMarket.writeSnapshot(
                        scratch.resolve("data"), MarketSnapshot.TODAY, Integer.parseInt(args[0]), 2);
                benchmark.importFolder(scratch.resolve("data"));
            }
        } finally {
            FileSystemUtils.deleteRecursively(scratch);
        }
    }

    private void importFolder(Path folder) throws InterruptedException {
        client.get("/imports").expect(200);
        pagesMeanwhile.clear();
        ProcessHandle java = ProcessHandle.current();
        double javaBefore = cpu(java);
        double databaseBefore = databaseCpu();
        started = System.nanoTime();
        Import sent = imports.send(analyst, Upload.allAt(folder), Choices.NONE);
        follow(sent);
        follow(imports.record(analyst, sent.id(), sent.revision(), false, ""));
        Import recorded = imports.get(analyst, sent.id());
        say("%6.1f s  %s: %,d rows", seconds(started), recorded.state(), recorded.rows());
        say("Processor time, Java: %.0f s; PostgreSQL: %.0f s", cpu(java) - javaBefore, databaseCpu() - databaseBefore);
        report("/imports, meanwhile", pagesMeanwhile);
    }

    private void follow(Import working) throws InterruptedException {
        String step = "";
        while (true) {
            JsonNode job =
                    client.get("/api/v1/jobs/" + working.job().id()).expect(200).json();
            if (!job.get("problems").isEmpty()) {
                throw new IllegalStateException(job.toString());
            } else if (job.get("state").asString().equals("DONE")) {
                return;
            } else if (!job.get("step").asString().equals(step)) {
                step = job.get("step").asString();
                say("%6.1f s  %3d%% %s", seconds(started), job.get("percent").asInt(), step);
            }
            pagesMeanwhile.add(time("/imports"));
            Thread.sleep(PAUSE_MILLIS);
        }
    }

    private void search() {
        String id = client.get("/api/v1/bonds?page=40").json().at("/items/0/id").asString();
        for (String page : List.of(
                "/bonds",
                "/bonds?q=" + id,
                "/bonds?q=larkfell+power",
                "/bonds?q=usd",
                "/bonds?sort=amount",
                "/bonds/" + id)) {
            List<Double> times = new ArrayList<>();
            while (times.size() < REPEATS) {
                times.add(time(page));
            }
            report(page, times);
        }
    }

    /** Unlike the time on the clock, this hardly depends on what else the machine is doing. */
    private double databaseCpu() {
        return jdbc.sql("select pid from pg_stat_activity").query(Long.class).list().stream()
                .flatMap(pid -> ProcessHandle.of(pid).stream())
                .mapToDouble(ImportBenchmark::cpu)
                .sum();
    }

    private static double cpu(ProcessHandle process) {
        return process.info()
                .totalCpuDuration()
                .map(time -> time.toMillis() / 1e3)
                .orElse(0.0);
    }

    private double time(String page) {
        long start = System.nanoTime();
        client.get(page).expect(200);
        return 1000 * seconds(start);
    }

    private static void report(String page, List<Double> millis) {
        Collections.sort(millis);
        int count = millis.size();
        say(
                "%-28s median %4.0f ms, slowest %4.0f ms, of %d",
                page, millis.get(count / 2), millis.get(count - 1), count);
    }

    private static double seconds(long since) {
        return (System.nanoTime() - since) / 1e9;
    }

    private static void say(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
