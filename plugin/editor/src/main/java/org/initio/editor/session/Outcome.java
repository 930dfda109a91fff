package org.initio.editor.session;

import java.util.List;
import org.initio.editor.host.Drawing;
import org.initio.engine.molecule.Units;
import org.initio.engine.molecule.Vector3;
import org.initio.engine.result.Mode;
import org.initio.engine.result.Result;
import org.initio.plugin.job.JobResult;
import org.initio.plugin.job.JobSettings;

/** A finished job, with the drawing that its numbers belong to. */
public record Outcome(Drawing drawing, JobSettings settings, JobResult job) {
  public Result result() {
    return job.result();
  }

  /** Such as "RHF/3-21G(*)". */
  public String level() {
    return result().method() + "/" + result().basisName();
  }

  public Vector3 dipoleInDebye() {
    return result().dipole().times(Units.DEBYE_PER_ATOMIC_UNIT);
  }

  /** Empty unless frequencies were computed. */
  public List<Mode> modes() {
    return result().modes().orElse(List.of());
  }
}
