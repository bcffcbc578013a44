package dev.gavel.governance.platform.web;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.audit.Unverified;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.NotFound;
import dev.gavel.governance.platform.Outage;
import dev.gavel.governance.platform.Refused;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.http.HttpStatus;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.validation.BindException;
import org.springframework.validation.FieldError;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.MissingServletRequestParameterException;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.multipart.support.MissingServletRequestPartException;
import tools.jackson.databind.DatabindException;

/** A request's failure in words that are fit to show: never an exception's own message, unless it is one of ours. */
record Failure(HttpStatus status, List<String> problems) {
    private static final String BAD_CHARACTER_STATE = "22021";

    Failure(HttpStatus status, @Nullable String problem) {
        this(status, List.of(Objects.toString(problem, status.getReasonPhrase())));
    }

    static Failure of(Throwable thrown) {
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            Failure ours = ours(cause);
            if (ours != null) {
                return ours;
            }
        }
        String unreadable = unreadable(thrown);
        if (unreadable != null) {
            return new Failure(HttpStatus.BAD_REQUEST, unreadable);
        } else if (thrown instanceof BindException unbound) {
            return new Failure(
                    HttpStatus.BAD_REQUEST,
                    unbound.getFieldErrors().stream().map(Failure::sentence).toList());
        } else if (thrown instanceof DuplicateKeyException || thrown instanceof OptimisticLockingFailureException) {
            return of(HttpStatus.CONFLICT);
        } else if (thrown instanceof ErrorResponse response) {
            return of(HttpStatus.valueOf(response.getStatusCode().value()));
        } else if (thrown instanceof MultipartException) {
            return new Failure(HttpStatus.BAD_REQUEST, "Send the files as multipart/form-data.");
        }
        return of(Outage.explains(thrown) ? HttpStatus.SERVICE_UNAVAILABLE : HttpStatus.INTERNAL_SERVER_ERROR);
    }

    static Failure of(HttpStatus status) {
        return new Failure(
                status,
                switch (status.value()) {
                    case 400 -> "The request cannot be read.";
                    case 401 -> "Sign in, or send a valid API token as Authorization: Bearer TOKEN.";
                    case 403 -> "The form has expired. Reload its page and send it again.";
                    case 404 -> "There is nothing at this address.";
                    case 405 -> "This address does not take that method.";
                    case 409 -> "Someone else changed this at the same moment. Reload the page to see how it stands.";
                    case 413 -> "The request is too large. Send fewer or smaller files.";
                    case 415 -> "This address does not take that Content-Type.";
                    case 500 -> "Gavel failed. The service's log has the cause.";
                    case 503 ->
                        "The database is not answering. Check whether your change was saved before you send it again.";
                    default -> null;
                });
    }

    String title() {
        return switch (status.value()) {
            case 400 -> "There is a problem";
            case 403 -> "Not allowed";
            case 404 -> "Not found";
            case 409 -> "That cannot be done now";
            case 500 -> "Something went wrong";
            default -> status.getReasonPhrase();
        };
    }

    private static @Nullable Failure ours(Throwable cause) {
        if (cause instanceof BadInput bad) {
            return new Failure(HttpStatus.BAD_REQUEST, bad.problems());
        } else if (cause instanceof NotFound) {
            return new Failure(HttpStatus.NOT_FOUND, cause.getMessage());
        } else if (cause instanceof Refused) {
            return new Failure(HttpStatus.FORBIDDEN, cause.getMessage());
        } else if (cause instanceof Conflict) {
            return new Failure(HttpStatus.CONFLICT, cause.getMessage());
        } else if (cause instanceof Unverified || cause instanceof ContentStore.Altered) {
            return new Failure(HttpStatus.INTERNAL_SERVER_ERROR, cause.getMessage() + " Tell compliance.");
        } else if (cause instanceof SQLException sql && BAD_CHARACTER_STATE.equals(sql.getSQLState())) {
            return new Failure(HttpStatus.BAD_REQUEST, "Text cannot hold the character NUL.");
        }
        return null;
    }

    private static @Nullable String unreadable(Throwable thrown) {
        if (thrown instanceof MissingServletRequestParameterException missing) {
            return missing.getParameterName() + " is missing.";
        } else if (thrown instanceof MissingServletRequestPartException missing) {
            return "Choose a file for " + missing.getRequestPartName() + ".";
        } else if (thrown instanceof TypeMismatchException wrong) {
            return wrong(wrong.getPropertyName(), wrong.getValue(), wrong.getRequiredType());
        } else if (thrown instanceof HttpMessageNotReadableException) {
            return thrown.getCause() instanceof DatabindException json
                            && !json.getPath().isEmpty()
                    ? json.getPath().stream()
                                    .map(step ->
                                            Objects.toString(step.getPropertyName(), String.valueOf(step.getIndex())))
                                    .collect(Collectors.joining("."))
                            + " is not of the type that /v3/api-docs describes."
                    : "The body is not the JSON that /v3/api-docs describes.";
        }
        return null;
    }

    private static String sentence(FieldError error) {
        Class<?> type = error.contains(TypeMismatchException.class)
                ? error.unwrap(TypeMismatchException.class).getRequiredType()
                : null;
        return wrong(error.getField(), error.getRejectedValue(), type);
    }

    private static String wrong(@Nullable String name, @Nullable Object value, @Nullable Class<?> type) {
        return value == null || value.toString().isBlank()
                ? name + " is missing."
                : name + " is \"" + value + "\", but must be " + expected(type == null ? Object.class : type) + ".";
    }

    private static String expected(Class<?> type) {
        if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants())
                    .map(constant -> ((Enum<?>) constant).name())
                    .collect(Collectors.joining(", ", "one of ", ""));
        }
        return switch (type.getSimpleName()) {
            case "LocalDate" -> "a date, as in 2024-03-28";
            case "YearMonth" -> "a month, as in 2024-03";
            case "int", "long", "Integer", "Long" -> "a whole number";
            case "double", "Double", "BigDecimal" -> "a number";
            default -> "a valid value";
        };
    }
}
