package dev.gavel.governance.platform.web;

import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Open;
import dev.gavel.governance.platform.Outage;
import dev.gavel.governance.platform.Refusal;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.FlashMap;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.support.RequestContextUtils;
import org.springframework.web.util.DisconnectedClientHelper;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Answers every failure: problem+json to a program, a page to a person, and a faulty form with what was typed. */
@Controller
@ControllerAdvice
class Failures implements ErrorController {
    private static final Logger LOG = LoggerFactory.getLogger(Failures.class);
    private static final int MOST_PROBLEMS_KEPT = 200;

    private final ApplicationEventPublisher events;

    Failures(ApplicationEventPublisher events) {
        this.events = events;
    }

    @ExceptionHandler
    ModelAndView failed(Exception thrown, HttpServletRequest request, HttpServletResponse response) throws Exception {
        Failure failure = Failure.of(thrown);
        if (response.isCommitted()) {
            if (DisconnectedClientHelper.isClientDisconnectedException(thrown)) {
                return new ModelAndView();
            }
            throw thrown; // The server then breaks the connection, so that half a download cannot pass for a whole one.
        }
        Actor actor = Access.actor(request);
        String line = request.getMethod() + " " + request.getRequestURI();
        if (failure.status() == HttpStatus.FORBIDDEN && actor != null) {
            events.publishEvent(new Refusal(actor, line, failure.problems().get(0)));
        } else if (failure.status().is5xxServerError()) {
            LOG.error("{} failed", line, thrown);
        }
        String form = formPage(request);
        boolean mendable = failure.status() == HttpStatus.BAD_REQUEST || failure.status() == HttpStatus.CONFLICT;
        return mendable && form != null
                ? backTo(form, failure, request)
                : answer(failure, request.getRequestURI(), response);
    }

    /** What failed before or after a handler: in a filter, or in a template. */
    @Open
    @RequestMapping("/error")
    ModelAndView error(HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (response.isCommitted()) {
            return new ModelAndView((model, ignored, unused) -> {});
        }
        HttpStatus status = request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code
                ? HttpStatus.resolve(code)
                : null;
        boolean outage = request.getAttribute(RequestDispatcher.ERROR_EXCEPTION) instanceof Throwable thrown
                && Outage.explains(thrown);
        Failure failure = Failure.of(
                outage ? HttpStatus.SERVICE_UNAVAILABLE : Objects.requireNonNullElse(status, HttpStatus.NOT_FOUND));
        return answer(
                failure,
                Objects.toString(request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI), "/error"),
                response);
    }

    private static ModelAndView answer(Failure failure, String path, HttpServletResponse response) {
        response.setStatus(failure.status().value());
        if (!path.matches("/(api|v3|actuator)/.*")) {
            return new ModelAndView("error", Map.of("heading", failure.title(), "reasons", failure.problems()));
        }
        ObjectNode problem = JsonMapper.shared()
                .createObjectNode()
                .put("title", failure.status().getReasonPhrase())
                .put("status", failure.status().value())
                .put("detail", String.join("\n", failure.problems()))
                .put("instance", path)
                .putPOJO("problems", failure.problems());
        return new ModelAndView((model, request, out) -> {
            out.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
            out.getOutputStream().write(JsonMapper.shared().writeValueAsBytes(problem));
        });
    }

    /** The path and query of the console page whose form was sent. */
    private static @Nullable String formPage(HttpServletRequest request) {
        Matcher referrer = Pattern.compile("https?://[^/]+(/(?![/\\\\])[!-~&&[^{}]]*)")
                .matcher(Objects.toString(request.getHeader(HttpHeaders.REFERER), ""));
        boolean sent = request.getMethod().equals("POST")
                && !request.getRequestURI().startsWith("/api/")
                && String.valueOf(request.getHeader(HttpHeaders.ACCEPT)).contains(MediaType.TEXT_HTML_VALUE);
        return sent && referrer.matches() ? referrer.group(1) : null;
    }

    private static ModelAndView backTo(String page, Failure failure, HttpServletRequest request) {
        Map<String, String[]> values = new LinkedHashMap<>(request.getParameterMap());
        values.keySet()
                .removeIf(name ->
                        name.equals("_csrf") || name.toLowerCase(Locale.ROOT).contains("password"));
        List<String> problems = new ArrayList<>(
                failure.problems().stream().limit(MOST_PROBLEMS_KEPT).toList());
        if (failure.problems().size() > MOST_PROBLEMS_KEPT) {
            problems.add("And " + (failure.problems().size() - MOST_PROBLEMS_KEPT) + " more.");
        }
        FlashMap flash = RequestContextUtils.getOutputFlashMap(request);
        flash.put("problems", problems);
        flash.put(
                "typed",
                JsonMapper.shared().writeValueAsString(Map.of("action", request.getRequestURI(), "values", values)));
        return new ModelAndView("redirect:" + page);
    }
}
