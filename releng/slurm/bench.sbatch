#!/bin/sh
# Runs a bench campaign as a Slurm job array, one shard for each task.
#
#   ./psplib-energy --version    # builds once, before the tasks start
#   sbatch --array=1-16 --cpus-per-task=8 releng/slurm/bench.sbatch runs library --solver search --schedules 50000
#   ./psplib-energy bench --report runs/*.jsonl
#
# The first argument is the folder for the runs; the others go to bench. Submit it again to make what is missing.
# PSPLIB_ENERGY names the command, where it is not in the folder of submission.
# SHARDS gives the number of shards, to submit only some again: SHARDS=16 sbatch --array=3,7 ...
#
#SBATCH --job-name=psplib-energy
#SBATCH --ntasks=1
#SBATCH --requeue
set -eu

fail() {
    echo "bench.sbatch: error: $1" >&2
    exit 2
}

[ $# -ge 2 ] || fail "Give the folder for the runs, then the files or folders and the options of bench."
[ -n "${SLURM_ARRAY_TASK_ID:-}" ] || fail "This is no job array. Submit it with sbatch --array=1-N."
folder=$1
shift
if [ -z "${SHARDS:-}" ]; then
    SHARDS=$SLURM_ARRAY_TASK_COUNT
    [ "$SLURM_ARRAY_TASK_MIN" -le 1 ] && [ $((SLURM_ARRAY_TASK_MAX - SLURM_ARRAY_TASK_MIN + 1)) -eq "$SHARDS" ] ||
        fail "The array is not 1-N or 0-N. To run only some shards, set SHARDS to the number of all."
    # Task 0 or 1, submitted again on its own, looks like a whole array.
    if [ "$SHARDS" -eq 1 ]; then
        for part in "$folder"/part-*-of-*.jsonl; do
            [ ! -f "$part" ] || [ "$part" = "$folder/part-1-of-1.jsonl" ] ||
                fail "$folder holds the runs of a larger array. Set SHARDS to the number of its tasks."
        done
    fi
fi
[ "$SLURM_ARRAY_TASK_ID" -le "$SHARDS" ] || fail "There is no task $SLURM_ARRAY_TASK_ID among $SHARDS shards. Correct SHARDS or --array."
# Task K runs shard K, and task 0 the last. So a task keeps its shard when it is submitted again without the others.
shard=$SLURM_ARRAY_TASK_ID
[ "$shard" -gt 0 ] || shard=$SHARDS

# A cluster that does not pin tasks shows Java all cores of the node, not just this task's.
export JAVA_OPTS="-XX:ActiveProcessorCount=${SLURM_CPUS_PER_TASK:-1} ${JAVA_OPTS:-}"
exec "${PSPLIB_ENERGY:-$SLURM_SUBMIT_DIR/psplib-energy}" bench "$@" \
    --shard "$shard/$SHARDS" --out "$folder/part-$shard-of-$SHARDS.jsonl"
