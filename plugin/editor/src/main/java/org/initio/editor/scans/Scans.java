package org.initio.editor.scans;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.initio.editor.building.Building;
import org.initio.editor.constraints.Constraints;
import org.initio.editor.host.Drawing;
import org.initio.editor.jobs.Calculations;
import org.initio.editor.jobs.CostCheck;
import org.initio.editor.jobs.JobOptions;
import org.initio.editor.model.EditorRemedies;
import org.initio.editor.model.Outcome;
import org.initio.editor.model.Structures;
import org.initio.editor.panel.Feature;
import org.initio.editor.panel.Registry;
import org.initio.editor.panel.Table;
import org.initio.editor.script.Words;
import org.initio.editor.session.Command;
import org.initio.editor.session.RunningJob;
import org.initio.editor.session.Session;
import org.initio.editor.widgets.NamedPlot;
import org.initio.engine.context.BadInputException;
import org.initio.engine.request.Task;
import org.initio.plugin.job.JobSettings;
import org.initio.plugin.scan.Scan;
import org.initio.plugin.scan.ScanJob;
import org.initio.plugin.scan.ScanParser;
import org.initio.plugin.scan.ScanResult;

/** Runs a scan, and shows the last one or one from the notebook. */
public final class Scans implements Feature {
  record RunScan(Scan scan, JobOptions options) implements Command {}

  /** Shows the point with this index, from 0, with its results. */
  record ShowPoint(int point) implements Command {}

  final Table table = new Table("scan", () -> last().map(ScanRecord::table));
  final NamedPlot plot = new NamedPlot("scan", false, () -> last().map(ScanRecord::plot));
  private final Session session;
  private final Building building;
  private final Calculations calculations;
  private final Constraints constraints;
  private final List<BiConsumer<ScanResult, ScanRecord>> listeners = new ArrayList<>();
  private int timesBroughtBack;
  private Optional<ScanRecord> last = Optional.empty();
  private Optional<RunningJob> job = Optional.empty();

  public Scans(
      Session session, Building building, Calculations calculations, Constraints constraints) {
    this.session = session;
    this.building = building;
    this.calculations = calculations;
    this.constraints = constraints;
  }

  @Override
  public void register(Registry registry) {
    registry.handle(RunScan.class, this::run);
    registry.handle(ShowPoint.class, this::show);
    session
        .commands()
        .before(Command.Clear.class, it -> last = last.filter(kept -> session.isRunning()));
    registry.call("scan", Scans::parse);
    registry.call("point", words -> new ShowPoint(Words.index(words)));
    registry.add(table);
    registry.add(plot);
    registry.page(ui -> new ScanPage(ui, this, constraints));
  }

  /** The listener hears of each scan that has run to its end. */
  public void onFinished(BiConsumer<ScanResult, ScanRecord> listener) {
    listeners.add(listener);
  }

  /** Makes an earlier scan the last one again, and shows its lowest point. */
  public void bringBack(ScanResult result, JobSettings settings, CompletableFuture<Void> done) {
    ScanRecord record = ScanRecord.of(result, settings);
    building.bringBack(record.lowest(), done);
    last = Optional.of(record);
    timesBroughtBack++;
    report(result, record);
  }

  int timesBroughtBack() {
    return timesBroughtBack;
  }

  Optional<ScanRecord> last() {
    return last;
  }

  boolean isScanning() {
    return job.isPresent() && job.equals(session.job());
  }

  private static Command parse(List<String> words) {
    return new RunScan(
        ScanParser.ofScript(words),
        JobOptions.parse(words.stream().skip(4).filter(word -> !word.equals("rigid")).toList()));
  }

  private void run(RunScan command, CompletableFuture<Void> done) {
    Scan scan = command.scan();
    Task task = scan.relaxed() ? Task.OPTIMISE : Task.ENERGY;
    JobSettings settings = calculations.settings(task, command.options());
    CostCheck check =
        new CostCheck(task, scan.values().size(), command.options(), it -> new RunScan(scan, it));
    session.cancel();
    session.display().expectResult();
    building.with3dModel(
        done, drawing -> start(new ScanRecord(scan, drawing, settings, List.of()), check, done));
  }

  private void start(ScanRecord begun, CostCheck check, CompletableFuture<Void> done) {
    Scan scan = begun.scan();
    Drawing drawing = begun.start();
    Structures.requireAtoms(drawing, scan.atoms());
    String title = "Scanning the " + scan.title();
    RunningJob started = new RunningJob(title, drawing, Optional.of(begun.settings()), true, done);
    last = Optional.of(begun);
    job = Optional.of(started);
    Consumer<ScanResult.Point> add =
        point ->
            session.whileRunning(
                started,
                () -> {
                  last = last.map(it -> it.with(point));
                  started.clock().partDone();
                });
    calculations.start(
        started,
        check,
        (jobs, context) ->
            ScanJob.run(jobs, Structures.of(drawing), scan, begun.settings(), context, add),
        result -> finish(result, done));
  }

  private void finish(ScanResult result, CompletableFuture<Void> done) {
    ScanRecord record = last.orElseThrow();
    Outcome lowest = record.lowest();
    session.history().move("the scan", record.start(), lowest.drawing());
    listeners.forEach(listener -> listener.accept(result, record));
    session.present(lowest, done);
    report(result, record);
  }

  private void report(ScanResult result, ScanRecord record) {
    List<ScanResult.Point> points = record.points();
    List<String> warnings = EditorRemedies.texts(result.notices());
    if (!warnings.isEmpty()) {
      session.inform(String.join("\n\n", warnings));
    }
    session.setVariable(
        "initio_scan_values", points.stream().map(ScanResult.Point::value).toList());
    session.setVariable("initio_scan_energies", points.stream().map(record::height).toList());
    session.setVariable("initio_warnings", String.join("\n", warnings));
  }

  private void show(ShowPoint command, CompletableFuture<Void> done) {
    ScanRecord scan =
        last.filter(record -> !record.points().isEmpty() && !session.isRunning())
            .orElseThrow(() -> new BadInputException("There is no finished scan yet."));
    int point = Words.requireIndex("point", command.point(), scan.points().size());
    building.bringBack(scan.frame(point), done);
  }
}
