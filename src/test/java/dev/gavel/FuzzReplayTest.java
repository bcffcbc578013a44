package dev.gavel;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each fuzz target on its seeds and on every input that once broke it. {@code .ci/fuzz} looks for new ones. */
class FuzzReplayTest {
    static List<Path> inputs() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/test/fuzz"))) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void aParserWithstandsAKnownInput(Path input) throws ReflectiveOperationException {
        Method target = Class.forName("dev.gavel.engine." + input.getParent().getFileName())
                .getMethod("fuzzerTestOneInput", byte[].class);

        assertThatCode(() -> target.invoke(null, (Object) Files.readAllBytes(input)))
                .doesNotThrowAnyException();
    }
}
