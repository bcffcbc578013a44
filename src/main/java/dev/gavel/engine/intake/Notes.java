package dev.gavel.engine.intake;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What was assumed about a file, and what has to be asked. */
final class Notes {
    private final Set<String> assumptions = new LinkedHashSet<>();
    private final Map<String, Question> questions = new LinkedHashMap<>();

    void assume(String sentence) {
        assumptions.add(sentence);
    }

    /** One answer serves every column that raised the same question. */
    void ask(Mapping.Setting setting, String column, String text, List<String> answers) {
        questions.putIfAbsent(setting + column, new Question(setting, column, text, answers));
    }

    List<String> assumptions() {
        return List.copyOf(assumptions);
    }

    List<Question> questions() {
        return List.copyOf(questions.values());
    }
}
