package org.initio.engine.correlation;

import org.initio.engine.correlation.CiSpace.Parts;
import org.initio.engine.correlation.CiSpace.Spins;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.Products;
import org.initio.engine.scf.Hamiltonian;

/** A normalised CISD wavefunction. */
record CiState(CiSpace space, double[] vector) {
  double referenceWeight() {
    return vector[0] * vector[0];
  }

  /** What it adds to the reference's density, for both spins and over the basis functions. */
  Matrix densityChange(Products products) {
    Contractions sums = new Contractions(products);
    Parts c = space.parts(vector);
    Matrix change = Matrix.zeros(space.orbitals().columns(), space.orbitals().columns());
    for (int spin = 0; spin < space.spins(); spin++) {
      Tensor singles = c.singles()[spin];
      Tensor holes = sums.of("ia,ka->ik", singles, singles);
      Tensor particles = sums.of("ia,ic->ac", singles, singles);
      Tensor mixed = singles.times(c.reference());
      for (int other = 0; other < 2; other++) {
        Tensor doubles = c.doubles()[spin][other];
        double share = spin == other ? 0.5 : 1;
        sums.add(holes, share, "iajb,kajb->ik", doubles, doubles);
        sums.add(particles, share, "iajb,icjb->ac", doubles, doubles);
        sums.add(mixed, 1, "iajb,jb->ia", doubles, c.singles()[other]);
      }
      Matrix occupied = space.occupiedOrbitals(spin);
      Matrix virtual = space.virtualOrbitals(spin);
      change.addScaled(-1, overFunctions(occupied, holes, occupied, products));
      change.addScaled(1, overFunctions(virtual, particles, virtual, products));
      change.addScaled(1, overFunctions(occupied, mixed, virtual, products).plusTranspose());
    }
    return change.times(2.0 / space.spins());
  }

  /**
   * The same excitations from the orbitals of a nearby geometry, whatever their order and signs.
   */
  double[] carriedTo(CiSpace target, Hamiltonian hamiltonian) {
    Products products = hamiltonian.products();
    Contractions sums = new Contractions(products);
    Matrix overlap = hamiltonian.integrals().overlap();
    Tensor[] holes = new Tensor[2];
    Tensor[] particles = new Tensor[2];
    for (int spin = 0; spin < 2; spin++) {
      holes[spin] =
          Tensor.of(
              products.between(
                  space.occupiedOrbitals(spin), overlap, target.occupiedOrbitals(spin)));
      particles[spin] =
          Tensor.of(
              products.between(space.virtualOrbitals(spin), overlap, target.virtualOrbitals(spin)));
    }
    Parts c = space.parts(vector);
    return target.flatten(
        0,
        spin ->
            sums.of(
                "ci,ca->ia", sums.of("kc,ki->ci", c.singles()[spin], holes[spin]), particles[spin]),
        spins -> {
          Tensor turned = sums.of("kcld,ki->cldi", c.of(spins), holes[spins.first()]);
          turned = sums.of("cldi,ca->ldia", turned, particles[spins.first()]);
          turned = sums.of("ldia,lj->diaj", turned, holes[spins.second()]);
          turned = sums.of("diaj,db->iajb", turned, particles[spins.second()]);
          return target.isOwnMirror(spins) ? withoutRounding(spins, turned) : turned;
        });
  }

  private static Tensor withoutRounding(Spins spins, Tensor doubles) {
    return CiSpace.completed(spins, doubles, doubles).times(spins.alike() ? 0.25 : 0.5);
  }

  private static Matrix overFunctions(Matrix left, Tensor block, Matrix right, Products products) {
    return products.transposedTimes(left, products.times(block.matrix(1), right));
  }
}
