package dev.gavel.engine.rulebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gavel.engine.BadInput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IndexDefinitionTest {
    private static final String HEAD = "code: X\nmethodology: fixed-income\n";

    @Test
    void everyProblemIsListedWithItsLine() {
        String yaml = HEAD + """
                criteria:
                  min_parr: 5
                  min_term: 3 years
                  coupon_types: [fixed, fxed]
                  rating: {best: BB, worst: A}
                weighting: {issuer_cap: 3}
                """;

        assertThatThrownBy(() -> IndexDefinition.parse("x.yaml", yaml))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll(
                        "x.yaml, line 4: criteria.min_parr is not a known key",
                        "line 5: criteria.min_term is \"3 years\"",
                        "line 6: criteria.coupon_types is \"fxed\"",
                        "line 7: criteria.rating.best is a lower rating than worst",
                        "line 8: weighting.issuer_cap is 3");
    }

    @Test
    void anIssuerKeepsItsSpelling() {
        IndexDefinition index = IndexDefinition.parse("x.yaml", HEAD + "criteria: {issuers: [007, NO, 1e3, true]}");

        assertThat(index.criteria().issuers()).containsExactly("007", "NO", "1e3", "true");
    }

    @Test
    void aKeyGivenTwiceIsRefused() {
        assertThatThrownBy(() -> IndexDefinition.parse("x.yaml", HEAD + "criteria: {min_par: 1, min_par: 2}"))
                .hasMessageContaining("min_par is given twice");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
    void aFileReadsTheSameHoweverItWasSaved(String encoding) throws IOException {
        String yaml = HEAD + "name: Société\n";
        byte[] saved = ((encoding.equals("UTF-8") ? "\uFEFF" : "") + yaml.replace("\n", "\r\n")).getBytes(encoding);

        assertThat(RulebookFiles.decode("index.yaml", saved)).isEqualTo(yaml);
    }

    @Test
    void aNameReadsAsItDoesInTheDataOrIsRefused() {
        assertThat(RulebookFiles.decode("index.yaml", "name: Cafe\u0301\u00A0SA".getBytes(StandardCharsets.UTF_8)))
                .isEqualTo("name: Caf\u00e9 SA");
        byte[] mixed = {'C', (byte) 0xc3, (byte) 0xa9, ' ', (byte) 0xe9};
        assertThatThrownBy(() -> RulebookFiles.decode("index.yaml", mixed))
                .hasMessageStartingWith("index.yaml is damaged");
    }
}
