# shellcheck shell=bash
# What the scripts beside this file share: installing groups of packages from packages.txt, and
# building into build/. All of it reports on standard error, so standard output stays the caller's.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build=$root/build
jobs=$(getconf _NPROCESSORS_ONLN)

say() { printf '%s\n' "$*" >&2; }

die() {
  say "$(basename "$0"): error: $*"
  exit 2
}

# packages_in GROUP...: their packages, one a line. A group may be a pattern, such as 'board-*'.
packages_in() {
  local group packages wanted
  while read -r group packages; do
    for wanted in "$@"; do
      # shellcheck disable=SC2053  # the right side is meant as a pattern
      if [[ $group == $wanted ]]; then tr -s ' ' '\n' <<<"$packages"; fi
    done
  done <"$root/scripts/packages.txt" | sort -u
}

# With the names they provide: on Ubuntu, `chromium` is provided by another package.
installed_packages() {
  dpkg-query -W -f '${db:Status-Status} ${Package} ${Provides}\n' |
    sed -n 's/^installed //p' | tr -s ' ,' '\n'
}

# install_packages GROUP...: installs what is missing, or lists the packages where there is no apt.
install_packages() {
  local missing sudo=()
  if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    if [[ $* != build || ! -d $build/bin ]]; then
      say "This system has no apt. If a step fails, install its equivalents of these packages:"
      say "  $(packages_in "$@" | xargs)"
    fi
    return
  fi
  mapfile -t missing < <(packages_in "$@" | grep -vxFf <(installed_packages))
  ((${#missing[@]})) || return 0
  say "Installing ${missing[*]}"
  if ((EUID != 0)); then
    command -v sudo >/dev/null || die "as root, run: apt-get install ${missing[*]}"
    sudo=(sudo)
  fi
  local apt=("${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
  # One unreachable source fails the update, though the others may have all that we need.
  "${apt[@]}" update >&2 </dev/null || true
  "${apt[@]}" install -y --no-install-recommends "${missing[@]}" >&2 </dev/null ||
    die "could not install ${missing[*]}"
}

# quietly COMMAND...: shows the command's output only if it fails. Scripts started side by side
# take turns, since two builds in one folder would spoil each other.
quietly() {
  local output lock=()
  mkdir -p "$build"
  if command -v flock >/dev/null; then lock=(flock "$build"); fi
  output=$("${lock[@]}" "$@" 2>&1 </dev/null) && return
  say "$output"
  die "this failed: $*"
}

# install_node_packages: those of package-lock.json, which check the explorer page.
# install_node_packages [FOLDER]
# shellcheck disable=SC2120
install_node_packages() {
  local folder=$root/${1:-.}
  [[ $folder/node_modules/.package-lock.json -nt $folder/package-lock.json ]] ||
    quietly npm ci --prefix "$folder" --ignore-scripts --no-audit --no-fund
}

# configure [CMAKE_OPTION...]: an existing build/ keeps its generator and its other settings.
configure() { quietly cmake -S "$root" -B "$build" "$@"; }

# build_with_sanitizers TARGET: in build-fuzz/, with Clang.
build_with_sanitizers() {
  install_packages build fuzz
  [[ -f $root/build-fuzz/CMakeCache.txt ]] ||
    CC=clang CXX=clang++ cmake -S "$root" -B "$root/build-fuzz" -DTOOL2C_FUZZ=ON \
      -DCMAKE_CXX_FLAGS_RELEASE='-O1 -gline-tables-only'
  cmake --build "$root/build-fuzz" --target "$1" --parallel "$jobs"
}

# is_current NAME: no source has changed since build_programs last began on this program. Make
# would take a second to find that out.
is_current() {
  local stamp=$build/$1.began
  [[ -x $build/bin/$1 && -f $stamp ]] || return
  [[ -z $(cd "$root" && find CMakeLists.txt ./*/ \( -path './build*' -o -path ./bench/ \
    -o -path ./docs/ -o -path ./examples/ -o -path ./tests/ \) -prune -o -newer "$stamp" -print) ]]
}

# build_programs NAME...: brings these programs in build/bin up to date, and nothing else.
build_programs() {
  local name began
  for name in "$@"; do
    if is_current "$name"; then continue; fi
    [[ -x $build/bin/$name ]] || say "Building $name (the first time takes a few minutes)"
    [[ -f $build/cmake_install.cmake ]] || configure -DCMAKE_BUILD_TYPE=Release
    began=$(mktemp "$build/$name.XXXXXX")
    quietly cmake --build "$build" --parallel "$jobs" --target "$name"
    mv "$began" "$build/$name.began"
  done
}
