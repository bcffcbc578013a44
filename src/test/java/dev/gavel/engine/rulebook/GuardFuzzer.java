package dev.gavel.engine.rulebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.engine.BadInput;
import java.util.Map;

/** An expression is refused as bad input, or gives an answer in which nothing of Java shows. */
public final class GuardFuzzer {
    private GuardFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String expression = new String(input, UTF_8);
        String answer;
        try {
            Model model = Model.compile("fuzz.dmn", GuardTest.file(GuardTest.decision("Answer", expression, "id")));
            answer = String.valueOf(model.decide("Answer", Map.of("id", "XS1")).value());
        } catch (BadInput refused) {
            return;
        }
        if (!expression.contains("java")) {
            assertThat(answer).as(expression).doesNotContain("java.lang", "org.kie");
        }
    }
}
