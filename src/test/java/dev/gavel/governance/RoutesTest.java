package dev.gavel.governance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Role;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import tools.jackson.databind.JsonNode;

/** Finds every route by itself, and tries it as each role and as nobody. A new route is covered the day it is added. */
class RoutesTest extends ServiceTest {
    private static final Pattern BY_ROLE = Pattern.compile("This needs the [a-z ]+ role");

    @Autowired
    @Qualifier("requestMappingHandlerMapping")
    private RequestMappingHandlerMapping mapping;

    private record Route(String method, String pattern, RequestMappingInfo info, HandlerMethod handler) {
        <A extends Annotation> A annotation(Class<A> type) {
            return handler.hasMethodAnnotation(type)
                    ? handler.getMethodAnnotation(type)
                    : handler.getBeanType().getAnnotation(type);
        }

        boolean admits(Actor actor) {
            Role[] roles = annotation(Allowed.class).value();
            return roles.length == 0 || actor.has(roles);
        }

        /** Asks about something that does not exist, with an empty body, so that an admitted call changes little. */
        Reply call(Client client) {
            String path = Pattern.compile("\\{\\*?\\w+(?::((?:[^{}]|\\{[^}]*})+))?}|\\*+")
                    .matcher(pattern)
                    .replaceAll(variable -> variable.group(1) == null || "987654321".matches(variable.group(1))
                            ? "987654321"
                            : variable.group(1).replaceFirst("\\|.*", "").replaceAll("\\W", ""));
            String query = info.getParamsCondition().getExpressions().stream()
                    .filter(each -> !each.isNegated())
                    .map(each -> each.getName() + "=" + Objects.toString(each.getValue(), "1"))
                    .collect(Collectors.joining("&", "?", ""));
            String type = info.getConsumesCondition().getConsumableMediaTypes().stream()
                    .findFirst()
                    .map(Object::toString)
                    .orElse("application/json");
            return type.startsWith("multipart/")
                    ? client.upload(path + query, "file", Map.of(), "unused", "")
                    : client.send(method, path + query, type, (method.equals("GET") ? "" : "{}").getBytes(UTF_8));
        }

        @Override
        public String toString() {
            return method + " " + pattern;
        }
    }

    @Test
    void everyRouteSaysWhoMayCallItAndOnlySignInIsOpen() {
        assertThat(routes()).hasSizeGreaterThan(100);
        assertThat(routes())
                .filteredOn(route -> route.annotation(Allowed.class) == null)
                .map(Route::pattern)
                .containsOnly("/login", "/setup", "/error");
    }

    @Test
    void nobodyIsSentToSignInFromEveryRoute() {
        SoftAssertions.assertSoftly(each -> guarded().forEach(route -> {
            Reply reply = route.call(nobody());
            boolean program = route.pattern.matches("/api/.*|.*\\.(atom|ics)");
            each.assertThat(reply.status() + reply.location()).as("%s", route).isEqualTo(program ? "401" : "302/login");
        }));
        Stream.of("/v3/api-docs", "/actuator/prometheus", "/api/v1/unknown")
                .forEach(path -> nobody().get(path).expect(401));
        nobody().withToken("gavel_guess").get("/profile").expect(401);
    }

    @Test
    void eachRoleIsRefusedWhereItIsNotNamedAndBreaksNothingWhereItIs() {
        SoftAssertions each = new SoftAssertions();
        for (Role role : Role.values()) {
            Actor actor = account(role);
            for (Route route : guarded()) {
                Reply reply = route.call(as(actor));
                if (route.admits(actor)) {
                    each.assertThat(reply.status())
                            .as("%s as %s", route, role)
                            .isLessThan(500)
                            .isNotEqualTo(401);
                    each.assertThat(reply.status() == 403
                                    && BY_ROLE.matcher(reply.text()).find())
                            .as("%s names %s, and then refuses the role", route, role)
                            .isFalse();
                } else {
                    each.assertThat(reply.status()).as("%s as %s", route, role).isEqualTo(403);
                }
                if (route.pattern.startsWith("/api/") && reply.status() >= 400) {
                    each.assertThat(reply.header("Content-Type"))
                            .as("%s", route)
                            .startsWith("application/problem+json");
                }
            }
        }
        each.assertAll();
    }

