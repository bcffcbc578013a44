/** A seeded, fictional bond market, for the demo and for benchmarks. */
@NullMarked
package dev.gavel.engine.demo;

import org.jspecify.annotations.NullMarked;
