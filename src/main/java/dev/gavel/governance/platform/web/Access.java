package dev.gavel.governance.platform.web;

import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Open;
import dev.gavel.governance.platform.Refused;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;

/** Holds every handler of ours to its {@link Allowed} or {@link Open} annotation. */
public final class Access implements HandlerInterceptor {
    /** The request attribute, and so the template variable, that holds the signed-in {@link Actor}. */
    public static final String ACTOR = "actor";

    Access() {}

    public static @Nullable Actor actor(HttpServletRequest request) {
        return request.getAttribute(ACTOR) instanceof Actor actor ? actor : null;
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (handler instanceof HandlerMethod method && isOurs(method) && annotation(method, Open.class) == null) {
            Actor actor = actor(request);
            Allowed allowed = annotation(method, Allowed.class);
            if (actor == null || allowed == null) {
                throw new Refused("This is open to nobody.");
            }
            if (allowed.value().length > 0) {
                actor.require(allowed.value());
            }
        }
        return true;
    }

    static boolean admits(HandlerMethod method, Actor actor) {
        Allowed allowed = annotation(method, Allowed.class);
        return allowed != null && (allowed.value().length == 0 || actor.has(allowed.value()));
    }

    static <A extends java.lang.annotation.Annotation> @Nullable A annotation(HandlerMethod method, Class<A> type) {
        A own = method.getMethodAnnotation(type);
        return own != null ? own : AnnotatedElementUtils.findMergedAnnotation(method.getBeanType(), type);
    }

    private static boolean isOurs(HandlerMethod method) {
        return method.getBeanType().getName().startsWith("dev.gavel.");
    }
}
