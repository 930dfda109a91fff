package org.initio.engine.surface;

/**
 * What a harmonic analysis needs, in atomic units and without mass weighting.
 *
 * @param hessian 3N by 3N
 * @param dipoleDerivatives 3N by 3, about a fixed origin: the rows of an ion sum to its charge
 */
public record SecondDerivatives(double[][] hessian, double[][] dipoleDerivatives) {}
