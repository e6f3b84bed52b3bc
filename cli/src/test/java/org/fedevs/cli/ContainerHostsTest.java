package org.fedevs.cli;

import com.github.dockerjava.api.command.InspectContainerResponse.ContainerState;
import java.util.ArrayList;
import java.util.List;
import org.fedevs.rti.testing.InstalledPortico;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.Network;
import org.testcontainers.containers.output.OutputFrame.OutputType;
import org.testcontainers.images.builder.ImageFromDockerfile;
import org.testcontainers.utility.MountableFile;

/** The scenario in containers of the project's image. */
@EnabledIfSystemProperty(
    named = "fedevs.containers",
    matches = "true",
    disabledReason = "needs a container engine; where there is one, pass -Dfedevs.containers=true")
class ContainerHostsTest extends MultiHostScenario {
  private static final ImageFromDockerfile IMAGE =
      new ImageFromDockerfile().withDockerfile(Cli.ROOT.resolve("Dockerfile"));

  @Override
  Hosts hosts(int count) {
    return new Containers(MountableFile.forHostPath(InstalledPortico.home().resolve("lib")));
  }

  private static final class Containers implements Hosts {
    private final MountableFile portico;
    private final List<GenericContainer<?>> containers = new ArrayList<>();

    // An internal network keeps Portico's multicast among the containers.
    private final Network network =
        Network.builder().createNetworkCmdModifier(command -> command.withInternal(true)).build();

    Containers(MountableFile portico) {
      this.portico = portico;
    }

    @Override
    public Command start(int host, List<String> arguments) {
      GenericContainer<?> container = new GenericContainer<>(IMAGE);
      container
          .withNetwork(network)
          .withCopyFileToContainer(portico, "/opt/portico/lib")
          .withCommand(arguments.toArray(String[]::new));
      containers.add(container);
      container.start();
      return new Started(container);
    }

    @Override
    public void close() {
      containers.forEach(GenericContainer::stop);
      network.close();
    }
  }

  private record Started(GenericContainer<?> container) implements Hosts.Command {
    @Override
    public boolean isRunning() {
      return container.isRunning();
    }

    @Override
    public Cli output() {
      ContainerState state = container.getCurrentContainerInfo().getState();
      return new Cli(
          Boolean.TRUE.equals(state.getRunning()) ? -1 : state.getExitCodeLong().intValue(),
          container.getLogs(OutputType.STDOUT),
          container.getLogs(OutputType.STDERR));
    }

    @Override
    public void kill() {
      container.getDockerClient().killContainerCmd(container.getContainerId()).exec();
    }
  }
}
