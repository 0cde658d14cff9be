#!/bin/sh
# test_live.sh [PAPER]: builds the live figures of one paper or of all, and tries them in Chromium.
set -eu
cd "$(dirname "$0")/../../.."
unset MAKEFLAGS MAKELEVEL
programs=$(for source in papers/"${1:-}"*/live/*.c; do
    figure=${source%/live/*}/${source##*/}
    [ ! -f "$figure" ] || echo "build/${figure%.c}"
done)
# shellcheck disable=SC2086 # a word for each program
make -s -f common/make/rules.mk live-programs $programs ONLY="${1:-}"
PAPER=${1:-} exec node --test --test-reporter=spec tests/common/live/live.test.mjs
