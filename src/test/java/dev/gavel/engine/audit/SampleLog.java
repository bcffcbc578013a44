package dev.gavel.engine.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gavel.engine.Sha256;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.LongStream;
import tools.jackson.databind.json.JsonMapper;

/** A log in memory, whose keeper holds the key and can therefore rewrite it. */
final class SampleLog {
    final List<String> lines = new ArrayList<>();
    final Map<String, byte[]> content = new HashMap<>();
    SigningKey key = SigningKey.generate("example.com/gavel");

    String store(byte[] bytes) {
        content.put(Sha256.of(bytes), bytes);
        return Sha256.of(bytes);
    }

    void add(String kind, String sentence, Map<String, Object> more) {
        Map<String, Object> entry = new LinkedHashMap<>(Map.of("seq", lines.size() + 1));
        entry.putAll(new TreeMap<>(
                Map.of("at", "2024-03-26T12:00:00.000000Z", "actor", "chair", "kind", kind, "sentence", sentence)));
        entry.putAll(more);
        lines.add(JsonMapper.shared().writeValueAsString(entry));
    }

    Map<String, byte[]> whole() throws IOException {
        return bundle(Export.WHOLE, Set.of());
    }

    Map<String, byte[]> partial(Set<Integer> numbers) throws IOException {
        return partial(Map.of("index", "USD-IG"), numbers);
    }

    Map<String, byte[]> partial(Map<String, String> selection, Set<Integer> numbers) throws IOException {
        Export export = new Export(selection, numbers.size());
        add(Export.KIND, "Exported a bundle.", Map.of("after", export));
        return bundle(export, numbers);
    }

    private Map<String, byte[]> bundle(Export export, Set<Integer> numbers) throws IOException {
        MerkleTree tree = new MerkleTree();
        lines.forEach(line -> tree.append(line.getBytes(UTF_8)));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        BundleWriter writer = new BundleWriter(out, key.verifier(), key.sign(tree), export);
        for (int seq = 1; seq <= lines.size(); seq++) {
            writer.add(
                    lines.get(seq - 1).getBytes(UTF_8),
                    !export.partial() || numbers.contains(seq) || seq == lines.size());
        }
        writer.finish(
                LongStream.range(1, lines.size()).boxed().toList(),
                hash -> Optional.ofNullable(content.get(hash)).map(ByteArrayInputStream::new));
        return Zips.read(out.toByteArray());
    }
}
