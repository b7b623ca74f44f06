# Downloads and installs Debian packages. Needs common.sh.

# Ubuntu is like Debian, but has no chromium-common.
is_debian() {
  case $(system_name) in
    *ubuntu*) return 1 ;;
    *debian*) has_command apt-get && has_command dpkg-deb ;;
    *) return 1 ;;
  esac
}

# download_package NAME: into the current folder, without root. Apt checks it against signed lists.
download_package() {
  # The machine's lists may be of any age, and only root may refresh those.
  local own=(-o "Dir::State::Lists=$PWD/lists" -o "Dir::Cache=$PWD/cache" -o Acquire::Retries=2)
  if [ ! -d lists ]; then
    mkdir -p lists/partial cache/archives/partial
    apt-get "${own[@]}" update
  fi
  apt-get "${own[@]}" download "$1"
}

is_installed() {
  dpkg-query -W -f '${db:Status-Status}\n' "$1" 2>/dev/null | grep -x installed >/dev/null
}

# install_packages NAME...: those that are missing, after saying which. Someone who is at the
# terminal is asked first.
install_packages() {
  local package missing=() as_root=(env DEBIAN_FRONTEND=noninteractive)
  for package in "$@"; do
    [[ " ${missing[*]:-} " == *" $package "* ]] || is_installed "$package" || missing+=("$package")
  done
  [ "${#missing[@]}" -gt 0 ] || return 0

  say "The tests need these Debian packages: ${missing[*]}"
  local by_hand="As root, run: apt-get update && apt-get install --no-install-recommends ${missing[*]}"
  if [ -t 0 ]; then
    local answer
    read -r -p 'Install them with apt-get? [y/N] ' answer || true
    [[ $answer == [yY]* ]] || die 'Nothing was installed.' "$by_hand"
  fi
  if [ "$(id -u)" != 0 ]; then
    has_command sudo || die "$by_hand"
    # Without a terminal, nobody can answer a prompt for a password.
    if [ -t 0 ]; then as_root=(sudo "${as_root[@]}"); else as_root=(sudo -n "${as_root[@]}"); fi
  fi
  say 'Installing them...'
  local log
  log=$({
    "${as_root[@]}" apt-get -q update
    "${as_root[@]}" apt-get -q -y -o DPkg::Lock::Timeout=120 install --no-install-recommends "${missing[@]}"
  } 2>&1) || die "$(tail -n 15 <<<"$log")" 'They could not be installed.' "$by_hand"
}
