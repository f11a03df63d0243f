"""A Java client made by openapi-generator from the served document."""

import subprocess

import harness
from harness import ROOT

GENERATOR = "org.openapitools:openapi-generator-cli:7.27.0"


def maven(*arguments):
    subprocess.run([ROOT / "mvnw", "-B", "-q", *arguments], cwd=ROOT, check=True)


def test_it_completes_searches_with_nan_in_the_trace(service, tmp_path):
    maven("dependency:copy", f"-Dartifact={GENERATOR}", f"-DoutputDirectory={tmp_path}")
    # The project's own dependencies include the Jackson that the client needs.
    maven("dependency:build-classpath", f"-Dmdep.outputFile={tmp_path}/classpath")
    generate = [
        harness.java(),
        "-jar",
        *tmp_path.glob("*.jar"),
        "generate",
        "-g",
        "java",
    ]
    generate += ["-i", service.url + "/v3/api-docs", "-o", tmp_path / "client", "-p"]
    generate += ["library=native,useJakartaEe=true,openApiNullable=false"]
    subprocess.run(generate, check=True, stdout=subprocess.DEVNULL)
    path = f"{tmp_path}/classes:{(tmp_path / 'classpath').read_text()}"
    compile_all = [
        harness.java() + "c",
        "-proc:none",
        "-cp",
        path,
        "-d",
        tmp_path / "classes",
    ]
    compile_all += ["-sourcepath", tmp_path / "client/src/main/java"]
    subprocess.run([*compile_all, ROOT / "src/checks/UseClient.java"], check=True)

    printed = subprocess.check_output(
        [harness.java(), "-cp", path, "UseClient", service.url], text=True
    )

    assert printed.splitlines() == [
        "bracketed NaN 0.0",
        "resumed true",
        "batch bracketed invalid-request",
    ]
