package dev.gavel.engine.market;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Something announced about a bond, an issuer or a country.
 *
 * @param amount par affected; null for the whole bond
 * @param price per 100 of par
 */
public record Event(
        Scope scope,
        String subject,
        EventType type,
        LocalDate announced,
        LocalDate effective,
        @Nullable BigDecimal amount,
        @Nullable Double price,
        String detail) {
    public enum Scope {
        BOND,
        ISSUER,
        COUNTRY
    }

    public boolean isKnownOn(LocalDate day) {
        return !announced.isAfter(day);
    }

    public boolean isEffectiveBy(LocalDate day) {
        return !effective.isAfter(day);
    }
}
