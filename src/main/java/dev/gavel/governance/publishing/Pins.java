package dev.gavel.governance.publishing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gavel.engine.Sha256;
import dev.gavel.engine.intake.FileKind;
import dev.gavel.engine.replay.Contents;
import dev.gavel.engine.replay.Determination.Input;
import dev.gavel.engine.replay.PublicationReplay;
import dev.gavel.governance.platform.ContentStore;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The inputs of one calculation. Files made for it wait in memory, so that a preview leaves nothing behind. */
final class Pins implements Contents {
    private final ContentStore store;
    private final List<Input> inputs = new ArrayList<>();
    private final Map<String, byte[]> unstored = new HashMap<>();

    Pins(ContentStore store) {
        this.store = store;
    }

    List<Input> inputs() {
        return List.copyOf(inputs);
    }

    void add(Input stored) {
        inputs.add(stored);
    }

    void facts(FileKind kind, String name, byte[] bytes) {
        inputs.add(new Input(kind.code(), name, keep(bytes)));
    }

    /** Replaces any file of that name. */
    void decision(String name, byte[] bytes) {
        inputs.removeIf(input ->
                input.kind().equals(PublicationReplay.DECISION) && input.name().equals(name));
        inputs.add(new Input(PublicationReplay.DECISION, name, keep(bytes)));
    }

    void decision(String name, String text) {
        decision(name, text.getBytes(UTF_8));
    }

    void store() {
        inputs.stream().map(Input::hash).filter(unstored::containsKey).forEach(hash -> store.put(bytes(hash)));
    }

    @Override
    public InputStream open(String hash) {
        byte[] bytes = unstored.get(hash);
        return bytes == null ? store.open(hash) : new ByteArrayInputStream(bytes);
    }

    private String keep(byte[] bytes) {
        String hash = Sha256.of(bytes);
        unstored.put(hash, bytes);
        return hash;
    }
}
