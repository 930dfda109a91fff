package org.initio.plugin.export;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.initio.engine.basis.ElementBasis;
import org.initio.engine.molecule.Atom;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.molecule.Units;
import org.initio.engine.result.Mode;
import org.initio.engine.result.OrbitalLevel;
import org.initio.engine.result.Result;
import org.initio.engine.result.Spin;
import org.initio.engine.result.Wavefunction;
import org.initio.plugin.job.JobResult;
import org.initio.plugin.structure.Formula;
import org.initio.plugin.write.JsonLine;

/** Version 1 of Avogadro's Chemical JSON (Hanwell et al. 2017). */
final class ChemicalJson {
  /** The format does not say in which order the components of an f shell come. */
  private static final int HIGHEST_MOMENTUM = 2;

  private final JsonGenerator json;
  private final Result result;
  private final Molecule molecule;

  private ChemicalJson(JsonGenerator json, Result result) {
    this.json = json;
    this.result = result;
    molecule = result.molecule();
  }

  static String of(JobResult job) {
    return JsonLine.foreign(json -> new ChemicalJson(json, job.result()).write(job));
  }

  /** Those outside core potentials. */
  static int electrons(Result result) {
    return (int)
        Math.round(
            Stream.concat(result.orbitals().stream(), result.betaOrbitals().stream())
                .mapToDouble(OrbitalLevel::occupation)
                .sum());
  }

  static void properties(JsonGenerator json, JobResult job) throws IOException {
    for (Property property : Property.of(job)) {
      json.writeFieldName(property.name());
      switch (property.kind()) {
        case WORDS -> json.writeString(property.joined());
        case NUMBER -> json.writeNumber(property.joined());
        case NUMBERS -> json.writeRawValue("[" + String.join(",", property.values()) + "]");
      }
    }
  }

  private void write(JobResult job) throws IOException {
    json.writeNumberField("chemicalJson", 1);
    json.writeStringField("name", Formula.of(molecule));
    structure(new Lewis(molecule));
    json.writeObjectFieldStart("properties");
    json.writeNumberField("totalCharge", molecule.charge());
    json.writeNumberField("totalSpinMultiplicity", molecule.multiplicity());
    JsonLine.numbers(
        json, "dipoleMoment", Text.flat(List.of(result.dipole()), Units.DEBYE_PER_ATOMIC_UNIT));
    properties(json, job);
    json.writeEndObject();
    json.writeObjectFieldStart("partialCharges");
    JsonLine.numbers(json, "Mulliken", result.mullikenCharges());
    json.writeEndObject();
    if (!result.modes().orElse(List.of()).isEmpty()) {
      vibrations(result.modes().orElseThrow());
    }
    Optional<Wavefunction> wavefunction = result.wavefunction();
    if (wavefunction.isPresent()
        && molecule.atoms().stream()
            .allMatch(it -> Molden.highestMomentum(basis(it)) <= HIGHEST_MOMENTUM)) {
      orbitals(wavefunction.get(), shells());
    }
  }

  private void structure(Lewis lewis) throws IOException {
    List<Atom> atoms = molecule.atoms();
    json.writeObjectFieldStart("atoms");
    json.writeObjectFieldStart("elements");
    wholes("number", atoms.stream().mapToInt(atom -> atom.element().atomicNumber()));
    json.writeEndObject();
    json.writeObjectFieldStart("coords");
    JsonLine.numbers(
        json,
        "3d",
        Text.flat(atoms.stream().map(Atom::position).toList(), Units.ANGSTROM_PER_BOHR));
    json.writeEndObject();
    wholes("formalCharges", IntStream.range(0, atoms.size()).map(lewis::charge));
    if (atoms.stream().anyMatch(Isotopes::isRare)) {
      wholes("isotopes", atoms.stream().mapToInt(Isotopes::massNumber));
    }
    json.writeEndObject();
    json.writeObjectFieldStart("bonds");
    json.writeObjectFieldStart("connections");
    wholes("index", lewis.bonds().stream().flatMapToInt(it -> IntStream.of(it.first, it.second)));
    json.writeEndObject();
    wholes("order", lewis.bonds().stream().mapToInt(Lewis.Bond::order));
    json.writeEndObject();
  }

