package dev.gavel.governance.committee.web;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Returns to the page that held a fragment's form, and never to another site. */
final class Back {
    private static final Pattern LOCAL = Pattern.compile("(?:https?://[^/]+)?(/(?![/\\\\])[!-~&&[^{}]]*)");

    private Back() {}

    static String to(@Nullable String page, String otherwise) {
        Matcher local = LOCAL.matcher(Objects.toString(page, ""));
        return "redirect:" + (local.matches() ? local.group(1) : otherwise);
    }
}
