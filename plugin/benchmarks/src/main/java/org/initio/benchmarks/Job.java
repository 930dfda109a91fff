package org.initio.benchmarks;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.initio.engine.context.Context;
import org.initio.engine.request.Request;
import org.initio.engine.request.Task;
import org.initio.engine.theory.Level;
import org.initio.plugin.job.JobSettings;
import org.initio.plugin.job.Jobs;
import org.initio.plugin.read.StructureFiles;

/**
 * One calculation on the molecule of one file.
 *
 * @param megabytes the value of --memory, or zero for the default
 */
record Job(Path file, Task task, Method method, String basis, int megabytes) {
  Job(Path file, Task task, Method method, String basis) {
    this(file, task, method, basis, 0);
  }

  static Job standard(Path file, Task task) {
    return new Job(file, task, Method.STANDARD, Level.STANDARD.basis().orElseThrow());
  }

  Job within(int newMegabytes) {
    return new Job(file, task, method, basis, newMegabytes);
  }

  Job withTask(Task newTask) {
    return new Job(file, newTask, method, basis, megabytes);
  }

  /** Our options by name. */
  Map<String, String> settings() {
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("method", method.keyword());
    settings.put("basis", basis);
    if (method == Method.FITTED_MP2) {
      settings.put("integrals", "fitted");
    }
    return settings;
  }

  /** What the command line hands to the engine. */
  Request request() {
    JobSettings settings = JobSettings.defaults();
    for (Map.Entry<String, String> setting : settings().entrySet()) {
      settings = settings.with(setting.getKey(), setting.getValue());
    }
    return Jobs.prepare(task, StructureFiles.read(file).get(0), settings, Context.defaults())
        .request();
  }

  String command() {
    return task.name().toLowerCase(Locale.ROOT);
  }

  String title() {
    String molecule = String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", "");
    String memory = megabytes == 0 ? "" : " in " + megabytes + " MB";
    return molecule + " " + method.title() + "/" + basis + " " + command() + memory;
  }
}
