# Not run: the project is built and tested without Docker.
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /src
COPY . .
RUN mvn -B -q -Dquick -Dmaven.test.skip=true package

FROM eclipse-temurin:17-jre
RUN useradd --create-home gavel && install -d -o gavel -m 700 /var/lib/gavel
COPY --from=build /src/target/gavel.jar /opt/gavel.jar
USER gavel
# The home holds the signing key, so it must outlive the container even when the database is elsewhere.
ENV GAVEL_HOME=/var/lib/gavel
VOLUME /var/lib/gavel
EXPOSE 8080
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=70", "-jar", "/opt/gavel.jar"]
CMD ["serve", "--address", "0.0.0.0"]
