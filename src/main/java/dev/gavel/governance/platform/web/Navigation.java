package dev.gavel.governance.platform.web;

import dev.gavel.governance.platform.Actor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** The console's sections. Each is listed for just those whom its page admits. */
@Component
public final class Navigation {
    private static final List<Group> GROUPS = List.of(
            group(
                    "Overview",
                    "Home",
                    "/",
                    "Indices",
                    "/indices",
                    "Calendar",
                    "/calendar",
                    "Announcements",
                    "/announcements"),
            group(
                    "Review",
                    "Proposals",
                    "/proposals",
                    "Watchlist",
                    "/watchlist",
                    "Holds",
                    "/holds",
                    "Incidents",
                    "/incidents"),
            group(
                    "Decide",
                    "Motions",
                    "/motions",
                    "Meetings",
                    "/meetings",
                    "Overrides",
                    "/overrides",
                    "Registers",
                    "/registers"),
            group("Data and rules", "Bonds", "/bonds", "Imports", "/imports", "Rules", "/rules", "Drafts", "/drafts"),
            group("Oversee", "Audit", "/audit", "Committees", "/committees", "Accounts", "/accounts"));

    private final Supplier<Map<String, HandlerMethod>> pages;

    Navigation(@Qualifier("requestMappingHandlerMapping") ObjectProvider<RequestMappingHandlerMapping> mapping) {
        pages = org.springframework.util.function.SingletonSupplier.of(() -> pages(mapping.getObject()))::obtain;
    }

    public record Section(String label, String path) {}

    public record Group(String label, List<Section> sections) {}

    List<Group> groups(Actor actor) {
        return GROUPS.stream()
                .map(group -> new Group(
                        group.label(),
                        group.sections().stream()
                                .filter(section -> opens(actor, section.path()))
                                .toList()))
                .filter(group -> !group.sections().isEmpty())
                .toList();
    }

    boolean opens(Actor actor, String path) {
        HandlerMethod page = pages.get().get(path);
        return page != null && Access.admits(page, actor);
    }

    boolean closes(Actor actor, String path) {
        return pages.get().containsKey(path) && !opens(actor, path);
    }

    private static Map<String, HandlerMethod> pages(RequestMappingHandlerMapping mapping) {
        Map<String, HandlerMethod> pages = new HashMap<>();
        mapping.getHandlerMethods().forEach((route, handler) -> {
            if (route.getMethodsCondition().getMethods().contains(RequestMethod.GET)) {
                route.getPatternValues().forEach(path -> pages.put(path, handler));
            }
        });
        return pages;
    }

    private static Group group(String label, String... labelsAndPaths) {
        return new Group(
                label,
                IntStream.range(0, labelsAndPaths.length / 2)
                        .mapToObj(i -> new Section(labelsAndPaths[2 * i], labelsAndPaths[2 * i + 1]))
                        .toList());
    }
}
