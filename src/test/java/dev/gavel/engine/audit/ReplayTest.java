package dev.gavel.engine.audit;

import static dev.gavel.governance.ServiceProcess.gavel;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.replay.Determination;
import dev.gavel.engine.replay.ProposalDetermination;
import dev.gavel.engine.rulebook.Rulebook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The recorded result is the file that {@code gavel propose} writes from the example's own folder. */
class ReplayTest {
    private static final Path EXAMPLE = Path.of("examples/corporates");
    private static final String INDEX = "EXAMPLE-CORP";
    private static final String DRL = "common/countries.drl";

    @TempDir
    private static Path folder;

    private static Rulebook rules;
    private static String result;

    @BeforeAll
    static void propose() throws IOException {
        Path definition = EXAMPLE.resolve(INDEX + ".yaml");
        gavel(
                0,
                "propose",
                "--index",
                definition,
                "--month",
                "2024-05",
                "--data",
                EXAMPLE.resolve("data"),
                "--out",
                folder);
        result = Files.readString(folder.resolve("proposal.csv"));
        rules = Rulebook.builtIn().with(Rulebook.pathOf(INDEX), Files.readString(definition));
    }

    @Test
    void aProposalReplaysFromTheBundleAlone() throws IOException {
        assertThat(gavel(0, "audit", "verify", bundle(rules, result), "--replay"))
                .contains("the proposal of EXAMPLE-CORP", "gives the same result");
    }

    @Test
    void aSignedResultThatDoesNotFollowFromItsInputsIsCaughtOnlyByReplay() throws IOException {
        Path bundle = bundle(rules, result.replaceFirst("DELETE", "KEEP"));
        gavel(0, "audit", "verify", bundle);
        assertThat(gavel(1, "audit", "verify", bundle, "--replay"))
                .contains("in entry 1 gives the result", "not the recorded");
    }

    @Test
    void drlThatIsNotBuiltInRunsOnlyWhenTrusted() throws IOException {
        Path bundle = bundle(rules.with(DRL, rules.files().get(DRL) + "\n// Amended.\n"), result);
        assertThat(gavel(1, "audit", "verify", bundle, "--replay")).contains(DRL + " is not the built-in DRL");
        gavel(0, "audit", "verify", bundle, "--replay", "--trust-rules");
    }

    @Test
    void drlCannotHideUnderAnotherName() {
        Rulebook disguised = rules.with("notes.txt", rules.files().get(DRL));
        assertThatThrownBy(() -> disguised.crossRules("notes.txt")).isInstanceOf(BadInput.class);
    }

    @Test
    void aBundlesDmnPassesTheGuardEvenWhenItsRulesAreTrusted() throws IOException {
        Map<String, String> files = new TreeMap<>(rules.files());
        files.replaceAll((name, text) -> name.endsWith(".dmn")
                ? text.replaceFirst("(<inputExpression[^>]*>\\s*<text>)[^<]*", "$1today()")
                : text);
        assertThat(gavel(1, "audit", "verify", bundle(Rulebook.of(files), result), "--replay", "--trust-rules"))
                .contains("Cannot replay", "today");
    }

    @Test
    void whatWasNeverDecidedIsReplayedOnlyOnRequest() throws IOException {
        Path bundle = bundle(rules, "Not the result", false);
        assertThat(gavel(0, "audit", "verify", bundle, "--replay")).contains("ran 0 of 1", "--replay-all");
        gavel(1, "audit", "verify", bundle, "--replay-all");
    }

    private static Path bundle(Rulebook rulebook, String recorded) throws IOException {
        return bundle(rulebook, recorded, true);
    }

    private static Path bundle(Rulebook rulebook, String recorded, boolean decided) throws IOException {
        SampleLog log = new SampleLog();
        List<Determination.Input> inputs = new ArrayList<>();
        for (String kind : List.of("bonds", "ratings", "events", "prices", "members")) {
            inputs.add(new Determination.Input(
                    kind, kind + ".csv", log.store(Files.readAllBytes(EXAMPLE.resolve("data/" + kind + ".csv")))));
        }
        Determination determination = ProposalDetermination.of(
                        INDEX, LocalDate.of(2024, 5, 31), null, log.store(rulebook.bytes()), inputs)
                .withResult(log.store(recorded.getBytes(UTF_8)));
        log.add(
                "proposal.approved",
                "Approved.",
                Map.of("decision", decided, "content", Map.of("determination", log.store(determination.bytes()))));
        return Zips.write(folder, log.whole());
    }
}
