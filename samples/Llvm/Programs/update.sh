#!/bin/sh
# Remakes each program's IR, and the output and exit code of clang's own build of it.
set -eu
cd "$(dirname "$0")"
binary=$(mktemp)
trap 'rm -f "$binary"' EXIT

for source in *.c; do
    name=${source%.c}
    # One level has opaque pointers and the other typed ones, as clang 14's optimizer crashes on some opaque ones.
    clang -w -O0 -S -emit-llvm -mllvm -opaque-pointers "$source" -o "$name.O0.ll"
    clang -w -O1 -S -emit-llvm "$source" -o "$name.O1.ll"
    clang -w "$source" -o "$binary"
    status=0
    "$binary" > "$name.expected" || status=$?
    echo "exit $status" >> "$name.expected"
done
