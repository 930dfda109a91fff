package org.initio.benchmarks;

import java.util.List;
import org.initio.engine.theory.Level;

/** A method that is timed, with the peers that have it. The one likely to be faster comes first. */
enum Method {
  HF("HF", "hf", Peer.Name.NWCHEM),
  MP2("MP2", "mp2", Peer.Name.NWCHEM),
  CISD("CISD", "cisd", Peer.Name.NWCHEM),
  FITTED_MP2("fitted MP2", "mp2", Peer.Name.PSI4, Peer.Name.NWCHEM),
  PBE("PBE", "pbe", Peer.Name.NWCHEM, Peer.Name.PSI4),
  B3LYP("B3LYP", "b3lyp", Peer.Name.PSI4, Peer.Name.NWCHEM),
  B3LYP_D3BJ("B3LYP-D3(BJ)", "b3lyp-d3bj", Peer.Name.NWCHEM, Peer.Name.PSI4),
  WB97X_D("wB97X-D", "wb97x-d", Peer.Name.PSI4),
  STANDARD(Level.STANDARD.theory().name(), Level.STANDARD.theory().keyword());

  private static final double EXACT_TOLERANCE = 1e-6;

  /** Programs differ by this much in their fitting sets and default grids. */
  private static final double FITTED_TOLERANCE = 5e-3;

  private final String title;
  private final String keyword;

  @SuppressWarnings("ImmutableEnumChecker") // List.of cannot be changed.
  private final List<Peer.Name> peers;

  Method(String title, String keyword, Peer.Name... peers) {
    this.title = title;
    this.keyword = keyword;
    this.peers = List.of(peers);
  }

  String title() {
    return title;
  }

  /** The value of our --method. */
  String keyword() {
    return keyword;
  }

  List<Peer.Name> peers() {
    return peers;
  }

  /** Whether all programs use exact integrals and no grid. */
  boolean isExact() {
    return this == HF || this == MP2 || this == CISD;
  }

  /** In hartree. Energies that differ by more are not of the same job. */
  double tolerance() {
    return isExact() ? EXACT_TOLERANCE : FITTED_TOLERANCE;
  }
}
