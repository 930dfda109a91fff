package org.initio.plugin.export;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.initio.engine.molecule.Atom;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.result.Result;
import org.initio.plugin.job.JobResult;
import org.initio.plugin.job.Version;
import org.initio.plugin.write.JsonLine;

/** Version 1 of MolSSI's QCSchema output (Smith et al. 2021), for the final geometry. */
final class QcSchema {
  private QcSchema() {}

  static String of(JobResult job) {
    return JsonLine.foreign(json -> write(json, job));
  }

  private static void write(JsonGenerator json, JobResult job) throws IOException {
    Result result = job.result();
    json.writeStringField("schema_name", "qcschema_output");
    json.writeNumberField("schema_version", 1);
    molecule(json, result.molecule());
    json.writeStringField("driver", result.gradient().isPresent() ? "gradient" : "energy");
    json.writeObjectFieldStart("model");
    json.writeStringField("method", result.method().toLowerCase(Locale.ROOT));
    json.writeStringField("basis", Text.harmless(result.basisName()));
    json.writeEndObject();
    json.writeObjectFieldStart("keywords");
    if (result.correlation().isPresent()) {
      json.writeNumberField("frozen_orbitals", result.correlation().get().frozenOrbitals());
    }
    json.writeEndObject();
    properties(json, result);
    if (result.gradient().isPresent()) {
      JsonLine.numbers(json, "return_result", Text.flat(result.gradient().get(), 1));
    } else {
      json.writeNumberField("return_result", result.energy());
    }
    json.writeBooleanField("success", true);
    json.writeObjectFieldStart("provenance");
    json.writeStringField("creator", "Initio");
    json.writeStringField("version", Version.current());
    json.writeStringField("routine", "export");
    json.writeEndObject();
    json.writeObjectFieldStart("extras");
    ChemicalJson.properties(json, job);
    json.writeEndObject();
  }

  private static void molecule(JsonGenerator json, Molecule molecule) throws IOException {
    List<Atom> atoms = molecule.atoms();
    json.writeObjectFieldStart("molecule");
    json.writeStringField("schema_name", "qcschema_molecule");
    json.writeNumberField("schema_version", 2);
    JsonLine.strings(json, "symbols", atoms.stream().map(it -> it.element().symbol()).toList());
    JsonLine.numbers(json, "geometry", Text.flat(atoms.stream().map(Atom::position).toList(), 1));
    JsonLine.numbers(json, "masses", atoms.stream().map(Atom::mass).toList());
    json.writeNumberField("molecular_charge", molecule.charge());
    json.writeNumberField("molecular_multiplicity", molecule.multiplicity());
    json.writeBooleanField("fix_com", true);
    json.writeBooleanField("fix_orientation", true);
    json.writeEndObject();
  }

  private static void properties(JsonGenerator json, Result result) throws IOException {
    Molecule molecule = result.molecule();
    int beta = (ChemicalJson.electrons(result) - molecule.multiplicity() + 1) / 2;
    // The schema takes an ion's dipole about the origin.
    List<Double> dipole =
        Text.flat(
            List.of(result.dipole().plus(molecule.centreOfMass().times(molecule.charge()))), 1);
    json.writeObjectFieldStart("properties");
    json.writeNumberField("calcinfo_natom", molecule.size());
    json.writeNumberField("calcinfo_nbasis", result.basisFunctions());
    json.writeNumberField("calcinfo_nmo", result.orbitals().size());
    json.writeNumberField("calcinfo_nalpha", ChemicalJson.electrons(result) - beta);
    json.writeNumberField("calcinfo_nbeta", beta);
    json.writeNumberField("return_energy", result.energy());
    json.writeNumberField("scf_total_energy", result.scfEnergy());
    if (result.correlation().isEmpty()) {
      JsonLine.numbers(json, "scf_dipole_moment", dipole);
    } else if (result.method().endsWith("MP2")) {
      json.writeNumberField("mp2_correlation_energy", result.correlation().get().energy());
      json.writeNumberField("mp2_total_energy", result.energy());
      JsonLine.numbers(json, "mp2_dipole_moment", dipole);
    }
    json.writeEndObject();
  }
}
