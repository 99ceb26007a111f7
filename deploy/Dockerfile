# Build from the root of the repository: docker build -f deploy/Dockerfile -t leadline .
FROM eclipse-temurin:17-jdk AS build
WORKDIR /source
COPY . .
RUN ./mvnw -B -q -Dquick -DskipTests package
WORKDIR /opt
RUN jar xf /source/backend/server/target/leadline.zip && chmod 755 leadline/leadline

FROM eclipse-temurin:17-jre
RUN useradd --system --uid 10001 leadline && install -d -o leadline /data
COPY --from=build /opt/leadline /opt/leadline
ENV PATH=/opt/leadline:$PATH LEADLINE_JAVA_OPTIONS=-XX:MaxRAMPercentage=70
USER 10001
WORKDIR /data
EXPOSE 8080
ENTRYPOINT ["leadline"]
CMD ["serve", "--host", "0.0.0.0", "--data-dir", "/data"]
