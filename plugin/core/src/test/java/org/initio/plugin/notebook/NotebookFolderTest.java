package org.initio.plugin.notebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.initio.engine.context.BadInputException;
import org.initio.engine.notice.Notice;
import org.initio.plugin.files.TextFiles;
import org.initio.plugin.job.JobResult;
import org.initio.plugin.job.JobSettings;
import org.initio.plugin.job.Options;
import org.initio.plugin.read.Samples;
import org.initio.plugin.saved.SavedResults;
import org.initio.plugin.scan.Scan;
import org.initio.plugin.scan.ScanResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotebookFolderTest {
  private static final JobResult WATER =
      SavedResults.parse("sample", Samples.text("result-1.json")).get(0);
  private static final EntryContents JOB = new EntryContents.OfJob(WATER, JobSettings.defaults());
  private static final TextFiles.Content PICTURE = out -> out.write(7);

  @TempDir private Path root;

  @Test
  void aResultComesBackWithItsOrbitalsStepsAndEverySetting() {
    JobSettings settings = JobSettings.defaults();
    for (String option :
        ("level=standard method=b3lyp-d3bj frozen-orbitals=2 basis=6-31G* basis=Cl=STO-3G grid=fine"
                + " functions=cartesian integrals=exact charge=-1 multiplicity=2 occupation=b1"
                + " core-polarisation=Ba=10.16,0.235 stability=off convergence=tight freeze=3"
                + " freeze=1,2=1.5 keep-symmetry=on temperature=500 pressure=0.5")
            .split(" ", -1)) {
      settings = settings.with(option.split("=", 2)[0], option.split("=", 2)[1]);
    }
    NotebookEntry entry = entry("água – \uD83D\uDCA7 \"\\");
    folder().add(entry, new EntryContents.OfJob(WATER, settings), PICTURE);

    assertThat(folder().list().entries()).containsExactly(entry);
    EntryContents.OfJob read = (EntryContents.OfJob) folder().read(entry.id());
    for (var option : Options.OF_A_JOB) {
      assertThat((Object) read.settings().get(option))
          .as(option.name())
          .isEqualTo(settings.get(option));
    }
    assertThat(read.job().result().energy()).isEqualTo(WATER.result().energy());
    assertThat(read.job().trajectory()).hasSameSizeAs(WATER.trajectory());
    assertThat(read.job().result().wavefunction()).isPresent();
    assertThat(folder().picture(entry.id()).orElseThrow()).containsExactly(7);
  }

  @Test
  void aScanKeepsThePointThatFailed() {
    Notice refusal = Notice.of("scf-not-converged", "The SCF did not converge.");
    List<ScanResult.Point> points =
        List.of(
            new ScanResult.Point(0.5, Optional.empty(), Optional.of(refusal)),
            new ScanResult.Point(1, Optional.of(WATER), Optional.empty()));
    Scan scan = new Scan(List.of(0, 1), List.of(0.5, 1.0), false);
    ScanResult result = new ScanResult("water", scan, points, List.of(refusal));
    NotebookEntry entry = NotebookEntry.create(NotebookEntry.Kind.SCAN, entry("").summary());
    folder().add(entry, new EntryContents.OfScan(result, JobSettings.defaults()), PICTURE);

    ScanResult read = ((EntryContents.OfScan) folder().read(entry.id())).scan();
    assertThat(read.scan()).isEqualTo(scan);
    assertThat(read.warnings()).isEqualTo(result.warnings());
    assertThat(read.finished()).extracting(ScanResult.Point::value).containsExactly(1.0);
  }

  @Test
  void aWriteThatFailsHalfwayLeavesEveryFileAsItWas() throws IOException {
    folder().add(entry("earlier"), JOB, PICTURE);
    Map<Path, String> before = files();
    TextFiles.Content diskFull =
        out -> {
          throw new IOException("No space left on device");
        };

    assertThatThrownBy(() -> folder().add(entry("later"), JOB, diskFull))
        .hasMessageContaining("No space left on device");
    assertThat(files()).isEqualTo(before);
  }

  @Test
  void atEitherBoundItRefusesAndDeletesNothing() throws IOException {
    folder().add(entry("earlier"), JOB, PICTURE);
    Map<Path, String> before = files();
    long size = folder().list().bytes();

    for (var bound :
        List.of(new NotebookFolder.Bound(1, 9 * size), new NotebookFolder.Bound(9, size + 100))) {
      assertThatThrownBy(() -> new NotebookFolder(root, bound).add(entry("later"), JOB, PICTURE))
          .hasMessageContainingAll("no room", bound.toString());
    }
    assertThat(files()).isEqualTo(before);
  }

  @Test
  void editorsThatSaveAtOnceLoseNothingAndSeeEachOthersEdits() {
    NotebookFolder first = folder();
    NotebookFolder second = folder();
    Stream.of(first, second)
        .map(
            it ->
                CompletableFuture.runAsync(
                    () -> IntStream.range(0, 8).forEach(i -> it.add(entry(""), JOB, PICTURE)),
                    work -> new Thread(work).start()))
        .toList()
        .forEach(CompletableFuture::join);
    List<NotebookEntry> all = first.list().entries();
    assertThat(all).hasSize(16);

    second.edit(all.get(0).id(), old -> new NotebookEntry.Edits("mine", old.reversed()));
    first.edit(all.get(0).id(), old -> new NotebookEntry.Edits(old.name(), true));
    second.delete(all.get(1).id());
    first.delete(all.get(1).id());

    assertThat(second.list().entries()).hasSize(15);
    assertThat(second.list().entries().get(0).edits())
        .isEqualTo(new NotebookEntry.Edits("mine", true));
    assertThatThrownBy(() -> first.read(all.get(1).id())).hasMessageContaining("deleted");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          entry.json   | entry/1              | entry/2           | later version
          entry.json   | "result"             | "conformers"      | later version
          entry.json   | "made":"2            | "made":"+99999992 | not a time
          entry.json   | "settings".*         | ''                | cut short
          entry.json   | (?s).*               | ''                | empty
          entry.json   | "settings":\\{       | $0"solvent":"air" | no setting
          results.json | result/1             | result/2          | later version
          results.json | "orbital_coeffici.*  | ''                | cut short
          results.json | (?s).+               | $0$0              | more results
          """)
  void aDamagedOrLaterEntryIsReportedAndLeftAlone(String file, String old, String now, String cause)
      throws IOException {
    NotebookEntry damaged = entry("damaged");
    NotebookEntry sound = entry("sound");
    folder().add(damaged, JOB, PICTURE);
    Path path = root.resolve(damaged.id()).resolve(file);
    Files.writeString(path, Files.readString(path).replaceFirst(old, now));
    Map<Path, String> before = files();

    folder().add(sound, JOB, PICTURE);

    Listing listing = folder().list();
    assertThat(listing.entries()).contains(sound);
    assertThat(listing.entries().size() + listing.unreadable().size()).isEqualTo(2);
    assertThatThrownBy(() -> folder().read(damaged.id()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(damaged.id(), cause);
    assertThat(files()).containsAllEntriesOf(before);
  }

  @Test
  void onlyADraftThatWasAbandonedLongAgoIsRemoved() throws IOException {
    Path inUse = Files.createDirectory(root.resolve(".draft-a"));
    Path abandoned = Files.createDirectory(root.resolve(".draft-b"));
    Path foreign = Files.writeString(root.resolve("Thumbs.db"), "");
    for (Path old : List.of(abandoned, foreign)) {
      Files.setLastModifiedTime(old, FileTime.from(Instant.now().minus(Duration.ofDays(2))));
    }

    assertThat(folder().list()).isEqualTo(Listing.EMPTY);
    assertThat(root.toFile().listFiles()).containsOnly(inUse.toFile(), foreign.toFile());
  }

  private NotebookFolder folder() {
    return new NotebookFolder(root, NotebookFolder.Bound.STANDARD);
  }

  private static NotebookEntry entry(String name) {
    return NotebookEntry.create(
        NotebookEntry.Kind.RESULT,
        new NotebookEntry.Summary(name, "H2O", "RHF/3-21G", "freq", WATER.result().energy()));
  }

  private Map<Path, String> files() throws IOException {
    Map<Path, String> all = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(root)) {
      for (Path path : paths.toList()) {
        all.put(path, Files.isDirectory(path) ? "" : Files.readString(path));
      }
    }
    return all;
  }
}
