#!/usr/bin/env bash
# Installs what is missing, builds, and then runs Spandrel, its tests or its benchmarks.
set -euo pipefail

usage() {
    cat <<'TEXT'
Usage: packaging/bootstrap.sh COMMAND
  run [ARG...]        build and start Spandrel
  build               build build/release/spandrel
  test                build and run all the tests
  bench [-DOPTION...] build the benchmarks, as build/release/bench_*
  install PACKAGE...  install those of these Debian packages that are missing
TEXT
}

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
readonly root
readonly -a for_program=(g++ cmake ninja-build ccache pkgconf qt6-base-dev qt6-svg-dev qt6-qpa-plugins
    qt6-image-formats-plugins libeigen3-dev libhwy-dev libpolyclipping-dev libexpat1-dev libjpeg-dev zlib1g-dev
    libdeflate-dev liblcms2-dev libexif-dev libtiff-dev libgl-dev libharfbuzz-dev libfreetype-dev libfontconfig-dev
    libicu-dev libqpdf-dev qt6-wayland fonts-dejavu-core)
readonly -a for_tests=(librapidcheck-dev poppler-utils qpdf)
readonly -a for_benchmarks=(libbenchmark-dev libcairo2-dev libagg-dev libopencv-imgproc-dev librsvg2-bin time)

install_missing() {
    if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
        echo "This is not Debian, so nothing is installed. The build needs the equivalents of: $*" >&2
        return
    fi
    local -a missing=() as_root=()
    local package
    for package in "$@"; do
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0
    if ((EUID != 0)); then
        command -v sudo >/dev/null || { echo "Install these as root, then try again: ${missing[*]}" >&2; exit 1; }
        as_root=(sudo)
    fi
    echo "Installing ${missing[*]}" >&2
    "${as_root[@]}" apt-get update >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "${missing[@]}" >&2
}

# build TARGET [CMAKE OPTION...]. It prints to standard error, which leaves standard output to the program.
build() {
    local -r target=$1
    shift
    [[ ${CI:-} != true ]] || set -- -DSPANDREL_STRICT=ON "$@"
    cmake -S "$root" --preset release --log-level=WARNING "$@" >&2
    cmake --build "$root/build/release" --parallel "$(nproc)" --target "$target" >&2
}

command=${1:-}
(($# == 0)) || shift
case $command in
run | build)
    install_missing "${for_program[@]}"
    build all -DSPANDREL_TESTS=OFF
    [[ $command == build ]] || exec "$root/build/release/spandrel" "$@"
    ;;
test)
    install_missing "${for_program[@]}" "${for_tests[@]}"
    build all -DSPANDREL_TESTS=ON
    ctest --test-dir "$root/build/release" --parallel "$(nproc)" --output-on-failure --no-tests=error
    ;;
bench)
    install_missing "${for_program[@]}" "${for_tests[@]}" "${for_benchmarks[@]}"
    build benchmarks -DSPANDREL_TESTS=ON -DSPANDREL_BENCHMARKS=ON "$@"
    ;;
install) install_missing "$@" ;;
-h | --help) usage ;;
*)
    usage >&2
    exit 2
    ;;
esac
