FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY pom.xml ./
COPY .mvn .mvn
COPY src/main src/main
COPY rules rules
COPY tariffs tariffs
COPY examples examples
RUN mvn --batch-mode --no-transfer-progress -Dmaven.test.skip=true package

FROM eclipse-temurin:17-jre
RUN apt-get update \
    && apt-get install -y --no-install-recommends curl \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --user-group --no-create-home --home-dir /data --shell /usr/sbin/nologin leafbill \
    && install -d -o leafbill -g leafbill /data
COPY --from=build /build/target/quarkus-app /opt/leafbill
ENV LANG=C.UTF-8 LEAFBILL_CACHE=/data/cache
USER 10001:10001
WORKDIR /data
VOLUME /data
EXPOSE 8080
HEALTHCHECK --interval=30s --timeout=5s --start-period=120s \
    CMD ["curl", "--silent", "--fail", "--noproxy", "*", "http://127.0.0.1:8080/q/health/ready"]
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=75", "-XX:+ExitOnOutOfMemoryError", "-jar", "/opt/leafbill/quarkus-run.jar"]
CMD ["serve", "--host", "0.0.0.0", "--port", "8080", "--data", "/data"]
