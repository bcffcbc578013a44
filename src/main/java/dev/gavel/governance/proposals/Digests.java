package dev.gavel.governance.proposals;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gavel.engine.Sha256;
import dev.gavel.engine.rebalance.RebalanceDates;
import dev.gavel.engine.review.Basis;
import dev.gavel.engine.review.Review;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.engine.tabular.Cells;
import dev.gavel.governance.proposals.lines.StoredLine;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Hashes of the parts of a proposal, which tell how a new run differs from it without reading its lines.
 *
 * @param composition the dates, and each constituent's id and par
 * @param holdings the same with the weights
 * @param history when each bond entered and left, from which lockout and minimum run count
 * @param news what came after the cut-off
 * @param rules the files of the rulebook that concern the index
 * @param awaitsPrices whether it was weighed before the prices of its weighting date had come
 */
public record Digests(
        String composition, String holdings, String history, String news, String rules, boolean awaitsPrices) {
    static Digests of(Basis basis, Review review) {
        Constituents constituents = new Constituents(basis.dates());
        review.lines().forEach(line -> constituents.accept(StoredLine.of(line)));
        MessageDigest history = Sha256.digest();
        review.proposal()
                .spellsAfter()
                .forEach(spell -> history.update((spell.id() + '\0' + spell.entered() + spell.left()).getBytes(UTF_8)));
        return new Digests(
                hex(constituents.composition),
                constituents.holdings(),
                hex(history),
                Sha256.of(review.proposal().lateNews().toString().getBytes(UTF_8)),
                ofRules(basis.rulebook(), basis.index().code()),
                review.awaitsPrices(basis));
    }

    /** Other indices' definitions, and the scenarios, cannot change a result. */
    static String ofRules(Rulebook rulebook, String index) {
        MessageDigest digest = Sha256.digest();
        rulebook.files().forEach((path, text) -> {
            if (path.equals(Rulebook.pathOf(index)) || !path.endsWith(".yaml")) {
                digest.update((path + '\0' + text + '\0').getBytes(UTF_8));
            }
        });
        return hex(digest);
    }

    private static String hex(MessageDigest digest) {
        return HexFormat.of().formatHex(digest.digest());
    }

    /** Takes a proposal's lines in order of id. */
    static final class Constituents implements Consumer<StoredLine> {
        private final MessageDigest composition = Sha256.digest();
        private final MessageDigest holdings = Sha256.digest();
        private final ByteBuffer figures = ByteBuffer.allocate(2 * Double.BYTES);

        Constituents(RebalanceDates dates) {
            add(dates.rebalance() + "," + dates.effective());
        }

        @Override
        public void accept(StoredLine line) {
            if (line.par() != null) {
                add(line.id() + '\0' + Cells.text(line.par()));
                holdings.update(figures.clear()
                        .putDouble(line.weight())
                        .putDouble(Objects.requireNonNullElse(line.awf(), 0.0))
                        .array());
            }
        }

        String holdings() {
            return hex(holdings);
        }

        private void add(String text) {
            byte[] bytes = (text + '\0').getBytes(UTF_8);
            composition.update(bytes);
            holdings.update(bytes);
        }
    }
}
