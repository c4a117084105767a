#!/usr/bin/env bash
# Gradescope runs this once, when it builds the image. There is nothing to
# install, but a binary that cannot run should fail here and not on a student.
set -eu
cd "$(dirname "$0")"
[ -f cfgrade ] || cd /autograder/source
chmod +x cfgrade
./cfgrade --version
