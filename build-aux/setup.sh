# shellcheck shell=bash
# What the scripts here share: installing packages and building. Source it.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# Each entry is a Debian package and, after the colon, how to tell that it is
# there on any system: a program, a pkg-config module (pc) or a font.
# shellcheck disable=SC2034 # The scripts that source this file use them.
{
  build_needs=(
    build-essential:cc meson:meson ninja-build:ninja pkg-config:pkg-config gettext:msgfmt
    libgtk-4-dev:pc=gtk4 libadwaita-1-dev:pc=libadwaita-1 libjson-glib-dev:pc=json-glib-1.0
    libxml2-dev:pc=libxml-2.0 libarchive-dev:pc=libarchive libserd-dev:pc=serd-0
    zlib1g-dev:pc=zlib "fonts-liberation:font=Liberation Sans" librsvg2-common: adwaita-icon-theme:
  )
  test_needs=(
    xvfb:xvfb-run xauth:xauth xdotool:xdotool dbus:dbus-run-session poppler-utils:pdffonts
    time: dpkg-dev:dpkg-shlibdeps desktop-file-utils:desktop-file-validate appstream:appstreamcli
    shared-mime-info:update-mime-database libglib2.0-bin:gio locales:localedef python3:python3
    ccache:ccache
  )
  lint_needs=(clang-format:clang-format clang-tidy:clang-tidy shellcheck:shellcheck git:git)
}

is_debian() {
  command -v apt-get >/dev/null && command -v dpkg-query >/dev/null
}

is_present() {
  local package=${1%%:*} sign=${1#*:}

  if is_debian && [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]]; then
    return 0
  fi

  case $sign in
    "") ! is_debian ;;
    pc=*) pkg-config --exists "${sign#pc=}" 2>/dev/null ;;
    font=*) [[ $(fc-list "${sign#font=}" 2>/dev/null) ]] ;;
    *) command -v "$sign" >/dev/null ;;
  esac
}

install_missing() {
  local need missing=() as_root=()

  for need in "$@"; do
    is_present "$need" || missing+=("${need%%:*}")
  done
  ((${#missing[@]} > 0)) || return 0

  if ! is_debian; then
    echo "Please install your system's equivalents of these Debian packages: ${missing[*]}" >&2
    return 1
  fi

  echo "Installing ${missing[*]}" >&2
  ((EUID == 0)) || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# build FOLDER [MESON OPTION...], with the targets in $targets or else all.
build() {
  local folder=$root/$1
  shift

  if [[ ! -f $folder/build.ninja ]]; then
    meson setup "$@" "$folder" "$root" >&2
  elif (($# > 0)); then
    meson configure "$@" "$folder" >&2
  fi

  # shellcheck disable=SC2086 # Split on purpose.
  ninja -C "$folder" ${targets:-} >&2
}
