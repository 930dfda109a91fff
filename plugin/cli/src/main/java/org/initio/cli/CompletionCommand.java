package org.initio.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The command completion, whose script follows from the syntax of all the others. */
record CompletionCommand(Terminal terminal) implements Command {
  @Override
  public String name() {
    return "completion";
  }

  @Override
  public CommandSpec syntax() {
    return Syntax.command(
        name(),
        "Print a script that makes Tab complete commands and options in bash or zsh.",
        "completion > ~/.initio-completion && . ~/.initio-completion");
  }

  @Override
  public ExitStatus run(ParseResult arguments) {
    terminal.print(
        AutoComplete.bash("initio", arguments.commandSpec().root().commandLine())
            .replace("\r", ""));
    return ExitStatus.DONE;
  }
}
