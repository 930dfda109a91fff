package org.initio.engine.result;

/**
 * One molecular orbital.
 *
 * @param energy in hartree
 * @param occupation the electrons in it: up to 2 if restricted, else up to 1
 * @param symmetry a Mulliken label such as "a1" or "t2", or "?" if it has none
 */
public record OrbitalLevel(double energy, double occupation, String symmetry) {}
