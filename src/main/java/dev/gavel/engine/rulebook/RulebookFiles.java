package dev.gavel.engine.rulebook;

import dev.gavel.engine.BadInput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a rulebook's files, by path with forward slashes. */
public final class RulebookFiles {
    private static final String ROOT = "rules/";
    private static final String LANDMARK = "common/conventions.dmn";
    private static final Pattern RULE_FILE = Pattern.compile("(?:[^./][^/]*/)*[^./][^/]*\\.(?:dmn|drl|ya?ml)");
    private static final Pattern DECLARED = Pattern.compile("^(<\\?xml[^>]*encoding=[\"'])([\\w-]+)");
    private static final long MOST_BYTES = 20_000_000;

    private RulebookFiles() {}

    public static Map<String, String> in(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new BadInput("There is no folder " + folder + " to read rules from");
        }
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                String path = folder.relativize(file).toString().replace('\\', '/');
                if (RULE_FILE.matcher(path).matches()) {
                    files.put(path, read(file));
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return files;
    }

    public static String read(Path file) {
        try {
            if (Files.size(file) > MOST_BYTES) {
                throw new BadInput(file + " is larger than the limit of 20 MB");
            }
            return decode(file.toString(), Files.readAllBytes(file));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** However an editor saved a file, the text is the same, and so is the rulebook's hash. */
    public static String decode(String name, byte[] bytes) {
        boolean utf16 = bytes.length > 1 && (bytes[0] & 0xfe) == 0xfe && (bytes[1] & 0xfe) == 0xfe;
        String text;
        try {
            text = (utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUnicode) {
            String lenient = new String(bytes, StandardCharsets.UTF_8);
            if (utf16 || lenient.chars().anyMatch(c -> c > 0x7f && c != '\uFFFD')) {
                throw new BadInput(
                        name + " is damaged, or mixes two encodings. Check its accented letters, and save it as UTF-8");
            }
            text = new String(bytes, Charset.forName("windows-1252"));
        }
        text = (text.startsWith("\uFEFF") ? text.substring(1) : text)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        // A name in a criterion has to equal the one in the data, which is read in the same way.
        text = Normalizer.normalize(text, Normalizer.Form.NFC).replace('\u00A0', ' ');
        return DECLARED.matcher(text).replaceFirst("$1UTF-8");
    }

    static Map<String, String> builtIn() {
        URL landmark =
                Objects.requireNonNull(RulebookFiles.class.getClassLoader().getResource(ROOT + LANDMARK));
        try {
            if (landmark.openConnection() instanceof JarURLConnection jar) {
                return in(jar.getJarFile(), jar.getEntryName().replace(LANDMARK, ""));
            }
            return in(Path.of(landmark.toURI()).resolveSibling("..").normalize());
        } catch (IOException | URISyntaxException failure) {
            throw new IllegalStateException("The built-in rulebook cannot be read", failure);
        }
    }

    private static Map<String, String> in(JarFile jar, String root) throws IOException {
        Map<String, String> files = new TreeMap<>();
        for (JarEntry entry : Collections.list(jar.entries())) {
            if (entry.getName().startsWith(root)
                    && RULE_FILE.matcher(entry.getName()).matches()) {
                try (InputStream content = jar.getInputStream(entry)) {
                    files.put(
                            entry.getName().substring(root.length()), decode(entry.getName(), content.readAllBytes()));
                }
            }
        }
        return files;
    }
}
