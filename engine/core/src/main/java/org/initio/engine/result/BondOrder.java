package org.initio.engine.result;

/** The bond order between two atoms, counted from 0, of which the first is the lower. */
public record BondOrder(int first, int second, double order) {}
