package org.fairbeam.cli.internal.command;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.fairbeam.cli.internal.terminal.Terminal;
import org.fairbeam.io.internal.bind.ScenarioSchema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "schema", description = "Print the JSON Schema of scenario files, for editors.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class SchemaCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Override
  public Integer call() throws IOException {
    new Terminal(spec).emit(ScenarioSchema.json());
    return 0;
  }
}
