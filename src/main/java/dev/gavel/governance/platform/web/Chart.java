package dev.gavel.governance.platform.web;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** A chart for the {@code chart} fragment, which also gives its figures as a table to screen readers. */
public record Chart(String type, String title, List<String> labels, List<Series> series, String unit) {
    public record Series(String name, List<? extends @Nullable Number> values) {}

    public static Chart bars(String title, Collection<?> labels) {
        return of("bars", title, labels);
    }

    /** Horizontal bars, for long labels. */
    public static Chart rows(String title, Collection<?> labels) {
        return of("rows", title, labels);
    }

    public static Chart lines(String title, Collection<?> labels) {
        return of("lines", title, labels);
    }

    /** Adds a series, with a value or null for each label. */
    public Chart series(String name, Collection<? extends @Nullable Number> values) {
        if (values.size() != labels.size()) {
            throw new IllegalArgumentException(
                    name + " has " + values.size() + " values for " + labels.size() + " labels");
        }
        List<Series> more = new ArrayList<>(series);
        more.add(new Series(name, new ArrayList<>(values)));
        return new Chart(type, title, labels, more, unit);
    }

    /** What follows each value, such as {@code %}. The values are shown as given. */
    public Chart unit(String suffix) {
        return new Chart(type, title, labels, series, suffix);
    }

    public String json() {
        return JsonMapper.shared().writeValueAsString(this);
    }

    private static Chart of(String type, String title, Collection<?> labels) {
        return new Chart(type, title, labels.stream().map(Object::toString).toList(), List.of(), "");
    }
}
