package dev.gavel.engine.levels;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.market.Series;
import dev.gavel.engine.tabular.Cells;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The daily closes of one thing. A day with none takes the previous close, and says so once. */
public final class Closes {
    private final Series series;
    private final String subject;
    private final String file;
    private final Observer observer;
    private final Set<LocalDate> noted = new HashSet<>();

    /** The file is where a user would add a value that is missing. */
    public Closes(Series series, String subject, String file, Observer observer) {
        this.series = series;
        this.subject = subject;
        this.file = file;
        this.observer = observer;
    }

    /** The last day, up to a request's, on which any of some series has a value. */
    public static Optional<LocalDate> last(LevelRequest request, Series.Kind kind, Predicate<String> names) {
        return request.market().seriesNames(kind).stream()
                .filter(names)
                .flatMap(name -> Stream.ofNullable(
                        request.market().series(kind, name).values().floorKey(request.to())))
                .max(Comparator.naturalOrder());
    }

    /** The earliest of those days; empty if any is. */
    public static Optional<LocalDate> lastOfAll(Stream<Optional<LocalDate>> days) {
        return days.min(Comparator.comparing(day -> day.orElse(LocalDate.MIN))).flatMap(day -> day);
    }

    public double on(LocalDate day) {
        Map.Entry<LocalDate, Double> close = series.values().floorEntry(day);
        if (close == null) {
            throw new BadInput("%s has nothing for %s on or before %s".formatted(file, subject, day));
        }
        if (close.getKey().isBefore(day) && noted.add(day)) {
            observer.note(new Note(
                    day,
                    subject,
                    "%s has no close, so that of %s is used: %s."
                            .formatted(subject, close.getKey(), Cells.number(close.getValue()))));
        }
        return close.getValue();
    }
}
