package org.initio.editor.session;

import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.initio.engine.context.BadInputException;

/** The calls that choose what is seen of the present result. */
final class DisplayCalls {
  private final Session session;
  private final ResultDisplay display;

  DisplayCalls(Session session) {
    this.session = session;
    display = session.display();
  }

  void show(boolean on, List<String> words, CompletableFuture<Void> done) {
    List<Layer> layers =
        (words.isEmpty() ? List.of("") : words)
            .stream()
                .map(word -> ScriptOptions.choice(word, List.of(Layer.values()), Layer::keyword))
                .toList();
    layers.forEach(layer -> display.set(layer, on));
    redraw(done);
  }

  void clearOverlays(CompletableFuture<Void> done) {
    Stream.of(Layer.values()).forEach(layer -> display.set(layer, false));
    display.animate(OptionalInt.empty());
    redraw(done);
  }

  void charges(List<String> words, CompletableFuture<Void> done) {
    display.choose(
        ScriptOptions.choice(
            String.join(" ", words), List.of(ChargeScheme.values()), ChargeScheme::title));
    if (!display.shows(Layer.CHARGE_COLOURS)) {
      display.set(Layer.CHARGES, true);
    }
    redraw(done);
  }

  void orbital(List<String> words, CompletableFuture<Void> done) {
    if (isOff(words)) {
      display.set(Layer.ORBITAL, false);
    } else {
      display.choose(
          OrbitalChoice.parse(String.join(" ", words), session.requireOutcome().result()));
    }
    redraw(done);
  }

  void mode(List<String> words, CompletableFuture<Void> done) {
    int count = session.outcome().map(outcome -> outcome.modes().size()).orElse(0);
    if (count == 0 && !isOff(words)) {
      throw new BadInputException("There are no modes yet. Call \"initio:frequencies\" first.");
    }
    session.endReplay();
    display.animate(
        isOff(words)
            ? OptionalInt.empty()
            : OptionalInt.of(ScriptOptions.place("mode", words, count)));
    redraw(done);
  }

  void step(List<String> words, CompletableFuture<Void> done) {
    int count = session.requireOutcome().steps().size();
    if (count == 0) {
      throw new BadInputException("There are no steps to replay. Optimise the geometry first.");
    }
    session.replay(ScriptOptions.place("step", words, count), done);
  }

  private void redraw(CompletableFuture<Void> done) {
    session.endReplay();
    display.redraw(done);
  }

  private static boolean isOff(List<String> words) {
    return String.join(" ", words).equalsIgnoreCase("off");
  }
}
