package dev.gavel.governance.incidents;

import dev.gavel.governance.incidents.Incident.Cause;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/**
 * The papers for the weekly quality meeting (Fixed Income Policies &amp; Practices, Quality Assurance).
 *
 * @param repeats what this week's incidents have in common with others of the last quarter
 * @param carriedOver incidents of earlier weeks that are still undecided
 */
public record WeeklyReview(
        LocalDate monday,
        LocalDate sunday,
        List<Incident> incidents,
        Map<Cause, Long> causes,
        List<Repeat> repeats,
        List<Incident> carriedOver) {
    private static final int WEEKS_REMEMBERED = 13;

    public record Repeat(String pattern, List<Incident> incidents) {}

    static WeeklyReview of(
            LocalDate day, BiFunction<LocalDate, LocalDate, List<Incident>> discovered, List<Incident> undecided) {
        LocalDate monday = day.with(DayOfWeek.MONDAY);
        LocalDate sunday = monday.plusDays(6);
        List<Incident> recent = discovered.apply(monday.minusWeeks(WEEKS_REMEMBERED - 1), sunday);
        List<Incident> week = recent.stream()
                .filter(incident -> !incident.discovered().isBefore(monday))
                .toList();
        Map<String, List<Incident>> alike = new TreeMap<>();
        recent.forEach(incident -> patterns(incident)
                .forEach(pattern ->
                        alike.computeIfAbsent(pattern, key -> new ArrayList<>()).add(incident)));
        return new WeeklyReview(
                monday,
                sunday,
                week,
                week.stream()
                        .collect(Collectors.groupingBy(
                                Incident::cause, () -> new EnumMap<>(Cause.class), Collectors.counting())),
                alike.entrySet().stream()
                        .filter(group -> occasions(group.getValue()) > 1
                                && group.getValue().stream().anyMatch(week::contains))
                        .map(group -> new Repeat(group.getKey(), group.getValue()))
                        .toList(),
                undecided.stream()
                        .filter(incident -> incident.discovered().isBefore(monday))
                        .toList());
    }

    /** One import that touches several indices is one occasion, not a repeat. */
    private static long occasions(List<Incident> incidents) {
        return incidents.stream()
                .map(incident -> incident.source() != null ? incident.source() : incident.page())
                .distinct()
                .count();
    }

    private static List<String> patterns(Incident incident) {
        List<String> patterns = new ArrayList<>(
                List.of("Kind " + incident.report().kind().replace('_', ' ') + " in " + incident.index()));
        if (!incident.report().bond().isEmpty()) {
            patterns.add("Bond " + incident.report().bond());
        }
        if (incident.cause() != Cause.UNKNOWN) {
            patterns.add("Cause " + Incidents.word(incident.cause()));
        }
        return patterns;
    }
}