    /** Stated apart from the annotations, so that a wrong annotation is caught too. */
    @Test
    void dutiesAreSeparate() {
        assertThat(rolesThatMay("POST", ".*/motions/.*/vote.*")).containsOnly(Role.MEMBER, Role.CHAIR);
        assertThat(rolesThatMay("POST|PUT|DELETE", "(/api/v1)?/accounts.*")).containsOnly(Role.ADMINISTRATOR);
        assertThat(rolesThatMay("POST|PUT|DELETE", "(/api/v1)?/(drafts|rules|imports|proposals|overrides).*"))
                .isNotEmpty()
                .doesNotContain(Role.ADMINISTRATOR);
        assertThat(rolesThatMay("GET|POST", "(/api/v1)?/audit(?!/verifier-key).*"))
                .containsOnly(Role.COMPLIANCE);
    }

    @Test
    void openApiDescribesEveryApiRoute() {
        JsonNode description =
                as(account(Role.ANALYST)).get("/v3/api-docs").expect(200).json();
        assertThat(routes())
                .filteredOn(route -> route.pattern.startsWith("/api/"))
                .filteredOn(route -> {
                    JsonNode operation = description
                            .path("paths")
                            .path(route.pattern.replaceAll("\\{\\*?(\\w+)[^/]*}", "{$1}"))
                            .path(route.method.toLowerCase(Locale.ROOT));
                    return !operation.path("description").asString("").contains("Roles: ");
                })
                .as("routes left out; one in a @Controller needs @ResponseBody")
                .isEmpty();
        assertThat(description.findValuesAsString("$ref"))
                .allSatisfy(reference -> assertThat(
                                description.at(reference.substring(1)).isObject())
                        .as(reference)
                        .isTrue());
        assertThat(description
                        .at("/paths/~1api~1v1~1audit~1entries/get/parameters")
                        .findValuesAsString("name"))
                .contains("bond", "page", "size")
                .doesNotContain("actor", "roles");
    }

    @Test
    void healthIsOpenAndMetricsNeedAToken() {
        assertThat(nobody().get("/actuator/health/readiness").expect(200).text())
                .contains("UP");
        assertThat(nobody().get("/actuator/health").text()).doesNotContain("details");
        assertThat(as(account()).get("/actuator/prometheus").expect(200).text())
                .contains("hikaricp_connections", "jvm_memory_used_bytes");
        as(account(Role.ADMINISTRATOR)).get("/actuator/env").expect(404);
    }

    private List<Role> rolesThatMay(String methods, String paths) {
        List<Route> matching = guarded().stream()
                .filter(route -> route.method.matches(methods) && route.pattern.matches(paths))
                .toList();
        return Arrays.stream(Role.values())
                .filter(role -> matching.stream().anyMatch(route -> route.admits(Actor.of("anyone", role))))
                .toList();
    }

    private List<Route> guarded() {
        return routes().stream()
                .filter(route -> route.annotation(Allowed.class) != null)
                .toList();
    }

    private List<Route> routes() {
        List<Route> routes = new ArrayList<>();
        mapping.getHandlerMethods().forEach((info, handler) -> {
            if (handler.getBeanType().getName().startsWith("dev.gavel.")) {
                List<String> methods = info.getMethodsCondition().getMethods().stream()
                        .map(Enum::name)
                        .toList();
                for (String method : methods.isEmpty() ? List.of("GET", "POST") : methods) {
                    info.getPatternValues().forEach(pattern -> routes.add(new Route(method, pattern, info, handler)));
                }
            }
        });
        routes.sort(Comparator.comparing(Route::toString));
        return routes;
    }
}
