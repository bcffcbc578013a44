package dev.gavel.engine.market;

import java.time.LocalDate;

/** A published change to a country's classification. The rulebook says when it is due. */
public record CountryChange(String scheme, String country, String classification, LocalDate published) {}
