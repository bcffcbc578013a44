package dev.gavel.governance.committee;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Who sits on a committee, and what it governs.
 *
 * @param general whether it also decides for indices with no committee, and on matters that span committees
 * @param members everyone who votes, the chair included
 * @param analysts who prepares its matters; with none named, every analyst does
 */
public record Charter(
        String name, boolean general, List<String> indices, String chair, List<Seat> members, List<String> analysts) {

    /**
     * A member's place.
     *
     * @param organisation an external member's employer; empty for the administrator's own staff
     */
    public record Seat(String account, String organisation) {
        public Seat {
            account = Objects.requireNonNullElse(account, "");
            organisation = Objects.requireNonNullElse(organisation, "").strip();
        }

        public static Seat of(String account) {
            return new Seat(account, "");
        }
    }

    public Charter {
        name = Objects.requireNonNullElse(name, "").strip();
        chair = Objects.requireNonNullElse(chair, "");
        indices = sorted(indices);
        analysts = sorted(analysts);
        Map<String, Seat> seats = new TreeMap<>();
        if (!chair.isEmpty()) {
            seats.put(chair, Seat.of(chair));
        }
        Stream.ofNullable(members)
                .flatMap(List::stream)
                .filter(Objects::nonNull)
                .forEach(seat -> seats.put(seat.account(), seat));
        members = List.copyOf(seats.values());
    }

    public boolean seats(String account) {
        return members.stream().anyMatch(seat -> seat.account().equals(account));
    }

    /** An external member's employer; empty for anyone else. */
    public String organisationOf(String account) {
        return members.stream()
                .filter(seat -> seat.account().equals(account))
                .map(Seat::organisation)
                .findFirst()
                .orElse("");
    }

    Charter governing(List<String> codes) {
        return new Charter(name, general, codes, chair, members, analysts);
    }

    Charter asGeneral(boolean isGeneral) {
        return new Charter(name, isGeneral, indices, chair, members, analysts);
    }

    private static List<String> sorted(@Nullable List<String> names) {
        return Stream.ofNullable(names)
                .flatMap(List::stream)
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .toList();
    }
}
