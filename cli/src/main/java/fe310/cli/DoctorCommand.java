package fe310.cli;

import fe310.soc.internal.toolchain.Doctor;
import fe310.tools.internal.process.Toolbox;
import picocli.CommandLine.Command;

@Command(
    name = "doctor",
    description = "Lists the tools found, their versions, and what is missing for which command.")
final class DoctorCommand implements Runnable {
  @Override
  public void run() {
    System.out.print(new Doctor(Toolbox.system()).report());
  }
}
