"""mvnw's two ways of finding Maven, with stand-ins that only say who was run."""

import shutil
import subprocess
import threading
import zipfile
from functools import partial
from http.server import HTTPServer, SimpleHTTPRequestHandler

import pytest

from harness import ROOT

PROPERTIES = ".mvn/wrapper/maven-wrapper.properties"
ARCHIVE = "https://archive.apache.org/"


@pytest.fixture
def project(tmp_path):
    """The wrapper, with a loopback server in the place of Apache's archive."""
    properties = (ROOT / PROPERTIES).read_text()
    download = tmp_path / "site" / properties.split(ARCHIVE)[1].split()[0]
    download.parent.mkdir(parents=True)
    with zipfile.ZipFile(download, "w") as archive:
        script = zipfile.ZipInfo(download.name.replace("-bin.zip", "/bin/mvn"))
        script.external_attr = 0o100755 << 16
        archive.writestr(script, '#!/bin/sh\necho "downloaded $*"\n')
    handler = partial(SimpleHTTPRequestHandler, directory=tmp_path / "site")
    with HTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        local = f"http://127.0.0.1:{server.server_port}/"
        (tmp_path / PROPERTIES).parent.mkdir(parents=True)
        (tmp_path / PROPERTIES).write_text(properties.replace(ARCHIVE, local))
        shutil.copy(ROOT / "mvnw", tmp_path)
        yield tmp_path
        server.shutdown()


@pytest.mark.parametrize(
    "version, used",
    [("3.8.7", "installed"), ("3.10.0", "installed"), ("4.0.0-rc-4", "installed")]
    + [("3.8.6", "downloaded"), ("", "downloaded")],
)
def test_an_installed_maven_is_used_if_new_enough(project, version, used):
    maven = project / "bin/mvn"
    maven.parent.mkdir()
    maven.write_text(
        f'#!/bin/sh\n[ "$1" = verify ] && echo "installed $*" || echo "Apache Maven {version}"'
    )
    maven.chmod(0o755)
    environment = {"PATH": f"{maven.parent}:/usr/bin:/bin", "HOME": str(project)}

    printed = subprocess.check_output(
        ["./mvnw", "verify"], cwd=project, env=environment
    )

    assert printed.decode() == f"{used} verify\n"
