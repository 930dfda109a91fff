package org.initio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.initio.engine.Engine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AtomCommandTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  /** The arguments are separated by semicolons. */
  private int atom(String arguments) {
    Terminal terminal =
        new Terminal(new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
    return new Program(Engine::create, terminal).run(("atom;" + arguments).split(";", -1)).code();
  }

  /** The recomputed values of Maclagan 1968, Tables 2.3, 2.9, 3.1, 3.3 and 4.1. */
  @ParameterizedTest
  @CsvSource({
    "Cl;--configuration;3s2 3p4 3d1;--term;4D, 0.67024, 0.3757, 9.315",
    "cl;--configuration;[Ne] 3s2 3p4 3d;--term;2d:3, 1.02039, 0.3488, 10.036",
    "Cl;--configuration;3s2 3p4 3d1;--term;2S;--mix-with;3s1 3p6, 0.67757, 1.6201, 2.160",
    "S;--valence-state;octahedral;--zeta;double, 1.98550, 0.8650, 3.157",
    "S+;--valence-state;square-pyramid, 2.22594, 1.4669, 2.386",
    "S;--charge;1;--hybrid;3pz=1;--hybrid;3s=1 3dx2-y2=1 3px=1.41421356;--hybrid;3s=1 3dx2-y2=1 3px=-1.41421356;--hybrid;3s=1 3dx2-y2=-1 3py=1.41421356;--hybrid;3s=1 3dx2-y2=-1 3py=-1.41421356, 2.22594, 1.4669, 2.386",
    "S;--valence-state;octahedral;--ligand;F, -1.64600, 1.2757, 2.744"
  })
  void givesTheNumbersOfTheThesis(
      String arguments, double promotion, double exponent, double radius) throws IOException {
    assertThat(atom(arguments + ";--json")).as(err.toString(UTF_8)).isZero();
    JsonNode json = new ObjectMapper().readTree(out.toString(UTF_8));
    assertThat(json.get("promotion_rydberg").asDouble()).isCloseTo(promotion, within(2e-5));
    assertThat(json.at("/exponents/3d").asDouble()).isCloseTo(exponent, within(1e-3));
    assertThat(json.at("/mean_radius_bohr/3d").asDouble()).isCloseTo(radius, within(5e-3));
  }

  @Test
  void reportsAndPlots(@TempDir Path folder) throws IOException {
    Path plot = folder.resolve("radial.svg");
    assertThat(atom("P;--valence-state;bipyramid;--distance;1.55;--plot;" + plot)).isZero();
    assertThat(out.toString(UTF_8))
        .contains("5 fluorines at 1.550", "mix_alpha", "equatorial hybrid", "3s1 3p3 3d1");
    assertThat(Files.readString(plot)).contains("3d in field", "bond length");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Br | covers Si, P, S and Cl, not Br",
        "Cl;--configuration;3s2 3p7 | 3p holds 0 to 6",
        "Cl;--configuration;3s2 3p4 | name the atom as Cl+",
        "Cl;--configuration;3s2 3p4 4d1 | no 4d subshell",
        "Cl;--configuration;3p6 4s1 | needs at least one in 3s",
        "S;--term;4D | Its terms are 3P, 1D, 1S",
        "Cl;--configuration;3s2 3p4 3d1;--term;2D:4 | 2D (to 2D:3)",
        "Cl;--term;2P;--mix-with;3s2 3p4 3d1 | do not interact",
        "S;--valence-state;cube | octahedral, bipyramid",
        "S;--valence-state;octahedral;--ligand;Cl | Only fluorine",
        "S;--valence-state;octahedral;--distance;0.1 | 1 to 5 angstrom",
        "S;--valence-state;octahedral;--orthogonal-to;1s | double-zeta",
        "S;--valence-state;octahedral;--hold;theta=1 | has no theta",
        "S;--ligand;F | --valence-state",
        "Si2+;--hybrid;3s=1;--hybrid;3s=1 3pz=1 | overlap of 1 with 2 is 0.707",
        "S;--plot;radial.png | .svg"
      })
  void saysWhatIsPossible(String arguments, String message) {
    assertThat(atom(arguments)).isEqualTo(2);
    assertThat(err.toString(UTF_8)).contains(message);
    assertThat(out.size()).isZero();
  }
}
