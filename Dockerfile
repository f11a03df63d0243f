# Both images need JDK 25 (update 3 or later) for scripts to be compiled, and the runtime image needs bash.
ARG BUILD_IMAGE=maven:3.9-eclipse-temurin-25
ARG RUNTIME_IMAGE=eclipse-temurin:25-jdk

FROM ${BUILD_IMAGE} AS build
WORKDIR /build
COPY mvnw pom.xml ./
COPY .mvn .mvn
RUN ./mvnw -B -q dependency:resolve -DincludeScope=runtime
COPY src/main src/main
RUN ./mvnw -B -q package -Dmaven.test.skip \
 && java -Djarmode=tools -jar target/bracket.jar extract --layers --destination layers \
 && java -cp 'layers/application/bracket.jar:layers/dependencies/lib/*' dev.bracket.function.script.worker.UnpackNative layers/native

FROM ${RUNTIME_IMAGE}
WORKDIR /app
COPY --from=build /build/layers/dependencies/ ./
COPY --from=build /build/layers/native/ native/
COPY --from=build /build/layers/application/ ./
# The classes that start-up loads, linked ahead of time. The cache fits only the JVM that made it.
# Cached adapters are machine code for the processor that built the image, and crash a lesser one (JDK-8388703).
RUN java -XX:+UnlockDiagnosticVMOptions -XX:-AOTAdapterCaching -XX:AOTCacheOutput=bracket.aot \
  -Dspring.context.exit=onRefresh -jar bracket.jar >/dev/null \
 && chmod a+r bracket.aot && rm -rf /tmp/bracket-run-* /tmp/hsperfdata_*
USER 10001:10001
ENV SERVER_ADDRESS=0.0.0.0 SERVER_PORT=8080
EXPOSE 8080
HEALTHCHECK --interval=15s --timeout=5s --start-period=60s CMD ["bash", "-c", \
  "exec 3<>/dev/tcp/127.0.0.1/$SERVER_PORT && printf 'GET /actuator/health/readiness HTTP/1.0\\r\\n\\r\\n' >&3 && grep -q '\"UP\"' <&3"]
ENTRYPOINT ["java", "-XX:AOTCache=bracket.aot", "-XX:+ExitOnOutOfMemoryError", \
  "-XX:+UnlockDiagnosticVMOptions", "-XX:-AOTAdapterCaching", \
  "-Dpolyglot.engine.resourcePath=native", "-jar", "bracket.jar"]
