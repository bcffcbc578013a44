package dev.gavel.engine.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.cli.Gavel;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each way to falsify a bundle, as {@code gavel audit verify} reports it. */
class TamperingTest {
    private final SampleLog log = new SampleLog();
    private final String prices = log.store("id,price\nXS0000000009,99.5\n".getBytes(UTF_8));

    @TempDir
    private Path folder;

    TamperingTest() {
        log.add(
                "import.recorded",
                "Imported prices of Société Générale.",
                Map.of("content", Map.of("prices.csv", prices)));
        IntStream.rangeClosed(2, 7)
                .forEach(n -> log.add("motion.voted", "Voted against motion " + n + ".", Map.of("index", "USD-IG")));
    }

    @Test
    void anUntouchedBundleVerifiesAndShowsItsKey() throws IOException {
        assertThat(verify(0, log.whole()))
                .contains(log.key.verifier().fingerprint(), "all 7 are there", "History: not checked");
    }

    @Test
    void anEditedEntryIsNamed() throws IOException {
        assertThat(verify(
                        1,
                        edited(log.whole(), lines -> lines.set(3, lines.get(3).replace("against", "for")))))
                .contains("line 4: entry 4 is not the one that was signed");
    }

    @Test
    void anEditIsCaughtWhenTheLeafHashesAreForgedToMatch() throws IOException {
        Map<String, byte[]> honest = log.whole();
        log.lines.set(3, log.lines.get(3).replace("against", "for"));
        Map<String, byte[]> forged = log.whole();
        forged.put("checkpoint", honest.get("checkpoint"));
        assertThat(verify(1, forged)).contains("does not have the root that the checkpoint signs");
    }

    @Test
    void aRemovedInsertedOrMovedEntryIsNamed() throws IOException {
        assertThat(verify(1, edited(log.whole(), lines -> lines.remove(2))))
                .contains("line 3: entry 4 stands where entry 3 belongs");
        assertThat(verify(1, edited(log.whole(), lines -> lines.add(2, lines.get(1)))))
                .contains("line 3: entry 2 stands where entry 3 belongs");
        assertThat(verify(1, edited(log.whole(), lines -> Collections.swap(lines, 4, 5))))
                .contains("line 5: entry 6 stands where entry 5 belongs");
        assertThat(verify(1, edited(log.whole(), lines -> lines.add(lines.get(6).replace("7", "8")))))
                .contains("line 8: the checkpoint signs only 7");
    }

    @Test
    void aCutTailThatIsSignedAgainIsCaughtOnlyByAnOlderBundle() throws IOException {
        assertThat(verify(1, edited(log.whole(), lines -> lines.remove(6))))
                .contains("ends at entry 6, but the checkpoint signs 7");
        Path older = Zips.write(folder, log.whole());
        log.lines.remove(6);
        verify(0, log.whole());
        assertThat(verify(1, log.whole(), "--since", older)).contains("had 7 entries", "tail was cut");
    }

    @Test
    void aHistoryThatIsRewrittenAndSignedAgainIsCaughtByAnOlderBundle() throws IOException {
        Path older = Zips.write(folder, log.whole());
        log.add("motion.carried", "Carried.", Map.of());
        assertThat(verify(0, log.whole(), "--since", older)).contains("only grew, from 7 entries to 8");
        verify(0, log.partial(Set.of(2)), "--since", older);

        log.lines.set(3, log.lines.get(3).replace("against", "for"));
        assertThat(verify(1, log.whole(), "--since", older)).contains("History was rewritten");
        assertThat(verify(1, log.partial(Set.of(2)), "--since", older)).contains("History was rewritten");
    }

    @Test
    void aCheckpointPastedFromAnAnnouncementServesAsTheOlderBundle() throws IOException {
        String pasted = "\uFEFF"
                + new String(log.whole().get("checkpoint"), UTF_8).strip().replace("\n", "\r\n");
        assertThat(verify(0, log.whole(), "--since", Files.writeString(folder.resolve("note.txt"), pasted)))
                .contains("only grew");
    }

    @Test
    void aWrongKeyIsCaught() throws IOException {
        Path pinned =
                Files.writeString(folder.resolve("key"), log.key.verifier().toString());
        Path older = Zips.write(folder, log.whole());
        Map<String, byte[]> swapped = log.whole();
        assertThat(verify(0, swapped, "--key", pinned)).contains("the key that you gave");

        log.key = SigningKey.generate("example.com/gavel");
        swapped.put("verifier-key", log.whole().get("verifier-key"));
        assertThat(verify(1, swapped)).contains("no valid signature");
        assertThat(verify(1, log.whole(), "--key", pinned)).contains("but the key that you gave has");
        assertThat(verify(1, log.whole(), "--since", older)).contains("does not verify with this bundle's key");
    }

