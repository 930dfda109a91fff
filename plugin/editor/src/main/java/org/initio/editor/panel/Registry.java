package org.initio.editor.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.initio.editor.script.ScriptCalls;
import org.initio.editor.session.Command;
import org.initio.editor.session.Dispatcher;
import org.initio.editor.widgets.NamedPlot;

/** Collects what the features of one window offer. */
public final class Registry {
  private final Dispatcher commands;
  private final ScriptCalls calls;
  private final List<Table> tables = new ArrayList<>();
  private final List<NamedPlot> plots = new ArrayList<>();
  private final List<BuildTool> buildTools = new ArrayList<>();
  private final List<Consumer<Ui>> views = new ArrayList<>();

  public Registry(Dispatcher commands, ScriptCalls calls) {
    this.commands = commands;
    this.calls = calls;
  }

  /** See {@link Dispatcher#handle}. */
  public <C extends Command> void handle(
      Class<C> type, BiConsumer<C, CompletableFuture<Void>> handler) {
    commands.handle(type, handler);
  }

  public <C extends Command> void handleAtOnce(Class<C> type, Consumer<C> handler) {
    commands.handleAtOnce(type, handler);
  }

  public void call(String name, Function<List<String>, Command> parser) {
    calls.add(name, parser);
  }

  /** See {@link ScriptCalls#addWithText}. */
  public void callWithText(String name, Function<String, Command> parser) {
    calls.addWithText(name, parser);
  }

  /** Adds tables that scripts can save by name. */
  public void add(Table... more) {
    tables.addAll(List.of(more));
  }

  /** Adds plots that scripts can save by name. */
  public void add(NamedPlot... more) {
    plots.addAll(List.of(more));
  }

  /** Adds a tab to the Build page. */
  public void add(BuildTool tool) {
    buildTools.add(tool);
  }

  public void page(Function<Ui, Page> page) {
    view(ui -> ui.panel().add(page.apply(ui)));
  }

  /** Adds controls or menu items that belong to no page. */
  public void view(Consumer<Ui> view) {
    views.add(view);
  }

  public List<Table> tables() {
    return List.copyOf(tables);
  }

  public List<NamedPlot> plots() {
    return List.copyOf(plots);
  }

  public List<BuildTool> buildTools() {
    return List.copyOf(buildTools);
  }

  void buildViews(Ui ui) {
    views.forEach(view -> view.accept(ui));
  }
}
