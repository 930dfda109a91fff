package org.initio.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.initio.engine.Engine;
import org.initio.engine.context.Context;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.request.Task;
import org.initio.plugin.job.JobResult;
import org.initio.plugin.job.JobSettings;
import org.initio.plugin.job.Jobs;
import org.initio.plugin.read.StructureFiles;
import org.initio.plugin.saved.SavedResults;
import org.initio.plugin.structure.Formula;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A file means the same molecule in the editor as on the command line, whoever opens it. */
class StructureFileTest extends InJmol {
  private static final String ENERGY = "energy basis=3-21G";
  private static final String SHORT_LINE = "3\n\nO 0 0 0\nH 0.96 0\nH 0 0.96 0\n";

  @TempDir Path folder;

  @Test
  void whatJmolLosesOrMisreadsIsTakenFromTheFile() throws IOException {
    for (SavedFile saved : SavedFile.READ_BY_JMOL) {
      Path file = saved.writeIn(folder);
      loadWithJmol(file);
      assertSameAsCommandLine(file, 0, saved.species());
    }
  }

  @Test
  void aFileWithAnEarlyCharacterBeyondAsciiOpensInEveryJmol() throws IOException {
    SavedFile saved = SavedFile.TYPESET_MINUS;
    Path file = saved.writeIn(folder);

    editor.script("try { load \"" + file + "\" } catch (e) { }");

    if (JmolVersion.underTest().major() < 16) {
      assertSameAsCommandLine(file, 0, saved.species());
    } else {
      awaitText("took that file for a binary one");
      expectPrinted("binary file type not recognized");
    }
    assertSameAsCommandLine(file, 0, saved.species(), "load '" + file + "'");
  }

  @Test
  void initioOpensFilesAsPeopleSaveThem() throws IOException {
    for (SavedFile saved : SavedFile.READ_BY_INITIO_ALONE) {
      Path file = saved.writeIn(folder);
      assertSameAsCommandLine(file, 0, saved.species(), "load '" + file + "'");
    }
    SavedFile misread = SavedFile.READ_BY_JMOL.get(7);
    Path file = misread.writeIn(folder);
    assertSameAsCommandLine(file, 0, misread.species(), "load '" + file + "'");
    assertThat(desk.evaluate("initio_warnings")).isEmpty();
  }

  @Test
  void inputsAndResultsOpenWithTheirCharge() throws IOException {
    List<Path> files =
        List.of(
            write("a.inp", "! HF\n* xyz -1 1\nO 0 0 0\nH 0 0 0.97\n*\n"),
            write("b.xyz", "2\nq = -1 | S = 0\nO 0 0 0\nH 0 0 0.98\n"),
            write(
                "c.molden",
                "[Molden Format]\n[Title]\nInitio, charge=-1 multiplicity=1\n[Atoms] AU\n"
                    + "O 1 8 0.0 0.0 0.0\nH 2 1 0.0 0.0 1.8\n"),
            write("d.nw", "charge -1\ngeometry\nO 0 0 0\nH 0 0 0.99\nend\n"));
    for (Path file : files) {
      assertSameAsCommandLine(file, 0, "HO -1 1", "load '" + file + "'");
    }
  }

  @Test
  void impliedChargesHydrogensAndIsomersReachTheEditor() throws IOException {
    Path formats = EditorExtension.ROOT.resolve("test-data/formats");
    Map<String, String> species =
        Map.of(
            "zinc-water.pdb", "H2OZn 2 1",
            "malonate.mol2", "C3H2O4 -2 1",
            "pyrrole-aromatic.mol", "C4H5N 0 1",
            "cis-SCl2F4.mol", "Cl2F4S 0 1");
    for (String name : new TreeSet<>(species.keySet())) {
      Path file = formats.resolve(name);
      assertSameAsCommandLine(file, 0, species.get(name), "load '" + file + "'");
    }
    assertThat(desk.evaluate("initio_warnings")).contains("+2 on Zn4");
    assertThat(call("load '" + formats.resolve("ethyl-aryl.mol") + "'")).contains("for a group");
  }

  @Test
  void eachFrameOfAnSdfIsItsOwnMoleculeAndADiagramIsBuiltBesideTheOthers() throws IOException {
    Path file =
        write(
            "three.sdf",
            String.join(
                "$$$$\n", SavedFile.FLAT_METHOXIDE, SavedFile.HYDROXIDE, SavedFile.CARBENE, ""));
    loadWithJmol(file);

    assertSameAsCommandLine(file, 0, "CH3O -1 1");
    assertThat(desk.evaluate("initio_warnings")).contains("3 implicit hydrogens", "new frame");
    editor.script("frame 2");
    assertSameAsCommandLine(file, 1, "HO -1 1");
    editor.script("load \"" + file + "\" 3");
    assertSameAsCommandLine(file, 2, "CH2 0 3");
  }

