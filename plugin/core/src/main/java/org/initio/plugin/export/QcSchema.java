package org.initio.plugin.export;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.initio.engine.molecule.Atom;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.molecule.Vector3;
import org.initio.engine.result.Correlation;
import org.initio.engine.result.Result;
import org.initio.engine.theory.CorrelationMethod;
import org.initio.engine.theory.Theory;
import org.initio.plugin.job.JobResult;
import org.initio.plugin.job.Version;
import org.initio.plugin.write.JsonObject;

/** Version 1 of MolSSI's QCSchema output (Smith et al. 2021), for the final geometry. */
final class QcSchema {
  private QcSchema() {}

  static String of(JobResult job) {
    Result result = job.result();
    return new JsonObject()
        .put("schema_name", "qcschema_output")
        .put("schema_version", 1)
        .put("molecule", molecule(result.molecule()))
        .put("driver", result.gradient().isPresent() ? "gradient" : "energy")
        .put(
            "model",
            new JsonObject()
                .put("method", method(result.theory()))
                .put("basis", Text.harmless(result.basisName())))
        .put("keywords", keywords(result))
        .put("properties", properties(result))
        .put(
            "return_result",
            result.gradient().isPresent() ? Text.flat(result.gradient().get()) : result.energy())
        .put("success", true)
        .put(
            "provenance",
            new JsonObject()
                .put("creator", "Initio")
                .put("version", Version.current())
                .put("routine", "export"))
        .put("extras", Property.json(job))
        .line();
  }

  /** Other programs know a functional without the letter of its reference, which is a keyword. */
  private static String method(Theory theory) {
    return (isNamedWithoutReference(theory) ? theory.family() : theory.name())
        .toLowerCase(Locale.ROOT)
        .replace("(bj)", "bj");
  }

  private static boolean isNamedWithoutReference(Theory theory) {
    return theory.functional().isPresent() || theory.dispersion().isPresent();
  }

  private static JsonObject keywords(Result result) {
    Theory theory = result.theory();
    String reference =
        theory.reference().orElseThrow().prefix() + (theory.isHartreeFock() ? "HF" : "KS");
    return new JsonObject()
        .put("frozen_orbitals", result.correlation().map(Correlation::frozenOrbitals))
        .putIf(isNamedWithoutReference(theory), "reference", reference.toLowerCase(Locale.ROOT))
        .putIf(theory.functional().isPresent(), "grid", theory.grid().keyword())
        .putIf(theory.isFitted(), "integrals", theory.integrals().keyword());
  }

  private static JsonObject molecule(Molecule molecule) {
    List<Atom> atoms = molecule.atoms();
    return new JsonObject()
        .put("schema_name", "qcschema_molecule")
        .put("schema_version", 2)
        .put("symbols", atoms.stream().map(atom -> atom.element().symbol()))
        .put("geometry", molecule.coordinates())
        .put("masses", atoms.stream().map(Atom::mass))
        .put("molecular_charge", molecule.charge())
        .put("molecular_multiplicity", molecule.multiplicity())
        .put("fix_com", true)
        .put("fix_orientation", true);
  }

  private static JsonObject properties(Result result) {
    Molecule molecule = result.molecule();
    int beta = (ChemicalJson.electrons(result) - molecule.multiplicity() + 1) / 2;
    // The schema takes an ion's dipole about the origin.
    Vector3 dipole = result.dipole().plus(molecule.centreOfMass().times(molecule.charge()));
    JsonObject json =
        new JsonObject()
            .put("calcinfo_natom", molecule.size())
            .put("calcinfo_nbasis", result.basisFunctions())
            .put("calcinfo_nmo", result.orbitals().size())
            .put("calcinfo_nalpha", ChemicalJson.electrons(result) - beta)
            .put("calcinfo_nbeta", beta)
            .put("return_energy", result.energy())
            .put("scf_total_energy", result.scfEnergy())
            .put(
                "scf_dispersion_correction_energy",
                Optional.ofNullable(result.energyParts().get("dispersion")));
    json.putIf(!result.hasCorrelatedDensity(), "scf_dipole_moment", dipole);
    if (result.theory().parts().contains(CorrelationMethod.MP2)) {
      json.put("mp2_correlation_energy", result.correlation().get().energy())
          .put("mp2_total_energy", result.energy())
          .putIf(result.hasCorrelatedDensity(), "mp2_dipole_moment", dipole);
    }
    return json;
  }
}
