package org.bearingadvisor.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import org.bearingadvisor.input.InputException;
import org.bearingadvisor.input.Names;
import org.bearingadvisor.input.Product;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line: finds the command, runs it, and turns any fault into one message. */
@Command(
    name = "advisor",
    mixinStandardHelpOptions = true,
    usageHelpWidth = 100,
    description = "Selects rolling bearings for a duty, and says why.")
public final class Main {
  /** What a pipe holds; a long answer in smaller writes keeps waking its reader. */
  private static final int PIPE_BYTES = 1 << 16;

  /** What Java puts in place of bytes that the locale does not know. */
  private static final int UNDECODED = 0xFFFD;

  private final Terminal terminal;

  private Main(Terminal terminal) {
    this.terminal = terminal;
  }

  Terminal terminal() {
    return terminal;
  }

  @SuppressWarnings("SystemConsoleNull") // its successor, Console.isTerminal, is not in Java 17
  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    System.exit(
        run(
            new Terminal(
                System.in,
                utf8(FileDescriptor.out),
                utf8(FileDescriptor.err),
                System.console() != null),
            args));
  }

  /** Runs one command and returns its exit status. */
  public static int run(Terminal terminal, String... args) {
    if (Arrays.stream(args).anyMatch(arg -> arg.indexOf(UNDECODED) >= 0)) {
      int status =
          fail(
              terminal,
              "an argument has letters that this locale cannot read; use the `advisor` launcher, or set LC_ALL=C.UTF-8");
      terminal.err().flush();
      return status;
    }
    CommandLine line = new CommandLine(new Main(terminal));
    // Describing a command to picocli takes time, so only the one asked for is described.
    boolean known = args.length > 0 && Commands.ALL.containsKey(args[0]);
    Commands.ALL.forEach(
        (name, command) -> {
          if (!known || name.equals(args[0])) {
            line.addSubcommand(name, command.get());
          }
        });
    line.getCommandSpec().version("Bearing Advisor " + Product.VERSION);
    line.setOut(terminal.out()).setErr(terminal.err()).setExpandAtFiles(false);
    line.setParameterExceptionHandler((fault, ignored) -> fail(terminal, usageFault(fault)));
    line.setExecutionExceptionHandler((fault, command, parsed) -> fail(terminal, runFault(fault)));
    try {
      return line.execute(args.length == 0 ? new String[] {"--help"} : args);
    } catch (OutOfMemoryError tooLarge) {
      return fail(
          terminal,
          "the input needs more memory than Java was given; split it, or raise -Xmx in JAVA_OPTS");
    } finally {
      terminal.out().flush();
      terminal.err().flush();
    }
  }

  private static String usageFault(ParameterException fault) {
    CommandLine command = fault.getCommandLine();
    String help = "run `" + command.getCommandSpec().qualifiedName() + " --help` for the usage";
    if (!(fault instanceof UnmatchedArgumentException unmatched)
        || unmatched.getUnmatched().isEmpty()) {
      return fault.getMessage() + "; " + help;
    }
    String typed = unmatched.getUnmatched().get(0);
    if (typed.startsWith("-")) {
      String option = typed.split("=", -1)[0];
      return "there is no option "
          + Names.quote(option)
          + "; "
          + Names.nearest(option, command.getCommandSpec().optionsMap().keySet())
              .map(name -> "did you mean `" + name + "`?")
              .orElse(help);
    }
    if (!command.getSubcommands().isEmpty()) {
      return "there is no command "
          + Names.quote(typed)
          + "; "
          + Names.hint(typed, command.getSubcommands().keySet());
    }
    return Names.quote(typed)
        + " was not expected here; put a value with spaces in quotes, or "
        + help;
  }

  private static String runFault(Exception fault) {
    if (fault instanceof InputException input) {
      return input.getMessage();
    }
    return "the advisor failed, which is a fault in it and not in your input ("
        + fault
        + " at "
        + Arrays.stream(fault.getStackTrace()).findFirst().map(Object::toString).orElse("?")
        + ")";
  }

  private static int fail(Terminal terminal, String message) {
    terminal.err().println("error: " + message);
    return Subcommand.BAD_INPUT;
  }

  private static PrintWriter utf8(FileDescriptor stream) {
    OutputStream bytes = new BufferedOutputStream(new FileOutputStream(stream), PIPE_BYTES);
    return new PrintWriter(bytes, false, StandardCharsets.UTF_8);
  }
}
