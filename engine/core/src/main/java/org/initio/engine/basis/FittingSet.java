package org.initio.engine.basis;

/**
 * The origin of the auxiliary functions in which products of basis functions are fitted.
 *
 * @param citation its papers by author and year, with semicolons between them
 * @param published false if it is generated from the orbital basis
 */
public record FittingSet(String name, String citation, boolean published) {}
