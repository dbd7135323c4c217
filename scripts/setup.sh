# Shared by the commands in this folder: installs what is missing on Debian 12 or 13.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# PyQGIS belongs to the system's Python, which may not be the first on the path.
PYTHON=/usr/bin/python3
QGIS_PACKAGES=(qgis python3-qgis qgis-providers python3-gdal python3-scipy python3-matplotlib fonts-dejavu-core)

need_packages() {
    if ! command -v dpkg-query > /dev/null; then
        echo "This is not Debian, so nothing is installed. It needs the equivalents of: $*" >&2
        return
    fi
    local package missing=() as_root=()
    for package in "$@"; do
        dpkg-query -W -f '${Status}' "$package" 2> /dev/null | grep -q 'ok installed' || missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    echo "Installing with apt: ${missing[*]}"
    if [ "$(id -u)" -ne 0 ]; then
        echo "That needs root, so sudo is used and may ask for your password."
        as_root=(sudo)
    fi
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "${missing[@]}" > /dev/null
}

# need_venv NAME VENV_OPTION PACKAGE...: makes .venv/NAME, unless it is there with those packages.
need_venv() {
    local folder="$ROOT/.venv/$1" option=$2
    shift 2
    [ "$(cat "$folder/wanted" 2> /dev/null)" != "$folder $*" ] || return 0
    need_packages python3-venv
    echo "Installing into $folder: $*"
    "$PYTHON" -m venv --clear $option "$folder"
    "$folder/bin/python" -m pip install -q "$@"
    echo "$folder $*" > "$folder/wanted"
}

# The tools, beside the system's QGIS. Dask is there for its tests alone.
need_tools() {
    need_packages "${QGIS_PACKAGES[@]}" git qttools5-dev-tools xvfb xauth
    need_venv qgis --system-site-packages ruff bandit pytest pytest-xdist hypothesis distributed
    TOOLS="$ROOT/.venv/qgis/bin"
}
