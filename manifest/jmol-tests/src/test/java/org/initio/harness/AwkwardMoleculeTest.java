package org.initio.harness;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** What the engine has to say about an awkward molecule must reach the panel. */
class AwkwardMoleculeTest extends InJmol {
  @Test
  void thePanelTellsOfASaddlePointALowerTripletAndAnAnion() {
    load("N 0 0 0; H 1 0 0; H -0.5 0.866025 0; H -0.5 -0.866025 0");
    succeed("optimise basis=STO-3G");
    awaitText("was a saddle point");
    assertThat(desk.texts()).contains("next: HF/3-21G(*)");

    load("O 0 0 0; O 1.21 0 0");
    succeed("energy");
    awaitText("A singlet was assumed");

    succeed("smiles [OH-]", "energy");
    awaitText("no diffuse functions");
  }

  @Test
  void theHeaderNamesTheDefaultBasisOfAHeavyElement() {
    load("Hg 0 0 0");
    succeed("energy");

    awaitText("Hg: a single atom");
    assertThat(desk.texts()).contains("HF/def2-SVP");
  }

  @Test
  void aMoleculeThatFellApartIsNeverCalledAMinimum() {
    load("H 0 0 0; H 0.74 0 0; He 0.37 0.6 0");
    succeed("set basis=STO-3G", "optimise", "frequencies", "panel result");

    awaitText(": fell apart");
    assertThat(desk.evaluate("initio_warnings")).contains("fell apart");
  }

  @Test
  void aFailedRunOffersItsLastGeometry() {
    load("F 0 0 0; H 1 0 0");

    assertThat(call("optimise basis=STO-3G charge=2")).contains("fragments repel");
    assertThat(number("{_F}.distance({_H})")).isEqualTo(1);

    desk.click("Show its last geometry, unconverged");
    awaitText("not converged");
    assertThat(number("{_F}.distance({_H})")).isGreaterThan(2);
  }
}
