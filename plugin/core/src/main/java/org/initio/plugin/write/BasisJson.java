package org.initio.plugin.write;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.initio.engine.basis.Contraction;
import org.initio.engine.basis.CorePotential;
import org.initio.engine.basis.ElementBasis;
import org.initio.engine.basis.PotentialTerm;
import org.initio.engine.basis.ShellDefinition;
import org.initio.engine.molecule.Atom;
import org.initio.engine.molecule.Element;
import org.initio.engine.result.Result;

/** The numbers of a result's basis, so that it opens without the library or the user's file. */
final class BasisJson {
  private BasisJson() {}

  static void write(JsonGenerator json, Result result) throws IOException {
    json.writeObjectFieldStart("basis_set");
    for (Element element :
        result.molecule().atoms().stream().map(Atom::element).distinct().toList()) {
      ElementBasis basis = result.basis().of(element);
      json.writeObjectFieldStart(element.symbol());
      json.writeStringField("citation", result.basis().citation(element));
      json.writeBooleanField("spherical", basis.spherical());
      json.writeArrayFieldStart("shells");
      for (ShellDefinition shell : basis.shells()) {
        shell(json, shell);
      }
      json.writeEndArray();
      if (basis.potential().isPresent()) {
        potential(json, basis.potential().get());
      }
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private static void shell(JsonGenerator json, ShellDefinition shell) throws IOException {
    json.writeStartObject();
    JsonLine.numbers(json, "exponents", shell.exponents());
    json.writeArrayFieldStart("contractions");
    for (Contraction contraction : shell.contractions()) {
      json.writeStartObject();
      json.writeNumberField("l", contraction.angularMomentum());
      JsonLine.numbers(json, "coefficients", contraction.coefficients());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void potential(JsonGenerator json, CorePotential potential) throws IOException {
    json.writeFieldName("local_potential");
    terms(json, potential.local());
    json.writeArrayFieldStart("semilocal_potentials");
    for (List<PotentialTerm> projector : potential.semilocal()) {
      terms(json, projector);
    }
    json.writeEndArray();
  }

  private static void terms(JsonGenerator json, List<PotentialTerm> terms) throws IOException {
    json.writeStartArray();
    for (PotentialTerm term : terms) {
      json.writeArray(new double[] {term.power(), term.exponent(), term.coefficient()}, 0, 3);
    }
    json.writeEndArray();
  }
}
