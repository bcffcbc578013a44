/** The demo's market, sent through the real import. */
@NullMarked
package dev.gavel.governance.demo;

import org.jspecify.annotations.NullMarked;
