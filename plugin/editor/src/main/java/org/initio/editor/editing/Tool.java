package org.initio.editor.editing;

import java.util.Optional;
import java.util.function.Supplier;
import org.initio.engine.context.Context;
import org.initio.engine.molecule.Element;
import org.initio.plugin.edit.Deletion;
import org.initio.plugin.edit.ElementChange;
import org.initio.plugin.edit.Group;
import org.initio.plugin.edit.Substitution;
import org.initio.plugin.structure.Structure;

/** What a click on an atom does. */
sealed interface Tool {
  /** The changed structure. Atoms count from 0. */
  Structure apply(Structure structure, int atom, Context context);

  /** The words after "Undo", for an atom with a label such as "H3". */
  String step(String atom);

  /** Tells the user what to click. */
  String hint();

  /** The molecule that a click on an empty canvas starts, if any. */
  default Optional<Supplier<Structure>> start() {
    return Optional.empty();
  }

  record ChangeElement(Element element) implements Tool {
    @Override
    public Structure apply(Structure structure, int atom, Context context) {
      return ElementChange.toElement(structure, atom, element, context);
    }

    @Override
    public String step(String atom) {
      return "changing " + atom + " to " + element.symbol();
    }

    @Override
    public String hint() {
      return "Click an atom to make it " + element.symbol() + ".";
    }

    @Override
    public Optional<Supplier<Structure>> start() {
      return Optional.of(() -> ElementChange.hydride(element, Context.defaults()));
    }
  }

  record AddGroup(Group group) implements Tool {
    @Override
    public Structure apply(Structure structure, int atom, Context context) {
      return Substitution.of(structure, atom, group, context);
    }

    @Override
    public String step(String atom) {
      return "adding " + group.keyword();
    }

    @Override
    public String hint() {
      return "Click a hydrogen to put " + group.formula() + " in its place.";
    }

    @Override
    public Optional<Supplier<Structure>> start() {
      return Optional.of(() -> Substitution.alone(group, Context.defaults()));
    }
  }

  /** The change is 1 or -1. */
  record ChangeCharge(int change) implements Tool {
    @Override
    public Structure apply(Structure structure, int atom, Context context) {
      return ElementChange.ofCharge(structure, atom, change, context);
    }

    @Override
    public String step(String atom) {
      return (change > 0 ? "raising" : "lowering") + " the charge at " + atom;
    }

    @Override
    public String hint() {
      return "Click an atom to " + (change > 0 ? "raise" : "lower") + " its charge by one.";
    }
  }

  record Delete() implements Tool {
    @Override
    public Structure apply(Structure structure, int atom, Context context) {
      return Deletion.of(structure, atom, context);
    }

    @Override
    public String step(String atom) {
      return "deleting " + atom;
    }

    @Override
    public String hint() {
      return "Click an atom to delete it.";
    }
  }
}
