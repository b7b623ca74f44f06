# Keeps downloads in .vulkan/, where nothing outside this clone sees them. Needs common.sh.

FETCHED=$ROOT/.vulkan

# fetch NAME SOURCE ADVICE COMMAND...: makes .vulkan/NAME, unless it is there. COMMAND fills the
# folder NAME in its working directory. That appears in one rename, so it is complete or absent.
fetch() (
  name=$1 source=$2 advice=$3
  shift 3
  case $FETCHED in
    *[:\;]*) die "The Vulkan loader cannot use a path with : or ; in it. Move this clone: $ROOT" ;;
  esac
  if [ -d "$FETCHED/$name" ]; then exit; fi
  mkdir -p "$FETCHED" || die "Cannot write to $FETCHED." "$advice"
  exec 9>"$FETCHED/lock"
  flock 9
  if [ -d "$FETCHED/$name" ]; then exit; fi

  say "Fetching $name from $source into $FETCHED (nothing is installed)..."
  work=$FETCHED/partial
  trap 'rm -rf "$work"' EXIT
  trap 'exit 130' INT TERM HUP
  rm -rf "$work"
  mkdir -p "$work/$name"
  cd "$work" || exit
  ("$@") >log 2>&1 || die "$(tail -n 8 log)" "Could not fetch $name from $source." "$advice"
  mv "$name" "$FETCHED/$name"
)

# discard NAME: in one rename too.
discard() (
  [ -d "$FETCHED/$1" ] || exit 0
  exec 9>"$FETCHED/lock"
  flock 9
  rm -rf "$FETCHED/partial"
  if [ -d "$FETCHED/$1" ]; then mv "$FETCHED/$1" "$FETCHED/partial"; fi
  rm -rf "$FETCHED/partial"
)

# conda_create FOLDER [OPTION...] PACKAGE...
conda_create() {
  local folder=$PWD/$1
  shift
  has_command micromamba || die 'There is no micromamba on the PATH.'
  micromamba create -q -y -p "$folder" --override-channels -c conda-forge "$@"
}
