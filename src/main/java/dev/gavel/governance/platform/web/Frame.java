package dev.gavel.governance.platform.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Alarm;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.web.util.UriUtils;

/** What the layout and its fragments know of the request. Every template has it as {@code frame}. */
public final class Frame {
    private final Navigation navigation;
    private final ObjectProvider<Alarm> alarms;
    private final HttpServletRequest request;
    private final String path;
    private final String query;

    Frame(Navigation navigation, ObjectProvider<Alarm> alarms, HttpServletRequest request) {
        this.alarms = alarms;
        this.navigation = navigation;
        this.request = request;
        this.path = request.getRequestURI();
        this.query = Objects.toString(request.getQueryString(), "");
    }

    public @Nullable Actor actor() {
        return Access.actor(request);
    }

    public List<Navigation.Group> groups() {
        Actor actor = actor();
        return actor == null ? List.of() : navigation.groups(actor);
    }

    /** Whether the actor's roles open the page at a fixed path, such as {@code /audit}. */
    public boolean opens(String page) {
        Actor actor = actor();
        return actor != null && navigation.opens(actor, page);
    }

    /** False for a link into a section that the actor's roles do not open, such as an analyst's to a draft. */
    public boolean leadsIn(String link) {
        Actor actor = actor();
        return actor != null && !navigation.closes(actor, link.replaceFirst("(?<=.)[/?#].*", ""));
    }

    public List<Alarm.Raised> alarms() {
        return actor() == null
                ? List.of()
                : alarms.stream().flatMap(alarm -> alarm.raised().stream()).toList();
    }

    public boolean at(String page) {
        return path.equals(page);
    }

    public boolean within(String section) {
        return path.equals(section) || path.startsWith(section + "/");
    }

    /** This page's query with one parameter replaced, as a relative link. Any other change goes back to page 1. */
    public String with(String name, Object value) {
        Stream<String> kept = Arrays.stream(query.split("&"))
                .filter(pair -> !pair.isEmpty() && !pair.startsWith(name + "=") && !pair.startsWith("page="));
        return Stream.concat(kept, Stream.of(name + "=" + UriUtils.encode(value.toString(), UTF_8)))
                .collect(Collectors.joining("&", "?", ""));
    }
}
