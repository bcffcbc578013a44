package dev.gavel.engine.audit;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.replay.Determination;
import dev.gavel.engine.replay.Replay;
import dev.gavel.engine.rulebook.Rulebook;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Runs a verified bundle's determinations again from its own files, by the very call that the service made. */
final class BundleReplay {
    private static final int LARGEST_RULEBOOK = 64 << 20;

    private final Bundle bundle;
    private final boolean trustRules;

    BundleReplay(Bundle bundle, boolean trustRules) {
        this.bundle = bundle;
        this.trustRules = trustRules;
    }

    /** Takes each determination's hash with the entry that names it, and returns what does not replay. */
    List<String> all(Map<String, Long> determinations, Consumer<String> findings) throws IOException {
        List<String> problems = new ArrayList<>();
        for (Map.Entry<String, Long> named : determinations.entrySet()) {
            Determination recorded = Determination.parse(
                    bundle.bytes(Bundle.CONTENT + named.getKey(), NamedContent.LARGEST_DETERMINATION));
            String subject = "the " + recorded.kind() + " of " + recorded.index() + " " + recorded.parameters()
                    + " in entry " + named.getValue();
            try {
                String result = replay(recorded);
                if (result.equals(recorded.result())) {
                    findings.accept("Replay: " + subject + " gives the same result.");
                } else {
                    problems.add("Replayed, " + subject + " gives the result " + result + ", not the recorded "
                            + recorded.result() + ".");
                }
            } catch (BadInput | Unverified refused) {
                problems.add("Cannot replay " + subject + ": " + refused.getMessage());
            }
        }
        return problems;
    }

    private String replay(Determination recorded) throws IOException {
        Rulebook rulebook = Rulebook.fromBytes(bundle.bytes(Bundle.CONTENT + recorded.rulebook(), LARGEST_RULEBOOK));
        // Every DMN file passes the rulebook's guard when it is compiled. Nothing can guard DRL, which is Java.
        rulebook.files().forEach((file, text) -> {
            if (!trustRules
                    && file.endsWith(".drl")
                    && !Objects.equals(text, Rulebook.builtIn().files().get(file))) {
                throw new Unverified(
                        file + " is not the built-in DRL, and DRL is code. Read it, and pass --trust-rules to run it.");
            }
        });
        return Replay.resultOf(recorded, rulebook, hash -> bundle.stream(Bundle.CONTENT + hash));
    }
}
