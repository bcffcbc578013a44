package dev.gavel.engine.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.engine.BadInput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * One edit to a sound bundle. The input's first byte picks the bundle and its second a file, or the zip itself; the next two give
 * a position, the fifth how many bytes to cut there, and the rest what to put in.
 */
public final class BundleFuzzer {
    private static final int EDIT_BYTES = 5;
    private static final List<Map<String, byte[]>> BUNDLES = bundles();

    private BundleFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        if (input.length < EDIT_BYTES) {
            return;
        }
        Map<String, byte[]> files = new TreeMap<>(BUNDLES.get(input[0] & 1));
        List<String> names = List.copyOf(files.keySet());
        int chosen = Byte.toUnsignedInt(input[1]) % (names.size() + 1);
        boolean changesWhatIsSigned = false;
        if (chosen < names.size()) {
            String name = names.get(chosen);
            byte[] before = files.put(name, edit(files.get(name), input));
            changesWhatIsSigned = (name.equals(Bundle.ENTRIES) || name.startsWith(Bundle.CONTENT))
                    && !lines(before).equals(lines(files.get(name)));
        }
        Path zip = Zips.write(Path.of(System.getProperty("java.io.tmpdir")), files);
        try {
            if (chosen == names.size()) {
                Files.write(zip, edit(Files.readAllBytes(zip), input));
            }
            List<String> problems = Verification.run(zip, Verification.Options.NONE, finding -> {});
            assertThat(changesWhatIsSigned && problems.isEmpty())
                    .as("a changed bundle verifies")
                    .isFalse();
        } catch (BadInput expected) {
            // What is not a bundle at all is refused as bad input.
        } finally {
            Files.delete(zip);
        }
    }

    private static List<String> lines(byte[] file) {
        return List.of(new String(file, StandardCharsets.ISO_8859_1)
                .replaceFirst("\n\\z", "")
                .split("\n", -1));
    }

    private static byte[] edit(byte[] file, byte[] input) {
        int from = Short.toUnsignedInt(ByteBuffer.wrap(input).getShort(2)) % (file.length + 1);
        int to = Math.min(file.length, from + Byte.toUnsignedInt(input[4]));
        var edited = new ByteArrayOutputStream();
        edited.write(file, 0, from);
        edited.write(input, EDIT_BYTES, input.length - EDIT_BYTES);
        edited.write(file, to, file.length - to);
        return edited.toByteArray();
    }

    private static List<Map<String, byte[]>> bundles() {
        var log = new SampleLog();
        String prices = log.store("id,price\nB1,99.5\n".getBytes(UTF_8));
        for (int entry = 0; entry < 5; entry++) {
            log.add(
                    "import.committed",
                    "Imported prices.",
                    Map.of("index", "USD-IG", "content", Map.of("prices.csv", prices)));
        }
        try {
            return List.of(log.whole(), log.partial(Set.of(2, 4)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
