#!/usr/bin/env bash
# Builds the Dockerfile and runs searches in the image: as its own user, on a read-only root with a writable /tmp.
# Uses Docker where an engine runs. Otherwise it needs root, buildah, debootstrap, jq, Maven and a JDK 25 in JAVA_HOME,
# and builds on a stand-in base image made from those.
set -euo pipefail
cd "$(dirname "$0")/../.."

name=bracket-check-$$
port=$(python3 -c 'import socket; s = socket.socket(); s.bind(("127.0.0.1", 0)); print(s.getsockname()[1])')
work=$(mktemp -d)

# The settings of the command in docs/deployment.md, with the host's name leading to loopback.
key=change-me
host=host.docker.internal
settings=(SERVER_ADDRESS=127.0.0.1 "SERVER_PORT=$port" "BRACKET_API_KEY=$key" "BRACKET_CALLBACK_ALLOW=$host")

start_with_docker() {
  trap 'docker rm -f "$name" >/dev/null; docker rmi "$name" >/dev/null; rm -rf "$work"' EXIT
  docker build -t "$name" .
  docker run -d --name "$name" --read-only --tmpfs /tmp --memory 4g --network host --add-host "$host:127.0.0.1" \
    "${settings[@]/#/--env=}" "$name"
  is_healthy() { [ "$(docker inspect -f '{{.State.Health.Status}}' "$name")" = healthy ]; }
  user_id() { docker exec "$name" id -u; }
  terminate() { docker stop -t 60 "$name"; }
}

make_stand_in_base() {
  local base root mirror
  mirror=$(apt-get indextargets --format "\$(REPO_URI)" 'Codename: bookworm' | head -n 1)
  base=$(buildah from scratch)
  root=$(buildah mount "$base")
  debootstrap --variant=minbase bookworm "$root" "$mirror" >"$work/debootstrap.log"
  cp -rL "$JAVA_HOME" "$root/opt/jdk"
  cp -rL "$(dirname "$(readlink -f "$(command -v mvn)")")/.." "$root/opt/maven"
  buildah config --env JAVA_HOME=/opt/jdk --env PATH=/opt/jdk/bin:/opt/maven/bin:/usr/bin:/bin "$base"
  buildah commit -q --rm "$base" stand-in
}

# Prints the words of one setting of the image, each followed by a NUL.
image_setting() {
  buildah inspect --type image "$name" | jq -j ".Docker.config | $1 | (., \"\\u0000\")"
}

# buildah cannot run with a read-only root, so this does what an engine would: mount, change root, drop privileges.
in_image() {
  local environment user folder
  mapfile -d '' environment < <(image_setting '.Env[]')
  { read -rd '' user && read -rd '' folder; } < <(image_setting '(.User, .WorkingDir)')
  # shellcheck disable=SC2016 # The inner shell expands these.
  exec unshare --mount bash -ec '
    mount --bind "$0" "$0" && mount -o remount,bind,ro "$0"
    mount -t tmpfs -o noexec,nosuid tmpfs "$0/tmp"
    mount -t proc proc "$0/proc" && mount --rbind /dev "$0/dev" && mount --rbind /sys "$0/sys"
    exec chroot --userspec="$1" "$0" env -i -C "$2" "${@:3}"' \
    "$image_root" "$user" "$folder" "${environment[@]}" "${settings[@]}" "$@"
}

start_with_buildah() {
  export BUILDAH_ISOLATION=chroot CONTAINERS_STORAGE_CONF=$work/storage.conf
  printf '[storage]\ndriver="vfs"\ngraphroot="%s/graph"\nrunroot="%s/run"\n' "$work" "$work" >"$CONTAINERS_STORAGE_CONF"
  trap '[ -z "${pid-}" ] || kill "$pid" 2>/dev/null; wait; rm -rf --one-file-system "$work"' EXIT
  make_stand_in_base
  mkdir -p "$HOME/.m2"
  buildah build --format docker --pull-never -t "$name" -v "$HOME/.m2:/root/.m2" \
    --build-arg BUILD_IMAGE=localhost/stand-in --build-arg RUNTIME_IMAGE=localhost/stand-in .
  image_root=$(buildah mount "$(buildah from --pull-never "localhost/$name")")
  echo "127.0.0.1 localhost $host" >"$image_root/etc/hosts"
  mapfile -d '' entrypoint < <(image_setting '.Entrypoint[]')
  mapfile -d '' probe < <(image_setting '.Healthcheck.Test[1:][]')
  in_image "${entrypoint[@]}" &
  pid=$!
  is_healthy() { (in_image "${probe[@]}"); }
  user_id() { stat -c %u "/proc/$pid"; }
  terminate() { kill "$pid"; }
}

expect() {
  if [[ $3 != *"$2"* ]]; then
    echo "FAILED: $1: $3" >&2
    exit 1
  fi
  echo "ok: $1"
}

search() {
  curl -sS --oauth2-bearer "$key" "http://127.0.0.1:$port/api/v1/bracket/min" -d "$1"
}

if docker info >/dev/null 2>&1; then start_with_docker; else start_with_buildah; fi

launched=$(date +%s%3N)
for _ in $(seq 900); do
  if search '{"function": "x * x"}' >/dev/null 2>&1; then break; fi
  sleep 0.1
done
echo "Launch to first answer: $(($(date +%s%3N) - launched)) ms"
for _ in $(seq 90); do
  if is_healthy 2>/dev/null; then break; fi
  sleep 1
done
expect "the health check passes" yes "$(is_healthy && echo yes)"
expect "it runs as its own user" 10001 "$(user_id)"
expect "scripts are compiled" '"jit":true' "$(curl -sS --oauth2-bearer "$key" "http://127.0.0.1:$port/api/v1/limits")"
expect "a search works" '"mid":{"x":3.0' "$(search '{"function": "(x - 3) ** 2"}')"
expect "the tour runs, with its callback" yes "$(BRACKET_URL=http://127.0.0.1:$port BRACKET_API_KEY=$key \
  BRACKET_CALLBACK_HOST=$host BRACKET_CALLBACK_BIND=127.0.0.1 PATH=/usr/bin:$PATH python3 src/checks/test_notebook.py && echo yes)"
expect "a runaway is stopped" script-memory "$(search '{"function": "new ArrayBuffer(2e9)"}')"
search '{"function": "for (const end = Date.now() + 800; Date.now() < end;); (x - 3) ** 2"}' >"$work/answer" &
in_flight=$!
sleep 1
terminate
wait "$in_flight"
expect "SIGTERM lets a search finish" '"bracketed"' "$(cat "$work/answer")"
