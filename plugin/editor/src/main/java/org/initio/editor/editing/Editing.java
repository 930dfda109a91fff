package org.initio.editor.editing;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.initio.editor.building.Building;
import org.initio.editor.building.PutStructure;
import org.initio.editor.host.Drawing;
import org.initio.editor.model.Structures;
import org.initio.editor.model.Wording;
import org.initio.editor.panel.BuildTool;
import org.initio.editor.panel.Feature;
import org.initio.editor.panel.Registry;
import org.initio.editor.script.Words;
import org.initio.editor.session.Command;
import org.initio.editor.session.Session;
import org.initio.engine.context.BadInputException;
import org.initio.engine.context.Context;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Vector3;
import org.initio.plugin.edit.Group;
import org.initio.plugin.edit.MetalCentre;

/** Changes the molecule on the canvas, one atom at a time. */
public final class Editing implements Feature {
  /** Atoms count from 0. */
  record Apply(Tool tool, int atom) implements Command {}

  /** A click on the canvas, with the editor's number for the atom if it hit one. */
  record Click(Tool tool, OptionalInt index) implements Command {}

  /** A click that came while an edit was being built, which numbers the atoms anew. */
  private record LateClick(Tool tool, Vector3 position) implements Command {}

  /** In angstrom: how far an edit may have moved the atom that was clicked meanwhile. */
  private static final double SAME_PLACE = 0.2;

  private final Session session;
  private final Building building;
  private CompletableFuture<Void> lastEdit = CompletableFuture.completedFuture(null);

  public Editing(Session session, Building building) {
    this.session = session;
    this.building = building;
  }

  @Override
  public void register(Registry registry) {
    registry.handle(Apply.class, (command, done) -> apply(command.tool(), command.atom(), done));
    registry.handle(Click.class, this::click);
    registry.handle(LateClick.class, this::click);
    call(registry, "change-atom", "3 N", word -> new Tool.ChangeElement(element(word)));
    call(registry, "add-group", "3 methyl", word -> new Tool.AddGroup(group(word)));
    call(registry, "change-charge", "3 +", word -> new Tool.ChangeCharge(sign(word)));
    call(registry, "delete-atom", "3", word -> new Tool.Delete());
    registry.call("metal", Editing::parseMetal);
    registry.add(new BuildTool("3D", ui -> new ToolPalette(ui).component()));
  }

  static Command start(MetalCentre centre) {
    return PutStructure.replacing("starting " + centre.name(), centre::structure);
  }

  private void click(Click click, CompletableFuture<Void> done) {
    Tool tool = click.tool();
    if (session.canvas().frames().filter(List::isEmpty).isPresent() && tool.start().isPresent()) {
      building.put(PutStructure.editing("the new molecule", tool.start().get()), done);
      return;
    }
    if (click.index().isEmpty()) {
      done.complete(null);
      return;
    }
    List<Drawing.DrawnAtom> atoms = session.drawing().atoms();
    int atom =
        atoms.stream().map(Drawing.DrawnAtom::index).toList().indexOf(click.index().getAsInt());
    if (lastEdit.isDone() || atom < 0) {
      lastEdit = done;
      apply(tool, atom, done);
    } else {
      Command late = new LateClick(tool, atoms.get(atom).position());
      lastEdit =
          lastEdit
              .thenRun(() -> session.commands().send(() -> late, done))
              .thenCompose(sent -> done);
    }
  }

  private void click(LateClick click, CompletableFuture<Void> done) {
    List<Vector3> positions = session.drawing().positions();
    IntStream.range(0, positions.size())
        .filter(atom -> positions.get(atom).distance(click.position()) < SAME_PLACE)
        .findFirst()
        .ifPresentOrElse(atom -> apply(click.tool(), atom, done), () -> done.complete(null));
  }

  private void apply(Tool tool, int atom, CompletableFuture<Void> done) {
    Structures.requireAtoms(session.drawing(), List.of(atom));
    session.cancel();
    building.with3dModel(
        done,
        drawing ->
            building.put(
                PutStructure.editing(
                    tool.step(Wording.atoms(drawing, List.of(atom))),
                    () -> tool.apply(Structures.of(drawing), atom, Context.defaults())),
                done));
  }

  /** Adds a call that takes an atom's number, and as many further words as its example has. */
  private static void call(
      Registry registry, String name, String example, Function<String, Tool> tool) {
    registry.call(
        name,
        words -> {
          if (words.size() != Words.of(example).size()) {
            throw new BadInputException("Write it as in \"initio:" + name + " " + example + "\".");
          }
          return new Apply(
              tool.apply(words.get(words.size() - 1)), Words.index(words.subList(0, 1)));
        });
  }

  private static Command parseMetal(List<String> words) {
    Optional<String> state = words.stream().skip(2).findFirst();
    if (words.size() < 2 || words.size() > 3 || !state.orElse("0").matches("\\+?\\d")) {
      throw new BadInputException(
          "Give a metal, a shape and perhaps an oxidation state, as in \"initio:metal Pt"
              + " square-planar 2\".");
    }
    Element metal = element(words.get(0));
    return start(
        new MetalCentre(
            metal,
            state.map(Integer::valueOf).orElse(MetalCentre.usualOxidationState(metal)),
            Words.choice(
                words.get(1), List.of(MetalCentre.Shape.values()), MetalCentre.Shape::keyword)));
  }

  private static Element element(String symbol) {
    return Element.ofSymbol(symbol)
        .orElseThrow(
            () ->
                new BadInputException(
                    "\"" + symbol + "\" is not the symbol of an element from H to Rn."));
  }

  private static Group group(String name) {
    return Words.choice(name, List.of(Group.values()), Group::keyword);
  }

  private static int sign(String word) {
    return Words.choice(word, List.of(1, -1), sign -> sign > 0 ? "+" : "-");
  }
}
