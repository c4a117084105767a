#!/bin/sh
# PrairieLearn mounts this at /grade/tests and runs it for each submission.
set -eu
cd "$(dirname "$0")/.."
mkdir -p results student
chmod +x tests/cfgrade
tests/cfgrade check --format prairielearn tests/assignment.yaml student >results/results.json
