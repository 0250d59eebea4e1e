#!/usr/bin/env bash
# Splits one run over a Slurm job array, and merges the shards when all have finished.
#
#   slurm-run.sh SHARDS FOLDER PROJECT [FLAGS OF run...]
#   slurm-run.sh 16 results tunnel.tqra --samples 1000000
#
# The result is FOLDER/result.json. The nodes must share FOLDER and PROJECT. TUNNELQRA_CLI names the program if it
# is not on the PATH, CPUS the cores of each shard (default 1), and Slurm's own SBATCH_* variables the rest.
set -euo pipefail
cli=${TUNNELQRA_CLI:-tunnelqra-cli}

case ${1:-} in
--shard)
    count=$2 folder=$3
    "$cli" run "${@:4}" --shard "$SLURM_ARRAY_TASK_ID/$count" --threads "${SLURM_CPUS_PER_TASK:-1}" \
        >"$folder/shard-$SLURM_ARRAY_TASK_ID.json"
    ;;
--merge)
    "$cli" merge "$2"/shard-*.json --json >"$2/result.part"
    mv "$2/result.part" "$2/result.json"
    ;;
*)
    if (($# < 3)); then
        echo "Usage: $0 SHARDS FOLDER PROJECT [FLAGS OF run...]" >&2
        exit 2
    fi
    count=$1 folder=$2
    "$cli" check "$3" >&2
    mkdir -p "$folder"
    if compgen -G "$folder/*.json" >/dev/null; then
        echo "$folder holds the files of another run; choose an empty folder." >&2
        exit 2
    fi
    shards=$(sbatch --parsable --job-name tunnelqra --array "1-$count" --cpus-per-task "${CPUS:-1}" \
        --output "$folder/shard-%a.log" "$0" --shard "$@")
    # After any ending: if a shard has failed, merge.log then says which.
    sbatch --job-name tunnelqra-merge --dependency "afterany:${shards%%;*}" --output "$folder/merge.log" \
        "$0" --merge "$folder"
    ;;
esac
