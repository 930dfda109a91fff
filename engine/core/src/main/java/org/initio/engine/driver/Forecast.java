package org.initio.engine.driver;

import java.util.Optional;
import org.initio.engine.basis.ResolvedBasis;
import org.initio.engine.context.BadInputException;
import org.initio.engine.context.Context;
import org.initio.engine.correlation.CorrelationSize;
import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.integrals.HermiteExpansions;
import org.initio.engine.methods.Methods;
import org.initio.engine.notice.Notice;
import org.initio.engine.request.Request;
import org.initio.engine.result.Estimate;
import org.initio.engine.theory.Theory;

/** What a request will take, judged from its size alone. */
public record Forecast(
    int basisFunctions,
    int frozenOrbitals,
    double seconds,
    long leastMemoryBytes,
    long memoryBytes,
    Optional<Notice> refusalNotice)
    implements Estimate {

  public static Estimate of(Request request, Context context) {
    try {
      ResolvedBasis basis = request.basis().resolve(request.molecule());
      return of(
          IntegralChoice.settled(request, basis),
          new MolecularBasis(request.molecule(), basis::of),
          context);
    } catch (BadInputException refused) {
      return new Forecast(0, 0, 0, 0, 0, Optional.of(refused.notice()));
    }
  }

  private static Estimate of(Request request, MolecularBasis basis, Context context) {
    Theory theory = Methods.theoryOf(request);
    PairCount pairs = PairCount.of(basis);
    CorrelationSize correlation =
        Methods.correlationSize(request, basis, pairs.functions(), context.threads());
    Admission admission =
        Admission.of(request, basis, new HermiteExpansions(), context)
            .followedBy(theory.name(), (long) correlation.bytes(), basis, context.memoryBytes());
    CostModel cost = new CostModel(request.task(), theory, basis, pairs, correlation, context);
    return new Forecast(
        basis.size(),
        correlation.frozen(),
        cost.seconds(),
        admission.leastBytes(),
        cost.bytes(admission.leastBytes()),
        admission.refusal());
  }

  @Override
  public Optional<String> refusal() {
    return refusalNotice.map(notice -> notice.text());
  }
}
