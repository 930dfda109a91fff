package org.initio.cli;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** One command. Its syntax is built in code, since reading annotations would slow every start. */
interface Command {
  String name();

  CommandSpec syntax();

  ExitStatus run(ParseResult arguments);
}