    @Test
    void aChangedMissingOrAddedFileIsNamed() throws IOException {
        Map<String, byte[]> files = log.whole();
        files.put("content/" + prices, "id,price\nXS0000000009,59.5\n".getBytes(UTF_8));
        assertThat(verify(1, files)).contains(prices + ", which entry 1 names, was changed");
        files.remove("content/" + prices);
        assertThat(verify(1, files)).contains(prices + ", which entry 1 names, is missing");
        files = log.whole();
        files.put("minutes\u001b[2K.txt", new byte[1]);
        assertThat(verify(1, files)).contains("minutes [2K.txt was added");
    }

    @Test
    void aPartialBundleProvesItsEntriesAndSaysWhatItCannotShow() throws IOException {
        Map<String, byte[]> files = log.partial(Set.of(2, 5));
        assertThat(files).doesNotContainKey("content/" + prices);
        assertThat(new String(files.get("README.md"), UTF_8)).contains("cannot show completeness");
        assertThat(verify(0, files)).contains("index=USD-IG", "cannot show completeness");
        assertThat(verify(1, edited(files, lines -> lines.set(1, lines.get(1).replace("against", "for")))))
                .contains("entry 5 is not in the signed log");
    }

    @Test
    void aPartialBundleCannotBeThinned() throws IOException {
        Map<String, byte[]> files = edited(log.partial(Set.of(2, 5)), lines -> lines.remove(0));
        Zips.editLines(files, "inclusion.jsonl", lines -> lines.remove(0));
        assertThat(verify(1, files)).contains("2 entries were selected, but entries.jsonl has 1");

        edited(files, lines -> lines.remove(1));
        Zips.editLines(files, "inclusion.jsonl", lines -> lines.remove(1));
        assertThat(verify(1, files)).contains("does not end with entry 8");
    }

    @Test
    void anEntryOfAPartialBundleCannotBeExchangedForOneOutsideItsSelection() throws IOException {
        assertThat(verify(1, log.partial(Set.of(1, 5)))).contains("exchanged for another");
        assertThat(verify(1, log.partial(Map.of("from", "2024-03-27"), Set.of(5))))
                .contains("exchanged for another");
        assertThat(verify(1, log.partial(Map.of("to", "2024-03-25"), Set.of(5))))
                .contains("exchanged for another");
        verify(0, log.partial(Map.of("from", "2024-03-26", "to", "2024-03-26"), Set.of(1, 5)));
    }

    @Test
    void aFileThatIsNoBundleIsBadInput() throws IOException {
        assertThat(run(2, Files.writeString(folder.resolve("notes.txt"), "notes")))
                .contains("is not a zip file");
        assertThat(run(2, folder.resolve("absent.zip"))).contains("There is no file");
        assertThat(run(
                        1,
                        Files.write(
                                folder.resolve("cut.zip"),
                                Arrays.copyOf(Files.readAllBytes(Zips.write(folder, log.whole())), 500))))
                .contains("damaged or cut short");
    }

    @Property(tries = 150, seed = "8")
    void noChangeOfOneSignedByteVerifies(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Map<String, byte[]> files = random.nextBoolean() ? log.whole() : log.partial(Set.of(1, 4));
        String name = List.of("entries.jsonl", "checkpoint", "verifier-key", "content/" + prices)
                .get(random.nextInt(4));
        byte[] bytes = files.get(name);
        // The last bytes of a key or note are white space and base64 padding, which mean nothing.
        bytes[random.nextInt(bytes.length - 3)] ^= (byte) (1 + random.nextInt(255));
        Path file = Zips.write(Path.of(System.getProperty("java.io.tmpdir")), files);
        try {
            assertThat(Verification.run(file, Verification.Options.NONE, finding -> {}))
                    .isNotEmpty();
        } finally {
            Files.delete(file);
        }
    }

    private static Map<String, byte[]> edited(Map<String, byte[]> files, Consumer<List<String>> edit) {
        Zips.editLines(files, "entries.jsonl", edit);
        return files;
    }

    private String verify(int status, Map<String, byte[]> files, Object... options) throws IOException {
        return run(status, Zips.write(folder, files), options);
    }

    private static String run(int status, Path bundle, Object... options) {
        StringWriter said = new StringWriter();
        String[] words = Stream.concat(Stream.of("audit", "verify", bundle), Stream.of(options))
                .map(Object::toString)
                .toArray(String[]::new);
        assertThat(Gavel.run(new PrintWriter(said), new PrintWriter(said), words))
                .as(said::toString)
                .isEqualTo(status);
        return said.toString();
    }
}
