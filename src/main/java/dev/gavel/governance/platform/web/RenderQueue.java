package dev.gavel.governance.platform.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;

/**
 * Renders as many pages at once as there are processors, in order of arrival. More would finish no sooner, but would leave
 * some readers waiting twice as long as others, and starve the compiler and the jobs.
 */
final class RenderQueue implements HandlerInterceptor {
    private static final String HAS_TURN = RenderQueue.class.getName();

    /** A stalled reader keeps their turn, so nobody waits for one longer than this. */
    private static final long PATIENCE_MILLIS = 300;

    private final Semaphore turns = new Semaphore(Runtime.getRuntime().availableProcessors(), true);

    @Override
    public void postHandle(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable ModelAndView page)
            throws InterruptedException {
        if (page != null
                && request.getAttribute(HAS_TURN) == null
                && turns.tryAcquire(PATIENCE_MILLIS, TimeUnit.MILLISECONDS)) {
            request.setAttribute(HAS_TURN, true);
        }
    }

    @Override
    public void afterCompletion(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable Exception failure) {
        if (request.getAttribute(HAS_TURN) != null) {
            request.removeAttribute(HAS_TURN);
            turns.release();
        }
    }
}
