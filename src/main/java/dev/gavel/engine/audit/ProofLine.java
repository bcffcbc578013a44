package dev.gavel.engine.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/** A line of a partial bundle's proofs: the entry or the old size that it is about, and its hashes. */
record ProofLine(long number, List<byte[]> hashes) {
    static final String OF_ENTRY = "seq";
    static final String OF_SIZE = "size";

    static ProofLine parse(String field, byte[] line) {
        try {
            JsonNode proof = LoggedEntry.JSON.readTree(line);
            return new ProofLine(
                    proof.path(field).longValue(),
                    proof.path("proof")
                            .valueStream()
                            .map(hash -> Base64.getDecoder().decode(hash.stringValue()))
                            .toList());
        } catch (RuntimeException malformed) {
            throw new Unverified("The bundle has a proof that cannot be read.");
        }
    }

    byte[] bytes(String field) {
        return hashes.stream()
                .map(hash -> '"' + Base64.getEncoder().encodeToString(hash) + '"')
                .collect(Collectors.joining(",", "{\"" + field + "\":" + number + ",\"proof\":[", "]}\n"))
                .getBytes(UTF_8);
    }
}
