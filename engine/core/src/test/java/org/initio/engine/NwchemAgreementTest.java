package org.initio.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.initio.engine.context.Context;
import org.initio.engine.context.KernelPath;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.request.Task;
import org.initio.engine.result.Result;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each file holds a geometry, and NWChem 7.0.2's energy, dipole, S squared and gradient for it. */
class NwchemAgreementTest {
  private static final long ROOMY = 1L << 30;

  /** Too little to store any integral. */
  private static final long CRAMPED = 12L << 20;

  static Stream<Arguments> cases() {
    return Stream.of(
            "GeHFClBr", "CH2I", "MoO2FCl", "TiFClBr", "MnOHBr", "SnH2Cl+", "HSeZnF", "CuOH", "HOS")
        .flatMap(
            name ->
                Stream.of(
                    Arguments.of(name, KernelPath.SCALAR, 2, ROOMY),
                    Arguments.of(name, KernelPath.VECTOR, 1, ROOMY),
                    Arguments.of(
                        name,
                        KernelPath.AUTOMATIC,
                        3,
                        name.equals("CH2I") || name.equals("CuOH") ? CRAMPED : ROOMY)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void energyGradientAndDipoleAgree(String name, KernelPath path, int threads, long memory)
      throws IOException {
    List<String> lines =
        Files.readAllLines(
            Path.of(System.getProperty("initio.root"), "test-data", "nwchem", name + ".xyz"));
    Map<String, String> expected = new HashMap<>();
    for (String entry : lines.get(1).split(" ")) {
      expected.put(entry.split("=")[0], entry.split("=")[1]);
    }
    List<String> atoms = lines.subList(2, lines.size());
    Molecule molecule =
        Fixtures.molecule(
            String.join(";", atoms),
            Integer.parseInt(expected.get("charge")),
            Integer.parseInt(expected.get("multiplicity")));

    Result result =
        Fixtures.ENGINE.calculate(
            Fixtures.request(Task.GRADIENT, molecule, expected.get("basis")),
            Context.defaults().withKernelPath(path).withThreads(threads).withMemory(memory));

    assertThat(result.energy()).isCloseTo(Double.parseDouble(expected.get("energy")), within(2e-7));
    assertThat(result.mullikenCharges().stream().mapToDouble(q -> q).sum())
        .isCloseTo(molecule.charge(), within(1e-8));
    for (int axis = 0; axis < 3; axis++) {
      for (int atom = 0; atom < atoms.size(); atom++) {
        assertThat(result.gradient().orElseThrow().get(atom).get(axis))
            .isCloseTo(Double.parseDouble(atoms.get(atom).split("\\s+")[4 + axis]), within(1e-5));
      }
      if (molecule.charge() == 0) {
        assertThat(result.dipole().get(axis))
            .isCloseTo(Double.parseDouble(expected.get("dipole").split(",")[axis]), within(2e-4));
      }
    }
    if (molecule.multiplicity() > 1) {
      assertThat(result.spinSquared().orElseThrow())
          .isCloseTo(Double.parseDouble(expected.get("s2")), within(1e-4));
    }
  }
}