  private void vibrations(List<Mode> modes) throws IOException {
    json.writeObjectFieldStart("vibrations");
    wholes("modes", IntStream.rangeClosed(1, modes.size()));
    JsonLine.numbers(json, "frequencies", modes.stream().map(Mode::wavenumber).toList());
    JsonLine.numbers(json, "intensities", modes.stream().map(Mode::irIntensity).toList());
    json.writeArrayFieldStart("eigenVectors");
    for (Mode mode : modes) {
      double[] flat = Text.flat(mode.displacements(), 1).stream().mapToDouble(x -> x).toArray();
      json.writeArray(flat, 0, flat.length);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  /** Returns, for each function in the file's order, its place among the engine's. */
  private List<Integer> shells() throws IOException {
    List<PlainShell> shells = new ArrayList<>();
    List<Integer> order = new ArrayList<>();
    IntStream.Builder types = IntStream.builder();
    IntStream.Builder owners = IntStream.builder();
    for (int atom = 0; atom < molecule.size(); atom++) {
      ElementBasis basis = basis(molecule.atoms().get(atom));
      for (PlainShell shell : PlainShell.of(basis)) {
        shells.add(shell);
        types.add(basis.spherical() && shell.momentum() > 1 ? -shell.momentum() : shell.momentum());
        owners.add(atom);
        int first = order.size();
        Molden.components(shell.momentum(), basis.spherical()).forEach(i -> order.add(first + i));
      }
    }
    json.writeObjectFieldStart("basisSet");
    json.writeStringField("name", Text.harmless(result.basisName()));
    wholes("shellTypes", types.build());
    wholes("shellToAtomMap", owners.build());
    wholes("primitivesPerShell", shells.stream().mapToInt(shell -> shell.exponents().size()));
    JsonLine.numbers(
        json, "exponents", shells.stream().flatMap(it -> it.exponents().stream()).toList());
    JsonLine.numbers(
        json, "coefficients", shells.stream().flatMap(it -> it.coefficients().stream()).toList());
    json.writeEndObject();
    return order;
  }

  private void orbitals(Wavefunction wavefunction, List<Integer> order) throws IOException {
    json.writeObjectFieldStart("orbitals");
    json.writeNumberField("electronCount", electrons(result));
    if (wavefunction.unrestricted()) {
      levels("alphaEnergies", "alphaOccupations", result.orbitals());
      levels("betaEnergies", "betaOccupations", result.betaOrbitals());
      coefficients("alphaCoefficients", wavefunction, Spin.ALPHA, order);
      coefficients("betaCoefficients", wavefunction, Spin.BETA, order);
    } else {
      levels("energies", "occupations", result.orbitals());
      JsonLine.strings(
          json, "symmetries", result.orbitals().stream().map(OrbitalLevel::symmetry).toList());
      coefficients("moCoefficients", wavefunction, Spin.ALPHA, order);
    }
    json.writeEndObject();
  }

  private void levels(String energies, String occupations, List<OrbitalLevel> levels)
      throws IOException {
    JsonLine.numbers(
        json, energies, levels.stream().map(it -> it.energy() * Units.EV_PER_HARTREE).toList());
    wholes(occupations, levels.stream().mapToInt(level -> (int) level.occupation()));
  }

  private void coefficients(String name, Wavefunction wavefunction, Spin spin, List<Integer> order)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (int orbital = 0; orbital < wavefunction.orbitals(spin).size(); orbital++) {
      double[] row = wavefunction.coefficients(spin, orbital);
      for (int function : order) {
        json.writeNumber(row[function]);
      }
    }
    json.writeEndArray();
  }

  private ElementBasis basis(Atom atom) {
    return result.basis().of(atom.element());
  }

  private void wholes(String name, IntStream numbers) throws IOException {
    int[] array = numbers.toArray();
    json.writeFieldName(name);
    json.writeArray(array, 0, array.length);
  }
}
