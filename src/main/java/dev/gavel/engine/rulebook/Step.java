package dev.gavel.engine.rulebook;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One line of a trace: a table or a DRL rule, what it was given, and what it concluded.
 *
 * @param table null for a DRL rule
 * @param rows the numbers of the rows that matched, from 1
 */
public record Step(
        String file,
        String name,
        Map<String, @Nullable Object> inputs,
        @Nullable DecisionTable table,
        List<Integer> rows,
        Map<String, @Nullable Object> outputs,
        String clause,
        String sentence) {}
