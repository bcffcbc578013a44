package dev.gavel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.audit.Bundle;
import dev.gavel.engine.audit.Unverified;
import dev.gavel.engine.audit.Verification;
import dev.gavel.engine.audit.Verification.Replaying;
import dev.gavel.engine.audit.VerifierKey;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "audit", description = "Checks an export of the audit log.", subcommands = AuditCommand.Verify.class)
final class AuditCommand {
    private AuditCommand() {}

    @Command(
            name = "verify",
            description = "Checks a bundle's signature, entries and files. Needs no database or network.")
    static final class Verify implements Callable<Integer> {
        private static final int LONGEST_TEXT = 1 << 16;

        @Spec
        private CommandSpec spec;

        @Parameters(paramLabel = "BUNDLE.zip")
        private Path bundle;

        @Option(names = "--key", paramLabel = "FILE", description = "The verifier key that must have signed it.")
        private @Nullable Path key;

        @Option(
                names = "--since",
                paramLabel = "OLDER.zip",
                description =
                        "An older bundle, or a file with an older checkpoint, from which the log must have grown.")
        private @Nullable Path since;

        @Option(
                names = "--replay",
                description = "Runs each decided proposal, reweighting and restatement again from the bundle's files.")
        private boolean replay;

        @Option(names = "--replay-all", description = "The same for drafts, previews and daily levels too.")
        private boolean replayAll;

        @Option(
                names = "--trust-rules",
                description = "Lets a replay run DRL that is not built in. DRL can do anything that you can.")
        private boolean trustRules;

        @Override
        public Integer call() throws IOException {
            PrintWriter out = spec.commandLine().getOut();
            Verification.Options options = new Verification.Options(
                    key == null ? null : pinnedKey(key),
                    since == null ? null : olderNote(since),
                    replayAll ? Replaying.EVERYTHING : replay ? Replaying.DECISIONS : Replaying.NOTHING,
                    trustRules);
            List<String> problems =
                    Verification.run(existing(bundle), options, finding -> out.println(printable(finding)));
            problems.forEach(problem -> out.println("FAILED: " + printable(problem)));
            out.println(problems.isEmpty() ? "The bundle verifies." : "The bundle does NOT verify.");
            return problems.isEmpty() ? Gavel.DONE : Gavel.CHECK_FAILED;
        }

        private static VerifierKey pinnedKey(Path file) throws IOException {
            try {
                return VerifierKey.parse(text(existing(file)));
            } catch (Unverified wrong) {
                throw new BadInput("--key " + file + ": " + wrong.getMessage());
            }
        }

        private static String olderNote(Path file) throws IOException {
            if (!Bundle.isZip(existing(file))) {
                return text(file);
            }
            try (Bundle older = Bundle.open(file)) {
                return older.note();
            } catch (Unverified wrong) {
                throw new BadInput("--since " + file + ": " + wrong.getMessage());
            }
        }

        /** Undoes what copying from an e-mail and saving in an editor does to a key or a checkpoint. */
        private static String text(Path file) throws IOException {
            try (InputStream in = Files.newInputStream(file)) {
                return new String(in.readNBytes(LONGEST_TEXT), UTF_8)
                        .replace("\uFEFF", "")
                        .strip()
                        .lines()
                        .map(String::strip)
                        .collect(Collectors.joining("\n", "", "\n"));
            }
        }

        private static Path existing(Path file) {
            if (!Files.isRegularFile(file)) {
                throw new BadInput("There is no file " + file + ".");
            }
            return file;
        }

        // A bundle's own text must not be able to redraw the auditor's terminal.
        private static String printable(String text) {
            return text.replaceAll("[\\p{Cc}\\p{Cf}]", " ");
        }
    }
}
