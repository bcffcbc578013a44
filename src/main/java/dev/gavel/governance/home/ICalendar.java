package dev.gavel.governance.home;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Collectors;

/** Occasions as all-day events (RFC 5545). */
public final class ICalendar {
    private static final int LONGEST_LINE_OCTETS = 75;
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private ICalendar() {}

    public static byte[] of(List<Occasion> occasions, Instant now) {
        List<String> lines = new ArrayList<>(List.of(
                "BEGIN:VCALENDAR",
                "VERSION:2.0",
                "PRODID:-//Gavel//Index calendar//EN",
                "X-WR-CALNAME:Index calendar"));
        for (Occasion occasion : occasions) {
            Collections.addAll(
                    lines,
                    "BEGIN:VEVENT",
                    "UID:" + uid(occasion),
                    "DTSTAMP:" + STAMP.format(now),
                    "DTSTART;VALUE=DATE:" + DateTimeFormatter.BASIC_ISO_DATE.format(occasion.day()),
                    "DTEND;VALUE=DATE:"
                            + DateTimeFormatter.BASIC_ISO_DATE.format(
                                    occasion.day().plusDays(1)),
                    "SUMMARY:"
                            + text(occasion.subject() + ": " + occasion.kind().label()),
                    "TRANSP:TRANSPARENT",
                    "END:VEVENT");
        }
        lines.add("END:VCALENDAR");
        return lines.stream()
                .map(ICalendar::folded)
                .collect(Collectors.joining())
                .getBytes(UTF_8);
    }

    /** It follows the rebalance rather than the day, so that a postponement moves the event in a subscriber's diary. */
    private static UUID uid(Occasion occasion) {
        LocalDate key = occasion.kind() == Occasion.Kind.PREVIEW ? occasion.day() : occasion.cycle();
        return UUID.nameUUIDFromBytes((occasion.subject() + " " + occasion.kind() + " " + key).getBytes(UTF_8));
    }

    private static String text(String raw) {
        return raw.replaceAll("[\\\\;,]", "\\\\$0").replaceAll("\\p{Cntrl}+", " ");
    }

    private static String folded(String line) {
        StringBuilder folded = new StringBuilder();
        int octets = 0;
        for (int point : line.codePoints().toArray()) {
            int size = Character.toString(point).getBytes(UTF_8).length;
            if (octets + size > LONGEST_LINE_OCTETS) {
                folded.append("\r\n ");
                octets = 1;
            }
            folded.appendCodePoint(point);
            octets += size;
        }
        return folded.append("\r\n").toString();
    }
}
