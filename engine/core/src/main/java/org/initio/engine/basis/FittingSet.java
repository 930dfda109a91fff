package org.initio.engine.basis;

import java.util.Optional;

/**
 * The origin of the auxiliary functions in which products of basis functions are fitted.
 *
 * @param citation its papers by author and year, with semicolons between them
 * @param published false if it is generated from the orbital basis
 * @param addition what it has beyond the set of that name, such as "s functions on hydrogen"
 */
public record FittingSet(
    String name, String citation, boolean published, Optional<String> addition) {
  FittingSet(String name, String citation, boolean published) {
    this(name, citation, published, Optional.empty());
  }
}