  @Test
  void anEditedDiagramIsRefusedAndAnEditedRadicalLosesItsSpinAloud() throws IOException {
    loadWithJmol(write("flat.mol", SavedFile.FLAT_METHANOL));
    awaitText("is a 2D diagram");
    editor.script("{_O}.element = \"S\"");
    assertThat(call(ENERGY)).contains("2D diagram", "edited");

    editor.script("load data \"m\"\n" + SavedFile.CARBENE + "end \"m\"; {atomno=2}.x = 1.0");
    succeed(ENERGY);
    assertThat(number("initio_multiplicity")).isEqualTo(3);
    editor.script("{_C}.element = \"O\"");
    succeed(ENERGY);
    assertThat(number("initio_multiplicity")).isEqualTo(1);
    assertThat(desk.evaluate("initio_warnings")).contains("no longer apply");
  }

  @Test
  void noAtomIsDroppedInSilence() throws IOException {
    Path file = write("short.xyz", SHORT_LINE);
    load(WATER);
    List<Float> water = desk.coordinates();

    assertThat(call("load '" + file + "'")).contains("short.xyz, line 4");
    assertThat(desk.coordinates()).isEqualTo(water);

    desk.click("Show what Jmol makes of it");
    Wait.until("Jmol's two atoms", () -> desk.coordinates().size() == 6);
    assertThat(call(ENERGY)).contains("short.xyz, line 4");

    loadWithJmol(file);
    assertThat(call(ENERGY)).contains("short.xyz, line 4");
    succeed("smiles C");
    awaitText("4 implicit hydrogens were added");
    succeed("restore");
    assertThat(call(ENERGY)).contains("short.xyz, line 4");
  }

  @Test
  void chargeAndSpinOutlastASavedState() throws IOException {
    Path file = write("cation.xyz", "2\ncharge=1 multiplicity=3\nO 0 0 0\nH 1,53 0 0\n");
    succeed("load '" + file + "'");

    editor.script("save state kept; zap; restore state kept");

    assertSameAsCommandLine(file, 0, "HO 1 3");
  }

  @Test
  void aStrippedStructureGetsAWarningAndCarbonDioxideDoesNot() {
    load("C 0 0 0; O 1.42 0 0");
    succeed("energy basis=STO-3G");
    awaitText("seems to lack its hydrogens");

    load("C 0 0 0; O 1.16 0 0; O -1.16 0 0");
    succeed("energy basis=STO-3G");
    assertThat(desk.evaluate("initio_warnings")).isEmpty();
  }

  @Test
  void aProteinStillOpensSoThatAPartCanBeCutOut() throws IOException {
    String atoms =
        IntStream.rangeClosed(1, 1001)
            .mapToObj(
                i ->
                    String.format(
                        Locale.ROOT,
                        "HETATM%5d HE    HE A%4d    %8.3f   0.000   0.000  1.00  0.00          HE\n",
                        i,
                        i,
                        4.0 * i))
            .collect(Collectors.joining());

    succeed("load '" + write("large.pdb", atoms + "END\n") + "'");
    editor.script("delete atomno > 1");
    succeed(ENERGY);

    assertThat(desk.evaluate("initio_warnings")).isEmpty();
  }

  @Test
  void jmolsOwnWaysToOpenAFileRunNeitherItsNameNorItsTitle() throws IOException {
    String title = "<html><b>jmolscript: smuggled = 1";
    Path file = write("a\";smuggled = 2;\"@{1}.xyz", "3\n" + title + "\n" + SavedFile.WATER);

    desk.drop(file.toString());
    Wait.until("the dropped file", () -> desk.coordinates().size() == 9);
    editor.script("select all");
    assertThat(desk.evaluate("getProperty(\"modelInfo.models[1].name\")")).startsWith(" <html>");

    desk.click("File");
    desk.click("Open");
    desk.chooseFile(SavedFile.READ_BY_INITIO_ALONE.get(4).writeIn(folder).toString());
    Wait.until("the chosen file", () -> desk.coordinates().size() == 6);
    assertThat(desk.evaluate("smuggled")).isEmpty();
  }

  private void loadWithJmol(Path file) {
    editor.script("load \"" + file + "\"");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private void assertSameAsCommandLine(Path file, int place, String species, String... first) {
    Path saved = folder.resolve("result.json");
    List<String> calls = new ArrayList<>(List.of(first));
    calls.addAll(List.of(ENERGY, "save '" + saved + "'"));
    succeed(calls.toArray(String[]::new));
    JobResult shown = SavedResults.read(saved).get(0);
    JobResult expected =
        new Jobs(Engine.create())
            .run(
                Task.ENERGY,
                StructureFiles.read(file).get(place),
                JobSettings.defaults().with("basis", "3-21G"),
                Context.defaults());

    Molecule molecule = shown.result().molecule();
    assertThat(Formula.of(molecule) + " " + molecule.charge() + " " + molecule.multiplicity())
        .as("%s", file)
        .isEqualTo(species);
    assertThat(masses(shown)).as("%s", file).containsExactly(masses(expected), within(1e-6));
    assertThat(shown.result().energy())
        .as("%s", file)
        .isCloseTo(expected.result().energy(), within(1e-7));
    assertThat(shown.warnings().containsAll(expected.warnings()))
        .as("%s: %s among %s", file, expected.warnings(), shown.warnings())
        .isTrue();
  }

  private static double[] masses(JobResult job) {
    return job.result().molecule().atoms().stream().mapToDouble(atom -> atom.mass()).toArray();
  }
}
