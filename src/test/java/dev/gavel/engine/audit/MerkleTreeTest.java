package dev.gavel.engine.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The fixed values are Certificate Transparency's test vectors, as published in transparency-dev/merkle. */
class MerkleTreeTest {
    private static final HexFormat HEX = HexFormat.of();
    private static final List<byte[]> LEAVES = Stream.of(
                    "", "00", "10", "2021", "3031", "40414243", "5051525354555657", "606162636465666768696a6b6c6d6e6f")
            .map(HEX::parseHex)
            .toList();

    @Test
    void thePublishedLeavesGiveThePublishedRoots() {
        assertThat(HEX.formatHex(root(LEAVES)))
                .isEqualTo("5dc9da79a70659a9ad559cb701ded9a2ab9d823aad2f4960cfe370eff4604328");
        assertThat(HEX.formatHex(root(LEAVES.subList(0, 7))))
                .isEqualTo("ddb89be403809e325750d3d263cd78929c2942b7942a34b77e122c9594a74c8c");
        assertThat(HEX.formatHex(root(List.of())))
                .isEqualTo("e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855");
    }

    @Test
    void proofsAreThePublishedOnes() {
        assertThat(proofTree(LEAVES).inclusion(5))
                .map(HEX::formatHex)
                .containsExactly(
                        "bc1a0643b12e4d2d7c77918f44e0f4f79a838b6cf9ec5b5c283e1f4d88599e6b",
                        "ca854ea128ed050b41b35ffc1b87b8eb2bde461e9e3b5596ece6b9d5975a0ae0",
                        "d37ee418976dd95753c1c73862b9398fa2a2cf9b4ff0fdfe8b30cd95209614b7");
        assertThat(proofTree(LEAVES).consistency(6))
                .map(HEX::formatHex)
                .containsExactly(
                        "0ebc5d3437fbe2db158b9f126a1d118e308181031d0a949f8dededebc558ef6a",
                        "ca854ea128ed050b41b35ffc1b87b8eb2bde461e9e3b5596ece6b9d5975a0ae0",
                        "d37ee418976dd95753c1c73862b9398fa2a2cf9b4ff0fdfe8b30cd95209614b7");
        assertThat(proofTree(LEAVES.subList(0, 5)).consistency(2))
                .map(HEX::formatHex)
                .containsExactly(
                        "5f083f0a1a33ca076a95279832580db3e0ef4584bdff1f54c8a360f50de3031e",
                        "bc1a0643b12e4d2d7c77918f44e0f4f79a838b6cf9ec5b5c283e1f4d88599e6b");
    }

    @Property(tries = 40, seed = "6962")
    void everyProofHoldsForItsOwnPlaceAndNoOther(@ForAll @IntRange(min = 1, max = 70) int size) {
        List<byte[]> leaves = IntStream.range(0, size)
                .mapToObj(i -> ("leaf " + i).getBytes(UTF_8))
                .toList();
        ProofTree tree = proofTree(leaves);
        byte[] root = root(leaves);
        for (int i = 0; i < size; i++) {
            assertThat(Proofs.includes(root, size, i, leaves.get(i), tree.inclusion(i)))
                    .isTrue();
            assertThat(Proofs.includes(root, size, i + 1, leaves.get(i), tree.inclusion(i)))
                    .isFalse();
            assertThat(Proofs.includes(root, size, i, new byte[0], tree.inclusion(i)))
                    .isFalse();
            assertThat(Proofs.grewFrom(root, size, root(leaves.subList(0, i + 1)), i + 1, tree.consistency(i + 1)))
                    .isTrue();
            assertThat(Proofs.grewFrom(root, size, root(leaves.subList(0, i)), i + 1, tree.consistency(i + 1)))
                    .isFalse();
        }
    }

    @Test
    void aTreeResumedFromItsFrontierGrowsToTheSameRoot() {
        MerkleTree first = new MerkleTree();
        LEAVES.subList(0, 3).forEach(first::append);
        MerkleTree resumed = MerkleTree.resume(3, first.frontier());
        LEAVES.subList(3, 8).forEach(resumed::append);
        assertThat(resumed.root()).isEqualTo(root(LEAVES));
    }

    private static byte[] root(List<byte[]> leaves) {
        MerkleTree tree = new MerkleTree();
        leaves.forEach(tree::append);
        return tree.root();
    }

    private static ProofTree proofTree(List<byte[]> leaves) {
        ProofTree tree = new ProofTree();
        leaves.forEach(tree::append);
        return tree;
    }
}
