package dev.gavel.engine;

import java.util.List;

/** Input that a person has to put right. Each problem is a sentence that names the place and the cause. */
public class BadInput extends RuntimeException {
    private final List<String> problems;

    public BadInput(String problem) {
        this(List.of(problem));
    }

    public BadInput(List<String> problems) {
        super(String.join("\n", problems));
        this.problems = List.copyOf(problems);
    }

    public List<String> problems() {
        return problems;
    }
}
