package org.initio.plugin.write;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Optional;
import org.initio.engine.context.Context;
import org.initio.engine.result.BondOrder;
import org.initio.engine.result.Spin;
import org.initio.engine.result.Wavefunction;

/** The fields of a saved result that come from its wavefunction. */
final class WavefunctionJson {
  private WavefunctionJson() {}

  static void write(JsonGenerator json, Wavefunction wavefunction, Context context)
      throws IOException {
    JsonLine.numbers(json, "loewdin_charges", wavefunction.loewdinCharges(context));
    JsonLine.numbers(json, "fitted_charges", wavefunction.fittedCharges(context));
    json.writeArrayFieldStart("mayer_bond_orders");
    for (BondOrder bond : wavefunction.bondOrders(context)) {
      json.writeStartObject();
      json.writeFieldName("atoms");
      json.writeArray(new int[] {bond.first() + 1, bond.second() + 1}, 0, 2);
      json.writeNumberField("order", bond.order());
      json.writeEndObject();
    }
    json.writeEndArray();
    coefficients(json, "orbital_coefficients", wavefunction, Spin.ALPHA);
    if (wavefunction.unrestricted()) {
      coefficients(json, "beta_orbital_coefficients", wavefunction, Spin.BETA);
    }
    Optional<double[]> density = wavefunction.correlatedDensity();
    if (density.isPresent()) {
      json.writeFieldName("correlated_density");
      json.writeArray(density.get(), 0, density.get().length);
    }
  }

  private static void coefficients(
      JsonGenerator json, String name, Wavefunction wavefunction, Spin spin) throws IOException {
    json.writeArrayFieldStart(name);
    for (int orbital = 0; orbital < wavefunction.orbitals(spin).size(); orbital++) {
      double[] row = wavefunction.coefficients(spin, orbital);
      json.writeArray(row, 0, row.length);
    }
    json.writeEndArray();
  }
}
