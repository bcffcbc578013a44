package dev.gavel.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.governance.Client;
import dev.gavel.governance.ServiceProcess;
import dev.gavel.governance.platform.Role;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.springframework.util.FileSystemUtils;

/**
 * Exports and verifies a long audit log, each in a 512 MB heap, and times its pages under 20 users at once. The argument
 * is the number of entries, by default a million.
 */
public final class AuditBenchmark {
    private static final List<String> HEAP = List.of("-Xmx512m");
    private static final String FILL = """
            insert into audit_entry (seq, line)
            select n, jsonb_build_object('seq', n,
                'at', to_char(timestamp '2021-01-01' + n * interval '157 seconds', 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"'),
                'actor', 'member' || n % 40, 'roles', array['MEMBER'],
                'kind', (array['motion.voted', 'motion.made', 'import.recorded', 'sign-in.accepted', 'comment.added'])[n % 5 + 1],
                'sentence', 'Voted for motion ' || n / 7 || ', "Rebalance of INDEX-' || n % 23 || '".',
                'index', 'INDEX-' || n % 23, 'bonds', array['XS' || lpad((n * 7919 % 30000)::text, 10, '0')],
                'link', '/motions/' || n / 7,
                'after', jsonb_build_object('state', 'OPEN', 'contentHash', encode(sha256(n::text::bytea), 'hex')))::text
            from generate_series((select max(seq) + 1 from audit_entry), ?) n""";

    private AuditBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        long entries = arguments.length == 0 ? 1_000_000 : Long.parseLong(arguments[0]);
        Path folder = Files.createTempDirectory("gavel-benchmark");
        try (ServiceProcess service =
                ServiceProcess.start(folder.resolve("home"), HEAP, "--gavel.jobs.recurring=false")) {
            Client compliance = service.createAccount(service.createAdministrator(), "compliance", Role.COMPLIANCE);
            fill(service, entries);
            Path bundle = folder.resolve("bundle.zip");
            long start = System.nanoTime();
            Files.write(
                    bundle, compliance.get("/api/v1/audit/export").expect(200).bytes());
            long exported = System.nanoTime();
            int status = ServiceProcess.command(HEAP, List.of("audit", "verify", bundle.toString()))
                    .inheritIO()
                    .start()
                    .waitFor();
            assertThat(status).isZero();
            System.out.printf(
                    "%,d entries, %,d MB: signed and exported in %.1f s, verified in %.1f s%n",
                    entries, Files.size(bundle) >> 20, (exported - start) / 1e9, (System.nanoTime() - exported) / 1e9);
            var crowd = new Crowd(() -> service.withSession("compliance"));
            for (String query : List.of(
                    "",
                    "page=" + entries / 100,
                    "index=INDEX-7",
                    "index=INDEX-7&page=150",
                    "bond=XS0000007919",
                    "person=member3",
                    "kind=motion",
                    "q=motion+1234",
                    "q=voted",
                    "q=voted&page=" + entries / 60,
                    "from=2021-03-01&to=2021-03-31",
                    "index=INDEX-7&person=member3&kind=motion")) {
                crowd.add("/audit?" + query);
            }
            crowd.time();
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    /** The entries are written straight to the table, unsigned, so the export also has to sign them all. */
    private static void fill(ServiceProcess service, long entries) throws IOException, SQLException {
        try (Connection database = service.database();
                Statement statement = database.createStatement();
                PreparedStatement insert = database.prepareStatement(FILL)) {
            statement.execute("set session_replication_role = replica");
            insert.setLong(1, entries);
            insert.execute();
            statement.execute("vacuum analyze audit_entry");
        }
    }
}
