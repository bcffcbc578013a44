package dev.gavel.engine.rebalance.subjects;

import java.math.BigDecimal;
import java.util.List;

/** An issuer after any merger, with the par of each of its bonds that the table "Broad index" counts. */
public record Issuer(String name, List<BigDecimal> broadPars) {}
