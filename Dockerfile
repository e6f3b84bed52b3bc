# The fedevs command in an image. It holds no RTI: mount one at /opt/portico.
#   docker build -t fedevs .
#   docker run --rm fedevs run dual-cache --federates 10
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN mvn -B -q -Dquick -Dmaven.test.skip=true -Plauncher package

# A whole JDK, since .java and .ted models are compiled when they run.
FROM eclipse-temurin:17-jdk
COPY --from=build /source/cli/target/quick/launcher /opt/fedevs
COPY federations /opt/fedevs/federations
COPY examples /opt/fedevs/examples
RUN useradd --create-home fedevs
USER fedevs
WORKDIR /opt/fedevs
ENTRYPOINT ["/opt/fedevs/bin/fedevs"]
CMD ["--help"]
