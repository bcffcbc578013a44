package dev.gavel.engine.options;

/** Vega is per volatility point, theta per calendar day and rho per 1.00 of rate. */
record Greeks(double delta, double gamma, double vega, double theta, double rho) {}
