package org.initio.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class DOrbitalTest extends InJmol {
  private static final double ANGSTROM_PER_BOHR = 0.529177;

  @Test
  void sulfurHexafluorideShowsItsCompact3d() {
    loadFile("SF6.xyz");
    editor.script("rotate x 25; rotate y 30");

    assertThat(run(() -> analyse(0))).isEmpty();

    // Maclagan 1968, Tables 4.1 and 3.1, recomputed.
    assertThat(desk.evaluate("initio_d_state")).isEqualTo("octahedral");
    assertThat(number("initio_d_radius")).isCloseTo(2.744 * ANGSTROM_PER_BOHR, within(0.002));
    assertThat(number("initio_d_promotion")).isCloseTo(2.11063 * 13.6057, within(0.003));
    assertThat(desk.state()).contains("initio_3d");
    awaitText("mean 3d radius in the field, 1.45");

    assertThat(run(() -> desk.choose("State", "3s2 3p3 3d1"))).isEmpty();
    assertThat(desk.evaluate("initio_d_state")).isEqualTo("3s2 3p3 3d1");

    assertThat(call("d-orbitals atom=1 hartree-fock=on")).isEmpty();
    assertThat(number("initio_d_population")).isBetween(0.3, 1.2);
    assertThat(number("initio_d_bond_growth")).isBetween(0.03, 0.1);
    awaitText("d electrons");

    editor.script("{atomno=2}.x = 1.7");
    Wait.until("the stale sphere to go", () -> !desk.state().contains("initio_3d"));
    assertThat(run(() -> analyse(1))).contains("Si, P, S and Cl, not F");
  }

  private void analyse(int atom) {
    desk.rightClickAtom(atom);
    desk.click("d-orbital analysis");
  }
}
