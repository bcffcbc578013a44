package dev.gavel.engine.replay;

import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import dev.gavel.engine.BadInput;
import dev.gavel.engine.Sha256;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/**
 * The manifest of a result: everything it was worked out from, by hash. It is stored as JSON, and the same content always
 * gives the same bytes, so its own hash can be voted on.
 *
 * @param kind which calculation; {@link Replay} knows them all
 * @param parameters what that calculation needs besides, such as its dates
 * @param inputs clean files in the order they were recorded: a later fact supersedes an earlier one
 * @param result the hash of the file that came out; empty until there is one
 */
@JsonPropertyOrder({"format", "kind", "index", "parameters", "rulebook", "inputs", "result"})
public record Determination(
        int format,
        String kind,
        String index,
        Map<String, String> parameters,
        String rulebook,
        List<Input> inputs,
        String result) {

    private static final int FORMAT = 1;

    /** The kind is that of a file in the data folder, such as {@code bonds}. */
    @JsonPropertyOrder({"kind", "name", "hash"})
    public record Input(String kind, String name, String hash) {}

    public Determination {
        parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
        inputs = List.copyOf(inputs);
    }

    public static Determination of(
            String kind, String index, Map<String, String> parameters, String rulebook, List<Input> inputs) {
        return new Determination(FORMAT, kind, index, parameters, rulebook, inputs, "");
    }

    public static Determination parse(byte[] json) {
        Determination read;
        try {
            read = JsonMapper.shared().readValue(json, Determination.class);
        } catch (JacksonException malformed) {
            throw new BadInput("This is not the manifest of a determination: " + malformed.getOriginalMessage());
        }
        if (read == null
                || read.format() != FORMAT
                || Stream.of(read.kind(), read.index(), read.rulebook(), read.result())
                        .anyMatch(Objects::isNull)) {
            throw new BadInput(
                    "This is not a whole manifest in format " + FORMAT + ", the one that this version of Gavel reads");
        }
        return read;
    }

    public Determination withResult(String hash) {
        return new Determination(format, kind, index, parameters, rulebook, inputs, hash);
    }

    public byte[] bytes() {
        return JsonMapper.shared().writeValueAsBytes(this);
    }

    public String hash() {
        return Sha256.of(bytes());
    }

    /** The rulebook, each input and the result: what a bundle must hold for a replay. */
    public List<String> contents() {
        return Stream.of(Stream.of(rulebook), inputs.stream().map(Input::hash), Stream.of(result))
                .flatMap(hashes -> hashes)
                .filter(hash -> !hash.isEmpty())
                .distinct()
                .toList();
    }

    @Nullable
    LocalDate optionalDate(String parameter) {
        return parameters.containsKey(parameter) ? date(parameter) : null;
    }

    public LocalDate date(String parameter) {
        try {
            return LocalDate.parse(parameters.getOrDefault(parameter, ""));
        } catch (DateTimeParseException unreadable) {
            throw new BadInput("The determination of %s has no date for \"%s\"".formatted(index, parameter));
        }
    }
}
