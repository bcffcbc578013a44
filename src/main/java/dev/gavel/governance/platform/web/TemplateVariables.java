package dev.gavel.governance.platform.web;

import dev.gavel.governance.platform.Alarm;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Gives every template {@code fmt} and {@code frame}. As request attributes they reach error pages too. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 10)
class TemplateVariables extends OncePerRequestFilter {
    private final Formats formats;
    private final Navigation navigation;
    private final ObjectProvider<Alarm> alarms;

    TemplateVariables(Formats formats, Navigation navigation, ObjectProvider<Alarm> alarms) {
        this.alarms = alarms;
        this.formats = formats;
        this.navigation = navigation;
    }

    @Override
    protected boolean shouldNotFilterErrorDispatch() {
        return false;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        request.setAttribute("fmt", formats);
        request.setAttribute("frame", new Frame(navigation, alarms, request));
        chain.doFilter(request, response);
    }
}
