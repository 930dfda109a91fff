package org.initio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class NamedMoleculesTest {
  @Test
  void namesBringTheirSpinAndAnUnknownOneStopsNoOther() {
    Ran ran =
        Ran.command(
            "energy --basis STO-3G --json --name amonia --name oxygen --name fluoromethane");

    assertThat(ran.status()).isEqualTo(2);
    assertThat(ran.err()).contains("Did you mean ammonia");
    assertThat(ran.out().lines())
        .satisfiesExactly(
            line -> assertThat(line).contains("\"name\":\"oxygen\"", "\"multiplicity\":3"),
            line -> assertThat(line).contains("\"formula\":\"CH3F\""));
  }

  @Test
  void anAmbiguousTextIsWarnedOfInTheResult() {
    assertThat(Ran.command("energy --basis STO-3G --json --name CO").out())
        .contains("\"formula\":\"CO\"", "\"code\":\"name-ambiguous\"");
  }

  @Test
  void scansExportsAndReactionsTakeNames() {
    String scan = "scan --basis STO-3G --coordinate 1,2 --from 0.7 --to 0.8 --points 2 --rigid";

    assertThat(Ran.command(scan + " --name hydrogen").out()).contains("hydrogen");
    assertThat(Ran.command("export --format nwchem --name hydroxide").out()).contains("charge -1");
    assertThat(Ran.command("reaction --basis STO-3G", "nitrogen + 3 hydrogen -> 2 NH3").out())
        .contains("nitrogen + 3 hydrogen -> 2 ammonia");
  }
}
