package dev.gavel.engine.audit;

import dev.gavel.engine.Sha256;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Verifies a bundle from nothing but its own bytes, and whatever the auditor brings: a key, an older checkpoint. */
public final class Verification {
    private static final Set<String> KNOWN_FILES = Set.of(
            Bundle.GUIDE,
            Bundle.KEY,
            Bundle.CHECKPOINT,
            Bundle.ENTRIES,
            Bundle.LEAF_HASHES,
            Bundle.INCLUSION,
            Bundle.CONSISTENCY);

    private final Bundle bundle;
    private final Options options;
    private final Consumer<String> findings;
    private final NamedContent named = new NamedContent();
    private final List<String> problems = new ArrayList<>();

    /**
     * What the auditor brings.
     *
     * @param olderNote a signed checkpoint from which the log must have grown
     * @param trustRules whether a replay may run DRL that is not built in, which is to run the bundle's own code
     */
    public record Options(
            @Nullable VerifierKey key, @Nullable String olderNote, Replaying replay, boolean trustRules) {
        public static final Options NONE = new Options(null, null, Replaying.NOTHING, false);
    }

    public enum Replaying {
        NOTHING,
        /** Decided proposals and reweightings, and restatements. */
        DECISIONS,
        /** Drafts, previews and each day's levels too. */
        EVERYTHING
    }

    private Verification(Bundle bundle, Options options, Consumer<String> findings) {
        this.bundle = bundle;
        this.options = options;
        this.findings = findings;
    }

    /** Tells each thing that holds as it is established, and returns what is wrong. */
    public static List<String> run(Path file, Options options, Consumer<String> findings) throws IOException {
        try (Bundle bundle = Bundle.open(file)) {
            return new Verification(bundle, options, findings).run();
        } catch (Unverified wrong) {
            return List.of(String.valueOf(wrong.getMessage()));
        } catch (ZipException | EOFException | UncheckedIOException damaged) {
            return List.of(file + " is damaged: " + damaged.getMessage() + ".");
        }
    }

    private List<String> run() throws IOException {
        requireDistinctNames();
        VerifierKey key = key();
        Checkpoint checkpoint = key.open(bundle.note());
        findings.accept("Checkpoint: signed, for " + checkpoint.size() + " entries of " + checkpoint.origin()
                + " with the root " + checkpoint.root());
        checkEntries(checkpoint, older(key, checkpoint));
        checkContent();
        if (options.replay() != Replaying.NOTHING && problems.isEmpty()) {
            replay();
        }
        return problems;
    }

    private void replay() throws IOException {
        Map<String, Long> chosen =
                options.replay() == Replaying.EVERYTHING ? named.determinations() : named.decidedDeterminations();
        problems.addAll(new BundleReplay(bundle, options.trustRules()).all(chosen, findings));
        int others = named.determinations().size() - chosen.size();
        findings.accept(
                "Replay: ran " + chosen.size() + " of " + named.determinations().size() + " determinations."
                        + (others == 0
                                ? ""
                                : " No decision names the others, such as drafts and daily levels: --replay-all runs them too."));
    }

    // Zip readers disagree on which of two files with one name counts.
    private void requireDistinctNames() {
        Set<String> seen = new HashSet<>();
        for (String name : bundle.names()) {
            if (!seen.add(name)) {
                throw new Unverified("The bundle has two files named " + name + ".");
            }
        }
    }

    private VerifierKey key() throws IOException {
        VerifierKey key = bundle.key();
        VerifierKey pinned = options.key();
        if (pinned != null && !pinned.equals(key)) {
            throw new Unverified("The bundle's key has the fingerprint " + key.fingerprint()
                    + ", but the key that you gave has " + pinned.fingerprint() + ".");
        }
        findings.accept("Key fingerprint: " + key.fingerprint()
                + (pinned != null
                        ? " (the key that you gave)"
                        : " (the bundle's own key: compare it with one that you trust, or pass --key)"));
        return key;
    }

    private @Nullable Checkpoint older(VerifierKey key, Checkpoint checkpoint) {
        if (options.olderNote() == null) {
            return null;
        }
        Checkpoint older;
        try {
            older = key.open(options.olderNote());
        } catch (Unverified wrong) {
            throw new Unverified("The older checkpoint does not verify with this bundle's key. " + wrong.getMessage());
        }
        if (older.size() > checkpoint.size()) {
            throw new Unverified("The log had " + older.size() + " entries at the older checkpoint, and has only "
                    + checkpoint.size() + " in this bundle. Its tail was cut, or this bundle is the older one.");
        }
        return older;
    }

    private void checkEntries(Checkpoint checkpoint, @Nullable Checkpoint older) throws IOException {
        boolean grew;
        if (bundle.has(Bundle.INCLUSION)) {
            PartialLog log = new PartialLog(bundle, checkpoint);
            Export export = log.check(named::add);
            findings.accept(
                    "Entries: each of " + (export.selected() + 1) + " is in the signed log. This is a partial bundle ("
                            + export.inWords() + "), so it cannot show completeness.");
            grew = older != null && log.grewFrom(older);
        } else {
            grew = new WholeLog(bundle, checkpoint).check(older, named::add);
            findings.accept("Entries: all " + checkpoint.size() + " are there, in order and as signed.");
        }
        if (older == null) {
            findings.accept(
                    "History: not checked. Only --since can show that the log was not cut or rewritten and signed again.");
        } else if (grew) {
            findings.accept(
                    "History: the log only grew, from " + older.size() + " entries to " + checkpoint.size() + ".");
        } else {
            problems.add("The first " + older.size()
                    + " entries are not those that the older checkpoint signs. History was rewritten.");
        }
    }

    private void checkContent() throws IOException {
        int known = problems.size();
        Set<String> intact = new HashSet<>();
        for (String name : bundle.names()) {
            if (name.startsWith(Bundle.CONTENT) && name.equals(Bundle.CONTENT + hashOf(name))) {
                intact.add(name.substring(Bundle.CONTENT.length()));
            }
        }
        problems.addAll(
                named.followDeterminations(hash -> intact.contains(hash) ? bundle.content(hash) : Optional.empty()));
        named.hashes().forEach((hash, seq) -> {
            if (!intact.contains(hash)) {
                String name = Bundle.CONTENT + hash;
                problems.add(name + ", which entry " + seq + " names, "
                        + (bundle.has(name) ? "was changed: it does not have that hash." : "is missing."));
            }
        });
        if (problems.size() == known) {
            bundle.names().stream()
                    .filter(name -> !KNOWN_FILES.contains(name))
                    .filter(name -> !name.startsWith(Bundle.CONTENT)
                            || !named.hashes().containsKey(name.substring(Bundle.CONTENT.length())))
                    .forEach(name -> problems.add(name + " was added: no entry names it."));
        }
        if (problems.size() == known) {
            findings.accept(
                    "Files: all " + named.hashes().size() + " that the entries name are there, with their hashes.");
        }
    }

    private String hashOf(String name) throws IOException {
        try (DigestInputStream in = new DigestInputStream(bundle.stream(name), Sha256.digest())) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        }
    }
}
